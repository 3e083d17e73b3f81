#include "project-kit.h"

void write_photo(const char *path)
{
    g_autoptr(MpImage) image = mp_image_new(20, 40);

    for (int i = 0; i < 20 * 40; i++)
        memcpy(mp_image_at(image, i % 20, i / 20), (guint8[]){250, 130, 20 + i / 20, 255}, 4);

    g_autoptr(GBytes) png = mp_image_to_file(image);

    write_file(path, g_bytes_get_data(png, NULL), g_bytes_get_size(png));
}

MpProject *make_rich_project(MpMode mode)
{
    g_autoptr(MpEditor) editor = edit_random_layers(mode, 3);
    MpProject *project = mp_project_copy(PROJECT);
    MpPicture other = random_picture(mode);
    g_autoptr(MpCel) background = mp_cel_from_picture(&other);
    MpConvertOptions options = {
        mode,
        {mp_solve_display_for_mode(mode), MP_PALETTE_IIGS, MP_TV_MAME, -7, 9},
        MP_MIXING_BYTE,
        MP_QUALITY_DRAFT,
        MP_DITHER_ORDERED,
        33,
        44,
        {MP_FIT_CROP, 6, {0.1, 1.0 / 3, 0.7, g_random_double_range(0.1, 0.6)}},
        {1, -2, 3, -4, 5},
        MP_STYLE_PHOTO,
        {{mp_rgb(0, 0, 0), mp_rgb(1, 2, 3)}, {mp_rgb(250, 130, 20), mp_rgb(0, 0, 0)}},
        TRUE,
        MP_DISPLAY_RGB};

    write_photo("kit.png");

    g_autoptr(MpOriginal) original = mp_original_new(" \xE9t\xE9;.png", read_file("kit.png"), NULL,
                                                     &options, (MpRect){-8, 3, 100, 50});

    for (int frame = 1; frame < 4; frame++)
        add_frame(project, g_random_int_range(1, 5000));
    mp_project_set_cel(project, MP_BACKGROUND, 2, background);
    mp_project_set_cel(project, 1, 1, NULL);
    mp_project_set_cel(project, 2, 2, mp_project_get_cel(project, 3, 0));
    mp_project_set_original(project, 2, original);
    mp_project_rename_layer(project, 1, "Sun");
    mp_project_rename_layer(project, 2, " été=[%20]\\n;# ");
    project->layers[2].locked = project->layers[1].stencil = TRUE;
    project->layers[3].visible = g_random_boolean();
    project->layer = 2;
    project->frame = 3;
    return project;
}

void save_project(const MpProject *project, const char *path)
{
    g_autoptr(MpProjectFile) file = g_new0(MpProjectFile, 1);
    g_autoptr(GError) error = NULL;
    g_auto(MpOutput) output = {0};

    file->project = mp_project_ref(project);
    file->look = (MpLook){MP_DISPLAY_COMPOSITE, MP_PALETTE_MAME, MP_TV_MAME, 12, -34};
    require(mp_project_save(file, path, &output, &error), "%s", error->message);
}

MpProjectFile *load_project(const char *path)
{
    g_autoptr(GError) error = NULL;
    g_auto(MpOpened) opened = {0};

    require(mp_open(path, &opened, &error), "%s", error->message);
    ck_assert(opened.project && !opened.place);
    return g_steal_pointer(&opened.project);
}

MpDocument *open_document(const char *path)
{
    MpDocument *document = mp_document_new(MP_MODE_COLOR);
    g_auto(MpOpened) opened = {0};

    ck_assert(mp_open_as_picture(path, &opened, NULL));
    mp_document_open(document, &opened);
    return document;
}

gboolean carry_out(MpDocument *document, MpSave *save, GError **error)
{
    g_auto(MpOutput) output = {0};
    gboolean is_done = mp_save_run(save, &output, NULL, error);

    if (is_done)
        mp_save_finish(save, document);
    mp_save_free(save);
    return is_done;
}

MpPicture flattened(const MpProject *project, int frame)
{
    MpPicture picture;

    mp_project_flatten(project, frame, &picture);
    return picture;
}

void rezip(const char *from, const char *to, const char *edit)
{
    const char *script = text("import sys, zipfile, zlib, re\n"
                              "m = {}\n"
                              "if sys.argv[1]:\n"
                              "    z = zipfile.ZipFile(sys.argv[1])\n"
                              "    m = {n: z.read(n) for n in z.namelist()}\n"
                              "def put(key, value):\n"
                              "    m['project.ini'] = re.sub(b'(?m)^' + key + b'=.*', key + b'=' + "
                              "value, m['project.ini'])\n"
                              "%s\n"
                              "with zipfile.ZipFile(sys.argv[2], 'w') as z:\n"
                              "    for n in m: z.writestr(n, m[n])\n",
                              edit);

    require(run("python3", "-c", script, from, to) == 0, "%s", complained);
}
