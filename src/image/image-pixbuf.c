/* JPEG, GIF and BMP, through gdk-pixbuf. */
#include "image/image-private.h"

#include <gdk-pixbuf/gdk-pixbuf.h>
#include <glib/gi18n.h>

typedef struct {
    gboolean jpeg;
    gint64 file_size;
    GError *refusal;
    int long_side, short_side;
} Reading;

/* gdk-pixbuf fills the rest of a JPEG that was cut short with gray, and says nothing. */
static gboolean jpeg_has_end(FILE *stream)
{
    enum {
        FIRST_SEGMENT = 0xC0,
        FIRST_RESTART = 0xD0,
        START = 0xD8,
        END = 0xD9
    };
    int byte, previous = 0;

    while ((byte = getc_unlocked(stream)) != EOF && !(previous == 0xFF && byte == END)) {
        if (previous == 0xFF && byte >= FIRST_SEGMENT && byte != 0xFF &&
            (byte < FIRST_RESTART || byte > START)) {
            /* A segment is skipped whole: it can hold a thumbnail with an end of its own. */
            int high = getc(stream), low = getc(stream);

            if (low == EOF || fseek(stream, MAX(high * 256 + low - 2, 0), SEEK_CUR) != 0)
                break;
        }
        previous = byte;
    }
    rewind(stream);
    return previous == 0xFF && byte == END;
}

/* It fills the rest of a BMP with black, and takes memory for any palette that is claimed. */
static gboolean bmp_is_whole(FILE *stream, guint64 file_size)
{
    struct __attribute__((packed)) {
        guint8 start[10];
        guint32 offset, header_size;
        gint32 width, height;
        guint16 planes, depth;
        guint32 compression, size, resolution[2], colors;
    } header = {0};
    guint64 size = 0;

    if (fread(&header, sizeof header, 1, stream) == 1 &&
        GUINT32_FROM_LE(header.header_size) >= 40) {
        guint32 compression = GUINT32_FROM_LE(header.compression);
        guint64 stride =
            ((guint64)GUINT32_FROM_LE(header.width) * GUINT16_FROM_LE(header.depth) + 31) / 32 * 4;

        size = (guint64)MAX(GUINT32_FROM_LE(header.offset), 1) +
               (compression == 1 || compression == 2
                    ? GUINT32_FROM_LE(header.size)
                    : stride * ABS((gint64)GINT32_FROM_LE(header.height)));
    }
    rewind(stream);
    return file_size >= size && (size == 0 || file_size / 4 >= GUINT32_FROM_LE(header.colors));
}

static void on_size(GdkPixbufLoader *loader, int width, int height, Reading *reading)
{
    int shrink = 1;

    /* Each block of 64 pixels takes at least a bit of a JPEG. */
    if (!reading->refusal && mp_image_check_size(width, height, &reading->refusal) &&
        reading->jpeg && (gint64)width * height / 64 > 8 * reading->file_size)
        mp_fail(&reading->refusal, MP_ERROR_DAMAGED, _("the image is cut short"));
    if (reading->refusal) {
        gdk_pixbuf_loader_set_size(loader, 0, 0);
        return;
    }
    reading->long_side = MAX(width, height);
    reading->short_side = MIN(width, height);
    /* The JPEG decoder does far less work for a half, a quarter or an eighth. */
    while (reading->jpeg && shrink < 8 && MAX(width, height) / shrink > MP_IMAGE_KEPT_SIDE)
        shrink *= 2;
    if (shrink > 1)
        gdk_pixbuf_loader_set_size(loader, (width - 1) / shrink + 1, (height - 1) / shrink + 1);
}

static GdkPixbuf *load(FILE *stream, const char *kind, Reading *reading, GError **error)
{
    g_autoptr(GdkPixbufLoader) loader = gdk_pixbuf_loader_new_with_type(kind, error);
    guint8 buffer[1 << 16];
    gboolean sound = TRUE;
    gsize size;

    if (!loader)
        return NULL;
    g_signal_connect(loader, "size-prepared", G_CALLBACK(on_size), reading);
    while (sound && !reading->refusal && (size = fread(buffer, 1, sizeof buffer, stream)) > 0)
        sound = gdk_pixbuf_loader_write(loader, buffer, size, error);
    if (!gdk_pixbuf_loader_close(loader, sound ? error : NULL) || !sound || reading->refusal ||
        !gdk_pixbuf_loader_get_pixbuf(loader))
        return NULL;
    return gdk_pixbuf_apply_embedded_orientation(gdk_pixbuf_loader_get_pixbuf(loader));
}

MpImage *mp_image_read_pixbuf(FILE *stream, const char *kind, GError **error)
{
    Reading reading = {g_str_equal(kind, "jpeg"),
                       fseek(stream, 0, SEEK_END) == 0 ? ftell(stream) : 0};
    g_autoptr(GError) cause = NULL;

    rewind(stream);

    if (reading.jpeg ? !jpeg_has_end(stream)
                     : g_str_equal(kind, "bmp") && !bmp_is_whole(stream, reading.file_size)) {
        mp_fail(error, MP_ERROR_DAMAGED, _("the image is cut short"));
        return NULL;
    }
    g_autoptr(GdkPixbuf) pixbuf = load(stream, kind, &reading, &cause);

    if (!pixbuf) {
        if (reading.refusal)
            g_propagate_error(error, reading.refusal);
        else if (cause)
            mp_fail(error, MP_ERROR_DAMAGED, _("the image is damaged (%s)"), cause->message);
        else
            mp_fail(error, MP_ERROR_DAMAGED, _("the image is cut short"));
        return NULL;
    }
    g_autoptr(MpReducer) reducer =
        mp_reducer_new(gdk_pixbuf_get_width(pixbuf), gdk_pixbuf_get_height(pixbuf));

    for (int y = 0; y < gdk_pixbuf_get_height(pixbuf); y++)
        mp_reducer_add(reducer, y, 0, 1,
                       gdk_pixbuf_read_pixels(pixbuf) + (gsize)y * gdk_pixbuf_get_rowstride(pixbuf),
                       gdk_pixbuf_get_n_channels(pixbuf));
    MpImage *image = mp_reducer_finish(reducer);

    /* The file's size, turned as the image is. */
    image->full_width = image->aspect > 1 ? reading.long_side : reading.short_side;
    image->full_height = image->aspect > 1 ? reading.short_side : reading.long_side;
    return image;
}
