#include "project-kit.h"

TEST(a_project_made_of_an_image_keeps_it_and_gives_the_same_picture)
{
    write_photo("p.png");
    cli("convert", "p.png", "a.mauve", "--quality", "draft", "--crop", "0,10,20,20");
    cli("convert", "p.png", "a.dhgr", "--quality", "draft", "--crop", "0,10,20,20");
    cli("convert", "a.mauve", "b.dhgr");
    ck_assert(same_files("a.dhgr", "b.dhgr"));

    g_autoptr(MpProjectFile) file = load_project("a.mauve");
    const MpOriginal *original = file->project->layers[MP_BACKGROUND].original;

    ck_assert(g_bytes_equal(original->file, read_file("p.png")) &&
              original->options.fitting.crop.y == 0.25);
    cli("info", "a.mauve");
    assert_contains(printed, "display: composite\nlayers: 1\nframes: 1\n");
    cli("info", "a.dhgr");
    assert_contains(printed, "layers: 1\nframes: 1\n");
}

TEST(every_command_takes_a_project)
{
    g_autoptr(MpProject) project = make_rich_project(MP_MODE_MIXED);

    project->layers[3].visible = FALSE;
    save_project(project, "a.mauve");
    cli("convert", "a.mauve", "same.mauve");
    ck_assert(same_files("a.mauve", "same.mauve"));
    cli("disk", "new", "d.po");
    cli("disk", "put", "d.po", "a.mauve", "--frame", "3", "--hide", "Sun", "--hide", "Background",
        "--show", "Layer 3");
    cli("disk", "get", "d.po", "A", "got.mauve");
    project->layers[0].visible = project->layers[1].visible = FALSE;
    project->layers[3].visible = TRUE;

    g_autoptr(MpProjectFile) got = load_project("got.mauve");
    MpPicture wanted = flattened(project, 2), found = flattened(got->project, 0);

    assert_same_picture(&found, &wanted);
    cli("slideshow", "s.dsk", "a.mauve");
    cli("sprite", "a.mauve", "a.s", "--rect", "0,0,28,2", "--frame", "2");
    cli("convert", "--format", "png", "a.mauve", "thumbnail");
    cli("convert", "a.mauve", "h.mauve", "--mode", "hgr", "--quality", "draft");
    cli("info", "h.mauve");
    assert_contains(printed, "kind: hi-res\n");
    assert_contains(printed, "layers: 4\nframes: 4\n");
}

TESTS(layer_add_puts_an_image_or_a_picture_on_top, 4)
{
    static const char *const calls[][2] = {{"p.png --quality draft", "184,0 192x192"},
                                           {"p.png --quality draft --rect 8,4,40,10", "8,4 40x10"},
                                           {"white.dhgr", "0,0 560x192"},
                                           {"white.dhgr --rect -8,4,40,10", "-8,4 40x10"}};
    MpPicture white = solid_picture(MP_MODE_COLOR, MP_WHITE);

    write_photo("p.png");
    write_screen("white.dhgr", &white);
    write_screen("black.dhgr", &(MpPicture){0});
    cli("convert", "black.dhgr", "a.mauve", "--mode", "color");
    ck_assert_int_eq(
        run("sh", "-c", text("\"$0\" layer add a.mauve --name Top %s", calls[round][0]), (CLI)), 0);

    g_autoptr(MpProjectFile) file = load_project("a.mauve");
    const MpLayer *top = mp_project_get_active(file->project);

    ck_assert(file->project->layer == 1 && g_str_equal(top->name, "Top") &&
              !top->original == (round > 1));
    assert_rect(mp_project_get_cel(file->project, 1, 0)->rect, calls[round][1]);
    cli("convert", "a.mauve", "under.dhgr", "--hide", "Top");
    ck_assert(same_files("under.dhgr", "black.dhgr"));
}

TEST(parallel_layer_adds_lose_no_layer)
{
    write_screen("a.dhgr", &(MpPicture){0});
    cli("convert", "a.dhgr", "a.mauve");
    run("sh", "-c", "for i in 1 2 3 4 5 6; do \"$0\" layer add a.mauve a.dhgr & done; wait", (CLI));
    cli("info", "a.mauve");
    assert_contains(printed, "layers: 7\n");
}

TEST(a_refused_call_leaves_the_project_alone)
{
    static const char *const calls[][2] = {
        {"convert a.mauve out.dhgr --hide Moon", "no layer “Moon”; it has: Background, Sun"},
        {"convert a.mauve out.dhgr --frame 5", "the last is 4"},
        {"convert a.dhgr out.dhgr --show Sun", "not a project"},
        {"convert a.dhgr a.mauve --format raw", "this is a project"},
        {"sprite a.dhgr a.mauve --rect 0,0,7,1", "this is a project"},
        {"slideshow copy.dsk a.dhgr", "--replace"},
        {"disk put a.mauve a.dhgr", "not a disk image"},
        {"layer add a.mauve missing.png", "missing.png"},
        {"layer add a.mauve a.dhgr --rect 0,0,9000,1", "two screens"},
        {"layer add a.dhgr a.mauve", "not a project"},
        {"export a.mauve", "no exports"}};
    g_autoptr(MpProject) project = make_rich_project(MP_MODE_COLOR);

    save_project(project, "a.mauve");
    save_project(project, "copy.dsk");
    write_screen("a.dhgr", &(MpPicture){0});
    for (guint i = 0; i < G_N_ELEMENTS(calls); i++) {
        ck_assert_int_ne(run("sh", "-c", text("\"$0\" %s", calls[i][0]), (CLI)), 0);
        assert_contains(complained, calls[i][1]);
        ck_assert(same_files("a.mauve", "copy.dsk") && !exists("out.dhgr"));
    }
}
