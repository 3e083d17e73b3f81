#include "ink/mask.h"

void mp_mask_clear(MpMask *mask)
{
    memset(mask->dots[mask->top], FALSE, (mask->bottom - mask->top) * sizeof *mask->dots);
    mask->top = mask->bottom = 0;
}

static void take_in_row(MpMask *mask, int y)
{
    mask->top = mask->bottom == 0 ? y : MIN(mask->top, y);
    mask->bottom = MAX(mask->bottom, y + 1);
}

void mp_mask_set_row(MpMask *mask, int y, const guint8 entries[MP_WIDTH])
{
    guint8 *dots = mask->dots[y], any = FALSE;

    for (int x = 0; x < MP_WIDTH; x++) {
        dots[x] = entries[x] != 0;
        any |= dots[x];
    }
    if (any)
        take_in_row(mask, y);
}

void mp_mask_add_rect(MpMask *mask, MpRect rect)
{
    int left = MAX(rect.x, 0), right = MIN(rect.x + rect.width, MP_WIDTH);

    for (int y = MAX(rect.y, 0); y < MIN(rect.y + rect.height, MP_HEIGHT) && left < right; y++) {
        memset(mask->dots[y] + left, TRUE, right - left);
        take_in_row(mask, y);
    }
}

MpRect mp_mask_get_bounds(const MpMask *mask)
{
    MpRect bounds = {0};

    for (int y = mask->top; y < mask->bottom; y++) {
        const guint8 *row = mask->dots[y], *first = memchr(row, TRUE, MP_WIDTH);
        int right = MP_WIDTH, known = bounds.x + bounds.width;

        if (!first)
            continue;
        while (right > known && !row[right - 1])
            right--;
        bounds = mp_rect_union(bounds, (MpRect){first - row, y, row + right - first, 1});
    }
    return bounds;
}
