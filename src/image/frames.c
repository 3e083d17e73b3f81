#include "image/frames.h"

#include <glib/gi18n.h>

#include "image/image-private.h"

enum {
    /* Browsers give a frame of no more than the first so many milliseconds as the second. */
    HURRIED = 10,
    SLOWED = 100,
};

struct MpFrames {
    const MpFrameReader *reader;
    gpointer reading;
    MpCanvasHeader header;
    MpImage *canvas;
    MpRect cleared; /* Before the next frame. */
    guint8 *under;  /* Or the canvas that comes back then. */
};

static MpFrames *start(FILE *stream, GError **error)
{
    static const MpFrameReader *const readers[] = {&mp_gif_frames, &mp_png_frames, &mp_webp_frames};
    g_autoptr(GError) cause = NULL;

    for (guint i = 0; i < G_N_ELEMENTS(readers) && !cause; i++) {
        MpFrames frames = {readers[i]};

        frames.reading = readers[i]->open(stream, &frames.header, &cause);
        if (frames.reading)
            return g_memdup2(&frames, sizeof frames);
    }
    if (cause)
        g_propagate_error(error, g_steal_pointer(&cause));
    else
        mp_fail(error, MP_ERROR_FOREIGN, _("not an animated GIF, PNG or WebP image"));
    return NULL;
}

void mp_frames_free(MpFrames *frames)
{
    frames->reader->free(frames->reading);
    g_clear_pointer(&frames->canvas, mp_image_unref);
    g_free(frames->under);
    g_free(frames);
}

int mp_count_frames(FILE *stream, int limit)
{
    g_autoptr(MpFrames) frames = start(stream, NULL);
    g_autoptr(GError) damage = NULL;
    int count = 0;

    while (frames && count < limit && frames->reader->next(frames->reading, NULL, &damage))
        count++;
    return count + (damage != NULL);
}

MpFrames *mp_frames_open(FILE *stream, GError **error)
{
    g_autoptr(MpFrames) frames = start(stream, error);

    if (!frames || !mp_image_check_frame_size(frames->header.width, frames->header.height, error))
        return NULL;
    frames->canvas = mp_image_new(frames->header.width, frames->header.height);
    return g_steal_pointer(&frames);
}

int mp_frames_get_plays(const MpFrames *frames)
{
    return frames->header.plays;
}

/* Browsers take the background to be transparent. */
static void dispose(MpFrames *frames)
{
    MpRect rect = frames->cleared;

    if (frames->under) {
        g_free(frames->canvas->rgba);
        frames->canvas->rgba = g_steal_pointer(&frames->under);
    }
    for (int y = rect.y; y < rect.y + rect.height; y++)
        memset(mp_image_at(frames->canvas, rect.x, y), 0, 4 * rect.width);
}

static void blend(const guint8 *over, guint8 *under)
{
    int rest = under[3] * (255 - over[3]) / 255, opacity = over[3] + rest;

    for (int c = 0; c < 3; c++)
        under[c] = (over[c] * over[3] + under[c] * rest + opacity / 2) / opacity;
    under[3] = opacity;
}

static void lay(MpFrames *frames, const MpPatch *patch)
{
    MpImage *canvas = frames->canvas;
    MpRect rect = mp_rect_intersect(
        (MpRect){patch->at.x, patch->at.y, patch->image->width, patch->image->height},
        (MpRect){0, 0, canvas->width, canvas->height});

    if (patch->disposal == MP_PATCH_IS_TAKEN_BACK)
        frames->under = g_memdup2(canvas->rgba, (gsize)canvas->width * canvas->height * 4);
    frames->cleared = patch->disposal == MP_PATCH_IS_CLEARED ? rect : (MpRect){0};
    for (int y = rect.y; y < rect.y + rect.height; y++) {
        for (int x = rect.x; x < rect.x + rect.width; x++) {
            const guint8 *pixel = mp_image_at(patch->image, x - rect.x, y - rect.y);

            if (!patch->blends || pixel[3] == 255)
                memcpy(mp_image_at(canvas, x, y), pixel, 4);
            else if (pixel[3] > 0)
                blend(pixel, mp_image_at(canvas, x, y));
        }
    }
    /* What earlier frames drew may still show. */
    canvas->color_step = MAX(canvas->color_step, patch->image->color_step);
}

gboolean mp_frames_advance(MpFrames *frames, int *duration, GError **error)
{
    MpPatch patch = {0};

    if (!frames->reader->next(frames->reading, &patch, error))
        return FALSE;
    dispose(frames);
    lay(frames, &patch);
    mp_image_unref(patch.image);
    *duration = patch.duration <= HURRIED ? SLOWED : patch.duration;
    return TRUE;
}

MpImage *mp_frames_get_image(const MpFrames *frames)
{
    const MpImage *canvas = frames->canvas;
    MpImage *image = mp_reduce_pixels(canvas->rgba, canvas->width, canvas->height);

    image->color_step = canvas->color_step;
    mp_image_turn(image, frames->header.orientation);
    return image;
}
