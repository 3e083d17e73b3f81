/* What the image readers share. */
#pragma once

#include "base/error.h"
#include "image/image.h"

/* Each reads from the start of a stream that has the signature of its kind. */
MpImage *mp_image_read_avif(FILE *stream, GError **error);
MpImage *mp_image_read_bmp(FILE *stream, GError **error);
MpImage *mp_image_read_gif(FILE *stream, GError **error);
MpImage *mp_image_read_heic(FILE *stream, GError **error);
MpImage *mp_image_read_jpeg(FILE *stream, GError **error);
MpImage *mp_image_read_png(FILE *stream, GError **error);
MpImage *mp_image_read_svg(FILE *stream, GError **error);
MpImage *mp_image_read_tiff(FILE *stream, GError **error);
MpImage *mp_image_read_webp(FILE *stream, GError **error);

/* A PNG that is not reduced, however large. */
MpImage *mp_image_read_whole_png(FILE *stream, GError **error);

/* What one frame of an animation does to the canvas. */
typedef struct {
    MpImage *image;
    MpPoint at;
    int duration;    /* Milliseconds, as the file has them. */
    gboolean blends; /* What is beneath shows through it. */
    enum {
        MP_PATCH_STAYS,
        MP_PATCH_IS_CLEARED,
        MP_PATCH_IS_TAKEN_BACK,
    } disposal;
} MpPatch;

typedef struct {
    int width, height, plays;
    int orientation; /* Exif's. */
} MpCanvasHeader;

/* The reader of one kind of animation. */
typedef struct {
    /* Gives NULL without an error for another kind of file. */
    gpointer (*open)(FILE *stream, MpCanvasHeader *header, GError **error);
    /* Without a `patch`, it passes the frame over. After the last, it fails without an error. */
    gboolean (*next)(gpointer reading, MpPatch *patch, GError **error);
    GDestroyNotify free;
} MpFrameReader;

extern const MpFrameReader mp_gif_frames, mp_png_frames, mp_webp_frames;

/* Whether the stream has these bytes at `offset`. */
gboolean mp_image_has_mark(FILE *stream, int offset, const char *mark);
gboolean mp_image_check_frame_size(gint64 width, gint64 height, GError **error);
gboolean mp_image_check_size(gint64 width, gint64 height, GError **error);
/* For the kinds whose decoder holds the whole file. */
gboolean mp_image_check_file_size(FILE *stream, const char *kind, int megabytes, GError **error);

/* These set `error`, and return NULL. */
MpImage *mp_image_fail_short(GError **error);
MpImage *mp_image_fail_damaged(GError **error, const char *cause);

/* Turns an image that is not yet shared, as an Exif orientation says. Only 2 to 8 change it. */
void mp_image_turn(MpImage *image, int orientation);

/* The longest side that is kept: four screens wide, which leaves room to crop. */
enum {
    MP_IMAGE_KEPT_SIDE = 4 * MP_WIDTH
};

/* Takes an image's pixels in any order, and averages them in blocks if there are too many. */
typedef struct MpReducer MpReducer;

MpReducer *mp_reducer_new(int width, int height);
/* One that keeps them all. */
MpReducer *mp_reducer_new_whole(int width, int height);
void mp_reducer_free(MpReducer *reducer);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MpReducer, mp_reducer_free)

/* Adds the RGBA pixels of row `y` at `left` and every `step` from there. */
void mp_reducer_add(MpReducer *reducer, int y, int left, int step, const guint8 *pixels);

MpImage *mp_reducer_finish(MpReducer *reducer);
/* All of that, for pixels that are at hand. */
MpImage *mp_reduce_pixels(const guint8 *rgba, int width, int height);

/* What the reader of a kind knows, before gdk-pixbuf's loader decodes the pixels. */
typedef struct {
    const char *name, *media_type;
    const char *package;    /* Debian's, which holds the loader. */
    const char *decoder;    /* And the one that a newer loader needs for the pixels, or NULL. */
    GBytes *icc;            /* The color profile, or NULL. */
    gboolean cmyk;          /* The loader gives the plain RGB of the file's four inks. */
    gboolean premultiplied; /* The loader may give colors times their opacity. */
    gboolean scalable;
} MpLoading;

static inline void mp_loading_clear(MpLoading *loading)
{
    g_clear_pointer(&loading->icc, g_bytes_unref);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(MpLoading, mp_loading_clear)

MpImage *mp_image_load(FILE *stream, const MpLoading *loading, GError **error);
