/* The editor shows these pages itself, so what they point to must be there. */
#include "harness.h"

#define DOCS SOURCE_DIR "/docs/"

static gboolean has_heading(const char *page, const char *anchor)
{
    g_auto(GStrv) lines = g_strsplit(g_bytes_get_data(read_file(page), NULL), "\n", -1);
    g_autoptr(GRegex) signs = g_regex_new("^#+ |[^-\\w ]", 0, 0, NULL);

    for (char **line = lines; *line; line++) {
        g_autofree char *lower = g_ascii_strdown(*line, -1),
                        *words = g_regex_replace_literal(signs, lower, -1, 0, "", 0, NULL);

        if (**line == '#' && g_str_equal(g_strdelimit(words, " ", '-'), anchor))
            return TRUE;
    }
    return FALSE;
}

TEST(every_link_and_picture_of_the_manual_is_there_and_is_built_in)
{
    const char *listed = g_bytes_get_data(read_file(SOURCE_DIR "/Makefile.am"), NULL);
    g_autoptr(GRegex) link = g_regex_new("\\]\\(([^)#]*)#?([^)]*)\\)", 0, 0, NULL);
    g_autoptr(GDir) folder = g_dir_open(DOCS, 0, NULL);
    int count = 0;

    for (const char *page; (page = g_dir_read_name(folder));) {
        g_autoptr(GMatchInfo) found = NULL;

        if (!g_str_has_suffix(page, ".md"))
            continue;
        g_regex_match(link, g_bytes_get_data(read_file(text(DOCS "%s", page)), NULL), 0, &found);
        for (; g_match_info_matches(found); g_match_info_next(found, NULL), count++) {
            g_autofree char *name = g_match_info_fetch(found, 1),
                            *anchor = g_match_info_fetch(found, 2);
            const char *target = *name ? name : page;

            require(strstr(listed, text("\tdocs/%s", target)) &&
                        (!*anchor || has_heading(text(DOCS "%s", target), anchor)),
                    "%s points to %s#%s", page, name, anchor);
        }
    }
    ck_assert_int_gt(count, 50);
}
