#include "formats/tiled.h"

#include "display/screen.h"

#define XML_START "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"

enum {
    COLUMNS = 8
};

static int count_columns(const MpAtlas *atlas)
{
    return MIN(atlas->count, COLUMNS);
}

/* A row is two pixels tall, as on the screen. */
static MpPoint measure_sheet(const MpAtlas *atlas)
{
    return (MpPoint){count_columns(atlas) * atlas->tile.width,
                     (atlas->count + COLUMNS - 1) / COLUMNS * 2 * atlas->tile.height};
}

GBytes *mp_atlas_to_png(const MpAtlas *atlas, const MpLook *look)
{
    g_autoptr(MpImage) sheet = mp_image_new(measure_sheet(atlas).x, measure_sheet(atlas).y);
    g_autoptr(MpScreen) screen = mp_screen_new();
    int width = atlas->tile.width, height = 2 * atlas->tile.height;

    for (int number = 0; number < atlas->count; number++) {
        MpPicture picture;

        mp_atlas_draw_tile(atlas, number, &picture);
        /* Beside itself, its edges have the colors that they will mostly have. */
        int middle = 3 * width <= MP_WIDTH && width % MP_CELL_DOTS == 0 ? width : 0;

        for (int y = 0; middle && y < atlas->tile.height; y++)
            for (int x = atlas->row_bytes; x < 3 * atlas->row_bytes; x++)
                picture.bytes[y][x] = picture.bytes[y][x - atlas->row_bytes];
        mp_screen_update(screen, &picture, look);
        for (int at = 0; at < width * height; at++) {
            guint8 *rgba = mp_image_at(sheet, number % COLUMNS * width + at % width,
                                       number / COLUMNS * height + at / width);

            for (int c = 0; c < 4; c++)
                rgba[c] = c < 3
                              ? mp_rgb_channel(screen->rgb[at / width / 2][middle + at % width], c)
                              : 255;
        }
    }
    return mp_image_to_file(sheet);
}

static GBytes *take_text(char *text)
{
    return g_bytes_new_take(text, strlen(text));
}

GBytes *mp_atlas_to_tile_set(const MpAtlas *atlas, const char *name, const char *png_name)
{
    g_autofree char *bytes = g_base64_encode(atlas->tiles->data, atlas->tiles->len),
                    *shown = mp_printable(name);

    return take_text(g_markup_printf_escaped(
        XML_START "<tileset version=\"1.8\" name=\"%s\" tilewidth=\"%d\" tileheight=\"%d\" "
                  "tilecount=\"%d\" columns=\"%d\">\n"
                  " <properties>\n"
                  "  <property name=\"mauve-bytes\" value=\"%s\"/>\n"
                  "  <property name=\"mauve-mode\" value=\"%s\"/>\n"
                  "  <property name=\"mauve-version\" value=\"1\"/>\n"
                  " </properties>\n"
                  " <image source=\"%s\" width=\"%d\" height=\"%d\"/>\n"
                  "</tileset>\n",
        shown, atlas->tile.width, 2 * atlas->tile.height, atlas->count, count_columns(atlas), bytes,
        mp_modes[atlas->mode].name, png_name, measure_sheet(atlas).x, measure_sheet(atlas).y));
}

GBytes *mp_atlas_to_tiled_map(const MpAtlas *atlas, const MpTable *table, const char *set_name)
{
    g_autoptr(GString) places = g_string_new(NULL);
    int count = table->across * table->down;

    for (int i = 0; i < count; i++)
        g_string_append_printf(places, "%d%s%s", table->numbers[i] + 1, i + 1 < count ? "," : "",
                               (i + 1) % table->across ? "" : "\n");
    return take_text(g_markup_printf_escaped(
        XML_START "<map version=\"1.8\" orientation=\"orthogonal\" renderorder=\"right-down\" "
                  "width=\"%d\" height=\"%d\" tilewidth=\"%d\" tileheight=\"%d\" infinite=\"0\" "
                  "nextlayerid=\"2\" nextobjectid=\"1\">\n"
                  " <tileset firstgid=\"1\" source=\"%s\"/>\n"
                  " <layer id=\"1\" name=\"Map\" width=\"%d\" height=\"%d\">\n"
                  "  <data encoding=\"csv\">\n%s</data>\n"
                  " </layer>\n"
                  "</map>\n",
        table->across, table->down, atlas->tile.width, 2 * atlas->tile.height, set_name,
        table->across, table->down, places->str));
}
