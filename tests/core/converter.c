#include "chat-mauve.h"
#include "hand.h"

#include "convert/solver/retouch.h"
#include "convert/source/kind.h"
#include "convert/source/source.h"
#include "convert/touchup/fringes.h"
#include "image/light.h"

/* A sweep of hues, or of grays, that darkens downward. */
static MpSource *make_source(gboolean gray)
{
    g_autoptr(MpImage) image = mp_image_new(350, 240);

    for (int y = 0; y < 240; y++)
        for (int x = 0; x < 350; x++)
            for (int c = 0; c < 4; c++)
                mp_image_at(image, x, y)[c] =
                    c == 3 ? 255
                           : (240 - y) * (gray ? 4 : 2 + ABS((x + 116 * c) % 350 - 175) / 88.0) / 4;
    return mp_source_new(image);
}

static MpPicture convert(MpSource *source, const MpConvertOptions *options)
{
    MpPicture picture;

    mp_source_convert(source, options, NULL, &picture);
    return picture;
}

/* The mean of one channel, as light. */
static double measure(const MpPicture *picture, MpLook look, MpRect part, int channel)
{
    g_autofree MpTarget *shows = g_new(MpTarget, 1);
    double sum = 0;

    mp_target_set_from_picture(shows, picture, &look, part.y, part.y + part.height);
    for (int y = part.y; y < part.y + part.height; y++)
        for (int x = part.x; x < part.x + part.width; x++)
            sum += shows->light[channel][y][x];
    return sum / (part.width * part.height);
}

static void assert_looks_like(const MpPicture *picture, MpLook look, MpRect part, MpRgb rgb)
{
    for (int c = 0; c < 3; c++)
        ck_assert_double_eq_tol(255 * mp_light_encode(measure(picture, look, part, c)),
                                mp_rgb_channel(rgb, c), 14);
}

TESTS(a_flat_color_is_matched_on_each_display, 9)
{
    static const struct {
        MpMode mode;
        MpLook look;
    } cases[] = {{MP_MODE_COLOR, {MP_DISPLAY_COMPOSITE}},
                 {MP_MODE_COLOR, {MP_DISPLAY_COMPOSITE, .tv = MP_TV_APPLEWIN}},
                 {MP_MODE_COLOR, {MP_DISPLAY_COMPOSITE, .tv = MP_TV_MAME}},
                 {MP_MODE_COLOR, {MP_DISPLAY_FRINGE}},
                 {MP_MODE_COLOR, {MP_DISPLAY_RGB}},
                 {MP_MODE_MIXED, {MP_DISPLAY_MIXED}},
                 {MP_MODE_HGR, {MP_DISPLAY_COMPOSITE}},
                 {MP_MODE_MONO, {MP_DISPLAY_MONO}},
                 {MP_MODE_HGR_MONO, {MP_DISPLAY_MONO}}};
    g_autoptr(MpImage) image = mp_image_new(1, 1);
    MpRgb rgb = mp_mode_is_mono(cases[round].mode) ? 0x909090 : 0xB08C78;
    MpConvertOptions options;

    memcpy(image->rgba, (guint8[]){rgb >> 16, rgb >> 8, rgb, 255}, 4);
    g_autoptr(MpSource) source = mp_source_new(image);

    mp_convert_options_init(&options, cases[round].mode);
    options.look = cases[round].look;
    options.style = MP_STYLE_PHOTO;
    MpPicture picture = convert(source, &options);

    assert_looks_like(&picture, options.look, (MpRect){140, 20, 280, 150}, rgb);
    assert_looks_like(&picture, options.look, (MpRect){0, 0, 70, 192}, 0);
}

TESTS(both_paths_of_the_search_give_the_same_bytes, 3)
{
    static const MpMode modes[] = {MP_MODE_COLOR, MP_MODE_MIXED, MP_MODE_HGR};
    g_autoptr(MpSource) source = make_source(FALSE);
    MpConvertOptions options;

    mp_convert_options_init(&options, modes[round]);
    MpPicture fast = convert(source, &options);

    g_setenv("MAUVEPAINT_PORTABLE", "1", TRUE);
    MpPicture portable = convert(source, &options);

    assert_same_picture(&fast, &portable);
    ck_assert(round != 1 || count_seams(&fast) == 0);
}

TEST(gray_comes_out_without_color_in_mixed_mode)
{
    g_autoptr(MpSource) source = make_source(TRUE);
    MpConvertOptions options;
    int neutral = 0;

    mp_convert_options_init(&options, MP_MODE_MIXED);
    MpPicture picture = convert(source, &options);

    for (int color = 0; color < MP_N_COLORS; color += 5)
        neutral += count_shown(&picture, MP_DISPLAY_MIXED, color);
    ck_assert_int_gt(neutral, 0.99 * MP_WIDTH * MP_HEIGHT);
}

TESTS(ordered_dither_keeps_gray_gray_and_its_tone, 2)
{
    g_autoptr(MpSource) source = make_source(TRUE);
    MpConvertOptions options;

    mp_convert_options_init(&options, round ? MP_MODE_HGR : MP_MODE_COLOR);
    options.dither = MP_DITHER_ORDERED;
    MpPicture picture = convert(source, &options);

    assert_looks_like(&picture, options.look, (MpRect){32, 56, 480, 16}, 0xA0A0A0);
}

TEST(reconverting_fades_in_from_the_edge_of_the_selection)
{
    g_autoptr(MpSource) source = make_source(TRUE);
    MpConvertOptions options;

    mp_convert_options_init(&options, MP_MODE_MONO);
    MpPicture picture = convert(source, &options);
    g_autoptr(MpEditor) editor = edit(picture);

    select_area(editor, (MpRect){200, 40, 160, 100});
    options.adjustments.brightness = 50;
    mp_source_reconvert(source, &options, mp_editor_get_selection(editor), NULL, &picture);
    double outside = measure(&picture, options.look, (MpRect){190, 60, 10, 60}, 1);

    ck_assert_double_eq_tol(measure(&picture, options.look, (MpRect){200, 60, 6, 60}, 1), outside,
                            0.07);
    ck_assert_double_gt(measure(&picture, options.look, (MpRect){240, 60, 60, 60}, 1),
                        outside + 0.25);
}

TESTS(art_comes_in_dot_for_dot, 2 * MP_N_PALETTES)
{
    static const int sizes[][3] = {{140, 192, MP_MODE_COLOR},  {280, 192, MP_MODE_COLOR},
                                   {560, 192, MP_MODE_MONO},   {560, 384, MP_MODE_MIXED},
                                   {1120, 768, MP_MODE_MIXED}, {420, 576, MP_MODE_COLOR}};
    const int *size = sizes[(round + round / 6) % 6];
    MpPicture art = random_picture(size[2]);
    MpLook look = {mp_display_for_mode(art.mode), round % 6};
    g_autoptr(MpImage) drawn = mp_image_from_picture(&art, &look, 1),
                       image = mp_image_new(size[0], size[1]);
    MpConvertOptions options;

    for (int y = 0; y < size[1]; y++)
        for (int x = 0; x < size[0]; x++)
            memcpy(mp_image_at(image, x, y),
                   mp_image_at(drawn, x * 560 / size[0], y * 192 / size[1]), 4);
    g_autoptr(MpSource) source = mp_source_new(image);

    mp_convert_options_init(&options, MP_MODE_COLOR);
    mp_source_suggest(source, &options);
    MpPicture picture = convert(source, &options);
    g_autoptr(MpImage) again = mp_image_from_picture(&picture, &look, 1);

    ck_assert_int_eq(picture.mode, art.mode);
    ck_assert(memcmp(again->rgba, drawn->rgba, 560 * 192 * 4) == 0);
}

/* Violet and orange cannot share a hi-res byte, nor can a color start inside a pixel. */
TESTS(art_that_breaks_a_rule_is_still_not_dithered, 2)
{
    g_autoptr(MpImage) image = mp_image_new(560, 192);
    MpConvertOptions options;

    for (int y = 0; y < MP_HEIGHT; y++)
        for (int x = 0; x < MP_WIDTH; x++)
            memcpy(mp_image_at(image, x, y), x < 101 + y ? "\xAA\x1A\xD1\xFF" : "\xFF\x72\x47\xFF",
                   4);
    g_autoptr(MpSource) source = mp_source_new(image);

    mp_convert_options_init(&options, round ? MP_MODE_HGR : MP_MODE_MIXED);
    MpPicture picture = convert(source, &options);

    for (int i = 0; i < 70 * MP_HEIGHT; i++)
        require(shown(&picture, MP_DISPLAY_RGB, 4 + i % 70, i / 70) == 3 &&
                    shown(&picture, MP_DISPLAY_RGB, 400 + i % 70, i / 70) == 9,
                "row %d", i / 70);
}

static void assert_same_outside(const MpPicture *a, const MpPicture *b, MpRect area)
{
    for (int y = 0; y < MP_HEIGHT; y++) {
        MpRow rows[2];

        mp_picture_get_row(a, y, rows);
        mp_picture_get_row(b, y, rows + 1);
        for (int x = 0; x < MP_WIDTH; x++)
            if (y < area.y || y >= area.y + area.height || x < area.x || x >= area.x + area.width)
                require(rows[0].dots[x] == rows[1].dots[x] &&
                            (a->mode != MP_MODE_MIXED ||
                             shown(a, MP_DISPLAY_MIXED, x, y) == shown(b, MP_DISPLAY_MIXED, x, y)),
                        "dot %d, %d", x, y);
    }
    ck_assert(!mp_picture_equal(a, b));
}

TESTS(retouching_keeps_the_dots_outside_its_area, 4 * 4)
{
    static const MpToolId tools[] = {MP_TOOL_PENCIL, MP_TOOL_LIGHTEN, MP_TOOL_RESTORE};
    const MpRect area = {200, 80, 64, 32};
    g_autoptr(MpSource) source = make_source(FALSE);
    MpConvertOptions options;

    mp_convert_options_init(&options, round / 4);
    options.quality = MP_QUALITY_DRAFT;
    MpPicture before = convert(source, &options), other = before;
    g_autoptr(MpEditor) editor = edit(before);
    double luma = measure(&before, options.look, area, 1);

    options.adjustments.brightness = 30;

    g_autoptr(MpProject) project = mp_project_new(&before);
    g_autoptr(GBytes) file = mp_image_to_file(mp_source_get_image(source));
    g_autoptr(MpOriginal) original = mp_original_new("a.png", file, NULL, &options, MP_SCREEN_RECT);

    mp_project_set_original(project, MP_BACKGROUND, original);
    mp_editor_load_project(editor, project, FALSE);
    mp_editor_set_look(editor, &options.look);
    if (round % 4 == 3) {
        select_area(editor, area);
        other = before;
        mp_source_reconvert(source, &options, mp_editor_get_selection(editor), NULL, &other);
        apply(editor, &other);
    } else {
        WITH(kit.tool = tools[round % 4], kit.size = 32, kit.square = TRUE, kit.true_color = TRUE,
             kit.rgb = 0xFFB8B8B8);
        click(editor, 232, 96);
    }
    assert_same_outside(PICTURE, &before, area);
    ck_assert_double_gt(measure(PICTURE, options.look, area, 1), 1.2 * luma);
    if (round % 4 == 0)
        assert_looks_like(PICTURE, options.look, (MpRect){224, 84, 28, 24}, 0xB8B8B8);
    mp_editor_undo(editor);
    assert_same_picture(PICTURE, &before);
}

static double score_on_composite(const MpPicture *picture)
{
    write_screen("screen", picture);
    cli("convert", "screen", "shown.png", "--display", "composite");
    ck_assert_int_eq(
        run("/usr/bin/python3", text(SHARED "score-picture"), "clean.png", "shown.png"), 0);
    return g_ascii_strtod(strchr(printed, '=') + 1, NULL);
}

SHARED_TESTS(reducing_fringes_brings_composite_nearer_to_rgb, 2)
{
    static const char *const names[] = {"LAKESHORE", "BAD.DUDES"};
    const char *path = text(SHARED "samples/dhgr/%s", names[round]);
    MpPicture art = read_screen(path, MP_MODE_COLOR), reduced = art;

    cli("convert", path, "clean.png", "--display", "rgb", "--palette", "openemulator");
    mp_reduce_fringes(&reduced, &(MpLook){0}, NULL);
    ck_assert_double_lt(score_on_composite(&reduced), 0.9 * score_on_composite(&art));
}

TEST(reducing_fringes_keeps_to_its_area_and_keeps_edges_straight)
{
    g_autoptr(MpEditor) editor = edit(solid_picture(MP_MODE_COLOR, 9));

    WITH(kit.size = 8, kit.square = TRUE);
    for (int i = 0; i < 3; i++) {
        WITH(kit.inks[0] = COLOR(2 + 2 * i));
        drag(editor, 112 + 32 * i, 20, 112 + 32 * i, 80);
    }
    select_area(editor, (MpRect){80, 30, 140, 40});
    MpPicture reduced = *PICTURE;

    mp_reduce_fringes(&reduced, &(MpLook){0}, mp_editor_get_selection(editor));
    assert_same_outside(&reduced, PICTURE, (MpRect){80, 30, 140, 40});
    for (int y = 31; y < 70; y++)
        ck_assert_mem_eq(reduced.bytes[y], reduced.bytes[30], MP_ROW_BYTES);
}

TEST(hi_res_keeps_its_composite_look_going_up_and_nearly_going_down)
{
    MpPicture low = random_picture(MP_MODE_HGR), high = low, flat = solid_picture(MP_MODE_COLOR, 9);
    MpConvertOptions options;

    mp_convert_options_init(&options, MP_MODE_COLOR);
    mp_picture_change_kind(&high, &options);
    g_autoptr(MpImage) before = mp_image_from_picture(&low, &options.look, 1),
                       after = mp_image_from_picture(&high, &options.look, 1);

    for (int y = 0; y < MP_HEIGHT; y++)
        ck_assert(memcmp(mp_image_at(before, 11, y), mp_image_at(after, 10, y), 540 * 4) == 0);
    mp_convert_options_init(&options, MP_MODE_HGR);
    mp_picture_change_kind(&flat, &options);
    ck_assert_int_eq(flat.mode, MP_MODE_HGR);
    ck_assert_int_gt(count_shown(&flat, MP_DISPLAY_RGB, 9), 0.95 * MP_WIDTH * MP_HEIGHT);
}
