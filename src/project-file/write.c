#include "project-file/project-file.h"

#include <glib/gi18n.h>

#include "base/error.h"
#include "formats/zip.h"
#include "project-file/arrangement.h"
#include "project-file/manifest.h"
#include "project-file/read.h"
#include "project-file/texts.h"
#include "project-file/touches.h"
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

static void write_inks(Writer *writer, const MpCel *cel, int number)
{
    MpKey key = mp_key("%d", number);

    if (mp_cel_is_empty(cel)) {
        mp_manifest_need_version(writer->manifest, 2);
        g_key_file_set_value(writer->manifest, "Cels", key.text, MP_EMPTY_CEL);
        return;
    }
    mp_members_add(writer->members, -1, mp_key(MP_CEL_MEMBER, number).text,
                   g_bytes_ref(cel->packed), FALSE);
    mp_manifest_set_rect(writer->manifest, "Cels", key.text, cel->rect);
}

static int write_cel(Writer *writer, MpCel *cel)
{
    int number = GPOINTER_TO_INT(g_hash_table_lookup(writer->numbers, cel));

    if (!cel || number)
        return number;
    if (cel->picture) {
        number = ++writer->n_backgrounds;
        mp_members_add(writer->members, -1,
                       mp_screen_member("backgrounds", number, cel->picture->mode).text,
                       picture_to_bytes(cel->picture), writer->deflates);
    } else {
        number = ++writer->n_cels;
        write_inks(writer, cel, number);
    }
    if (mp_touch_has_work(cel->touches)) {
        MpKey name = mp_touches_member(cel->picture != NULL, number);

        mp_manifest_need_version(writer->manifest, 2);
        g_key_file_set_boolean(writer->manifest, "Touched", name.text, TRUE);
        mp_members_add(writer->members, -1, name.text, mp_touches_to_bytes(cel->touches),
                       writer->deflates);
    }
    g_hash_table_insert(writer->numbers, cel, GINT_TO_POINTER(number));
    return number;
}

/* The text that every frame of the layer has, or NULL. */
static const MpText *find_common_text(const MpLayer *layer)
{
    const MpCel *first = layer->cels->pdata[0];

    for (guint frame = 1; frame < layer->cels->len; frame++)
        if (layer->cels->pdata[frame] != first)
            return NULL;
    return first ? first->text : NULL;
}

/* An empty cel counts only for its text, or for who shares it. */
static gboolean needs_number(const MpLayer *layer, const MpCel *cel, const MpText *common)
{
    int sharers = 0;

    if (!cel || !mp_cel_is_empty(cel))
        return cel != NULL;
    for (guint frame = 0; frame < layer->cels->len; frame++)
        sharers += layer->cels->pdata[frame] == cel;
    return !common && (cel->text || (sharers > 1 && !layer->constant));
}

static void write_cel_text(Writer *writer, const MpText *text, int number)
{
    MpTextOwner owner = {TRUE, number};

    mp_manifest_need_version(writer->manifest, 2);
    if (!mp_project_has_text(owner, writer->manifest))
        mp_project_write_text(text, owner, writer->manifest, writer->members);
}

static void write_layer(Writer *writer, const MpLayer *layer, int index)
{
    MpKey key = mp_key("Layer %d", index);
    const char *group = key.text;
    const MpText *text = find_common_text(layer);
    int numbers[MP_MOST_PROJECT_FRAMES];

    mp_manifest_set_text(writer->manifest, group, "name", layer->name);
    mp_manifest_set_fields(writer->manifest, group, mp_layer_fields, layer);
    if (layer->constant)
        mp_manifest_set_fields(writer->manifest, group, mp_constant_fields, layer);
    for (guint frame = 0; frame < layer->cels->len; frame++) {
        MpCel *cel = layer->cels->pdata[frame];

        numbers[frame] = needs_number(layer, cel, text) ? write_cel(writer, cel) : 0;
        if (cel && cel->text && !text)
            write_cel_text(writer, cel->text, numbers[frame]);
    }
    if (text)
        mp_project_write_text(text, (MpTextOwner){.number = index}, writer->manifest,
                              writer->members);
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
    int n_exports = file->exports ? file->exports->len : 0, durations[MP_MOST_PROJECT_FRAMES];

    for (int frame = 0; frame < mp_project_count_frames(project); frame++)
        durations[frame] = mp_project_get_duration(project, frame);
    mp_manifest_need_version(manifest, project->plays || mp_mode_has_blocks(project->mode) ? 2 : 1);
    g_key_file_set_value(manifest, group, "mode", mp_modes[project->mode].name);
    g_key_file_set_integer(manifest, group, "layers", project->n_layers);
    g_key_file_set_integer(manifest, group, "frames", mp_project_count_frames(project));
    g_key_file_set_integer(manifest, group, "exports", n_exports);
    g_key_file_set_integer(manifest, group, "active-layer", project->layer);
    g_key_file_set_integer(manifest, group, "active-frame", project->frame + 1);
    mp_manifest_set_look(manifest, group, &file->look);
    mp_manifest_set_numbers(manifest, group, "durations", durations,
                            mp_project_count_frames(project));
    if (project->plays)
        g_key_file_set_integer(manifest, group, "plays", project->plays);
    if (project->ranges->len)
        g_key_file_set_integer(manifest, group, "ranges", project->ranges->len);
    for (int i = 0; i < (int)project->ranges->len; i++)
        write_range(manifest, mp_project_get_range(project, i), mp_key("Range %d", i + 1).text);
    if (project->areas->len)
        g_key_file_set_integer(manifest, group, "areas", project->areas->len);
    for (int i = 0; i < (int)project->areas->len; i++)
        write_area(manifest, mp_project_get_area(project, i), mp_key("Area %d", i + 1).text);
    for (int i = 0; i < n_exports; i++)
        mp_export_write(file->exports->pdata[i], project, manifest, mp_key("Export %d", i + 1).text,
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
        write_layer(&writer, project->layers + i, i);
    for (int i = 0; i < project->n_layers; i++)
        if (project->layers[i].original)
            write_original(&writer, project->layers[i].original, mp_key("Original %d", i).text);
    mp_manifest_set_groups(manifest, project);
    mp_manifest_set_guides(manifest, &project->guides);
    mp_manifest_set_canvas(manifest, project->canvas);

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

    for (int i = 0; i < film->count; i++)
        mp_members_add(members, AT_MANIFEST + 1 + i,
                       mp_screen_member("frames", i + 1, file->project->mode).text,
                       picture_to_bytes(&film->stills[i].picture), TRUE);
    mp_members_add(members, -1, "thumbnail.png",
                   make_thumbnail(file, &film->stills[file->project->frame].picture), FALSE);
}

static gboolean check_reopening(const GPtrArray *members, const char *path, GError **error)
{
    g_autoptr(MpProjectFile) reopened = mp_project_from_members(members, path, FALSE, error);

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
