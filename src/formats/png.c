/* docs/formats.md gives the layout of the chunk. */
#include "formats/png.h"

#include <math.h>
#include <png.h>

#include "base/bytes.h"
#include "formats/enlarge.h"
#include "formats/packbytes.h"

enum {
    /* The version is the first, plus each of the others that holds. */
    PLAIN_VERSION = 1,
    WITH_SCAN_LINES = 1,
    WITH_COLORS = 2, /* A custom palette comes before the memory. */

    AT_VERSION = 0,
    AT_MODE = 1,
    AT_DISPLAY = 2,
    AT_PALETTE = 3,
    AT_TV = 4,
    AT_HUE = 5,
    AT_SATURATION = 7,
    AT_DIGEST = 9,
    HEADER_SIZE = 41,
    COLORS_SIZE = 3 * MP_N_COLORS,
    DIGEST_SIZE = MP_IMAGE_DIGEST_SIZE,
};

static void digest_pixels(const MpImage *dots, const MpEnlargement *size,
                          guint8 digest[DIGEST_SIZE])
{
    g_autoptr(GChecksum) checksum = g_checksum_new(G_CHECKSUM_SHA256);
    g_autofree guint8 *line = g_malloc_n(MP_WIDTH * size->across, 4);

    for (int y = 0; y < MP_HEIGHT * size->down; y++) {
        mp_enlarge_line(size, dots, y, line);
        g_checksum_update(checksum, line, 4 * MP_WIDTH * size->across);
    }
    g_checksum_get_digest(checksum, digest, &(gsize){DIGEST_SIZE});
}

static int find_display(int number)
{
    for (int display = 0; display < MP_N_DISPLAYS; display++)
        if (mp_display_types[display]->number == number)
            return display;
    return -1;
}

static MpPalette read_colors(const guint8 *at)
{
    MpRgb rgb[MP_N_COLORS];

    for (int color = 0; color < MP_N_COLORS; color++, at += 3)
        rgb[color] = mp_rgb(at[0], at[1], at[2]);
    return mp_palette_from_colors(rgb);
}

static void append_colors(GByteArray *chunk, MpPalette palette)
{
    for (int i = 0; i < COLORS_SIZE; i++)
        g_byte_array_append(chunk,
                            &(guint8){mp_rgb_channel(mp_palette_color(palette, i / 3), i % 3)}, 1);
}

gboolean mp_png_recover(const MpImage *image, MpDecoded *decoded)
{
    guint8 memory[MP_SCREEN_SIZE];
    gsize size = 0;
    const guint8 *chunk = image->chunk ? g_bytes_get_data(image->chunk, &size) : NULL;

    if (size < HEADER_SIZE || image->full_width % MP_WIDTH != 0 ||
        image->full_width > MP_LARGEST_PNG_SCALE * MP_WIDTH || chunk[AT_VERSION] < PLAIN_VERSION ||
        chunk[AT_VERSION] > PLAIN_VERSION + WITH_SCAN_LINES + WITH_COLORS)
        return FALSE;
    int display = find_display(chunk[AT_DISPLAY]), extras = chunk[AT_VERSION] - PLAIN_VERSION;
    gsize start = HEADER_SIZE + (extras & WITH_COLORS ? COLORS_SIZE : 0);

    if (size < start || chunk[AT_MODE] >= MP_N_MODES || display < 0 ||
        chunk[AT_PALETTE] >= MP_N_PALETTES || chunk[AT_TV] >= MP_N_TVS ||
        !mp_display_exists(display, chunk[AT_MODE]))
        return FALSE;
    if (memcmp(image->digest, chunk + AT_DIGEST, DIGEST_SIZE) != 0 ||
        mp_packbytes_unpack(chunk + start, size - start, memory, sizeof memory) !=
            (int)mp_mode_memory_size(chunk[AT_MODE]))
        return FALSE;
    mp_picture_from_memory(&decoded->picture, chunk[AT_MODE], memory);
    decoded->mode_stated = TRUE;
    decoded->encoding = (MpEncoding){
        .format = MP_FORMAT_PNG,
        .look = {display,
                 extras & WITH_COLORS ? read_colors(chunk + HEADER_SIZE) : chunk[AT_PALETTE],
                 chunk[AT_TV], (gint16)mp_get16(chunk + AT_HUE),
                 CLAMP((gint16)mp_get16(chunk + AT_SATURATION), -100, 100)},
        .png = {image->full_height == MP_HEIGHT, image->full_width / MP_WIDTH,
                (extras & WITH_SCAN_LINES) != 0},
    };
    return TRUE;
}

static GByteArray *make_chunk(const MpPicture *picture, const MpLook *look, const MpImage *dots,
                              const MpEnlargement *size)
{
    gboolean custom = mp_palette_is_custom(look->palette);
    int extras = (size->scan_lines ? WITH_SCAN_LINES : 0) + (custom ? WITH_COLORS : 0);
    guint8 header[HEADER_SIZE] = {[AT_VERSION] = PLAIN_VERSION + extras,
                                  [AT_MODE] = picture->mode,
                                  [AT_DISPLAY] = mp_display_types[look->display]->number,
                                  [AT_PALETTE] = custom ? 0 : look->palette,
                                  [AT_TV] = look->tv};
    guint8 memory[MP_SCREEN_SIZE];
    GByteArray *chunk = g_byte_array_new();

    mp_put16(header + AT_HUE, look->hue);
    mp_put16(header + AT_SATURATION, look->saturation);
    digest_pixels(dots, size, header + AT_DIGEST);
    g_byte_array_append(chunk, header, sizeof header);
    if (custom)
        append_colors(chunk, look->palette);
    mp_picture_to_memory(picture, memory);
    mp_packbytes_pack(memory, mp_picture_memory_size(picture), chunk);
    return chunk;
}

static void append_data(png_structp png, png_bytep data, size_t size)
{
    g_byte_array_append(png_get_io_ptr(png), data, size);
}

typedef struct {
    png_structp png;
    png_infop info;
    GByteArray *out;
} Writing;

/* Writing to memory can fail only for want of it, on which libpng aborts as GLib does. */
static Writing start_writing(const MpEnlargement *size, MpPoint dots, gboolean has_alpha)
{
    png_structp png = png_create_write_struct(PNG_LIBPNG_VER_STRING, NULL, NULL, NULL);
    Writing writing = {png, png_create_info_struct(png), g_byte_array_new()};

    png_set_user_limits(png, PNG_UINT_31_MAX, PNG_UINT_31_MAX);
    png_set_write_fn(png, writing.out, append_data, NULL);
    png_set_IHDR(png, writing.info, dots.x * size->across, dots.y * size->down, 8,
                 has_alpha ? PNG_COLOR_TYPE_RGBA : PNG_COLOR_TYPE_RGB, PNG_INTERLACE_NONE,
                 PNG_COMPRESSION_TYPE_DEFAULT, PNG_FILTER_TYPE_DEFAULT);
    if (size->down == 1)
        png_set_pHYs(png, writing.info, 2, 1, PNG_RESOLUTION_UNKNOWN);
    png_write_info(png, writing.info);
    if (!has_alpha)
        png_set_filler(png, 0, PNG_FILLER_AFTER);
    return writing;
}

/* Writes a part of rendered pictures side by side. A place without one is black, or transparent. */
static void write_band(const Writing *writing, const MpEnlargement *size, MpRect part,
                       MpImage *const *dots, int count, int columns)
{
    gsize dot = 4 * (gsize)size->across, stride = dot * part.width;
    g_autofree guint8 *line = g_malloc0_n(columns, stride), *whole = g_malloc_n(MP_WIDTH, dot);

    for (int y = part.y * size->down; y < (part.y + part.height) * size->down; y++) {
        for (int i = 0; i < count; i++) {
            mp_enlarge_line(size, dots[i], y, whole);
            memcpy(line + i * stride, whole + dot * part.x, stride);
        }
        png_write_row(writing->png, line);
    }
}

static GBytes *stop_writing(Writing *writing, gboolean whole)
{
    if (whole)
        png_write_end(writing->png, NULL);
    png_destroy_write_struct(&writing->png, &writing->info);
    return g_byte_array_free_to_bytes(writing->out);
}

static void write_picture(const MpPicture *picture, const MpEncoding *encoding, MpFile files[2])
{
    g_autoptr(MpImage) dots = mp_image_from_picture(picture, &encoding->look, 1);
    MpEnlargement size = mp_enlargement_for_style(&encoding->png);
    g_autoptr(GByteArray) chunk = make_chunk(picture, &encoding->look, dots, &size);
    Writing writing = start_writing(&size, (MpPoint){MP_WIDTH, MP_HEIGHT}, FALSE);

    png_write_chunk(writing.png, (png_const_bytep)MP_PNG_CHUNK, chunk->data, chunk->len);
    write_band(&writing, &size, MP_SCREEN_RECT, &dots, 1, 1);
    files->data = stop_writing(&writing, TRUE);
    files->type = MP_TYPE_UNKNOWN;
}

int mp_sheet_count_columns(int frames, int wanted)
{
    return wanted ? wanted : (int)ceil(sqrt(frames));
}

GBytes *mp_film_to_sheet(const MpFilm *film, const MpLook *look, const MpPngStyle *style,
                         MpRect part, int columns, MpProgress *progress, GError **error)
{
    MpEnlargement size = mp_enlargement_for_style(style);

    part = part.width ? part : MP_SCREEN_RECT;
    columns = mp_sheet_count_columns(film->count, columns);

    Writing writing = start_writing(
        &size, (MpPoint){columns * part.width, (film->count + columns - 1) / columns * part.height},
        film->covers != NULL);
    gboolean whole = TRUE;

    for (int first = 0; whole && first < film->count; first += columns) {
        g_autoptr(GPtrArray) band = g_ptr_array_new_with_free_func((GDestroyNotify)mp_image_unref);

        for (int i = first; i < MIN(first + columns, film->count); i++)
            g_ptr_array_add(band, mp_film_render(film, i, look));
        write_band(&writing, &size, part, (MpImage **)band->pdata, band->len, columns);
        whole = mp_progress_advance(progress, first + band->len, film->count, error);
    }
    g_autoptr(GBytes) bytes = stop_writing(&writing, whole);

    return whole ? g_steal_pointer(&bytes) : NULL;
}

const MpCodec mp_png_codec = {
    .write = write_picture,
    .kinds = MP_ALL_KINDS,
    .suffixes = ".png",
    .new_suffix = ".png",
};
