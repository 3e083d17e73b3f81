#include "text/lettering.h"

#include <pango/pangocairo.h>

/* One line, as it is being set. */
typedef struct {
    MpLettering *lettering;
    const MpTextStyle *style;
    int unit, rows; /* The size of a mark. */
    MpPlate *plate;

    const char *words, *start, *end;
    MpPoint anchor;
} Line;

/* Returns where a line of this width starts. */
static int place_line(const Line *line, int width)
{
    MpLettering *lettering = line->lettering;
    int left =
        mp_floor_div(line->anchor.x - width * (int)line->style->align / 2, line->unit) * line->unit;

    lettering->rect =
        mp_rect_union(lettering->rect, (MpRect){left, line->anchor.y, MAX(width, line->unit),
                                                lettering->line_height});
    return left;
}

static void add_stop(const Line *line, const char *at, int x)
{
    g_array_append_vals(line->lettering->stops, &(MpStop){at - line->words, {x, line->anchor.y}},
                        1);
}

/* Each pixel becomes `size` dots and rows. */
static void draw_glyph(const Line *line, const MpGlyph *glyph, int left, MpPoint size)
{
    int delay = size.x / 2 / line->unit * line->unit;

    for (int y = 0; y < line->lettering->line_height; y++) {
        int row = y / size.y, x = left + (glyph->delayed >> row & 1) * delay;

        for (guint32 bits = glyph->rows[row]; bits; bits >>= 1, x += size.x)
            if (bits & 1)
                mp_plate_set_span(line->plate, line->anchor.y + y, x, x + size.x, MP_INK_BRUSH);
    }
}

static void set_in_glyphs(const Line *line)
{
    const MpFont *font = line->style->font;
    int scale = line->lettering->line_height / line->rows / font->height, unit = line->unit,
        width = 0;
    int wanted = scale * MAX(font->pixel_dots, font->widens || line->rows > 1 ? unit : 1);
    MpPoint size = {(wanted + unit - 1) / unit * unit, scale * line->rows};
    MpGlyph glyph;

    for (const char *at = line->start; at < line->end; at = g_utf8_next_char(at)) {
        mp_font_get_glyph(font, g_utf8_get_char(at), &glyph);
        width += glyph.width * size.x;
    }
    int x = place_line(line, width);

    for (const char *at = line->start; at < line->end; at = g_utf8_next_char(at)) {
        mp_font_get_glyph(font, g_utf8_get_char(at), &glyph);
        add_stop(line, at, x);
        draw_glyph(line, &glyph, x, size);
        x += glyph.width * size.x;
    }
    add_stop(line, line->end, x);
}

static PangoLayout *make_layout(const MpTextStyle *style)
{
    PangoContext *context = pango_font_map_create_context(pango_cairo_font_map_get_default());
    PangoFontDescription *description = pango_font_description_from_string(style->font->name);
    cairo_font_options_t *options = cairo_font_options_create();
    PangoLayout *layout = pango_layout_new(context);

    cairo_font_options_set_antialias(options, CAIRO_ANTIALIAS_NONE);
    cairo_font_options_set_hint_style(options, CAIRO_HINT_STYLE_FULL);
    cairo_font_options_set_hint_metrics(options, CAIRO_HINT_METRICS_ON);
    pango_cairo_context_set_font_options(context, options);
    pango_context_set_round_glyph_positions(context, FALSE);
    pango_font_description_set_absolute_size(description, style->size * PANGO_SCALE);
    pango_layout_set_font_description(layout, description);
    cairo_font_options_destroy(options);
    pango_font_description_free(description);
    g_object_unref(context);
    return layout;
}

/* Draws the layout with its corner at `corner`, within `area` of the screen. The stretch is left to
 * cairo: given a matrix, Pango 1.50 spaces the letters wrongly. */
static void draw_layout(const Line *line, PangoLayout *layout, MpPoint corner, MpRect area)
{
    int unit = line->unit, tall = line->rows, top = MAX(area.y, 0) / tall,
        rows = MIN(area.y + area.height, MP_HEIGHT) / tall - top;

    if (rows <= 0)
        return;
    cairo_surface_t *surface = cairo_image_surface_create(CAIRO_FORMAT_A8, MP_WIDTH / unit, rows);
    cairo_t *cr = cairo_create(surface);
    MpPoint start = {corner.x / unit, corner.y / tall - top};

    cairo_translate(cr, start.x, start.y);
    cairo_scale(cr, 2.0 * tall / unit, 1);
    pango_cairo_show_layout(cr, layout);
    cairo_surface_flush(surface);
    for (int y = 0; y < rows * tall; y++) {
        const guint8 *cover = cairo_image_surface_get_data(surface) +
                              y / tall * cairo_image_surface_get_stride(surface);

        for (int x = 0; x < MP_WIDTH; x += unit)
            if (cover[x / unit] > 127)
                mp_plate_set_span(line->plate, top * tall + y, x, x + unit, MP_INK_BRUSH);
    }
    cairo_destroy(cr);
    cairo_surface_destroy(surface);
}

/* Pango's pixels are a mark tall, and square: two dots wide for each row. */
static void set_with_pango(const Line *line, PangoLayout *layout, int baseline)
{
    PangoRectangle ink, logical, caret;
    int count, tall = line->rows, wide = 2 * tall;

    pango_layout_set_text(layout, line->start, line->end - line->start);
    pango_layout_get_pixel_extents(layout, &ink, &logical);

    MpPoint corner = {place_line(line, wide * logical.width),
                      line->anchor.y +
                          tall * PANGO_PIXELS(baseline - pango_layout_get_baseline(layout))};
    /* Slanted letters and accents can reach out of the line's box. */
    MpRect inked = {corner.x + wide * ink.x, corner.y + tall * ink.y, wide * ink.width,
                    tall * ink.height};
    const PangoLogAttr *attributes = pango_layout_get_log_attrs_readonly(layout, &count);

    line->lettering->rect = mp_rect_union(line->lettering->rect, inked);
    draw_layout(line, layout, corner,
                (MpRect){0, inked.y - tall, MP_WIDTH, inked.height + 2 * tall});
    for (const char *at = line->start; count-- > 0; at = g_utf8_next_char(at)) {
        if (!attributes++->is_cursor_position)
            continue;
        pango_layout_get_cursor_pos(layout, at - line->start, &caret, NULL);
        add_stop(line, at, corner.x + PANGO_PIXELS(wide * caret.x));
    }
}

MpLettering *mp_lettering_new(const char *words, const MpTextStyle *style, MpPoint anchor,
                              MpPoint mark, MpPlate *plate)
{
    MpLettering *lettering = g_new0(MpLettering, 1);
    g_autoptr(PangoLayout) layout = style->font->height ? NULL : make_layout(style);
    int baseline = layout ? pango_layout_get_baseline(layout) : 0;
    Line line = {
        lettering, style, mark.x, mark.y,
        plate,     words, words,  .anchor = {anchor.x, mp_floor_div(anchor.y, mark.y) * mark.y}};

    lettering->stops = g_array_new(FALSE, FALSE, sizeof(MpStop));
    lettering->line_height = mp_font_fit_size(style->font, style->size);
    if (layout)
        pango_layout_get_pixel_size(layout, NULL, &lettering->line_height);
    lettering->line_height = MAX(lettering->line_height, 1) * mark.y;
    for (;; line.start = line.end + 1, line.anchor.y += lettering->line_height) {
        line.end = line.start + strcspn(line.start, "\n");
        if (layout)
            set_with_pango(&line, layout, baseline);
        else
            set_in_glyphs(&line);
        if (!*line.end)
            return lettering;
    }
}

void mp_lettering_free(MpLettering *lettering)
{
    g_array_unref(lettering->stops);
    g_free(lettering);
}

const MpStop *mp_lettering_get_stop(const MpLettering *lettering, int index)
{
    const MpStop *first = &g_array_index(lettering->stops, MpStop, 0),
                 *stop = first + lettering->stops->len - 1;

    while (stop > first && stop->index > index)
        stop--;
    return stop;
}

const MpStop *mp_lettering_find_stop(const MpLettering *lettering, MpPoint point)
{
    const MpStop *first = &g_array_index(lettering->stops, MpStop, 0),
                 *end = first + lettering->stops->len, *best = NULL;
    int height = lettering->line_height;
    int top =
        first->at.y + (CLAMP(point.y, first->at.y, end[-1].at.y) - first->at.y) / height * height;

    for (const MpStop *stop = first; stop < end; stop++)
        if (stop->at.y == top && (!best || ABS(stop->at.x - point.x) < ABS(best->at.x - point.x)))
            best = stop;
    return best;
}
