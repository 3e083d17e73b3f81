/* Nothing in the file is trusted. What is wrong is left out or replaced, and reported. */
#include "project-file/read-private.h"

#include "base/error.h"
#include "base/text-file.h"
#include "formats/guess.h"
#include "formats/zip.h"
#include "project-file/arrangement.h"

enum {
    MOST_LOSSES_TOLD = 12
};

void mp_reader_lose(Reader *reader, const char *format, ...)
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

/* An editor may have saved it in its own way, and left spaces at the ends of lines. */
static GKeyFile *parse_manifest(GBytes *file)
{
    g_autoptr(GKeyFile) manifest = g_key_file_new();
    g_autofree char *text =
        file && g_bytes_get_size(file) <= MP_MANIFEST_LIMIT ? mp_decode_text(file) : NULL;
    g_auto(GStrv) lines = g_strsplit(text ? text : "", "\n", -1);

    for (char **line = lines; *line; line++)
        g_strchomp(*line);

    g_autofree char *tidy = g_strjoinv("\n", lines);

    return *tidy && g_key_file_load_from_data(manifest, tidy, -1, G_KEY_FILE_NONE, NULL)
               ? g_steal_pointer(&manifest)
               : NULL;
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
    static const struct {
        const char *key;
        int most;
        const char *refusal;
    } limits[] = {
        {"layers", MP_MOST_LAYERS, N_("it has more than the limit of %s layers")},
        {"frames", MP_MOST_PROJECT_FRAMES, N_("it has more than the limit of %s frames")},
        {"ranges", MP_MOST_RANGES, N_("it has more than the limit of %s ranges")},
        {"areas", MP_MOST_AREAS, N_("it has more than the limit of %s named areas")},
        {"exports", MP_MOST_EXPORTS, N_("it has more than the limit of %s exports")},
    };

    if (get_count(manifest, "version") > MP_PROJECT_VERSION)
        return mp_fail(error, MP_ERROR_UNSUPPORTED,
                       _("it was written by a later version of Mauve Paint"));
    for (guint i = 0; i < G_N_ELEMENTS(limits); i++)
        if (get_count(manifest, limits[i].key) > (guint64)limits[i].most)
            return mp_fail(error, MP_ERROR_LIMIT, _(limits[i].refusal),
                           mp_spell_count(limits[i].most).text);
    return TRUE;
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
        mp_reader_lose(reader, _("The source image of the layer “%s” is lost."),
                       project->layers[layer].name);
        return;
    }
    mp_convert_options_init(&options, project->mode);

    gboolean whole = name != NULL;

    whole &= mp_manifest_get_options(manifest, group, &options);
    whole &= mp_manifest_get_rect(manifest, group, "rect", &rect);
    if (!whole)
        mp_reader_lose(reader, _("Some settings of the source image of the layer “%s” are lost."),
                       project->layers[layer].name);
    options.look = mp_look_for_solving(options.look, options.mode);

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
        mp_reader_lose(reader, _("Some settings of the layer “%s” are lost."),
                       project->layers[layer].name);
    mp_manifest_get_fields(reader->manifest, group.text, mp_constant_fields,
                           project->layers + layer);
    mp_reader_read_cels(reader, layer, group.text);
    read_original(reader, layer);
}

static void read_export(Reader *reader, int number)
{
    MpProjectFile *file = reader->file;
    MpExport *export = mp_export_read(file->project, reader->manifest,
                                      mp_key("Export %d", number).text, file->path);

    if (export)
        g_ptr_array_add(file->exports, export);
    else
        mp_reader_lose(reader, _("Export %d is lost."), number);
}

static void read_times(Reader *reader)
{
    static const MpField plays[] = {{"plays", offsetof(MpProject, plays), NULL, 0, MP_MOST_PLAYS},
                                    {0}};
    MpProject *project = reader->file->project;
    int durations[MP_MOST_PROJECT_FRAMES];

    if (!mp_manifest_get_optional(reader->manifest, MP_MANIFEST_GROUP, plays, project) ||
        !mp_manifest_get_numbers(reader->manifest, MP_MANIFEST_GROUP, "durations", 1,
                                 MP_LONGEST_DURATION, durations, reader->n_frames)) {
        mp_reader_lose(reader, _("The durations of the frames are lost."));
        return;
    }
    /* No other project shares the array yet. */
    for (int frame = 0; frame < reader->n_frames; frame++)
        g_array_index(project->frames, MpFrame, frame).duration = durations[frame];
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
        mp_reader_lose(reader, _("Range %d is lost."), number);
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

    if (!name || !mp_manifest_get_screen_rect(reader->manifest, group.text, &rect) ||
        !mp_project_set_area(reader->file->project, name, rect, NULL))
        mp_reader_lose(reader, _("Area %d is lost."), number);
}

/* Makes a project of black frames. */
static MpProject *start_project(Reader *reader, MpMode mode)
{
    MpProject *project = mp_project_new(&(MpPicture){.mode = mode});

    mp_project_lengthen(project, reader->n_frames);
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
    if (!mp_manifest_get_groups(manifest, project))
        mp_reader_lose(reader, _("A group is lost, but not its layers."));
    if (!mp_manifest_get_guides(manifest, &project->guides))
        mp_reader_lose(reader, _("Some guides are lost."));
    if (!mp_manifest_get_canvas(manifest, &project->canvas))
        mp_reader_lose(reader, _("The size of the canvas is lost."));
    for (int number = 1; number <= (int)get_count(manifest, "ranges"); number++)
        read_range(reader, number);
    for (int number = 1; number <= (int)get_count(manifest, "areas"); number++)
        read_area(reader, number);
    for (int number = 1; number <= n_exports; number++)
        read_export(reader, number);
    read_times(reader);
    whole &= mp_manifest_get_numbers(manifest, group, "active-layer", 0, reader->n_layers - 1,
                                     &project->layer, 1);
    whole &=
        mp_manifest_get_numbers(manifest, group, "active-frame", 1, reader->n_frames, &frame, 1);
    project->frame = frame - 1;
    if (!whole)
        mp_reader_lose(reader, _("The choice of display, layer or frame is lost."));
}

/* Without a manifest there are only the flattened frames. */
static void salvage_frames(Reader *reader)
{
    g_autoptr(GPtrArray) found = g_ptr_array_new();

    for (MpMode mode = 0; mode < MP_N_MODES && !found->len; mode++) {
        for (int number = 1; number <= MP_MOST_PROJECT_FRAMES; number++) {
            MpCel *cel = mp_reader_get_screen(reader, "frames", number, mode);

            if (cel)
                g_ptr_array_add(found, cel);
        }
    }
    if (found->len == 0)
        return;
    const MpPicture *first = ((MpCel *)found->pdata[0])->picture;

    reader->n_frames = found->len;
    start_project(reader, first->mode == MP_MODE_COLOR ? mp_guess_mode(first) : first->mode);
    for (int frame = 0; frame < reader->n_frames; frame++)
        mp_reader_put_cel(reader, MP_BACKGROUND, frame, found->pdata[frame]);
    mp_reader_lose(reader,
                   ngettext("The layers and settings are lost; %d flattened frame is whole.",
                            "The layers and settings are lost; %d flattened frames are whole.",
                            reader->n_frames),
                   reader->n_frames);
}

MpProjectFile *mp_project_from_members(const GPtrArray *members, const char *path, gboolean wary,
                                       GError **error)
{
    g_autofree char *folder = mp_project_find_folder(members);
    g_autoptr(GHashTable) named = g_hash_table_new(g_str_hash, g_str_equal);
    g_autoptr(GHashTable) cels =
        g_hash_table_new_full(g_str_hash, g_str_equal, g_free, (GDestroyNotify)mp_cel_unref);
    g_autoptr(GString) damage = g_string_new(NULL);
    g_autoptr(MpProjectFile) file = g_new0(MpProjectFile, 1);

    for (guint i = 0; i < members->len; i++) {
        const MpMember *member = members->pdata[i];

        if (member->data && (!folder || g_str_has_prefix(member->path, folder)))
            g_hash_table_insert(named, member->path + (folder ? strlen(folder) : 0), member->data);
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
    if (manifest && wary)
        mp_reader_drop_broken_inks(&reader);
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

    return members ? mp_project_from_members(members, path, TRUE, error) : NULL;
}
