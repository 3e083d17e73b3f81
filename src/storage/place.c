/* Finds and reads the files of a place. */
#include "storage/place-private.h"

#include <glib/gi18n.h>

#include "base/error.h"
#include "formats/applesingle.h"
#include "formats/pair.h"
#include "host/host.h"
#include "host/path.h"

gboolean mp_place_blame(GError **error, const char *disk_path, const char *name)
{
    mp_blame(error, name);
    return disk_path && mp_blame(error, disk_path);
}

gboolean mp_place_read_file(const char *disk_path, const MpDisk *disk, const char *name,
                            MpFile *file, GError **error)
{
    if (!disk) {
        mp_file_name_from_path(file, name);
        file->data = mp_host_read(name, MP_PICTURE_FILE_LIMIT, error);
        return file->data != NULL;
    }
    const MpEntry *entry = mp_disk_find(disk, name);

    if (!entry)
        mp_fail(error, MP_ERROR_FOREIGN, "%s",
                mp_disk_get_damage(disk) ? mp_disk_get_damage(disk)
                                         : _("there is no such file on the disk"));
    return (entry && mp_disk_read(disk, entry, file, error)) ||
           mp_place_blame(error, disk_path, name);
}

/* The names that could be the other half of `name`, each spelled with the same folder. */
static GPtrArray *list_neighbors(const MpDisk *disk, const char *name)
{
    GPtrArray *names = g_ptr_array_new_with_free_func(g_free);
    const char *dot = strrchr(name, '.');
    gsize shared = dot ? (gsize)(dot - name) : strlen(name);
    g_autofree char *folder = g_strndup(name, mp_path_get_name(name) - name);
    g_autoptr(GDir) listing = disk ? NULL : g_dir_open(*folder ? folder : ".", 0, NULL);

    for (const char *next; listing && (next = g_dir_read_name(listing));)
        g_ptr_array_add(names, g_strconcat(folder, next, NULL));
    for (guint i = 0; disk && i < mp_disk_get_entries(disk)->len; i++) {
        const MpEntry *entry = mp_disk_get_entries(disk)->pdata[i];

        if (g_ascii_strncasecmp(entry->path, name, shared) == 0)
            g_ptr_array_add(names, g_strdup(entry->path));
    }
    return names;
}

/* Between names that differ only in case, the one most like `name` comes first. */
static int compare_likeness(gconstpointer a, gconstpointer b, gpointer name)
{
    const char *names[] = {*(char *const *)a, *(char *const *)b};
    int shared[2] = {0};

    for (int i = 0; i < 2; i++)
        while (names[i][shared[i]] && names[i][shared[i]] == ((char *)name)[shared[i]])
            shared[i]++;
    return shared[0] != shared[1] ? shared[1] - shared[0] : strcmp(names[0], names[1]);
}

/* If the file that was read is half of a pair, reads the other half and puts them in order. */
static void join_pair(MpPlace *place, const MpDisk *disk)
{
    MpHalf kind = mp_pair_get_half(place->known);

    if (kind == MP_NO_HALF)
        return;
    g_autoptr(GPtrArray) neighbors = list_neighbors(disk, place->names[0]);

    g_ptr_array_sort_with_data(neighbors, compare_likeness, place->names[0]);
    for (guint i = 0; i < neighbors->len; i++) {
        const char *other = neighbors->pdata[i];
        int half = mp_pair_matches(place->names[0], other);
        g_auto(MpFile) file = {0};

        if ((!half && !mp_pair_matches(other, place->names[0])) ||
            !mp_place_read_file(NULL, disk, other, &file, NULL) || mp_pair_get_half(&file) != kind)
            continue;
        place->names[!half] = place->names[0];
        place->known[!half] = place->known[0];
        place->names[half] = g_strdup(other);
        place->known[half] = file;
        file = (MpFile){0};
        return;
    }
}

MpPlace *mp_place_find_files(const char *disk_path, const MpDisk *disk, const char *name,
                             GError **error)
{
    const MpEntry *entry = disk ? mp_disk_find(disk, name) : NULL;
    g_autoptr(MpPlace) place = mp_place_new(disk_path, entry ? entry->path : name, MP_FORMAT_RAW);

    if (!mp_place_read_file(disk_path, disk, name, place->known, error))
        return NULL;
    join_pair(place, disk);
    return g_steal_pointer(&place);
}

MpPlace *mp_place_read(const char *disk_path, const MpDisk *disk, const char *name,
                       MpPicture *picture, gboolean *mode_stated, GError **error)
{
    g_autoptr(MpPlace) place = mp_place_find_files(disk_path, disk, name, error);
    MpDecoded decoded = {0};

    if (!place)
        return NULL;
    if (!mp_decode(place->known, &decoded, error)) {
        mp_place_blame(error, disk_path, name);
        return NULL;
    }
    *picture = decoded.picture;
    place->encoding = decoded.encoding;
    place->has_blocks = mp_mode_has_blocks(picture->mode);
    if (mode_stated)
        *mode_stated = decoded.mode_stated;
    return g_steal_pointer(&place);
}

MpPlace *mp_place_new(const char *disk, const char *name, MpFormat format)
{
    MpPlace *place = g_new0(MpPlace, 1);
    /* A disk's names have no room for the suffixes. */
    g_autofree char *half = format == MP_FORMAT_ZX02_PAIR && !disk
                                ? mp_format_rename(name, format, MP_MODE_COLOR)
                                : NULL;

    place->disk = g_strdup(disk);
    if (mp_codecs[format]->is_pair)
        mp_pair_name(half ? half : name, place->names);
    else
        place->names[0] = g_strdup(name);
    mp_encoding_init(&place->encoding, format, disk ? NULL : name);
    return place;
}

MpPlace *mp_place_new_on_disk(const char *path, const MpDisk *disk, const char *text,
                              MpFormat format)
{
    const char *slash = mp_disk_get_fs(disk) == MP_FS_PRODOS ? strrchr(text, '/') : NULL;
    g_autofree char *folder = g_ascii_strup(text, slash ? slash + 1 - text : 0);
    g_autofree char *name = mp_disk_legal_name(mp_disk_get_fs(disk), text + strlen(folder),
                                               mp_codecs[format]->is_pair ? strlen(".AUX") : 0);
    g_autofree char *whole = g_strconcat(folder, name, NULL);
    const MpEntry *entry = mp_disk_find(disk, text);

    return mp_place_new(path, entry ? entry->path : whole, format);
}

static MpFormat get_inner_format(const MpPlace *place)
{
    return place->encoding.format == MP_FORMAT_APPLESINGLE ? place->encoding.wrapped
                                                           : place->encoding.format;
}

/* Half `i` as the Apple II knew it. Its type is unknown if it carries none. */
static void get_carried(const MpPlace *place, int i, MpFile *file)
{
    const MpFile *known = place->known + i;

    if (known->data && place->encoding.format == MP_FORMAT_APPLESINGLE)
        mp_applesingle_unwrap(known, file, NULL);
    else
        *file = (MpFile){g_strdup(known->name), NULL, known->data ? known->type : MP_TYPE_UNKNOWN,
                         known->aux};
}

void mp_place_keep_types(MpPlace *place, const MpPlace *origin, MpMode mode)
{
    /* The aux type of PackBytes follows from the picture. */
    if (!origin || get_inner_format(origin) != place->encoding.format ||
        place->encoding.format == MP_FORMAT_PACKBYTES)
        return;
    for (int i = 0; i < 2 && origin->names[i]; i++) {
        MpSpelling *spelling = place->encoding.spellings + i;
        g_auto(MpFile) file = {0};

        get_carried(origin, i, &file);
        /* A lo-res screen is known by its address, and a larger one must not load there. */
        if (mp_mode_has_blocks(mode) ? file.type != MP_TYPE_BINARY || !mp_is_page(file.aux, mode)
                                     : origin->has_blocks)
            continue;
        if (file.type != MP_TYPE_UNKNOWN) {
            *spelling = (MpSpelling){file.type, file.aux};
            place->keeps_types = TRUE;
        } else if (origin->encoding.spellings[i].dos_header) {
            spelling->aux = origin->encoding.spellings[i].address;
        }
    }
}

char *mp_place_get_disk_name(const MpPlace *origin, MpFormat format)
{
    g_auto(MpFile) file = {0};
    g_autofree char *name = g_path_get_basename(origin->names[0]);

    get_carried(origin, 0, &file);
    if (file.type != MP_TYPE_UNKNOWN && *file.name && get_inner_format(origin) == format)
        return g_steal_pointer(&file.name);
    return mp_format_stem(file.name && *file.name ? file.name : name);
}

gboolean mp_format_suits_disks(MpFormat format, MpMode mode)
{
    /* A disk's names have no room for the suffixes that these two are known by. */
    return mp_codecs[format]->suits_disks && mp_format_can_write(format, mode) &&
           format != MP_FORMAT_PURPLESOFT &&
           !(format == MP_FORMAT_ZX02 && mp_mode_has_blocks(mode));
}

MpFormat mp_place_choose_disk_format(const MpPlace *origin, MpMode mode)
{
    MpFormat format = origin ? get_inner_format(origin) : MP_FORMAT_RAW;

    return mp_format_suits_disks(format, mode) ? format : MP_FORMAT_RAW;
}

MpPlace *mp_place_copy(const MpPlace *place)
{
    MpPlace *copy = g_memdup2(place, sizeof *place);

    copy->disk = g_strdup(place->disk);
    if (place->encoding.wrapper)
        g_bytes_ref(place->encoding.wrapper);
    for (int i = 0; i < 2; i++) {
        copy->names[i] = g_strdup(place->names[i]);
        copy->known[i].name = g_strdup(place->known[i].name);
        if (place->known[i].data)
            g_bytes_ref(place->known[i].data);
    }
    return copy;
}

void mp_place_free(MpPlace *place)
{
    for (int i = 0; i < 2; i++) {
        g_free(place->names[i]);
        mp_file_clear(place->known + i);
    }
    mp_encoding_clear(&place->encoding);
    g_free(place->disk);
    g_free(place);
}

gboolean mp_place_equal(const MpPlace *a, const MpPlace *b)
{
    if (a->disk && b->disk)
        return mp_path_equal(a->disk, b->disk) && g_str_equal(a->names[0], b->names[0]);
    return !a->disk && !b->disk && mp_path_equal(a->names[0], b->names[0]);
}

char *mp_place_get_title(const MpPlace *place)
{
    return mp_printable(place->disk ? place->names[0] : mp_path_get_name(place->names[0]));
}

char *mp_place_get_location(const MpPlace *place)
{
    g_autofree char *folder = g_path_get_dirname(place->names[0]);

    return mp_printable(place->disk ? place->disk : folder);
}
