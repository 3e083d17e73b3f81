/* Turns the drawings of our own fonts into glyphs, and puts accents on them. */
#include "text/font-private.h"

static const Drawing *find(const Drawing *drawings, gunichar letter)
{
    while (drawings->letter && drawings->letter != letter)
        drawings++;
    return drawings->letter ? drawings : NULL;
}

/* Returns its width. */
static int draw(const Drawing *drawing, int top, MpGlyph *glyph)
{
    int stride = strcspn(drawing->rows, " ") + 1;

    for (int i = 0; drawing->rows[i]; i++)
        if (drawing->rows[i] == '#')
            glyph->rows[top + i / stride] |= 1U << i % stride;
    return stride;
}

/* Makes room for an accent: a capital of seven rows gives up the two beside its middle. */
static void shorten(MpGlyph *glyph)
{
    guint32 *rows = glyph->rows;

    memcpy(rows, (guint32[]){0, 0, rows[0], rows[1], rows[3]}, 5 * sizeof *rows);
}

gboolean mp_font_find_drawing(const Drawing *drawings, gunichar letter, MpGlyph *glyph)
{
    gunichar base = letter, mark = 0;

    if (!find(drawings, letter))
        g_unichar_decompose(letter, &base, &mark);

    const Drawing *accent = find(drawings, mark);
    const Drawing *drawing = find(drawings, base == 'i' && accent ? DOTLESS_I : base);

    if (!drawing || g_unichar_ismark(base))
        return FALSE;
    glyph->width = draw(drawing, drawing->top, glyph);
    if (!accent)
        return TRUE;
    int top = accent->top + (mark == CEDILLA ? 0 : drawing->top);

    if (top < 0)
        shorten(glyph);
    draw(accent, MAX(top, 0), glyph);
    return TRUE;
}
