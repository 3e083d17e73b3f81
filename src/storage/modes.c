/* docs/formats.md describes the file. */
#include "storage/modes.h"

#include "storage/host.h"

#define MODES_FILE "modes.ini"
#define ABOUT_GROUP "Mauve Paint"
#define MODES_GROUP "Modes"
#define DISPLAYS_GROUP "Displays"

enum {
    MODES_VERSION = 2,
    MODES_KEPT = 2000,
};

/* A digest, because a path can hold any bytes and a key cannot. */
static char *make_mode_key(const MpPlace *place)
{
    const char *path = place->disk ? place->disk : place->names[0];
    g_autofree char *real = realpath(path, NULL);
    g_autofree char *name = g_ascii_strup(place->disk ? place->names[0] : "", -1);
    g_autofree char *whole = g_strconcat(real ? real : path, "\n", name, NULL);

    return g_compute_checksum_for_string(G_CHECKSUM_SHA256, whole, -1);
}

/* Returns NULL for the file of a later version, which must be left as it is. */
static GKeyFile *load_modes(void)
{
    g_autofree char *path = mp_host_state_path(MODES_FILE, FALSE);
    g_autoptr(GKeyFile) modes = g_key_file_new();

    g_key_file_load_from_file(modes, path, G_KEY_FILE_NONE, NULL);
    if (g_key_file_get_integer(modes, ABOUT_GROUP, "version", NULL) > MODES_VERSION)
        return NULL;
    return g_steal_pointer(&modes);
}

static void forget(GKeyFile *modes, const char *key)
{
    g_key_file_remove_key(modes, MODES_GROUP, key, NULL);
    g_key_file_remove_key(modes, DISPLAYS_GROUP, key, NULL);
}

void mp_remember_mode(const MpPlace *place, MpMode mode, MpDisplay display)
{
    g_autofree char *key = make_mode_key(place), *path = mp_host_state_path(MODES_FILE, TRUE);
    g_autoptr(FILE) lock = NULL;
    gsize count = 0;

    /* A parallel make converts several photos at once, and only a file can be locked. */
    g_autoptr(FILE) created = fopen(path, "ae");
    g_autoptr(GKeyFile) modes = created && mp_host_lock(path, &lock, NULL) ? load_modes() : NULL;

    if (!modes)
        return;
    g_key_file_set_integer(modes, ABOUT_GROUP, "version", MODES_VERSION);
    forget(modes, key);
    g_key_file_set_string(modes, MODES_GROUP, key, mp_modes[mode].name);
    g_key_file_set_string(modes, DISPLAYS_GROUP, key, mp_displays[display].name);

    g_auto(GStrv) keys = g_key_file_get_keys(modes, MODES_GROUP, &count, NULL);

    if (count > MODES_KEPT)
        forget(modes, keys[0]);
    g_key_file_save_to_file(modes, path, NULL);
}

gboolean mp_recall_mode(const MpPlace *place, MpMode *mode, MpDisplay *display)
{
    g_autoptr(GKeyFile) modes = load_modes();

    if (!modes)
        return FALSE;
    g_autofree char *key = make_mode_key(place),
                    *mode_name = g_key_file_get_string(modes, MODES_GROUP, key, NULL),
                    *display_name = g_key_file_get_string(modes, DISPLAYS_GROUP, key, NULL);
    int found = mp_names_find(mp_modes, mode_name),
        shown = mp_names_find(mp_displays, display_name);

    if (found < 0)
        return FALSE;
    *mode = found;
    *display = shown >= 0 && mp_display_exists(shown, found) ? (MpDisplay)shown
                                                             : mp_display_for_mode(found);
    return TRUE;
}
