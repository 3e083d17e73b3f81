#include "project-file/project-file.h"

#include <glib/gi18n.h>

#include "base/error.h"
#include "formats/zip.h"
#include "project-file/manifest.h"
#include "project-file/read.h"
#include "project-file/text-layers.h"
#include "project/films.h"

enum {
    AT_MANIFEST = 1 /* Among the members. */
};

typedef struct {
    GKeyFile *manifest;
    GPtrArray *members;
    GHashTable *numbers; /* Of the cels and images that have a member, by their address. */
    int n_backgrounds, n_cels, n_images;
    gboolean deflates;
} Writer;

static GBytes *picture_to_bytes(const MpPicture *picture)
{
    gsize size = mp_picture_memory_size(picture);
    guint8 *memory = g_malloc(size);

    mp_picture_to_memory(picture, memory);
    return g_bytes_new_take(memory, size);
}

static int write_cel(Writer *writer, MpCel *cel)
{
    int number = GPOINTER_TO_INT(g_hash_table_lookup(writer->numbers, cel));

    if (!cel || number)
        return number;
    if (cel->picture) {
        number = ++writer->n_backgrounds;
        mp_members_add(
            writer->members, -1,
            mp_screen_member("backgrounds", number, mp_mode_is_hgr(cel->picture->mode)).text,
            picture_to_bytes(cel->picture), writer->deflates);
    } else {
        number = ++writer->n_cels;
        mp_members_add(writer->members, -1, mp_key(MP_CEL_MEMBER, number).text,
                       g_bytes_ref(cel->packed), FALSE);
        mp_manifest_set_rect(writer->manifest, "Cels", mp_key("%d", number).text, cel->rect);
    }
    g_hash_table_insert(writer->numbers, cel, GINT_TO_POINTER(number));
    return number;
}

static void write_layer(Writer *writer, const MpLayer *layer, const char *group)
{
    int numbers[MP_MOST_PROJECT_FRAMES];

    mp_manifest_set_text(writer->manifest, group, "name", layer->name);
    mp_manifest_set_fields(writer->manifest, group, mp_layer_fields, layer);
    if (layer->constant)
        mp_manifest_set_fields(writer->manifest, group, mp_constant_fields, layer);
    for (guint frame = 0; frame < layer->cels->len; frame++)
        numbers[frame] = write_cel(writer, layer->cels->pdata[frame]);
    mp_manifest_set_numbers(writer->manifest, group, "cels", numbers, layer->cels->len);
}

static void write_original(Writer *writer, const MpOriginal *original, const char *group)
{
    int number = GPOINTER_TO_INT(g_hash_table_lookup(writer->numbers, original->file));

    if (!number) {
        number = ++writer->n_images;
        mp_members_add(writer->members, -1, mp_key(MP_ORIGINAL_MEMBER, number).text,
                       g_bytes_ref(original->file), FALSE);
        g_hash_table_insert(writer->numbers, original->file, GINT_TO_POINTER(number));
    }
    mp_manifest_set_text(writer->manifest, group, "name", original->name ? original->name : "");
    g_key_file_set_integer(writer->manifest, group, "image", number);
    mp_manifest_set_rect(writer->manifest, group, "rect", original->rect);
    mp_manifest_set_options(writer->manifest, group, &original->options);
}

static void write_export(GKeyFile *manifest, const MpExport *export, const char *group,
                         const char *base)
{
    mp_manifest_set_path(manifest, group, "disk", export->disk, base);
    if (export->disk)
        mp_manifest_set_text(manifest, group, "name", export->name);
    else
        mp_manifest_set_path(manifest, group, "file", export->name, base);
    mp_manifest_set_fields(manifest, group, mp_export_fields, export);
    if (export->format == MP_FORMAT_PNG) {
        mp_manifest_set_look(manifest, group, &export->look);
        mp_manifest_set_fields(manifest, group, mp_png_fields, &export->png);
    }
    if (export->loader)
        mp_manifest_set_fields(manifest, group, mp_loader_fields, export);
    if (export->part.width)
        mp_manifest_set_rect(manifest, group, "rect", export->part);
    if (export->keeps_types) {
        mp_manifest_set_numbers(manifest, group, "types", export->types, 2);
        mp_manifest_set_numbers(manifest, group, "aux-types", export->auxes, 2);
    }
}

static void write_range(GKeyFile *manifest, const MpRange *range, const char *group)
{
    mp_manifest_set_text(manifest, group, "name", range->name);
    mp_manifest_set_numbers(manifest, group, "frames", (int[]){range->first + 1, range->last + 1},
                            2);
    mp_manifest_set_fields(manifest, group, mp_range_fields, range);
}

static void write_area(GKeyFile *manifest, const MpArea *area, const char *group)
{
    mp_manifest_set_text(manifest, group, "name", area->name);
    mp_manifest_set_rect(manifest, group, "rect", area->rect);
}

static void write_header(GKeyFile *manifest, const MpProjectFile *file)
{
    const MpProject *project = file->project;
    const char *group = MP_MANIFEST_GROUP;
    int n_exports = file->exports ? file->exports->len : 0;

    g_key_file_set_integer(manifest, group, "version", MP_PROJECT_VERSION);
    g_key_file_set_value(manifest, group, "mode", mp_modes[project->mode].name);
    g_key_file_set_integer(manifest, group, "layers", project->n_layers);
    g_key_file_set_integer(manifest, group, "frames", mp_project_count_frames(project));
    g_key_file_set_integer(manifest, group, "exports", n_exports);
    g_key_file_set_integer(manifest, group, "active-layer", project->layer);
    g_key_file_set_integer(manifest, group, "active-frame", project->frame + 1);
    mp_manifest_set_look(manifest, group, &file->look);
    mp_manifest_set_numbers(manifest, group, "durations",
                            &g_array_index(project->durations, int, 0), project->durations->len);
    if (project->ranges->len)
        g_key_file_set_integer(manifest, group, "ranges", project->ranges->len);
    for (int i = 0; i < (int)project->ranges->len; i++)
        write_range(manifest, mp_project_get_range(project, i), mp_key("Range %d", i + 1).text);
    if (project->areas->len)
        g_key_file_set_integer(manifest, group, "areas", project->areas->len);
    for (int i = 0; i < (int)project->areas->len; i++)
        write_area(manifest, mp_project_get_area(project, i), mp_key("Area %d", i + 1).text);
    for (int i = 0; i < n_exports; i++)
        write_export(manifest, file->exports->pdata[i], mp_key("Export %d", i + 1).text,
                     file->path);
}

/* All that the reader needs. */
static GPtrArray *list_members(const MpProjectFile *file, gboolean deflates)
{
    const MpProject *project = file->project;
    g_autoptr(GKeyFile) manifest = g_key_file_new();
    g_autoptr(GHashTable) numbers = g_hash_table_new(NULL, NULL);
    Writer writer = {manifest, mp_members_new(), numbers, .deflates = deflates};
    gsize size;

    mp_members_add(writer.members, -1, "mimetype",
                   g_bytes_new_static(MP_PROJECT_TYPE, strlen(MP_PROJECT_TYPE)), FALSE);
    write_header(manifest, file);
    for (int i = 0; i < project->n_layers; i++)
        write_layer(&writer, project->layers + i, mp_key("Layer %d", i).text);
    for (int i = 0; i < project->n_layers; i++)
        if (project->layers[i].original)
            write_original(&writer, project->layers[i].original, mp_key("Original %d", i).text);
    for (int i = 0; i < project->n_layers; i++)
        if (project->layers[i].text)
            mp_project_write_text(project->layers[i].text, i, manifest, writer.members);

    char *text = g_key_file_to_data(manifest, &size, NULL);

    mp_members_add(writer.members, AT_MANIFEST, MP_MANIFEST, g_bytes_new_take(text, size),
                   deflates);
    return writer.members;
}

static GBytes *make_thumbnail(const MpProjectFile *file, const MpPicture *picture)
{
    MpFile png[2] = {0};

    mp_encode(picture, &(MpEncoding){MP_FORMAT_PNG, .look = file->look}, png, NULL);
    return png->data;
}

/* The frames come early, so that a file that is cut short still has them. */
static void add_flattened(const MpProjectFile *file, GPtrArray *members)
{
    g_autoptr(MpFilm) film = mp_project_get_film(file->project, NULL);
    gboolean hgr = mp_mode_is_hgr(file->project->mode);

    for (int i = 0; i < film->count; i++)
        mp_members_add(members, AT_MANIFEST + 1 + i, mp_screen_member("frames", i + 1, hgr).text,
                       picture_to_bytes(&film->stills[i].picture), TRUE);
    mp_members_add(members, -1, "thumbnail.png",
                   make_thumbnail(file, &film->stills[file->project->frame].picture), FALSE);
}

static gboolean check_reopening(const GPtrArray *members, const char *path, GError **error)
{
    g_autoptr(MpProjectFile) reopened = mp_project_from_members(members, path, error);

    if (reopened && reopened->damage)
        return mp_fail(error, MP_ERROR_LIMIT, _("it would not open again whole: %s"),
                       reopened->damage);
    return reopened != NULL;
}

GBytes *mp_project_encode(const MpProjectFile *file, GError **error)
{
    g_autoptr(GPtrArray) members = list_members(file, TRUE);

    if (!check_reopening(members, file->path, error))
        return NULL;
    add_flattened(file, members);
    return mp_zip_write(members, MP_PROJECT_LIMIT, error);
}

GBytes *mp_project_encode_quickly(const MpProjectFile *file, GError **error)
{
    g_autoptr(GPtrArray) members = list_members(file, FALSE);

    return mp_zip_write(members, MP_PROJECT_LIMIT, error);
}
