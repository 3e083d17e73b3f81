#include "storage/exports.h"

#include <glib/gi18n.h>

#include "base/error.h"
#include "storage/open.h"
#include "storage/place-private.h"

static MpExport *make_export(const MpPlace *place)
{
    const MpEncoding *encoding = &place->encoding;
    MpExport *export = g_new0(MpExport, 1);

    export->disk = place->disk ? g_canonicalize_filename(place->disk, NULL) : NULL;
    export->name =
        place->disk ? g_strdup(place->names[0]) : g_canonicalize_filename(place->names[0], NULL);
    export->format = encoding->format;
    if (encoding->format == MP_FORMAT_PNG) {
        export->look = encoding->look;
        export->png = encoding->png;
        export->png.scale = MAX(export->png.scale, 1);
    }
    export->loader = place->loader;
    if (mp_codecs[encoding->format]->holds_part)
        export->part = encoding->part;
    export->keeps_types = place->keeps_types;
    for (int i = 0; i < 2 && place->keeps_types; i++) {
        export->types[i] = encoding->spellings[i].type;
        export->auxes[i] = encoding->spellings[i].aux;
    }
    return export;
}

static MpPlace *make_place(const MpExport *export)
{
    MpPlace *place = mp_place_new(export->disk, export->name, export->format);

    place->encoding.look = export->look;
    place->encoding.png = export->png;
    place->encoding.part = export->part;
    place->loader = export->loader;
    place->keeps_types = export->keeps_types;
    for (int i = 0; i < 2 && export->keeps_types; i++)
        place->encoding.spellings[i] = (MpSpelling){export->types[i], export->auxes[i]};
    return place;
}

/* The index of the export to that destination, or else the length of the list. */
static guint find_destination(const GPtrArray *exports, const MpPlace *place)
{
    g_autofree char *path =
        g_canonicalize_filename(place->disk ? place->disk : place->names[0], NULL);

    for (guint i = 0; i < exports->len; i++) {
        const MpExport *export = exports->pdata[i];

        if (place->disk ? g_strcmp0(export->disk, path) == 0 &&
                              g_ascii_strcasecmp(export->name, place->names[0]) == 0
                        : !export->disk && g_str_equal(export->name, path))
            return i;
    }
    return exports->len;
}

static gboolean write_alike(const MpExport *a, const MpExport *b)
{
    return a->format == b->format && a->loader == b->loader && mp_rect_equal(a->part, b->part) &&
           memcmp(&a->png, &b->png, sizeof a->png) == 0 && a->keeps_types == b->keeps_types &&
           memcmp(&a->look, &b->look, sizeof a->look) == 0 &&
           memcmp(a->types, b->types, sizeof a->types) == 0 &&
           memcmp(a->auxes, b->auxes, sizeof a->auxes) == 0;
}

gboolean mp_exports_remember(GPtrArray *exports, const MpPlace *place)
{
    guint index = find_destination(exports, place);
    MpExport *export = make_export(place);
    gboolean changed = index == exports->len || !write_alike(exports->pdata[index], export);

    if (index < exports->len)
        g_ptr_array_remove_index(exports, index);
    g_ptr_array_insert(exports, index, export);
    return changed;
}

gboolean mp_exports_check_room(const GPtrArray *exports, const MpPlace *place, GError **error)
{
    if (find_destination(exports, place) < MP_MOST_EXPORTS)
        return TRUE;
    mp_fail(error, MP_ERROR_LIMIT,
            _("the project remembers 256 exports already; forget them first"));
    return mp_place_blame(error, place->disk, place->names[0]);
}

char *mp_export_describe(const MpExport *export)
{
    g_autoptr(MpPlace) place = make_place(export);
    g_autofree char *names = g_strjoin(", ", place->names[0], place->names[1], NULL);
    g_autofree char *whole = export->disk ? g_strconcat(export->disk, ": ", names, NULL) : NULL;

    return mp_printable(whole ? whole : names);
}

/* `folder` ends in a slash. Where a link to nothing leads is unknown, so that counts as outside. */
static gboolean lies_in(const char *path, const char *folder)
{
    g_autofree char *real = realpath(path, NULL), *parent = g_path_get_dirname(path);
    g_autofree char *closed = real ? g_strconcat(real, "/", NULL) : NULL;

    if (closed)
        return g_str_has_prefix(closed, folder);
    return !g_file_test(path, G_FILE_TEST_IS_SYMLINK) && !g_str_equal(parent, path) &&
           lies_in(parent, folder);
}

gboolean mp_export_is_beside(const MpExport *export, const char *path)
{
    g_autoptr(MpPlace) place = make_place(export);
    g_autofree char *parent = g_path_get_dirname(path), *real = realpath(parent, NULL);
    g_autofree char *folder = g_build_filename(real ? real : parent, "/", NULL);

    if (place->disk)
        return lies_in(place->disk, folder);
    return lies_in(place->names[0], folder) &&
           (!place->names[1] || lies_in(place->names[1], folder));
}

static gboolean is_free_or_picture(const MpPlace *place, const MpDisk *disk, const char *name)
{
    g_auto(MpOpened) opened = {0};

    if (disk)
        return !mp_disk_find(disk, name) || mp_open_on_disk(place->disk, disk, name, &opened, NULL);
    return !g_file_test(name, G_FILE_TEST_EXISTS) || (mp_open(name, &opened, NULL) && opened.place);
}

static gboolean check_export(const MpExport *export, GError **error)
{
    g_autoptr(MpPlace) place = make_place(export);
    g_autoptr(MpDisk) disk = place->disk ? mp_disk_load(place->disk, error) : NULL;

    if (place->disk && !disk)
        return FALSE;
    for (int i = 0; i < 2 && place->names[i]; i++) {
        if (!is_free_or_picture(place, disk, place->names[i])) {
            mp_fail(error, MP_ERROR_READ_ONLY,
                    _("this is not an Apple II picture, so the export will not replace it"));
            return mp_place_blame(error, place->disk, place->names[i]);
        }
    }
    return TRUE;
}

gboolean mp_exports_check(const GPtrArray *exports, GError **error)
{
    for (guint i = 0; i < exports->len; i++)
        if (!check_export(exports->pdata[i], error))
            return FALSE;
    return TRUE;
}

gboolean mp_export_repeat(const MpExport *export, const MpPicture *picture, MpDisplay display,
                          GError **error)
{
    g_autoptr(MpPlace) place = make_place(export);
    g_autofree char *edited = mp_place_find_loader_obstacle(place, picture->mode);

    if (edited)
        place->loader = MP_LOADER_NONE;
    if (!mp_display_exists(place->encoding.look.display, picture->mode))
        place->encoding.look.display = display;
    if (!mp_place_save(place, picture, error))
        return FALSE;
    mp_remember_mode_if_needed(place, picture->mode, display);
    return TRUE;
}
