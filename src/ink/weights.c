#include "ink/weights.h"

/* Lowers each depth to one step more than that of the dots passed just before. `way` is 1 from the
 * top left, or -1 from the bottom right. A row is two dots tall; the picture's rim is no edge. */
static void sweep(MpWeights *depths, const MpMask *mask, int way)
{
    for (int i = 0; i < mask->bottom - mask->top; i++) {
        int y = way > 0 ? mask->top + i : mask->bottom - 1 - i, passed = y - way;
        guint8 *row = depths->at[y];

        if (passed >= 0 && passed < MP_HEIGHT)
            for (int x = 0; x < MP_WIDTH; x++)
                row[x] = MIN(row[x], depths->at[passed][x] + 2);
        for (int x = way > 0 ? 1 : MP_WIDTH - 2; x >= 0 && x < MP_WIDTH; x += way)
            row[x] = MIN(row[x], row[x - way] + 1);
    }
}

MpWeights *mp_weights_feather(const MpMask *mask, int reach)
{
    MpWeights *depths = g_new0(MpWeights, 1);
    guint8 deepest = 1;

    for (int y = mask->top; y < mask->bottom; y++)
        for (int x = 0; x < MP_WIDTH; x++)
            depths->at[y][x] = mask->dots[y][x] ? reach : 0;
    sweep(depths, mask, 1);
    sweep(depths, mask, -1);
    for (int y = mask->top; y < mask->bottom; y++)
        for (int x = 0; x < MP_WIDTH; x++)
            deepest = MAX(deepest, depths->at[y][x]);
    for (int y = mask->top; y < mask->bottom; y++)
        for (int x = 0; x < MP_WIDTH; x++)
            depths->at[y][x] = depths->at[y][x] * MP_FULL_WEIGHT / deepest;
    return depths;
}

MpRect mp_weights_compare(const MpWeights *weights, const MpWeights *other)
{
    static const guint8 none[MP_WIDTH];
    MpRect bounds = {0};

    for (int y = 0; y < MP_HEIGHT; y++) {
        const guint8 *one = weights->at[y], *two = other ? other->at[y] : none;
        int left = 0, right = MP_WIDTH;

        if (memcmp(one, two, MP_WIDTH) == 0)
            continue;
        while (one[left] == two[left])
            left++;
        while (one[right - 1] == two[right - 1])
            right--;
        bounds = mp_rect_union(bounds, (MpRect){left, y, right - left, 1});
    }
    return bounds;
}
