/* The host layer, as far as Linux can show it. tests/ports/ has the other systems. */
#include "harness.h"

#include "host/host.h"
#include "host/path.h"
#include "host/programs.h"

TESTS(a_stored_path_is_relative_unless_only_the_root_is_shared, 5)
{
    static const char *const cases[][3] = {
        {"/home/a/out/t.dhgr", "/home/a/t.mauve", "out/t.dhgr"},
        {"/home/ab/t.dhgr", "/home/a/art/t.mauve", "../../ab/t.dhgr"},
        {"/home/a/t", "/home/a/t/t.mauve", "../t"},
        {"/media/card/t.po", "/home/a/t.mauve", "/media/card/t.po"},
        {"/home/a/t.po", NULL, "/home/a/t.po"},
    };
    g_autofree char *stored = mp_path_to_stored(cases[round][0], cases[round][1]),
                    *found = mp_path_from_stored(cases[round][2], cases[round][1]);

    ck_assert_str_eq(stored, cases[round][2]);
    ck_assert_str_eq(found, cases[round][0]);
}

TEST(a_folder_holds_no_path_that_only_starts_as_it_does)
{
    g_mkdir("art", 0755);
    g_mkdir("artwork", 0755);
    ck_assert(mp_path_lies_in("art/new/a.dhgr", "art"));
    ck_assert(!mp_path_lies_in("artwork/a.dhgr", "art"));
    ck_assert(!mp_path_lies_in("art/../artwork", "art"));
}

TEST(a_file_has_one_lock_at_a_time)
{
    ck_assert(mp_host_create("a"));

    MpLock *first = mp_system_lock("a");

    ck_assert_ptr_nonnull(first);
    ck_assert_ptr_null(mp_system_lock("./a"));
    mp_system_unlock(first);

    g_autoptr(MpLock) second = mp_system_lock("a");

    ck_assert_ptr_nonnull(second);
}

TEST(a_program_that_the_bundle_starts_gets_the_environment_of_the_user)
{
    g_autofree char *told = NULL;

    /* The launcher runs whatever has its name in bin/: here, something that shows what it got. */
    run("sh", "-c", "mkdir bin && cp \"$0\" env && cp /usr/bin/env bin",
        (SOURCE_DIR "/ports/bundle/launcher"));
    g_setenv("XLOCALEDIR", "mine, with $a space", TRUE);
    g_unsetenv("FONTCONFIG_FILE");
    ck_assert_int_eq(run("./env"), 0);
    assert_contains(printed, "share/fonts/fonts.conf");

    g_auto(GStrv) lines = g_strsplit(printed, "\n", -1);

    for (char **line = lines; *line; line++) {
        g_auto(GStrv) parts = g_strsplit(*line, "=", 2);

        if (parts[0] && parts[1])
            g_setenv(parts[0], parts[1], TRUE);
    }

    g_autoptr(GSubprocess) child = mp_host_start((const char *[]){"env", NULL}, NULL, NULL,
                                                 G_SUBPROCESS_FLAGS_STDOUT_PIPE, NULL);

    ck_assert(g_subprocess_communicate_utf8(child, NULL, NULL, &told, NULL, NULL));
    assert_contains(told, "XLOCALEDIR=mine, with $a space\n");
    ck_assert(!strstr(told, "FONTCONFIG_FILE") && !strstr(told, "MAUVE_BUNDLE") &&
              !strstr(told, "MAUVE_USER"));
}

TESTS(without_a_package_manager_bootstrap_says_once_what_is_missing, 2)
{
    static const char script[] = "mkdir bin && cp \"$0\" . && for p in cat dirname id sed; do "
                                 "ln -s $(command -v $p) bin; done";

    run("sh", "-c", script, (SOURCE_DIR "/bootstrap"));
    ck_assert_int_eq(run("env", "PATH=bin", "./bootstrap", round ? "test" : "run"), 1);
    assert_contains(complained, "gtk4(headers)");
    ck_assert_ptr_eq(strchr(complained, '\n'), strrchr(complained, '\n'));
    ck_assert_str_eq(printed, "");
}

TESTS(bootstrap_asks_the_package_manager_that_it_finds_for_what_is_missing, 3)
{
    static const char *const cases[][3] = {
        {"dnf", "rpm", "install -y automake "},
        {"pacman", "none", "-S --needed --noconfirm automake "},
        {"brew", "none", "install automake "},
    };
    /* It has only autoconf. */
    static const char manager[] =
        "#!/bin/sh\ncase $* in *' autoconf') ;; -[qT]* | list*) exit 1 ;; "
        "--prefix) ;; *) echo \"$*\" >>asked ;; esac\n";
    static const char script[] =
        "mkdir bin && cp \"$0\" . && chmod +x manager && cp manager bin/$1 && cp manager bin/$2 && "
        "for p in dirname id sed; do ln -s $(command -v $p) bin; done; ln -s /usr/bin/env bin/sudo";

    write_file("manager", manager, sizeof manager - 1);
    run("sh", "-c", script, (SOURCE_DIR "/bootstrap"), cases[round][0], cases[round][1]);
    run("env", "PATH=bin", "./bootstrap", "run");
    run("cat", "asked");
    ck_assert_msg(g_str_has_prefix(printed, cases[round][2]), "%s", printed);
    assert_contains(printed, " gtk4");
}
