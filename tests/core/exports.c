/* What a project remembers of its exports, and the version that it is then saved as. */
#include "project-kit.h"

#include "image-kit.h"
#include "storage/exports.h"

/* "a.mauve": two frames, orange and green, under a layer with a white line. */
static MpDocument *open_two_frames(void)
{
    g_autoptr(MpEditor) editor = edit(solid_picture(MP_MODE_COLOR, 9));
    MpPicture green = solid_picture(MP_MODE_COLOR, 12);

    operate(editor, "new-frame", NULL);
    apply(editor, &green);
    add_layer(editor);
    operate(editor, "set-layer-constant", "true");
    drag(editor, 0, 0, 27, 0);
    operate(editor, "select-frame", "1");
    save_project(PROJECT, "a.mauve");
    return open_document("a.mauve");
}

static void export_picture(MpDocument *document, const char *name)
{
    g_autoptr(MpPlace) place = mp_place_new(NULL, name, MP_FORMAT_RAW);

    ck_assert(carry_out(document, mp_save_picture_export(document, place), NULL));
}

static void save_as(MpDocument *document, const char *path)
{
    ck_assert(carry_out(document, mp_save_project(document, path), NULL));
}

static void assert_colors(const char *path, int line, int ground)
{
    MpPicture picture = read_screen(path, MP_MODE_COLOR);

    ck_assert_int_eq(shown(&picture, MP_DISPLAY_RGB, 9, 0), line);
    ck_assert_int_eq(shown(&picture, MP_DISPLAY_RGB, 9, 9), ground);
}

static int read_version(const char *path)
{
    ck_assert_int_eq(run("unzip", "-p", path, "project.ini"), 0);
    return (int)g_ascii_strtoll(strstr(printed, "version=") + strlen("version="), NULL, 10);
}

TEST(an_export_keeps_its_frame_and_its_layers_wherever_they_go)
{
    g_autoptr(MpDocument) document = open_two_frames();
    MpEditor *editor = document->editor;

    export_picture(document, "one.dhgr");
    operate(editor, "select-frame", "2");
    operate(editor, "toggle-layer", NULL);
    export_picture(document, "two.dhgr");
    operate(editor, "reorder-frame", "1");
    operate(editor, "new-empty-frame", NULL);
    operate(editor, "select-layer", "0");
    add_layer(editor);
    save_as(document, "a.mauve");
    for (int by_command = 0; by_command < 2; by_command++) {
        ck_assert(g_unlink("one.dhgr") == 0 && g_unlink("two.dhgr") == 0);
        if (by_command)
            cli("export", "a.mauve");
        else
            ck_assert(carry_out(document, mp_save_repeat(document), NULL));
        assert_colors("one.dhgr", MP_WHITE, 9);
        assert_colors("two.dhgr", 12, 12);
    }
    ck_assert_str_eq(complained, "");
}

TEST(an_export_whose_frame_is_gone_stops_them_all_until_it_is_back)
{
    g_autoptr(MpDocument) document = open_two_frames();
    g_autoptr(GError) error = NULL;

    export_picture(document, "one.dhgr");
    operate(document->editor, "select-frame", "2");
    export_picture(document, "two.dhgr");
    operate(document->editor, "delete-frame", NULL);
    g_unlink("one.dhgr");
    ck_assert(!carry_out(document, mp_save_repeat(document), &error) && !exists("one.dhgr"));
    assert_error(error, "two.dhgr: ");
    mp_editor_undo(document->editor);
    ck_assert(carry_out(document, mp_save_repeat(document), NULL));
    assert_colors("two.dhgr", MP_WHITE, 12);
}

/* The command that takes the same options is the account of what each should hold. */
TESTS(every_kind_of_export_is_repeated_with_its_options, 7)
{
    static const char *const calls[][2] = {
        {"sprite a.mauve theirs.c --rect 0,0,28,4 --name hero --shifts --mask --transparent 9",
         "c"},
        {"sprite a.mauve theirs.s --areas --name hero --syntax merlin --frame 1", "s"},
        {"tiles a.mauve theirs.s --size 56,16 --name hero --apart --frame 1", "s"},
        {"convert a.mauve theirs.s --name hero --frame 1", "s"},
        {"animate theirs.gif a.mauve --scale 2", "gif"},
        {"animate theirs.png a.mauve --sheet --native", "png"},
        {"convert a.mauve theirs.png --scale 3 --scan-lines --frame 1", "png"}};
    const MpLook look = {MP_DISPLAY_COMPOSITE, MP_PALETTE_MAME, MP_TV_MAME, 12, -34};
    MpExport exports[] = {
        {MP_EXPORT_SPRITE,
         .sprite =
             {{0, 0, 28, 4}, NULL, MP_SYNTAX_C, .shifts = TRUE, .mask = TRUE, .transparent = 9}},
        {MP_EXPORT_AREAS, .sprite.syntax = MP_SYNTAX_MERLIN},
        {MP_EXPORT_TILES, .sprite.apart = TRUE, .tile_size = {56, 16}},
        {MP_EXPORT_SOURCE},
        {MP_EXPORT_FILM, .film = {MP_FILM_GIF, .look = look, .style.scale = 2}},
        {MP_EXPORT_FILM, .film = {MP_FILM_SHEET, .look = look, .style.native = TRUE}},
        {.format = MP_FORMAT_PNG, .look = look, .png = {FALSE, 3, TRUE}}};
    g_autoptr(MpDocument) document = open_two_frames();
    MpEditor *editor = document->editor;
    MpExport *export = exports + round;
    g_autofree char *ours = g_canonicalize_filename(text("ours.%s", calls[round][1]), NULL);
    gboolean takes_all = export->kind == MP_EXPORT_FILM || export->kind == MP_EXPORT_SPRITE;

    operate(editor, "set-area", "('Head', 0, 0, 28, 2)");
    export->name = ours;
    export->label =
        export->kind == MP_EXPORT_PICTURE || export->kind == MP_EXPORT_FILM ? NULL : "hero";
    export->sprite.across = export->sprite.down = 1;
    export->take = mp_take_as_shown(PROJECT, takes_all ? MP_TAKE_ALL : MP_TAKE_FRAME);
    ck_assert(carry_out(document, mp_save_export(document, export), NULL));
    drag(editor, 0, 1, 27, 1);
    save_as(document, "a.mauve");
    cli("export", "a.mauve");
    ck_assert_str_eq(complained, "");
    require(run("sh", "-c", text("\"$0\" %s", calls[round][0]), (CLI)) == 0, "%s", complained);
    require(same_files(ours, text("theirs.%s", calls[round][1])), "%s", calls[round][0]);
}

TEST(after_save_as_the_first_projects_files_are_not_replaced_unasked)
{
    g_autoptr(MpDocument) document = open_two_frames();

    export_picture(document, "level1.dhgr");
    save_as(document, "a.mauve");
    ck_assert_ptr_null(mp_document_question_exports(document));
    operate(document->editor, "reorder-frame", "2");
    operate(document->editor, "swap-banks", NULL);
    save_as(document, "b.mauve");

    g_autofree char *question = mp_document_question_exports(document);

    assert_contains(question, "made for “a.mauve”");
    ck_assert_int_eq(run((CLI), "export", "b.mauve"), 1);
    assert_contains(complained, "--replace");
    assert_colors("level1.dhgr", MP_WHITE, 9);
    mp_document_confirm_exports(document);
    save_as(document, "b.mauve");
    cli("export", "b.mauve");
}

TEST(exports_of_version_1_that_would_get_one_frame_are_told_of)
{
    mp_document_free(open_two_frames());
    rezip("a.mauve", "b.mauve",
          "put(b'exports', b'2')\n"
          "m['project.ini'] += b'[Export 1]\\nfile=x.dhgr\\nformat=raw\\n[Export "
          "2]\\nfile=y.dhgr\\nformat=raw\\n'");
    cli("export", "b.mauve");
    assert_contains(complained, "2 of the exports name no frame");
    cli("export", "b.mauve", "--frame", "2");
    ck_assert_str_eq(complained, "");
    assert_colors("y.dhgr", MP_WHITE, 12);
}

TESTS(a_project_is_of_version_2_only_if_version_1_cannot_hold_it, 7)
{
    g_autoptr(MpDocument) document = open_two_frames();
    MpEditor *editor = document->editor;

    if (round == 0) {
        operate(editor, "delete-frame", NULL);
        export_picture(document, "one.dhgr");
    } else if (round == 1) {
        operate(editor, "set-range", "('', 'Walk', 1, 2, true)");
        operate(editor, "set-area", "('Head', 0, 0, 28, 2)");
    } else if (round == 2 || round == 3) {
        mp_editor_select_frames_to(editor, 3 - round);
        WITH(kit.tool = MP_TOOL_TEXT);
        click(editor, 100, 100);
        mp_editor_type(editor, "Hello");
    } else if (round == 4) {
        export_picture(document, "one.dhgr");
    } else if (round == 5) {
        CHANGE(project->plays = 3);
    } else {
        add_layer(editor);
        operate(editor, "link-cel", NULL);
    }
    save_as(document, "a.mauve");
    ck_assert_int_eq(read_version("a.mauve"), round < 3 ? 1 : 2);

    g_autoptr(MpProjectFile) file = load_project("a.mauve");

    assert_same_project(file->project, PROJECT);
}

TEST(a_png_that_was_saved_from_a_project_is_repeated_at_its_scale)
{
    g_autoptr(MpDocument) document = open_two_frames();
    g_autoptr(MpPlace) place = mp_place_new(NULL, "a.png", MP_FORMAT_PNG);

    place->encoding.png.scale = 2;
    ck_assert(carry_out(document, mp_save_picture_export(document, place), NULL));
    save_as(document, "a.mauve");
    ck_assert_int_eq(g_remove("a.png"), 0);
    cli("export", "a.mauve");
    pillow("assert Image.open('a.png').size == (1120, 768)");
}

TEST(a_new_disk_does_not_replace_a_text_unasked)
{
    write_file("notes.po", "msgid", 5);
    ck_assert_int_eq(run((CLI), "disk", "new", "notes.po"), 1);
    ck_assert_uint_eq(g_bytes_get_size(read_file("notes.po")), 5);
}
