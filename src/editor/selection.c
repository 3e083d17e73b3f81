#include "editor/selection.h"

MpRect mp_selection_get_box(const MpSelection *selection)
{
    return selection->floating ? selection->floating->shown->rect
                               : mp_mask_get_bounds(&selection->mask);
}

/* In Chat Mauve a selection follows dots, but takes a color pixel whole or not at all. */
static void round_to_pixels(const MpPicture *picture, int y, guint8 *dots)
{
    if (picture->mode != MP_MODE_MIXED)
        return;
    for (int x = 0; x < MP_WIDTH; x += MP_PIXEL_DOTS) {
        gboolean is_color = picture->bytes[y][x / MP_BYTE_DOTS] >> 7;

        if (is_color && (dots[x] || dots[x + 1] || dots[x + 2] || dots[x + 3]))
            memset(dots + x, TRUE, MP_PIXEL_DOTS);
    }
}

void mp_selection_combine(MpSelection *selection, const MpPlate *cover, MpCombine combine,
                          const MpPicture *picture)
{
    guint8 if_covered = combine != MP_COMBINE_SUBTRACT, keeps = combine != MP_COMBINE_REPLACE;

    mp_mask_clear(&selection->mask);
    for (int y = 0; y < MP_HEIGHT; y++) {
        const guint8 *before = selection->before.dots[y];
        guint8 dots[MP_WIDTH];

        memcpy(dots, cover->inks[y - y % mp_mode_rows(picture->mode)], sizeof dots);
        if (mp_mode_has_blocks(picture->mode))
            mp_snap_to_blocks(picture->mode, dots, dots);
        if (!selection->is_soft)
            round_to_pixels(picture, y, dots);
        for (int x = 0; x < MP_WIDTH; x++)
            dots[x] = dots[x] ? if_covered : keeps & before[x];
        mp_mask_set_row(&selection->mask, y, dots);
    }
}

void mp_selection_invert(MpSelection *selection, const MpPicture *picture)
{
    selection->before = selection->mask;
    mp_mask_clear(&selection->mask);
    for (int y = 0; y < MP_HEIGHT; y++) {
        guint8 dots[MP_WIDTH];

        for (int x = 0; x < MP_WIDTH; x++)
            dots[x] = !selection->before.dots[y][x];
        if (!selection->is_soft)
            round_to_pixels(picture, y, dots);
        mp_mask_set_row(&selection->mask, y, dots);
    }
}

/* Black and white need no particular bit 7, so a hole in them turns no neighbor over. */
void mp_draw_hole(const MpMask *hole, MpInk ink, const MpPicture *picture, MpPlate *plate)
{
    int color = mp_ink_color(ink);
    gboolean keeps_bit7 = ink != MP_INK_ERASE && (color == MP_BLACK || color == MP_WHITE);
    MpInk dot = mp_dot_ink(color == MP_WHITE);

    for (int y = hole->top; y < hole->bottom; y++) {
        MpInk *inks = mp_plate_edit_row(plate, y);
        MpRow row;

        mp_picture_get_row(picture, y, &row);
        for (int x = 0; x < MP_WIDTH; x++) {
            MpInk filling = keeps_bit7 ? dot | mp_ink_carry(row.bit7[x]) : ink;

            inks[x] = hole->dots[y][x] ? filling : MP_INK_NONE;
        }
    }
}

void mp_selection_follow_floating(MpSelection *selection)
{
    MpInk inks[MP_WIDTH];

    selection->is_soft = FALSE;
    mp_mask_clear(&selection->mask);
    for (int y = 0; y < MP_HEIGHT; y++) {
        mp_clip_get_row(selection->floating->shown, y, inks);
        mp_mask_set_row(&selection->mask, y, inks);
    }
}
