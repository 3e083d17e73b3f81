/* Calm: where the source is even, a regular fill takes the place of the dither. Like colors share a
 * fill, so a sky becomes a few bands, and detail is left alone. */
#include "convert/touchup/underlay-private.h"

#include "base/parallel.h"

enum {
    COLUMNS = MP_WIDTH / MP_PIXEL_DOTS,
    REACH = 2, /* Samples each way. They are two pixels and four rows apart. */
    STEP_ACROSS = 2,
    STEP_DOWN = 4,
    SAMPLES = (2 * REACH + 1) * (2 * REACH + 1),
    FEWEST_ALIKE =
        SAMPLES * 2 / 5,  /* So that an area is calmed up to its edge, and a speck is not. */
    LEAST_TOLERANCE = 14, /* In levels of sRGB. The amount adds half of itself. */
    FARTHEST_FILL = 8,    /* In CIEDE2000. */
};

typedef struct {
    MpRgb at[MP_HEIGHT][COLUMNS];
} Pixels;

/* The fills from `first` on are still to be found. */
typedef struct {
    MpUnderlay *underlay;
    const MpFiller *filler;
    int first;
} Work;

static Pixels *read_pixels(const MpTarget *target, MpRect part)
{
    Pixels *pixels = g_new(Pixels, 1);

    part = mp_rect_intersect(
        mp_rect_grow(part, REACH * STEP_ACROSS * MP_PIXEL_DOTS, REACH * STEP_DOWN), MP_SCREEN_RECT);
    for (int y = part.y; y < part.y + part.height; y++) {
        for (int x = part.x; x < part.x + part.width; x += MP_PIXEL_DOTS) {
            float light[3] = {0};

            for (int c = 0; c < 3; c++)
                for (int i = 0; i < MP_PIXEL_DOTS; i++)
                    light[c] += target->light[c][y][x + i] / MP_PIXEL_DOTS;
            pixels->at[y][x / MP_PIXEL_DOTS] = mp_light_to_rgb(light);
        }
    }
    return pixels;
}

/* The mean of the pixels nearby that are like this one, or 0 if they are few. */
static MpRgb find_even_color(const Pixels *pixels, int column, int y, int tolerance)
{
    int sums[3] = {0}, count = 0;

    for (int down = -REACH; down <= REACH; down++) {
        for (int across = -REACH; across <= REACH; across++) {
            MpRgb other = pixels->at[CLAMP(y + down * STEP_DOWN, 0, MP_HEIGHT - 1)]
                                    [CLAMP(column + across * STEP_ACROSS, 0, COLUMNS - 1)];
            gboolean is_alike =
                mp_rgb_distance(other, pixels->at[y][column]) < tolerance * tolerance;

            count += is_alike;
            for (int c = 0; c < 3; c++)
                sums[c] += is_alike * mp_rgb_channel(other, c);
        }
    }
    return count < FEWEST_ALIKE ? 0 : mp_rgb(sums[0] / count, sums[1] / count, sums[2] / count);
}

/* A drawing would rather have a solid ink that is far off than a coarse pattern. A photo would not.
 */
static void find_fill(gpointer data, int index)
{
    const Work *work = data;
    const MpFiller *filler = work->filler;
    MpRgb color = work->underlay->filled[work->first + index];
    MpFill *fill = work->underlay->fills + work->first + index;
    MpLab wanted = mp_lab_from_rgb(color);

    mp_filler_find(filler, color, NULL, 0, fill);

    MpRival first = {fill->lab, mp_lab_distance(wanted, fill->lab)};
    MpFill second;

    if (first.distance <= FARTHEST_FILL)
        return;
    mp_filler_find(filler, color, &first, 1, &second);
    if (mp_lab_distance(wanted, second.lab) < first.distance)
        *fill = second;
}

/* Gives its number from 1, or 0 if there is none and no room for another. The first that is near
 * enough wins, and not the nearest, so that what has a fill keeps it. */
static int choose_fill(MpUnderlay *underlay, MpRgb color, int tolerance)
{
    for (int i = 0; i < underlay->n_fills; i++)
        if (mp_rgb_distance(underlay->filled[i], color) < tolerance * tolerance)
            return i + 1;
    if (underlay->n_fills == MP_MOST_CALM_FILLS)
        return 0;
    underlay->filled[underlay->n_fills] = color;
    return ++underlay->n_fills;
}

void mp_underlay_calm(MpUnderlay *underlay, const MpTarget *target, int amount,
                      const MpWeights *weights, MpRect part)
{
    g_autofree Pixels *pixels = read_pixels(target, part);
    g_autofree guint8(*chosen)[COLUMNS] = g_malloc0(MP_HEIGHT * sizeof *chosen);
    int tolerance = LEAST_TOLERANCE + amount / 2, known = underlay->n_fills;

    for (int y = part.y; y < part.y + part.height; y++) {
        for (int x = part.x; x < part.x + part.width; x += MP_PIXEL_DOTS) {
            gboolean is_meant = weights->at[y][x + 1] + weights->at[y][x + 2] > MP_FULL_WEIGHT &&
                                !underlay->now.inks[y][x];
            MpRgb color = is_meant ? find_even_color(pixels, x / MP_PIXEL_DOTS, y, tolerance) : 0;

            chosen[y][x / MP_PIXEL_DOTS] = color ? choose_fill(underlay, color, tolerance) : 0;
        }
    }
    if (underlay->n_fills > known) {
        g_autoptr(MpFiller) filler = mp_filler_new(underlay->options.mode, &underlay->options.look);

        mp_run_in_parallel(find_fill, &(Work){underlay, filler, known}, underlay->n_fills - known);
    }
    for (int y = part.y; y < part.y + part.height; y++) {
        for (int x = part.x; x < part.x + part.width; x++) {
            int number = chosen[y][x / MP_PIXEL_DOTS];

            if (number) {
                underlay->now.inks[y][x] =
                    underlay->fills[number - 1].inks[y % MP_FILL_ROWS][x % MP_FILL_DOTS];
                underlay->stale[y][x] = TRUE;
            }
        }
    }
}
