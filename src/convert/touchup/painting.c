#include "convert/touchup/painting.h"

#include "ink/clip.h"

/* In whole pixels wherever there are colors. What a layer has given up is no painting. */
static void find_painted(const MpPicture *before, const MpPicture *after, const MpInk *marks, int y,
                         guint8 *dots)
{
    gboolean uses_bit7 = mp_mode_uses_bit7(after->mode);
    MpInk inks[MP_WIDTH];
    MpRow old, row;

    mp_picture_get_row(before, y, &old);
    mp_picture_get_row(after, y, &row);
    mp_inks_from_row(&row, after->mode, inks);
    memset(dots, FALSE, MP_WIDTH);
    for (int x = 0; x < MP_WIDTH; x++) {
        int unit = mp_ink_unit(inks[x], after->mode);

        if (marks[x] != MP_INK_ERASE &&
            (marks[x] == MP_INK_BRUSH || mp_ink_lays_dots(marks[x]) || row.dots[x] != old.dots[x] ||
             (uses_bit7 && row.bit7[x] != old.bit7[x])))
            memset(dots + x - x % unit, TRUE, unit);
    }
    for (int x = 0; x < MP_WIDTH; x++)
        dots[x] &= marks[x] != MP_INK_ERASE;
}

MpTouch *mp_touch_add_painting(MpTouch *earlier, MpPoint anchor, const MpPicture *before,
                               const MpPicture *after, const MpPlate *marks)
{
    g_autofree MpMask *painted = g_new0(MpMask, 1);

    for (int y = 0; y < MP_HEIGHT; y++) {
        guint8 dots[MP_WIDTH];

        if (mp_plate_row_is_empty(marks, y) &&
            memcmp(before->bytes[y], after->bytes[y], MP_ROW_BYTES) == 0)
            continue;
        find_painted(before, after, marks->inks[y], y, dots);
        mp_mask_set_row(painted, y, dots);
    }
    if (painted->bottom == 0)
        return earlier;

    g_autofree MpClip *clip = mp_clip_lift(after, painted);
    g_autofree MpWeights *inks = g_new0(MpWeights, 1);

    for (int y = painted->top; y < painted->bottom; y++)
        mp_clip_get_row(clip, y, inks->at[y]);
    return mp_touch_add(earlier, &(MpTouch){MP_TOUCH_PAINT, .anchor = anchor}, inks);
}

MpTouch *mp_touch_add_marked(MpTouch *earlier, const MpTouch *model, const MpPlate *marks,
                             MpInk ink)
{
    g_autofree MpWeights *weights = g_new0(MpWeights, 1);

    for (int y = marks->top; y < marks->bottom; y++)
        for (int x = 0; x < MP_WIDTH; x++)
            weights->at[y][x] =
                (ink == MP_INK_BRUSH ? marks->inks[y][x] != MP_INK_NONE : marks->inks[y][x] == ink)
                    ? MP_FULL_WEIGHT
                    : 0;
    return mp_touch_add(earlier, model, weights);
}

MpTouch *mp_touch_keep_painting(const MpTouch *touches)
{
    g_autoptr(GPtrArray) list = mp_touch_list(touches, NULL);
    MpTouch *kept = NULL;

    for (guint i = 0; i < list->len; i++)
        if (((const MpTouch *)list->pdata[i])->kind == MP_TOUCH_PAINT)
            kept = mp_touch_add_copy(kept, list->pdata[i]);
    return kept;
}
