/* Dithers from the first ink to the second. */
#include "tools/drawing.h"

#include <glib/gi18n.h>

static void draw(const MpToolInput *input, MpSheet *cover)
{
    MpPoint ends[2];
    int unit = input->unit;

    mp_get_ends(input, FALSE, ends);
    float across = (ends[1].x - ends[0].x) * unit, down = 2 * (ends[1].y - ends[0].y),
          squared = across * across + down * down;

    if (squared == 0)
        return;
    if (input->kit->joined)
        mp_find_area(&input->sample, input->points[0], TRUE, unit, input->selection, cover);
    for (int y = 0; y < MP_HEIGHT; y++) {
        MpInk *inks = mp_sheet_edit_row(cover, y);
        float dy = 2 * (y - ends[0].y), limits[8];

        /* The second ink starts where the way along passes the dither's threshold. */
        for (int i = 0; i < 8; i++) {
            float threshold = (mp_dither_rank(i, y) + 0.5F) / 64;

            limits[i] = squared * (input->kit->radial ? threshold * threshold : threshold);
        }
        for (int column = 0, x = 0; x < MP_WIDTH; column++) {
            float dx = (column - ends[0].x) * unit,
                  along = input->kit->radial ? dx * dx + dy * dy : dx * across + dy * down;
            MpInk ink = !input->kit->joined || inks[x] ? input->inks[along > limits[column % 8]]
                                                       : MP_INK_NONE;

            for (int end = x + unit; x < end; x++)
                inks[x] = ink;
        }
    }
}

const MpTool mp_gradient_tool = {
    .icon = "mp-gradient-symbolic",
    .key = "<Shift>g",
    .hint = N_("Drag from the first ink to the second"),
    .gesture = MP_GESTURE_DRAG,
    .effect = MP_EFFECT_PAINT,
    .options = MP_OPTION_RADIAL | MP_OPTION_JOINED | MP_OPTION_ALL_LAYERS,
    .draw = draw,
    .blends_inks = TRUE,
};
