/* Writes to a place, and never at the cost of what else is there. */
#include "storage/place-private.h"

#include <glib/gi18n.h>

#include "disk/slideshow.h"
#include "formats/pair.h"
#include "picture/error.h"
#include "storage/host.h"

gboolean mp_disk_save(const MpDisk *disk, const char *path, GError **error)
{
    g_autoptr(GBytes) image = mp_disk_to_bytes(disk);

    return mp_host_write(path, image, error);
}

/* Whether half `i` is there, and is as it was last known. */
static gboolean is_as_known(const MpPlace *place, const MpDisk *disk, int i)
{
    g_auto(MpFile) now = {0};

    return place->known[i].data && mp_place_read_file(NULL, disk, place->names[i], &now, NULL) &&
           g_bytes_equal(now.data, place->known[i].data);
}

gboolean mp_place_is_taken(const MpPlace *place)
{
    g_autoptr(MpDisk) disk = place->disk ? mp_disk_load(place->disk, NULL) : NULL;

    for (int i = 0; i < 2 && place->names[i] && (disk || !place->disk); i++) {
        gboolean exists = disk ? mp_disk_find(disk, place->names[i]) != NULL
                               : g_file_test(place->names[i], G_FILE_TEST_EXISTS);

        if (exists && !is_as_known(place, disk, i))
            return TRUE;
    }
    return FALSE;
}

/* Packing anew could give other bytes for the same picture, so an unedited file is left alone. */
static gboolean holds_already(const MpPlace *place, const MpDisk *disk, const MpPicture *picture)
{
    g_auto(MpDecoded) decoded = {0};

    return is_as_known(place, disk, 0) && (!place->names[1] || is_as_known(place, disk, 1)) &&
           mp_decode(place->known, &decoded, NULL) && mp_picture_equal(&decoded.picture, picture) &&
           (!decoded.mode_stated || decoded.picture.mode == picture->mode);
}

/* A new pair takes the names of one that it replaces, however those are spelled. */
static void adopt_pair_names(MpPlace *place, const MpDisk *disk)
{
    g_autoptr(MpPlace) there =
        place->names[1] ? mp_place_find_files(NULL, disk, place->names[1], NULL) : NULL;

    if (there && there->names[1] && !place->known->data) {
        g_free(place->names[0]);
        place->names[0] = g_steal_pointer(&there->names[0]);
    }
}

/* What is there already can make a new file a loss: a whole disk, or the other half of a pair. */
static gboolean check_destination(const MpPlace *place, const MpDisk *disk, const MpFile *file,
                                  GError **error)
{
    g_autoptr(MpDisk) image = disk ? NULL : mp_disk_load(place->names[0], NULL);
    g_autoptr(MpPlace) there = !place->names[1] && mp_pair_is_half(file)
                                   ? mp_place_find_files(NULL, disk, place->names[0], NULL)
                                   : NULL;

    if (image)
        return mp_fail(error, MP_ERROR_UNSUPPORTED,
                       _("this is a disk image, and all its files would be lost; put the picture "
                         "on it instead"));
    if (there && there->names[1])
        return mp_fail(error, MP_ERROR_UNSUPPORTED,
                       _("this is half of a pair; remove the pair, or choose another name"));
    return TRUE;
}

/* A name can promise another format or kind, and DOS 3.3 has no types to tell packed files by. */
static gboolean check_reopening(const MpPlace *place, const MpDisk *disk, const MpFile files[2],
                                const MpPicture *picture, GError **error)
{
    g_auto(MpFile) named = {0};
    g_auto(MpDecoded) decoded = {0};
    MpFile seen[2] = {files[0], files[1]};

    mp_file_name_from_path(&named, place->names[0]);
    if (!disk || mp_disk_get_fs(disk) == MP_FS_DOS33) {
        seen->type = disk ? MP_TYPE_BINARY : named.type;
        seen->aux = named.aux;
    }
    if (place->encoding.format == MP_FORMAT_PNG ||
        (mp_decode(seen, &decoded, NULL) &&
         memcmp(decoded.picture.bytes, picture->bytes, sizeof picture->bytes) == 0))
        return TRUE;
    return mp_fail(error, MP_ERROR_UNSUPPORTED,
                   _("it would not open again in this format under this name; change one of them"));
}

static gboolean put_files(const MpPlace *place, MpDisk *disk, MpFile files[2], GError **error)
{
    for (int i = 0; i < 2 && place->names[i]; i++) {
        if (place->known[i].data) {
            files[i].type = place->known[i].type;
            files[i].aux = place->known[i].aux;
        }
        if (files[i].type == MP_TYPE_UNKNOWN || g_bytes_get_size(files[i].data) > G_MAXUINT16)
            return mp_fail(error, MP_ERROR_UNSUPPORTED,
                           _("this format cannot go on a disk; choose another"));
        if (!mp_disk_put(disk, place->names[i], files + i, error))
            return FALSE;
    }
    return TRUE;
}

static gboolean write_files(const MpPlace *place, MpDisk *disk, const MpPicture *picture,
                            MpFile files[2], GError **error)
{
    if (!mp_encode(picture, &place->encoding, files, error) ||
        !check_destination(place, disk, files, error) ||
        !check_reopening(place, disk, files, picture, error))
        return mp_place_blame(error, place->disk, place->names[0]);
    if (!disk)
        return mp_host_write_both(place->names, (GBytes *[]){files[0].data, files[1].data}, error);
    if (!put_files(place, disk, files, error))
        return mp_blame(error, place->disk);
    mp_slideshow_set_mode(disk, mp_disk_find(disk, place->names[0]), picture->mode);
    return mp_disk_save(disk, place->disk, error);
}

gboolean mp_place_save(MpPlace *place, const MpPicture *picture, GError **error)
{
    G_GNUC_UNUSED g_autoptr(FILE) lock = place->disk ? mp_host_lock(place->disk) : NULL;
    g_autoptr(MpDisk) disk = place->disk ? mp_disk_load(place->disk, error) : NULL;
    MpFile files[2] = {0};

    if (place->disk && !disk)
        return FALSE;
    if (holds_already(place, disk, picture) &&
        !(disk && mp_slideshow_set_mode(disk, mp_disk_find(disk, place->names[0]), picture->mode)))
        return TRUE;
    adopt_pair_names(place, disk);
    for (int i = 0; i < 2 && place->names[i]; i++)
        mp_file_name_from_path(files + i, place->names[i]);
    gboolean saved = write_files(place, disk, picture, files, error);

    for (int i = 0; i < 2; i++) {
        mp_file_clear(saved ? place->known + i : files + i);
        if (saved)
            place->known[i] = files[i];
    }
    return saved;
}

gboolean mp_disk_remove_picture(const char *path, const char *name, GError **error)
{
    G_GNUC_UNUSED g_autoptr(FILE) lock = mp_host_lock(path);
    g_autoptr(MpDisk) disk = mp_disk_load(path, error);

    if (!disk)
        return FALSE;
    g_autoptr(MpPlace) place = mp_place_find_files(NULL, disk, name, NULL);

    if (!mp_disk_remove(disk, place ? place->names[0] : name, error) ||
        (place && place->names[1] && !mp_disk_remove(disk, place->names[1], error)))
        return mp_blame(error, path);
    return mp_disk_save(disk, path, error);
}
