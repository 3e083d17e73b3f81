#include "harness.h"

static void assert_one_line(void)
{
    ck_assert_ptr_eq(strchr(complained, '\n'), complained + strlen(complained) - 1);
}

TESTS(bad_input_gets_one_line_and_leaves_no_output, 7)
{
    static const char *const cases[][3] = {
        {": > in", "in", "empty"},
        {"head -c 9000 /dev/zero | tr '\\0' x > in", "in", "cut short"},
        {"truncate -s 5G in", "in", "too large"},
        {"mkdir in", "in", "folder"},
        {"mkfifo in", "in", "not a regular file"},
        {":", "in", "No such file"},
        {"head -c 8192 /dev/zero > in.aux", "in.aux", "half of a pair"}};

    ck_assert_int_eq(run("sh", "-c", cases[round][0]), 0);
    ck_assert_int_eq(run((CLI), "convert", cases[round][1], "out.dhgr"), 1);
    assert_contains(complained, text(": %s: ", cases[round][1]));
    assert_contains(complained, cases[round][2]);
    assert_one_line();
    ck_assert(!exists("out.dhgr"));
}

TEST(a_wrong_call_ends_with_status_2)
{
    static const char *const calls[] = {"",
                                        "paint",
                                        "disk",
                                        "info",
                                        "info a b",
                                        "convert a b.xyz",
                                        "convert a b.png --mode pink",
                                        "convert a b.png --what",
                                        "sprite a b --rect 1,2,3",
                                        "slideshow a.dsk a --delay -1",
                                        "disk new b --fs dos33 --size 800k"};

    write_screen("a", &(MpPicture){0});
    for (guint i = 0; i < G_N_ELEMENTS(calls); i++) {
        ck_assert_int_eq(run("sh", "-c", text("\"$0\" %s", calls[i]), (CLI)), 2);
        assert_one_line();
    }
}

TESTS(odd_names_give_the_same_result_as_a_clean_one, 16)
{
    static const char *const names[] = {"a b",   "été",       "#1 #06", "a&b<c>",
                                        "-dash", "\xE9t\xE9", "%s%n",   "new\nline"};
    const char *name = names[round / 2], *disk = text("%s.DSK", name),
               *packed = text("%s.PAK", name);
    MpPicture picture = random_picture(MP_MODE_COLOR);

    g_setenv("LC_ALL", round % 2 ? "C" : "C.UTF-8", TRUE);
    write_screen(name, &picture);
    cli("convert", "--", name, packed);
    cli("disk", "new", "--", disk);
    cli("disk", "put", "--name", "P", "--", disk, packed);
    cli("disk", "get", "--", disk, "p", text("%s.DHGR", name));
    ck_assert(same_files(name, text("%s.DHGR", name)));
}

TEST(french_changes_the_messages_and_nothing_else)
{
    MpPicture picture = random_picture(MP_MODE_COLOR);

    write_screen("été", &picture);
    cli("convert", "été", "english.hgr", "--mode", "hgr", "--quality", "draft");
    speak_french();
    cli("convert", "été", "french.hgr", "--mode", "hgr", "--quality", "draft");
    ck_assert(same_files("english.hgr", "french.hgr"));
    write_file("été", "", 0);
    ck_assert_int_eq(run((CLI), "info", "été"), 1);
    assert_contains(complained, "été\u00A0: le fichier est vide");
}

static const char *complete(const char *line)
{
    static const char script[] = ". /usr/share/bash-completion/bash_completion; . \"$0\"; "
                                 "COMP_LINE=\"$1 $2\"; COMP_POINT=${#COMP_LINE};"
                                 "COMP_WORDS=(\"$1\" $2); COMP_CWORD=$((${#COMP_WORDS[@]} - 1)); "
                                 "_mauvepaint_cli \"$1\"; echo \"${COMPREPLY[@]}\"";

    run("bash", "-c", script, (SOURCE_DIR "/data/mauvepaint-cli.bash"), (CLI), line);
    return printed;
}

TEST(bash_completes_commands_options_and_values)
{
    ck_assert_str_eq(complete("s"), "slideshow send sprite\n");
    ck_assert_str_eq(complete("disk put --rep"), "--replace\n");
    ck_assert_str_eq(complete("convert --display mi"), "mixed mixed-iic\n");
}

TEST(the_manual_and_the_man_page_name_every_option)
{
    static const char script[] =
        "for command in convert 'disk new' 'disk put' 'disk add' slideshow sprite tiles; "
        "do \"$0\" $command --help; done | grep -o -- '--[a-z-]*' |"
        "while read -r option; do tr -d '\\\\' < \"$1\" | grep -q -- "
        "\"$option\" && echo found || echo \"$option\"; done | sort -u";

    run("sh", "-c", script, (CLI), (SOURCE_DIR "/data/mauvepaint-cli.1"));
    ck_assert_str_eq(printed, "found\n");
    run("sh", "-c", script, (CLI), (SOURCE_DIR "/docs/command-line.md"));
    ck_assert_str_eq(printed, "found\n");
}

TEST(swap_banks_mends_a_main_first_file)
{
    write_screen("in", &(MpPicture){{{1, 2}}});
    cli("convert", "in", "out.dhgr", "--swap-banks", "--mark-color");
    ck_assert_mem_eq(read_screen("out.dhgr", MP_MODE_COLOR).bytes[0], "\x82\x81\x80", 3);
}

TEST(the_command_line_links_no_gtk)
{
    ck_assert_int_eq(run("ldd", (CLI)), 0);
    ck_assert(strstr(printed, "libglib") && !strstr(printed, "libgtk"));
}

TEST(no_command_writes_over_other_work_by_mistake)
{
    static const char *const calls[] = {"slideshow d.dsk a",
                                        "slideshow a a",
                                        "convert a d.dsk --format raw",
                                        "disk put d.dsk low --name A --replace",
                                        "convert a a#084000",
                                        "convert a a.pak --format raw"};

    write_screen("a", &(MpPicture){{{1, 2}}});
    write_screen("low", &(MpPicture){.mode = MP_MODE_HGR});
    cli("disk", "new", "d.dsk");
    cli("disk", "put", "d.dsk", "a", "--format", "pair");
    GBytes *disk = read_file("d.dsk"), *picture = read_file("a");

    for (guint i = 0; i < G_N_ELEMENTS(calls); i++)
        ck_assert_msg(run("sh", "-c", text("\"$0\" %s", calls[i]), (CLI)) == 1, "%s", calls[i]);
    ck_assert(g_bytes_equal(read_file("d.dsk"), disk) && g_bytes_equal(read_file("a"), picture));
    cli("slideshow", "d.dsk", "a", "--replace");
    cli("slideshow", "d.dsk", "low");
}

TEST(a_pair_converted_onto_itself_stays_that_pair)
{
    write_screen("A#062000", &(MpPicture){{{2}}, .mode = MP_MODE_HGR});
    write_screen("A.AUX#062000", &(MpPicture){{{1}}, .mode = MP_MODE_HGR});
    cli("convert", "A#062000", "A#062000", "--swap-banks");
    ck_assert_int_eq(read_screen("A.AUX#062000", MP_MODE_HGR).bytes[0][0], 2);
    write_screen("new", &(MpPicture){{{3, 4}}});
    cli("convert", "new", "A.AUX#062000");
    ck_assert_int_eq(read_screen("A#062000", MP_MODE_HGR).bytes[0][0], 4);
}

TEST(parallel_puts_lose_no_file)
{
    write_screen("a", &(MpPicture){0});
    cli("disk", "new", "d.po", "--size", "800k");
    run("sh", "-c", "for n in A B C D E F; do \"$0\" disk put d.po a --name $n & done; wait",
        (CLI));
    cli("info", "d.po");
    assert_contains(printed, "entries: 6\n");
}

TEST(a_raw_file_opens_in_the_mode_that_it_was_written_in)
{
    write_screen("a", &(MpPicture){0});
    for (MpMode mode = MP_MODE_MIXED, done = 0; done < 3; mode--, done++) {
        cli("convert", "a", "b.dhgr", "--mode", mp_modes[mode].name);
        cli("info", "b.dhgr");
        assert_contains(printed, text("mode: %s\n", mp_modes[mode].name));
    }
}

TEST(an_option_for_images_leaves_a_picture_as_it_is_and_warns)
{
    MpPicture picture = random_picture(MP_MODE_COLOR);

    write_screen("a.dhgr", &picture);
    cli("convert", "a.dhgr", "b.dhgr", "--brightness", "50");
    assert_contains(complained, "warning: --brightness has no effect");
    ck_assert(same_files("a.dhgr", "b.dhgr"));
    cli("convert", "a.dhgr", "b.hgr", "--mode", "hgr", "--dither", "none", "--quality", "draft");
    ck_assert_str_eq(complained, "");
}
