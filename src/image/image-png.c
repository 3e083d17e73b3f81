/* PNG is read a row at a time, so a large one never stands whole in memory. */
#include "image/image-private.h"

#include <math.h>
#include <png.h>

#include "image/profile.h"
#include "image/tags.h"

enum {
    CHUNK_LIMIT = 2 * MP_SCREEN_SIZE
};

typedef struct {
    FILE *stream;
    GError **error;
    MpReducer *(*make_reducer)(int width, int height);
    gboolean has_pixels; /* All of them. */
    MpReducer *reducer;
    MpProfile *profile;
    guint8 *row, *converted;
    GBytes *chunk;
    GChecksum *rows; /* Of those read since the chunk. */
} Reading;

static void on_error(png_structp png, png_const_charp message)
{
    Reading *reading = png_get_error_ptr(png);

    if (feof(reading->stream) && !reading->has_pixels)
        mp_image_fail_short(reading->error);
    else if (!feof(reading->stream))
        mp_image_fail_damaged(reading->error, message);
    png_longjmp(png, 1);
}

static void on_warning(G_GNUC_UNUSED png_structp png, G_GNUC_UNUSED png_const_charp message)
{
}

static int on_chunk(png_structp png, png_unknown_chunkp chunk)
{
    Reading *reading = png_get_error_ptr(png);

    if (memcmp(chunk->name, MP_PNG_CHUNK, 4) == 0 && !reading->chunk && chunk->size <= CHUNK_LIMIT)
        reading->chunk = g_bytes_new(chunk->data, chunk->size);
    return 1;
}

/* Programs write a gamma of 1/2.2 to mean sRGB, whose curve is only close to that. */
static GBytes *describe_colors(png_structp png, png_infop info)
{
    MpPrimaries primaries = mp_srgb_primaries;
    double(*xy)[2] = primaries.xy, gamma = 0;
    gboolean has_primaries = png_get_cHRM(png, info, &xy[0][0], &xy[0][1], &xy[1][0], &xy[1][1],
                                          &xy[2][0], &xy[2][1], &xy[3][0], &xy[3][1]) != 0;
    gboolean has_gamma =
        png_get_gAMA(png, info, &gamma) && gamma > 0 && fabs(gamma * 2.2 - 1) > .02;

    if (png_get_valid(png, info, PNG_INFO_sRGB) || (!has_primaries && !has_gamma))
        return NULL;
    return mp_icc_from_primaries(&primaries, has_gamma ? 1 / gamma : 0);
}

static MpProfile *find_profile(png_structp png, png_infop info, int depth)
{
    png_charp name;
    png_bytep data;
    png_uint_32 size;
    int compression;
    g_autoptr(GBytes) icc = png_get_iCCP(png, info, &name, &compression, &data, &size)
                                ? g_bytes_new(data, size)
                                : describe_colors(png, info);

    return mp_profile_new(icc,
                          png_get_color_type(png, info) & PNG_COLOR_MASK_COLOR ? MP_SAMPLES_RGB
                                                                               : MP_SAMPLES_GRAY,
                          depth);
}

/* The shadows of linear light need all 16 bits until they are converted. That is slow, and in an
 * image that is reduced the averages make up for them. */
static void choose_samples(png_structp png, png_infop info, Reading *reading)
{
    gboolean deep = png_get_bit_depth(png, info) == 16 && !reading->chunk &&
                    png_get_image_width(png, info) * png_get_image_height(png, info) <=
                        MP_IMAGE_KEPT_SIDE * MP_IMAGE_KEPT_SIDE;

    reading->profile = find_profile(png, info, deep ? 16 : 8);
    png_set_expand(png);
    if (!deep || !reading->profile)
        png_set_scale_16(png);
    png_set_gray_to_rgb(png);
    png_set_add_alpha(png, G_MAXUINT16, PNG_FILLER_AFTER);
    png_read_update_info(png, info);
}

static void add_row(Reading *reading, int y, int left, int across, int width)
{
    if (reading->chunk)
        g_checksum_update(reading->rows, reading->row, 4 * width);
    if (reading->profile)
        mp_profile_apply(reading->profile, reading->row, reading->converted,
                         (width - left - 1) / across + 1);
    mp_reducer_add(reading->reducer, y, left, across,
                   reading->profile ? reading->converted : reading->row);
}

static gboolean read_pixels(png_structp png, png_infop info, Reading *reading)
{
    if (setjmp(png_jmpbuf(png)))
        return reading->has_pixels && feof(reading->stream);
    png_init_io(png, reading->stream);
    png_set_read_user_chunk_fn(png, NULL, on_chunk);
    png_set_user_limits(png, PNG_UINT_31_MAX, PNG_UINT_31_MAX);
    png_read_info(png, info);

    int width = png_get_image_width(png, info), height = png_get_image_height(png, info);
    gboolean interlaced = png_get_interlace_type(png, info) != PNG_INTERLACE_NONE;

    if (!mp_image_check_size(width, height, reading->error))
        return FALSE;
    choose_samples(png, info, reading);
    reading->converted = g_malloc_n(width, 4);
    reading->row = g_malloc(png_get_rowbytes(png, info));
    reading->reducer = reading->make_reducer(width, height);
    for (int pass = 0; pass < (interlaced ? PNG_INTERLACE_ADAM7_PASSES : 1); pass++) {
        int left = interlaced ? PNG_PASS_START_COL(pass) : 0,
            top = interlaced ? PNG_PASS_START_ROW(pass) : 0;
        int across = interlaced ? PNG_PASS_COL_OFFSET(pass) : 1,
            down = interlaced ? PNG_PASS_ROW_OFFSET(pass) : 1;

        for (int y = top; left < width && y < height; y += down) {
            png_read_row(png, reading->row, NULL);
            add_row(reading, y, left, across, width);
        }
    }
    reading->has_pixels = TRUE;
    png_read_end(png, info);
    return TRUE;
}

/* Only an image that was reduced or recolored needs its rows as they came. Another may have been
 * interlaced since, or had its chunk moved to the end. */
static void give_chunk(MpImage *image, Reading *reading)
{
    if (image->width == image->full_width && image->height == image->full_height &&
        !reading->profile) {
        g_checksum_reset(reading->rows);
        g_checksum_update(reading->rows, image->rgba, (gssize)image->width * image->height * 4);
    }
    g_checksum_get_digest(reading->rows, image->digest, &(gsize){sizeof image->digest});
    image->chunk = g_steal_pointer(&reading->chunk);
}

static int find_orientation(png_structp png, png_infop info)
{
    png_uint_32 size;
    png_bytep exif;

    return png_get_eXIf_1(png, info, &size, &exif) ? mp_exif_get_orientation(exif, size) : 0;
}

static MpImage *read_png(FILE *stream, MpReducer *(*make_reducer)(int, int), GError **error)
{
    g_autoptr(GChecksum) rows = g_checksum_new(G_CHECKSUM_SHA256);
    Reading reading = {stream, error, make_reducer, .rows = rows};
    png_structp png = png_create_read_struct(PNG_LIBPNG_VER_STRING, &reading, on_error, on_warning);
    png_infop info = png_create_info_struct(png);
    MpImage *image = read_pixels(png, info, &reading) ? mp_reducer_finish(reading.reducer) : NULL;
    int orientation = find_orientation(png, info);

    /* Once it is turned, the image is no longer the picture that our chunk holds. */
    if (image && orientation > 1)
        mp_image_turn(image, orientation);
    else if (image && reading.chunk)
        give_chunk(image, &reading);
    png_destroy_read_struct(&png, &info, NULL);
    g_clear_pointer(&reading.reducer, mp_reducer_free);
    g_clear_pointer(&reading.chunk, g_bytes_unref);
    g_clear_pointer(&reading.profile, mp_profile_free);
    g_free(reading.row);
    g_free(reading.converted);
    return image;
}

MpImage *mp_image_read_png(FILE *stream, GError **error)
{
    return read_png(stream, mp_reducer_new, error);
}

MpImage *mp_image_read_whole_png(FILE *stream, GError **error)
{
    return read_png(stream, mp_reducer_new_whole, error);
}
