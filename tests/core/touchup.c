/* Selecting and retouching by the source under the dots. */
#include "portrait.h"

#include "convert/touchup/fringes.h"
#include "convert/touchup/misses.h"
#include "image-kit.h"

static const char *const screens[] = {"--display composite", "--display rgb", "--mode mixed",
                                      "--mode hgr"};

/* How many dots are selected outside the disk or left out inside it, by more than `margin`. */
static int count_misselected(MpEditor *editor, gboolean of_disk, int margin)
{
    const MpMask *selection = mp_editor_get_selection(editor);
    int count = 0;

    for (int y = 0; y < MP_HEIGHT; y++)
        for (int x = 0; x < MP_WIDTH; x++)
            count += ABS(off_disk(x, y)) > margin &&
                     (selection->dots[y][x] != 0) != ((off_disk(x, y) < 0) == of_disk);
    return count;
}

TEST(the_wand_goes_by_the_source_as_far_as_its_tolerance)
{
    convert_portrait("--quality draft");

    g_autoptr(MpEditor) editor = edit_project("p.mauve");

    WITH(kit.tool = MP_TOOL_WAND);
    click(editor, 20, 20);
    ck_assert_int_eq(count_misselected(editor, FALSE, 3), 0);
    mp_editor_select_none(editor);
    WITH(kit.tolerance = 100);
    click(editor, 20, 20);
    ck_assert(mp_mask_contains(mp_editor_get_selection(editor), DISK_MIDDLE));
    mp_editor_select_none(editor);
    WITH(kit.by_source = FALSE);
    click(editor, 20, 20);
    ck_assert_int_gt(count_misselected(editor, FALSE, 3), 10000);
}

/* The brush's middle stays inside, and its rim reaches well past the edge. */
TEST(the_selection_brush_clings_to_an_edge)
{
    convert_portrait("--quality draft");

    g_autoptr(MpEditor) editor = edit_project("p.mauve");

    WITH(kit.tool = MP_TOOL_SELECT_BRUSH, kit.size = 24);
    drag(editor, 406, 90, 406, 102);

    const MpMask *selection = mp_editor_get_selection(editor);

    ck_assert(selection->dots[96][417] && selection->dots[96][390] && !selection->dots[96][423]);
    drag(editor, 300, 96, 310, 96);
    ck_assert(selection->dots[96][417] && selection->dots[96][305]);
    drag_from(editor, (MpPointer){{406, 90}, .second = TRUE}, 406, 102);
    ck_assert(!selection->dots[96][417] && selection->dots[96][305]);
}

TEST(the_lasso_goes_click_by_click_and_a_selection_grows_shrinks_and_is_smoothed)
{
    static const MpPoint corners[] = {{100, 50}, {199, 50}, {199, 99}, {100, 99}, {100, 50}};
    g_autoptr(MpEditor) editor = edit((MpPicture){.mode = MP_MODE_MONO});

    WITH(kit.tool = MP_TOOL_LASSO);
    for (guint i = 0; i < G_N_ELEMENTS(corners); i++)
        click(editor, corners[i].x, corners[i].y);
    ck_assert(!mp_editor_is_busy(editor));
    assert_rect(mp_editor_get_selection_box(editor), "100,50 100x50");
    operate(editor, "grow-selection", NULL);
    assert_rect(mp_editor_get_selection_box(editor), "98,49 104x52");
    operate(editor, "shrink-selection", NULL);
    operate(editor, "shrink-selection", NULL);
    assert_rect(mp_editor_get_selection_box(editor), "102,51 96x48");
    WITH(kit.tool = MP_TOOL_SELECT, kit.combine = MP_COMBINE_ADD);
    drag(editor, 300, 60, 340, 60);
    assert_rect(mp_editor_get_selection_box(editor), "102,51 239x48");
    operate(editor, "smooth-selection", NULL);
    assert_rect(mp_editor_get_selection_box(editor), "102,51 96x48");
}

/* CIEDE2000 within four dots of the rim, against the disk laid over the ground in linear light.
 * Both are blurred as by a viewer's eye. */
static const char halo[] =
    "import numpy\n"
    "from PIL import Image\n"
    "from scipy.ndimage import gaussian_filter\n"
    "from skimage.color import deltaE_ciede2000, rgb2xyz, xyz2lab\n"
    "see = lambda light: xyz2lab(gaussian_filter(light.reshape(192, 2, 560, 3).mean(axis=1), (1, "
    "2, 0)))\n"
    "shown = rgb2xyz(numpy.asarray(Image.open('shown.png').convert('RGB')))\n"
    "y, x = numpy.mgrid[:384, :560]\n"
    "off = numpy.hypot(x - 279.5, y - 191.5) - 140\n"
    "share = numpy.clip(0.5 - off, 0, 1)[..., None]\n"
    "ideal = share * rgb2xyz(numpy.array([[(176, 104, 72)]], 'uint8')) + (1 - share) * "
    "shown[20:60, 20:60].mean(axis=(0, 1))\n"
    "print(deltaE_ciede2000(see(ideal), see(shown))[abs(off[::2]) <= 4].mean())\n";

TESTS(a_soft_fill_is_exact_inside_has_no_halo_and_keeps_near, 3)
{
    convert_portrait(screens[round]);

    g_autoptr(MpEditor) editor = edit_project("p.mauve");
    MpPicture before = *PICTURE, ground = solid_picture(before.mode, 2);

    WITH(kit.tool = MP_TOOL_WAND, kit.inks[0] = COLOR(2));
    click(editor, 20, 20);
    operate(editor, "fill-selection", NULL);
    for (int y = 0; y < MP_HEIGHT; y++) {
        for (int x = 0; x < MP_WIDTH; x++) {
            MpRect dot = {x, y, 1, 1};

            require(off_disk(x, y) < 8 || !count_changes(PICTURE, &ground, dot), "ground at %d,%d",
                    x, y);
            require(off_disk(x, y) > -20 || !count_changes(PICTURE, &before, dot), "disk at %d,%d",
                    x, y);
        }
    }
    write_screen("filled", PICTURE);
    cli("convert", "filled", "shown.png", "--display",
        mp_displays[mp_editor_get_look(editor)->display].name);
    require(run("/usr/bin/python3", "-c", halo) == 0, "%s", complained);
    ck_assert_double_le(g_ascii_strtod(printed, NULL), 4.0);
    mp_editor_undo(editor);
    assert_same_picture(PICTURE, &before);
}

TEST(deleting_a_soft_selection_cuts_an_image_layer_out)
{
    MpPicture ground = solid_picture(MP_MODE_COLOR, 2);

    convert_portrait("--quality draft");
    write_screen("ground.a2fc", &ground);
    cli("convert", "ground.a2fc", "q.mauve", "--display", "composite");
    cli("layer", "add", "q.mauve", "portrait.png", "--style", "photo", "--quality", "draft");

    g_autoptr(MpEditor) editor = edit_project("q.mauve");

    WITH(kit.tool = MP_TOOL_WAND);
    click(editor, 20, 20);
    mp_editor_delete(editor);
    ck_assert_int_eq(count_changes(PICTURE, &ground, WALL), 0);
    save_project(PROJECT, "q.mauve");
    cli("reconvert", "q.mauve", "--brightness", "10");

    g_autoptr(MpEditor) again = edit_project("q.mauve");
    MpRect box = mp_project_get_cel(mp_editor_get_project(again), 1, 0)->rect;

    ck_assert(box.x > 120 && box.x <= 140 && box.width < 320);
    ck_assert_double_gt(tone(again, CHEEK, 0), tone(editor, CHEEK, 0) + 5);
}

static double get_lightness(MpEditor *editor)
{
    return tone(editor, CHEEK, 1);
}

static double get_redness(MpEditor *editor)
{
    return tone(editor, CHEEK, 0) - tone(editor, CHEEK, 2);
}

static double get_contrast(MpEditor *editor)
{
    return tone(editor, (MpRect){440, 90, 28, 12}, 1) - tone(editor, CHEEK, 1);
}

/* Between rows on the two sides of the disk's top. */
static double get_crispness(MpEditor *editor)
{
    return tone(editor, (MpRect){256, 25, 48, 1}, 1) - tone(editor, (MpRect){256, 27, 48, 1}, 1);
}

TESTS(each_adjustment_does_what_it_says_within_the_selection, 14)
{
    static const struct {
        const char *parameter;
        double (*measure)(MpEditor *);
        int way;
    } cases[] = {
        {"('brightness', 40)", get_lightness, 1}, {"('brightness', -40)", get_lightness, -1},
        {"('contrast', 40)", get_contrast, 1},    {"('saturation', -60)", get_redness, -1},
        {"('warmth', 60)", get_redness, 1},       {"('sharpen', 90)", get_crispness, 1},
        {"('soften', 90)", get_crispness, -1}};
    static const MpRect part = {196, 16, 280, 124};
    int which = round / 2;

    convert_portrait(text("--quality draft %s", screens[round % 2 * 2]));

    g_autoptr(MpEditor) editor = edit_project("p.mauve");
    MpPicture before = *PICTURE;
    double old = cases[which].measure(editor);

    select_area(editor, part);
    operate(editor, "adjust", cases[which].parameter);
    ck_assert_double_gt((cases[which].measure(editor) - old) * cases[which].way, 12);
    ck_assert_int_eq(count_changes(PICTURE, &before, MP_SCREEN_RECT),
                     count_changes(PICTURE, &before, part));
    mp_editor_undo(editor);
    assert_same_picture(PICTURE, &before);
    ck_assert(!mp_touch_has_work(mp_project_get_cel(PROJECT, 0, 0)->touches));
}

TEST(trying_amounts_leaves_only_the_last_and_escape_leaves_none)
{
    convert_portrait("--quality draft");

    g_autoptr(MpEditor) editor = edit_project("p.mauve"), direct = edit_project("p.mauve");
    MpPicture before = *PICTURE;

    mp_editor_adjust(editor, (int[MP_N_ADJUSTMENTS]){90});
    mp_editor_cancel(editor);
    assert_same_picture(PICTURE, &before);
    mp_editor_adjust(editor, (int[MP_N_ADJUSTMENTS]){-90});
    mp_editor_adjust(editor, (int[MP_N_ADJUSTMENTS]){20});
    mp_editor_commit(editor);
    operate(direct, "adjust", "('brightness', 20)");
    assert_same_project(PROJECT, mp_editor_get_project(direct));
}

static int count_irregular(const MpPicture *picture, MpRect part)
{
    int count = 0;

    for (int y = part.y; y < part.y + part.height; y++) {
        MpRow row, later;

        mp_picture_get_row(picture, y, &row);
        mp_picture_get_row(picture, y + 8, &later);
        for (int x = part.x; x < part.x + part.width; x++)
            count += row.dots[x] != later.dots[x];
    }
    return count;
}

TESTS(calm_trades_dither_for_a_regular_fill_of_the_same_color, 4)
{
    convert_portrait(text("--quality draft %s", screens[round]));

    g_autoptr(MpEditor) editor = edit_project("p.mauve");

    ck_assert_int_gt(count_irregular(PICTURE, WALL), 100);
    operate(editor, "adjust", "('calm', 50)");
    ck_assert_int_eq(count_irregular(PICTURE, WALL), 0);
    for (int c = 0; c < 3; c++)
        ck_assert_double_eq_tol(tone(editor, WALL, c), 206 - 8 * c, 25);
    ck_assert_double_lt(tone(editor, mp_rect_grow(BLEMISH, -4, -2), 0), 110);
}

/* Each pixel has a color of its own. */
TEST(calm_leaves_detail_dithered)
{
    pillow("import numpy\n"
           "a = numpy.random.RandomState(1).randint(0, 256, (192, 140, 3)).astype('uint8')\n"
           "Image.fromarray(a).resize((560, 384), Image.NEAREST).save('a.png')");
    cli("convert", "a.png", "p.mauve", "--style", "photo", "--quality", "draft");

    g_autoptr(MpEditor) editor = edit_project("p.mauve");
    MpPicture before = *PICTURE;

    operate(editor, "adjust", "('calm', 50)");
    ck_assert_int_eq(count_changes(PICTURE, &before, CHEEK), 0);
}

TEST(the_brush_shows_as_it_moves_and_clone_takes_out_a_blemish)
{
    convert_portrait("--quality draft");

    g_autoptr(MpEditor) editor = edit_project("p.mauve");
    MpPicture before = *PICTURE;

    WITH(kit.tool = MP_TOOL_CLONE, kit.size = 20);
    click(editor, 248, 82);
    assert_same_picture(PICTURE, &before);
    drag_from(editor, (MpPointer){{320, 110}, .control = TRUE}, 320, 110);
    mp_editor_press(editor, &(MpPointer){{242, 82}});
    mp_editor_move(editor, &(MpPointer){{254, 82}}, NULL, 0);
    ck_assert_double_eq_tol(tone(editor, BLEMISH, 0), 176, 14);
    mp_editor_release(editor, &(MpPointer){{254, 82}});
    ck_assert_int_eq(count_changes(PICTURE, &before, MP_SCREEN_RECT),
                     count_changes(PICTURE, &before, mp_rect_grow(BLEMISH, 28, 10)));
}

TEST(a_part_is_made_mono_and_color_again)
{
    convert_portrait("--quality draft --mode mixed");

    g_autoptr(MpEditor) editor = edit_project("p.mauve");

    select_area(editor, CHEEK);
    operate(editor, "adjust", "('mono', 100)");
    for (int i = 40; i < 48; i++)
        ck_assert_int_lt(PICTURE->bytes[110][i], 0x80);
    ck_assert_double_eq_tol(get_redness(editor), 0, 2);
    ck_assert_double_eq_tol(get_lightness(editor), 124, 20);
    operate(editor, "adjust", "('color', 100)");
    ck_assert_double_eq_tol(get_redness(editor), 104, 20);
}

TEST(misses_are_marked_where_the_dots_are_far_from_the_source)
{
    convert_portrait("--quality draft");

    g_autoptr(MpEditor) editor = edit_project("p.mauve");
    g_autofree MpWeights *misses = g_new(MpWeights, 1);
    MpPicture picture = *PICTURE;

    memset(picture.bytes[100], 0, 10 * sizeof picture.bytes[0]);
    mp_find_misses(mp_editor_get_source(editor), &picture, mp_editor_get_look(editor), 0, MP_HEIGHT,
                   misses);
    ck_assert_int_eq(misses->at[105][300], MP_FULL_WEIGHT);
    ck_assert_int_lt(misses->at[130][300], MP_FULL_WEIGHT / 4);
}

TEST(reducing_fringes_leaves_a_dither_alone)
{
    convert_portrait("--quality draft");

    g_autoptr(MpEditor) editor = edit_project("p.mauve");
    MpPicture reduced = *PICTURE;

    mp_reduce_fringes(&reduced, mp_editor_get_look(editor), NULL);
    ck_assert_int_eq(count_changes(&reduced, PICTURE, CHEEK), 0);
}
