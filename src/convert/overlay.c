#include "convert/overlay.h"

#include "convert/retouch.h"

/* The part of the image, in fractions, that spans the screen when `fitting` spans `rect`. */
static MpCrop find_view(const MpImage *image, const MpFitting *fitting, MpRect rect)
{
    double widening = (double)rect.width * MP_HEIGHT / (rect.height * MP_WIDTH);
    MpCrop view = mp_fitting_get_view(fitting, image->aspect / widening);
    double dot = view.width / rect.width, row = view.height / rect.height;

    return (MpCrop){view.x - rect.x * dot, view.y - rect.y * row, MP_WIDTH * dot, MP_HEIGHT * row};
}

/* Leaves in `color` the image's own light, and in the first channel of `opacity` how much of each
 * dot it covers. They come in as the image over black and over white. */
static void separate(MpTarget *color, MpTarget *opacity, MpRect rect)
{
    for (int y = 0; y < MP_HEIGHT; y++) {
        for (int x = 0; x < MP_WIDTH; x++) {
            float share = 1 - (opacity->light[0][y][x] - color->light[0][y][x]);

            opacity->light[0][y][x] = mp_rect_contains(rect, (MpPoint){x, y}) ? share : 0;
            for (int c = 0; c < 3 && share > 0.01F; c++)
                color->light[c][y][x] = MIN(color->light[c][y][x] / share, 1);
        }
    }
}

/* Whole units, of which the image covers at least a quarter. Less would not show as itself. */
static void find_area(const MpTarget *opacity, int unit, MpMask *area)
{
    mp_mask_clear(area);
    for (int y = 0; y < MP_HEIGHT; y++) {
        guint8 covered[MP_WIDTH];

        for (int first = 0; first < MP_WIDTH; first += unit) {
            float sum = 0;

            for (int x = first; x < first + unit; x++)
                sum += opacity->light[0][y][x];
            memset(covered + first, 4 * sum >= unit, unit);
        }
        mp_mask_set_row(area, y, covered);
    }
}

static void copy_area(const MpPicture *from, const MpMask *area, MpPicture *picture)
{
    int size = mp_mode_byte_dots(picture->mode);

    for (int y = area->top; y < area->bottom; y++) {
        MpRow art, row;

        mp_picture_get_row(from, y, &art);
        mp_picture_get_row(picture, y, &row);
        for (int x = 0; x < MP_WIDTH; x++) {
            if (area->dots[y][x])
                row.dots[x] = art.dots[x];
            if (area->dots[y][x] && mp_mode_uses_bit7(picture->mode))
                memset(row.bit7 + x - x % size, art.bit7[x], size);
        }
        mp_picture_set_row(picture, y, &row);
    }
}

void mp_source_overlay(MpSource *source, const MpConvertOptions *options, MpRect rect,
                       const int *canceled, MpPicture *picture, MpMask *area)
{
    g_autoptr(MpImage) art = mp_source_draw_art(source, options);
    const MpImage *image = art ? art : mp_source_get_image(source);
    gboolean is_art = art != NULL;
    MpCrop view = find_view(image, is_art ? &(MpFitting){MP_FIT_STRETCH} : &options->fitting, rect);
    MpRect part;
    /* This palette's black and white are pure. */
    g_autofree MpTarget *target =
                            mp_target_from_image(image, &(MpFitting){MP_FIT_CROP, MP_BLACK, view},
                                                 MP_PALETTE_APPLEWIN, &part),
                        *opacity =
                            mp_target_from_image(image, &(MpFitting){MP_FIT_CROP, MP_WHITE, view},
                                                 MP_PALETTE_APPLEWIN, NULL),
                        *beneath = g_new(MpTarget, 1);
    MpPicture whole;

    separate(target, opacity, rect);
    find_area(opacity,
              mp_mode_is_mono(options->mode) ? mp_ink_unit(MP_INK_DOT_WHITE, options->mode)
                                             : MP_PIXEL_DOTS,
              area);
    if (area->bottom == 0)
        return;
    if (is_art && mp_rect_equal(rect, MP_SCREEN_RECT)) {
        mp_source_convert(source, options, canceled, &whole);
        copy_area(&whole, area, picture);
        return;
    }
    mp_target_adjust(target, &options->adjustments, part);
    mp_target_set_from_picture(beneath, picture, &options->look, 0, MP_HEIGHT);
    for (int c = 0; c < 3; c++)
        for (int y = 0; y < MP_HEIGHT; y++)
            for (int x = 0; x < MP_WIDTH; x++)
                target->light[c][y][x] += (1 - opacity->light[0][y][x]) *
                                          (beneath->light[c][y][x] - target->light[c][y][x]);
    mp_solve_within(&(MpProblem){target, options, area, .canceled = canceled}, 0, picture);
}
