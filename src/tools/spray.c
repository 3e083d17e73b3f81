/* Scatters single marks. */
#include "tools/drawing.h"

#include <glib/gi18n.h>
#include <math.h>

static void draw(const MpToolInput *input, MpPlate *cover)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(input->seed + input->drawn);
    MpPen pen = mp_make_fine_pen(input, cover);
    double radius = input->kit->spray_size / 2.0;
    double drops = radius * radius * input->kit->strength / 100 / (input->unit * input->rows);

    for (int i = input->drawn; i < input->count; i++) {
        MpPoint from = input->points[MAX(i - 1, 0)], to = input->points[i];
        double travel = hypot((to.x - from.x) / 2.0, to.y - from.y);

        /* A moving can leaves the same density at any speed. */
        for (int left =
                 drops * (travel > 0 ? 3 * travel / radius : 1) + g_rand_double(random) + (i == 0);
             left > 0; left--) {
            double along = g_rand_double(random), angle = 2 * G_PI * g_rand_double(random),
                   out = radius * sqrt(g_rand_double(random));
            MpPoint drop = mp_to_units(
                input, (MpPoint){lround(from.x + (to.x - from.x) * along + 2 * out * cos(angle)),
                                 lround(from.y + (to.y - from.y) * along + out * sin(angle))});

            mp_draw_line(&pen, drop, drop);
        }
    }
}

static void draw_cursor(const MpToolInput *input, MpPlate *cover)
{
    MpPen pen = mp_make_fine_pen(input, cover);
    MpPoint at = mp_to_units(input, mp_get_last_point(input));
    /* A row is as tall as two dots are wide. */
    MpPoint reach = {lround((double)input->kit->spray_size / input->unit),
                     input->kit->spray_size / (2 * input->rows)};

    mp_draw_ellipse(&pen, (MpPoint){at.x - reach.x, at.y - reach.y},
                    (MpPoint){at.x + reach.x, at.y + reach.y}, TRUE);
}

const MpTool mp_spray_tool = {
    .icon = "mp-spray-symbolic",
    .key = "<Shift>b",
    .hint = N_("Hold still to build up"),
    .gesture = MP_GESTURE_TRAIL,
    .effect = MP_EFFECT_PAINT,
    .options = MP_OPTION_SPRAY | MP_OPTION_STRENGTH | MP_OPTION_MIRROR,
    .draw = draw,
    .draw_cursor = draw_cursor,
    .builds_up = TRUE,
};
