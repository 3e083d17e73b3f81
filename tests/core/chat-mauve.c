#include "chat-mauve.h"

static int get_dot(const guint8 *row, int x)
{
    return row[x / 7] >> x % 7 & 1;
}

static gboolean is_in_color_byte(const guint8 *row, int x)
{
    return row[x / 7] >= 0x80;
}

static int get_pixel_color(const guint8 *row, int first)
{
    return 2 * get_dot(row, first) + 4 * get_dot(row, first + 1) + 8 * get_dot(row, first + 2) +
           get_dot(row, first + 3);
}

int color_by_article(const MpPicture *picture, int x, int y)
{
    const guint8 *row = picture->bytes[y];
    int first = x - x % 4;

    return is_in_color_byte(row, first) ? get_pixel_color(row, first) : 15 * get_dot(row, x);
}

int color_on_iic(const MpPicture *picture, int x, int y)
{
    const guint8 *row = picture->bytes[y];
    int first = x - x % 4;

    if (!is_in_color_byte(row, x))
        return 15 * get_dot(row, x);
    if (is_in_color_byte(row, first))
        return get_pixel_color(row, first);
    return 15 * get_dot(row, x - x % 7 - 1);
}

int count_seams(const MpPicture *picture)
{
    int count = 0;

    for (int y = 0; y < MP_HEIGHT; y++)
        for (int x = 0; x < MP_WIDTH; x++)
            count += color_by_article(picture, x, y) != color_on_iic(picture, x, y);
    return count;
}
