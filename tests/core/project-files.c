#include "project-kit.h"

#include "ink/capture.h"
#include "operations/run.h"

TESTS(save_then_open_gives_the_same_project, 4 * MP_N_MODES)
{
    static const char *const stems[] = {"dhgr", "dhgr", "dhgr", "hgr", "hgr", "gr", "dgr"};
    MpMode mode = round % MP_N_MODES;
    g_autoptr(MpProject) project = make_rich_project(mode);

    save_project(project, "a.mauve");
    g_rename("a.mauve", "a.zip");

    g_autoptr(MpProjectFile) file = load_project("a.zip");
    const MpOriginal *before = project->layers[2].original,
                     *after = file->project->layers[2].original;

    ck_assert_ptr_null(file->damage);
    assert_same_project(project, file->project);
    ck_assert(file->look.display == MP_DISPLAY_COMPOSITE && file->look.palette == MP_PALETTE_MAME &&
              file->look.tv == MP_TV_MAME && file->look.hue == 12 && file->look.saturation == -34);
    ck_assert(g_str_equal(before->name, after->name) && g_bytes_equal(before->file, after->file) &&
              mp_rect_equal(before->rect, after->rect));
    ck_assert_mem_eq(&before->options, &after->options,
                     offsetof(MpConvertOptions, color_noise) + sizeof(int));
    ck_assert_mem_eq(&before->options.fitting, &after->options.fitting, sizeof(MpFitting));
    ck_assert_mem_eq(&before->options.adjustments, &after->options.adjustments,
                     sizeof(MpAdjustments));
    ck_assert(mp_project_get_cel(file->project, 2, 2) == mp_project_get_cel(file->project, 3, 1));
    ck_assert(mp_project_get_cel(file->project, 0, 0) == mp_project_get_cel(file->project, 0, 3));
    save_project(file->project, "b.mauve");
    ck_assert(same_files("a.zip", "b.mauve"));
    ck_assert_int_eq(run("unzip", "-q", "a.zip"), 0);
    for (int frame = 0; frame < 4; frame++) {
        MpPicture wanted = flattened(project, frame),
                  found = read_screen(text("frames/%04d.%s", frame + 1, stems[mode]), mode);

        assert_same_picture(&found, &wanted);
    }
    cli("info", "thumbnail.png");
    assert_contains(printed, text("mode: %s\n", mp_modes[mode].name));
}

/* Version 1, spelled out: every later release must still read this. */
TEST(a_project_of_version_1_opens)
{
    rezip("", "old.mauve",
          "look = 'display=rgb\\npalette=iigs\\ntv=mame\\ntv-hue=5\\ntv-saturation=-6\\n'\n"
          "m['mimetype'] = 'application/x-mauve-project'\n"
          "m['project.ini'] = '''[Mauve Paint Project]\nversion=1\nmode=color\nlayers=2\nframes=2\n"
          "exports=1\nactive-layer=1\nactive-frame=2\ndurations=100,250\n''' + look + '''"
          "[Export 1]\ndisk=out/d.po\nname=TITLE\nformat=packbytes\n"
          "[Layer 0]\nname=Sky\nvisible=true\nlocked=true\nstencil=false\ncels=1,1\n"
          "[Layer 1]\nname=Low%20sun\nvisible=true\nlocked=false\nstencil=true\ncels=0,1\n"
          "[Cels]\n1=-4,1,8,1\n"
          "[Original 1]\nname=sun.png\nimage=1\nrect=0,0,56,20\nmode=color\nmixing=cell\n"
          "style=art\nrefill-1=ff8000,0000C0\nalso-for=rgb\n"
          "quality=best\ndither=search\nstrength=90\ncolor-noise=50\nfit=crop\nbackground=0\n"
          "brightness=0\ncontrast=0\nsaturation=0\ngamma=7\nsharpness=0\ncrop=0,0.25,1,0.5\n''' + "
          "look\n"
          "m['backgrounds/0001.dhgr'] = b'\\7' + bytes(16383)\n"
          "m['cels/00001.zlib'] = zlib.compress(bytes([0x20 + 16 + 15] * 8))\n"
          "m['originals/01'] = 'image'");

    g_autoptr(MpProjectFile) file = load_project("old.mauve");
    const MpProject *project = file->project;
    const MpLayer *sun = project->layers + 1;
    const MpExport *export = file->exports->pdata[0];

    ck_assert_pstr_eq(file->damage, NULL);
    ck_assert(project->layer == 1 && project->frame == 1 && project->layers[0].locked &&
              mp_project_get_duration(project, 1) == 250 && file->look.hue == 5);
    ck_assert(g_str_equal(sun->name, "Low sun") && sun->stencil &&
              sun->original->options.adjustments.gamma == 7 &&
              sun->original->options.fitting.crop.y == 0.25);
    ck_assert(g_str_has_suffix(export->disk, "/out/d.po") && export->format == MP_FORMAT_PACKBYTES);
    ck_assert(flattened(project, 0).bytes[0][0] == 7 && flattened(project, 0).bytes[1][0] == 0 &&
              flattened(project, 1).bytes[1][0] == 15);
}

TESTS(a_project_past_a_limit_is_refused, 5)
{
    static const char *const cases[][2] = {{"put(b'version', b'3')", "later version"},
                                           {"put(b'layers', b'65')", "64 layers"},
                                           {"put(b'frames', b'1001')", "1,000 frames"},
                                           {"put(b'frames', b'9' * 30)", "1,000 frames"},
                                           {"m['x'] = 'x'", "512 MB"}};
    g_autoptr(MpProject) project = make_rich_project(MP_MODE_COLOR);
    g_autoptr(GError) error = NULL;
    g_auto(MpOpened) opened = {0};

    save_project(project, "a.mauve");
    rezip("a.mauve", "b.mauve", cases[round][0]);
    if (round == 4)
        ck_assert_int_eq(run("python3", "-c",
                             "import zipfile\n"
                             "with zipfile.ZipFile('b.mauve', 'a', 8, compresslevel=1) as z:\n"
                             "    for i in range(9): z.writestr(str(i), bytes(57 << 20))"),
                         0);
    ck_assert(!mp_open("b.mauve", &opened, &error));
    assert_contains(error->message, "b.mauve: ");
    assert_error(error, cases[round][1]);
}

TEST(a_project_at_the_limits_opens)
{
    g_autoptr(MpProject) project = make_rich_project(MP_MODE_HGR);

    while (mp_project_count_frames(project) < MP_MOST_PROJECT_FRAMES)
        add_frame(project, MP_LONGEST_DURATION);
    while (project->n_layers < MP_MOST_LAYERS)
        ck_assert(mp_operate(
            "duplicate-layer", project,
            &(MpRequest){.first_layer = project->layer, .last_layer = project->layer}, NULL));
    save_project(project, "a.mauve");

    g_autoptr(MpProjectFile) file = load_project("a.mauve");

    assert_same_project(project, file->project);
    ck_assert_int_eq(run((CLI), "layer", "add", "a.mauve", "kit.png"), 1);
    assert_contains(complained, "64 layers");
}

TESTS(a_save_that_would_not_open_again_is_refused, 2)
{
    g_autoptr(MpProjectFile) file = g_new0(MpProjectFile, 1);
    g_autoptr(GBytes) huge = g_bytes_new_take(g_malloc0(MP_PROJECT_LIMIT), MP_PROJECT_LIMIT);
    g_autoptr(GError) error = NULL;

    file->project = make_rich_project(MP_MODE_COLOR);

    g_autoptr(MpOriginal) original = mp_original_new(
        "a", huge, NULL, &file->project->layers[2].original->options, MP_SCREEN_RECT);

    if (round)
        mp_project_set_original(file->project, 1, original);
    else
        mp_project_set_duration(file->project, 0, 0);
    ck_assert(!mp_project_save(file, "a.mauve", &(MpOutput){0}, &error) && !exists("a.mauve"));
    assert_error(error, round ? "512 MB" : "would not open again");
}

TESTS(a_damaged_project_gives_what_is_whole, 8)
{
    static const char *const cases[][2] = {
        {"del m['project.ini']", "4 flattened frames are whole"},
        {"put(b'mode', b'sepia')", "4 flattened frames are whole"},
        {"del m['cels/00001.zlib']", "“Sun” is lost in 3 frames"},
        {"put(b'1', b'0,0,9999,1')", "“Sun” is lost in 3 frames"},
        {"m['backgrounds/0002.dhgr'] = 'short'", "the flattened picture stands in"},
        {"del m['originals/01']", "The source image"},
        {"put(b'crop', b'nan,0,1,1')", "settings of the source image"},
        {"put(b'active-layer', b'4')", "choice of display, layer or frame"}};
    g_random_set_seed(1);
    g_autoptr(MpProject) project = make_rich_project(MP_MODE_MIXED);

    save_project(project, "a.mauve");
    rezip("a.mauve", "b.mauve", cases[round][0]);

    g_autoptr(MpProjectFile) file = load_project("b.mauve");
    g_autoptr(MpDocument) document = open_document("b.mauve");
    MpPicture wanted = flattened(project, 1), found = flattened(file->project, 1);

    assert_contains(file->damage, cases[round][1]);
    assert_same_picture(&found, &wanted);
    ck_assert(!document->project_path && mp_editor_is_modified(document->editor));
    ck_assert_int_eq(run((CLI), "convert", "b.mauve", "b.mauve"), 1);
    cli("convert", "b.mauve", "c.mauve");
    assert_contains(complained, cases[round][1]);
}

TESTS(a_project_cut_short_or_with_a_bad_byte_never_passes_for_whole, 2)
{
    g_autoptr(MpProject) project = make_rich_project(MP_MODE_COLOR);
    int damaged = 0;
    gsize size;

    save_project(project, "a.mauve");

    g_autofree guint8 *data = g_bytes_unref_to_data(g_bytes_ref(read_file("a.mauve")), &size);

    for (gsize at = 1; at < size; at += size / 150) {
        data[at] ^= round;

        g_autoptr(GBytes) zip = g_bytes_new(data, round ? size : at);
        g_autoptr(MpProjectFile) file = mp_project_decode(zip, NULL, NULL);

        data[at] ^= round;
        require(file || at < 2 * MP_SCREEN_SIZE || (round && at > size - 2000), "nothing at %zu",
                at);
        if (file && !file->damage)
            assert_same_project(project, file->project);
        damaged += file && file->damage;
    }
    ck_assert_int_gt(damaged, 10);
}

TESTS(only_the_inks_of_a_layer_come_out_of_a_cel, 2)
{
    g_autofree MpClip *all = mp_clip_new((MpRect){0, 0, 255, 1}, 1);
    int kept = 0;

    for (int i = 0; i < 255; i++)
        all->inks[i] = i + 1;

    g_autoptr(MpCel) cel = mp_cel_from_clip(all);
    g_autofree MpClip *clip = mp_cel_unpack(cel, round ? MP_MODE_HGR : MP_MODE_MIXED);

    for (int i = 0; i < 255; i++) {
        require(!clip->inks[i] || clip->inks[i] == i + 1, "ink %d", i + 1);
        kept += clip->inks[i] != MP_INK_NONE;
    }
    ck_assert_int_eq(kept, 2 + 5 * (2 + (round ? 8 : 16)));
    ck_assert(!clip->inks[MP_INK_DOT_WHITE - 1] && !clip->inks[MP_INK_BIT7_FLIP - 1] &&
              clip->inks[(round ? MP_INK_HGR : MP_INK_COLOR) + MP_INK_REACH - 1]);
}

/* Runs of a few inks, so that cells of every sort come up. */
static MpCel *make_streaked_cel(void)
{
    MpPoint at = random_point();
    g_autofree MpClip *clip = mp_clip_new((MpRect){at.x - 300, at.y - 90, 500, 150}, 1);
    gsize area = mp_clip_count_dots(clip);
    MpInk flags = 0;

    for (gsize i = 0, run; i < area; i += run) {
        run = g_random_int_range(1, g_random_boolean() ? 5 : 60);
        run = MIN(run, area - i);
        if (g_random_int_range(0, 4) == 0)
            flags = g_random_int() & 0xE0;
        memset(clip->inks + i, flags | g_random_int_range(0, g_random_boolean() ? 6 : MP_N_INKS),
               run);
    }
    return mp_cel_from_clip(clip);
}

TESTS(flattening_gives_what_laying_each_row_in_full_does, 4 * MP_N_MODES)
{
    MpMode mode = round % MP_N_MODES;
    MpPicture wanted = round % 2 ? random_picture(mode) : (MpPicture){.mode = mode};
    g_autoptr(MpProject) project = mp_project_new(&wanted);

    for (int layer = 1; layer < 6; layer++) {
        g_autoptr(MpCel) cel = make_streaked_cel();
        g_autofree MpClip *clip = mp_cel_unpack(cel, mode);

        mp_project_insert_layer(project, layer, NULL);
        mp_project_replace_cel(project, cel);
        for (int y = 0; y < MP_HEIGHT; y++) {
            MpInk inks[MP_WIDTH];
            MpRow row;

            mp_picture_get_row(&wanted, y, &row);
            mp_clip_get_row(clip, y, inks);
            mp_lay_layer_row(&row, inks);
            mp_picture_set_row(&wanted, y, &row);
        }
        MpPicture found = flattened(project, 0);

        assert_same_picture(&found, &wanted);
    }
}

TESTS(a_project_that_was_zipped_anew_or_edited_is_a_project_everywhere, 4)
{
    static const char *const edits[] = {
        "m = dict(sorted(m.items()))",
        ("m = {'My Cat/' + n: m[n] for n in sorted(m)}; m['__MACOSX/My Cat/._project.ini'] = 'x'; "
         "m['My Cat/.DS_Store'] = 'x'"),
        "m['project.ini'] = b'\\xef\\xbb\\xbf' + m['project.ini'].replace(b'\\n', b'\\r\\n')",
        "m['project.ini'] = m['project.ini'].decode().encode('utf-16')"};
    g_autoptr(MpProject) project = make_rich_project(MP_MODE_COLOR);

    save_project(project, "a.mauve");
    rezip("a.mauve", "b.mauve", edits[round]);

    g_autoptr(MpProjectFile) file = load_project("b.mauve");

    ck_assert_pstr_eq(file->damage, NULL);
    assert_same_project(file->project, project);
    cli("animate", "b.gif", "b.mauve");
    ck_assert_int_eq(run((CLI), "palette", "b.mauve"), 1);
    assert_contains(complained, "this is a project");
    cli("area", "add", "b.mauve", "Head", "--rect", "0,0,28,8");
}

TEST(a_cel_that_does_not_unpack_is_named_as_lost)
{
    g_autoptr(MpProject) project = make_rich_project(MP_MODE_COLOR);

    save_project(project, "a.mauve");
    rezip("a.mauve", "b.mauve", "m['cels/00001.zlib'] = m['cels/00001.zlib'][:-9]");
    cli("info", "b.mauve");
    assert_contains(complained, "“Sun” is lost");
}
