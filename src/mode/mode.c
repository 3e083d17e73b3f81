#include "mode/mode.h"

#include <glib/gi18n.h>

#include "base/error.h"

#define DECLARE(id, name, label, descriptor) extern const MpModeType descriptor;
MP_MODES(DECLARE)

const MpName mp_modes[MP_N_MODES + 1] = {MP_MODES(MP_ROW_NAME)};
const MpModeType *const mp_mode_types[] = {MP_MODES(MP_ROW_POINTER)};

int mp_nth_mode(MpMode mode, int index)
{
    for (int other = 0; other < MP_N_MODES; other++)
        if (mp_same_kind(other, mode) && index-- == 0)
            return other;
    return -1;
}

MpMode mp_mode_of_kind(MpMode kind, gboolean is_mono)
{
    for (MpMode mode = 0; is_mono && mode < MP_N_MODES; mode++)
        if (mp_same_kind(mode, kind) && mp_mode_is_mono(mode))
            return mode;
    return mp_kind(kind)->first;
}

int mp_kind_of_size(gsize size)
{
    for (int mode = 0; mode < MP_N_MODES; mode++)
        if (size <= mp_mode_memory_size(mode) && size + MP_HOLE_SIZE >= mp_mode_memory_size(mode))
            return (int)mp_kind(mode)->first;
    return -1;
}

MpRect mp_rect_from_units(MpRect rect, MpMode mode)
{
    int dots = mp_mode_bit_dots(mode), rows = mp_mode_rows(mode);

    return (MpRect){rect.x * dots, rect.y * rows, rect.width * dots, rect.height * rows};
}

MpRect mp_rect_to_units(MpRect rect, MpMode mode)
{
    int dots = mp_mode_bit_dots(mode), rows = mp_mode_rows(mode);

    return (MpRect){rect.x / dots, rect.y / rows, rect.width / dots, rect.height / rows};
}

gboolean mp_rect_check(MpRect rect, MpMode mode, GError **error)
{
    MpRect screen = mp_rect_to_units(MP_SCREEN_RECT, mode);

    return mp_rect_is_on_screen(rect) ||
           mp_fail(error, MP_ERROR_LIMIT,
                   _("the rectangle must lie within the picture, which is %d by %d"), screen.width,
                   screen.height);
}

void mp_snap_to_blocks(MpMode mode, const guint8 *row, guint8 snapped[MP_WIDTH])
{
    for (int x = 0, width = mp_mode_bit_dots(mode); x < MP_WIDTH; x += width)
        memset(snapped + x, row[x + width / 2], width);
}
