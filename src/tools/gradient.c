/* Dithers through a ramp. */
#include "tools/drawing.h"

#include <glib/gi18n.h>
#include <math.h>

static void draw(const MpToolInput *input, MpPlate *cover)
{
    MpPoint ends[2];
    int unit = input->unit, rows = input->rows, last = mp_ramp_count(input->ramp) - 1;

    mp_get_ends(input, FALSE, ends);
    float across = (ends[1].x - ends[0].x) * unit, down = 2 * rows * (ends[1].y - ends[0].y),
          squared = across * across + down * down;

    if (squared == 0)
        return;
    if (input->kit->joined)
        mp_find_region(
            &input->sample, input->points[0],
            &(MpSearch){TRUE, input->kit->dithered, .unit = unit, .selection = input->selection},
            cover);
    for (int y = 0; y < MP_HEIGHT; y++) {
        MpInk *inks = mp_plate_edit_row(cover, y);
        float dy = 2 * (y - y % rows - rows * ends[0].y), thresholds[8];

        /* The next ink starts where the way to it passes the dither's threshold. */
        for (int i = 0; i < 8; i++)
            thresholds[i] = (mp_dither_rank(i, y / rows) + 0.5F) / 64;
        for (int column = 0, x = 0; x < MP_WIDTH; column++) {
            float dx = (column - ends[0].x) * unit,
                  along = input->kit->radial ? sqrtf((dx * dx + dy * dy) / squared)
                                             : (dx * across + dy * down) / squared;
            int step = ceilf(CLAMP(along, 0, 1) * last - thresholds[column % 8]);
            MpInk ink =
                !input->kit->joined || inks[x] ? mp_ramp_get(input->ramp, step) : MP_INK_NONE;

            for (int end = x + unit; x < end; x++)
                inks[x] = ink;
        }
    }
}

const MpTool mp_gradient_tool = {
    .icon = "mp-gradient-symbolic",
    .key = "<Shift>g",
    .hint = N_("Drag from one end of the ramp to the other; the right button reverses it"),
    .gesture = MP_GESTURE_DRAG,
    .effect = MP_EFFECT_PAINT,
    .options = MP_OPTION_RAMP | MP_OPTION_RADIAL | MP_OPTION_JOINED | MP_OPTION_DITHERED |
               MP_OPTION_ALL_LAYERS,
    .draw = draw,
};
