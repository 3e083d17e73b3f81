/* Groups of layers. */
#include "project-kit.h"

/* From the bottom up, with each group in parentheses and "-" after a layer that is hidden. */
static const char *spell(const MpProject *project)
{
    const char *all = "";

    for (int i = 1; i < project->n_layers; i++) {
        const MpLayer *layer = project->layers + i;
        MpSpan group = mp_project_get_group(project, i);

        all = text("%s%s%c%s%s", all, layer->group && i == group.first ? "(" : "", *layer->name,
                   layer->visible ? "" : "-", layer->group && i == group.last ? ")" : "");
    }
    return all;
}

static MpEditor *edit_letters(void)
{
    MpEditor *editor = edit((MpPicture){0});

    for (int i = 0; i < 5; i++) {
        add_layer(editor);
        operate(editor, "set-layer-name", text("'%c'", 'A' + i));
        click(editor, 100, 10 * i);
    }
    operate(editor, "select-layer", "2");
    operate(editor, "select-layers-to", "3");
    operate(editor, "new-group", NULL);
    return editor;
}

TEST(layers_join_and_leave_groups_and_groups_pass_each_other)
{
    static const char *const steps[][3] = {{"raise-layer", NULL, "AD(BC)E"},
                                           {"select-layer", "5", "AD(BC)E"},
                                           {"lower-layer", NULL, "AD(BEC)"},
                                           {"ungroup", NULL, "AD(BC)E"},
                                           {"new-group", NULL, "AD(BC)(E)"},
                                           {"lower-layer", NULL, "AD(E)(BC)"},
                                           {"select-layer", "4", "AD(E)(BC)"},
                                           {"reorder-layer", "1", "BAD(E)(C)"},
                                           {"select-layers-to", "4", "BAD(E)(C)"},
                                           {"new-group", NULL, "(BADE)(C)"},
                                           {"duplicate-layer", NULL, "(BADE)(BADE)(C)"},
                                           {"delete-layer", NULL, "(BADE)(C)"},
                                           {"select-layer", "2", "(BADE)(C)"},
                                           {"duplicate-layer", NULL, "(BAADE)(C)"},
                                           {"new-layer", NULL, "(BAALDE)(C)"},
                                           {"select-group", "1", "(BAALDE)(C)"},
                                           {"ungroup", NULL, "BAALDE(C)"}};
    g_autoptr(MpEditor) editor = edit_letters();

    ck_assert_str_eq(spell(PROJECT), "A(BC)DE");
    for (guint i = 0; i < G_N_ELEMENTS(steps); i++) {
        operate(editor, steps[i][0], steps[i][1]);
        ck_assert_str_eq(spell(PROJECT), steps[i][2]);
    }
}

TEST(a_group_moves_hides_and_locks_together_also_after_reopening)
{
    g_autoptr(MpEditor) editor = edit_letters();

    operate(editor, "set-group-name", "'Hero'");
    mp_editor_nudge(editor, 1, 0);
    for (int i = 0; i < 5; i++)
        ck_assert_int_eq(mp_project_get_cel(PROJECT, i + 1, 0)->rect.x,
                         i == 1 || i == 2 ? 104 : 100);
    operate(editor, "set-layer-locked", "true");
    ck_assert(PROJECT->layers[2].locked && PROJECT->layers[3].locked && !PROJECT->layers[4].locked);
    operate(editor, "toggle-nth-layer", "2");
    operate(editor, "toggle-group", "2");
    ck_assert_str_eq(spell(PROJECT), "A(B-C-)DE");
    save_project(PROJECT, "a.mauve");

    g_autoptr(MpProjectFile) file = load_project("a.mauve");

    mp_editor_load_project(editor, file->project, FALSE);
    operate(editor, "toggle-group", "3");
    ck_assert_str_eq(spell(PROJECT), "A(B-C)DE");
    cli("convert", "a.mauve", "a.dhgr", "--show", "Hero");

    MpPicture picture = read_screen("a.dhgr", MP_MODE_COLOR);

    ck_assert_int_eq(count_shown(&picture, MP_DISPLAY_RGB, MP_WHITE), 5 * MP_PIXEL_DOTS);
}

TEST(a_damaged_group_is_told_and_its_layers_stay)
{
    g_autoptr(MpEditor) editor = edit_letters();

    save_project(PROJECT, "a.mauve");
    rezip("a.mauve", "b.mauve",
          "m['project.ini'] = m['project.ini'].replace(b'last=3', b'last=9')");

    g_autoptr(MpProjectFile) file = mp_project_load("b.mauve", NULL);

    assert_contains(file->damage, "A group is lost");
    ck_assert_str_eq(spell(file->project), "ABCDE");
}
