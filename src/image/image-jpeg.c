/* JPEG, through libjpeg itself. gdk-pixbuf hides the inks that a CMYK profile needs, and feeds the
 * decoder in pieces, which arithmetic coding does not allow. */
#include "image/image-private.h"

#include <jpeglib.h>
#include <setjmp.h>

#include <jerror.h>

#include "image/peek.h"
#include "image/profile.h"
#include "image/tags.h"

enum {
    EXIF_MARKER = JPEG_APP0 + 1,
    ICC_MARKER = JPEG_APP0 + 2,
};

typedef struct {
    struct jpeg_decompress_struct jpeg;
    struct jpeg_error_mgr errors;
    jmp_buf escape;
    GError **error;
    gboolean has_ended; /* The file has, before its last marker. */
    int orientation;
    MpProfile *profile;
    MpReducer *reducer;
    guint8 *row;
} Reading;

static void on_error(j_common_ptr jpeg)
{
    Reading *reading = jpeg->client_data;
    char message[JMSG_LENGTH_MAX];

    jpeg->err->format_message(jpeg, message);
    if (reading->has_ended)
        mp_image_fail_short(reading->error);
    else if (jpeg->err->msg_code != JERR_IMAGE_TOO_BIG ||
             mp_image_check_size(reading->jpeg.image_width, reading->jpeg.image_height,
                                 reading->error))
        mp_image_fail_damaged(reading->error, message);
    longjmp(reading->escape, 1);
}

/* Left to itself, libjpeg fills the rest of a file that was cut short with gray. It looks ahead, so
 * pixels are missing only if it goes on to warn of that. An arithmetic decoder never does. */
static void on_message(j_common_ptr jpeg, int level)
{
    Reading *reading = jpeg->client_data;
    gboolean has_just_ended = jpeg->err->msg_code == JWRN_JPEG_EOF && !reading->has_ended;

    reading->has_ended |= has_just_ended;
    if (reading->has_ended && level < 0 && (!has_just_ended || reading->jpeg.arith_code))
        on_error(jpeg);
}

/* A file of several scans can end between two of them. */
static gboolean lacks_scans(j_decompress_ptr jpeg)
{
    for (int c = 0; c < jpeg->num_components; c++) {
        if (!jpeg->comp_info[c].quant_table)
            return TRUE;
        for (int i = 0; jpeg->coef_bits && i < DCTSIZE2; i++)
            if (jpeg->coef_bits[c][i] != 0)
                return TRUE;
    }
    return FALSE;
}

static int find_orientation(j_decompress_ptr jpeg)
{
    for (jpeg_saved_marker_ptr marker = jpeg->marker_list; marker; marker = marker->next)
        if (marker->marker == EXIF_MARKER && marker->data_length > 4 &&
            memcmp(marker->data, "Exif", 4) == 0)
            return mp_exif_get_orientation(marker->data, marker->data_length);
    return 0;
}

static MpProfile *find_profile(j_decompress_ptr jpeg)
{
    JOCTET *data;
    unsigned size;

    if (!jpeg_read_icc_profile(jpeg, &data, &size))
        return NULL;
    g_autoptr(GBytes) icc = g_bytes_new_with_free_func(data, size, free, data);

    return mp_profile_new(icc,
                          jpeg->num_components == 4   ? MP_SAMPLES_CMYK
                          : jpeg->num_components == 1 ? MP_SAMPLES_GRAY
                                                      : MP_SAMPLES_RGB,
                          8);
}

/* Without a profile, each ink is taken to absorb just its own third of the light. */
static void mix_inks(guint8 *pixel, int count)
{
    for (; count > 0; count--, pixel += 4) {
        for (int c = 0; c < 3; c++)
            pixel[c] = (pixel[c] * pixel[3] + 127) / 255;
        pixel[3] = 255;
    }
}

static void read_rows(Reading *reading)
{
    j_decompress_ptr jpeg = &reading->jpeg;

    jpeg->out_color_space = jpeg->num_components == 4 ? JCS_CMYK : JCS_EXT_RGBA;
    /* The decoder does far less work for a half, a quarter or an eighth. */
    jpeg->scale_num = jpeg->scale_denom = 1;
    while (jpeg->scale_denom < 8 &&
           MAX(jpeg->image_width, jpeg->image_height) / jpeg->scale_denom > MP_IMAGE_KEPT_SIDE)
        jpeg->scale_denom *= 2;
    jpeg_start_decompress(jpeg);
    reading->row = g_malloc_n(jpeg->output_width, 4);
    reading->reducer = mp_reducer_new(jpeg->output_width, jpeg->output_height);
    for (guint y = 0; y < jpeg->output_height; y++) {
        jpeg_read_scanlines(jpeg, &reading->row, 1);
        if (reading->profile)
            mp_profile_apply(reading->profile, reading->row, reading->row, jpeg->output_width);
        else if (jpeg->out_color_space == JCS_CMYK)
            mix_inks(reading->row, jpeg->output_width);
        mp_reducer_add(reading->reducer, y, 0, 1, reading->row);
    }
    if (reading->has_ended && lacks_scans(jpeg))
        on_error((j_common_ptr)jpeg);
}

static gboolean decode(FILE *stream, Reading *reading)
{
    j_decompress_ptr jpeg = &reading->jpeg;
    guint64 file_size = mp_peek_size(stream);

    rewind(stream);
    if (setjmp(reading->escape))
        return FALSE;
    jpeg_create_decompress(jpeg);
    jpeg_stdio_src(jpeg, stream);
    jpeg_save_markers(jpeg, EXIF_MARKER, G_MAXUINT16);
    jpeg_save_markers(jpeg, ICC_MARKER, G_MAXUINT16);
    jpeg_read_header(jpeg, TRUE);
    if (!mp_image_check_size(jpeg->image_width, jpeg->image_height, reading->error))
        return FALSE;
    /* A Huffman code for a block of 64 pixels takes at least a bit. An arithmetic one need not. */
    if (!jpeg->arith_code && jpeg->image_width * jpeg->image_height / 64 > 8 * file_size) {
        mp_image_fail_short(reading->error);
        return FALSE;
    }
    reading->orientation = find_orientation(jpeg);
    reading->profile = find_profile(jpeg);
    read_rows(reading);
    return TRUE;
}

MpImage *mp_image_read_jpeg(FILE *stream, GError **error)
{
    Reading reading = {.error = error};

    reading.jpeg.client_data = &reading;
    reading.jpeg.err = jpeg_std_error(&reading.errors);
    reading.errors.error_exit = on_error;
    reading.errors.emit_message = on_message;
    MpImage *image = decode(stream, &reading) ? mp_reducer_finish(reading.reducer) : NULL;

    if (image) {
        image->full_width = reading.jpeg.image_width;
        image->full_height = reading.jpeg.image_height;
        mp_image_turn(image, reading.orientation);
    }
    jpeg_destroy_decompress(&reading.jpeg);
    g_clear_pointer(&reading.profile, mp_profile_free);
    g_clear_pointer(&reading.reducer, mp_reducer_free);
    g_free(reading.row);
    return image;
}
