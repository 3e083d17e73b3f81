#include "tools/lettering.h"

#include <pango/pangocairo.h>

#include "tools/font.h"

/* What is further out could never be seen. */
enum {
    WIDEST = 2 * MP_WIDTH,
    TALLEST = 2 * MP_HEIGHT,
};

/* Each of our font's pixels becomes `across` dots by `down` rows. */
typedef struct {
    MpClip *clip;
    int across, down;
} Stencil;

static void plot(int x, int y, gpointer data)
{
    const Stencil *stencil = data;
    const MpRect *rect = &stencil->clip->rect;

    for (int row = y * stencil->down; row < MIN((y + 1) * stencil->down, rect->height); row++)
        for (int dot = x * stencil->across; dot < MIN((x + 1) * stencil->across, rect->width);
             dot++)
            mp_clip_row(stencil->clip, row)[dot] = MP_INK_BRUSH;
}

static MpClip *render_with_own_font(const char *text, int size, int unit, MpRect *caret)
{
    int scale = MAX((size + MP_FONT_HEIGHT / 2) / MP_FONT_HEIGHT, 1);
    Stencil stencil = {NULL, scale * MAX(unit, 2), scale};
    MpPoint end;
    int width = mp_font_lay_out(text, NULL, NULL, &end);

    *caret = (MpRect){end.x * stencil.across, end.y * scale, 0, MP_FONT_HEIGHT * scale};
    stencil.clip = mp_clip_new((MpRect){0, 0, CLAMP(width * stencil.across, unit, WIDEST),
                                        MIN(caret->y + caret->height, TALLEST)},
                               unit);
    mp_font_lay_out(text, plot, &stencil, &end);
    return stencil.clip;
}

/* The stretch is left to cairo: given a matrix, Pango 1.50 spaces the letters wrongly. */
static PangoLayout *make_layout(const char *text, const char *font, int size)
{
    PangoContext *context = pango_font_map_create_context(pango_cairo_font_map_get_default());
    PangoFontDescription *description = pango_font_description_from_string(font);
    cairo_font_options_t *options = cairo_font_options_create();
    PangoLayout *layout = pango_layout_new(context);

    cairo_font_options_set_antialias(options, CAIRO_ANTIALIAS_NONE);
    cairo_font_options_set_hint_style(options, CAIRO_HINT_STYLE_FULL);
    cairo_font_options_set_hint_metrics(options, CAIRO_HINT_METRICS_ON);
    pango_cairo_context_set_font_options(context, options);
    pango_context_set_round_glyph_positions(context, FALSE);
    pango_font_description_set_absolute_size(description, size * PANGO_SCALE);
    pango_layout_set_font_description(layout, description);
    pango_layout_set_text(layout, text, -1);
    cairo_font_options_destroy(options);
    pango_font_description_free(description);
    g_object_unref(context);
    return layout;
}

static MpClip *render_with_pango(const char *text, const char *font, int size, int unit,
                                 MpRect *caret)
{
    double stretch = 2.0 / unit;
    g_autoptr(PangoLayout) layout = make_layout(text, font, size);
    PangoRectangle ink, logical, end;

    pango_layout_get_pixel_extents(layout, &ink, &logical);
    pango_layout_get_cursor_pos(layout, strlen(text), &end, NULL);

    /* Slanted letters and accents can reach out of the line's box. */
    int left = MIN(ink.x, 0), top = MIN(ink.y, 0), right = MAX(ink.x + ink.width, logical.width),
        bottom = MAX(ink.y + ink.height, logical.height);
    int columns = MIN((int)((right - left) * stretch) + 1, WIDEST / unit),
        rows = CLAMP(bottom - top, 1, TALLEST);
    cairo_surface_t *surface = cairo_image_surface_create(CAIRO_FORMAT_A8, columns, rows);
    cairo_t *cr = cairo_create(surface);
    MpClip *clip = mp_clip_new((MpRect){0, 0, columns * unit, rows}, unit);

    cairo_scale(cr, stretch, 1);
    cairo_move_to(cr, -left, -top);
    pango_cairo_show_layout(cr, layout);
    cairo_surface_flush(surface);
    for (int y = 0; y < rows; y++) {
        const guint8 *cover =
            cairo_image_surface_get_data(surface) + y * cairo_image_surface_get_stride(surface);

        for (int x = 0; x < columns * unit; x++)
            mp_clip_row(clip, y)[x] = cover[x / unit] > 127 ? MP_INK_BRUSH : MP_INK_NONE;
    }
    *caret = (MpRect){2 * (PANGO_PIXELS(end.x) - left), PANGO_PIXELS(end.y) - top, 0,
                      PANGO_PIXELS(end.height)};
    cairo_destroy(cr);
    cairo_surface_destroy(surface);
    return clip;
}

MpClip *mp_text_render(const char *text, const char *font, int size, int unit, MpRect *caret)
{
    return *font ? render_with_pango(text, font, size, unit, caret)
                 : render_with_own_font(text, size, unit, caret);
}
