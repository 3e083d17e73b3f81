/* docs/formats.md describes the file. */
#include "storage/modes.h"

#include "storage/state-file.h"

#define MODES_GROUP "Modes"
#define DISPLAYS_GROUP "Displays"

static const MpStateFile modes_file = {"modes.ini", 2};

typedef struct {
    const char *key;
    MpMode mode;
    MpDisplay display;
} Choice;

static char *make_mode_key(const MpPlace *place)
{
    return place->disk ? mp_state_make_key(place->disk, place->names[0])
                       : mp_state_make_key(place->names[0], "");
}

static void note_choice(GKeyFile *modes, gpointer data)
{
    const Choice *choice = data;

    mp_state_set(modes, MODES_GROUP, choice->key, mp_modes[choice->mode].name);
    mp_state_set(modes, DISPLAYS_GROUP, choice->key, mp_displays[choice->display].name);
}

void mp_remember_mode(const MpPlace *place, MpMode mode, MpDisplay display)
{
    g_autofree char *key = make_mode_key(place);

    mp_state_file_change(&modes_file, note_choice, &(Choice){key, mode, display});
}

gboolean mp_recall_mode(const MpPlace *place, MpMode *mode, MpDisplay *display)
{
    g_autoptr(GKeyFile) modes = mp_state_file_load(&modes_file);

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
