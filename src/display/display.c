#include "display/rules.h"

#include <glib/gi18n.h>

const MpName mp_displays[] = {
    [MP_DISPLAY_MONO] = {"mono", N_("Monochrome")},
    [MP_DISPLAY_RGB] = {"rgb", N_("RGB")},
    [MP_DISPLAY_MIXED] = {"mixed", N_("Chat Mauve")},
    [MP_DISPLAY_MIXED_IIC] = {"mixed-iic", N_("Chat Mauve IIc")},
    [MP_DISPLAY_FRINGE] = {"fringe", N_("Fringe")},
    [MP_DISPLAY_COMPOSITE] = {"composite", N_("Composite")},
    {0},
};

static MpRule *const rules[MP_N_DISPLAYS] = {
    [MP_DISPLAY_MONO] = mp_rule_mono,     [MP_DISPLAY_RGB] = mp_rule_rgb,
    [MP_DISPLAY_MIXED] = mp_rule_mixed,   [MP_DISPLAY_MIXED_IIC] = mp_rule_mixed_iic,
    [MP_DISPLAY_FRINGE] = mp_rule_fringe,
};

struct MpRenderer {
    MpDisplay display;
    MpRgb palette[MP_N_COLORS];
    MpComposite *composite;
};

MpDisplay mp_display_for_mode(MpMode mode)
{
    static const MpDisplay displays[MP_N_MODES] = {
        [MP_MODE_COLOR] = MP_DISPLAY_RGB,     [MP_MODE_MONO] = MP_DISPLAY_MONO,
        [MP_MODE_MIXED] = MP_DISPLAY_MIXED,   [MP_MODE_HGR] = MP_DISPLAY_COMPOSITE,
        [MP_MODE_HGR_MONO] = MP_DISPLAY_MONO,
    };

    return displays[mode];
}

gboolean mp_display_exists(MpDisplay display, MpMode mode)
{
    return !mp_mode_is_hgr(mode) ||
           (display != MP_DISPLAY_MIXED && display != MP_DISPLAY_MIXED_IIC);
}

void mp_display_get_colors(MpDisplay display, const MpRow *row, guint8 colors[MP_WIDTH])
{
    rules[display](row, colors);
}

MpRenderer *mp_renderer_new(const MpLook *look)
{
    MpRenderer *renderer = g_new0(MpRenderer, 1);

    renderer->display = look->display;
    for (int color = 0; color < MP_N_COLORS; color++)
        renderer->palette[color] = mp_palette_color(look->palette, color);
    if (look->display == MP_DISPLAY_COMPOSITE)
        renderer->composite = mp_composite_new(look);
    return renderer;
}

void mp_renderer_free(MpRenderer *renderer)
{
    g_free(renderer->composite);
    g_free(renderer);
}

void mp_renderer_draw_row(const MpRenderer *renderer, const MpRow *row, MpRgb rgb[MP_WIDTH])
{
    guint8 colors[MP_WIDTH];

    if (renderer->composite) {
        mp_composite_draw_row(renderer->composite, row, rgb);
        return;
    }
    mp_display_get_colors(renderer->display, row, colors);
    for (int x = 0; x < MP_WIDTH; x++)
        rgb[x] = renderer->palette[colors[x]];
}
