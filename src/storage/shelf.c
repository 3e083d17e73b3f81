/* Each is a file in a folder of the user's data. */
#include "storage/shelf.h"

#include <errno.h>
#include <glib/gi18n.h>
#include <glib/gstdio.h>

#include "base/error.h"
#include "host/host.h"
#include "host/path.h"
#include "host/replace.h"
#include "ink/clipboard.h"
#include "ink/pattern.h"

#define FONTS "fonts"
#define MOTIFS "patterns"
#define BRUSHES "brushes"

enum {
    FILE_LIMIT = 2 * MP_WIDTH * MP_HEIGHT
};

/* Gives a font or a motif, or NULL. */
typedef gconstpointer ReadFunc(const char *name, GBytes *data);

static char *make_path(const char *shelf, const char *name)
{
    return g_build_filename(g_get_user_data_dir(), PACKAGE, shelf, name, NULL);
}

static int compare_names(gconstpointer a, gconstpointer b)
{
    return g_ascii_strcasecmp(*(char *const *)a, *(char *const *)b);
}

static GPtrArray *list_names(const char *shelf)
{
    g_autofree char *path = make_path(shelf, NULL);
    g_autoptr(GDir) folder = g_dir_open(path, 0, NULL);
    GPtrArray *names = g_ptr_array_new_with_free_func(g_free);

    for (const char *name; folder && (name = g_dir_read_name(folder));)
        g_ptr_array_add(names, g_strdup(name));
    g_ptr_array_sort(names, compare_names);
    return names;
}

static gconstpointer load(const char *shelf, const char *name, ReadFunc *read)
{
    g_autofree char *path = make_path(shelf, name);
    g_autoptr(GBytes) data = mp_host_read(path, FILE_LIMIT, NULL);

    return data ? read(name, data) : NULL;
}

static GPtrArray *list(const char *shelf, ReadFunc *read)
{
    g_autoptr(GPtrArray) names = list_names(shelf);
    GPtrArray *things = g_ptr_array_new();

    for (guint i = 0; i < names->len; i++) {
        gconstpointer thing = load(shelf, names->pdata[i], read);

        if (thing)
            g_ptr_array_add(things, (gpointer)thing);
    }
    return things;
}

static void forget(const char *shelf, gconstpointer thing, ReadFunc *read)
{
    g_autoptr(GPtrArray) names = list_names(shelf);

    for (guint i = 0; i < names->len; i++) {
        g_autofree char *path = make_path(shelf, names->pdata[i]);

        if (load(shelf, names->pdata[i], read) == thing)
            g_remove(path);
    }
}

static gboolean store(const char *shelf, const char *name, GBytes *data, GError **error)
{
    g_autofree char *folder = make_path(shelf, NULL), *path = make_path(shelf, name);

    if (g_mkdir_with_parents(folder, 0700) != 0)
        return mp_host_fail(error, folder, errno);
    return mp_host_write(path, data, error);
}

static gconstpointer read_font(const char *name, GBytes *data)
{
    return mp_font_from_file(name, data);
}

GPtrArray *mp_shelf_list_fonts(void)
{
    return list(FONTS, read_font);
}

const MpFont *mp_shelf_keep_font(const MpFont *font, GError **error)
{
    g_autofree char *stem = mp_path_make_name(font->label);

    for (int number = 1;; number++) {
        g_autofree char *name =
                            number == 1 ? g_strdup(stem) : g_strdup_printf("%s %d", stem, number),
                        *path = make_path(FONTS, name);
        const MpFont *named = mp_font_from_file(name, font->file);

        if (!g_file_test(path, G_FILE_TEST_EXISTS))
            return store(FONTS, name, font->file, error) ? named : NULL;
        if (load(FONTS, name, read_font) == named)
            return named;
    }
}

void mp_shelf_forget_font(const MpFont *font)
{
    forget(FONTS, font, read_font);
}

const MpFont *mp_shelf_find_font(const char *name)
{
    if (!g_str_has_prefix(name, MP_FONT_FILE_PREFIX))
        return mp_font_get(name);
    const char *label = name + strlen(MP_FONT_FILE_PREFIX);
    const MpFont *font = mp_path_get_name(label) != label ? NULL : load(FONTS, label, read_font);

    return font ? font : &mp_small_font;
}

static gconstpointer read_motif(G_GNUC_UNUSED const char *name, GBytes *data)
{
    return mp_motif_from_bytes(data);
}

GPtrArray *mp_shelf_list_motifs(void)
{
    return list(MOTIFS, read_motif);
}

static gboolean keep_clip(const char *shelf, const MpClip *motif, GError **error)
{
    g_autoptr(GPtrArray) kept = list(shelf, read_motif);
    g_autoptr(GBytes) data = mp_clip_to_bytes(motif);
    g_autofree char *name = g_strdup_printf("%" G_GINT64_FORMAT ".clip", g_get_real_time());

    return g_ptr_array_find(kept, motif, NULL) || store(shelf, name, data, error);
}

gboolean mp_shelf_keep_motif(const MpClip *motif, GError **error)
{
    return keep_clip(MOTIFS, motif, error);
}

void mp_shelf_forget_motif(const MpClip *motif)
{
    forget(MOTIFS, motif, read_motif);
}

GPtrArray *mp_shelf_list_brushes(void)
{
    return list(BRUSHES, read_motif);
}

/* Where it was lifted makes no other brush of it. NULL if it is too large. */
static const MpClip *get_kept_form(const MpClip *brush)
{
    g_autofree MpClip *clip = mp_clip_copy(brush);

    clip->rect.x = clip->rect.y = 0;
    return mp_motif_get(clip);
}

gboolean mp_shelf_keep_brush(const MpClip *brush, GError **error)
{
    const MpClip *kept = get_kept_form(brush);

    return kept ? keep_clip(BRUSHES, kept, error)
                : mp_fail(error, MP_ERROR_LIMIT,
                          _("a brush that is kept can be no larger than the screen"));
}

void mp_shelf_forget_brush(const MpClip *brush)
{
    const MpClip *kept = get_kept_form(brush);

    if (kept)
        forget(BRUSHES, kept, read_motif);
}
