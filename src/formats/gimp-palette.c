#include "formats/gimp-palette.h"

GBytes *mp_palette_to_gpl(MpPalette palette)
{
    GString *text = g_string_new(NULL);

    g_string_printf(text, "GIMP Palette\nName: Apple II %s\nColumns: 8\n#\n",
                    mp_palette_get_name(palette)->label);
    for (int color = 0; color < MP_N_COLORS; color++) {
        MpRgb rgb = mp_palette_color(palette, color);

        g_string_append_printf(text, "%3d %3d %3d\t%s\n", mp_rgb_channel(rgb, 0),
                               mp_rgb_channel(rgb, 1), mp_rgb_channel(rgb, 2),
                               mp_color_label(color));
    }
    return g_string_free_to_bytes(text);
}
