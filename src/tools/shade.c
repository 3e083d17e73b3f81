/* Steps what it touches along the ramp, once in a stroke. */
#include "tools/drawing.h"

#include <glib/gi18n.h>

/* For each color, the ink that follows it. The last one stays. */
static void find_steps(MpRamp ramp, MpInk next[MP_N_COLORS])
{
    for (int i = mp_ramp_count(ramp) - 2; i >= 0; i--)
        next[mp_ink_color(mp_ramp_get(ramp, i))] = mp_ramp_get(ramp, i + 1);
}

static void shade_row(const MpToolInput *input, const MpInk *next, int y, MpInk *marks)
{
    const MpPlate *layer = input->sample.layer;
    int unit = input->unit;
    MpInk inks[MP_WIDTH];

    mp_inks_read_row(input->sample.picture, y, inks);
    for (int x = 0; x < MP_WIDTH; x += unit) {
        gboolean steps =
            marks[x] && input->kit->pattern & mp_pattern_bit(x / unit, y / input->rows);

        for (int i = 0; i < unit; i++)
            steps &= inks[x + i] == inks[x] && (!layer || mp_ink_lays_dots(layer->inks[y][x + i]));
        memset(marks + x, steps ? next[mp_ink_color(inks[x])] : MP_INK_NONE, unit);
    }
}

static void draw(const MpToolInput *input, MpPlate *cover)
{
    g_autofree MpPlate *touched = g_new0(MpPlate, 1);
    MpInk next[MP_N_COLORS] = {0};

    mp_draw_trail(input, touched);
    mp_plate_mirror(touched, input->symmetry);
    find_steps(input->ramp, next);
    for (int y = touched->top; y < touched->bottom; y++) {
        MpInk *inks = mp_plate_edit_row(cover, y);

        shade_row(input, next, y, touched->inks[y]);
        for (int x = 0; x < MP_WIDTH; x++)
            inks[x] = touched->inks[y][x] ? touched->inks[y][x] : inks[x];
    }
}

const MpTool mp_shade_tool = {
    .icon = "mp-shade-symbolic",
    .key = "s",
    .hint = N_("Steps the ramp’s colors toward its end; the right button steps them back"),
    .gesture = MP_GESTURE_TRAIL,
    .effect = MP_EFFECT_PAINT,
    .options = MP_OPTION_RAMP | MP_OPTION_BRUSH | MP_OPTION_MIRROR,
    .draw = draw,
    .mirrors_itself = TRUE,
    .touches_up = TRUE,
    .keeps_to_layer = TRUE,
};
