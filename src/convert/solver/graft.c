#include "convert/solver/graft.h"

#include "convert/solver/retouch.h"

/* `strained` receives the dots that are left with the wrong bit 7. */
static void graft_row(const MpRow *from, const guint8 *scope, MpMode mode, MpRow *row,
                      guint8 *strained)
{
    int size = mp_mode_byte_dots(mode);

    for (int first = 0; first < MP_WIDTH; first += size) {
        if (mp_mode_uses_bit7(mode) && !memchr(scope + first, 0, size))
            memset(row->bit7 + first, from->bit7[first], size);
        for (int x = first; x < first + size; x++) {
            row->dots[x] = scope[x] ? from->dots[x] : row->dots[x];
            strained[x] = scope[x] && mp_mode_uses_bit7(mode) && row->bit7[x] != from->bit7[x];
        }
    }
}

void mp_graft(const MpPicture *from, const MpConvertOptions *options, const MpMask *scope,
              MpPicture *picture)
{
    g_autofree MpMask *strained = g_new0(MpMask, 1);

    for (int y = scope->top; y < scope->bottom; y++) {
        guint8 dots[MP_WIDTH];
        MpRow wanted, row;

        mp_picture_get_row(from, y, &wanted);
        mp_picture_get_row(picture, y, &row);
        graft_row(&wanted, scope->dots[y], picture->mode, &row, dots);
        mp_picture_set_row(picture, y, &row);
        mp_mask_set_row(strained, y, dots);
    }
    if (strained->bottom == 0)
        return;
    g_autofree MpTarget *target = g_new(MpTarget, 1);
    MpConvertOptions plain = *options;

    plain.dither = MP_DITHER_NONE;
    plain.quality = MP_QUALITY_DRAFT;
    plain.has_second = FALSE;
    mp_target_set_from_picture(target, from, &options->look, 0, MP_HEIGHT);
    mp_solve_within(&(MpProblem){target, &plain, strained}, 0, picture);
}
