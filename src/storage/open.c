#include "storage/open.h"

#include <glib/gi18n.h>

#include "disk/slideshow.h"
#include "formats/png.h"
#include "picture/error.h"
#include "storage/host.h"

#define MODES_FILE "modes.ini"
#define ABOUT_GROUP "Mauve Paint"
#define MODES_GROUP "Modes"

enum {
    MODES_VERSION = 1,
    MODES_KEPT = 2000,
};

void mp_opened_clear(MpOpened *opened)
{
    g_clear_pointer(&opened->place, mp_place_free);
    g_clear_pointer(&opened->image, mp_image_unref);
    g_clear_pointer(&opened->disk, mp_disk_free);
}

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

void mp_remember_mode(const MpPlace *place, MpMode mode)
{
    g_autoptr(GKeyFile) modes = load_modes();
    g_autofree char *key = make_mode_key(place), *path = mp_host_state_path(MODES_FILE, TRUE);
    gsize count = 0;

    if (!modes)
        return;
    g_key_file_set_integer(modes, ABOUT_GROUP, "version", MODES_VERSION);
    g_key_file_remove_key(modes, MODES_GROUP, key, NULL);
    g_key_file_set_string(modes, MODES_GROUP, key, mp_modes[mode].name);

    g_auto(GStrv) keys = g_key_file_get_keys(modes, MODES_GROUP, &count, NULL);

    if (count > MODES_KEPT)
        g_key_file_remove_key(modes, MODES_GROUP, keys[0], NULL);
    g_key_file_save_to_file(modes, path, NULL);
}

static void recall_mode(MpOpened *opened, gboolean stated)
{
    g_autoptr(GKeyFile) modes = load_modes();
    g_autofree char *key = make_mode_key(opened->place);
    g_autofree char *name = modes ? g_key_file_get_string(modes, MODES_GROUP, key, NULL) : NULL;
    int mode = mp_names_find(mp_modes, name);

    /* The mode byte of type $08 has no value for Chat Mauve, and says color instead. */
    if (mode == MP_MODE_MIXED && opened->picture.mode == MP_MODE_COLOR &&
        opened->place->encoding.spellings->type == MP_TYPE_PHOTO)
        stated = FALSE;
    if (!stated && mode >= 0 && mp_mode_is_hgr(mode) == mp_mode_is_hgr(opened->picture.mode))
        opened->picture.mode = mode;
}

gboolean mp_open_on_disk(const char *path, const MpDisk *disk, const char *name, MpOpened *opened,
                         GError **error)
{
    gboolean stated;

    opened->place = mp_place_read(path, disk, name, &opened->picture, &stated, error);
    if (!opened->place)
        return FALSE;
    if (disk && mp_slideshow_recall_mode(disk, mp_disk_find(disk, opened->place->names[0]),
                                         &opened->picture))
        stated = FALSE;
    recall_mode(opened, stated);
    return TRUE;
}

void mp_remember_mode_if_needed(const MpPlace *place, MpMode mode)
{
    g_autoptr(MpDisk) disk = place->disk ? mp_disk_load(place->disk, NULL) : NULL;
    g_auto(MpOpened) opened = {0};

    if (place->encoding.format != MP_FORMAT_PNG && place->encoding.format != MP_FORMAT_EXTASIE &&
        mp_open_on_disk(place->disk, disk, place->names[0], &opened, NULL) &&
        opened.picture.mode != mode)
        mp_remember_mode(place, mode);
}

static gboolean open_image(const char *path, FILE *stream, MpOpened *opened, GError **error)
{
    MpDecoded decoded;

    opened->image = mp_image_read(stream, error);
    if (!opened->image)
        return mp_blame(error, path);
    if (mp_png_recover(opened->image, &decoded)) {
        g_clear_pointer(&opened->image, mp_image_unref);
        opened->picture = decoded.picture;
        opened->place = mp_place_new(NULL, path, MP_FORMAT_PNG);
        opened->place->encoding = decoded.encoding;
        mp_file_name_from_path(opened->place->known, path);
        opened->place->known->data = mp_host_read(path, MP_DISK_LIMIT, NULL);
    }
    return TRUE;
}

gboolean mp_open(const char *path, MpOpened *opened, GError **error)
{
    guint8 start[MP_IMAGE_SIGNATURE_SIZE];
    gsize size;
    g_autoptr(FILE) stream = mp_host_open(path, &size, error);
    g_autoptr(GError) cause = NULL;

    if (!stream)
        return FALSE;
    gsize count = fread(start, 1, sizeof start, stream);
    gboolean image = mp_image_has_signature(start, count),
             disk = mp_disk_is_likely(start, count, size);

    if (!image && !disk)
        return mp_open_on_disk(NULL, NULL, path, opened, error);
    if (image ? open_image(path, stream, opened, &cause)
              : (opened->disk = mp_disk_load(path, &cause)) != NULL)
        return TRUE;
    /* The first dots of a raw screen can spell any signature, and AppleSingle can be large. */
    if ((!image || mp_format_from_name(path) == MP_FORMAT_RAW) &&
        mp_open_on_disk(NULL, NULL, path, opened, NULL))
        return TRUE;
    if (!image && g_error_matches(cause, MP_ERROR, MP_ERROR_FOREIGN)) {
        mp_fail(error, MP_ERROR_FOREIGN,
                _("not a picture, and not a disk with a DOS 3.3 or ProDOS catalog"));
        return mp_blame(error, path);
    }
    g_propagate_error(error, g_steal_pointer(&cause));
    return FALSE;
}
