#include "convert/touchup/matte.h"

#include "ink/mask-shape.h"

enum {
    EDGE_ACROSS = 2, /* To each side. */
    EDGE_DOWN = 1,
    SAMPLED_ACROSS = 7, /* How far the colors of the two sides are sought. */
    SAMPLED_DOWN = 3,
};

/* A difference in light, squared, that is too faint to be an edge. */
static const float faint = 0.002F;
/* A share this near to none or all is noise. */
static const float noise = 0.08F;

typedef struct {
    float mean[3], variance;
    int count;
} Side;

static MpRect surround(MpPoint at, int across, int down)
{
    return mp_rect_intersect(mp_rect_grow((MpRect){at.x, at.y, 1, 1}, across, down),
                             MP_SCREEN_RECT);
}

/* Of the dots of `part` at which `mask` is `wanted`. */
static Side measure_side(const MpTarget *source, const MpMask *mask, guint8 wanted, MpRect part)
{
    Side side = {0};

    for (int y = part.y; y < part.y + part.height; y++) {
        for (int x = part.x; x < part.x + part.width; x++) {
            side.count += mask->dots[y][x] == wanted;
            for (int c = 0; c < 3 && mask->dots[y][x] == wanted; c++) {
                side.mean[c] += source->light[c][y][x];
                side.variance += source->light[c][y][x] * source->light[c][y][x];
            }
        }
    }
    side.variance /= MAX(side.count, 1);
    for (int c = 0; c < 3; c++) {
        side.mean[c] /= MAX(side.count, 1);
        side.variance -= side.mean[c] * side.mean[c];
    }
    return side;
}

/* As much as the colors leave in doubt, the edge is just a little smoothed. */
static float find_share(const MpTarget *source, const MpMask *mask, const MpMask *inner,
                        const MpMask *outer, MpPoint at)
{
    MpRect far = surround(at, SAMPLED_ACROSS, SAMPLED_DOWN), near = surround(at, 1, 0);
    Side inside = measure_side(source, inner, TRUE, far),
         outside = measure_side(source, outer, FALSE, far);
    float plain = (float)measure_side(source, mask, TRUE, near).count / near.width, apart = 0,
          along = 0;

    if (inside.count == 0 || outside.count == 0)
        return plain;
    for (int c = 0; c < 3; c++) {
        apart += (inside.mean[c] - outside.mean[c]) * (inside.mean[c] - outside.mean[c]);
        along +=
            (inside.mean[c] - outside.mean[c]) * (source->light[c][at.y][at.x] - outside.mean[c]);
    }
    float trust = apart / (apart + faint + inside.variance + outside.variance);

    return plain + trust * (CLAMP(along / (apart + 1e-9F), 0, 1) - plain);
}

void mp_find_matte(const MpMask *mask, const MpTarget *source, MpWeights *weights)
{
    g_autofree MpMask *inner = g_memdup2(mask, sizeof *mask),
                      *outer = g_memdup2(mask, sizeof *mask);

    mp_mask_grow(inner, -EDGE_ACROSS, -EDGE_DOWN);
    mp_mask_grow(outer, EDGE_ACROSS, EDGE_DOWN);
    for (int y = 0; y < MP_HEIGHT; y++) {
        for (int x = 0; x < MP_WIDTH; x++) {
            float share = inner->dots[y][x] == outer->dots[y][x]
                              ? mask->dots[y][x]
                              : find_share(source, mask, inner, outer, (MpPoint){x, y});

            weights->at[y][x] = share < noise       ? 0
                                : share > 1 - noise ? MP_FULL_WEIGHT
                                                    : (int)(share * MP_FULL_WEIGHT);
        }
    }
}
