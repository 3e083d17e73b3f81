#include "hand.h"

#include "convert/source/kind.h"
#include "project/kind.h"
#include "project/merge.h"
#include "project/reconvert.h"

static MpPicture flatten(const MpProject *project)
{
    MpPicture picture;

    mp_project_flatten(project, project->frame, &picture);
    return picture;
}

#define assert_flattens_to(project, expected)                                                      \
    do {                                                                                           \
        MpPicture flat = flatten(project);                                                         \
        assert_same_picture(&flat, expected);                                                      \
    } while (0)

TESTS(hiding_every_upper_layer_gives_the_background, 3 * MP_N_MODES)
{
    MpPicture background = random_picture(round % MP_N_MODES);

    g_random_set_seed(round);
    g_autoptr(MpEditor) editor = edit_random_layers(background.mode, 3);

    ck_assert(!mp_picture_equal(PICTURE, &background));
    for (int i = 1; i <= 3; i++)
        CHANGE(project->layers[i].visible = FALSE);
    assert_same_picture(PICTURE, &background);
}

/* The same stroke on a flat copy is the independent account of what it should do. Only the eraser
 * and the shading brush keep to their layer. */
TESTS(a_stroke_on_the_top_layer_does_what_it_does_on_a_flat_picture, 4 * MP_N_MODES)
{
    g_autoptr(MpEditor) editor = edit_random_layers(round % MP_N_MODES, 2);

    WITH(kit.all_layers = TRUE, kit.by_source = FALSE);
    for (int i = 0; i < 25; i++) {
        g_autoptr(MpEditor) flat = edit(*PICTURE);

        mp_editor_set_kit(flat, mp_editor_get_kit(editor));
        for (int twin = 0; twin < 2; twin++) {
            g_random_set_seed(1000 * round + i);
            MpPointer pointer = begin_random_stroke(twin ? flat : editor);

            mp_editor_release(twin ? flat : editor, &pointer);
        }
        require(mp_editor_get_kit(flat)->tool == MP_TOOL_ERASER ||
                    mp_editor_get_kit(flat)->tool == MP_TOOL_SHADE ||
                    mp_picture_equal(PICTURE, mp_editor_get_picture(flat)),
                "stroke %d", i);
    }
}

TESTS(what_shows_during_a_stroke_stays_whatever_the_mode, 4 * MP_N_MODES)
{
    g_autoptr(MpEditor) editor = edit_random_layers(round % MP_N_MODES, 3);

    for (int i = 0; i < 25; i++) {
        mp_editor_select_layer(editor, g_random_int_range(0, 4));
        MpPointer pointer = begin_random_stroke(editor);
        MpPicture during = *PICTURE;

        mp_editor_release(editor, &pointer);
        assert_flattens_to(PROJECT, &during);
        int other = mp_nth_mode(PICTURE->mode, i % 3);

        mp_editor_set_mode(editor, other < 0 ? PICTURE->mode : (MpMode)other);
        assert_same_picture(PICTURE, &during);
    }
}

TESTS(moving_a_layer_away_and_back_changes_nothing, 2 * MP_N_MODES)
{
    g_autoptr(MpEditor) editor = edit_random_layers(round % MP_N_MODES, 2);
    g_autoptr(MpProject) before = mp_project_ref(PROJECT);
    MpPicture picture = *PICTURE;

    WITH(kit.tool = MP_TOOL_MOVE);
    drag(editor, 10, 10, 431, 150);
    ck_assert(!mp_picture_equal(PICTURE, &picture));
    mp_editor_nudge(editor, 7, 3);
    drag(editor, 431, 150, 10, 10);
    mp_editor_nudge(editor, -7, -3);
    assert_same_project(PROJECT, before);
    assert_same_picture(PICTURE, &picture);
}

TESTS(a_moved_layer_keeps_its_colors_and_what_is_off_the_edge, 3)
{
    static const MpMode modes[] = {MP_MODE_COLOR, MP_MODE_MIXED, MP_MODE_HGR};
    g_autoptr(MpEditor) editor = edit((MpPicture){.mode = modes[round]});
    MpDisplay display = round == 1 ? MP_DISPLAY_MIXED : MP_DISPLAY_RGB;

    add_layer(editor);
    WITH(kit.inks[0] = mp_ink_for_mode(COLOR(9), modes[round]));
    drag(editor, 100, 10, 199, 10);
    int orange = count_shown(PICTURE, display, 9);

    WITH(kit.tool = MP_TOOL_MOVE);
    drag(editor, 300, 50, 147, 50);
    ck_assert_int_lt(count_shown(PICTURE, display, 9), orange - 40);
    WITH(kit.tool = MP_TOOL_PENCIL, kit.inks[0] = MP_INK_DOT_WHITE);
    click(editor, 300, 100);
    mp_editor_nudge(editor, 41, 0);
    ck_assert_int_ge(orange, 98);
    ck_assert_int_eq(count_shown(PICTURE, display, 9), orange);
}

TESTS(merging_down_and_flattening_change_no_byte, 4 * MP_N_MODES)
{
    g_autoptr(MpEditor) editor = edit_random_layers(round % MP_N_MODES, 5);

    CHANGE(project->layers[2].visible = round % 2, add_frame(project, 50));
    MpPicture before = *PICTURE, second;

    for (int i = 0; i < 2; i++) {
        CHANGE(mp_project_merge_down(project, NULL, NULL));
        assert_same_picture(PICTURE, &before);
    }
    ck_assert_int_eq(mp_project_can_merge_down(PROJECT), round % 2);
    mp_editor_select_layer(editor, 1);
    CHANGE(mp_project_merge_down(project, NULL, NULL));
    assert_same_picture(PICTURE, &before);
    CHANGE(mp_project_flatten_layers(project, NULL, NULL));
    assert_same_picture(PICTURE, &before);
    mp_project_flatten(PROJECT, 1, &second);
    assert_same_picture(&second, &before);
    ck_assert(PROJECT->n_layers == 1 &&
              mp_project_get_cel(PROJECT, 0, 0) == mp_project_get_cel(PROJECT, 0, 1));
}

static MpEditor *edit_orange_on_green(MpMode mode)
{
    MpEditor *editor = edit(solid_picture(mode, 12));

    add_layer(editor);
    WITH(kit.inks[0] = COLOR(9));
    drag(editor, 28, 10, 55, 10);
    return editor;
}

TEST(the_eraser_and_a_moved_selection_uncover_what_is_beneath)
{
    g_autoptr(MpEditor) editor = edit_orange_on_green(MP_MODE_MIXED);
    MpPicture green = solid_picture(MP_MODE_MIXED, 12);

    select_area(editor, (MpRect){0, 0, 100, 20});
    mp_editor_nudge(editor, 1, 30);
    mp_editor_select_none(editor);
    ck_assert(count_shown(PICTURE, MP_DISPLAY_MIXED, 9) == 28 &&
              shown(PICTURE, MP_DISPLAY_MIXED, 32, 40) == 9);
    ck_assert_int_eq(count_shown(PICTURE, MP_DISPLAY_MIXED, 12), 560 * 192 - 28);
    WITH(kit.tool = MP_TOOL_ERASER, kit.size = 4);
    drag(editor, 0, 40, 100, 40);
    assert_same_picture(PICTURE, &green);
    ck_assert_ptr_null(mp_project_get_cel(PROJECT, 1, 0));
}

TEST(a_locked_or_hidden_layer_takes_nothing_and_a_stencil_only_its_own_shape)
{
    g_autoptr(MpEditor) editor = edit_orange_on_green(MP_MODE_COLOR);
    MpCel *cel = mp_project_get_cel(PROJECT, 1, 0);

    WITH(kit.inks[0] = COLOR(3), kit.size = 9);
    for (int locked = 0; locked < 2; locked++) {
        CHANGE(project->layers[1].locked = project->layers[1].visible = locked);
        drag(editor, 0, 10, 200, 10);
        mp_editor_nudge(editor, 1, 1);
        mp_editor_transform(editor, MP_TRANSFORM_FLIP_DOWN);
        mp_editor_delete(editor);
        mp_editor_fill_selection(editor, MP_INK_BRUSH);
        mp_editor_select_none(editor);
        ck_assert_ptr_eq(mp_project_get_cel(PROJECT, 1, 0), cel);
    }
    CHANGE(project->layers[1].locked = FALSE, project->layers[1].stencil = TRUE);
    drag(editor, 0, 10, 200, 10);
    ck_assert_int_eq(count_shown(PICTURE, MP_DISPLAY_RGB, 3), 28);
}

TEST(fill_tells_empty_from_black_and_can_read_all_layers)
{
    g_autoptr(MpEditor) editor = edit((MpPicture){0});

    drag(editor, 0, 50, 559, 50);
    add_layer(editor);
    WITH(kit.inks[0] = COLOR(0));
    drag(editor, 0, 100, 559, 100);
    WITH(kit.tool = MP_TOOL_FILL, kit.inks[0] = COLOR(9));
    click(editor, 9, 9);
    ck_assert_int_eq(count_shown(PICTURE, MP_DISPLAY_RGB, 9), 560 * 100);
    mp_editor_undo(editor);
    WITH(kit.all_layers = TRUE);
    click(editor, 9, 9);
    ck_assert_int_eq(count_shown(PICTURE, MP_DISPLAY_RGB, 9), 560 * 50);
}

TEST(the_inspector_changes_the_final_bit_unless_a_layer_above_sets_it)
{
    g_autoptr(MpEditor) editor = edit_orange_on_green(MP_MODE_MIXED);
    MpPicture expected = *PICTURE;

    for (int bit = 0; bit < 8; bit += 7) {
        mp_editor_flip_bit(editor, 20, 10, bit);
        expected.bytes[10][20] ^= 1 << bit;
    }
    mp_editor_select_layer(editor, 0);
    mp_editor_flip_bit(editor, 5, 10, 2);
    assert_same_picture(PICTURE, &expected);
    ck_assert_int_eq(mp_project_get_cel(PROJECT, 0, 0)->picture->bytes[10][5],
                     solid_picture(MP_MODE_MIXED, 12).bytes[10][5]);
}

TEST(claims_that_change_what_is_beneath_are_marked)
{
    g_autoptr(MpEditor) editor = edit_orange_on_green(MP_MODE_MIXED);
    guint8 marks[MP_WIDTH];

    WITH(kit.inks[0] = MP_INK_DOT_WHITE);
    click(editor, 90, 10);
    mp_stack_mark_claims(mp_editor_get_stack(editor), 10, marks);
    for (int x = 0; x < MP_WIDTH; x++)
        require(marks[x] == (x >= 84 && x < 112 && x != 90), "dot %d", x);
}

TESTS(changing_the_kind_keeps_the_layers, 2)
{
    g_autoptr(MpEditor) editor =
        round ? edit_orange_on_green(MP_MODE_COLOR) : edit_random_layers(MP_MODE_HGR, 2);
    MpPicture expected = *PICTURE;
    MpConvertOptions options;

    mp_convert_options_init(&options, round ? MP_MODE_HGR : MP_MODE_COLOR);
    options.look.display = MP_DISPLAY_RGB;
    options.dither = MP_DITHER_NONE;
    g_autoptr(MpProject) changed = mp_project_change_kind(PROJECT, &options, NULL, NULL);
    MpPicture flat = flatten(changed);

    ck_assert(changed->n_layers == PROJECT->n_layers && mp_mode_has_pairs(changed->mode) == round);
    mp_picture_change_kind(&expected, &options);
    if (round == 0)
        assert_same_picture(&flat, &expected);
    else
        ck_assert_int_eq(shown(&flat, MP_DISPLAY_RGB, 44, 10), 9);
    changed->layers[1].visible = FALSE;
    flat = flatten(changed);
    ck_assert(round == 0 || shown(&flat, MP_DISPLAY_RGB, 44, 10) == 12);
}

/* The right edge is blended over half a pixel of an image 25 pixels wide. */
static void assert_covers(MpRect rect, MpRect wanted)
{
    ck_assert_int_ge(rect.width, wanted.width);
    ck_assert_int_le(rect.width, wanted.width + wanted.width / 50);
    rect.width = wanted.width;
    ck_assert(mp_rect_equal(rect, wanted));
}

/* White on its left half, and transparent on its right. */
TESTS(an_image_layer_is_placed_scaled_and_stays_transparent, MP_N_MODES)
{
    g_autoptr(MpEditor) editor = edit((MpPicture){.mode = round});
    g_autoptr(MpImage) image = mp_image_new(50, 50);
    MpDisplay display = round == MP_MODE_HGR ? MP_DISPLAY_RGB : mp_display_for_mode(round);
    MpConvertOptions options;

    for (int y = 0; y < 50; y++)
        memset(mp_image_at(image, 0, y), 0xFF, 4 * 25);
    mp_convert_options_init(&options, round);
    options.fitting.fit = MP_FIT_STRETCH;
    g_autoptr(GBytes) file = mp_image_to_file(image);
    g_autoptr(MpOriginal) original =
        mp_original_new("a", file, NULL, &options, (MpRect){112, 20, 112, 40});

    add_layer(editor);
    CHANGE(mp_project_solve_layer(project, 1, original, &(MpSolving){0}));
    assert_covers(mp_project_get_cel(PROJECT, 1, 0)->rect, (MpRect){112, 20, 56, 40});
    ck_assert_int_gt(count_shown(PICTURE, display, MP_WHITE), 50 * 40);
    WITH(kit.tool = MP_TOOL_MOVE);
    drag_from(editor, (MpPointer){{223, 59}, .slack = 4}, 335, 99);
    assert_covers(mp_project_get_cel(PROJECT, 1, 0)->rect, (MpRect){112, 20, 112, 80});

    MpPicture solved = *PICTURE;

    WITH(kit.tool = MP_TOOL_PENCIL, kit.inks[0] = MP_INK_DOT_BLACK);
    drag(editor, 140, 50, 170, 50);
    WITH(kit.tool = MP_TOOL_RESTORE, kit.size = 20);
    drag(editor, 140, 50, 170, 50);
    assert_same_picture(PICTURE, &solved);
}
