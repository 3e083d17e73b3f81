/* The one rule for what a write may replace, as every command follows it. */
#include "project-kit.h"

#include <signal.h>
#include <sys/wait.h>
#include <unistd.h>

#include "storage/kept.h"

#define KEPT "home/.local/state/mauvepaint/replaced"

typedef enum {
    DISK,
    PROJECT_FILE,
    PICTURE_FILE,
    IMAGE,
    TEXT,
    EMPTY,
    N_VICTIMS,
} Victim;

/* Each call writes the file `out`. `fates` has a letter for each victim: R if the call is refused,
 * K if the old file is kept, and a dot if it just goes. */
static const struct {
    const char *call, *out, *fates;
} writers[] = {
    {"convert p.dhgr o.dhgr", "o.dhgr", "RR.RK."},
    {"convert p.dhgr o.png", "o.png", "RR.KK."},
    {"convert p.dhgr o.mauve", "o.mauve", "RKRRK."},
    {"convert p.dhgr o.s", "o.s", "RRRRK."},
    {"convert film.mauve o.gif", "o.gif", "RRRKK."},
    {"disk new o.po", "o.po", "RRRRR."},
    {"disk get d.po P o.dhgr", "o.dhgr", "RR.RK."},
    {"slideshow o.po p.dhgr", "o.po", "RRRRK."},
    {"animate o.mauve film.mauve", "o.mauve", "RKRRK."},
    {"animate o.gif film.mauve", "o.gif", "RRRRR."},
    {"animate o.po film.mauve", "o.po", "RRRRK."},
    {"animate o.png film.mauve --sheet", "o.png", "RRRKK."},
    {"animate o.dhgr film.mauve --numbered", "o-002.dhgr", "RR.RK."},
    {"receiver o.po", "o.po", "RRRRK."},
    {"sprite p.dhgr o.s --rect 0,0,28,8", "o.s", "RRRRK."},
    {"tiles p.dhgr o.s --size 28,8", "o.s", "RRRRK."},
    {"font p.dhgr o.s --size 7,8", "o.s", "RRRRK."},
    {"palette o.gpl", "o.gpl", "RRRRK."},
    {"export film.mauve", "e.dhgr", "RR.RR."},
};

/* These change the file that they are given, or only read it. */
static const char *const others[] = {
    "info",     "reconvert",   "layer add", "area add",    "area remove", "disk list", "disk put",
    "disk add", "disk remove", "disk lock", "disk unlock", "disk rename", "send",      NULL};

static int call(const char *words)
{
    return run("sh", "-c", text("\"$0\" %s", words), (CLI));
}

static void write_bytes(const char *path, GBytes *bytes)
{
    write_file(path, g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes));
}

/* Of `count` frames, with an export. */
static void write_film(int count)
{
    MpPicture picture = solid_picture(MP_MODE_COLOR, 9);
    g_autoptr(MpProject) project = mp_project_new(&picture);

    mp_project_lengthen(project, count);
    g_unlink("film.mauve");
    save_project(project, "film.mauve");

    g_autoptr(MpDocument) document = open_document("film.mauve");
    g_autoptr(MpPlace) place = mp_place_new(NULL, "e.dhgr", MP_FORMAT_RAW);

    ck_assert(carry_out(document, mp_save_picture_export(document, place), NULL) &&
              carry_out(document, mp_save_project(document, "film.mauve"), NULL));
}

static void make_inputs(void)
{
    MpPicture picture = solid_picture(MP_MODE_COLOR, 12);

    write_screen("p.dhgr", &picture);
    cli("disk", "new", "d.po");
    cli("disk", "put", "d.po", "p.dhgr");
    write_film(2);
}

static GBytes *make_victim(Victim victim)
{
    MpPicture picture = random_picture(MP_MODE_COLOR);
    g_autoptr(MpProject) project = mp_project_new(&picture);

    g_unlink("victim");
    if (victim == DISK)
        return read_file("d.po");
    if (victim == PROJECT_FILE)
        save_project(project, "victim");
    else if (victim == PICTURE_FILE)
        write_screen("victim", &picture);
    else if (victim == IMAGE)
        write_photo("victim");
    else
        write_file("victim", "Dear diary\n", victim == TEXT ? 11 : 0);
    return read_file("victim");
}

static void assert_kept(GBytes *old)
{
    const char *at = strstr(complained, "is kept as ");

    require(at, "no copy is named: %s", complained);
    at += strlen("is kept as ");
    ck_assert(g_bytes_equal(read_file(text("%.*s", (int)strcspn(at, "\n"), at)), old));
}

TESTS(no_command_destroys_a_file_of_any_kind, G_N_ELEMENTS(writers))
{
    const char *words = writers[round].call, *out = writers[round].out;

    make_inputs();
    for (Victim victim = 0; victim < N_VICTIMS; victim++) {
        GBytes *old = make_victim(victim);
        char fate = writers[round].fates[victim];

        write_bytes(out, old);
        require(call(words) == (fate == 'R'), "%s, victim %d: %s", words, victim, complained);
        if (fate == 'R') {
            require(strstr(complained, out) && strstr(complained, "--replace"), "%s", complained);
            ck_assert(g_bytes_equal(read_file(out), old));
            require(call(text("%s --replace", words)) == 0, "%s", complained);
        }
        ck_assert(!g_bytes_equal(read_file(out), old));
        if (fate == '.')
            require(!strstr(complained, "kept"), "%s, victim %d: %s", words, victim, complained);
        else
            assert_kept(old);
    }
}

TEST(every_command_is_tried_against_the_victims_and_takes_replace)
{
    cli("--help");

    g_autoptr(GRegex) pattern =
        g_regex_new("^  ([a-z]+( [a-z]+)?) [A-Z]", G_REGEX_MULTILINE, 0, NULL);
    g_autoptr(GMatchInfo) match = NULL;
    int count = 0;

    for (g_regex_match(pattern, text("%s", printed), 0, &match); g_match_info_matches(match);
         g_match_info_next(match, NULL), count++) {
        g_autofree char *name = g_match_info_fetch(match, 1);
        gboolean is_tried = g_strv_contains(others, name);

        for (guint i = 0; i < G_N_ELEMENTS(writers); i++)
            is_tried |= g_str_has_prefix(writers[i].call, text("%s ", name));
        require(is_tried, "%s is in neither table", name);
        call(text("%s --help", name));
        require(!strstr(printed, "--replace") ==
                    (g_str_equal(name, "info") || g_str_equal(name, "disk list") ||
                     g_str_equal(name, "send")),
                "%s", name);
    }
    ck_assert_int_ge(count, 20);
}

TEST(a_change_in_place_takes_only_its_own_kind_and_keeps_no_copy)
{
    static const char *const calls[] = {"layer add o p.dhgr", "area add o A --rect 0,0,28,8",
                                        "disk put o p.dhgr --name Q",
                                        "disk add o p.dhgr --name R --address 2000"};

    make_inputs();
    for (guint i = 0; i < G_N_ELEMENTS(calls); i++) {
        for (Victim victim = 0; victim < N_VICTIMS; victim++) {
            GBytes *old = make_victim(victim);
            gboolean is_own = victim == (i < 2 ? PROJECT_FILE : DISK);

            write_bytes("o", old);
            require(call(text("%s --replace", calls[i])) == !is_own, "%s, victim %d", calls[i],
                    victim);
            ck_assert(g_bytes_equal(read_file("o"), old) != is_own && !exists(KEPT));
        }
    }
}

/* The second time, the input has changed, as when make runs a rule again. */
TESTS(a_call_runs_again_without_a_question, G_N_ELEMENTS(writers))
{
    MpPicture other = solid_picture(MP_MODE_COLOR, 3);

    make_inputs();
    require(call(writers[round].call) == 0, "%s", complained);
    write_screen("p.dhgr", &other);
    write_film(3);
    require(call(writers[round].call) == 0, "%s", complained);
    if (!g_str_has_suffix(writers[round].out, ".mauve"))
        require(!strstr(complained, "kept"), "%s", complained);
}

TEST(our_own_text_is_kept_once_it_has_been_edited)
{
    cli("palette", "o.gpl");
    ck_assert_int_eq(run("sh", "-c", "echo '# Mine' >>o.gpl"), 0);

    GBytes *edited = read_file("o.gpl");

    cli("palette", "o.gpl");
    assert_kept(edited);
    cli("palette", "/dev/null");
    ck_assert_str_eq(complained, "");
}

TEST(a_source_image_that_is_converted_onto_itself_is_kept)
{
    write_photo("cat.png");

    GBytes *photo = read_file("cat.png");

    cli("convert", "cat.png", "cat.png", "--quality", "draft");
    assert_kept(photo);
}

TEST(the_oldest_copies_go_at_the_limit)
{
    g_mkdir_with_parents(KEPT, 0700);
    ck_assert_int_eq(
        run("sh", "-c",
            text("cd " KEPT " && seq -f 20010101-%%06g %d | xargs touch", MP_MOST_KEPT_FILES)),
        0);
    write_file("o.gpl", "mine", 4);

    GBytes *mine = read_file("o.gpl");

    cli("palette", "o.gpl");
    assert_kept(mine);
    ck_assert(!exists(KEPT "/20010101-000001") && exists(KEPT "/20010101-000002"));
}

TEST(numbered_pictures_are_written_all_or_none_and_stale_ones_are_named)
{
    write_film(4);
    g_mkdir("o-003.dhgr", 0700);
    ck_assert_int_eq(call("animate o.dhgr film.mauve --numbered"), 1);
    ck_assert(!exists("o-001.dhgr") && !exists("o-004.dhgr"));
    g_rmdir("o-003.dhgr");
    cli("animate", "o.dhgr", "film.mauve", "--numbered");
    write_film(2);
    cli("animate", "o.dhgr", "film.mauve", "--numbered");
    assert_contains(complained, "o-003.dhgr");
    ck_assert(exists("o-004.dhgr"));
}

static int count_files(const char *path)
{
    g_autoptr(GDir) folder = g_dir_open(path, 0, NULL);
    int count = 0;

    while (g_dir_read_name(folder))
        count++;
    return count;
}

TEST(an_interrupted_export_leaves_all_its_files_or_none)
{
    const char *arguments[] = {(CLI), "animate", "out/o.dhgr", "film.mauve", "--numbered", NULL};
    GPid child;
    int status;

    write_film(300);
    g_mkdir("out", 0700);
    signal(SIGINT, SIG_DFL);
    ck_assert(g_spawn_async(NULL, (char **)arguments, NULL, G_SPAWN_DO_NOT_REAP_CHILD, NULL, NULL,
                            &child, NULL));
    while (count_files("out") == 0)
        g_usleep(100);
    kill(child, SIGINT);
    ck_assert_int_eq(waitpid(child, &status, 0), child);

    int whole = 0;

    for (int i = 1; i <= 300; i++)
        whole += exists(text("out/o-%03d.dhgr", i));
    ck_assert(whole == 0 || whole == 300);
    ck_assert_int_eq(count_files("out"), whole);
}
