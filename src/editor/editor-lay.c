/* From a tool's cover to inks, and from inks to the picture. */
#include "editor/editor-private.h"

int mp_editor_get_unit(MpEditor *self, gboolean second)
{
    const MpKit *kit = &self->kit;
    MpMode mode = self->picture.mode;
    int unit = mp_ink_unit(kit->inks[second], mode), other = mp_ink_unit(kit->inks[!second], mode);

    return kit->pattern != MP_PATTERN_SOLID || kit->tool == MP_TOOL_GRADIENT ? MAX(unit, other)
                                                                             : unit;
}

static void lay_row(MpEditor *self, int y, const MpSheet *selection)
{
    MpLaying laying = {self->picture.mode, self->kit.mixing, selection ? selection->inks[y] : NULL};
    MpInk inks[MP_WIDTH];
    MpRow row;

    memcpy(inks, self->laid->inks[y], sizeof inks);
    mp_picture_get_row(&self->base, y, &row);
    mp_lay_inks(&row, inks, &laying);
    mp_picture_set_row(&self->picture, y, &row);
    for (int x = 0; x < MP_WIDTH && !self->landed; x++)
        self->landed = inks[x] != MP_INK_NONE;
}

void mp_editor_lay(MpEditor *self, const MpSheet *inks, const MpSheet *selection, MpRetouch retouch)
{
    int left = MP_WIDTH, right = 0, top = MP_HEIGHT, bottom = 0;

    for (int y = 0; y < MP_HEIGHT; y++) {
        const MpInk *new = inks->inks[y], *old = self->laid->inks[y];

        if (memcmp(new, old, MP_WIDTH) == 0)
            continue;
        for (int x = 0; retouch && x < MP_WIDTH; x++) {
            left = new[x] != old[x] ? MIN(left, x) : left;
            right = new[x] != old[x] ? MAX(right, x + 1) : right;
        }
        top = MIN(top, y);
        bottom = y + 1;
        memcpy(mp_sheet_edit_row(self->laid, y), new, MP_WIDTH);
        if (!retouch)
            lay_row(self, y, selection);
    }
    if (retouch && bottom && self->retouch_func)
        self->retouch_func(retouch, &self->base, self->laid,
                           (MpRect){left, top, right - left, bottom - top}, &self->picture,
                           self->retouch_data);
}

/* A color needs its whole pixel. */
static void confine(MpInk *inks, const MpInk *selected)
{
    for (int first = 0; first < MP_WIDTH; first += MP_PIXEL_DOTS) {
        if (selected[first] && selected[first + 1] && selected[first + 2] && selected[first + 3])
            continue;
        for (int x = first; x < first + MP_PIXEL_DOTS; x++)
            if (!selected[x] || mp_ink_is_color(inks[x]))
                inks[x] = MP_INK_NONE;
    }
}

void mp_editor_lay_cover(MpEditor *self, MpSheet *cover, const MpInk inks[2], MpPattern pattern,
                         MpRetouch retouch)
{
    const MpSheet *selection = mp_editor_get_selection(self);
    MpMode mode = self->picture.mode;
    int unit = MAX(mp_ink_unit(inks[0], mode), mp_ink_unit(inks[1], mode));
    MpInk tiles[8][MP_WIDTH];

    for (int y = 0; y < 8; y++)
        for (int x = 0; x < MP_WIDTH; x++)
            tiles[y][x] = inks[!(pattern & mp_pattern_bit(x / unit, y))];
    for (int y = cover->top; y < cover->bottom; y++) {
        MpInk *row = cover->inks[y];

        for (int x = 0; x < MP_WIDTH; x++)
            row[x] = row[x] == MP_INK_BRUSH ? tiles[y % 8][x] : row[x];
        if (selection)
            confine(row, selection->inks[y]);
    }
    mp_editor_lay(self, cover, selection, retouch);
}
