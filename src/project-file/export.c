#include "project-file/export.h"

#include <glib/gi18n.h>

#include "project-file/manifest.h"

const MpName mp_film_kinds[] = {
    [MP_FILM_DISK] = {"disk", N_("Disk That Plays It")},
    [MP_FILM_GIF] = {"gif", N_("Animated GIF")},
    [MP_FILM_SHEET] = {"sheet", N_("PNG Sheet")},
    [MP_FILM_NUMBERED] = {"numbered", N_("Numbered Pictures")},
    {0},
};

#define EXPORT(member) offsetof(MpExport, member)

static const MpName kinds[] = {[MP_EXPORT_PICTURE] = {"picture"},
                               [MP_EXPORT_SPRITE] = {"sprite"},
                               [MP_EXPORT_AREAS] = {"areas"},
                               [MP_EXPORT_TILES] = {"tiles"},
                               [MP_EXPORT_SOURCE] = {"source"},
                               [MP_EXPORT_FILM] = {"animation"},
                               {0}};

static const MpField kind_fields[] = {{"kind", EXPORT(kind), kinds}, {0}};
static const MpField span_fields[] = {{"frames", offsetof(MpTake, span), mp_take_spans}, {0}};

static const MpField picture_fields[] = {
    {"format", EXPORT(format), mp_formats},
    {0},
};

static const MpName loaders[] = {[MP_LOADER_NONE] = {"none"},
                                 [MP_LOADER_PLAIN] = {"plain"},
                                 [MP_LOADER_TEXT_WINDOW] = {"text-window"},
                                 [MP_LOADER_FELINE] = {"feline"},
                                 {0}};

static const MpField loader_fields[] = {{"loader", EXPORT(loader), loaders}, {0}};

static const MpField png_fields[] = {
    {"native", offsetof(MpPngStyle, native), mp_truths},
    {"scale", offsetof(MpPngStyle, scale), NULL, 1, MP_LARGEST_PNG_SCALE},
    {"scan-lines", offsetof(MpPngStyle, scan_lines), mp_truths},
    {0},
};

static const MpField source_fields[] = {
    {"syntax", EXPORT(sprite.syntax), mp_syntaxes},
    {"apart", EXPORT(sprite.apart), mp_truths},
    {0},
};

static const MpField sprite_fields[] = {
    {"shifts", EXPORT(sprite.shifts), mp_truths},
    {"mask", EXPORT(sprite.mask), mp_truths},
    {"routine", EXPORT(sprite.routine), mp_truths},
    {"transparent", EXPORT(sprite.transparent), NULL, 0, MP_WHITE},
    {"across", EXPORT(sprite.across), NULL, 1, MP_MOST_FRAMES},
    {"down", EXPORT(sprite.down), NULL, 1, MP_MOST_FRAMES},
    {0},
};

static const MpField tile_fields[] = {
    {"tile-width", EXPORT(tile_size.width), NULL, 1, MP_WIDTH},
    {"tile-height", EXPORT(tile_size.height), NULL, 1, MP_HEIGHT},
    {0},
};

static const MpField film_fields[] = {
    {"as", EXPORT(film.kind), mp_film_kinds},
    {"size", EXPORT(film.disk.medium), mp_media},
    {"format", EXPORT(film.format), mp_formats},
    {"shrink", EXPORT(film.disk.shrink), mp_shrinks},
    {"plays", EXPORT(film.plays), NULL, 0, MP_MOST_PLAYS},
    {0},
};

static const MpField device_fields[] = {{"device", EXPORT(film.disk.device), mp_devices}, {0}};

static const MpField sheet_fields[] = {
    {"columns", EXPORT(film.columns), NULL, 0, MP_MOST_PROJECT_FRAMES},
    {"alpha", EXPORT(film.alpha), mp_truths},
    {0},
};

static const MpField code_fields[] = {
    {"compiled", EXPORT(sprite.compiled), mp_truths},
    {"by-layers", EXPORT(sprite.by_layers), mp_truths},
    {0},
};

static const MpField scrolling_fields[] = {{"routine", EXPORT(sprite.routine), mp_truths}, {0}};

/* The fields that each kind always has. */
static const MpField *const fields_of_kinds[][3] = {
    [MP_EXPORT_PICTURE] = {picture_fields},
    [MP_EXPORT_SPRITE] = {source_fields, sprite_fields},
    [MP_EXPORT_AREAS] = {source_fields, sprite_fields},
    [MP_EXPORT_TILES] = {source_fields, tile_fields},
    [MP_EXPORT_SOURCE] = {source_fields},
    [MP_EXPORT_FILM] = {film_fields},
};

MpExport *mp_export_copy(const MpExport *export)
{
    MpExport *copy = g_memdup2(export, sizeof *copy);

    copy->disk = g_strdup(export->disk);
    copy->name = g_strdup(export->name);
    copy->made_for = g_strdup(export->made_for);
    copy->label = g_strdup(export->label);
    return copy;
}

void mp_export_free(MpExport *export)
{
    g_free(export->disk);
    g_free(export->name);
    g_free(export->made_for);
    g_free(export->label);
    g_free(export);
}

GPtrArray *mp_exports_new(void)
{
    return g_ptr_array_new_with_free_func((GDestroyNotify)mp_export_free);
}

GPtrArray *mp_exports_copy(const GPtrArray *exports)
{
    GPtrArray *copies = mp_exports_new();

    for (guint i = 0; exports && i < exports->len; i++)
        g_ptr_array_add(copies, mp_export_copy(exports->pdata[i]));
    return copies;
}

/* Nothing is written of what a reader would take from the project anyway. */
static void write_take(const MpTake *take, const MpProject *project, GKeyFile *manifest,
                       const char *group)
{
    int number = 1 + (take->span == MP_TAKE_RANGE ? mp_project_find_range_by_id(project, take->id)
                                                  : mp_project_find_frame(project, take->id));
    int shown[MP_MOST_LAYERS];
    gboolean differs = FALSE;

    if (take->span != MP_TAKE_FRAME ||
        (take->id && (number != 1 || mp_project_count_frames(project) > 1))) {
        mp_manifest_need_version(manifest, 2);
        mp_manifest_set_fields(manifest, group, span_fields, take);
        g_key_file_set_integer(manifest, group, "number", number);
    }
    for (int i = 0; i < project->n_layers; i++) {
        shown[i] = mp_take_shows(take, project->layers + i) != 0;
        differs |= shown[i] != (project->layers[i].visible != 0);
    }
    if (differs) {
        mp_manifest_need_version(manifest, 2);
        mp_manifest_set_numbers(manifest, group, "shown", shown, project->n_layers);
    }
}

static gboolean read_span(MpTake *take, const MpProject *project, GKeyFile *manifest,
                          const char *group)
{
    int number;

    if (!mp_manifest_get_fields(manifest, group, span_fields, take) ||
        !mp_manifest_get_numbers(manifest, group, "number", 0,
                                 take->span == MP_TAKE_RANGE ? (int)project->ranges->len
                                                             : mp_project_count_frames(project),
                                 &number, 1))
        return FALSE;
    take->id = number == 0                   ? MP_ID_GONE
               : take->span == MP_TAKE_RANGE ? mp_project_get_range(project, number - 1)->id
                                             : mp_project_get_frame_id(project, number - 1);
    return TRUE;
}

static gboolean read_take(MpTake *take, const MpProject *project, GKeyFile *manifest,
                          const char *group)
{
    int shown[MP_MOST_LAYERS];

    *take = mp_take_as_shown(project, MP_TAKE_FRAME);
    if (mp_project_count_frames(project) > 1)
        take->id = 0;
    if (g_key_file_has_key(manifest, group, span_fields->key, NULL) &&
        !read_span(take, project, manifest, group))
        return FALSE;
    if (!mp_manifest_get_numbers(manifest, group, "shown", 0, 1, shown, project->n_layers))
        return !g_key_file_has_key(manifest, group, "shown", NULL);
    for (int i = 0; i < project->n_layers; i++)
        take->hidden[i] = !shown[i];
    return TRUE;
}

static void write_drawing(const MpLook *look, const MpPngStyle *style, GKeyFile *manifest,
                          const char *group)
{
    MpPngStyle plain = {style->native, MAX(style->scale, 1), style->scan_lines};

    mp_manifest_set_look(manifest, group, look);
    mp_manifest_set_fields(manifest, group, png_fields, &plain);
}

static gboolean read_drawing(MpLook *look, MpPngStyle *style, GKeyFile *manifest, const char *group)
{
    return mp_manifest_get_look(manifest, group, look) &&
           mp_manifest_get_fields(manifest, group, png_fields, style);
}

static void write_picture(const MpExport *export, GKeyFile *manifest, const char *group)
{
    if (export->format == MP_FORMAT_PNG)
        write_drawing(&export->look, &export->png, manifest, group);
    if (export->loader)
        mp_manifest_set_fields(manifest, group, loader_fields, export);
    if (export->part.width)
        mp_manifest_set_rect(manifest, group, "rect", export->part);
    if (export->keeps_types) {
        mp_manifest_set_numbers(manifest, group, "types", export->types, 2);
        mp_manifest_set_numbers(manifest, group, "aux-types", export->auxes, 2);
    }
}

static gboolean read_picture(MpExport *export, GKeyFile *manifest, const char *group)
{
    export->keeps_types = g_key_file_has_key(manifest, group, "types", NULL);
    return mp_manifest_get_optional(manifest, group, loader_fields, export) &&
           (!g_key_file_has_key(manifest, group, "rect", NULL) ||
            mp_manifest_get_screen_rect(manifest, group, &export->part)) &&
           (export->format != MP_FORMAT_PNG ||
            read_drawing(&export->look, &export->png, manifest, group)) &&
           (!export->keeps_types ||
            (mp_manifest_get_numbers(manifest, group, "types", 0, G_MAXUINT8, export->types, 2) &&
             mp_manifest_get_numbers(manifest, group, "aux-types", 0, G_MAXUINT16, export->auxes,
                                     2)));
}

void mp_export_write(const MpExport *export, const MpProject *project, GKeyFile *manifest,
                     const char *group, const char *base)
{
    mp_manifest_set_path(manifest, group, "disk", export->disk, base);
    if (export->disk)
        mp_manifest_set_text(manifest, group, "name", export->name);
    else
        mp_manifest_set_path(manifest, group, "file", export->name, base);
    if (export->kind != MP_EXPORT_PICTURE || export->made_for) {
        mp_manifest_need_version(manifest, 2);
        mp_manifest_set_fields(manifest, group, kind_fields, export);
        mp_manifest_set_text(manifest, group, "made-for", export->made_for);
        mp_manifest_set_text(manifest, group, "label", export->label);
    }
    for (const MpField *const *fields = fields_of_kinds[export->kind]; *fields; fields++)
        mp_manifest_set_fields(manifest, group, *fields, export);
    write_take(&export->take, project, manifest, group);
    if (export->kind == MP_EXPORT_PICTURE)
        write_picture(export, manifest, group);
    else if (export->kind == MP_EXPORT_SPRITE)
        mp_manifest_set_rect(manifest, group, "rect", export->sprite.rect);
    else if (export->kind == MP_EXPORT_FILM)
        write_drawing(&export->film.look, &export->film.style, manifest, group);
    if (export->film.disk.device != MP_DEVICE_AUTO)
        mp_manifest_set_fields(manifest, group, device_fields, export);
    if (export->film.columns || export->film.alpha)
        mp_manifest_set_fields(manifest, group, sheet_fields, export);
    if (export->film.part.width)
        mp_manifest_set_rect(manifest, group, "rect", export->film.part);
    if (export->sprite.compiled || export->sprite.by_layers)
        mp_manifest_set_fields(manifest, group, code_fields, export);
    if (export->kind == MP_EXPORT_TILES && export->sprite.routine)
        mp_manifest_set_fields(manifest, group, scrolling_fields, export);
}

static gboolean read_options(MpExport *export, GKeyFile *manifest, const char *group)
{
    for (const MpField *const *fields = fields_of_kinds[export->kind]; *fields; fields++)
        if (!mp_manifest_get_fields(manifest, group, *fields, export))
            return FALSE;
    if (export->kind == MP_EXPORT_PICTURE)
        return read_picture(export, manifest, group);
    if (export->kind == MP_EXPORT_FILM)
        return !export->disk && mp_manifest_get_optional(manifest, group, device_fields, export) &&
               mp_manifest_get_optional(manifest, group, sheet_fields, export) &&
               (!g_key_file_has_key(manifest, group, "rect", NULL) ||
                mp_manifest_get_screen_rect(manifest, group, &export->film.part)) &&
               read_drawing(&export->film.look, &export->film.style, manifest, group);
    export->label = mp_manifest_get_text(manifest, group, "label");
    return !export->disk && export->label &&
           mp_manifest_get_optional(manifest, group, code_fields, export) &&
           mp_manifest_get_optional(manifest, group, scrolling_fields, export) &&
           (export->kind != MP_EXPORT_SPRITE ||
            mp_manifest_get_screen_rect(manifest, group, &export->sprite.rect));
}

MpExport *mp_export_read(const MpProject *project, GKeyFile *manifest, const char *group,
                         const char *base)
{
    g_autoptr(MpExport) export = g_new0(MpExport, 1);

    export->disk = mp_manifest_get_path(manifest, group, "disk", base);
    export->name = export->disk ? mp_manifest_get_text(manifest, group, "name")
                                : mp_manifest_get_path(manifest, group, "file", base);
    export->made_for = mp_manifest_get_text(manifest, group, "made-for");
    return export->name && *export->name &&
                   mp_manifest_get_optional(manifest, group, kind_fields, export) &&
                   read_take(&export->take, project, manifest, group) &&
                   read_options(export, manifest, group)
               ? g_steal_pointer(&export)
               : NULL;
}
