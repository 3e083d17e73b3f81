/* Writes to a place, and never at the cost of what else is there. */
#include "storage/place-private.h"

#include <glib/gi18n.h>

#include "base/error.h"
#include "formats/pair.h"
#include "machine/slide-modes.h"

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

char *mp_place_find_loader_obstacle(const MpPlace *place, MpMode mode)
{
    g_autoptr(MpDisk) disk =
        place->disk && place->loader && mp_loader_can_show(place->encoding.format)
            ? mp_disk_load(place->disk, NULL)
            : NULL;
    MpLoader loader = mp_place_get_loader(place, mode);

    return disk ? mp_loader_find_obstacle(&loader, disk) : NULL;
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

/* A new file in the place of half of a pair would spoil the other half. */
static gboolean check_destination(const MpPlace *place, const MpDisk *disk, const MpFile *file,
                                  GError **error)
{
    g_autoptr(MpPlace) there = !place->names[1] && mp_pair_get_half(file) != MP_NO_HALF
                                   ? mp_place_find_files(NULL, disk, place->names[0], NULL)
                                   : NULL;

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
        seen->aux = disk && mp_mode_has_blocks(picture->mode) ? files->aux : named.aux;
    }
    if (place->encoding.format == MP_FORMAT_PNG ||
        (mp_decode(seen, &decoded, NULL) &&
         (mp_codecs[place->encoding.format]->holds_part
              ? decoded.encoding.format == place->encoding.format
              : memcmp(decoded.picture.bytes, picture->bytes, sizeof picture->bytes) == 0)))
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
        } else if (place->keeps_types) {
            files[i].type = place->encoding.spellings[i].type;
            files[i].aux = place->encoding.spellings[i].aux;
        }
        if (files[i].type == MP_TYPE_BASIC && mp_disk_get_fs(disk) == MP_FS_DOS33)
            files[i].type = MP_TYPE_BINARY;
        if (files[i].type == MP_TYPE_UNKNOWN || g_bytes_get_size(files[i].data) > G_MAXUINT16)
            return mp_fail(error, MP_ERROR_UNSUPPORTED,
                           _("this format cannot go on a disk; choose another"));
        if (!mp_disk_put(disk, place->names[i], files + i, error))
            return FALSE;
    }
    return TRUE;
}

typedef struct {
    MpPlace *place;
    const MpPicture *picture;
    MpFile files[2];
} Saving;

static gboolean encode_files(Saving *saving, const MpDisk *disk, GError **error)
{
    MpPlace *place = saving->place;

    adopt_pair_names(place, disk);
    for (int i = 0; i < 2 && place->names[i]; i++)
        mp_file_name_from_path(saving->files + i, place->names[i]);
    return (mp_encode(saving->picture, &place->encoding, saving->files, error) &&
            check_destination(place, disk, saving->files, error) &&
            check_reopening(place, disk, saving->files, saving->picture, error)) ||
           mp_blame(error, place->names[0]);
}

static gboolean set_slide_mode(const Saving *saving, MpDisk *disk)
{
    return mp_slideshow_set_mode(disk, mp_disk_find(disk, saving->place->names[0]),
                                 saving->picture->mode);
}

/* The one that was asked for, or else the one that the picture has. */
static MpLoader choose_loader(const Saving *saving, const MpDisk *disk)
{
    MpLoader loader = mp_place_get_loader(saving->place, saving->picture->mode);

    if (!mp_loader_can_show(loader.format) || loader.kind)
        return loader;
    loader.kind = mp_loader_find(disk, loader.names);
    g_autofree char *obstacle = loader.kind ? mp_loader_find_obstacle(&loader, disk) : NULL;

    loader.kind = obstacle ? MP_LOADER_NONE : loader.kind;
    return loader;
}

static gboolean put_on_disk(MpDisk *disk, gpointer data, GError **error)
{
    Saving *saving = data;
    MpLoader loader = choose_loader(saving, disk);

    if (loader.kind && mp_mode_has_blocks(loader.mode) && loader.format == MP_FORMAT_ZX02)
        return mp_fail(error, MP_ERROR_UNSUPPORTED,
                       _("there is a loader for lo-res only if it is raw"));
    if (loader.kind && !mp_loader_can_show(loader.format))
        return mp_fail(error, MP_ERROR_UNSUPPORTED,
                       _("there is a loader only for raw, Extasie and ZX02 pictures"));
    if (!mp_disk_check_writable(disk, error) || !encode_files(saving, disk, error) ||
        !put_files(saving->place, disk, saving->files, error))
        return FALSE;
    set_slide_mode(saving, disk);
    return !loader.kind || mp_loader_put(&loader, disk, error);
}

/* What shows the picture on its disk knows its mode already. It may change `disk`. */
static gboolean is_shown_rightly(const Saving *saving, MpDisk *disk)
{
    MpLoader loader = choose_loader(saving, disk);

    return !set_slide_mode(saving, disk) && (!loader.kind || (mp_loader_can_show(loader.format) &&
                                                              mp_loader_is_current(&loader, disk)));
}

static gboolean is_saved_already(const Saving *saving)
{
    const MpPlace *place = saving->place;
    g_autoptr(MpDisk) disk =
        place->disk && place->known->data ? mp_disk_load(place->disk, NULL) : NULL;

    return (disk || !place->disk) && holds_already(place, disk, saving->picture) &&
           (!disk || is_shown_rightly(saving, disk));
}

static gboolean stage(Saving *saving, MpOutput *output, GError **error)
{
    const MpPlace *place = saving->place;

    if (!encode_files(saving, NULL, error))
        return FALSE;
    for (int i = 0; i < 2 && place->names[i]; i++)
        mp_output_add(output, place->names[i], saving->files[i].data,
                      place->encoding.format == MP_FORMAT_PNG ? MP_FILE_PNG_PICTURE
                                                              : MP_FILE_PICTURE);
    return TRUE;
}

gboolean mp_place_stage(MpPlace *place, const MpPicture *picture, MpOutput *output, GError **error)
{
    Saving saving = {place, picture};
    gboolean staged = stage(&saving, output, error);

    for (int i = 0; i < 2; i++)
        mp_file_clear(saving.files + i);
    return staged;
}

gboolean mp_place_save(MpPlace *place, const MpPicture *picture, MpOutput *output, GError **error)
{
    Saving saving = {place, picture};
    MpFile *files = saving.files;

    if (is_saved_already(&saving))
        return TRUE;
    gboolean saved = place->disk ? mp_disk_change(place->disk, put_on_disk, &saving, error)
                                 : stage(&saving, output, error) && mp_output_commit(output, error);

    for (int i = 0; i < 2; i++) {
        mp_file_clear(saved ? place->known + i : files + i);
        if (saved)
            place->known[i] = files[i];
        /* A file of the host has no type but that in its name. */
        if (saved && !place->disk && place->names[i])
            mp_file_name_from_path(place->known + i, place->names[i]);
    }
    return saved;
}
