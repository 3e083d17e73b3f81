#include "app/canvas/bands.h"

#include <math.h>

#include "app/widgets/texture.h"

enum {
    /* In widths of a line. */
    BAND_HEIGHT = 48,
    DASH = 4,
};

enum {
    CASING = MP_MARK_SELECTED |
             0x100 /* A dark line around the selection's, so that no dither hides it. */
};

#define BLACK 0xFF000000U
#define WHITE 0xFFFFFFFFU
#define SELECTED 0xFF00C8FFU
#define TILE 0xFF50E090U
#define CLAIM 0xFFC9A0FFU

struct MpBands {
    MpBandStyle style;
    GPtrArray *nodes;
    cairo_surface_t *tracing; /* Scaled to the part of the picture that shows. */
};

/* A rectangle of device pixels. */
typedef struct {
    MpRgb *pixels;
    int left, top, right, bottom;
    const MpBandStyle *style;
} Band;

static void drop_node(gpointer node)
{
    if (node)
        gsk_render_node_unref(node);
}

MpBands *mp_bands_new(void)
{
    MpBands *bands = g_new0(MpBands, 1);

    bands->nodes = g_ptr_array_new_with_free_func(drop_node);
    return bands;
}

void mp_bands_free(MpBands *bands)
{
    g_clear_pointer(&bands->tracing, cairo_surface_destroy);
    g_clear_pointer(&bands->style.tracing, mp_image_unref);
    g_ptr_array_unref(bands->nodes);
    g_free(bands);
}

static MpRgb *get_line(const Band *band, int y)
{
    return band->pixels + (y - band->top) * (band->right - band->left);
}

static void enlarge_row(const Band *band, const MpRgb *rgb, MpRgb *line)
{
    const MpMapping *mapping = &band->style->mapping;

    for (int x = band->left, dot = mp_mapping_to_dot(mapping, x, 0).x; x < band->right; dot++)
        for (int end = MIN(mp_mapping_x(mapping, dot + 1), band->right); x < end; x++)
            line[x - band->left] = rgb[dot];
}

/* A pixel that has so many quarters of `first`. Squares are near enough to light. */
static MpRgb share_pixel(MpRgb first, MpRgb second, int quarters)
{
    MpRgb rgb = 0xFF;

    if (first == second)
        return first;
    for (int c = 0; c < 3; c++) {
        int a = mp_rgb_channel(first, c), b = mp_rgb_channel(second, c);
        int light = (a * a * quarters + b * b * (MP_QUARTERS - quarters)) / MP_QUARTERS;

        rgb = rgb << 8 | (int)sqrtf((float)light);
    }
    return rgb;
}

/* Between whole zooms, some pixels have part of two dots. */
static void draw_dots(const Band *band, const MpRgb *rgb, MpRgb *line)
{
    const MpMapping *mapping = &band->style->mapping;

    enlarge_row(band, rgb, line);
    for (int dot = 1; mapping->pitch % MP_QUARTERS && dot < MP_WIDTH; dot++) {
        int x = mapping->left + mp_mapping_span(mapping, dot),
            quarters = dot * mapping->pitch % MP_QUARTERS;

        if (quarters && x >= band->left && x < band->right)
            line[x - band->left] = share_pixel(rgb[dot - 1], rgb[dot], quarters);
    }
}

/* The first line of a row can be half the row above's. */
static void share_line(const Band *band, const MpOverlay *overlay, int row, MpRgb *line)
{
    if (2 * row * band->style->mapping.pitch % MP_QUARTERS == 0)
        return;
    g_autofree MpRgb *above = g_new(MpRgb, band->right - band->left);

    draw_dots(band, overlay->rgb[row - 1], above);
    for (int x = 0; x < band->right - band->left; x++)
        line[x] = share_pixel(above[x], line[x], MP_QUARTERS / 2);
}

/* Lines in front of every so many dots. */
static void add_lines(const Band *band, MpRgb *line, int spacing, MpRgb color, guint amount)
{
    const MpMapping *mapping = &band->style->mapping;
    int first = mp_mapping_to_dot(mapping, band->left - 1, 0).x + 1;

    for (int dot = (MAX(first, 0) + spacing - 1) / spacing * spacing, x;
         (x = mp_mapping_x(mapping, dot)) < band->right; dot += spacing)
        line[x - band->left] = mp_rgb_mix(line[x - band->left], color, amount);
}

static void add_tracing(const Band *band, const guint8 *marks, const MpRgb *restrict tracing,
                        MpRgb *restrict amounts, MpRgb *restrict line, gboolean new_row)
{
    guint opacity = band->style->tracing_opacity * 256 / 100;
    MpRgb by_dot[MP_WIDTH];

    if (new_row) {
        for (int x = 0; x < MP_WIDTH; x++)
            by_dot[x] = band->style->tracing_over || marks[x] & MP_MARK_CLEAR ? opacity : 0;
        enlarge_row(band, by_dot, amounts);
    }
    for (int x = 0, width = band->right - band->left; x < width; x++)
        line[x] = mp_rgb_mix(line[x], tracing[x], tracing[x] >> 31 ? amounts[x] : 0);
}

/* Gray shows on both light and dark. A grid is left out where its lines would crowd. */
static void add_grids(const Band *band, MpRgb *line, gboolean starts_row)
{
    static const struct {
        MpRgb color;
        guint amount;
    } pens[MP_N_GRIDS] = {
        [MP_GRID_DOTS] = {0xFF808080, 70},
        [MP_GRID_PIXELS] = {0xFF909090, 110},
        [MP_GRID_BYTES] = {0xFF40A0FF, 130},
        [MP_GRID_CELLS] = {0xFFFFB030, 170},
    };
    const MpMapping *mapping = &band->style->mapping;
    const int *spacings = band->style->grid_dots;
    int least = 4 * band->style->unit;

    if (starts_row && mp_mapping_span(mapping, band->style->grid_rows) >= least &&
        (spacings[MP_GRID_DOTS] || spacings[MP_GRID_PIXELS]))
        for (int x = 0; x < band->right - band->left; x++)
            line[x] = mp_rgb_mix(line[x], pens[MP_GRID_DOTS].color, pens[MP_GRID_DOTS].amount);
    for (int grid = 0; grid < MP_N_GRIDS; grid++)
        if (spacings[grid] && mp_mapping_span(mapping, spacings[grid]) >= least)
            add_lines(band, line, spacings[grid], pens[grid].color, pens[grid].amount);
}

/* `starts_row` is for the first line of each row. */
static void add_tile_grid(const Band *band, MpRgb *line, int row, gboolean starts_row)
{
    const guint amount = 150;
    const MpBandStyle *style = band->style;

    if (!style->tile_width ||
        mp_mapping_span(&style->mapping, MIN(style->tile_width, 2 * style->tile_height)) <
            4 * style->unit)
        return;
    if (starts_row && row % style->tile_height == 0)
        for (int x = 0; x < band->right - band->left; x++)
            line[x] = mp_rgb_mix(line[x], TILE, amount);
    else
        add_lines(band, line, style->tile_width, TILE, amount);
}

static void draw_rows(const MpBands *bands, const Band *band, const MpOverlay *overlay,
                      int shown_top)
{
    const MpMapping *mapping = &band->style->mapping;
    int width = band->right - band->left;
    g_autofree MpRgb *plain = g_new(MpRgb, 2 * width);

    for (int y = band->top; y < band->bottom; y++) {
        int row = mp_mapping_to_dot(mapping, 0, y).y, inset = y - mp_mapping_y(mapping, row);
        gboolean new_row = inset == 0 || y == band->top;
        MpRgb *line = get_line(band, y);

        if (!bands->tracing && inset > 1 && !new_row) {
            memcpy(line, line - width, width * sizeof *line);
            continue;
        }
        if (new_row)
            draw_dots(band, overlay->rgb[row], plain);
        memcpy(line, plain, width * sizeof *line);
        if (inset == 0)
            share_line(band, overlay, row, line);
        if (bands->tracing)
            add_tracing(band, overlay->marks[row],
                        (MpRgb *)cairo_image_surface_get_data(bands->tracing) +
                            (y - shown_top) * width,
                        plain + width, line, new_row);
        add_grids(band, line, inset == 0 && row % band->style->grid_rows == 0);
        add_tile_grid(band, line, row, inset == 0);
    }
}

static void draw_edge(const Band *band, int flag, MpRect edge)
{
    for (int y = MAX(edge.y, band->top); y < MIN(edge.y + edge.height, band->bottom); y++) {
        for (int x = MAX(edge.x, band->left); x < MIN(edge.x + edge.width, band->right); x++) {
            MpRgb *pixel = get_line(band, y) + x - band->left;
            gboolean on = (x + y) / (DASH * band->style->unit) & 1;

            if (flag == CASING)
                *pixel = BLACK;
            else if (flag == MP_MARK_SELECTED)
                *pixel = on ? WHITE : SELECTED;
            else if (flag == MP_CURSOR_CLAIMED)
                *pixel = on ? CLAIM : 0xFF3A2456;
            else if (flag == MP_MARK_BIT)
                *pixel = mp_rgb_luma(*pixel) < 200 ? WHITE : 0xFF808080;
            else
                *pixel = mp_rgb_luma(*pixel) < 128 ? WHITE : BLACK;
        }
    }
}

/* Outlines lie just outside their dots, and so hide none of them, except at the picture's rim. */
static void outline_row(const Band *band, const MpOverlay *overlay, int row, int flag)
{
    const MpMapping *mapping = &band->style->mapping;
    const guint8 *marks = overlay->marks[row];
    int thick = band->style->unit * (flag == CASING ? 2 : 1), y = mp_mapping_y(mapping, row),
        height = mp_mapping_y(mapping, row + 1) - y;
    int first = mp_mapping_to_dot(mapping, band->left, 0).x,
        last = mp_mapping_to_dot(mapping, band->right - 1, 0).x;

    for (int dot = first; dot <= last; dot++) {
        int x = mp_mapping_x(mapping, dot), width = mp_mapping_x(mapping, dot + 1) - x;

        if (!(marks[dot] & flag))
            continue;
        if (dot == 0 || !(marks[dot - 1] & flag))
            draw_edge(band, flag, (MpRect){dot ? x - thick : x, y, thick, height});
        if (dot == MP_WIDTH - 1 || !(marks[dot + 1] & flag))
            draw_edge(band, flag,
                      (MpRect){x + width - (dot == MP_WIDTH - 1) * thick, y, thick, height});
        if (row == 0 || !(overlay->marks[row - 1][dot] & flag))
            draw_edge(band, flag, (MpRect){x, row ? y - thick : y, width, thick});
        if (row == MP_HEIGHT - 1 || !(overlay->marks[row + 1][dot] & flag))
            draw_edge(band, flag,
                      (MpRect){x, y + height - (row == MP_HEIGHT - 1) * thick, width, thick});
    }
}

/* A small square in the middle of each. */
static void draw_bits(const Band *band, const MpOverlay *overlay, int row)
{
    const MpMapping *mapping = &band->style->mapping;
    int width = mp_mapping_span(mapping, 1), side = MAX(width / 2, 2),
        y = mp_mapping_y(mapping, row) + (2 * width - side) / 2;

    for (int dot = 0; dot < MP_WIDTH; dot++)
        if (overlay->marks[row][dot] & MP_MARK_BIT)
            draw_edge(band, MP_MARK_BIT,
                      (MpRect){mp_mapping_x(mapping, dot + 1) - side / 2, y, side, side});
        else if (overlay->marks[row][dot] & MP_MARK_DOT)
            draw_edge(band, MP_MARK_BIT,
                      (MpRect){mp_mapping_x(mapping, dot) + (width - side) / 2, y, side, side});
}

static int find_marks(const MpOverlay *overlay, int row)
{
    guint8 present = 0;

    for (int x = 0; x < MP_WIDTH; x++)
        present |= overlay->marks[row][x];
    return present;
}

static void draw_outlines(const Band *band, const MpOverlay *overlay, int first, int last)
{
    static const int flags[] = {MP_MARK_SELECTED, MP_CURSOR_CLAIMED, MP_CURSOR_PAINTED};

    for (int row = first; row <= last; row++)
        if (find_marks(overlay, row) & MP_MARK_SELECTED)
            outline_row(band, overlay, row, CASING);
    for (int row = first; row <= last; row++) {
        int present = find_marks(overlay, row);

        if (present & (MP_MARK_BIT | MP_MARK_DOT))
            draw_bits(band, overlay, row);
        for (guint i = 0; i < G_N_ELEMENTS(flags); i++)
            if (present & flags[i])
                outline_row(band, overlay, row, flags[i]);
    }
}

/* Whether these rows show nothing but their dots, in whole pixels. */
static gboolean is_bare(const MpBandStyle *style, const MpOverlay *overlay, int first, int last)
{
    int extras = style->tracing || style->tile_width || style->mapping.pitch % MP_QUARTERS;

    for (int grid = 0; grid < MP_N_GRIDS; grid++)
        extras |= style->grid_dots[grid];
    for (int row = first; row <= last; row++)
        extras |= find_marks(overlay, row);
    return !extras;
}

/* Takes the surface, and shows each of its pixels as a block, the first being `first`. It is no
 * texture, because the cairo renderer would convert that at every frame. */
static GskRenderNode *wrap_surface(const Band *band, cairo_surface_t *surface, MpRect first)
{
    GskRenderNode *node = gsk_cairo_node_new(&GRAPHENE_RECT_INIT(
        band->left, band->top, band->right - band->left, band->bottom - band->top));
    cairo_t *cr = gsk_cairo_node_get_draw_context(node);

    cairo_surface_mark_dirty(surface);
    cairo_translate(cr, first.x, first.y);
    cairo_scale(cr, first.width, first.height);
    cairo_set_source_surface(cr, surface, 0, 0);
    cairo_pattern_set_filter(cairo_get_source(cr), CAIRO_FILTER_NEAREST);
    cairo_paint(cr);
    cairo_destroy(cr);
    cairo_surface_destroy(surface);
    return mp_raster_place(&band->style->raster, node);
}

/* It holds only the dots, and cairo enlarges them, which saves most of the memory and copying. */
static GskRenderNode *make_bare_node(const Band *band, const MpOverlay *overlay, int first,
                                     int last)
{
    const MpMapping *mapping = &band->style->mapping;
    cairo_surface_t *dots =
        cairo_image_surface_create(CAIRO_FORMAT_RGB24, MP_WIDTH, last - first + 1);

    memcpy(cairo_image_surface_get_data(dots), overlay->rgb[first],
           (last - first + 1) * sizeof *overlay->rgb);
    return wrap_surface(band, dots, mp_mapping_to_pixels(mapping, (MpRect){0, first, 1, 1}));
}

static GskRenderNode *make_node(const MpBands *bands, Band *band, const MpOverlay *overlay,
                                int first, int last)
{
    if (is_bare(band->style, overlay, first, last))
        return make_bare_node(band, overlay, first, last);
    cairo_surface_t *surface = cairo_image_surface_create(
        CAIRO_FORMAT_RGB24, band->right - band->left, band->bottom - band->top);

    band->pixels = (MpRgb *)cairo_image_surface_get_data(surface);
    draw_rows(bands, band, overlay, MAX(band->style->mapping.top, 0));
    draw_outlines(band, overlay, first, last);
    return wrap_surface(band, surface, (MpRect){band->left, band->top, 1, 1});
}

static void restyle(MpBands *bands, const MpBandStyle *style, const Band *shown)
{
    const MpMapping *mapping = &style->mapping;

    /* While it is held, no other image can come to have the same address. */
    if (style->tracing)
        mp_image_ref(style->tracing);
    g_clear_pointer(&bands->style.tracing, mp_image_unref);
    bands->style = *style;
    g_ptr_array_set_size(bands->nodes, 0);
    g_ptr_array_set_size(bands->nodes, style->height / (BAND_HEIGHT * style->unit) + 1);
    g_clear_pointer(&bands->tracing, cairo_surface_destroy);
    if (style->tracing)
        bands->tracing = mp_surface_from_image(
            style->tracing, shown->right - shown->left, shown->bottom - shown->top,
            (MpRect){mapping->left - shown->left, mapping->top - shown->top,
                     mp_mapping_x(mapping, MP_WIDTH) - mapping->left,
                     mp_mapping_y(mapping, MP_HEIGHT) - mapping->top});
}

void mp_bands_snapshot(MpBands *bands, MpOverlay *overlay, const MpBandStyle *style,
                       GtkSnapshot *snapshot)
{
    const MpMapping *mapping = &style->mapping;
    Band shown = {NULL,
                  MAX(mapping->left, 0),
                  MAX(mapping->top, 0),
                  MIN(mp_mapping_x(mapping, MP_WIDTH), style->width),
                  MIN(mp_mapping_y(mapping, MP_HEIGHT), style->height),
                  style};
    /* Some renderers draw at the next whole scale, where bands that only touch show a line. */
    int height = BAND_HEIGHT * style->unit, overlap = style->raster.scale == style->unit ? 0 : 2;

    if (shown.left >= shown.right || shown.top >= shown.bottom)
        return;
    /* NOLINTNEXTLINE(bugprone-suspicious-memory-comparison): -0.0 only costs a redraw. */
    if (memcmp(style, &bands->style, sizeof *style) != 0)
        restyle(bands, style, &shown);
    for (int top = shown.top, i = 0; top < shown.bottom; top += height, i++) {
        Band band = {NULL, shown.left, top, shown.right, MIN(top + height + overlap, shown.bottom),
                     style};
        int first = MAX(mp_mapping_to_dot(mapping, 0, band.top).y - 1, 0),
            last = MIN(mp_mapping_to_dot(mapping, 0, band.bottom - 1).y + 1, MP_HEIGHT - 1);
        gboolean stale = !bands->nodes->pdata[i];

        for (int row = first; row <= last; row++)
            stale |= overlay->changed[row];
        if (stale) {
            drop_node(bands->nodes->pdata[i]);
            bands->nodes->pdata[i] = make_node(bands, &band, overlay, first, last);
        }
        gtk_snapshot_append_node(snapshot, bands->nodes->pdata[i]);
    }
    memset(overlay->changed, 0, sizeof overlay->changed);
}
