#include "convert/screenshot/screenshot.h"

#include "ink/ink.h"

void mp_screenshot_set_background(MpScreenshot *shot, int color)
{
    for (int y = 0; y < MP_HEIGHT; y++)
        for (int x = 0; x < MP_WIDTH; x++)
            if (!shot->covered[y][x])
                shot->colors[y][x] = color;
}

gboolean mp_screenshot_leave_text_window(MpScreenshot *shot, gboolean may_cut)
{
    gboolean cuts = FALSE;

    for (int y = MP_TEXT_TOP; y < MP_HEIGHT; y++)
        for (int x = 0; x < MP_WIDTH; x++)
            cuts |= shot->covered[y][x] && shot->colors[y][x] != MP_BLACK;
    if (cuts && !may_cut)
        return FALSE;
    shot->is_cut |= cuts;
    memset(shot->covered + MP_TEXT_TOP, 0, (MP_HEIGHT - MP_TEXT_TOP) * sizeof *shot->covered);
    return TRUE;
}

MpImage *mp_screenshot_to_image(const MpScreenshot *shot, const MpRgb rgb[MP_N_COLORS])
{
    MpImage *image = mp_image_new(MP_WIDTH, MP_HEIGHT);

    image->aspect = MP_WIDTH / (2.0 * MP_HEIGHT);
    for (int y = 0; y < MP_HEIGHT; y++) {
        for (int x = 0; x < MP_WIDTH; x++) {
            guint8 *pixel = mp_image_at(image, x, y);

            for (int c = 0; c < 3; c++)
                pixel[c] = mp_rgb_channel(rgb[shot->colors[y][x]], c);
            pixel[3] = shot->covered[y][x] ? 255 : 0;
        }
    }
    return image;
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

/* A pixel is all of one color, unless it may be mono dots. An odd dot in it is a stray. */
static void outvote_strays(const guint8 *colors, gboolean mixes, guint8 *voted)
{
    memcpy(voted, colors, MP_WIDTH);
    for (guint8 *pixel = voted; pixel < voted + MP_WIDTH; pixel += MP_PIXEL_DOTS) {
        int most = pixel[0] == pixel[1] ? pixel[0] : pixel[2], votes = 0, plain = 0;

        for (int i = 0; i < MP_PIXEL_DOTS; i++) {
            votes += pixel[i] == most;
            plain += is_plain(pixel[i]);
        }
        if (votes == MP_PIXEL_DOTS - 1 && !(mixes && plain == MP_PIXEL_DOTS))
            memset(pixel, most, MP_PIXEL_DOTS);
    }
}

/* The row that `display` would have shown in these colors. */
static void read_row(const guint8 *colors, MpMode mode, MpDisplay display, MpRow *row)
{
    guint8 voted[MP_WIDTH];

    if (mp_mode_has_blocks(mode)) {
        memcpy(row->dots, colors, MP_WIDTH);
        return;
    }
    if (mp_mode_has_pairs(mode)) {
        read_hgr_row(colors, display == MP_DISPLAY_MONO, row);
        return;
    }
    if (display == MP_DISPLAY_RGB || display == MP_DISPLAY_MIXED) {
        outvote_strays(colors, display == MP_DISPLAY_MIXED, voted);
        colors = voted;
    }
    for (int x = 0; x < MP_WIDTH; x++)
        row->dots[x] = mp_color_dot(colors[x], x);
    if (mode == MP_MODE_MIXED)
        choose_kinds(colors, row);
}

static void add_breach(MpBreaches *breaches, int x, int y)
{
    if (breaches->count++ == 0)
        breaches->first = (MpPoint){x, y};
}

static MpBreaches read_picture(const MpScreenshot *shot, MpMode mode, MpDisplay display,
                               MpPicture *picture)
{
    MpBreaches breaches = {0};

    *picture = (MpPicture){.mode = mode};
    for (int y = 0; y < MP_HEIGHT; y++) {
        MpRow row = {.mode = mode};
        guint8 shown[MP_WIDTH];

        read_row(shot->colors[y], mode, display, &row);
        mp_picture_set_row(picture, y, &row);
        mp_picture_get_row(picture, y, &row);
        mp_display_get_colors(display, &row, shown);
        for (int x = 0; x < MP_WIDTH; x++)
            if (shown[x] != shot->colors[y][x])
                add_breach(&breaches, x, y);
    }
    return breaches;
}

/* 1 for blue and orange, -1 for the other hues, and 0 for black and white. */
static int get_pair(int color)
{
    return is_plain(color) ? 0 : color == 6 || color == 9 ? 1 : -1;
}

/* The pair that has more of the byte. Without a hue, its blacks and whites vote. */
static int vote_on_bit7(const MpScreenshot *shot, int start, int y)
{
    int hues = 0, twins = 0;

    for (int x = start; x < start + 2 * MP_BYTE_DOTS; x++) {
        hues += get_pair(shot->colors[y][x]);
        twins += !is_plain(shot->colors[y][x]) ? 0 : shot->twins[y][x] ? 1 : -1;
    }
    return hues ? hues > 0 : twins > 0;
}

/* Each pixel has the bit that its ink has in that column. Such projects also draw violet as
 * magenta. */
static MpBreaches read_hgr_inks(const MpScreenshot *shot, MpPicture *picture)
{
    MpBreaches breaches = {0};

    *picture = (MpPicture){.mode = MP_MODE_HGR};
    for (int y = 0; y < MP_HEIGHT; y++) {
        MpRow row = {.mode = MP_MODE_HGR};

        for (int x = 0, bit7 = 0; x < MP_WIDTH; x++) {
            int color = shot->colors[y][x];
            gboolean even_is_lit = color == 1 || color == 3 || color == 6;

            bit7 = x % (2 * MP_BYTE_DOTS) ? bit7 : vote_on_bit7(shot, x, y);
            row.dots[x] =
                is_plain(color) ? color == MP_WHITE : even_is_lit == (x % MP_PIXEL_DOTS < 2);
            row.bit7[x] = bit7;
            if (get_pair(color) == (bit7 ? -1 : 1))
                add_breach(&breaches, x, y);
        }
        mp_picture_set_row(picture, y, &row);
    }
    return breaches;
}

MpBreaches mp_screenshot_to_picture(const MpScreenshot *shot, MpMode mode, MpPicture *picture)
{
    static const MpDisplay displays[] = {MP_DISPLAY_RGB, MP_DISPLAY_MONO, MP_DISPLAY_FRINGE};
    MpBreaches fewest = {G_MAXINT};

    if (mode == MP_MODE_HGR && shot->names_inks)
        return read_hgr_inks(shot, picture);
    if (mode != MP_MODE_COLOR && mode != MP_MODE_HGR)
        return read_picture(shot, mode, mp_display_for_mode(mode), picture);
    for (guint i = 0; fewest.count > 0 && i < G_N_ELEMENTS(displays); i++) {
        MpPicture tried;
        MpBreaches breaches = read_picture(shot, mode, displays[i], &tried);

        if (breaches.count < fewest.count) {
            fewest = breaches;
            *picture = tried;
        }
    }
    return fewest;
}

gboolean mp_screenshot_suits(const MpScreenshot *shot, MpMode mode)
{
    gboolean offered[MP_N_COLORS] = {0}, suits = !mp_mode_has_blocks(mode);

    for (const MpInk *ink = mp_inks_of_mode(mode); *ink; ink++)
        offered[mp_ink_color(*ink)] |= *ink != MP_INK_BIT7_FLIP;
    for (int y = 0; y < MP_HEIGHT; y++)
        for (int x = 0; x < MP_WIDTH; x++)
            suits &= offered[shot->colors[y][x]];
    return suits;
}

/* Whether the color changes only every so many dots. */
static gboolean has_grain(const MpScreenshot *shot, int dots)
{
    for (int y = 0; y < MP_HEIGHT; y++)
        for (int x = 0; x < MP_WIDTH; x++)
            if (shot->colors[y][x] != shot->colors[y][x - x % dots])
                return FALSE;
    return TRUE;
}

MpMode mp_screenshot_choose_mode(const MpScreenshot *shot)
{
    static const MpMode modes[] = {MP_MODE_MONO, MP_MODE_COLOR, MP_MODE_MIXED, MP_MODE_HGR};
    MpMode best = has_grain(shot, 2) ? MP_MODE_COLOR : MP_MODE_MIXED;
    int fewest = shot->few + 1;
    MpPicture picture;

    if (has_grain(shot, MP_PIXEL_DOTS))
        return MP_MODE_COLOR;
    if (shot->names_inks)
        return MP_MODE_HGR;
    for (guint i = 0; fewest > 0 && i < G_N_ELEMENTS(modes); i++) {
        int misses = mp_screenshot_to_picture(shot, modes[i], &picture).count;

        if (misses < fewest) {
            /* A stray can pass for a mono dot, so a few such are no reason for another mode. */
            fewest = shot->has_strays ? misses - MP_CELL_DOTS : misses;
            best = modes[i];
        }
    }
    return best;
}
