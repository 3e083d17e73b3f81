#include "storage/file-kind.h"

#include <glib/gi18n.h>

#include "base/bytes.h"
#include "disk/open.h"
#include "formats/gif.h"
#include "formats/pair.h"
#include "formats/png.h"
#include "formats/zip.h"
#include "host/host.h"
#include "machine/player.h"
#include "machine/slide-modes.h"
#include "project-file/project-file.h"

#define DISK_LOSS N_("this is a disk image, and all its files would be lost")
#define PICTURE_LOSS N_("this is an Apple II picture, and it would be lost")
#define IMAGE_LOSS N_("this is an image, and it would be lost")

const MpName mp_file_kinds[] = {
    [MP_FILE_NOTHING] = {"nothing"},
    [MP_FILE_EMPTY_DISK] = {"empty-disk", N_("this is a disk image, and it would be lost")},
    [MP_FILE_SLIDESHOW] = {"slideshow", DISK_LOSS},
    [MP_FILE_PLAYER] = {"player", DISK_LOSS},
    [MP_FILE_DISK] = {"disk", DISK_LOSS},
    [MP_FILE_PROJECT] = {"project", N_("this is a project, and its layers would be lost")},
    [MP_FILE_PICTURE] = {"picture", PICTURE_LOSS},
    [MP_FILE_PNG_PICTURE] = {"png-picture", PICTURE_LOSS},
    [MP_FILE_OWN_GIF] = {"gif", IMAGE_LOSS},
    [MP_FILE_IMAGE] = {"image", IMAGE_LOSS},
    [MP_FILE_OTHER] = {"other", N_("this file holds something else, which would be lost")},
    {0},
};

MpFileKind mp_file_kind_of_disk(const MpDisk *disk)
{
    if (mp_disk_is_slideshow(disk))
        return MP_FILE_SLIDESHOW;
    if (mp_disk_only_plays(disk))
        return MP_FILE_PLAYER;
    return mp_disk_get_entries(disk)->len == 0 && !mp_disk_get_damage(disk) ? MP_FILE_EMPTY_DISK
                                                                            : MP_FILE_DISK;
}

static MpFileKind judge_image(GBytes *data)
{
    gsize size;
    const char *start = g_bytes_get_data(data, &size);
    gboolean has_chunk =
        mp_find_text(start, MIN(size, MP_PICTURE_FILE_LIMIT), MP_PNG_CHUNK) != NULL;
    g_autoptr(MpImage) image = has_chunk ? mp_image_from_bytes(data, NULL) : NULL;
    g_auto(MpDecoded) decoded = {0};

    if (image && mp_png_recover(image, &decoded))
        return MP_FILE_PNG_PICTURE;
    return mp_gif_is_ours(data) ? MP_FILE_OWN_GIF : MP_FILE_IMAGE;
}

static gboolean is_picture(GBytes *data, const char *path)
{
    g_auto(MpFile) file = {.data = g_bytes_ref(data)};
    g_auto(MpDecoded) decoded = {0};
    gsize size;
    const char *start = g_bytes_get_data(data, &size);

    mp_file_name_from_path(&file, path);
    /* Text can happen to have the size of a screen. */
    if (size > MP_PICTURE_FILE_LIMIT ||
        (mp_format_from_name(path) < 0 && memchr(start, '\n', size) &&
         g_utf8_validate_len(start, size, NULL)))
        return FALSE;
    MpHalf half = mp_pair_get_half(&file);

    return (half != MP_NO_HALF &&
            (half != MP_HALF_BLOCKS || mp_name_has_suffix(path, MP_HALF_SUFFIXES))) ||
           mp_decode((MpFile[2]){file}, &decoded, NULL);
}

/* A game's disk may have no catalog that we know, and still be someone's only copy. */
static gboolean is_unknown_disk(GBytes *data, const char *path)
{
    gsize size;
    const guint8 *start = g_bytes_get_data(data, &size);

    return mp_disk_is_likely(start, size, 0) ||
           (mp_disk_is_likely(start, size, size) &&
            (mp_name_is_disk(path) || mp_name_has_suffix(path, ".nib .d13") ||
             size == MP_FLOPPY_SIZE));
}

MpFileKind mp_file_kind_of(GBytes *data, const char *path)
{
    gsize size;
    const guint8 *start = g_bytes_get_data(data, &size);

    if (size == 0)
        return MP_FILE_NOTHING;
    if (mp_project_is_in(data) || (mp_name_is_project(path) && mp_zip_has_signature(start, size)))
        return MP_FILE_PROJECT;
    /* The first dots of a raw screen can spell any signature. */
    if (mp_image_has_signature(start, size) && !(mp_count_banks(size) && is_picture(data, path) &&
                                                 mp_format_from_name(path) == MP_FORMAT_RAW))
        return judge_image(data);

    g_autoptr(MpDisk) disk = size <= MP_DISK_LIMIT && mp_disk_is_likely(start, size, size)
                                 ? mp_disk_open(g_bytes_ref(data), path, NULL)
                                 : NULL;

    if (disk)
        return mp_file_kind_of_disk(disk);
    if (is_picture(data, path))
        return MP_FILE_PICTURE;
    return is_unknown_disk(data, path) ? MP_FILE_DISK : MP_FILE_OTHER;
}

MpFileKind mp_file_kind_at(const char *path)
{
    g_autoptr(GBytes) data = mp_host_map(path);

    if (!data)
        return mp_host_measure(path) > 0 ? MP_FILE_OTHER : MP_FILE_NOTHING;
    return mp_file_kind_of(data, path);
}

gboolean mp_is_project_file(const char *path)
{
    g_autoptr(GBytes) data = mp_host_map(path);

    return data && mp_project_is_in(data);
}
