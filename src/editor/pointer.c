#include "editor/pointer.h"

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
