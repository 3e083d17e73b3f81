/* Nothing in the file is trusted. What is wrong is left out or replaced, and reported. */
#include "project-file/read.h"

#include <glib/gi18n.h>

#include "base/error.h"
#include "formats/guess.h"
#include "formats/zip.h"
#include "project-file/manifest.h"
#include "project-file/text-layers.h"

enum {
    MOST_LOSSES_TOLD = 12
};

typedef struct {
    GHashTable *members; /* GBytes by name, of those that are whole. */
    GHashTable *cels;    /* MpCel by the name of its member. */
    GKeyFile *manifest;
    MpProjectFile *file;
    int n_layers, n_frames;
    GString *damage;
    int losses;
    gboolean has_art; /* Whether any cel was whole. */
} Reader;

G_GNUC_PRINTF(2, 3) static void lose(Reader *reader, const char *format, ...)
{
    va_list arguments;

    if (++reader->losses > MOST_LOSSES_TOLD + 1)
        return;
    if (reader->damage->len)
        g_string_append_c(reader->damage, '\n');
    va_start(arguments, format);
    if (reader->losses > MOST_LOSSES_TOLD)
        g_string_append(reader->damage, _("More was lost besides."));
    else
        g_string_append_vprintf(reader->damage, format, arguments);
    va_end(arguments);
}

static GKeyFile *parse_manifest(GBytes *text)
{
    g_autoptr(GKeyFile) manifest = g_key_file_new();
    gsize size = text ? g_bytes_get_size(text) : 0;

    if (size > 0 && size <= MP_MANIFEST_LIMIT &&
        g_key_file_load_from_bytes(manifest, text, G_KEY_FILE_NONE, NULL))
        return g_steal_pointer(&manifest);
    return NULL;
}

/* 0 if it is missing, or no count. */
static guint64 get_count(GKeyFile *manifest, const char *key)
{
    g_autofree char *text =
        manifest ? g_key_file_get_value(manifest, MP_MANIFEST_GROUP, key, NULL) : NULL;

    return text && !text[strspn(text, "0123456789")] ? g_ascii_strtoull(text, NULL, 10) : 0;
}

static gboolean check_limits(GKeyFile *manifest, GError **error)
{
    if (get_count(manifest, "version") > MP_PROJECT_VERSION)
        return mp_fail(error, MP_ERROR_UNSUPPORTED,
                       _("it was written by a later version of Mauve Paint"));
    if (get_count(manifest, "layers") > MP_MOST_LAYERS)
        return mp_fail(error, MP_ERROR_LIMIT, _("it has more than the limit of 64 layers"));
    if (get_count(manifest, "frames") > MP_MOST_PROJECT_FRAMES)
        return mp_fail(error, MP_ERROR_LIMIT, _("it has more than the limit of 1,000 frames"));
    if (get_count(manifest, "ranges") > MP_MOST_RANGES)
        return mp_fail(error, MP_ERROR_LIMIT, _("it has more than the limit of 100 ranges"));
    if (get_count(manifest, "areas") > MP_MOST_AREAS)
        return mp_fail(error, MP_ERROR_LIMIT, _("it has more than the limit of 256 named areas"));
    if (get_count(manifest, "exports") > MP_MOST_EXPORTS)
        return mp_fail(error, MP_ERROR_LIMIT, _("it has more than the limit of 256 exports"));
    return TRUE;
}

/* The cel belongs to the reader. NULL if it is lost. */
static MpCel *get_screen(Reader *reader, const char *folder, int number, MpMode mode)
{
    MpKey name = mp_screen_member(folder, number, mp_mode_is_hgr(mode));
    MpCel *cel = g_hash_table_lookup(reader->cels, name.text);
    GBytes *memory = g_hash_table_lookup(reader->members, name.text);
    MpPicture picture = {.mode = mode};

    if (cel || !memory || g_bytes_get_size(memory) != mp_picture_memory_size(&picture))
        return cel;
    mp_picture_from_memory(&picture, mode, g_bytes_get_data(memory, NULL));
    cel = mp_cel_from_picture(&picture);
    g_hash_table_insert(reader->cels, g_strdup(name.text), cel);
    return cel;
}

static MpCel *get_inks(Reader *reader, int number)
{
    MpKey name = mp_key(MP_CEL_MEMBER, number);
    MpCel *cel = g_hash_table_lookup(reader->cels, name.text);
    GBytes *packed = g_hash_table_lookup(reader->members, name.text);
    MpRect rect;

    if (cel || !packed ||
        !mp_manifest_get_rect(reader->manifest, "Cels", mp_key("%d", number).text, &rect))
        return cel;
    cel = mp_cel_from_packed(packed, rect);
    g_hash_table_insert(reader->cels, g_strdup(name.text), cel);
    return cel;
}

/* No other project shares the layer's array yet, so it is filled where it is. */
static void put_cel(Reader *reader, int layer, int frame, MpCel *cel)
{
    gpointer *slot = reader->file->project->layers[layer].cels->pdata + frame;

    if (cel) {
        mp_cel_unref(*slot);
        *slot = mp_cel_ref(cel);
        reader->has_art = TRUE;
    }
}

static void read_background(Reader *reader, const int *numbers)
{
    MpMode mode = reader->file->project->mode;
    int flattened = 0, lost = 0;

    for (int frame = 0; frame < reader->n_frames; frame++) {
        MpCel *cel = get_screen(reader, "backgrounds", numbers[frame], mode);

        if (!cel) {
            cel = get_screen(reader, "frames", frame + 1, mode);
            flattened += cel != NULL;
            lost += cel == NULL;
        }
        put_cel(reader, MP_BACKGROUND, frame, cel);
    }
    if (flattened)
        lose(reader,
             ngettext("The background of %d frame is lost; the flattened picture stands in.",
                      "The background of %d frames is lost; the flattened pictures stand in.",
                      flattened),
             flattened);
    if (lost)
        lose(reader,
             ngettext("The background of %d frame is lost.", "The background of %d frames is lost.",
                      lost),
             lost);
}

static void read_cels(Reader *reader, int layer, const char *group)
{
    int numbers[MP_MOST_PROJECT_FRAMES] = {0}, lost = 0;
    gboolean listed = mp_manifest_get_numbers(reader->manifest, group, "cels", 0, G_MAXINT, numbers,
                                              reader->n_frames);

    if (layer == MP_BACKGROUND) {
        read_background(reader, numbers);
        return;
    }
    for (int frame = 0; frame < reader->n_frames; frame++) {
        MpCel *cel = numbers[frame] ? get_inks(reader, numbers[frame]) : NULL;

        lost += !listed || (numbers[frame] && !cel);
        put_cel(reader, layer, frame, cel);
    }
    if (lost)
        lose(reader,
             ngettext("The layer “%s” is lost in %d frame.", "The layer “%s” is lost in %d frames.",
                      lost),
             reader->file->project->layers[layer].name, lost);
}

static void read_original(Reader *reader, int layer)
{
    GKeyFile *manifest = reader->manifest;
    MpProject *project = reader->file->project;
    MpKey key = mp_key("Original %d", layer);
    const char *group = key.text;
    MpRect rect = MP_SCREEN_RECT;
    MpConvertOptions options;
    int number = 0;

    if (!g_key_file_has_group(manifest, group))
        return;
    mp_manifest_get_numbers(manifest, group, "image", 1, MP_MOST_LAYERS, &number, 1);

    GBytes *image = g_hash_table_lookup(reader->members, mp_key(MP_ORIGINAL_MEMBER, number).text);
    g_autofree char *name = mp_manifest_get_text(manifest, group, "name");

    if (!image) {
        lose(reader, _("The source image of the layer “%s” is lost."), project->layers[layer].name);
        return;
    }
    mp_convert_options_init(&options, project->mode);

    gboolean whole = name != NULL;

    whole &= mp_manifest_get_options(manifest, group, &options);
    whole &= mp_manifest_get_rect(manifest, group, "rect", &rect);
    if (!whole)
        lose(reader, _("Some settings of the source image of the layer “%s” are lost."),
             project->layers[layer].name);
    if (!mp_can_solve_for(options.look.display, options.mode))
        options.look.display = mp_solve_display_for_mode(options.mode);

    g_autofree char *base = g_path_get_basename(name ? name : "");
    g_autoptr(MpOriginal) original = mp_original_new(base, image, NULL, &options, rect);

    mp_project_set_original(project, layer, original);
}

static void read_layer(Reader *reader, int layer)
{
    MpProject *project = reader->file->project;
    MpKey group = mp_key("Layer %d", layer);
    g_autofree char *name = mp_manifest_get_text(reader->manifest, group.text, "name");

    if (layer != MP_BACKGROUND)
        mp_project_insert_layer(project, layer, name);
    else if (name)
        mp_project_rename_layer(project, layer, name);
    if (!mp_manifest_get_fields(reader->manifest, group.text, mp_layer_fields,
                                project->layers + layer) ||
        !name)
        lose(reader, _("Some settings of the layer “%s” are lost."), project->layers[layer].name);
    mp_manifest_get_fields(reader->manifest, group.text, mp_constant_fields,
                           project->layers + layer);
    read_cels(reader, layer, group.text);
    read_original(reader, layer);
    if (!mp_project_read_text(project, layer, reader->manifest, reader->members))
        lose(reader, _("The layer “%s” can no longer be edited as text."),
             project->layers[layer].name);
}

static gboolean get_screen_rect(GKeyFile *manifest, const char *group, MpRect *rect)
{
    return mp_manifest_get_rect(manifest, group, "rect", rect) && mp_rect_is_on_screen(*rect);
}

static void read_export(Reader *reader, int number)
{
    GKeyFile *manifest = reader->manifest;
    MpKey key = mp_key("Export %d", number);
    const char *group = key.text, *base = reader->file->path;
    g_autofree char *disk = mp_manifest_get_path(manifest, group, "disk", base);
    g_autofree char *name = disk ? mp_manifest_get_text(manifest, group, "name")
                                 : mp_manifest_get_path(manifest, group, "file", base);
    MpExport export = {.keeps_types = g_key_file_has_key(manifest, group, "types", NULL)};

    if (!name || !*name || !mp_manifest_get_fields(manifest, group, mp_export_fields, &export) ||
        !mp_manifest_get_optional(manifest, group, mp_loader_fields, &export) ||
        (g_key_file_has_key(manifest, group, "rect", NULL) &&
         !get_screen_rect(manifest, group, &export.part)) ||
        (export.format == MP_FORMAT_PNG &&
         !(mp_manifest_get_look(manifest, group, &export.look) &&
           mp_manifest_get_fields(manifest, group, mp_png_fields, &export.png))) ||
        (export.keeps_types &&
         !(mp_manifest_get_numbers(manifest, group, "types", 0, G_MAXUINT8, export.types, 2) &&
           mp_manifest_get_numbers(manifest, group, "aux-types", 0, G_MAXUINT16, export.auxes,
                                   2)))) {
        lose(reader, _("Export %d is lost."), number);
        return;
    }
    export.disk = g_steal_pointer(&disk);
    export.name = g_steal_pointer(&name);
    g_ptr_array_add(reader->file->exports, g_memdup2(&export, sizeof export));
}

static void read_range(Reader *reader, int number)
{
    MpKey group = mp_key("Range %d", number);
    g_autofree char *name = mp_manifest_get_text(reader->manifest, group.text, "name");
    MpRange range = {0};
    int frames[2];

    if (!name || !mp_manifest_get_fields(reader->manifest, group.text, mp_range_fields, &range) ||
        !mp_manifest_get_numbers(reader->manifest, group.text, "frames", 1, reader->n_frames,
                                 frames, 2) ||
        frames[0] > frames[1]) {
        lose(reader, _("Range %d is lost."), number);
        return;
    }
    mp_range_set_name(&range, name);
    range.first = frames[0] - 1;
    range.last = frames[1] - 1;
    mp_project_add_range(reader->file->project, &range);
}

static void read_area(Reader *reader, int number)
{
    MpKey group = mp_key("Area %d", number);
    g_autofree char *name = mp_manifest_get_text(reader->manifest, group.text, "name");
    MpRect rect;

    if (!name || !get_screen_rect(reader->manifest, group.text, &rect) ||
        !mp_project_set_area(reader->file->project, name, rect, NULL))
        lose(reader, _("Area %d is lost."), number);
}

/* Makes a project of black frames. Adding them one by one would take the square of the time. */
static MpProject *start_project(Reader *reader, MpMode mode)
{
    MpProject *project = mp_project_new(&(MpPicture){.mode = mode});
    GPtrArray *cels = project->layers[MP_BACKGROUND].cels;

    for (int frame = 1; frame < reader->n_frames; frame++) {
        g_array_append_vals(project->durations, &(int){MP_USUAL_DURATION}, 1);
        g_ptr_array_add(cels, mp_cel_ref(cels->pdata[0]));
    }
    reader->file->look.display = mp_display_for_mode(mode);
    return reader->file->project = project;
}

static void read_project(Reader *reader, MpMode mode)
{
    GKeyFile *manifest = reader->manifest;
    const char *group = MP_MANIFEST_GROUP;
    MpProject *project = start_project(reader, mode);
    MpLook *look = &reader->file->look;
    int n_exports = get_count(manifest, "exports"), frame = 1;
    gboolean whole = mp_manifest_get_look(manifest, group, look);

    if (!mp_display_exists(look->display, mode))
        look->display = mp_display_for_mode(mode);
    for (int layer = 0; layer < reader->n_layers; layer++)
        read_layer(reader, layer);
    mp_project_check_constants(project);
    for (int number = 1; number <= (int)get_count(manifest, "ranges"); number++)
        read_range(reader, number);
    for (int number = 1; number <= (int)get_count(manifest, "areas"); number++)
        read_area(reader, number);
    for (int number = 1; number <= n_exports; number++)
        read_export(reader, number);
    if (!mp_manifest_get_numbers(manifest, group, "durations", 1, MP_LONGEST_DURATION,
                                 &g_array_index(project->durations, int, 0), reader->n_frames))
        lose(reader, _("The durations of the frames are lost."));
    whole &= mp_manifest_get_numbers(manifest, group, "active-layer", 0, reader->n_layers - 1,
                                     &project->layer, 1);
    whole &=
        mp_manifest_get_numbers(manifest, group, "active-frame", 1, reader->n_frames, &frame, 1);
    project->frame = frame - 1;
    if (!whole)
        lose(reader, _("The choice of display, layer or frame is lost."));
}

/* Without a manifest there are only the flattened frames. */
static void salvage_frames(Reader *reader)
{
    g_autoptr(GPtrArray) found = g_ptr_array_new();

    for (MpMode mode = MP_MODE_COLOR; mode <= MP_MODE_HGR && !found->len; mode += MP_MODE_HGR) {
        for (int number = 1; number <= MP_MOST_PROJECT_FRAMES; number++) {
            MpCel *cel = get_screen(reader, "frames", number, mode);

            if (cel)
                g_ptr_array_add(found, cel);
        }
    }
    if (found->len == 0)
        return;
    const MpPicture *first = ((MpCel *)found->pdata[0])->picture;

    reader->n_frames = found->len;
    start_project(reader, mp_mode_is_hgr(first->mode) ? first->mode : mp_guess_mode(first));
    for (int frame = 0; frame < reader->n_frames; frame++)
        put_cel(reader, MP_BACKGROUND, frame, found->pdata[frame]);
    lose(reader,
         ngettext("The layers and settings are lost; %d flattened frame is whole.",
                  "The layers and settings are lost; %d flattened frames are whole.",
                  reader->n_frames),
         reader->n_frames);
}

MpProjectFile *mp_project_from_members(const GPtrArray *members, const char *path, GError **error)
{
    g_autoptr(GHashTable) named = g_hash_table_new(g_str_hash, g_str_equal);
    g_autoptr(GHashTable) cels =
        g_hash_table_new_full(g_str_hash, g_str_equal, g_free, (GDestroyNotify)mp_cel_unref);
    g_autoptr(GString) damage = g_string_new(NULL);
    g_autoptr(MpProjectFile) file = g_new0(MpProjectFile, 1);

    for (guint i = 0; i < members->len; i++) {
        const MpMember *member = members->pdata[i];

        if (member->data)
            g_hash_table_insert(named, member->path, member->data);
    }
    g_autoptr(GKeyFile) manifest = parse_manifest(g_hash_table_lookup(named, MP_MANIFEST));

    if (!check_limits(manifest, error))
        return NULL;
    Reader reader = {
        named, cels, manifest, file, get_count(manifest, "layers"), get_count(manifest, "frames"),
        damage};
    g_autofree char *mode_name =
        manifest ? mp_manifest_get_text(manifest, MP_MANIFEST_GROUP, "mode") : NULL;
    int mode = mp_names_find(mp_modes, mode_name);

    file->path = g_strdup(path);
    file->exports = mp_exports_new();
    if (get_count(manifest, "version") && reader.n_layers && reader.n_frames && mode >= 0)
        read_project(&reader, mode);
    else
        salvage_frames(&reader);
    if (!reader.has_art) {
        mp_fail(error, MP_ERROR_DAMAGED,
                _("the project is damaged, and no picture in it is whole"));
        return NULL;
    }
    file->damage = reader.losses ? g_strdup(damage->str) : NULL;
    return g_steal_pointer(&file);
}

/* The manifest comes second, so most refusals need not wait for the rest to be unzipped. */
static gboolean check_start(GBytes *zip, GError **error)
{
    g_autoptr(GPtrArray) start = mp_zip_read_start(zip, MP_MANIFEST_LIMIT, 2);
    const MpMember *second = start && start->len == 2 ? start->pdata[1] : NULL;
    g_autoptr(GKeyFile) manifest =
        second && g_str_equal(second->path, MP_MANIFEST) ? parse_manifest(second->data) : NULL;

    return check_limits(manifest, error);
}

MpProjectFile *mp_project_decode(GBytes *zip, const char *path, GError **error)
{
    g_autoptr(GPtrArray) members =
        check_start(zip, error) ? mp_zip_read(zip, MP_PROJECT_LIMIT, error) : NULL;

    return members ? mp_project_from_members(members, path, error) : NULL;
}
