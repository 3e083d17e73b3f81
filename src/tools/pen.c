#include "tools/pen.h"

#include <math.h>

#include "ink/pattern.h"

int mp_ellipse_inset(int width, int height, int row)
{
    /* Drawing the ellipse a little inside its box takes the corners off small ones too. It is
     * then widened so that its middle rows reach the sides. */
    double radius = height / 2.0 - 0.25, offset = fabs(row + 0.5 - height / 2.0),
           middle = height % 2 ? 0 : 0.5;

    if (row < 0 || row >= height)
        return width;
    double reach = sqrt((radius * radius - offset * offset) / (radius * radius - middle * middle));

    return MIN((int)(width / 2.0 * (1 - reach) + 0.5), (width - 1) / 2);
}

void mp_pen_init(MpPen *pen, MpPlate *plate, MpPoint unit, int size, gboolean square)
{
    int width = size == 1 ? 1 : (2 * size * unit.y + unit.x / 2) / unit.x;

    *pen = (MpPen){plate, unit, size};
    for (int row = 0; row < size; row++) {
        int inset = square ? 0 : mp_ellipse_inset(width, size, row);

        pen->rows[row].left = inset - width / 2;
        pen->rows[row].right = width - 1 - inset - width / 2;
    }
}

static void cover(const MpPen *pen, int y, int left, int right)
{
    MpPoint unit = pen->unit;

    for (int row = y * unit.y; row < (y + 1) * unit.y; row++)
        mp_plate_set_span(pen->plate, row, left * unit.x, (right + 1) * unit.x, MP_INK_BRUSH);
}

static void mark(const MpPen *pen, int y, int left, int right)
{
    if (!pen->thinning) {
        cover(pen, y, left, right);
        return;
    }
    for (int x = left; x <= right; x++)
        if (mp_dither_rank(x & 7, y & 7) < 64 - pen->thinning)
            cover(pen, y, x, x);
}

void mp_pen_span(const MpPen *pen, int y, int left, int right)
{
    const MpClip *clip = pen->clip;

    for (int x = left; clip && x <= right; x++)
        mp_clip_draw(clip, pen->plate, (x - clip->rect.width / pen->unit.x / 2) * pen->unit.x,
                     (y - clip->rect.height / pen->unit.y / 2) * pen->unit.y, pen->transparent);
    for (int row = 0; !clip && row < pen->height; row++)
        mark(pen, y + row - pen->height / 2, left + pen->rows[row].left,
             right + pen->rows[row].right);
}
