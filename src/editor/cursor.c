#include "editor/cursor.h"

void mp_cursor_clear(MpCursor *cursor)
{
    memset(cursor->flags[cursor->top], 0, (cursor->bottom - cursor->top) * sizeof *cursor->flags);
    cursor->top = cursor->bottom = 0;
}

void mp_cursor_foresee(MpCursor *cursor, const MpPlate *cover, MpInk ink, const MpPicture *picture,
                       MpManner manner, const MpMask *selection)
{
    mp_cursor_clear(cursor);
    cursor->foreseen.mode = picture->mode;
    cursor->top = cover->top;
    cursor->bottom = cover->bottom;
    for (int y = cover->top; y < cover->bottom; y++) {
        MpInk inks[MP_WIDTH];
        guint8 claims[MP_WIDTH] = {MP_CLAIM_NONE};
        MpRow row;

        memcpy(cursor->foreseen.bytes[y], picture->bytes[y], MP_ROW_BYTES);
        if (mp_plate_row_is_empty(cover, y))
            continue;
        for (int x = 0; x < MP_WIDTH; x++)
            inks[x] = cover->inks[y][x] == MP_INK_BRUSH ? ink : cover->inks[y][x];
        if (ink != MP_INK_BRUSH) {
            mp_picture_get_row(picture, y, &row);
            mp_lay_inks(&row, inks,
                        &(MpLaying){picture->mode, manner, y, selection ? selection->dots[y] : NULL,
                                    claims});
            mp_picture_set_row(&cursor->foreseen, y, &row);
        }
        for (int x = 0; x < MP_WIDTH; x++)
            cursor->flags[y][x] = (inks[x] ? MP_CURSOR_PAINTED : 0) |
                                  (claims[x] != MP_CLAIM_NONE ? MP_CURSOR_CLAIMED : 0) |
                                  (claims[x] == MP_CLAIM_TURNED ? MP_CURSOR_TURNED : 0);
    }
}
