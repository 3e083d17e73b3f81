/* Every option of every command, as its help lists them, either changes what a call makes or is
 * spoken of. */
#include "portrait.h"

/* Each runs in a copy of the folder `start`. */
static const char *const calls[][2] = {
    {"convert", "p.dhgr o.dhgr"},
    {"convert", "p.dhgr o.png"},
    {"convert", "p.dhgr o.s"},
    {"convert", "low.hgr o.hgr"},
    {"convert", "film.mauve o.gif --display mixed"},
    {"convert", "film.mauve o.mauve"},
    {"reconvert", "photo.mauve"},
    {"layer add", "film.mauve p.dhgr --mode mixed"},
    {"disk new", "o.po"},
    {"disk get", "d.po P o.dhgr"},
    {"disk put", "d.po low.hgr"},
    {"slideshow", "o.po p.dhgr"},
    {"animate", "o.gif film.mauve --display mixed"},
    {"animate", "o.mauve p.dhgr p.dhgr"},
    {"animate", "o.png film.mauve --sheet --display mixed"},
    {"sprite", "film.mauve o.s --rect 0,0,56,8"},
    {"tiles", "p.dhgr o.bin --size 28,8"},
    {"font", "p.dhgr o.s --size 7,8"},
    {"palette", "o.gpl"},
};

/* Something to give an option whose help shows `form`. One of them is not the default. */
static char **list_values(const char *name, const char *form)
{
    static const char *const samples[][2] = {{"frame", "2"},         {"hide", "Top"},
                                             {"show", "Hidden"},     {"range", "End"},
                                             {"name", "Other"},      {"layer", "Other"},
                                             {"delay", "9"},         {"crop", "1,1,9,9"},
                                             {"rect", "28,1,28,4"},  {"frames", "2,1"},
                                             {"columns", "1"},       {"first", "33"},
                                             {"transparent", "9|6"}, {"format", "packbytes|raw"}};

    for (guint i = 0; i < G_N_ELEMENTS(samples); i++)
        if (g_str_equal(name, samples[i][0]))
            return g_strsplit(samples[i][1], "|", -1);
    if (strstr(form, ".."))
        return g_strsplit(text("%s|2", strstr(form, "..") + 2), "|", -1);
    return g_strsplit(g_str_equal(form, "W,H") ? "56,8" : *form ? form : " ", "|", -1);
}

/* The status, and a checksum of the files and of the modes that are remembered for them. */
static const char *try_call(const char *words)
{
    int status = run("sh", "-c",
                     text("rm -rf work home/.local; cp -r start work; cd work; \"$0\" %s || exit; "
                          "ls; cat * ../home/.local/state/mauvepaint/modes.ini 2>/dev/null | cksum",
                          words),
                     (CLI));

    return text("%d %s", status, printed);
}

static void make_inputs(void)
{
    MpPicture picture = random_picture(MP_MODE_MIXED), low = random_picture(MP_MODE_HGR);

    memset(picture.bytes[8], 0, sizeof picture.bytes - 8 * sizeof picture.bytes[0]);

    g_autoptr(MpEditor) editor = edit(picture);

    for (int layer = 1; layer <= 2; layer++) {
        add_layer(editor);
        operate(editor, "set-layer-name", layer == 1 ? "'Top'" : "'Hidden'");
        WITH(kit.inks[0] = COLOR(3 * layer + 3));
        drag(editor, 0, layer, 90, layer);
    }
    operate(editor, "toggle-layer", NULL);
    operate(editor, "select-layer", "1");
    operate(editor, "new-frame", NULL);
    drag(editor, 0, 5, 90, 5);
    operate(editor, "set-range", "('', 'End', 2, 2, false)");
    operate(editor, "select-frame", "1");
    g_mkdir("start", 0700);
    save_project(PROJECT, "start/film.mauve");
    write_screen("start/p.dhgr", &picture);
    write_screen("start/low.hgr", &low);
    write_photo("photo.png");
    cli("convert", "photo.png", "start/photo.mauve", "--quality", "draft", "--style", "photo");

    g_autoptr(MpEditor) photo = edit_project("start/photo.mauve");

    click(photo, 9, 9);
    save_project(mp_editor_get_project(photo), "start/photo.mauve");
    cli("disk", "new", "start/d.po");
    cli("disk", "put", "start/d.po", "start/p.dhgr");
}

static gboolean is_heeded_or_told(const char *call, const char *plain, const char *name,
                                  const char *form)
{
    g_auto(GStrv) values = list_values(name, form);

    for (char **value = values; *value; value++) {
        const char *result = try_call(text("%s --%s %s", call, name, *value));

        if (!g_str_equal(result, plain) || strstr(complained, text("--%s ", name)))
            return TRUE;
    }
    return FALSE;
}

TESTS(no_option_is_ignored_in_silence, G_N_ELEMENTS(calls))
{
    const char *call = text("%s %s", calls[round][0], calls[round][1]);
    g_autoptr(GRegex) pattern =
        g_regex_new("^  --([a-z0-9-]+)=?(\\S*)", G_REGEX_MULTILINE, 0, NULL);
    g_autoptr(GMatchInfo) match = NULL;
    g_autoptr(GString) ignored = g_string_new(NULL);

    make_inputs();

    const char *plain = try_call(call);

    require(*plain == '0' && !strstr(complained, "no effect"), "%s", complained);
    run("sh", "-c", text("\"$0\" %s --help", calls[round][0]), (CLI));
    ck_assert(g_regex_match(pattern, text("%s", printed), 0, &match));
    for (; g_match_info_matches(match); g_match_info_next(match, NULL)) {
        g_auto(GStrv) parts = g_match_info_fetch_all(match);

        if (!g_str_equal(parts[1], "replace") && !strstr(call, text("--%s", parts[1])) &&
            !is_heeded_or_told(call, plain, parts[1], parts[2]))
            g_string_append_printf(ignored, " --%s", parts[1]);
    }
    require(ignored->len == 0, "%s ignores%s", call, ignored->str);
}

TEST(an_option_that_counts_gets_no_warning)
{
    write_photo("a.png");
    cli("convert", "a.png", "a.dhgr", "--style", "photo", "--quality", "draft", "--brightness", "9",
        "--tv-hue", "9", "--strength", "50", "--fit", "fill");
    ck_assert_str_eq(complained, "");
    cli("convert", "a.png", "a.dhgr", "--style", "art", "--display", "rgb", "--tv-hue", "9",
        "--mixing", "byte");
    assert_contains(complained, "--tv-hue has no effect");
    assert_contains(complained, "--mixing has no effect");
}
