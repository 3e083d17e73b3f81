#include "ink/seams.h"

#include "display/quirks.h"

/* How unlike two renderings are around the pixel at `first`. The eye sees mostly the average of
 * each pixel, and a little of its dots. */
static int measure_change(const guint8 *before, const guint8 *after, int first)
{
    int change = 0;

    for (int pixel = MAX(first - 8, 0); pixel < MIN(first + 12, MP_WIDTH); pixel += MP_PIXEL_DOTS) {
        int drift[3] = {0};

        for (int x = pixel; x < pixel + MP_PIXEL_DOTS; x++) {
            MpRgb old = mp_palette_color(MP_PALETTE_FELINE, before[x]),
                  new = mp_palette_color(MP_PALETTE_FELINE, after[x]);

            for (int c = 0; c < 3; c++)
                drift[c] += mp_rgb_channel(new, c) - mp_rgb_channel(old, c);
            change += mp_rgb_distance(old, new);
        }
        change += drift[0] * drift[0] + drift[1] * drift[1] + drift[2] * drift[2];
    }
    return change;
}

/* Candidates 0 to 15 are the pixel's colors; 16 and 17 turn its first and its second byte.
 * Returns FALSE if that would change a dot that is not selected. */
static gboolean try_candidate(MpRow *row, int first, int candidate, const guint8 *selected)
{
    int from = first, count = MP_PIXEL_DOTS;

    if (candidate < MP_N_COLORS) {
        for (int x = 0; x < MP_PIXEL_DOTS; x++)
            row->dots[first + x] = mp_color_dot(candidate, x);
    } else {
        from = (first / MP_BYTE_DOTS + candidate - MP_N_COLORS) * MP_BYTE_DOTS;
        count = MP_BYTE_DOTS;
        memset(row->bit7 + from, !row->bit7[from], count);
    }
    return !selected || !memchr(selected + from, FALSE, count);
}

static void fix_pixel(MpRow *row, int first, const guint8 *meant, const guint8 *selected,
                      guint8 *seams)
{
    MpRow best = *row;
    int least = G_MAXINT;

    for (int candidate = 0; candidate < MP_N_COLORS + 2; candidate++) {
        MpRow trial = *row;
        guint8 marks[MP_WIDTH], shown[MP_WIDTH];
        gboolean sound = try_candidate(&trial, first, candidate, selected);

        mp_mark_seams(&trial, marks);
        for (int x = MAX(first - 12, 0); x < MIN(first + 16, MP_WIDTH); x++)
            sound &= !marks[x] || (seams[x] && x - x % MP_PIXEL_DOTS != first);
        if (!sound)
            continue;
        mp_display_get_colors(MP_DISPLAY_MIXED, &trial, shown);

        int change = measure_change(meant, shown, first);

        if (change < least) {
            least = change;
            best = trial;
        }
    }
    *row = best;
    mp_mark_seams(row, seams);
}

void mp_fix_seams(MpPicture *picture, const MpMask *selection)
{
    for (int y = 0; y < MP_HEIGHT; y++) {
        guint8 seams[MP_WIDTH], meant[MP_WIDTH];
        MpRow row;

        mp_picture_get_row(picture, y, &row);
        mp_mark_seams(&row, seams);
        mp_display_get_colors(MP_DISPLAY_MIXED, &row, meant);
        for (int x = 0; x < MP_WIDTH; x += MP_PIXEL_DOTS)
            if (memchr(seams + x, TRUE, MP_PIXEL_DOTS))
                fix_pixel(&row, x, meant, selection ? selection->dots[y] : NULL, seams);
        mp_picture_set_row(picture, y, &row);
    }
}
