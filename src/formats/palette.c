#include "formats/palette-private.h"

#include <glib/gi18n.h>

#include "base/bytes.h"
#include "base/error.h"
#include "base/text-file.h"
#include "image/image.h"

enum {
    ACT_SIZE = 3 * 256, /* Photoshop's table, which a count and a transparent index may follow. */
    RIFF_COLORS = 24,   /* Where those of Microsoft's start. */
    FEWEST_PADDED = 2 * MP_N_COLORS,
};

static MpSwatch *get_swatch(const GArray *swatches, guint index)
{
    return &g_array_index(swatches, MpSwatch, index);
}

static void add_colors(GArray *swatches, const guint8 *at, int count, int stride)
{
    for (int i = 0; i < MIN(count, MP_MOST_SWATCHES); i++, at += stride)
        g_array_append_vals(swatches, &(MpSwatch){mp_rgb(at[0], at[1], at[2]), .index = -1}, 1);
}

static gboolean is_grid(const MpImage *image, int across, int down)
{
    int width = image->width / across, height = image->height / down;

    if (image->width % across != 0 || image->height % down != 0)
        return FALSE;
    for (int y = 0; y < image->height; y++)
        for (int x = 0; x < image->width; x++)
            if (memcmp(mp_image_at(image, x, y), mp_image_at(image, x - x % width, y - y % height),
                       4) != 0)
                return FALSE;
    return TRUE;
}

/* Equal swatches, row by row. Where several grids fit, that of the fewest swatches is meant. */
static gboolean read_grid(const MpImage *image, GArray *swatches, GError **error)
{
    for (int count = MP_N_COLORS; count <= 256; count += MP_N_COLORS) {
        for (int down = 1; down <= count; down++) {
            int across = count / down;

            if (count % down != 0 || !is_grid(image, across, down))
                continue;
            for (int row = 0; row < down; row++)
                add_colors(swatches, mp_image_at(image, 0, row * image->height / down), across,
                           4 * image->width / across);
            return TRUE;
        }
    }
    return mp_fail(error, MP_ERROR_FOREIGN,
                   _("this image is not a grid of 16 plain swatches, with nothing between them"));
}

static gboolean read_swatches(GBytes *file, GArray *swatches, GError **error)
{
    gsize size;
    const guint8 *data = g_bytes_get_data(file, &size);

    if (size > 0 && mp_image_has_signature(data, size)) {
        g_autoptr(MpImage) image = mp_image_from_bytes(file, error);

        return image && read_grid(image, swatches, error);
    }
    g_autofree char *text = mp_decode_text(file);

    if (size >= RIFF_COLORS && memcmp(data, "RIFF", 4) == 0 && memcmp(data + 8, "PAL data", 8) == 0)
        add_colors(swatches, data + RIFF_COLORS,
                   MIN(mp_get16(data + RIFF_COLORS - 2), (size - RIFF_COLORS) / 4), 4);
    else if (!text && (size == ACT_SIZE || size == ACT_SIZE + 4))
        add_colors(swatches, data, size > ACT_SIZE ? MIN(mp_get16_be(data + ACT_SIZE), 256) : 256,
                   3);
    else
        return mp_palette_read_text(text ? text : "", swatches, error);
    return swatches->len >= MP_N_COLORS ||
           mp_fail(error, MP_ERROR_DAMAGED, _("it has %u colors, and a palette has 16"),
                   swatches->len);
}

/* The opacity is at whichever end is FF in every color; or else first, if that is always 00. Black
 * is often transparent, and tells nothing then. */
static gboolean drop_alpha(GArray *swatches, GError **error)
{
    int against_first = 0, against_last = 0, against_zero = 0; /* The first line that is. */

    for (guint i = swatches->len; i-- > 0;) {
        const MpSwatch *swatch = get_swatch(swatches, i);

        if (!swatch->has_alpha || swatch->digits == 0)
            continue;
        against_first = swatch->digits >> 24 == 0xFF ? against_first : swatch->line;
        against_last = (swatch->digits & 0xFF) == 0xFF ? against_last : swatch->line;
        against_zero = swatch->digits >> 24 == 0 ? against_zero : swatch->line;
    }
    if (against_first && against_last && against_zero)
        return mp_fail(error, MP_ERROR_DAMAGED,
                       _("line %d: the opacity must be FF, and at the same end of every color"),
                       MAX(against_first, against_last));
    for (guint i = 0; i < swatches->len; i++) {
        MpSwatch *swatch = get_swatch(swatches, i);

        swatch->digits =
            0xFF000000 |
            swatch->digits >> (swatch->has_alpha && against_first && !against_last ? 8 : 0);
    }
    return TRUE;
}

static int compare_indexes(gconstpointer a, gconstpointer b)
{
    return ((const MpSwatch *)a)->index - ((const MpSwatch *)b)->index;
}

/* They count from 0 or from 1. */
static gboolean follow_indexes(GArray *swatches, GError **error)
{
    for (guint i = 0; i < swatches->len; i++)
        if (get_swatch(swatches, i)->index < 0)
            return TRUE;
    g_array_sort(swatches, compare_indexes);

    int first = MIN(get_swatch(swatches, 0)->index, 1);

    for (int i = 0; i < (int)swatches->len; i++)
        if (get_swatch(swatches, i)->index != first + i)
            return mp_fail(error, MP_ERROR_DAMAGED,
                           _("line %d: this color has the number %d, and none has %d"),
                           get_swatch(swatches, i)->line, get_swatch(swatches, i)->index,
                           first + i);
    return TRUE;
}

/* Programs fill their tables up with one color. A few more colors may be real ones. */
static gboolean check_padding(const GArray *swatches, GError **error)
{
    gboolean is_padded = swatches->len >= FEWEST_PADDED;

    if (swatches->len == MP_N_COLORS)
        return TRUE;

    const MpSwatch *extra = get_swatch(swatches, MP_N_COLORS);

    for (guint i = MP_N_COLORS; i < swatches->len; i++)
        is_padded &= get_swatch(swatches, i)->digits == extra->digits;
    if (is_padded)
        return TRUE;
    if (!extra->line)
        return mp_fail(error, MP_ERROR_DAMAGED, _("it has %u colors, and a palette has 16"),
                       swatches->len);
    return mp_fail(error, MP_ERROR_DAMAGED,
                   _("line %d: this is a 17th color, and a palette has 16"), extra->line);
}

int mp_palette_from_file(GBytes *file, GError **error)
{
    g_autoptr(GArray) swatches = g_array_new(FALSE, FALSE, sizeof(MpSwatch));
    MpRgb rgb[MP_N_COLORS];

    if (!read_swatches(file, swatches, error) || !drop_alpha(swatches, error) ||
        !follow_indexes(swatches, error) || !check_padding(swatches, error))
        return -1;
    for (int color = 0; color < MP_N_COLORS; color++)
        rgb[color] = get_swatch(swatches, color)->digits;
    return mp_palette_from_colors(rgb);
}
