/* The kinds that gdk-pixbuf's loaders decode. */
#include "image/image-private.h"

#include <gdk-pixbuf/gdk-pixbuf.h>
#include <glib/gi18n.h>
#include <math.h>

#include "host/programs.h"
#include "host/system.h"
#include "image/profile.h"

enum {
    FILE_LIMIT_MB = 1024 /* Enough for 100 megapixels of 16-bit RGBA. */
};

typedef struct {
    gboolean scalable;
    GError *refusal;
    int width, height; /* As the file states them. */
} Sizing;

static void on_size(GdkPixbufLoader *loader, int width, int height, Sizing *sizing)
{
    if (sizing->refusal || !mp_image_check_size(width, height, &sizing->refusal)) {
        gdk_pixbuf_loader_set_size(loader, 0, 0);
        return;
    }
    sizing->width = width;
    sizing->height = height;
    if (sizing->scalable && width > 0 && height > 0) {
        double scale = (double)MP_IMAGE_KEPT_SIDE / MAX(width, height);

        gdk_pixbuf_loader_set_size(loader, MAX(lround(width * scale), 1),
                                   MAX(lround(height * scale), 1));
    }
}

/* NULL if the format is not the one for the type, or cannot be loaded. */
static GdkPixbufLoader *make_loader(GdkPixbufFormat *format, const char *media_type)
{
    g_auto(GStrv) types = gdk_pixbuf_format_get_mime_types(format);
    g_autofree char *name = gdk_pixbuf_format_get_name(format);

    if (gdk_pixbuf_format_is_disabled(format) ||
        !g_strv_contains((const char *const *)types, media_type))
        return NULL;
    return gdk_pixbuf_loader_new_with_type(name, NULL);
}

/* Where a loader's warning goes, while this thread feeds one. */
static _Thread_local GError **warning;

static void on_warning(const char *domain, GLogLevelFlags level, const char *message, gpointer data)
{
    if (!warning)
        g_log_default_handler(domain, level, message, data);
    else if (!*warning)
        mp_fail(warning, MP_ERROR_DAMAGED, "%s", message);
}

/* libheif's loader sets no error. It logs the cause as a warning instead. */
static void catch_warnings(GError **error)
{
    static gsize handler;

    if (g_once_init_enter(&handler))
        g_once_init_leave(&handler, g_log_set_handler(NULL, G_LOG_LEVEL_WARNING, on_warning, NULL));
    warning = error;
}

static gboolean feed(GdkPixbufLoader *loader, FILE *stream, const Sizing *sizing, GError **error)
{
    guint8 buffer[1 << 16];
    gboolean sound = TRUE;
    gsize size;

    rewind(stream);
    while (sound && !sizing->refusal && (size = fread(buffer, 1, sizeof buffer, stream)) > 0)
        sound = gdk_pixbuf_loader_write(loader, buffer, size, error);
    return gdk_pixbuf_loader_close(loader, sound ? error : NULL) && sound &&
           gdk_pixbuf_loader_get_pixbuf(loader);
}

/* These are libheif's words for a decoder that it was built without, or has no plugin for. */
static gboolean lacks_decoder(const char *message)
{
    return strstr(message, "Unsupported codec") || strstr(message, "Unsupported image type") ||
           strstr(message, "No decoding plugin") || strstr(message, "has not been built in");
}

static gboolean decode(GdkPixbufLoader *loader, FILE *stream, const MpLoading *loading,
                       Sizing *sizing, GError **error)
{
    const char *name = loading->name;
    g_autoptr(GError) cause = NULL, logged = NULL;

    g_signal_connect(loader, "size-prepared", G_CALLBACK(on_size), sizing);
    catch_warnings(&logged);
    gboolean sound = feed(loader, stream, sizing, &cause);

    catch_warnings(NULL);
    if (sizing->refusal) {
        g_propagate_error(error, sizing->refusal);
        return FALSE;
    }
    if (!sound && (logged || cause) && loading->decoder &&
        lacks_decoder((logged ? logged : cause)->message)) {
        mp_fail(error, MP_ERROR_UNSUPPORTED,
                _("the decoder for this %s image is missing; on Debian, install the package %s"),
                name, loading->decoder);
    } else if (!sound && (logged || cause)) {
        g_autofree char *words =
            g_strdup_printf("%s: %s", name, (logged ? logged : cause)->message);

        mp_image_fail_damaged(error, g_strstrip(g_strdelimit(words, "\n", ' ')));
    } else if (!sound) {
        mp_image_fail_damaged(error, name);
    }
    return sound;
}

static const guint8 *get_row(const GdkPixbuf *pixbuf, int y)
{
    return gdk_pixbuf_read_pixels(pixbuf) + (gsize)y * gdk_pixbuf_get_rowstride(pixbuf);
}

static gboolean holds_for_all(const GdkPixbuf *pixbuf, gboolean (*holds)(const guint8 *pixel))
{
    int width = gdk_pixbuf_get_width(pixbuf), channels = gdk_pixbuf_get_n_channels(pixbuf);

    for (int y = 0; y < gdk_pixbuf_get_height(pixbuf); y++) {
        const guint8 *row = get_row(pixbuf, y);

        for (int x = 0; x < width; x++)
            if (!holds(row + x * channels))
                return FALSE;
    }
    return TRUE;
}

static gboolean is_gray(const guint8 *pixel)
{
    return pixel[0] == pixel[1] && pixel[1] == pixel[2];
}

static guint8 get_brightest(const guint8 *pixel)
{
    return MAX(pixel[0], MAX(pixel[1], pixel[2]));
}

static gboolean is_within_opacity(const guint8 *pixel)
{
    return get_brightest(pixel) <= pixel[3];
}

static void divide_by_fourth(guint8 *pixel)
{
    for (int c = 0; c < 3 && pixel[3] < 255; c++)
        pixel[c] = pixel[3] ? (pixel[c] * 255 + pixel[3] / 2) / pixel[3] : 255;
}

/* From 2.44 on, gdk-pixbuf may be built on glycin, whose pixels are in sRGB and not premultiplied
 * already. It tells of that in no way but by bringing the library along. */
static gboolean loads_through_glycin(void)
{
    return mp_system_has_function("gly_loader_new");
}

static MpProfile *make_profile(const GdkPixbuf *pixbuf, const MpLoading *loading)
{
    if (!loading->icc || loads_through_glycin())
        return NULL;
    return mp_profile_new(loading->icc,
                          loading->cmyk                    ? MP_SAMPLES_CMYK
                          : holds_for_all(pixbuf, is_gray) ? MP_SAMPLES_GRAY
                                                           : MP_SAMPLES_RGB,
                          8);
}

static MpImage *reduce(const GdkPixbuf *pixbuf, const MpLoading *loading)
{
    int width = gdk_pixbuf_get_width(pixbuf), channels = gdk_pixbuf_get_n_channels(pixbuf);
    g_autoptr(MpReducer) reducer = mp_reducer_new(width, gdk_pixbuf_get_height(pixbuf));
    g_autoptr(MpProfile) profile = make_profile(pixbuf, loading);
    g_autofree guint8 *row = g_malloc_n(width, 4);
    /* The file's own inks are lost. Those with the most black stand in for them. */
    gboolean separate = profile && loading->cmyk;
    gboolean divide = separate || (loading->premultiplied && !loads_through_glycin() &&
                                   channels == 4 && holds_for_all(pixbuf, is_within_opacity));

    for (int y = 0; y < gdk_pixbuf_get_height(pixbuf); y++) {
        const guint8 *from = get_row(pixbuf, y);

        for (guint8 *to = row; to < row + 4 * width; to += 4, from += channels) {
            memcpy(to, from, 3);
            to[3] = separate ? get_brightest(from) : channels == 4 ? from[3] : 255;
            if (divide)
                divide_by_fourth(to);
        }
        if (profile)
            mp_profile_apply(profile, row, row, width);
        mp_reducer_add(reducer, y, 0, 1, row);
    }
    return mp_reducer_finish(reducer);
}

static MpImage *load_with(GdkPixbufLoader *loader, FILE *stream, const MpLoading *loading,
                          GError **error)
{
    Sizing sizing = {loading->scalable};

    if (!decode(loader, stream, loading, &sizing, error))
        return NULL;
    GdkPixbuf *pixbuf = gdk_pixbuf_loader_get_pixbuf(loader);
    MpImage *image = reduce(pixbuf, loading);
    const char *orientation = gdk_pixbuf_get_option(pixbuf, "orientation");

    if (loading->scalable && sizing.width > 0 && sizing.height > 0) {
        image->full_width = sizing.width;
        image->full_height = sizing.height;
    }
    mp_image_turn(image, orientation ? (int)g_ascii_strtoll(orientation, NULL, 10) : 0);
    return image;
}

/* A kind can have two loaders, and libheif's takes animated AVIF files that libavif's refuses. */
MpImage *mp_image_load(FILE *stream, const MpLoading *loading, GError **error)
{
    g_autoptr(GSList) formats = gdk_pixbuf_get_formats();
    g_autoptr(GError) cause = NULL;

    if (!mp_image_check_file_size(stream, loading->name, FILE_LIMIT_MB, error))
        return NULL;
    for (GSList *link = formats; link; link = link->next) {
        g_autoptr(GdkPixbufLoader) loader = make_loader(link->data, loading->media_type);
        MpImage *image = loader ? load_with(loader, stream, loading, cause ? NULL : &cause) : NULL;

        if (image)
            return image;
    }
    if (cause)
        g_propagate_error(error, g_steal_pointer(&cause));
    else if (mp_host_is_self_contained())
        mp_fail(error, MP_ERROR_UNSUPPORTED,
                _("this build cannot read %s images; save it as a PNG in another program first"),
                loading->name);
    else
        mp_fail(
            error, MP_ERROR_UNSUPPORTED,
            _("gdk-pixbuf's loader for %s images is missing; on Debian, install the package %s"),
            loading->name, loading->package);
    return NULL;
}
