/* Telling the kinds apart. The tests are strict, because a raw screen can start with any bytes. */
#include "image/image-private.h"

#include <glib/gi18n.h>

#include "base/bytes.h"

/* The first bytes of a file, and then zeros. */
typedef struct {
    char bytes[MP_IMAGE_SIGNATURE_SIZE + 1];
    gsize size;
} Start;

#define HAS(start, offset, literal)                                                                \
    ((start)->size >= (offset) + sizeof(literal) - 1 &&                                            \
     memcmp((start)->bytes + (offset), literal, sizeof(literal) - 1) == 0)

static gboolean is_png(const Start *start)
{
    return HAS(start, 0, "\x89PNG\r\n\x1A\n");
}

static gboolean is_jpeg(const Start *start)
{
    guint8 marker = start->bytes[3];

    return HAS(start, 0, "\xFF\xD8\xFF") && marker >= 0xC0 && marker != 0xFF;
}

static gboolean is_gif(const Start *start)
{
    return HAS(start, 0, "GIF87a") || HAS(start, 0, "GIF89a");
}

static gboolean is_bmp(const Start *start)
{
    static const guint8 header_sizes[] = {12, 40, 52, 56, 64, 108, 124};

    return HAS(start, 0, "BM") && memchr(header_sizes, start->bytes[14], sizeof header_sizes) &&
           HAS(start, 15, "\0\0\0");
}

static gboolean is_webp(const Start *start)
{
    return HAS(start, 0, "RIFF") && HAS(start, 8, "WEBPVP8");
}

/* The first box lists brands: the main one, a version, and the others. */
static gboolean has_brand(const Start *start, const char *brand)
{
    gsize end = mp_get32_be((const guint8 *)start->bytes);

    if (!HAS(start, 0, "\0\0\0") || !HAS(start, 4, "ftyp"))
        return FALSE;
    for (gsize at = 8; at + 4 <= MIN(end, start->size); at += 4)
        if (g_str_has_prefix(start->bytes + at, brand))
            return TRUE;
    return FALSE;
}

static gboolean is_avif(const Start *start)
{
    return has_brand(start, "avif") || has_brand(start, "avis");
}

static gboolean is_heic(const Start *start)
{
    return has_brand(start, "hei") || has_brand(start, "mif1");
}

static gboolean is_tiff(const Start *start)
{
    return HAS(start, 0, "II*\0") || HAS(start, 0, "MM\0*") || HAS(start, 0, "II+\0\x08\0\0\0") ||
           HAS(start, 0, "MM\0+\0\x08\0\0");
}

/* The root element may be far off, so the reader has the last word. */
static gboolean may_be_svg(const Start *start)
{
    const char *text = start->bytes + (HAS(start, 0, "\xEF\xBB\xBF") ? 3 : 0);

    text += strspn(text, " \t\r\n");
    return g_str_has_prefix(text, "<svg") || g_str_has_prefix(text, "<?xml") ||
           g_str_has_prefix(text, "<!DOCTYPE svg") ||
           (g_str_has_prefix(text, "<!--") && strlen(start->bytes) == start->size);
}

typedef struct {
    gboolean (*fits)(const Start *start);
    MpImage *(*read)(FILE *stream, GError **error);
} Kind;

static const Kind *find_kind(const guint8 *bytes, gsize size)
{
    static const Kind kinds[] = {
        {is_png, mp_image_read_png},     {is_jpeg, mp_image_read_jpeg},
        {is_gif, mp_image_read_gif},     {is_bmp, mp_image_read_bmp},
        {is_webp, mp_image_read_webp},   {is_avif, mp_image_read_avif},
        {is_heic, mp_image_read_heic},   {is_tiff, mp_image_read_tiff},
        {may_be_svg, mp_image_read_svg},
    };
    Start start = {.size = MIN(size, MP_IMAGE_SIGNATURE_SIZE)};

    memcpy(start.bytes, bytes, start.size);
    for (guint i = 0; i < G_N_ELEMENTS(kinds); i++)
        if (kinds[i].fits(&start))
            return &kinds[i];
    return NULL;
}

gboolean mp_image_has_signature(const guint8 *start, gsize size)
{
    return find_kind(start, size) != NULL;
}

MpImage *mp_image_read(FILE *stream, GError **error)
{
    guint8 start[MP_IMAGE_SIGNATURE_SIZE];

    rewind(stream);
    const Kind *kind = find_kind(start, fread(start, 1, sizeof start, stream));

    rewind(stream);
    if (kind)
        return kind->read(stream, error);
    mp_fail(error, MP_ERROR_FOREIGN,
            _("not a PNG, JPEG, GIF, BMP, WebP, AVIF, HEIC, TIFF or SVG image"));
    return NULL;
}
