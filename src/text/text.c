#include "text/text.h"

#include <glib/gi18n.h>

const MpName mp_aligns[] = {
    [MP_ALIGN_LEFT] = {"left", N_("Align Left")},
    [MP_ALIGN_CENTER] = {"center", N_("Center")},
    [MP_ALIGN_RIGHT] = {"right", N_("Align Right")},
    {0},
};

static gboolean styles_equal(const MpTextStyle *a, const MpTextStyle *b)
{
    return a->font == b->font && a->size == b->size && a->align == b->align &&
           a->outline == b->outline && a->shadow == b->shadow && a->backing == b->backing;
}

gboolean mp_text_equal(const MpText *a, const MpText *b)
{
    return g_str_equal(a->words, b->words) && a->anchor.x == b->anchor.x &&
           a->anchor.y == b->anchor.y && styles_equal(&a->style, &b->style) &&
           a->inks[0] == b->inks[0] && a->inks[1] == b->inks[1] && a->pattern == b->pattern &&
           a->motif == b->motif && a->true_color == b->true_color && a->rgb == b->rgb &&
           a->mixing == b->mixing && a->ground == b->ground;
}

char *mp_text_clean(const char *bytes)
{
    g_autofree char *composed =
        g_utf8_validate(bytes, -1, NULL) ? g_utf8_normalize(bytes, -1, G_NORMALIZE_NFC) : NULL;

    if (!composed)
        return NULL;
    GString *words = g_string_new(NULL);

    for (const char *at = composed; *at; at = g_utf8_next_char(at)) {
        gunichar letter = g_utf8_get_char(at);
        GUnicodeType type = g_unichar_type(letter);

        if (letter == '\n' || (letter == '\r' && at[1] != '\n') ||
            type == G_UNICODE_LINE_SEPARATOR || type == G_UNICODE_PARAGRAPH_SEPARATOR)
            g_string_append_c(words, '\n');
        else if (letter == '\t' || type != G_UNICODE_CONTROL)
            g_string_append_unichar(words, letter == '\t' ? ' ' : letter);
    }
    return g_string_free(words, FALSE);
}
