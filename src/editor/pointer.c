#include "editor/pointer.h"

#include <math.h>

/* Which end of a side `at` is on: -1, 1, or 0 for neither. A short side has no ends to hold. */
static int find_end(int at, int start, int length, int slack)
{
    if (length < 4 * slack)
        return 0;
    if (ABS(at - start) <= slack)
        return -1;
    return ABS(start + length - 1 - at) <= slack ? 1 : 0;
}

MpPoint mp_pointer_find_corner(const MpPointer *pointer, MpRect box)
{
    MpPoint corner = {find_end(pointer->at.x, box.x, box.width, pointer->slack),
                      find_end(pointer->at.y, box.y, box.height, pointer->slack / 2)};

    return corner.x && corner.y && pointer->slack > 0 && box.width > 0 ? corner : (MpPoint){0};
}

static MpRect move_box(MpRect box, MpPoint by, gboolean along_one_axis)
{
    /* A row is as tall as two dots are wide. */
    gboolean mostly_across = ABS(by.x) > 2 * ABS(by.y);

    if (!along_one_axis || mostly_across)
        box.x += by.x;
    if (!along_one_axis || !mostly_across)
        box.y += by.y;
    return box;
}

static MpRect scale_box(MpRect from, MpPoint corner, MpPoint by, gboolean keeps_shape)
{
    MpRect to = from;

    to.width = MAX(from.width + corner.x * by.x, 1);
    to.height = keeps_shape ? from.height * to.width / from.width : from.height + corner.y * by.y;
    to.height = MAX(to.height, 1);
    /* The opposite corner stays where it is. */
    if (corner.x < 0)
        to.x -= to.width - from.width;
    if (corner.y < 0)
        to.y -= to.height - from.height;
    return to;
}

MpRect mp_pointer_drag_box(const MpPointer *pressed, const MpPointer *now, MpRect box,
                           MpPoint corner)
{
    MpPoint by = {now->at.x - pressed->at.x, now->at.y - pressed->at.y};

    return corner.x ? scale_box(box, corner, by, now->shift) : move_box(box, by, now->shift);
}

MpPoint mp_handle_locate(MpHandle handle, MpRect box, int slack)
{
    if (handle == MP_HANDLE_SKEW_DOWN)
        return (MpPoint){box.x + box.width + 2 * slack, box.y + box.height / 2};
    return (MpPoint){box.x + box.width / 2, handle == MP_HANDLE_TURN ? box.y - 1 - 3 * slack / 2
                                                                     : box.y + box.height + slack};
}

MpHandle mp_pointer_find_handle(const MpPointer *pointer, MpRect box)
{
    for (MpHandle handle = MP_HANDLE_TURN;
         box.width > 0 && pointer->slack > 0 && handle < MP_N_HANDLES; handle++) {
        MpPoint at = mp_handle_locate(handle, box, pointer->slack);

        if (ABS(pointer->at.x - at.x) <= pointer->slack &&
            2 * ABS(pointer->at.y - at.y) <= pointer->slack)
            return handle;
    }
    return MP_NO_HANDLE;
}

MpWarp mp_pointer_drag_handle(const MpPointer *pressed, const MpPointer *now, MpRect box,
                              MpHandle handle)
{
    /* From the middle, in dot widths. */
    double from_x = pressed->at.x + 0.5 - box.x - box.width / 2.0,
           from_y = 2 * (pressed->at.y - box.y) + 1 - box.height,
           across = now->at.x - pressed->at.x, down = 2 * (now->at.y - pressed->at.y);
    double degrees = (atan2(from_y + down, from_x + across) - atan2(from_y, from_x)) * 180 / G_PI;

    if (handle == MP_HANDLE_TURN)
        return mp_warp_from_angle(now->shift ? round(degrees / 15) * 15 : round(degrees));
    return handle == MP_HANDLE_SKEW_ACROSS ? (MpWarp){1, across / from_y, 0, 1}
                                           : (MpWarp){1, 0, down / from_x, 1};
}
