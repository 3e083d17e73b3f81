/* The touches that ask for exact dots, or for a bit 7. */
#include "convert/touchup/underlay-private.h"

#include "ink/mask-shape.h"

enum {
    /* A soft edge is solved from so far inside to so far outside, in dots and rows. */
    INSIDE_ACROSS = 2,
    INSIDE_DOWN = 1,
    OUTSIDE_ACROSS = 8,
    OUTSIDE_DOWN = 3,
    /* How far from the edge the color that is being covered is sought. */
    OLD_ACROSS = 6,
    OLD_DOWN = 3,
};

MpInk mp_underlay_adapt_ink(MpUnderlay *underlay, MpInk ink)
{
    MpMode mode = underlay->options.mode;
    gboolean was_mono = mp_ink_is_dot(ink) && ink - mp_ink_plain(ink) == mp_ink_carry(0);

    if (!mp_ink_lays_dots(ink))
        return MP_INK_NONE;
    if (mp_ink_is_dot(ink)) {
        underlay->has_foreign_inks |= was_mono && mode == MP_MODE_COLOR;
        return ink;
    }
    if ((mp_ink_plain(ink) < MP_INK_COLOR) == mp_mode_has_pairs(mode) && !mp_mode_is_mono(mode))
        return ink;

    MpInk nearest = mp_ink_for_mode(mp_ink_plain(ink), mode);

    underlay->has_foreign_inks |= mp_ink_color(nearest) != mp_ink_color(ink);
    return nearest;
}

static const float *get_light(const MpUnderlay *underlay, MpInk ink)
{
    return underlay->solids[mp_ink_color(ink)];
}

void mp_underlay_paint(MpUnderlay *underlay, const MpTouch *touch)
{
    g_autofree guint8 *inks = mp_touch_unpack(touch);
    MpRect rect = touch->rect;
    MpPoint by = {underlay->anchor.x - touch->anchor.x, underlay->anchor.y - touch->anchor.y};

    MpPoint pixel = mp_mode_get_pixel(underlay->options.mode);

    if (!mp_mode_is_mono(underlay->options.mode))
        by = (MpPoint){mp_floor_div(by.x + pixel.x / 2, pixel.x) * pixel.x,
                       mp_floor_div(by.y + pixel.y / 2, pixel.y) * pixel.y};
    for (int i = 0; i < rect.width * rect.height; i++) {
        MpPoint at = {rect.x + by.x + i % rect.width, rect.y + by.y + i / rect.width};
        MpInk ink = inks[i] && mp_point_is_inside(at) ? mp_underlay_adapt_ink(underlay, inks[i])
                                                      : MP_INK_NONE;

        if (!ink)
            continue;
        underlay->now.inks[at.y][at.x] = ink;
        underlay->stale[at.y][at.x] = TRUE;
        mp_target_set_dot(&underlay->now.target, at.x, at.y, get_light(underlay, ink));
    }
}

static MpMask *find_heavy(const MpWeights *weights, int least)
{
    MpMask *mask = g_new0(MpMask, 1);

    for (int y = 0; y < MP_HEIGHT; y++) {
        guint8 dots[MP_WIDTH];

        for (int x = 0; x < MP_WIDTH; x++)
            dots[x] = weights->at[y][x] >= least;
        mp_mask_set_row(mask, y, dots);
    }
    return mask;
}

/* A dot on the edge is part subject and part old ground. Taking that share of the old ground out,
 * and not just fading the dot, leaves no halo of it. */
static void blend_edge(MpTarget *target, const MpTarget *before, const MpWeights *weights,
                       MpPoint at, const float light[3])
{
    MpRect near = mp_rect_intersect(mp_rect_grow((MpRect){at.x, at.y, 1, 1}, OLD_ACROSS, OLD_DOWN),
                                    MP_SCREEN_RECT);
    float share = (float)weights->at[at.y][at.x] / MP_FULL_WEIGHT;

    for (int c = 0; c < 3; c++) {
        float own = before->light[c][at.y][at.x], sum = 0;
        int count = 0;

        for (int y = near.y; y < near.y + near.height; y++) {
            for (int x = near.x; x < near.x + near.width; x++) {
                count += weights->at[y][x] == MP_FULL_WEIGHT;
                sum += weights->at[y][x] == MP_FULL_WEIGHT ? before->light[c][y][x] : 0;
            }
        }
        float subject = CLAMP(own - share * (count ? sum / count : own), 0, 1 - share);

        target->light[c][at.y][at.x] = subject + share * light[c];
    }
}

static void cover_target(MpUnderlay *underlay, const MpWeights *weights, const MpWeights *inks)
{
    MpTarget *target = &underlay->now.target;
    g_autofree MpTarget *before = g_memdup2(target, sizeof *target), *beneath = g_new(MpTarget, 1);

    if (!inks)
        mp_target_set_from_picture(beneath, &underlay->below, &underlay->options.look, 0,
                                   MP_HEIGHT);
    for (int y = 0; y < MP_HEIGHT; y++) {
        for (int x = 0; x < MP_WIDTH; x++) {
            float light[3];

            if (!weights->at[y][x])
                continue;
            for (int c = 0; c < 3; c++)
                light[c] = inks ? get_light(underlay, inks->at[y][x])[c] : beneath->light[c][y][x];
            if (weights->at[y][x] == MP_FULL_WEIGHT)
                mp_target_set_dot(target, x, y, light);
            else
                blend_edge(target, before, weights, (MpPoint){x, y}, light);
        }
    }
}

/* The first value says whether the edge is soft. What is exact already stays so, if it is not
 * reached. */
void mp_underlay_cover(MpUnderlay *underlay, const MpTouch *touch, const MpWeights *planes)
{
    gboolean is_soft = touch->values[0] != 0, cuts = touch->kind == MP_TOUCH_CUT;
    g_autofree MpMask *exact = find_heavy(planes, is_soft ? MP_FULL_WEIGHT : MP_FULL_WEIGHT / 2),
                      *reached = find_heavy(planes, is_soft ? 1 : MP_FULL_WEIGHT / 2),
                      *near = g_memdup2(reached, sizeof *near);
    g_autofree MpWeights *inks = cuts ? NULL : g_new(MpWeights, 1);
    int unit = (is_soft ? mp_mode_pixel_dots : mp_mode_bit_dots)(underlay->options.mode);

    for (int i = 0; inks && i < MP_HEIGHT * MP_WIDTH; i++)
        ((guint8 *)inks)[i] = mp_underlay_adapt_ink(underlay, ((const guint8 *)(planes + 1))[i]);
    cover_target(underlay, planes, inks);
    if (is_soft) {
        mp_mask_grow(exact, -INSIDE_ACROSS, -INSIDE_DOWN);
        mp_mask_grow(near, OUTSIDE_ACROSS, OUTSIDE_DOWN);
    }
    for (int y = near->top; y < near->bottom; y++) {
        for (int x = 0; x < MP_WIDTH; x++) {
            int first = x - x % unit;
            MpInk *ink = &underlay->now.inks[y][x], wanted = inks ? inks->at[y][x] : MP_INK_ERASE;

            if (!memchr(exact->dots[y] + first, FALSE, unit))
                *ink = wanted;
            else if (memchr(reached->dots[y] + first, TRUE, unit) && *ink != wanted &&
                     *ink != MP_INK_ERASE)
                *ink = MP_INK_NONE;
            else if (*ink || !memchr(near->dots[y] + first, TRUE, unit))
                continue;
            underlay->stale[y][x] = TRUE;
        }
    }
}

void mp_underlay_ask_for_kind(MpUnderlay *underlay, MpInk kind, const MpWeights *weights,
                              MpRect part)
{
    int size = underlay->options.mixing == MP_MIXING_BYTE ? MP_BYTE_DOTS : MP_CELL_DOTS;

    underlay->has_idle_kinds |= underlay->options.mode != MP_MODE_MIXED;
    for (int y = part.y; underlay->options.mode == MP_MODE_MIXED && y < part.y + part.height; y++) {
        for (int first = part.x - part.x % size; first < part.x + part.width; first += size) {
            int count = 0;

            for (int x = first; x < first + size; x++)
                count += weights->at[y][x] > 0;
            /* A pixel that reaches into the group is solved with it. */
            for (int x = first & ~3; 3 * count >= size && x < (first + size + 3) / 4 * 4; x++) {
                if (x >= first && x < first + size)
                    underlay->kinds[y][x] = kind;
                if (underlay->now.inks[y][x] != MP_INK_ERASE)
                    underlay->now.inks[y][x] = MP_INK_NONE;
                underlay->stale[y][x] = TRUE;
            }
        }
    }
}
