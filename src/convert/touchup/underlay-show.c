/* From an underlay to dots: the exact ones are laid, and the rest are solved around them. */
#include "convert/touchup/underlay-private.h"

#include "convert/solver/retouch.h"

/* A byte has the bit 7 from beneath again once the layer has nothing in it. */
static void uncover(const MpUnderlay *underlay, int y, MpRow *row)
{
    int size = mp_mode_byte_dots(underlay->options.mode);
    MpRow below;

    mp_picture_get_row(&underlay->below, y, &below);
    for (int first = 0; first < MP_WIDTH; first += size) {
        int count = 0;

        for (int x = first; x < first + size; x++) {
            count += underlay->now.inks[y][x] == MP_INK_ERASE;
            row->dots[x] = underlay->now.inks[y][x] == MP_INK_ERASE ? below.dots[x] : row->dots[x];
        }
        if (count == size)
            memcpy(row->bit7 + first, below.bit7 + first, size);
    }
}

/* Inks that were lifted from a picture bring the bit 7 of their own bytes, and need claim no more.
 */
static void lay_inks(const MpUnderlay *underlay, int y, MpRow *row)
{
    MpMixing mixing = underlay->options.mixing;
    MpInk inks[MP_WIDTH];

    if (memchr(underlay->now.inks[y], MP_INK_ERASE, MP_WIDTH))
        uncover(underlay, y, row);
    for (int x = 0; x < MP_WIDTH; x++) {
        inks[x] = underlay->stale[y][x] && mp_ink_lays_dots(underlay->now.inks[y][x])
                      ? underlay->now.inks[y][x]
                      : MP_INK_NONE;
        mixing = inks[x] & MP_INK_CARRIED ? MP_MIXING_BYTE : mixing;
        if (underlay->stale[y][x] && underlay->kinds[y][x])
            row->bit7[x] = underlay->kinds[y][x] == MP_INK_BIT7_SET;
    }
    mp_lay_inks(row, inks, &(MpLaying){underlay->options.mode, {mixing, MP_GROUND_BITS}, y});
}

/* Dots whose bit 7 an ink has turned over are solved too. */
static void show_row(const MpUnderlay *underlay, int y, MpPicture *picture, MpMask *scope,
                     MpInk *marks)
{
    guint8 solved[MP_WIDTH];
    MpRow old, row;

    mp_picture_get_row(picture, y, &old);
    row = old;
    lay_inks(underlay, y, &row);
    mp_picture_set_row(picture, y, &row);
    for (int x = 0; x < MP_WIDTH; x++) {
        MpInk ink = underlay->now.inks[y][x];

        solved[x] = !ink && (underlay->stale[y][x] || row.bit7[x] != old.bit7[x]);
        if (solved[x] || underlay->stale[y][x])
            marks[x] = ink == MP_INK_ERASE ? MP_INK_ERASE : MP_INK_BRUSH;
    }
    mp_mask_set_row(scope, y, solved);
}

/* The dots that were just laid are aimed at too: as they show now, the old ones beside them bleed
 * in. */
void mp_underlay_show(MpUnderlay *underlay, gboolean hurried, const int *canceled,
                      MpPicture *picture, MpPlate *marks)
{
    g_autofree MpMask *scope = g_new0(MpMask, 1), *settled = g_new0(MpMask, 1),
                      *aimed = g_new0(MpMask, 1);

    for (int y = 0; y < MP_HEIGHT; y++) {
        if (!memchr(underlay->stale[y], TRUE, MP_WIDTH))
            continue;
        show_row(underlay, y, picture, scope, mp_plate_edit_row(marks, y));
        mp_mask_set_row(settled, y, underlay->kinds[y]);
        mp_mask_set_row(aimed, y, marks->inks[y]);
    }
    mp_underlay_settle(underlay);
    if (scope->bottom > 0)
        mp_solve_within(&(MpProblem){&underlay->now.target, &underlay->options, scope,
                                     mp_mask_get_bounds(scope), .hurried = hurried,
                                     .canceled = canceled, .settled = settled, .aimed = aimed},
                        0, picture);
}

void mp_underlay_settle(MpUnderlay *underlay)
{
    memset(underlay->stale, FALSE, sizeof underlay->stale);
}

void mp_underlay_get_stale(const MpUnderlay *underlay, MpMask *mask)
{
    for (int y = 0; y < MP_HEIGHT; y++)
        mp_mask_set_row(mask, y, underlay->stale[y]);
}
