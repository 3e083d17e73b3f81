/* Several layers and frames are changed at once. */
#include "project-kit.h"

#include "image-kit.h"
#include "operations/run.h"
#include "project/excerpt.h"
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
    ck_assert_int_eq(mp_project_get_cel(PROJECT, 2, 0)->rect.y,
                     mp_mode_has_blocks(round) ? 128 : 131);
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

TESTS(a_selection_is_dragged_in_each_selected_cel_and_can_be_put_back, 2)
{
    g_autoptr(MpEditor) editor = edit_walk(MP_MODE_COLOR);
    g_autoptr(MpProject) before = mp_project_copy(PROJECT);

    select_area(editor, (MpRect){80, 45, 80, 10});
    drag(editor, 110, 50, 150, 20);
    operate(editor, "rotate", "33.0");
    operate(editor, "rotate", "-33.0");
    ck_assert_str_eq(spell_places(PROJECT, 1), "140,20 144,20 148,20 112,50");
    ck_assert_str_eq(spell_places(PROJECT, 2), "100,60 100,60 100,60 100,60");
    (round ? mp_editor_cancel : mp_editor_commit)(editor);
    if (round)
        assert_same_content(PROJECT, before);
    else
        assert_one_step(editor, before);
}

TEST(cels_are_shifted_copied_and_cleared)
{
    g_autoptr(MpEditor) editor = edit_walk(MP_MODE_COLOR);

    operate(editor, "select-cel", "(1, 1)");
    operate(editor, "select-frames-to", "2");
    operate(editor, "shift-cels", "(-1, 0, false)");
    operate(editor, "shift-cels", "(0, 3, false)");
    ck_assert_str_eq(spell_places(PROJECT, 1), "100,50 104,50 108,50 112,50");
    operate(editor, "shift-cels", "(2, 2, true)");
    ck_assert_str_eq(spell_places(PROJECT, 3), "100,70 - 100,50 104,50");
    operate(editor, "shift-cels", "(0, -1, false)");
    ck_assert_str_eq(spell_places(PROJECT, 3), "100,70 100,50 104,50 -");
    operate(editor, "clear-cels", NULL);
    ck_assert_str_eq(spell_places(PROJECT, 3), "100,70 - - -");
    ck_assert_str_eq(spell_places(PROJECT, 1), "100,50 104,50 108,50 112,50");
}

static int count_in_frame(const MpProject *project, int frame, int color)
{
    MpPicture picture = flattened(project, frame);

    return count_shown(&picture, MP_DISPLAY_RGB, color);
}

/* Orange and green change places, which one color after the other could not do. */
TESTS(colors_are_remapped_in_the_selection_the_cels_or_everywhere, 3)
{
    static const int green[][4] = {{16, 12, 8, 0}, {20, 20, 20, 0}, {20, 20, 20, 20}};
    g_autoptr(MpEditor) editor = edit_walk(MP_MODE_COLOR);
    g_autoptr(MpProject) before = mp_project_copy(PROJECT);

    select_area(editor, (MpRect){0, 0, 116, 100});
    operate(editor, "remap-colors",
            text("('%s', [(25, 28), (28, 25)])",
                 (const char *[]){"selection", "cels", "project"}[round]));
    for (int frame = 0; frame < 4; frame++) {
        ck_assert_int_eq(count_in_frame(PROJECT, frame, 12), green[round][frame]);
        ck_assert_int_eq(count_in_frame(PROJECT, frame, 9), 28 - green[round][frame]);
    }
    ck_assert(mp_project_shares_cel(PROJECT, 2, 0));
    assert_one_step(editor, before);
}

TEST(a_remap_reaches_what_is_off_the_screen_or_hidden_and_leaves_text_editable)
{
    g_autoptr(MpEditor) editor = edit_walk(MP_MODE_COLOR);

    operate(editor, "select-cel", "(1, 1)");
    mp_editor_nudge(editor, -50, 0);
    operate(editor, "toggle-layer", NULL);
    operate(editor, "select-layer", "3");
    WITH(kit.tool = MP_TOOL_TEXT, kit.inks[0] = COLOR(9));
    click(editor, 300, 100);
    mp_editor_type(editor, "Hi");
    operate(editor, "remap-colors", "('project', [(25, 22)])");
    ck_assert_int_eq(mp_project_get_text(PROJECT, PROJECT->layer)->inks[0], COLOR(6));
    operate(editor, "select-layer", "1");
    operate(editor, "toggle-layer", NULL);
    mp_editor_nudge(editor, 50, 0);
    ck_assert_int_eq(shown(PICTURE, MP_DISPLAY_RGB, 110, 50), 6);
    ck_assert_int_eq(count_in_frame(PROJECT, 0, 9), 0);
}

static gboolean is_touched_by(MpBatch batch, const MpProject *project, int layer, int frame)
{
    const MpCel *cel = mp_project_get_cel(project, layer, frame);

    for (int other = batch.first_frame; other <= batch.last_frame; other++)
        if (mp_batch_contains(batch, layer, other) &&
            (other == frame || (cel && cel == mp_project_get_cel(project, layer, other))))
            return TRUE;
    return FALSE;
}

TESTS(no_operation_on_cels_changes_one_that_was_not_selected, 2 * MP_N_MODES)
{
    static const char *const steps[][2] = {{"transform", "'flip-horizontal'"},
                                           {"transform", "'turn-left'"},
                                           {"rotate", "28.0"},
                                           {"skew", "(20.0, -10.0)"},
                                           {"outline"},
                                           {"outline-inside"},
                                           {"delete"},
                                           {"fill-selection"},
                                           {"clear-cels"},
                                           {"move-evenly"},
                                           {"remap-colors", "('cels', [(2, 3), (3, 2)])"},
                                           {"remap-colors", "('cels', [(16, 25)])"},
                                           {"remap-colors", "('cels', [(8, 13)])"}};
    g_autoptr(MpEditor) editor = edit_random_layers(round % MP_N_MODES, 3);
    int changed = 0;

    for (int i = 0; i < 3; i++)
        operate(editor, i == 1 ? "new-linked-frame" : "new-frame", NULL);

    g_autoptr(MpProject) before = mp_project_ref(PROJECT);

    for (guint i = 0; i < G_N_ELEMENTS(steps); i++) {
        mp_editor_load_project(editor, before, FALSE);
        operate(editor, "select-cel",
                text("(%d, %d)", g_random_int_range(0, 4), g_random_int_range(1, 5)));
        operate(editor, "select-layers-to", text("%d", g_random_int_range(0, 4)));
        operate(editor, "select-frames-to", text("%d", g_random_int_range(1, 5)));
        if (round >= MP_N_MODES)
            mp_editor_select_rect(editor, (MpRect){56, 20, 400, 150});

        MpBatch batch = mp_editor_get_batch(editor);

        operate(editor, steps[i][0], steps[i][1]);
        mp_editor_commit(editor);
        for (int layer = 0; layer < 4; layer++)
            for (int frame = 0; frame < 4; frame++)
                require(is_touched_by(batch, before, layer, frame) ||
                            mp_cel_equal(mp_project_get_cel(PROJECT, layer, frame),
                                         mp_project_get_cel(before, layer, frame)),
                        "%s changed layer %d of frame %d", steps[i][0], layer, frame);
        if (!mp_editor_is_modified(editor))
            continue;
        changed++;
        save_project(PROJECT, text("%u.mauve", i));

        g_autoptr(MpProjectFile) file = load_project(text("%u.mauve", i));

        assert_same_content(PROJECT, file->project);
        assert_one_step(editor, before);
    }
    ck_assert_int_ge(changed, 5);
}

TEST(frames_are_pasted_by_the_names_of_their_layers)
{
    g_autoptr(MpEditor) editor = edit_walk(MP_MODE_COLOR);
    g_autoptr(MpProject) excerpt = mp_project_take_frames(PROJECT, &(MpRange){"", 1, 2}),
                         own = mp_project_copy(PROJECT),
                         other = mp_project_new(&(MpPicture){.mode = MP_MODE_HGR});

    ck_assert(mp_operate("add-frames", own, &(MpRequest){.excerpt = excerpt}, NULL));
    ck_assert_str_eq(spell_places(own, 1), "100,50 104,50 108,50 104,50 108,50 112,50");
    ck_assert(own->n_layers == 4 && own->layers[2].constant && !mp_project_shares_cel(own, 1, 1));
    mp_project_insert_layer(other, 1, "Layer 2");
    ck_assert(mp_operate("add-frames", other, &(MpRequest){.excerpt = excerpt}, NULL));
    ck_assert_str_eq(spell_layers(other), "2,1,3");
    ck_assert(mp_cel_is_empty(mp_project_get_cel(other, 1, 0)) &&
              mp_project_get_cel(other, 1, 1)->rect.y == 60);
    ck_assert(other->mode == MP_MODE_HGR && mp_project_count_frames(other) == 3);
}

TEST(layers_are_pasted_with_their_group_and_their_frames)
{
    g_autoptr(MpEditor) editor = edit_walk(MP_MODE_COLOR);

    operate(editor, "new-group", NULL);

    g_autoptr(MpProject) excerpt = mp_project_take_layers(PROJECT, (MpSpan){1, 3}),
                         other = mp_project_new(&(MpPicture){0});

    ck_assert(mp_operate("add-layers", other, &(MpRequest){.excerpt = excerpt}, NULL));
    ck_assert_str_eq(spell_places(other, 1), "100,50 104,50 108,50 112,50");
    ck_assert_str_eq(other->layers[2].group_name, "Group 1");
    ck_assert(mp_project_get_group(other, 2).first == 1 && !other->layers[3].group);
}

/* The GIF's square is two pixels further right in each of its three frames. */
TESTS(an_animated_image_is_a_layer_with_a_cel_for_each_frame, 2)
{
    pillow("f = [Image.new('RGBA', (20, 20)) for _ in range(3)]\n"
           "for n, i in enumerate(f): i.paste('white', (2 * n, 5, 2 * n + 4, 9))\n"
           "f[0].save('a.gif', save_all=True, append_images=f[1:], disposal=2, duration=70)");

    g_autoptr(MpProject) project = mp_project_new(&(MpPicture){0});

    mp_project_lengthen(project, round ? 5 : 1);
    save_project(project, "a.mauve");
    cli("layer", "add", "a.mauve", "a.gif");

    g_autoptr(MpProjectFile) file = load_project("a.mauve");

    ck_assert_str_eq(spell_places(file->project, 1),
                     round ? "0,5 8,5 16,5 0,5 8,5" : "0,5 8,5 16,5");
    ck_assert_int_eq(mp_project_get_duration(file->project, 2), round ? 100 : 70);
}

TEST(a_sheet_is_cut_row_by_row_and_what_is_left_over_is_told)
{
    pillow("i = Image.new('RGBA', (31, 16))\n"
           "for n in range(5): i.paste('white', (n % 3 * 10, n // 3 * 8, n % 3 * 10 + n + 1, n // "
           "3 * 8 + 4))\n"
           "i.save('a.png')");
    cli("animate", "a.mauve", "a.png", "--cut", "10,8");
    assert_contains(complained, "1 at the right");

    g_autoptr(MpProjectFile) file = load_project("a.mauve");

    ck_assert_int_eq(mp_project_count_frames(file->project), 5);
    for (int frame = 0; frame < 5; frame++)
        ck_assert_int_eq(count_in_frame(file->project, frame, MP_WHITE), 16 * (frame + 1));
    ck_assert_int_eq(run((CLI), "animate", "b.mauve", "a.png", "--cut", "32,8"), 1);
    assert_contains(complained, "a.png: a frame must lie within the image");
}
