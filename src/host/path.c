#include "host/path.h"

#include "host/system.h"

const char *mp_path_get_name(const char *path)
{
    const char *name = path + strlen(path);

    while (name > path && !G_IS_DIR_SEPARATOR(name[-1]))
        name--;
    return name;
}

static char *use_slashes(const char *path)
{
    return g_strdelimit(g_strdup(path), G_DIR_SEPARATOR_S, '/');
}

/* Two spellings of one path give the same. */
static char *make_key(const char *path)
{
    g_autofree char *slashed = use_slashes(path);

    return mp_system.folds_case ? g_utf8_casefold(slashed, -1) : g_steal_pointer(&slashed);
}

gboolean mp_path_equal(const char *a, const char *b)
{
    g_autofree char *first = make_key(a), *second = make_key(b);

    return g_str_equal(first, second);
}

char *mp_path_make_name(const char *text)
{
    if (!mp_system.has_strict_names)
        return g_strdelimit(g_strdup(text), "/", '-');
    GString *name = g_string_new(text);

    g_strdelimit(name->str, "/\\:*?\"<>|", '-');
    /* A picture's aux half is likely to be called just that. */
    if (g_regex_match_simple("^(aux|con|nul|prn|com\\d|lpt\\d) *(\\.|$)", text, G_REGEX_CASELESS,
                             0))
        g_string_prepend_c(name, '_');
    if (g_str_has_suffix(text, ".") || g_str_has_suffix(text, " "))
        g_string_append_c(name, '_');
    return g_string_free(name, FALSE);
}

static char *make_folder_key(const char *folder)
{
    g_autofree char *closed = g_build_filename(folder, G_DIR_SEPARATOR_S, NULL);

    return make_key(closed);
}

gboolean mp_path_lies_in(const char *path, const char *folder)
{
    g_autofree char *real = mp_system_resolve(path), *parent = g_path_get_dirname(path);

    if (!real)
        return !g_file_test(path, G_FILE_TEST_IS_SYMLINK) && !g_str_equal(parent, path) &&
               mp_path_lies_in(parent, folder);

    g_autofree char *real_folder = mp_system_resolve(folder), *inner = make_folder_key(real),
                    *outer = make_folder_key(real_folder ? real_folder : folder);

    return g_str_has_prefix(inner, outer);
}

/* How many of the parts of a path spell its root: "" on Linux, or a drive, or a server's share. */
static int count_root_parts(const char *path)
{
    const char *end = g_path_skip_root(path);
    int count = 0;

    for (; end && path < end; path++)
        count += G_IS_DIR_SEPARATOR(*path);
    return count;
}

char *mp_path_to_stored(const char *path, const char *base)
{
    g_autofree char *slashed = use_slashes(path), *slashed_base = use_slashes(base ? base : "/");
    g_auto(GStrv) to = g_strsplit(slashed, "/", -1), from = g_strsplit(slashed_base, "/", -1);
    int shared = 0;

    while (to[shared] && to[shared + 1] && from[shared + 1] &&
           mp_path_equal(to[shared], from[shared]))
        shared++;
    if (shared <= count_root_parts(path))
        return g_steal_pointer(&slashed);

    GString *relative = g_string_new(NULL);
    g_autofree char *rest = g_strjoinv("/", to + shared);

    for (int i = shared + 1; from[i]; i++)
        g_string_append(relative, "../");
    return g_string_free(g_string_append(relative, rest), FALSE);
}

char *mp_path_from_stored(const char *stored, const char *base)
{
    g_autofree char *folder = g_path_get_dirname(base ? base : "/");

    return g_canonicalize_filename(stored, folder);
}
