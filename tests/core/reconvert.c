/* A touch-up outlasts a new conversion; and a picture without a source gets one. */
#include "portrait.h"

#include "convert/touchup/dithered.h"

static const MpRect stroke = {420, 168, 56, 4};

/* A blue ground, a lighter cheek, no blemish, and a green stroke. */
static MpEditor *touch_up_portrait(void)
{
    convert_portrait("--quality draft");

    MpEditor *editor = edit_project("p.mauve");

    WITH(kit.tool = MP_TOOL_WAND, kit.inks[0] = COLOR(2));
    click(editor, 20, 20);
    operate(editor, "fill-selection", NULL);
    select_area(editor, mp_rect_grow(CHEEK, 8, 4));
    operate(editor, "adjust", "('brightness', 40)");
    select_area(editor, stroke);
    WITH(kit.inks[0] = COLOR(12));
    operate(editor, "fill-selection", NULL);
    mp_editor_select_none(editor);
    WITH(kit.tool = MP_TOOL_CLONE, kit.size = 20);
    drag_from(editor, (MpPointer){{320, 60}, .control = TRUE}, 320, 60);
    drag(editor, 242, 82, 254, 82);
    save_project(PROJECT, "p.mauve");
    return editor;
}

static void assert_color(MpEditor *editor, MpRect part, int color)
{
    MpPicture solid = solid_picture(MP_MODE_COLOR, color);

    ck_assert_int_eq(count_changes(PICTURE, &solid, part), 0);
}

TESTS(a_touch_up_outlasts_other_settings_displays_and_modes, 4)
{
    static const char *const flags[][2] = {{"--color-noise", "10"},
                                           {"--display", "rgb"},
                                           {"--mode", "mixed"},
                                           {"--dither", "ordered"}};
    g_autoptr(MpEditor) first = touch_up_portrait();

    cli("reconvert", "p.mauve", flags[round][0], flags[round][1]);
    ck_assert_str_eq(complained, "");

    g_autoptr(MpEditor) editor = edit_project("p.mauve");

    ck_assert_int_eq(PICTURE->mode, round == 2 ? MP_MODE_MIXED : MP_MODE_COLOR);
    ck_assert_int_gt(count_changes(PICTURE, mp_editor_get_picture(first), CHEEK), 50);
    assert_color(editor, WALL, 2);
    assert_color(editor, stroke, 12);
    ck_assert_double_gt(tone(editor, CHEEK, 1), 104 + 25);
    ck_assert_double_eq_tol(tone(editor, BLEMISH, 0), 176, 20);
}

/* The middle half of the image spans the screen, so what was at 280,100 is now at 280,104. */
TEST(retouching_follows_the_image_into_a_new_crop_and_painted_dots_stay)
{
    g_object_unref(touch_up_portrait());
    cli("reconvert", "p.mauve", "--crop", "140,96,280,192");

    g_autoptr(MpEditor) editor = edit_project("p.mauve");

    assert_color(editor, (MpRect){0, 0, 28, 16}, 2);
    assert_color(editor, stroke, 12);
    ck_assert_double_gt(tone(editor, (MpRect){336, 130, 56, 20}, 1), 104 + 25);
    ck_assert_double_eq_tol(tone(editor, (MpRect){200, 60, 32, 16}, 0), 176, 14);
    ck_assert_double_eq_tol(tone(editor, (MpRect){84, 60, 56, 40}, 1), 104, 12);
}

TEST(the_bare_image_can_be_had_back_and_losses_are_told)
{
    g_object_unref(touch_up_portrait());
    cli("reconvert", "p.mauve", "--mode", "hgr");
    assert_contains(complained, "look different");
    cli("reconvert", "p.mauve", "--bare", "--mode", "color", "--display", "composite");
    cli("convert", "p.mauve", "bare.dhgr");
    cli("convert", "portrait.png", "fresh.dhgr", "--style", "photo", "--quality", "draft");
    ck_assert(same_files("bare.dhgr", "fresh.dhgr"));
    cli("convert", "fresh.dhgr", "flat.mauve");
    ck_assert_int_eq(run((CLI), "reconvert", "flat.mauve"), 1);
    assert_contains(complained, "flat.mauve: it has no source image");
}

TEST(a_change_of_mode_is_one_step_that_undo_takes_back)
{
    g_autoptr(MpEditor) editor = touch_up_portrait();
    g_autoptr(MpProject) before = mp_project_copy(PROJECT);

    operate(editor, "adapt", "('composite', 'mixed')");
    ck_assert(PICTURE->mode == MP_MODE_MIXED &&
              mp_editor_get_look(editor)->display == MP_DISPLAY_MIXED);
    ck_assert_int_eq(shown(PICTURE, MP_DISPLAY_MIXED, 430, 170), 12);
    mp_editor_undo(editor);
    assert_same_project(PROJECT, before);
    ck_assert_int_eq(mp_editor_get_look(editor)->display, MP_DISPLAY_COMPOSITE);
}

static const char *read_manifest(const char *path)
{
    ck_assert_int_eq(run("unzip", "-p", path, "project.ini"), 0);
    return printed;
}

TEST(touches_are_stored_as_version_2_and_their_loss_is_told)
{
    convert_portrait("--quality draft");
    assert_contains(read_manifest("p.mauve"), "version=1");

    g_autoptr(MpEditor) editor = touch_up_portrait(), again = edit_project("p.mauve");

    assert_contains(read_manifest("p.mauve"), "version=2");
    assert_same_project(PROJECT, mp_editor_get_project(again));
    rezip("p.mauve", "cut.mauve",
          "m['touches/background-00001'] = m['touches/background-00001'][:99]");
    cli("convert", "cut.mauve", "cut.dhgr");
    assert_contains(complained, "touch-up of the layer");

    MpPicture kept = read_screen("cut.dhgr", MP_MODE_COLOR);

    assert_same_picture(&kept, PICTURE);
}

/* Release 1ca3284 stored only the dots. */
TEST(what_was_painted_in_a_project_of_version_1_is_found_and_kept)
{
    convert_portrait("--quality draft");
    rezip("p.mauve", "old.mauve",
          "b = bytearray(m['backgrounds/0001.dhgr']); b[4:8] = b[8196:8200] = bytes(4)\n"
          "m['backgrounds/0001.dhgr'] = bytes(b)");
    cli("reconvert", "old.mauve", "--display", "rgb");

    g_autoptr(MpEditor) editor = edit_project("old.mauve");

    assert_color(editor, (MpRect){56, 0, 56, 1}, MP_BLACK);
}

/* The portrait's dots without their source, under a flat banner with words on it. */
static MpEditor *edit_old_conversion(void)
{
    convert_portrait("--quality draft");

    g_autoptr(MpProjectFile) file = load_project("p.mauve");
    MpEditor *editor = edit(flattened(file->project, 0));

    mp_editor_set_display(editor, MP_DISPLAY_COMPOSITE);
    select_area(editor, (MpRect){0, 160, MP_WIDTH, 32});
    mp_editor_delete(editor);
    mp_editor_select_none(editor);
    WITH(kit.tool = MP_TOOL_TEXT);
    click(editor, 20, 172);
    mp_editor_type(editor, "Lettering stays crisp, always");
    mp_editor_commit(editor);
    return editor;
}

TEST(a_picture_without_a_source_is_retouched_at_once)
{
    g_autoptr(MpEditor) editor = edit_old_conversion();
    MpPicture before = *PICTURE;

    ck_assert(mp_editor_get_source(editor) && !mp_project_get_cel(PROJECT, 0, 0)->touches);
    assert_same_picture(PICTURE, &before);
    WITH(kit.tool = MP_TOOL_WAND, kit.inks[0] = COLOR(2));
    click(editor, 20, 20);
    operate(editor, "fill-selection", NULL);
    assert_color(editor, WALL, 2);
    assert_color(editor, (MpRect){448, 40, 112, 100}, 2);
    ck_assert_int_eq(count_changes(PICTURE, &before, CHEEK), 0);
}

TEST(adapting_keeps_the_colors_and_leaves_flat_areas_and_lettering)
{
    g_autoptr(MpEditor) editor = edit_old_conversion();
    MpPicture before = *PICTURE;

    write_screen("old.dhgr", &before);
    cli("convert", "old.dhgr", "new.dhgr", "--display", "composite", "--adapt-to", "rgb");
    operate(editor, "adapt", "('composite', 'rgb')");

    MpPicture adapted = read_screen("new.dhgr", MP_MODE_COLOR);

    assert_same_picture(&adapted, PICTURE);
    ck_assert_int_eq(mp_editor_get_look(editor)->display, MP_DISPLAY_RGB);
    for (int c = 0; c < 3; c++)
        ck_assert_double_eq_tol(tone(editor, CHEEK, c), ((int[]){176, 104, 72})[c], 8);
    ck_assert_int_eq(count_changes(PICTURE, &before, (MpRect){0, 168, MP_WIDTH, 24}), 0);
}

/* It is in mono, so that its letters are as busy as a dither. */
TEST(a_page_of_small_lettering_is_no_dither)
{
    g_autoptr(MpEditor) editor = edit((MpPicture){.mode = MP_MODE_MONO});
    g_autofree MpMask *dithered = g_new0(MpMask, 1);

    WITH(kit.tool = MP_TOOL_TEXT, kit.text.font = &mp_80_font, kit.text.size = 8);
    click(editor, 8, 8);
    for (int line = 0; line < 8; line++)
        mp_editor_type(
            editor, text("%*sWhen six jugs of black quartz vex my wizard, he jumps; so we pack.\n",
                         line, ""));
    mp_editor_commit(editor);
    ck_assert_int_gt(count_shown(PICTURE, MP_DISPLAY_MONO, MP_WHITE), 3000);
    mp_find_dithered(PICTURE, dithered);
    ck_assert_int_eq(mp_mask_get_bounds(dithered).width, 0);
}

static double score(const char *name, const char *picture, const char *display)
{
    cli("convert", picture, "shown.png", "--display", display);
    ck_assert_int_eq(run("/usr/bin/python3", text(SHARED "score-picture"),
                         text(SHARED "photos/%s.png", name), "shown.png"),
                     0);
    return g_ascii_strtod(strchr(printed, '=') + 1, NULL);
}

SHARED_TEST(pictures_of_ii_pix_are_adapted_to_rgb)
{
    static const char *const names[] = {"astronaut", "camera", "coffee"};
    double own = 0, adapted = 0;

    for (guint i = 0; i < G_N_ELEMENTS(names); i++) {
        const char *path = text(SHARED "photos/ii-pix/%s.dhgr", names[i]);

        cli("convert", path, "adapted.dhgr", "--display", "composite", "--adapt-to", "rgb");
        own += score(names[i], path, "composite");
        adapted += score(names[i], "adapted.dhgr", "rgb");
    }
    ck_assert_double_le(adapted, 1.1 * own);
}

SHARED_TEST(drawn_pictures_have_no_source)
{
    static const char *const names[] = {"BAD.DUDES", "LAKESHORE", "PIE", "SCREEN.SHOE#062000"};

    for (guint i = 0; i < G_N_ELEMENTS(names); i++) {
        g_autoptr(MpEditor) editor =
            edit(read_screen(text(SHARED "samples/dhgr/%s", names[i]), MP_MODE_COLOR));

        require(!mp_editor_has_source(editor), "%s", names[i]);
    }
}
