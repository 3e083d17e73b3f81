/* The table of operations, and the undo steps that they make. */
#include "project-kit.h"

#include "operations/run.h"
#include "project/frame-cache.h"

/* Something for each type of parameter, that is sometimes out of bounds. */
static const char *make_parameter(const char *type)
{
    int number = g_random_int_range(-1, 6), other = g_random_int_range(0, 6);
    const char *name =
        (const char *[]){"'A'", "'B'", "'flip-horizontal'", "''"}[g_random_int_range(0, 4)];
    const char *const forms[][2] = {
        {"i", text("%d", number)},
        {"d", text("%d.5", 37 * number)},
        {"(ii)", text("(%d, %d)", number, other)},
        {"(dd)", text("(%d.0, %d.0)", 18 * number, -9 * other)},
        {"(iib)", text("(%d, %d, %s)", number % 2, other % 3 - 1, other % 2 ? "true" : "false")},
        {"a(ii)", "[(16, 25), (2, 3)]"},
        {"(sa(ii))", text("('%s', %s)", (const char *[]){"selection", "cels", "project"}[other % 3],
                          (const char *[]){"[(16, 25), (31, 16)]", "[(2, 3), (3, 2)]",
                                           "[(9, 13), (11, 8)]"}[(number + 1) % 3])},
        {"t", text("%u", g_random_int())},
        {"b", number % 2 ? "true" : "false"},
        {"s", name},
        {"(si)", text("('%s', %d)", mp_adjustments[g_random_int_range(0, MP_N_ADJUSTMENTS)].name,
                      20 * number)},
        {"(ss)", text("('A', %s)", name)},
        {"(iit)", text("(%d, %d, 85)", COLOR(other), COLOR(other + 3))},
        {"(siiii)", text("(%s, 28, %d, 28, 8)", name, number)},
        {"(ssiib)", text("('', %s, %d, %d, true)", name, number, number + other)}};

    for (guint i = 0; type && i < G_N_ELEMENTS(forms); i++)
        if (g_str_equal(type, forms[i][0]))
            return forms[i][1];
    require(!type, "no parameter of the type %s", type);
    return NULL;
}

static int count_operations(void)
{
    int count = 0;

    while (mp_operation_at(count))
        count++;
    return count;
}

static void do_anything(MpEditor *editor)
{
    const MpOperation *operation = mp_operation_at(g_random_int_range(0, count_operations()));
    MpPoint at = random_point();
    int choice = g_random_int_range(0, 12);

    if (choice == 0) {
        select_area(editor, (MpRect){at.x, at.y, 90, 40});
    } else if (choice == 1) {
        mp_editor_nudge(editor, 9, -5);
    } else if (choice == 2) {
        begin_random_stroke(editor);
    } else if (choice == 3) {
        WITH(kit.tool = MP_TOOL_TEXT, kit.text = (MpTextStyle){&mp_80_font, 8});
        click(editor, at.x % 40 + 100, 50);
        mp_editor_type(editor, "Hi");
    } else if (choice == 4) {
        mp_editor_flip_bit(editor, 9, CLAMP(at.y, 0, MP_HEIGHT - 1), g_random_int_range(0, 8));
    } else if (choice == 5) {
        operate(editor, g_random_boolean() ? "new-linked-frame" : "new-frame", NULL);
    } else if (!operation->brings_in && !operation->sets_look &&
               !g_str_equal(operation->name, "go-to-step") &&
               !(operation->needs & (MP_NEEDS_UNDO | MP_NEEDS_REDO))) {
        operate(editor, operation->name, make_parameter(operation->parameter));
    }
    mp_editor_commit(editor);
}

static void assert_same_sharing(const MpProject *a, const MpProject *b)
{
    for (int layer = 0; layer < a->n_layers; layer++)
        for (int frame = 0; frame < mp_project_count_frames(a); frame++)
            for (int other = 0; other < frame; other++) {
                const MpCel *one = mp_project_get_cel(a, layer, frame),
                            *two = mp_project_get_cel(b, layer, frame);

                require((one && one == mp_project_get_cel(a, layer, other)) ==
                            (two && two == mp_project_get_cel(b, layer, other)),
                        "layer %d, frames %d and %d", layer, other, frame);
            }
}

static void assert_same(const MpProject *a, const MpProject *b)
{
    assert_same_content(a, b);
    assert_same_sharing(a, b);
}

static void assert_shown_truly(MpEditor *editor, MpFrameCache *cache)
{
    int frame = g_random_int_range(0, mp_project_count_frames(PROJECT));
    MpPicture active = flattened(PROJECT, PROJECT->frame), other = flattened(PROJECT, frame);

    require(mp_picture_equal(&active, PICTURE), "the picture is stale");
    require(mp_picture_equal(&other, mp_frame_cache_get(cache, PROJECT, frame)),
            "the cache is stale");
}

TESTS(each_step_of_any_work_is_undone_redone_and_saved_exactly, 4 * MP_N_MODES)
{
    g_autoptr(MpEditor) editor = edit_random_layers(round % MP_N_MODES, 2);
    g_autoptr(GPtrArray) states = g_ptr_array_new_with_free_func((GDestroyNotify)mp_project_unref);
    g_autoptr(MpFrameCache) cache = mp_frame_cache_new();

    g_ptr_array_add(states, mp_project_ref(PROJECT));
    mp_editor_load_project(editor, states->pdata[0], FALSE);
    for (int i = 0; i < 100; i++) {
        mp_editor_mark_saved(editor);
        do_anything(editor);
        assert_shown_truly(editor, cache);
        if (mp_editor_is_modified(editor))
            g_ptr_array_add(states, mp_project_ref(PROJECT));
        else
            assert_same(PROJECT, states->pdata[states->len - 1]);
    }
    save_project(PROJECT, "a.mauve");

    g_autoptr(MpProjectFile) file = load_project("a.mauve");

    assert_same(PROJECT, file->project);
    for (int way = -1, at = states->len - 1; way <= 1; way += 2) {
        while (at + way >= 0 && at + way < (int)states->len) {
            /* Where the artist happens to be must not matter. */
            mp_editor_select_frame(editor, g_random_int_range(0, mp_project_count_frames(PROJECT)));
            mp_editor_select_layer(editor, g_random_int_range(0, PROJECT->n_layers));
            (way < 0 ? mp_editor_undo : mp_editor_redo)(editor);
            at += way;
            assert_same(PROJECT, states->pdata[at]);
            assert_shown_truly(editor, cache);
        }
        ck_assert_ptr_null(way < 0 ? mp_editor_get_undo(editor) : mp_editor_get_redo(editor));
    }
}

TEST(each_operation_has_its_own_name_and_one_way_to_run)
{
    for (int i = 0; i < count_operations(); i++) {
        const MpOperation *operation = mp_operation_at(i);

        require(mp_operation_find(operation->name) == operation && *operation->label &&
                    !operation->change != !operation->edit,
                "%s", operation->name);
    }
    ck_assert_ptr_null(mp_operation_find("paint-it-for-me"));
}

TEST(a_step_is_named_after_its_outermost_transaction)
{
    g_autoptr(MpEditor) editor = edit(solid_picture(MP_MODE_COLOR, 6));

    add_layer(editor);
    click(editor, 8, 8);
    ck_assert_str_eq(mp_editor_get_undo(editor), "Pencil");
    operate(editor, "merge-down", NULL);
    ck_assert_str_eq(mp_editor_get_undo(editor), "Merge Down");

    g_autoptr(MpProject) before = mp_project_ref(PROJECT);

    mp_editor_open_transaction(editor, "Outer");
    add_layer(editor);
    mp_editor_open_transaction(editor, "Inner");
    click(editor, 80, 8);
    mp_editor_close_transaction(editor);
    operate(editor, "new-frame", NULL);
    mp_editor_close_transaction(editor);
    mp_editor_undo(editor);
    assert_same_project(PROJECT, before);
    ck_assert_str_eq(mp_editor_get_redo(editor), "Outer");
    ck_assert_str_eq(mp_editor_get_undo(editor), "Merge Down");
}

TEST(the_editor_says_what_is_in_progress)
{
    g_autoptr(MpEditor) editor = edit(solid_picture(MP_MODE_COLOR, 6));

    mp_editor_press(editor, &(MpPointer){{8, 8}});
    ck_assert_int_eq(mp_editor_get_activity(editor), MP_STROKING);
    select_area(editor, (MpRect){0, 0, 40, 40});
    ck_assert_int_eq(mp_editor_get_activity(editor), MP_IDLE);
    mp_editor_nudge(editor, 1, 1);
    ck_assert_int_eq(mp_editor_get_activity(editor), MP_FLOATING);
    WITH(kit.tool = MP_TOOL_TEXT);
    click(editor, 100, 100);
    ck_assert_int_eq(mp_editor_get_activity(editor), MP_TYPING);
    operate(editor, "cancel", NULL);
    ck_assert_int_eq(mp_editor_get_activity(editor), MP_IDLE);
}

TEST(an_operation_that_is_not_possible_does_nothing)
{
    static const char *const flat[] = {"delete-layer", "merge-down", "flatten",
                                       "delete-frame", "unlink-cel", "raise-layer",
                                       "delete",       "undo",       "cut-to-layer"};
    g_autoptr(MpEditor) editor = edit(solid_picture(MP_MODE_COLOR, 6));

    for (guint i = 0; i < G_N_ELEMENTS(flat); i++) {
        require(!mp_operation_is_possible(mp_operation_find(flat[i]), editor), "%s", flat[i]);
        operate(editor, flat[i], NULL);
    }
    ck_assert(!mp_editor_is_modified(editor));
    add_layer(editor);
    ck_assert(mp_operation_is_possible(mp_operation_find("delete-layer"), editor));
    operate(editor, "set-layer-locked", "true");
    operate(editor, "delete-layer", NULL);
    ck_assert_int_eq(PROJECT->n_layers, 2);
}

/* The names from the bottom up, with "-" after one that is hidden, and the active one in brackets.
 */
static const char *spell_layers(const MpProject *project)
{
    const char *all = "";

    for (int i = 1; i < project->n_layers; i++)
        all = text(i == project->layer ? "%s[%s%s]" : "%s%s%s", all, project->layers[i].name,
                   project->layers[i].visible ? "" : "-");
    return all;
}

TEST(layers_are_ordered_hidden_and_removed)
{
    static const char *const steps[][3] = {
        {"lower-layer", NULL, "A[C]B"},      {"reorder-layer", "0", "[C]AB"},
        {"lower-layer", NULL, "[C]AB"},      {"raise-layer", NULL, "A[C]B"},
        {"toggle-nth-layer", "3", "A[C]B-"}, {"show-layer-alone", NULL, "A-[C]B-"},
        {"show-layer-alone", NULL, "A[C]B"}, {"step-layer", "1", "AC[B]"},
        {"set-layer-name", "''", "AC[B]"},   {"select-layer", "2", "A[C]B"},
        {"delete-layer", NULL, "[A]B"}};
    g_autoptr(MpEditor) editor = edit((MpPicture){0});

    for (int i = 0; i < 3; i++) {
        add_layer(editor);
        operate(editor, "set-layer-name", text("'%c'", 'A' + i));
    }
    for (guint i = 0; i < G_N_ELEMENTS(steps); i++) {
        operate(editor, steps[i][0], steps[i][1]);
        ck_assert_str_eq(spell_layers(PROJECT), steps[i][2]);
    }
}

/* Each frame's duration, with the active one in brackets, and then each range. */
static const char *spell_frames(const MpProject *project)
{
    const char *all = "";

    for (int i = 0; i < mp_project_count_frames(project); i++)
        all =
            text(i == project->frame ? "%s[%d]" : "%s%d", all, mp_project_get_duration(project, i));
    for (guint i = 0; i < project->ranges->len; i++) {
        const MpRange *range = mp_project_get_range(project, i);

        all = text("%s %s%d-%d", all, range->name, range->first + 1, range->last + 1);
    }
    return all;
}

TEST(durations_and_ranges_stay_with_their_frames)
{
    static const char *const steps[][3] = {
        {"set-range", "('', 'A', 1, 2, false)", "1234[5] A1-2"},
        {"set-range", "('', 'B', 3, 4, false)", "1234[5] A1-2 B3-4"},
        {"set-range", "('A', 'B', 1, 1, false)", "1234[5] A1-2 B3-4"},
        {"reorder-frame", "1", "[5]1234 A2-3 B4-5"},
        {"new-frame", NULL, "5[5]1234 A3-4 B5-6"},
        {"step-frame", "1", "55[1]234 A3-4 B5-6"},
        {"shift-frame", "1", "552[1]34 A3-4 B5-6"},
        {"reorder-frame", "99", "55234[1] A3-3 B4-5"},
        {"step-frame", "1", "[5]52341 A3-3 B4-5"},
        {"select-frames-to", "3", "[5]52341 A3-3 B4-5"},
        {"frame-duration", "7", "[7]77341 A3-3 B4-5"},
        {"delete-frame", NULL, "[3]41 B1-2"},
        {"reverse-frames", NULL, "[1]43 B2-3"},
        {"set-range", "('B', 'C', 2, 9, false)", "[1]43 C2-3"},
        {"remove-range", "'C'", "[1]43"},
        {"frame-rate", "30", "[33]3334"},
        {"all-durations", "0", "[1]11"}};
    g_autoptr(MpEditor) editor = edit((MpPicture){0});

    for (int i = 1; i <= 5; i++) {
        if (i > 1)
            operate(editor, "new-frame", NULL);
        operate(editor, "frame-duration", text("%d", i));
    }
    for (guint i = 0; i < G_N_ELEMENTS(steps); i++) {
        operate(editor, steps[i][0], steps[i][1]);
        ck_assert_str_eq(spell_frames(PROJECT), steps[i][2]);
    }
}

TEST(areas_are_named_renamed_and_removed)
{
    g_autoptr(MpEditor) editor = edit((MpPicture){0});

    select_area(editor, (MpRect){28, 4, 56, 8});
    operate(editor, "name-selection", "'Head'");
    operate(editor, "set-area", "('Foot', 0, 100, 28, 2)");
    operate(editor, "rename-area", "('Foot', 'Head')");
    operate(editor, "rename-area", "('Head', 'Hat')");
    operate(editor, "remove-area", "'Foot'");
    ck_assert_int_eq(PROJECT->areas->len, 1);
    ck_assert_str_eq(mp_project_get_area(PROJECT, 0)->name, "Hat");
    assert_rect(mp_project_get_area(PROJECT, 0)->rect, "28,4 56x8");
}

TESTS(canceled_work_changes_nothing, 2)
{
    g_autoptr(MpEditor) editor = edit_random_layers(MP_MODE_COLOR, 2);
    g_autoptr(MpProject) before = mp_project_ref(PROJECT);
    g_autoptr(MpWork) work =
        mp_work_new(mp_operation_find(round ? "flatten" : "merge-down"), editor, &(MpRequest){0});
    g_autoptr(GError) error = NULL;

    ck_assert(!mp_work_run(work, &(MpProgress){.canceled = TRUE}, &error));
    mp_work_finish(work, editor, error);
    ck_assert_ptr_eq(PROJECT, before);
}

TEST(a_new_empty_chat_mauve_frame_is_in_color)
{
    g_autoptr(MpEditor) editor = edit(random_picture(MP_MODE_MIXED));
    MpPicture black = solid_picture(MP_MODE_MIXED, MP_BLACK);

    operate(editor, "new-empty-frame", NULL);
    assert_same_picture(PICTURE, &black);
}
