#include "convert/source/overlay.h"

#include "convert/drawing/paper.h"
#include "convert/solver/graft.h"
#include "convert/solver/retouch.h"

/* The part of the image, in fractions, that spans the screen when `fitting` spans `rect`. */
static MpCrop find_view(const MpImage *image, const MpFitting *fitting, MpRect rect)
{
    double widening =
        (double)rect.width * mp_fitting_count_rows(fitting) / (rect.height * MP_WIDTH);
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

/* Whole pixels, of which the image covers at least a quarter. Less would not show as itself. */
static void find_scope(const MpTarget *opacity, MpPoint pixel, MpMask *scope)
{
    mp_mask_clear(scope);
    for (int top = 0; top < MP_HEIGHT; top += pixel.y) {
        for (int first = 0; first < MP_WIDTH; first += pixel.x) {
            float sum = 0;

            for (int y = top; y < top + pixel.y; y++)
                for (int x = first; x < first + pixel.x; x++)
                    sum += opacity->light[0][y][x];
            if (4 * sum >= pixel.x * pixel.y)
                mp_mask_add_rect(scope, (MpRect){first, top, pixel.x, pixel.y});
        }
    }
}

static void copy_scope(const MpPicture *from, const MpMask *scope, MpPicture *picture)
{
    int size = mp_mode_byte_dots(picture->mode);

    for (int y = scope->top; y < scope->bottom; y++) {
        MpRow shot, row;

        mp_picture_get_row(from, y, &shot);
        mp_picture_get_row(picture, y, &row);
        for (int x = 0; x < MP_WIDTH; x++) {
            if (scope->dots[y][x])
                row.dots[x] = shot.dots[x];
            if (scope->dots[y][x] && mp_mode_uses_bit7(picture->mode))
                memset(row.bit7 + x - x % size, shot.bit7[x], size);
        }
        mp_picture_set_row(picture, y, &row);
    }
}

static void copy_dot(MpTarget *target, MpPoint from, MpPoint to)
{
    for (int c = 0; c < 3; c++)
        target->light[c][to.y][to.x] = target->light[c][from.y][from.x];
}

/* Carries the colors at the edge of `scope` on to the edges of the screen, so that what is clear
 * adds no color and no line to a drawing. */
static void extend_colors(MpTarget *target, const MpMask *scope)
{
    int last = scope->top;

    for (int y = scope->top; y < scope->bottom; y++) {
        for (int x = 0, end; x < MP_WIDTH; x = end + 1) {
            for (end = x; end < MP_WIDTH && !scope->dots[y][end];)
                end++;
            for (int i = x; i < end && end - x < MP_WIDTH; i++)
                copy_dot(target,
                         (MpPoint){end == MP_WIDTH || (x > 0 && i - x < end - i) ? x - 1 : end, y},
                         (MpPoint){i, y});
        }
    }
    for (int y = 0; y < MP_HEIGHT; y++) {
        if (y >= scope->top && y < scope->bottom && memchr(scope->dots[y], TRUE, MP_WIDTH))
            last = y;
        for (int x = 0; last != y && x < MP_WIDTH; x++)
            copy_dot(target, (MpPoint){x, last}, (MpPoint){x, y});
    }
}

static gboolean is_sheer(const MpTarget *opacity, int x, int y)
{
    float share = opacity->light[0][CLAMP(y, 0, MP_HEIGHT - 1)][CLAMP(x, 0, MP_WIDTH - 1)];

    return share > 0.02F && share < 0.9F;
}

/* Moves to `sheer` the pixels of `scope` that show what is beneath, as a shadow does. A smoothed
 * edge is too narrow to count. */
static void split_off_sheer(const MpTarget *opacity, MpMask *scope, MpMask *sheer)
{
    for (int y = scope->top; y < scope->bottom; y++) {
        guint8 dots[MP_WIDTH];

        for (int x = 0; x < MP_WIDTH; x++) {
            int first = x - x % MP_PIXEL_DOTS;

            dots[x] = scope->dots[y][x] && is_sheer(opacity, first, y) &&
                      is_sheer(opacity, first + 3, y) &&
                      (is_sheer(opacity, first + 1, y - 2) || is_sheer(opacity, first + 1, y + 2));
            scope->dots[y][x] &= !dots[x];
        }
        mp_mask_set_row(sheer, y, dots);
    }
}

/* Draws what is opaque of `scope`, and leaves the rest in `sheer`. */
static void overlay_drawing(const MpProblem *problem, const MpTarget *opacity, MpPicture *picture,
                            MpMask *sheer, MpOutcome *outcome)
{
    g_autofree MpTarget *extended = g_memdup2(problem->target, sizeof *extended);
    g_autofree MpMask *opaque = g_memdup2(problem->scope, sizeof *opaque),
                      *plain = g_new0(MpMask, 1);
    MpPicture whole;

    for (int y = 0; y < MP_HEIGHT; y++) {
        guint8 dots[MP_WIDTH];

        for (int x = 0; x < MP_WIDTH; x++)
            dots[x] = opacity->light[0][y][x] >= 0.25F;
        mp_mask_set_row(plain, y, dots);
    }
    extend_colors(extended, plain);
    mp_draw_in_style(&(MpProblem){extended, problem->options, .canceled = problem->canceled},
                     outcome->style, &whole, &outcome->flats);
    split_off_sheer(opacity, opaque, sheer);
    mp_graft(&whole, problem->options, opaque, picture);
}

/* Lets the picture show through `target`. */
static void blend(MpTarget *target, const MpTarget *opacity, const MpPicture *picture,
                  const MpLook *look)
{
    g_autofree MpTarget *beneath = g_new(MpTarget, 1);

    mp_target_set_from_picture(beneath, picture, look, 0, MP_HEIGHT);
    for (int c = 0; c < 3; c++)
        for (int y = 0; y < MP_HEIGHT; y++)
            for (int x = 0; x < MP_WIDTH; x++)
                target->light[c][y][x] += (1 - opacity->light[0][y][x]) *
                                          (beneath->light[c][y][x] - target->light[c][y][x]);
}

MpCrop mp_source_get_view(MpSource *source, const MpConvertOptions *options, MpRect rect)
{
    MpFitting fitting = mp_source_is_placed(source, options)
                            ? (MpFitting){MP_FIT_STRETCH}
                            : mp_source_get_fitting(source, options);

    return find_view(mp_source_get_image(source), &fitting, rect);
}

/* Gives the image's own light, adjusted, and its `opacity` as separate() does. */
static MpTarget *spread_image(MpSource *source, const MpConvertOptions *options, MpRect rect,
                              MpTarget **opacity, MpMask *scope)
{
    g_autoptr(MpImage) shot = mp_source_draw_placed(source, options);
    const MpImage *image = shot ? shot : mp_source_get_image(source);
    MpCrop view = mp_source_get_view(source, options, rect);
    MpRect part;
    /* This palette's black and white are pure. */
    MpTarget *target = mp_target_from_image(image, &(MpFitting){MP_FIT_CROP, MP_BLACK, view},
                                            MP_PALETTE_APPLEWIN, &part);

    *opacity = mp_target_from_image(image, &(MpFitting){MP_FIT_CROP, MP_WHITE, view},
                                    MP_PALETTE_APPLEWIN, NULL);
    separate(target, *opacity, rect);
    find_scope(*opacity, mp_mode_get_pixel(options->mode), scope);
    if (mp_source_choose_style(source, options) == MP_STYLE_INK)
        mp_target_even_paper(target, part);
    mp_target_adjust(target, &options->adjustments, part);
    return target;
}

MpTarget *mp_source_get_overlaid(MpSource *source, const MpConvertOptions *options, MpRect rect,
                                 const MpPicture *picture, MpMask *scope)
{
    g_autofree MpTarget *opacity = NULL;
    MpTarget *target = spread_image(source, options, rect, &opacity, scope);

    blend(target, opacity, picture, &options->look);
    return target;
}

MpOutcome mp_source_overlay(MpSource *source, const MpConvertOptions *options, MpRect rect,
                            const int *canceled, MpPicture *picture, MpMask *scope)
{
    g_autofree MpTarget *opacity = NULL,
                        *target = spread_image(source, options, rect, &opacity, scope);
    g_autofree MpMask *sheer = g_new0(MpMask, 1);
    MpProblem problem = {target, options, scope, .canceled = canceled};
    MpOutcome outcome = {.style = mp_source_choose_style(source, options)};
    MpPicture whole;

    if (scope->bottom == 0)
        return outcome;
    if (mp_source_is_placed(source, options) && mp_rect_equal(rect, MP_SCREEN_RECT)) {
        outcome = mp_source_convert(source, options, canceled, &whole);
        copy_scope(&whole, scope, picture);
        return outcome;
    }
    if (outcome.style == MP_STYLE_EXACT)
        outcome.style = MP_STYLE_PHOTO;
    if (mp_style_is_drawn(outcome.style)) {
        overlay_drawing(&problem, opacity, picture, sheer, &outcome);
        problem.scope = sheer;
    }
    blend(target, opacity, picture, &options->look);
    if (problem.scope->bottom > 0)
        mp_solve_within(&problem, 0, picture);
    return outcome;
}
