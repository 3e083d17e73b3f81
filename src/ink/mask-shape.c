#include "ink/mask-shape.h"

enum {
    SMOOTHING_ACROSS = 6,
    SMOOTHING_DOWN = 3,
};

typedef struct {
    int at[MP_HEIGHT][MP_WIDTH];
} Counts;

/* For each dot, how many of the mask's are within so many dots and rows. */
static Counts *count_near(const MpMask *mask, int across, int down)
{
    Counts *counts = g_new(Counts, 1);

    for (int y = 0; y < MP_HEIGHT; y++) {
        int columns[MP_WIDTH] = {0}, sum = 0;

        for (int row = y - down; row <= y + down; row++)
            for (int x = 0; x < MP_WIDTH; x++)
                columns[x] += mask->dots[CLAMP(row, 0, MP_HEIGHT - 1)][x];
        for (int x = -across; x <= across; x++)
            sum += columns[MAX(x, 0)];
        for (int x = 0; x < MP_WIDTH; x++) {
            counts->at[y][x] = sum;
            sum += columns[MIN(x + across + 1, MP_WIDTH - 1)] - columns[MAX(x - across, 0)];
        }
    }
    return counts;
}

/* Takes the units whose middle has at least so many. */
static void take_dense(MpMask *mask, int across, int down, int least, MpPoint unit)
{
    g_autofree Counts *counts = count_near(mask, across, down);

    mp_mask_clear(mask);
    for (int y = 0; y < MP_HEIGHT; y++) {
        guint8 dots[MP_WIDTH];

        for (int x = 0; x < MP_WIDTH; x++)
            dots[x] = counts->at[y - y % unit.y + unit.y / 2][x - x % unit.x + unit.x / 2] >= least;
        mp_mask_set_row(mask, y, dots);
    }
}

void mp_mask_grow(MpMask *mask, int across, int down)
{
    gboolean shrinks = across < 0 || down < 0;

    across = ABS(across);
    down = ABS(down);
    take_dense(mask, across, down, shrinks ? (2 * across + 1) * (2 * down + 1) : 1,
               (MpPoint){1, 1});
}

void mp_mask_smooth(MpMask *mask, MpPoint unit)
{
    int across = MAX(SMOOTHING_ACROSS, 3 * unit.x / 2), down = MAX(SMOOTHING_DOWN, 3 * unit.y / 2);

    take_dense(mask, across, down, (2 * across + 1) * (2 * down + 1) / 2 + 1, unit);
}
