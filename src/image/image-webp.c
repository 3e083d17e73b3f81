/* WebP, still or animated, through libwebp. */
#include "image/image-private.h"

#include <webp/demux.h>

#include "base/bytes.h"
#include "image/peek.h"
#include "image/profile.h"
#include "image/tags.h"

enum {
    FIRST_CHUNK = 12,
    CHUNK_HEADER = 8,
    SIDE_MASK = 0x3FFF,
    FILE_LIMIT_MB = 512,
};

typedef struct {
    guint8 *file;
    WebPDemuxer *parts;
    gboolean is_cut;
    MpProfile *profile;
    int done; /* Frames. */
} Reading;

static void free_reading(Reading *reading)
{
    WebPDemuxDelete(reading->parts);
    g_clear_pointer(&reading->profile, mp_profile_free);
    g_free(reading->file);
    g_free(reading);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(Reading, free_reading)

/* Whichever chunk comes first has the size. */
static gboolean check_size(const guint8 *chunk, GError **error)
{
    const guint8 *data = chunk + CHUNK_HEADER;

    if (memcmp(chunk, "VP8X", 4) == 0)
        return mp_image_check_size(mp_get24(data + 4) + 1, mp_get24(data + 7) + 1, error);
    if (memcmp(chunk, "VP8L", 4) == 0)
        return mp_image_check_size((mp_get32(data + 1) & SIDE_MASK) + 1,
                                   (mp_get32(data + 1) >> 14 & SIDE_MASK) + 1, error);
    return mp_image_check_size(mp_get16(data + 6) & SIDE_MASK, mp_get16(data + 8) & SIDE_MASK,
                               error);
}

static GBytes *find_chunk(const Reading *reading, const char *name)
{
    WebPChunkIterator found;

    return WebPDemuxGetChunk(reading->parts, name, 1, &found)
               ? g_bytes_new_static(found.chunk.bytes, found.chunk.size)
               : NULL;
}

static gboolean split(FILE *stream, Reading *reading, GError **error)
{
    guint8 start[FIRST_CHUNK + CHUNK_HEADER + 10];
    gsize size = mp_peek_size(stream);
    WebPDemuxState state = WEBP_DEMUX_PARSING_HEADER;

    if (mp_peek(stream, 0, start, sizeof start)) {
        if (!check_size(start + FIRST_CHUNK, error) ||
            !mp_image_check_file_size(stream, "WebP", FILE_LIMIT_MB, error))
            return FALSE;
        reading->file = g_malloc0(size);
        mp_peek(stream, 0, reading->file, size);
        reading->parts = WebPDemuxPartial(&(WebPData){reading->file, size}, &state);
    }
    reading->is_cut = state != WEBP_DEMUX_DONE;
    if (!reading->parts && state == WEBP_DEMUX_PARSE_ERROR &&
        size - CHUNK_HEADER >= mp_get32(start + 4))
        mp_image_fail_damaged(error, "WebP");
    else if (!reading->parts)
        mp_image_fail_short(error);
    return reading->parts != NULL;
}

static gpointer open_frames(FILE *stream, MpCanvasHeader *header, GError **error)
{
    g_autoptr(Reading) reading = g_new0(Reading, 1);

    if (!mp_image_has_mark(stream, 8, "WEBPVP8") || !split(stream, reading, error))
        return NULL;

    g_autoptr(GBytes) exif = find_chunk(reading, "EXIF"), icc = find_chunk(reading, "ICCP");

    reading->profile = mp_profile_new(icc, MP_SAMPLES_RGB, 8);
    *header = (MpCanvasHeader){
        WebPDemuxGetI(reading->parts, WEBP_FF_CANVAS_WIDTH),
        WebPDemuxGetI(reading->parts, WEBP_FF_CANVAS_HEIGHT),
        WebPDemuxGetI(reading->parts, WEBP_FF_LOOP_COUNT),
        exif ? mp_exif_get_orientation(g_bytes_get_data(exif, NULL), g_bytes_get_size(exif)) : 0};
    if (header->width > 0 && header->height > 0)
        return g_steal_pointer(&reading);
    return mp_image_fail_short(error);
}

static MpImage *decode(const Reading *reading, const WebPIterator *frame, GError **error)
{
    g_autoptr(MpImage) image = mp_image_new(frame->width, frame->height);
    gsize count = (gsize)frame->width * frame->height;

    if (!WebPDecodeRGBAInto(frame->fragment.bytes, frame->fragment.size, image->rgba, 4 * count,
                            4 * frame->width))
        return mp_image_fail_damaged(error, "WebP");
    if (reading->profile)
        mp_profile_apply(reading->profile, image->rgba, image->rgba, count);
    return g_steal_pointer(&image);
}

static gboolean is_animated(const Reading *reading)
{
    return (WebPDemuxGetI(reading->parts, WEBP_FF_FORMAT_FLAGS) & ANIMATION_FLAG) != 0;
}

static gboolean read_next(gpointer data, MpPatch *patch, GError **error)
{
    Reading *reading = data;
    WebPIterator frame;

    if (!WebPDemuxGetFrame(reading->parts, reading->done + 1, &frame) || !frame.complete) {
        if (reading->done == 0 || (reading->is_cut && is_animated(reading)))
            mp_image_fail_short(error);
        return FALSE;
    }
    reading->done++;
    if (patch)
        *patch = (MpPatch){decode(reading, &frame, error),
                           {frame.x_offset, frame.y_offset},
                           frame.duration,
                           frame.blend_method == WEBP_MUX_BLEND,
                           frame.dispose_method == WEBP_MUX_DISPOSE_BACKGROUND ? MP_PATCH_IS_CLEARED
                                                                               : MP_PATCH_STAYS};
    return !patch || patch->image;
}

const MpFrameReader mp_webp_frames = {open_frames, read_next, (GDestroyNotify)free_reading};

/* The first frame of an animation need not fill its canvas. */
MpImage *mp_image_read_webp(FILE *stream, GError **error)
{
    MpCanvasHeader header;
    g_autoptr(Reading) reading = open_frames(stream, &header, error);
    MpPatch first;

    if (!reading || !read_next(reading, &first, error))
        return NULL;

    g_autoptr(MpImage) pixels = first.image;
    g_autoptr(MpReducer) reducer = mp_reducer_new(header.width, header.height);
    g_autofree guint8 *row = g_malloc0_n(MAX(header.width, first.at.x + pixels->width), 4);

    for (int y = 0; y < MIN(pixels->height, header.height - first.at.y); y++) {
        memcpy(row + 4 * first.at.x, mp_image_at(pixels, 0, y), 4 * pixels->width);
        mp_reducer_add(reducer, first.at.y + y, 0, 1, row);
    }

    MpImage *image = mp_reducer_finish(reducer);

    mp_image_turn(image, header.orientation);
    return image;
}
