#include "storage/exports.h"

#include <glib/gi18n.h>

#include "base/error.h"
#include "host/path.h"
#include "storage/film-store.h"
#include "storage/place-private.h"

MpExport *mp_export_from_place(const MpPlace *place)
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

MpPlace *mp_export_get_place(const MpExport *export)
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
static guint find_destination(const GPtrArray *exports, const MpExport *wanted)
{
    for (guint i = 0; i < exports->len; i++) {
        const MpExport *export = exports->pdata[i];

        if (g_strcmp0(export->disk, wanted->disk) == 0 &&
            (export->disk ? g_ascii_strcasecmp : strcmp)(export->name, wanted->name) == 0)
            return i;
    }
    return exports->len;
}

static char *spell(const MpExport *export, const MpProject *project)
{
    g_autoptr(GKeyFile) keys = g_key_file_new();

    mp_export_write(export, project, keys, "Export", NULL);
    return g_key_file_to_data(keys, NULL, NULL);
}

gboolean mp_exports_remember(GPtrArray *exports, const MpExport *export, const MpProject *project)
{
    guint index = find_destination(exports, export);
    g_autofree char *old = index < exports->len ? spell(exports->pdata[index], project) : NULL,
                    *new = spell(export, project);

    if (old)
        g_ptr_array_remove_index(exports, index);
    g_ptr_array_insert(exports, index, mp_export_copy(export));
    return g_strcmp0(old, new) != 0;
}

gboolean mp_exports_check_room(const GPtrArray *exports, const MpExport *export, GError **error)
{
    if (find_destination(exports, export) < MP_MOST_EXPORTS)
        return TRUE;
    mp_fail(error, MP_ERROR_LIMIT, _("the project remembers %d exports already; forget them first"),
            MP_MOST_EXPORTS);
    return mp_place_blame(error, export->disk, export->name);
}

char *mp_export_describe(const MpExport *export)
{
    g_autoptr(MpPlace) place = mp_export_get_place(export);
    g_autofree char *names = g_strjoin(", ", place->names[0], place->names[1], NULL);
    g_autofree char *whole = export->disk ? g_strconcat(export->disk, ": ", names, NULL) : NULL;

    return mp_printable(whole ? whole : names);
}

static gboolean is_numbered(const MpExport *export)
{
    return export->kind == MP_EXPORT_FILM && export->film.kind == MP_FILM_NUMBERED;
}

gboolean mp_export_is_beside(const MpExport *export, const char *path)
{
    g_autoptr(MpPlace) place = mp_export_get_place(export);
    g_autofree char *folder = g_path_get_dirname(path);

    /* Any of the numbered names could be a link. */
    for (int i = 0; is_numbered(export) && i < 2 * MP_MOST_PROJECT_FRAMES; i++) {
        g_autofree char *name =
            mp_number_path(export->name, i / 2, i % 2 ? MP_MOST_PROJECT_FRAMES : 1);

        if (!mp_path_lies_in(name, folder))
            return FALSE;
    }
    if (place->disk)
        return mp_path_lies_in(place->disk, folder);
    return mp_path_lies_in(place->names[0], folder) &&
           (!place->names[1] || mp_path_lies_in(place->names[1], folder));
}

char *mp_exports_tell_origin(const GPtrArray *exports)
{
    for (guint i = 0; i < exports->len; i++) {
        const MpExport *export = exports->pdata[i];
        g_autofree char *name = export->made_for ? mp_printable(export->made_for) : NULL;

        if (name)
            return g_strdup_printf(
                _("These exports were made for “%s”, and repeating them replaces its files."),
                name);
    }
    return NULL;
}

char *mp_exports_tell_of_frames(const GPtrArray *exports)
{
    int count = 0;

    for (guint i = 0; i < exports->len; i++) {
        const MpTake *take = &((const MpExport *)exports->pdata[i])->take;

        count += take->span == MP_TAKE_FRAME && !take->id;
    }
    return count < 2
               ? NULL
               : g_strdup_printf(_("%d of the exports name no frame, so they all get the active "
                                   "one. Export to each anew, and it will keep its frame."),
                                 count);
}
