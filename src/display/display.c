#include "display/display.h"

#include <glib/gi18n.h>

#define DECLARE(id, name, label, descriptor) extern const MpDisplayType descriptor;
MP_DISPLAYS(DECLARE)

const MpName mp_displays[MP_N_DISPLAYS + 1] = {MP_DISPLAYS(MP_ROW_NAME)};
const MpDisplayType *const mp_display_types[] = {MP_DISPLAYS(MP_ROW_POINTER)};

struct MpRenderer {
    const MpDisplayType *type;
    MpRgb palette[MP_N_COLORS];
    gpointer tables;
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
    return !mp_mode_is_hgr(mode) || !mp_display_types[display]->mixes;
}

void mp_display_get_colors(MpDisplay display, const MpRow *row, guint8 colors[MP_WIDTH])
{
    mp_display_types[display]->get_colors(row, colors);
}

MpRenderer *mp_renderer_new(const MpLook *look)
{
    MpRenderer *renderer = g_new0(MpRenderer, 1);

    renderer->type = mp_display_types[look->display];
    for (int color = 0; color < MP_N_COLORS; color++)
        renderer->palette[color] = mp_palette_color(look->palette, color);
    if (renderer->type->make_tables)
        renderer->tables =
            renderer->type->make_tables(&(MpKnobs){look->tv, look->hue, look->saturation});
    return renderer;
}

void mp_renderer_free(MpRenderer *renderer)
{
    g_free(renderer->tables);
    g_free(renderer);
}

void mp_renderer_draw_row(const MpRenderer *renderer, const MpRow *row, MpRgb rgb[MP_WIDTH])
{
    guint8 colors[MP_WIDTH];

    if (renderer->tables) {
        renderer->type->draw_row(renderer->tables, row, rgb);
        return;
    }
    renderer->type->get_colors(row, colors);
    for (int x = 0; x < MP_WIDTH; x++)
        rgb[x] = renderer->palette[colors[x]];
}
