/* The three modes that only the Eve card has. The rules are from the notes of the emulator pom2. */
#include "display/type.h"

/* Each two dots choose one of four colors. */
static void color_pairs(const MpRow *restrict row, const guint8 four[4], guint8 *restrict colors)
{
    for (int x = 0; x < MP_WIDTH; x += 2)
        colors[x] = colors[x + 1] = four[row->dots[x] + 2 * row->dots[x + 1]];
}

static void get_col280a(const MpRow *restrict row, guint8 *restrict colors)
{
    color_pairs(row, (const guint8[]){0, 9, 12, 15}, colors);
}

static void get_col280b(const MpRow *restrict row, guint8 *restrict colors)
{
    color_pairs(row, (const guint8[]){0, 7, 11, 13}, colors);
}

/* A main byte has seven bits of two dots each. The aux byte before it has the color of those that
 * are lit in its low nibble, and that of the others in its high one. */
static void get_cp280(const MpRow *restrict row, guint8 *restrict colors)
{
    for (int start = 0; start < MP_WIDTH; start += 2 * MP_BYTE_DOTS) {
        int aux = row->bit7[start] << 7;

        for (int bit = 0; bit < MP_BYTE_DOTS; bit++)
            aux |= row->dots[start + bit] << bit;
        for (int x = 0; x < 2 * MP_BYTE_DOTS; x++)
            colors[start + x] = row->dots[start + MP_BYTE_DOTS + x / 2] ? aux & 15 : aux >> 4;
    }
}

const MpDisplayType mp_col280a_display = {.number = 6, .is_eves = TRUE, .get_colors = get_col280a};
const MpDisplayType mp_col280b_display = {.number = 7, .is_eves = TRUE, .get_colors = get_col280b};
const MpDisplayType mp_cp280_display = {.number = 8, .is_eves = TRUE, .get_colors = get_cp280};
