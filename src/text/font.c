#include "text/font-private.h"

#include <pango/pangocairo.h>

static guint hash_font(gconstpointer font)
{
    return g_str_hash(((const MpFont *)font)->name);
}

static gboolean fonts_equal(gconstpointer first, gconstpointer second)
{
    const MpFont *a = first, *b = second;

    return g_str_equal(a->name, b->name) &&
           (a->file && b->file ? g_bytes_equal(a->file, b->file) : a->file == b->file);
}

/* Projects are read on other threads. */
static const MpFont *intern(MpFont model)
{
    static GMutex mutex;
    static GHashTable *fonts;
    G_GNUC_UNUSED g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&mutex);

    if (!fonts)
        fonts = g_hash_table_new(hash_font, fonts_equal);

    MpFont *font = g_hash_table_lookup(fonts, &model);

    if (font)
        return font;
    font = g_memdup2(&model, sizeof model);
    font->name = g_strdup(model.name);
    font->label = mp_printable(model.label);
    font->file = model.file ? g_bytes_ref(model.file) : NULL;
    g_hash_table_add(fonts, font);
    return font;
}

const MpFont *mp_font_get(const char *name)
{
    if (g_str_equal(name, mp_80_font.name))
        return &mp_80_font;
    if (!*name || !g_utf8_validate(name, -1, NULL))
        return &mp_small_font;
    return intern((MpFont){name, name});
}

const MpFont *mp_font_from_file(const char *label, GBytes *file)
{
    g_autofree char *name = g_strconcat(MP_FONT_FILE_PREFIX, label, NULL);
    MpFont model = {name, label, file};

    return mp_font_read_file(&model) ? intern(model) : NULL;
}

static gboolean has_family(const char *name)
{
    static const char *const generic[] = {"sans",      "serif",   "sans-serif", "monospace",
                                          "system-ui", "cursive", "fantasy",    NULL};
    g_autofree char *folded = g_ascii_strdown(name, -1);
    g_autofree PangoFontFamily **families = NULL;
    int count;

    pango_font_map_list_families(pango_cairo_font_map_get_default(), &families, &count);
    for (int i = 0; i < count; i++)
        if (g_ascii_strcasecmp(pango_font_family_get_name(families[i]), name) == 0)
            return TRUE;
    return g_strv_contains(generic, folded);
}

gboolean mp_font_is_missing(const MpFont *font)
{
    if (font->height)
        return FALSE;

    PangoFontDescription *description = pango_font_description_from_string(font->name);
    const char *list = pango_font_description_get_family(description);
    g_auto(GStrv) names = g_strsplit(list ? list : "", ",", 2);

    pango_font_description_free(description);
    return *names && !has_family(g_strstrip(*names));
}

int mp_font_fit_size(const MpFont *font, int size)
{
    int step = mp_font_get_step(font);

    if (font->height == 0)
        return CLAMP(size, MP_SMALLEST_TEXT, MP_LARGEST_TEXT);
    return CLAMP((size + step / 2) / step, 1, MP_LARGEST_TEXT / step) * step;
}

static void append_glyph(MpGlyph *glyph, const MpGlyph *next)
{
    for (int y = 0; y < MP_TALLEST_GLYPH && glyph->width < 32; y++)
        glyph->rows[y] |= next->rows[y] << glyph->width;
    glyph->delayed |= next->delayed;
    glyph->width += next->width;
}

/* A French font of the machine has accented letters in the place of some signs. It is known by its
 * two braces, whose lower halves are those of one "e". */
static gboolean find_french_glyph(const MpFont *font, gunichar letter, MpGlyph *glyph)
{
    static const char letters[] = "àçéùè", signs[] = "@\\{|}";
    const char *place = font->file && letter ? g_utf8_strchr(letters, -1, letter) : NULL;
    MpGlyph acute = {0}, grave = {0};
    int half = font->height / 2;

    return place && font->find_glyph(font, '{', &acute) && font->find_glyph(font, '}', &grave) &&
           memcmp(acute.rows, grave.rows, half * sizeof *acute.rows) != 0 &&
           memcmp(acute.rows + half, grave.rows + half,
                  (font->height - half) * sizeof *acute.rows) == 0 &&
           font->find_glyph(font, signs[g_utf8_pointer_to_offset(letters, place)], glyph);
}

void mp_font_get_glyph(const MpFont *font, gunichar letter, MpGlyph *glyph)
{
    char spelled[8] = {0};

    *glyph = (MpGlyph){0};
    if (g_unichar_ismark(letter) || font->find_glyph(font, letter, glyph) ||
        find_french_glyph(font, letter, glyph))
        return;
    g_unichar_to_utf8(letter, spelled);

    g_autofree char *plain = g_str_to_ascii(spelled, "C");

    for (const char *at = plain; *at; at++) {
        MpGlyph part = {0};

        if (font->find_glyph(font, *at, &part) || font->find_glyph(font, '?', &part))
            append_glyph(glyph, &part);
    }
}
