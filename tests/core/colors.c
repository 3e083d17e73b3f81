/* Ramps, mixes, dithered areas and tiles. */
#include "hand.h"

#include <math.h>

#include "storage/shelf.h"
#include "tools/mixes.h"

#define AT(x, y) shown(PICTURE, MP_DISPLAY_RGB, x, y)
#define COUNT(color) count_shown(PICTURE, MP_DISPLAY_RGB, color)
#define SUNSET 0x1D191112 /* Dark blue, magenta, orange, yellow. */
#define CHECKS 0xAA55AA55AA55AA55

static void paint_box(MpEditor *editor, MpRect box, int first, int second, MpPattern pattern)
{
    WITH(kit.tool = MP_TOOL_RECTANGLE, kit.filled = TRUE, kit.inks[0] = COLOR(first),
         kit.inks[1] = COLOR(second), kit.pattern = pattern);
    drag(editor, box.x, box.y, box.x + box.width - 1, box.y + box.height - 1);
    WITH(kit.pattern = MP_PATTERN_SOLID);
}

static MpEditor *sunset(int rows)
{
    MpEditor *editor = edit((MpPicture){0});

    WITH(kit.tool = MP_TOOL_GRADIENT, kit.ramp = SUNSET);
    drag(editor, 0, 0, 0, rows);
    return editor;
}

TEST(a_gradient_passes_each_ink_of_its_ramp)
{
    static const int colors[] = {2, 1, 9, 13};
    g_autoptr(MpEditor) editor = sunset(180);

    for (int y = 0; y < MP_HEIGHT; y++) {
        int step = MIN(y / 60, 3);

        for (int x = 0; x < 32; x += 4)
            require(AT(x, y) == colors[step] ||
                        (y % 60 && step < 3 && AT(x, y) == colors[step + 1]),
                    "%d, %d", x, y);
    }
    ck_assert_double_eq_tol(COUNT(1), 60 * 560, 560);
    drag_from(editor, (MpPointer){{0, 0}, .second = TRUE}, 0, 180);
    ck_assert(AT(0, 0) == 13 && AT(0, 191) == 2);
}

TEST(a_ramp_holds_eight_inks)
{
    MpRamp ramp = 0;

    for (int color = 0; color < 10; color++)
        ramp = mp_ramp_append(ramp, COLOR(color));
    ck_assert_uint_eq(ramp, 0x1716151413121110);
    ck_assert_uint_eq(mp_ramp_remove(ramp, 1), 0x17161514131210);
    ck_assert_uint_eq(mp_ramp_reverse(SUNSET), 0x1211191D);
}

TEST(the_shading_brush_takes_one_step_a_stroke_and_only_on_its_ramp)
{
    g_autoptr(MpEditor) editor = edit(solid_picture(MP_MODE_COLOR, 2));
    MpPointer pointer = {{0, 5}};

    paint_box(editor, (MpRect){40, 0, 40, 10}, 13, 0, MP_PATTERN_SOLID);
    paint_box(editor, (MpRect){80, 0, 40, 10}, 4, 0, MP_PATTERN_SOLID);
    WITH(kit.tool = MP_TOOL_SHADE, kit.ramp = SUNSET);
    mp_editor_press(editor, &pointer);
    mp_editor_move(editor, &pointer, (MpPoint[]){{119, 5}}, 1);
    mp_editor_release(editor, &pointer);
    ck_assert(AT(8, 5) == 1 && AT(48, 5) == 13 && AT(88, 5) == 4 && AT(8, 6) == 2);
    click(editor, 8, 5);
    ck_assert_int_eq(AT(8, 5), 9);
    drag_from(editor, (MpPointer){{0, 5}, .second = TRUE}, 119, 5);
    ck_assert(AT(8, 5) == 1 && AT(16, 5) == 2 && AT(48, 5) == 9 && AT(88, 5) == 4);
}

TESTS(mixes_run_from_light_to_dark_and_look_as_they_paint, 2)
{
    MpMix chart[MP_MIX_ROWS][MP_MIX_COLUMNS];
    int count = 0, skin = G_MAXINT;

    mp_lay_out_mixes(MP_MODE_COLOR, &(MpLook){round ? MP_DISPLAY_COMPOSITE : MP_DISPLAY_RGB},
                     chart);
    for (int row = 0; row < MP_MIX_ROWS; row++) {
        for (const MpMix *mix = chart[row]; mix < chart[row] + MP_MIX_COLUMNS; mix++) {
            if (!mix->inks[0])
                continue;
            double light = 0;

            for (int i = 0; i < 2; i++)
                light +=
                    (i ? 8 - mix->eighths : mix->eighths) / 8.0 *
                    pow(mp_rgb_channel(
                            mp_palette_color(MP_PALETTE_FELINE, mix->inks[i] - MP_INK_COLOR), 1),
                        2.2);
            ck_assert(round || fabs(pow(light, 1 / 2.2) - mp_rgb_channel(mix->rgb, 1)) < 6);
            ck_assert(row > 1 || mp_rgb_luma(mix->rgb) > 140);
            ck_assert(row < 8 || mp_rgb_luma(mix->rgb) < 90);
            skin = MIN(skin, mp_rgb_distance(mix->rgb, 0xFFF0B090));
            count++;
        }
    }
    ck_assert_int_gt(count, 120);
    ck_assert_int_lt(skin, 30 * 30);
}

TEST(choosing_an_ink_after_a_mix_paints_it_plain)
{
    MpKit kit = MP_KIT_DEFAULT;

    mp_kit_set_mix(&kit, (MpInk[]){COLOR(9), COLOR(11)}, CHECKS);
    mp_kit_set_mix(&kit, (MpInk[]){COLOR(1), COLOR(2)}, CHECKS);
    ck_assert(kit.inks[1] == COLOR(2) && kit.pattern == CHECKS);
    mp_kit_set_ink(&kit, FALSE, COLOR(4));
    ck_assert(kit.inks[1] == COLOR(0) && kit.pattern == MP_PATTERN_SOLID);
}

TESTS(fill_takes_a_dither_as_one_area, 7)
{
    g_autoptr(MpEditor) editor = edit(solid_picture(MP_MODE_COLOR, 4));

    paint_box(editor, (MpRect){40, 20, 160, 40}, 9, 13, mp_dither_pattern(1 + round));
    paint_box(editor, (MpRect){200, 20, 160, 40}, 2, 6, CHECKS);
    paint_box(editor, (MpRect){40, 100, 160, 40}, 9, 13, CHECKS);
    WITH(kit.tool = MP_TOOL_FILL, kit.inks[0] = COLOR(1), kit.dithered = TRUE);
    click(editor, 100, 41);
    ck_assert_int_eq(COUNT(1), 160 * 40);
}

TEST(a_dither_ends_at_a_flat_area_of_one_of_its_colors)
{
    g_autoptr(MpEditor) editor = edit(solid_picture(MP_MODE_COLOR, 13));

    paint_box(editor, (MpRect){40, 20, 160, 40}, 9, 13, CHECKS);
    WITH(kit.tool = MP_TOOL_WAND, kit.dithered = TRUE);
    click(editor, 100, 41);
    assert_rect(mp_editor_get_selection_box(editor), "40,20 160x40");
}

TESTS(a_gradient_is_one_area_from_anywhere_in_it, 6)
{
    g_autoptr(MpEditor) editor = sunset(round % 2 ? 60 : 130);

    paint_box(editor, (MpRect){0, 150, 560, 42}, 4, 0, MP_PATTERN_SOLID);
    WITH(kit.tool = MP_TOOL_FILL, kit.inks[0] = COLOR(7), kit.dithered = TRUE);
    click(editor, 100, round / 2 * 70 + 5);
    ck_assert_int_eq(COUNT(7), 150 * 560);
}

TEST(fill_runs_up_to_an_outline)
{
    g_autoptr(MpEditor) editor = sunset(180);

    WITH(kit.tool = MP_TOOL_RECTANGLE, kit.inks[0] = COLOR(4));
    drag(editor, 40, 20, 203, 120);
    WITH(kit.tool = MP_TOOL_FILL, kit.inks[0] = COLOR(7), kit.to_outline = TRUE,
         kit.outline_color = 4);
    click(editor, 100, 50);
    ck_assert_int_eq(COUNT(7), 156 * 99);
}

TEST(the_wand_is_contiguous_whatever_the_gradient_is)
{
    g_autoptr(MpEditor) editor = edit((MpPicture){0});

    paint_box(editor, (MpRect){40, 20, 40, 10}, 9, 0, MP_PATTERN_SOLID);
    paint_box(editor, (MpRect){200, 20, 40, 10}, 9, 0, MP_PATTERN_SOLID);
    WITH(kit.tool = MP_TOOL_WAND, kit.joined = FALSE);
    click(editor, 50, 25);
    assert_rect(mp_editor_get_selection_box(editor), "40,20 40x10");
}

TESTS(a_selection_repeats_as_a_pattern_from_where_it_was, 2)
{
    MpPicture picture = random_picture(MP_MODE_COLOR);
    g_autoptr(MpEditor) editor = edit(picture);

    select_area(editor, (MpRect){20, 7, 12, 5});
    ck_assert(mp_editor_use_as_pattern(editor));
    if (round)
        add_layer(editor);
    WITH(kit.tool = MP_TOOL_RECTANGLE, kit.filled = TRUE);
    drag(editor, 0, 0, 299, 99);
    for (int y = 0; y < 100; y++)
        for (int x = 0; x < 300; x += 4)
            require(AT(x, y) == shown(&picture, MP_DISPLAY_RGB, 20 + (x + 4) % 12, 7 + (y + 3) % 5),
                    "%d, %d", x, y);

    const MpClip *motif = mp_editor_get_kit(editor)->motif;

    ck_assert(mp_shelf_keep_motif(motif, NULL) && mp_shelf_keep_motif(motif, NULL));

    g_autoptr(GPtrArray) kept = mp_shelf_list_motifs();

    ck_assert(kept->len == 1 && kept->pdata[0] == motif);
}

TEST(dragging_a_selection_with_ctrl_copies_it)
{
    g_autoptr(MpEditor) editor = edit((MpPicture){0});

    paint_box(editor, (MpRect){40, 20, 40, 10}, 9, 0, MP_PATTERN_SOLID);
    select_area(editor, (MpRect){40, 20, 40, 10});
    drag_from(editor, (MpPointer){{60, 25}, .control = TRUE}, 160, 25);
    drag_from(editor, (MpPointer){{160, 25}, .control = TRUE}, 260, 45);
    mp_editor_commit(editor);
    ck_assert_int_eq(COUNT(9), 3 * 400);
    mp_editor_undo(editor);
    ck_assert_int_eq(COUNT(9), 2 * 400);
    drag_from(editor, (MpPointer){{260, 40}, .shift = TRUE, .alt = TRUE}, 300, 60);
    assert_rect(mp_editor_get_selection_box(editor), "240,40 20x10");
}
