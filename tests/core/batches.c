/* Several layers and frames are changed at once. */
#include "project-kit.h"

#include "project/onion.h"

/* Four frames. Layer 1 has an orange bar, a pixel further right in each; layer 2 a green one that
 * all share; and layer 3 a white one in the first frame alone. Layers 1 and 2 of frames 1 to 3 are
 * selected. */
static MpEditor *edit_walk(MpMode mode)
{
    MpEditor *editor = edit(solid_picture(mode, MP_BLACK));

    for (int i = 0; i < 3; i++) {
        add_layer(editor);
        operate(editor, "new-empty-frame", NULL);
    }
    for (int frame = 0; frame < 4; frame++) {
        mp_editor_select_frame(editor, frame);
        mp_editor_select_layer(editor, 1);
        WITH(kit.inks[0] = mp_ink_for_mode(COLOR(mp_mode_is_mono(mode) ? 15 : 9), mode));
        drag(editor, 100 + 4 * frame, 50, 119 + 4 * frame, 50);
    }
    mp_editor_select_frame(editor, 0);
    for (int layer = 2; layer <= 3; layer++) {
        mp_editor_select_layer(editor, layer);
        WITH(kit.inks[0] =
                 mp_ink_for_mode(COLOR(mp_mode_is_mono(mode) ? 15 : 6 + 3 * layer), mode));
        drag(editor, 100, 40 + 10 * layer, 107, 40 + 10 * layer);
    }
    mp_editor_select_layer(editor, 2);
    operate(editor, "set-layer-constant", "true");
    operate(editor, "select-layers-to", "1");
    operate(editor, "select-frames-to", "3");
    return editor;
}

/* Where each frame's cel of a layer begins. */
static const char *spell_places(const MpProject *project, int layer)
{
    const char *places = "";

    for (int frame = 0; frame < mp_project_count_frames(project); frame++) {
        const MpCel *cel = mp_project_get_cel(project, layer, frame);

        places = mp_cel_is_empty(cel) ? text("%s -", places)
                                      : text("%s %d,%d", places, cel->rect.x, cel->rect.y);
    }
    return places + 1;
}

static void assert_one_step(MpEditor *editor, const MpProject *before)
{
    g_autoptr(MpProject) after = mp_project_copy(PROJECT);

    mp_editor_undo(editor);
    assert_same_content(PROJECT, before);
    mp_editor_redo(editor);
    assert_same_content(PROJECT, after);
}

TESTS(the_selected_cels_move_together_and_a_shared_one_once, 3)
{
    g_autoptr(MpEditor) editor =
        edit_walk((MpMode[]){MP_MODE_COLOR, MP_MODE_MIXED, MP_MODE_MONO}[round]);
    g_autoptr(MpProject) before = mp_project_copy(PROJECT);

    WITH(kit.tool = MP_TOOL_MOVE);
    drag(editor, 10, 10, 50, 13);
    ck_assert_str_eq(spell_places(PROJECT, 1), "140,53 144,53 148,53 112,50");
    ck_assert_str_eq(spell_places(PROJECT, 2), "140,63 140,63 140,63 140,63");
    ck_assert_str_eq(spell_places(PROJECT, 3), "100,70 - - -");
    assert_one_step(editor, before);
}

/* Together they span 100 to 128. */
TEST(the_selected_cels_are_flipped_about_one_middle)
{
    g_autoptr(MpEditor) editor = edit_walk(MP_MODE_COLOR);
    g_autoptr(MpProject) before = mp_project_copy(PROJECT);

    operate(editor, "transform", "'flip-horizontal'");
    ck_assert_str_eq(spell_places(PROJECT, 1), "108,50 104,50 100,50 112,50");
    ck_assert_str_eq(spell_places(PROJECT, 2), "120,60 120,60 120,60 120,60");
    ck_assert_int_eq(shown(PICTURE, MP_DISPLAY_RGB, 124, 60), 12);
    ck_assert(!mp_editor_get_selection(editor));
    assert_one_step(editor, before);
}

TESTS(flipping_twice_gives_every_frame_back, MP_N_MODES)
{
    g_autoptr(MpEditor) editor = edit_walk(round);
    g_autoptr(MpProject) before = mp_project_copy(PROJECT);

    operate(editor, "select-layers-to", "0");
    operate(editor, "transform", "'flip-vertical'");
    ck_assert_int_eq(mp_project_get_cel(PROJECT, 2, 0)->rect.y, 131);
    operate(editor, "transform", "'flip-vertical'");
    for (int frame = 0; frame < 4; frame++) {
        MpPicture old = flattened(before, frame), now = flattened(PROJECT, frame);

        assert_same_picture(&old, &now);
    }
}

TEST(a_color_is_replaced_and_a_selection_cleared_in_each_selected_cel)
{
    g_autoptr(MpEditor) editor = edit_walk(MP_MODE_COLOR);
    g_autoptr(MpProject) before = mp_project_copy(PROJECT);

    WITH(kit.tool = MP_TOOL_REPLACE, kit.inks[0] = COLOR(3));
    click(editor, 101, 50);
    for (int frame = 0; frame < 4; frame++) {
        MpPicture picture = flattened(PROJECT, frame);

        ck_assert_int_eq(count_shown(&picture, MP_DISPLAY_RGB, 3), frame < 3 ? 20 : 0);
    }
    ck_assert(!mp_editor_get_kit(editor)->all_layers);
    operate(editor, "select-all", NULL);

    g_autoptr(MpProject) recolored = mp_project_copy(PROJECT);

    operate(editor, "delete", NULL);
    ck_assert_str_eq(spell_places(PROJECT, 1), "- - - 112,50");
    ck_assert_str_eq(spell_places(PROJECT, 3), "100,70 - - -");
    assert_one_step(editor, recolored);
    mp_editor_undo(editor);
    mp_editor_undo(editor);
    assert_same_content(PROJECT, before);
}

TEST(a_locked_layer_among_them_stays)
{
    g_autoptr(MpEditor) editor = edit_walk(MP_MODE_COLOR);

    CHANGE(project->layers[1].locked = TRUE);
    mp_editor_nudge(editor, 1, 0);
    ck_assert_str_eq(spell_places(PROJECT, 1), "100,50 104,50 108,50 112,50");
    ck_assert_str_eq(spell_places(PROJECT, 2), "104,60 104,60 104,60 104,60");
    operate(editor, "delete-layer", NULL);
    ck_assert_int_eq(PROJECT->n_layers, 4);
}

static const char *spell_layers(const MpProject *project)
{
    const char *names = "";

    for (int layer = 1; layer < project->n_layers; layer++)
        names = text("%s,%s", names, project->layers[layer].name + strlen("Layer "));
    return names + 1;
}

TEST(selected_layers_and_frames_are_duplicated_reordered_and_deleted_together)
{
    g_autoptr(MpEditor) editor = edit_walk(MP_MODE_COLOR);

    operate(editor, "select-frames-to", "2");
    operate(editor, "new-frame", NULL);
    ck_assert_str_eq(spell_places(PROJECT, 1), "100,50 104,50 100,50 104,50 108,50 112,50");
    operate(editor, "reorder-frame", "99");
    ck_assert_str_eq(spell_places(PROJECT, 1), "100,50 104,50 108,50 112,50 100,50 104,50");
    operate(editor, "duplicate-layer", NULL);
    ck_assert_str_eq(spell_layers(PROJECT), "1,2,1 Copy,2 Copy,3");
    operate(editor, "raise-layer", NULL);
    ck_assert_str_eq(spell_layers(PROJECT), "1,2,3,1 Copy,2 Copy");
    operate(editor, "reorder-layer", "0");
    ck_assert_str_eq(spell_layers(PROJECT), "1 Copy,2 Copy,1,2,3");
    operate(editor, "delete-layer", NULL);
    ck_assert_str_eq(spell_layers(PROJECT), "1,2,3");
}

TEST(a_cel_is_moved_evenly_between_two_frames)
{
    g_autoptr(MpEditor) editor = edit_walk(MP_MODE_COLOR);

    mp_editor_select_layer(editor, 3);
    mp_editor_select_frame(editor, 3);
    drag(editor, 220, 100, 227, 100);
    operate(editor, "select-frames-to", "1");
    operate(editor, "move-evenly", NULL);
    ck_assert_str_eq(spell_places(PROJECT, 3), "100,70 140,80 180,90 220,100");
}

TEST(ctrl_click_picks_the_layer_under_the_pointer_and_a_merged_copy_has_all)
{
    g_autoptr(MpEditor) editor = edit_walk(MP_MODE_COLOR);

    WITH(kit.tool = MP_TOOL_MOVE);
    drag_from(editor, (MpPointer){{102, 70}, .control = TRUE}, 102, 70);
    ck_assert_int_eq(PROJECT->layer, 3);
    mp_editor_select_all(editor);

    g_autofree MpClip *clip = mp_editor_copy_merged(editor);

    ck_assert_int_eq(mp_ink_color(mp_clip_row(clip, 50)[102]), 9);
    ck_assert_int_eq(mp_ink_color(mp_clip_row(clip, 70)[102]), 15);
}

static MpRgb tint_dot(MpEditor *editor, MpOnionStyle style, int x)
{
    g_autoptr(MpFrameCache) cache = mp_frame_cache_new();
    g_autofree MpOnion *onion = g_new(MpOnion, 1);
    MpRgb rgb[MP_WIDTH] = {0};

    mp_onion_set(onion, cache, PROJECT, style, COLOR(0));
    mp_onion_tint_row(onion, PICTURE, 0, 50, rgb);
    return rgb[x] & 0xFFFFFF;
}

/* The first frame's bar spans 100 to 120, the second's 104 to 124, and the last's 112 to 132. */
TEST(the_onion_skin_lies_behind_the_pose_and_goes_round_the_loop)
{
    g_autoptr(MpEditor) editor = edit_walk(MP_MODE_COLOR);

    mp_editor_select_layer(editor, 1);
    drag(editor, 112, 50, 119, 50);
    ck_assert_int_eq(tint_dot(editor, (MpOnionStyle){1, 50}, 114), 0);
    ck_assert_int_gt(tint_dot(editor, (MpOnionStyle){1, 50}, 130),
                     tint_dot(editor, (MpOnionStyle){1, 20}, 130));
    ck_assert_int_eq(tint_dot(editor, (MpOnionStyle){1, 50, MP_ONION_AFTER}, 130), 0);
    ck_assert_int_ne(tint_dot(editor, (MpOnionStyle){1, 50, MP_ONION_AFTER}, 122), 0);
}
