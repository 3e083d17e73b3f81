/* Animated PNG, which libpng does not read. Each frame is made into a PNG of its own, which it
 * does.
 */
#include "image/image-private.h"

#include <zlib.h>

#include "base/bytes.h"
#include "host/host.h"
#include "image/peek.h"

#define SIGNATURE "\x89PNG\r\n\x1A\n"

enum {
    CHUNK_HEADER = 8,
    CRC_SIZE = 4,
    IHDR_SIZE = 13,
    FCTL_SIZE = 26,
    SEQUENCE_SIZE = 4, /* The number that fcTL and fdAT start with. */
    USUAL_DENOMINATOR = 100,
    MOST_BYTES = 256 << 20, /* Of one frame. */
};

typedef struct {
    char name[5];
    guint64 start; /* Of its data. */
    guint32 size;
} Chunk;

typedef struct {
    FILE *stream;
    guint64 size, at;
    guint8 header[IHDR_SIZE];
    GByteArray *colors; /* The chunks that every frame needs. */
    guint32 left;       /* Of the frames that it promises. */
} Reading;

/* Fails unless a whole one is next. */
static gboolean peek_chunk(const Reading *reading, Chunk *chunk)
{
    guint8 header[CHUNK_HEADER];

    if (!mp_peek(reading->stream, reading->at, header, sizeof header))
        return FALSE;
    *chunk = (Chunk){.start = reading->at + CHUNK_HEADER, .size = mp_get32_be(header)};
    memcpy(chunk->name, header + 4, 4);
    return chunk->start + chunk->size <= reading->size;
}

static void pass_chunk(Reading *reading, const Chunk *chunk)
{
    reading->at = chunk->start + chunk->size + CRC_SIZE;
}

static gboolean is_among(const Chunk *chunk, const char *names)
{
    return strlen(chunk->name) == 4 && !strchr(chunk->name, ' ') && strstr(names, chunk->name);
}

static void append_chunk(GByteArray *png, const char *name, const guint8 *data, guint size)
{
    mp_append32_be(png, size);
    g_byte_array_append(png, (const guint8 *)name, 4);
    g_byte_array_append(png, data, size);
    mp_append32_be(png, crc32(0, png->data + png->len - size - 4, size + 4));
}

/* Appends the chunk as `name`, without its first `skipped` bytes. */
static void copy_chunk(const Reading *reading, const Chunk *chunk, const char *name, guint skipped,
                       GByteArray *png)
{
    if (chunk->size < skipped || (guint64)png->len + chunk->size > MOST_BYTES)
        return;

    g_autofree guint8 *data = g_malloc(chunk->size + 1);

    if (mp_peek(reading->stream, chunk->start, data, chunk->size))
        append_chunk(png, name, data + skipped, chunk->size - skipped);
}

static void free_reading(gpointer reading)
{
    g_byte_array_unref(((Reading *)reading)->colors);
    g_free(reading);
}

static gpointer open_frames(FILE *stream, MpCanvasHeader *header, G_GNUC_UNUSED GError **error)
{
    if (!mp_image_has_mark(stream, 0, SIGNATURE))
        return NULL;

    Reading reading = {stream, mp_peek_size(stream), strlen(SIGNATURE),
                       .colors = g_byte_array_new()};

    for (Chunk chunk; peek_chunk(&reading, &chunk) && !is_among(&chunk, "IDAT");
         pass_chunk(&reading, &chunk)) {
        if (is_among(&chunk, "IHDR"))
            mp_peek(stream, chunk.start, reading.header, IHDR_SIZE);
        if (is_among(&chunk, "PLTE tRNS gAMA cHRM sRGB iCCP"))
            copy_chunk(&reading, &chunk, chunk.name, 0, reading.colors);
        if (is_among(&chunk, "acTL")) {
            reading.left = mp_peek_number(stream, chunk.start, 4, TRUE);
            header->plays = mp_peek_number(stream, chunk.start + 4, 4, TRUE) & G_MAXINT;
        }
    }
    header->width = mp_get32_be(reading.header) & G_MAXINT;
    header->height = mp_get32_be(reading.header + 4) & G_MAXINT;
    reading.at = strlen(SIGNATURE);
    if (reading.left > 0 && header->width > 0 && header->height > 0)
        return g_memdup2(&reading, sizeof reading);
    g_byte_array_unref(reading.colors);
    return NULL;
}

/* Passes the chunks of the frame, and adds its pixels to `png` if that is given. */
static void gather_pixels(Reading *reading, GByteArray *png)
{
    for (Chunk chunk; peek_chunk(reading, &chunk) && !is_among(&chunk, "fcTL IEND");
         pass_chunk(reading, &chunk))
        if (png && is_among(&chunk, "IDAT fdAT"))
            copy_chunk(reading, &chunk, "IDAT", is_among(&chunk, "fdAT") ? SEQUENCE_SIZE : 0, png);
}

static MpImage *decode(Reading *reading, const guint8 *size, GError **error)
{
    g_autoptr(GByteArray) png =
        g_byte_array_append(g_byte_array_new(), (const guint8 *)SIGNATURE, strlen(SIGNATURE));

    if (!mp_image_check_frame_size(mp_get32_be(size), mp_get32_be(size + 4), error))
        return NULL;
    append_chunk(png, "IHDR", memcpy(reading->header, size, 8), IHDR_SIZE);
    g_byte_array_append(png, reading->colors->data, reading->colors->len);
    gather_pixels(reading, png);

    g_autoptr(FILE) stream = mp_host_open_memory(png->data, png->len, error);

    return stream ? mp_image_read_whole_png(stream, error) : NULL;
}

static gboolean read_next(gpointer data, MpPatch *patch, GError **error)
{
    Reading *reading = data;
    guint8 control[FCTL_SIZE];
    Chunk chunk;

    if (reading->left == 0)
        return FALSE;
    /* A still that stands in for the animation comes before the first frame's control. */
    gather_pixels(reading, NULL);
    if (!peek_chunk(reading, &chunk) || chunk.size < FCTL_SIZE ||
        !mp_peek(reading->stream, chunk.start, control, FCTL_SIZE)) {
        mp_image_fail_short(error);
        return FALSE;
    }
    pass_chunk(reading, &chunk);
    reading->left--;
    if (!patch)
        return TRUE;

    guint denominator = mp_get16_be(control + 22) ? mp_get16_be(control + 22) : USUAL_DENOMINATOR;

    *patch = (MpPatch){decode(reading, control + SEQUENCE_SIZE, error),
                       {MIN(mp_get32_be(control + 12), MP_IMAGE_PIXEL_LIMIT),
                        MIN(mp_get32_be(control + 16), MP_IMAGE_PIXEL_LIMIT)},
                       (1000 * mp_get16_be(control + 20) + denominator / 2) / denominator,
                       control[25] != 0,
                       MIN(control[24], MP_PATCH_IS_TAKEN_BACK)};
    return patch->image != NULL;
}

const MpFrameReader mp_png_frames = {open_frames, read_next, free_reading};
