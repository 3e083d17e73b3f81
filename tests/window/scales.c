/* X has no fractional scales, so these take the canvas's parts out of the editor and give them
 * the rasters that Wayland would. */
#include "desk.h"

#include <math.h>

#include "app/canvas/bands.h"

enum {
    WIDTH = 803, /* Of the canvas, in widget units. */
    HEIGHT = 551,
    ZOOMS = 4,
};

static const struct {
    double scale;
    int fitted; /* The width of a dot when all shows. */
} scales[] = {{1, 1}, {1.25, 1}, {4 / 3.0, 1}, {1.5, 2}, {1.75, 2}, {2, 2}, {2.25, 2}, {3, 3}};

/* No scale but a whole one puts this on the corner of a pixel. */
static const MpPoint corner = {89, 103};

static MpView *make_view(int round)
{
    gtk_init();
    MpView *view = mp_view_new();

    mp_view_keep_to_whole_zooms(view, TRUE);
    mp_view_set_size(view, WIDTH, HEIGHT, scales[round].scale);
    return view;
}

static MpBandStyle get_style(MpView *view, int round)
{
    MpRaster raster = mp_raster_at(scales[round].scale, corner.x, corner.y);
    MpRect area = mp_raster_get_area(&raster, WIDTH, HEIGHT);

    return (MpBandStyle){.raster = raster,
                         .mapping = mp_view_get_mapping(view),
                         .width = area.width,
                         .height = area.height,
                         .grid_rows = 1,
                         .unit = mp_scale_get_unit(raster.scale)};
}

/* Returns the pixels of a surface that has the canvas at `corner`. */
static cairo_surface_t *draw(MpOverlay *overlay, const MpBandStyle *style, double scale)
{
    cairo_surface_t *surface = cairo_image_surface_create(
        CAIRO_FORMAT_RGB24, ceil((corner.x + WIDTH) * scale), ceil((corner.y + HEIGHT) * scale));
    cairo_t *cr = cairo_create(surface);
    GtkSnapshot *snapshot = gtk_snapshot_new();
    MpBands *bands = mp_bands_new();

    gtk_snapshot_translate(snapshot, &GRAPHENE_POINT_INIT(corner.x, corner.y));
    mp_bands_snapshot(bands, overlay, style, snapshot);
    GskRenderNode *node = gtk_snapshot_free_to_node(snapshot);

    cairo_set_source_rgb(cr, 1, 1, 1);
    cairo_paint(cr);
    cairo_scale(cr, scale, scale);
    gsk_render_node_draw(node, cr);
    gsk_render_node_unref(node);
    mp_bands_free(bands);
    cairo_destroy(cr);
    cairo_surface_flush(surface);
    return surface;
}

/* Every pixel must have the color of the dot that a pointer in its middle would paint. */
static void check_pixels(MpView *view, MpOverlay *overlay, const MpBandStyle *style)
{
    double scale = style->raster.scale;
    cairo_surface_t *surface = draw(overlay, style, scale);
    const MpRgb *pixels = (const MpRgb *)cairo_image_surface_get_data(surface);
    int width = cairo_image_surface_get_width(surface), seen = 0;

    for (int y = ceil(corner.y * scale); y < floor((corner.y + HEIGHT) * scale); y++) {
        for (int x = ceil(corner.x * scale); x < floor((corner.x + WIDTH) * scale); x++) {
            MpPoint dot = mp_view_to_dot(view, mp_raster_to_pixel(&style->raster,
                                                                  (x + 0.5) / scale - corner.x,
                                                                  (y + 0.5) / scale - corner.y));
            MpRgb expected = mp_point_is_inside(dot) ? overlay->rgb[dot.y][dot.x] : 0xFFFFFF;

            require(((pixels[y * width + x] ^ expected) & 0xFFFFFF) == 0,
                    "at scale %g and zoom %g, pixel %d,%d is %06X, not %06X", scale,
                    mp_view_get_zoom(view), x, y, pixels[y * width + x], expected);
            seen += mp_point_is_inside(dot);
        }
    }
    ck_assert_int_ge(seen, MP_WIDTH * 2 * MP_HEIGHT);
    cairo_surface_destroy(surface);
}

TESTS(each_pixel_shows_the_one_dot_that_the_pointer_finds_there, G_N_ELEMENTS(scales))
{
    g_autoptr(MpView) view = make_view(round);
    MpOverlay *overlay = mp_overlay_new();

    for (int y = 0; y < MP_HEIGHT; y++)
        for (int x = 0; x < MP_WIDTH; x++)
            overlay->rgb[y][x] = g_random_int() | 0xFF000000;
    /* This mark does not show, but its band is enlarged by us, and the others by cairo. */
    overlay->marks[MP_HEIGHT / 2][0] = MP_MARK_CLEAR;
    for (int i = 0; i < ZOOMS; i++) {
        MpBandStyle style = get_style(view, round);

        check_pixels(view, overlay, &style);
        mp_view_step_zoom(view, 1, -1, -1);
        mp_view_pan(view, 7.3, -5.1);
    }
    mp_overlay_free(overlay);
}

TESTS(no_line_shows_between_bands_drawn_at_the_next_whole_scale, G_N_ELEMENTS(scales))
{
    g_autoptr(MpView) view = make_view(round);
    MpOverlay *overlay = mp_overlay_new();
    int scale = ceil(scales[round].scale);

    mp_view_step_zoom(view, 2, -1, -1);
    MpBandStyle style = get_style(view, round);
    cairo_surface_t *surface = draw(overlay, &style, scale);
    const MpRgb *column =
        (const MpRgb *)cairo_image_surface_get_data(surface) + (corner.x + WIDTH / 2) * scale;

    for (int y = (corner.y + 1) * scale; y < (corner.y + HEIGHT - 1) * scale; y++)
        require((column[y * cairo_image_surface_get_width(surface)] & 0xFFFFFF) == 0,
                "at scale %g, line %d is not black", scales[round].scale, y);
    cairo_surface_destroy(surface);
    mp_overlay_free(overlay);
}

TESTS(fitting_zooming_and_panning_count_in_device_pixels, G_N_ELEMENTS(scales))
{
    g_autoptr(MpView) view = make_view(round);
    const MpPoint pixel = {440 * scales[round].scale, 300 * scales[round].scale};
    MpPoint before = mp_view_to_dot(view, pixel);

    ck_assert_int_eq(mp_view_get_mapping(view).pitch, 4 * scales[round].fitted);
    mp_view_step_zoom(view, 4, pixel.x, pixel.y);
    MpPoint after = mp_view_to_dot(view, pixel);
    int left = mp_view_get_mapping(view).left;

    ck_assert(after.x == before.x && after.y == before.y);
    mp_view_pan(view, 12, 0);
    ck_assert_int_eq(left - mp_view_get_mapping(view).left, lround(12 * scales[round].scale));

    /* The window goes to another screen. */
    mp_view_step_zoom(view, 2, -1, -1);
    before = mp_view_get_center(view);
    mp_view_set_size(view, WIDTH, HEIGHT, 2.5);
    after = mp_view_get_center(view);
    ck_assert(ABS(after.x - before.x) <= 1 && ABS(after.y - before.y) <= 1);
    ck_assert_int_eq(mp_view_get_mapping(view).pitch, lround(8 * mp_view_get_zoom(view)));
}

/* Each is a canvas's width, and the quarters of a pixel that fit a dot into it. */
static const int fits[][2] = {{699, 4}, {700, 5}, {803, 5}};

TESTS(fit_goes_by_quarters_with_sharp_pixels_and_no_moire, G_N_ELEMENTS(fits))
{
    g_autoptr(MpView) view = make_view(0);
    MpOverlay *overlay = mp_overlay_new();
    int pitch = fits[round][1];

    mp_view_keep_to_whole_zooms(view, FALSE);
    mp_view_set_size(view, fits[round][0], HEIGHT, 1);
    /* Color pixels above, and a check of single dots below. */
    for (int y = 0; y < MP_HEIGHT; y++)
        for (int x = 0; x < MP_WIDTH; x++)
            overlay->rgb[y][x] = (y < 96 ? x / 4 : x + y) & 1 ? 0xFFFFFFFF : 0xFF000000;
    MpBandStyle style = get_style(view, 0);
    cairo_surface_t *surface = draw(overlay, &style, 1);
    int width = cairo_image_surface_get_width(surface);
    const MpRgb *picture = (const MpRgb *)cairo_image_surface_get_data(surface) +
                           (corner.y + style.mapping.top) * width + corner.x + style.mapping.left;

    ck_assert_int_eq(style.mapping.pitch, pitch);
    for (int x = 0; x < 140 * pitch; x++) {
        ck_assert_int_eq(picture[3 * width + x] & 0xFF, x / pitch & 1 ? 255 : 0);
        ck_assert_int_eq(mp_view_to_dot(view, (MpPoint){style.mapping.left + x, 0}).x / 4,
                         x / pitch);
    }
    /* At 1.25, the second pixel has a quarter of a black dot and three quarters of a white one. */
    ck_assert_int_eq(picture[48 * pitch * width + 1] & 0xFF, pitch == 4 ? 255 : 220);
    /* Four dots by two rows give half the light, wherever the eye takes them. */
    for (int y = 50 * pitch; y < 95 * pitch; y += 7) {
        for (int x = 0; x < 139 * pitch; x += 3) {
            double light = 0;

            for (int i = 0; i < pitch * pitch; i++)
                light += pow((picture[(y + i / pitch) * width + x + i % pitch] & 0xFF) / 255.0, 2);
            require(fabs(light / pitch / pitch - 0.5) < 0.005, "%g at %d,%d", light, x, y);
        }
    }
    cairo_surface_destroy(surface);
    mp_overlay_free(overlay);
}
