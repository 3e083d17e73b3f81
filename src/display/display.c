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
    return mp_names_find(mp_displays, mp_mode_types[mode]->display);
}

MpDisplay mp_flat_display_for_mode(MpMode mode)
{
    return mp_names_find(mp_displays, mp_mode_types[mode]->flat_display);
}

gboolean mp_display_exists(MpDisplay display, MpMode mode)
{
    const MpDisplayType *type = mp_display_types[display];

    return mp_kind(mode)->has_card_modes || !(type->mixes || type->is_eves);
}

gboolean mp_display_is_offered(MpDisplay display, MpMode mode, MpDisplay own)
{
    return mp_display_exists(display, mode) &&
           (!mp_display_types[display]->is_eves || mp_display_types[own]->is_eves);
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
