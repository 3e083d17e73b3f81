/* Images from elsewhere: PNG, JPEG, GIF, BMP, WebP, AVIF, HEIC, TIFF and SVG. */
#pragma once

#include <stdio.h>

#include "display/display.h"

#define MP_PNG_CHUNK "mpIC"

#define MP_IMAGE_SUFFIXES ".png .jpg .jpeg .gif .bmp .webp .avif .heic .heif .tif .tiff .svg"
/* For an array. Where several are offered, the first is the best to take. */
#define MP_IMAGE_MEDIA_TYPES                                                                       \
    "image/png", "image/jpeg", "image/bmp", "image/gif", "image/tiff", "image/webp", "image/avif", \
        "image/heif", "image/heic", "image/svg+xml"

enum {
    MP_IMAGE_PIXEL_LIMIT = 100 * 1000 * 1000,
    MP_IMAGE_WIDTH_LIMIT = 1000 * 1000, /* A row is decoded whole. */
    MP_IMAGE_FILE_KEPT = 64 << 20,
    MP_IMAGE_SIGNATURE_SIZE = 64,
    MP_IMAGE_DIGEST_SIZE = 32,
};

/* Reference counted, and never changed once made, so threads may share it. */
typedef struct {
    int width, height;           /* A large image is reduced as it is read. */
    guint8 *rgba;                /* sRGB, not premultiplied, without row padding. */
    double aspect;               /* Width over height, as the image is meant to be seen. */
    int full_width, full_height; /* In the file, once it is upright. */
    float color_step; /* For a frame of a GIF: how far its colors were rounded, in levels. */
    char *notice;     /* What could not be read with it, as a printable sentence; or NULL. */
    GBytes *file;     /* What it was read from, unless that was very large. */
    GBytes *chunk;    /* Our private chunk, if a PNG had one. */
    guint8 digest[MP_IMAGE_DIGEST_SIZE]; /* With that, the SHA-256 of the file's pixels as RGBA. */
} MpImage;

/* The pixels start transparent. */
MpImage *mp_image_new(int width, int height);
MpImage *mp_image_ref(MpImage *image);
void mp_image_unref(MpImage *image);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MpImage, mp_image_unref)

static inline guint8 *mp_image_at(const MpImage *image, int x, int y)
{
    return image->rgba + ((gsize)y * image->width + x) * 4;
}

/* All transparent pixels give 0, so that they compare equal. */
static inline guint32 mp_image_get_argb(const MpImage *image, int x, int y)
{
    const guint8 *rgba = mp_image_at(image, x, y);

    return rgba[3] ? (guint32)rgba[3] << 24 | rgba[0] << 16 | rgba[1] << 8 | rgba[2] : 0;
}

/* Whether a file that starts with these bytes seems to be one of those kinds. */
gboolean mp_image_has_signature(const guint8 *start, gsize size);

/* Reads from the start of `stream`. Damage and excess are refused before memory is taken. */
MpImage *mp_image_read(FILE *stream, GError **error);
MpImage *mp_image_from_bytes(GBytes *bytes, GError **error);

/* A file to keep the image as: its own, or else a PNG of its pixels. */
GBytes *mp_image_to_file(const MpImage *image);

/* The picture as `look` shows it, each row `row_height` times. */
MpImage *mp_image_from_picture(const MpPicture *picture, const MpLook *look, int row_height);
