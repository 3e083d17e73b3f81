#include "convert/exact.h"

#include "ink/ink.h"

/* Returns the color number, or -1. Pure white counts in every palette. */
static int find_color(const guint8 *rgba, MpPalette palette, int background)
{
    MpRgb rgb = mp_rgb(rgba[0], rgba[1], rgba[2]);

    if (rgba[3] != 255)
        return rgba[3] == 0 ? background : -1;
    for (int color = 0; color < MP_N_COLORS; color++)
        if (mp_palette_color(palette, color) == rgb)
            return color;
    return rgb == mp_rgb(255, 255, 255) ? MP_WHITE : -1;
}

static gboolean read_colors(const MpImage *image, int background, MpArt *art)
{
    int across = image->width / art->columns, down = image->height / MP_HEIGHT,
        dots = MP_WIDTH / art->columns;

    for (int y = 0; y < image->height; y++) {
        for (int x = 0; x < image->width; x++) {
            int color = find_color(mp_image_at(image, x, y), art->palette, background);
            guint8 *at = &art->colors[y / down][x / across * dots];

            if (color < 0 || ((x % across || y % down) && color != *at))
                return FALSE;
            memset(at, color, dots);
        }
    }
    return TRUE;
}

MpArt *mp_art_from_image(const MpImage *image, MpPalette preferred, int background)
{
    g_autofree MpArt *art = g_new(MpArt, 1);

    for (art->columns = MP_WIDTH / MP_PIXEL_DOTS; art->columns <= MP_WIDTH; art->columns *= 2) {
        for (int i = 0; image->width % art->columns == 0 && image->height % MP_HEIGHT == 0 &&
                        i < MP_N_PALETTES;
             i++) {
            art->palette = (preferred + i) % MP_N_PALETTES;
            if (read_colors(image, background, art))
                return g_steal_pointer(&art);
        }
    }
    return NULL;
}

static gboolean is_plain(int color)
{
    return color % MP_WHITE == 0;
}

/* Each byte takes the bit 7 that its pixels need. One that needs none follows the byte before it
 * in its cell, or else the first in the cell that does. */
static void choose_kinds(const guint8 *colors, MpRow *row)
{
    gint8 needs[MP_ROW_BYTES];

    memset(needs, -1, sizeof needs);
    for (int x = 0; x < MP_WIDTH; x += MP_PIXEL_DOTS)
        if (!is_plain(colors[x]) || !is_plain(mp_pixel_color(row->dots + x)))
            needs[x / MP_BYTE_DOTS] = (gint8)!is_plain(colors[x]);
    for (int i = 0, kind = 0; i < MP_ROW_BYTES; i++) {
        for (int later = i + 3; i % 4 == 0 && later >= i; later--)
            kind = needs[later] < 0 ? kind : needs[later] != 0;
        kind = needs[i] < 0 ? kind : needs[i] != 0;
        memset(row->bit7 + i * MP_BYTE_DOTS, kind, MP_BYTE_DOTS);
    }
}

static void read_hgr_row(const guint8 *colors, gboolean mono, MpRow *row)
{
    for (int start = 0; start < MP_WIDTH; start += 2 * MP_BYTE_DOTS) {
        int bit7 = 0;

        /* Blue and orange need bit 7, and so does an edge in the middle of a bit. */
        for (int x = start; x < start + 2 * MP_BYTE_DOTS; x += 2)
            bit7 |= mono ? colors[x] != colors[x + 1] : colors[x] == 6 || colors[x] == 9;
        for (int x = start; x < start + 2 * MP_BYTE_DOTS; x += 2) {
            int color = colors[x + 1], even_is_lit = color == 3 || color == 6;

            memset(row->dots + x,
                   is_plain(color) ? color == MP_WHITE : even_is_lit == (x % MP_PIXEL_DOTS == 0),
                   2);
            memset(row->bit7 + x, bit7, 2);
        }
    }
}

static gboolean shows(const MpArt *art, const MpPicture *picture, MpDisplay display)
{
    for (int y = 0; y < MP_HEIGHT; y++) {
        guint8 shown[MP_WIDTH];
        MpRow row;

        mp_picture_get_row(picture, y, &row);
        mp_display_get_colors(display, &row, shown);
        if (memcmp(shown, art->colors[y], MP_WIDTH) != 0)
            return FALSE;
    }
    return TRUE;
}

gboolean mp_art_to_picture(const MpArt *art, MpMode mode, MpPicture *picture)
{
    *picture = (MpPicture){.mode = mode};
    for (int y = 0; y < MP_HEIGHT; y++) {
        MpRow row = {.hgr = mp_mode_is_hgr(mode)};

        for (int x = 0; x < MP_WIDTH; x++)
            row.dots[x] = mp_color_dot(art->colors[y][x], x);
        if (row.hgr)
            read_hgr_row(art->colors[y], mp_mode_is_mono(mode), &row);
        else if (mode == MP_MODE_MIXED)
            choose_kinds(art->colors[y], &row);
        mp_picture_set_row(picture, y, &row);
    }
    if (mode == MP_MODE_COLOR || mode == MP_MODE_HGR)
        return shows(art, picture, MP_DISPLAY_RGB) || shows(art, picture, MP_DISPLAY_MONO) ||
               shows(art, picture, MP_DISPLAY_FRINGE);
    return shows(art, picture, mp_display_for_mode(mode));
}

gboolean mp_art_suits(const MpArt *art, MpMode mode)
{
    gboolean offered[MP_N_COLORS] = {0}, suits = TRUE;

    for (const MpInk *ink = mp_inks_of_mode(mode); *ink; ink++)
        offered[mp_ink_color(*ink)] |= *ink != MP_INK_BIT7_FLIP;
    for (int y = 0; y < MP_HEIGHT; y++)
        for (int x = 0; x < MP_WIDTH; x++)
            suits &= offered[art->colors[y][x]];
    return suits;
}

MpMode mp_art_choose_mode(const MpArt *art)
{
    static const MpMode modes[] = {MP_MODE_MONO, MP_MODE_COLOR, MP_MODE_MIXED, MP_MODE_HGR};
    MpPicture picture;

    for (guint i = 0; art->columns > MP_WIDTH / MP_PIXEL_DOTS && i < G_N_ELEMENTS(modes); i++)
        if (mp_art_to_picture(art, modes[i], &picture))
            return modes[i];
    return art->columns == MP_WIDTH ? MP_MODE_MIXED : MP_MODE_COLOR;
}
