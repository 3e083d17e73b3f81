/* PNG is read a row at a time, so a large one never stands whole in memory. */
#include "image/image-private.h"

#include <glib/gi18n.h>
#include <png.h>

enum {
    CHUNK_LIMIT = 2 * MP_SCREEN_SIZE
};

typedef struct {
    FILE *stream;
    GError **error;
    MpReducer *reducer;
    guint8 *row;
    GBytes *chunk;
    GChecksum *rows; /* Of those read since the chunk. */
} Reading;

static void on_error(png_structp png, png_const_charp message)
{
    Reading *reading = png_get_error_ptr(png);

    if (feof(reading->stream))
        mp_fail(reading->error, MP_ERROR_DAMAGED, _("the image is cut short"));
    else
        mp_fail(reading->error, MP_ERROR_DAMAGED, _("the image is damaged (%s)"), message);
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

static gboolean read_pixels(png_structp png, png_infop info, Reading *reading)
{
    if (setjmp(png_jmpbuf(png)))
        return FALSE;
    png_init_io(png, reading->stream);
    png_set_read_user_chunk_fn(png, NULL, on_chunk);
    png_set_user_limits(png, PNG_UINT_31_MAX, PNG_UINT_31_MAX);
    png_read_info(png, info);

    int width = png_get_image_width(png, info), height = png_get_image_height(png, info);
    gboolean interlaced = png_get_interlace_type(png, info) != PNG_INTERLACE_NONE;

    if (!mp_image_check_size(width, height, reading->error))
        return FALSE;
    png_set_expand(png);
    png_set_scale_16(png);
    png_set_gray_to_rgb(png);
    png_set_add_alpha(png, 255, PNG_FILLER_AFTER);
    png_read_update_info(png, info);
    reading->row = g_malloc(png_get_rowbytes(png, info));
    reading->reducer = mp_reducer_new(width, height);
    for (int pass = 0; pass < (interlaced ? PNG_INTERLACE_ADAM7_PASSES : 1); pass++) {
        int left = interlaced ? PNG_PASS_START_COL(pass) : 0,
            top = interlaced ? PNG_PASS_START_ROW(pass) : 0;
        int across = interlaced ? PNG_PASS_COL_OFFSET(pass) : 1,
            down = interlaced ? PNG_PASS_ROW_OFFSET(pass) : 1;

        for (int y = top; left < width && y < height; y += down) {
            png_read_row(png, reading->row, NULL);
            mp_reducer_add(reading->reducer, y, left, across, reading->row, 4);
            if (reading->chunk)
                g_checksum_update(reading->rows, reading->row, 4 * width);
        }
    }
    png_read_end(png, info);
    return TRUE;
}

/* Only an image that was reduced needs its rows as they came. Another may have been interlaced
 * since, or had its chunk moved to the end. */
static void give_chunk(MpImage *image, GBytes *chunk, GChecksum *rows)
{
    if (image->width == image->full_width && image->height == image->full_height) {
        g_checksum_reset(rows);
        g_checksum_update(rows, image->rgba, (gssize)image->width * image->height * 4);
    }
    g_checksum_get_digest(rows, image->digest, &(gsize){sizeof image->digest});
    image->chunk = chunk;
}

MpImage *mp_image_read_png(FILE *stream, GError **error)
{
    g_autoptr(GChecksum) rows = g_checksum_new(G_CHECKSUM_SHA256);
    Reading reading = {stream, error, .rows = rows};
    png_structp png = png_create_read_struct(PNG_LIBPNG_VER_STRING, &reading, on_error, on_warning);
    png_infop info = png_create_info_struct(png);
    MpImage *image = read_pixels(png, info, &reading) ? mp_reducer_finish(reading.reducer) : NULL;

    if (image && reading.chunk)
        give_chunk(image, g_steal_pointer(&reading.chunk), rows);
    png_destroy_read_struct(&png, &info, NULL);
    g_clear_pointer(&reading.reducer, mp_reducer_free);
    g_clear_pointer(&reading.chunk, g_bytes_unref);
    g_free(reading.row);
    return image;
}
