#include "machine/glance.h"

enum {
    PIXELS = MP_WIDTH / MP_PIXEL_DOTS,
    CELL_PIXELS = MP_CELL_DOTS / MP_PIXEL_DOTS,
    REACH = 2,        /* Of the blur, in rows. Across it is half as many pixels. */
    MOST_UNSEEN = 26, /* Levels, from 0 to 255. */
};

static void add_pixel(const MpRgb *dots, int weight, int sums[3])
{
    for (int dot = 0; dot < MP_PIXEL_DOTS; dot++)
        for (int c = 0; c < 3; c++)
            sums[c] += weight * mp_rgb_channel(dots[dot], c);
}

void mp_glance_take(MpGlance *glance, const MpPicture *picture, MpScreen *screen)
{
    static const int weights[2 * REACH + 1] = {1, 2, 2, 2, 1};
    g_autofree int(*across)[PIXELS][3] = g_malloc0_n(MP_HEIGHT, sizeof *across);

    glance->picture = *picture;
    mp_screen_update(screen, picture, &(MpLook){mp_display_for_mode(picture->mode)});
    for (int y = 0; y < MP_HEIGHT; y++)
        for (int x = 0; x < PIXELS; x++)
            for (int i = -1; i <= 1; i++)
                add_pixel(screen->rgb[y] + CLAMP(x + i, 0, PIXELS - 1) * MP_PIXEL_DOTS, 1,
                          across[y][x]);
    for (int y = 0; y < MP_HEIGHT; y++) {
        for (int at = 0; at < 3 * PIXELS; at++) {
            int sum = 0;

            for (int i = -REACH; i <= REACH; i++)
                sum += weights[i + REACH] * across[CLAMP(y + i, 0, MP_HEIGHT - 1)][at / 3][at % 3];
            glance->levels[y][at / 3][at % 3] = sum / (8 * 3 * MP_PIXEL_DOTS);
        }
    }
}

static int get_cell_size(const MpPicture *picture)
{
    return MP_CELL_DOTS / mp_mode_byte_dots(picture->mode);
}

/* A stray dot or a thin line shows on a flat ground, however little it weighs. Dither seldom has
 * the same cell in two rows running, and flat art, text and their surroundings nearly always do. */
static gboolean is_by_flat(const MpPicture *picture, int cell, int y)
{
    int size = get_cell_size(picture);

    for (int row = MAX(y - 3, 0); row < MIN(y + 3, MP_HEIGHT - 1); row++)
        if (memcmp(picture->bytes[row] + cell * size, picture->bytes[row + 1] + cell * size,
                   size) == 0)
            return TRUE;
    return FALSE;
}

/* The most by which any pixel of the cell differs. */
static int measure_change(const MpGlance *a, const MpGlance *b, int cell, int y)
{
    int most = 0;

    for (int x = cell * CELL_PIXELS; x < (cell + 1) * CELL_PIXELS; x++) {
        const guint8 *p = a->levels[y][x], *q = b->levels[y][x];
        int red = p[0] - q[0], green = p[1] - q[1], blue = p[2] - q[2];
        int light = (5 * red + 9 * green + 2 * blue) / 16;

        most = MAX(most, MAX(ABS(light), MAX(ABS(red - light), ABS(blue - light)) / 2));
    }
    return most;
}

void mp_glance_compare(const MpGlance *old, const MpGlance *new, MpChanges changes)
{
    int size = get_cell_size(&new->picture);

    for (int y = 0; y < MP_HEIGHT; y++) {
        for (int cell = 0; cell < MP_ROW_CELLS; cell++) {
            changes[y][cell] = 0;
            if (memcmp(old->picture.bytes[y] + cell * size, new->picture.bytes[y] + cell *size,
                       size) == 0)
                continue;
            int change = measure_change(old, new, cell, y);

            changes[y][cell] = change > MOST_UNSEEN || is_by_flat(&old->picture, cell, y) ||
                                       is_by_flat(&new->picture, cell, y)
                                   ? MP_PLAIN_CHANGE
                                   : 1 + change * (MP_PLAIN_CHANGE - 2) / MOST_UNSEEN;
        }
    }
}

void mp_make_changes(MpPicture *picture, const MpPicture *new, MpChanges changes, int most_left)
{
    int size = get_cell_size(new);

    for (int y = 0; y < MP_HEIGHT; y++)
        for (int cell = 0; cell < MP_ROW_CELLS; cell++)
            if (changes[y][cell] > most_left)
                memcpy(picture->bytes[y] + cell * size, new->bytes[y] + cell *size, size);
}
