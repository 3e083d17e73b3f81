#include "project-kit.h"

static void wait_for(int milliseconds)
{
    gint64 end = g_get_monotonic_time() + (gint64)milliseconds * 1000;

    while (g_get_monotonic_time() < end)
        if (!g_main_context_iteration(NULL, FALSE))
            g_usleep(2000);
}

/* What the recovery file holds while its document is still open, or NULL. */
static MpRecovered *peek(void)
{
    const char *folder = "home/.local/state/mauvepaint/recovery";
    g_autoptr(GDir) listing = g_dir_open(folder, 0, NULL);

    for (const char *name; listing && (name = g_dir_read_name(listing));)
        if (g_str_has_suffix(name, ".recovery"))
            return mp_recovered_parse(read_file(text("%s/%s", folder, name)), NULL);
    return NULL;
}

static void export_to(MpDocument *document, const char *disk, const char *name, MpFormat format)
{
    g_autoptr(MpPlace) place = mp_place_new(disk, name, format);
    g_autoptr(GError) error = NULL;

    require(carry_out(document, mp_save_picture_export(document, place), &error), "%s",
            error->message);
}

static MpDocument *open_rich_document(const char *path)
{
    g_autoptr(MpProject) project = make_rich_project(MP_MODE_MIXED);

    project->layer = 1;
    project->layers[1].stencil = FALSE;
    save_project(project, path);
    return open_document(path);
}

TEST(recovery_holds_the_whole_project_within_two_seconds_of_a_stroke)
{
    g_autoptr(MpDocument) document = open_rich_document("a.mauve"),
                          heir = mp_document_new(MP_MODE_HGR);
    MpEditor *editor = document->editor;
    g_autoptr(GString) complaints = g_string_new(NULL);

    export_to(document, NULL, "a.dhgr", MP_FORMAT_RAW);
    mp_editor_press(editor, &(MpPointer){{10, 10}});
    mp_editor_move(editor, &(MpPointer){{500, 150}}, NULL, 0);
    wait_for(2000);

    g_autoptr(MpProject) snapshot = mp_editor_take_snapshot(editor);
    g_autoptr(MpRecovered) seen = peek();

    ck_assert(seen && snapshot != PROJECT);
    assert_same_project(seen->project, snapshot);
    mp_document_preserve(document);

    g_autoptr(GPtrArray) found = mp_recovery_claim_all(complaints);

    ck_assert(found->len == 1 && complaints->len == 0);
    mp_document_recover(heir, found->pdata[0]);
    assert_same_project(mp_editor_get_project(heir->editor), snapshot);
    ck_assert_str_eq(heir->project_path, document->project_path);
    ck_assert(!mp_document_is_taken(heir) && mp_editor_get_look(heir->editor)->hue == 12 &&
              heir->exports->len == 1 && !heir->exports_are_confirmed);
}

TESTS(a_busy_recovery_writer_ends_with_the_latest_order, 2)
{
    g_autoptr(MpProject) project = make_rich_project(MP_MODE_COLOR);
    MpRecovery *recovery = mp_recovery_new();

    for (int i = 0; i < 50; i++)
        ck_assert(
            mp_recovery_write(recovery, &(MpProjectFile){project}, NULL, text("%d", i), NULL));
    if (round)
        mp_recovery_clear(recovery);
    mp_recovery_free(recovery);

    g_autoptr(MpRecovered) seen = peek();

    ck_assert_pstr_eq(seen ? seen->title : NULL, round ? NULL : "49");
}

TEST(layers_stay_in_recovery_until_they_are_in_a_project)
{
    write_screen("a.dhgr", &(MpPicture){0});

    g_autoptr(MpDocument) document = open_document("a.dhgr");

    ck_assert(!mp_document_exceeds_flat(document));
    add_layer(document->editor);
    ck_assert(carry_out(document, mp_save_flat(document, document->place), NULL));
    ck_assert(mp_document_exceeds_flat(document) && mp_document_has_unsaved_layers(document));
    wait_for(2000);

    g_autoptr(MpRecovered) seen = peek();

    ck_assert(seen && seen->project->n_layers == 2 && seen->place);
    ck_assert(carry_out(document, mp_save_project(document, "a.mauve"), NULL));
    ck_assert(!peek() && !document->place && !mp_document_has_unsaved_layers(document) &&
              !mp_document_is_blank(document) && !mp_document_is_taken(document));

    g_autofree char *name = mp_document_make_name(document, ".png");
    g_auto(MpOpened) opened = {0};

    ck_assert_str_eq(name, "a.png");
    ck_assert(mp_open("a.mauve", &opened, NULL) && mp_document_holds(document, &opened));
    cli("layer", "add", "a.mauve", "a.dhgr");
    ck_assert(mp_document_is_taken(document));
}

TEST(exports_move_with_their_project_and_replace_only_pictures)
{
    g_mkdir_with_parents("one/art", 0700);
    cli("disk", "new", "one/d.po");

    g_autoptr(MpDocument) document = open_rich_document("one/art/a.mauve");
    g_autoptr(GError) error = NULL;

    export_to(document, "one/d.po", "TITLE", MP_FORMAT_RAW);
    export_to(document, NULL, "one/art/a.dhgr", MP_FORMAT_RAW);
    ck_assert(mp_editor_is_modified(document->editor) && document->exports_are_confirmed);
    ck_assert(carry_out(document, mp_save_project(document, document->project_path), NULL));
    export_to(document, NULL, "one/art/a.dhgr", MP_FORMAT_RAW);
    ck_assert(!mp_editor_is_modified(document->editor) && document->exports->len == 2);
    g_rename("one", "two");

    g_autoptr(MpDocument) moved = open_document("two/art/a.mauve");
    g_autofree char *here = g_get_current_dir(), *lines = mp_document_question_exports(moved);

    ck_assert(!moved->exports_are_confirmed);
    ck_assert_str_eq(lines, text("%s/two/d.po: TITLE\n%s/two/art/a.dhgr", here, here));
    cli("disk", "remove", "two/d.po", "TITLE");
    write_photo("two/art/a.dhgr");
    ck_assert(!carry_out(moved, mp_save_repeat(moved), &error));
    assert_error(error, "a.dhgr: this is an image, and it would be lost");
    ck_assert_int_eq(run((CLI), "disk", "get", "two/d.po", "TITLE", "got.dhgr"), 1);
    g_unlink("two/art/a.dhgr");
    ck_assert_int_eq(run((CLI), "export", "two/art/a.mauve"), 1);
    assert_contains(complained, "--anywhere");
    ck_assert(!exists("two/art/a.dhgr"));
    cli("export", "two/art/a.mauve", "--anywhere");
    ck_assert_str_eq(printed, text("%s\n", lines));
    ck_assert(carry_out(moved, mp_save_repeat(moved), NULL));
    cli("disk", "get", "two/d.po", "TITLE", "got.dhgr");
    ck_assert(same_files("got.dhgr", "two/art/a.dhgr"));
    mp_document_forget_exports(moved);
    ck_assert(moved->exports->len == 0 && mp_editor_is_modified(moved->editor));
}

TEST(a_link_out_of_the_folder_counts_as_outside)
{
    g_mkdir_with_parents("art/out", 0700);
    g_mkdir("elsewhere", 0700);

    g_autoptr(MpDocument) document = open_rich_document("art/a.mauve");

    export_to(document, NULL, "art/out/a.png", MP_FORMAT_PNG);
    ck_assert(carry_out(document, mp_save_project(document, "art/a.mauve"), NULL));
    cli("export", "art/a.mauve");
    ck_assert_int_eq(run("sh", "-c", "mv art/out old && ln -s ../elsewhere art/out"), 0);
    ck_assert_int_eq(run((CLI), "export", "art/a.mauve"), 1);
    ck_assert(!exists("elsewhere/a.png"));
}
