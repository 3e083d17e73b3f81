#include "formats/gif.h"

#include <gif_lib.h>

#include "formats/enlarge.h"
#include "formats/quantize.h"

#define COMMENT "Mauve Paint"

enum {
    AT_COMMENT = 784,                           /* After the screen and its colors, */
    LOOP_SIZE = 19,                             /* and after this, if it plays more than once. */
    UNCHANGED = 255,                            /* The transparent color. */
    SHORTEST_DELAY = 100 / MP_GIF_HIGHEST_RATE, /* Hundredths of a second. */
};

typedef struct {
    const MpFilm *film;
    const MpLook *look;
    MpEnlargement size;
    MpRect part;
    int width, height;
    MpQuantizer *quantizer;
    GifFileType *file;
    guint8 *shown, *pixels; /* Color numbers of the frame before, and of this one. */
    int owed;               /* Milliseconds that the rounded delays have left out. */
} Writing;

/* Writing to memory cannot fail, so giflib's results go unchecked. */
static int append_data(GifFileType *file, const GifByteType *data, int size)
{
    g_byte_array_append(file->UserData, data, size);
    return size;
}

static gboolean has_comment_at(GBytes *file, gsize offset)
{
    const char *comment = g_bytes_get_region(file, 1, offset, strlen(COMMENT));

    return comment && memcmp(comment, COMMENT, strlen(COMMENT)) == 0;
}

gboolean mp_gif_is_ours(GBytes *file)
{
    return has_comment_at(file, AT_COMMENT) || has_comment_at(file, AT_COMMENT + LOOP_SIZE);
}

gboolean mp_gif_slows_down(const MpFilm *film)
{
    for (int i = 0; i < film->count; i++)
        if (film->stills[i].duration < 10 * SHORTEST_DELAY)
            return TRUE;
    return FALSE;
}

static gboolean is_row_new(const MpFilm *film, int index, int y)
{
    return index == 0 || film->covers ||
           memcmp(film->stills[index].picture.bytes[y], film->stills[index - 1].picture.bytes[y],
                  MP_ROW_BYTES) != 0;
}

/* Goes through the rows that differ from the frame before. It counts their colors, or once there
 * are `pixels` it sets those. */
static void draw_frame(Writing *writing, int index)
{
    g_autoptr(MpImage) dots = mp_film_render(writing->film, index, writing->look);
    g_autofree guint8 *line = g_malloc_n(MP_WIDTH * writing->size.across, 4);
    const guint8 *shown = line + 4 * writing->part.x * writing->size.across;
    int top = writing->part.y * writing->size.down;

    for (int y = 0; y < writing->height; y++) {
        if (!is_row_new(writing->film, index, (top + y) / writing->size.down))
            continue;
        mp_enlarge_line(&writing->size, dots, top + y, line);
        for (int x = 0; x < writing->width; x += writing->size.across) {
            MpRgb rgb = mp_rgb(shown[4 * x], shown[4 * x + 1], shown[4 * x + 2]);

            if (writing->pixels)
                memset(writing->pixels + y * writing->width + x,
                       shown[4 * x + 3] ? mp_quantizer_find(writing->quantizer, rgb) : UNCHANGED,
                       writing->size.across);
            else
                mp_quantizer_add(writing->quantizer, rgb);
        }
    }
}

static void write_header(Writing *writing)
{
    MpRgb colors[256] = {0};
    ColorMapObject *map = GifMakeMapObject(256, NULL);

    mp_quantizer_choose(writing->quantizer, UNCHANGED, colors);
    for (int i = 0; i < 256; i++)
        map->Colors[i] = (GifColorType){mp_rgb_channel(colors[i], 0), mp_rgb_channel(colors[i], 1),
                                        mp_rgb_channel(colors[i], 2)};
    EGifSetGifVersion(writing->file, true);
    EGifPutScreenDesc(writing->file, writing->width, writing->height, 8, 0, map);
    GifFreeMapObject(map);
    if (writing->film->plays != 1) {
        int repeats = MAX(writing->film->plays - 1, 0);

        EGifPutExtensionLeader(writing->file, APPLICATION_EXT_FUNC_CODE);
        EGifPutExtensionBlock(writing->file, 11, "NETSCAPE2.0");
        EGifPutExtensionBlock(writing->file, 3, (guint8[]){1, repeats & 0xFF, repeats >> 8});
        EGifPutExtensionTrailer(writing->file);
    }
    EGifPutComment(writing->file, COMMENT);
}

/* At least a pixel, since a frame cannot be empty. */
static MpRect find_change(const Writing *writing)
{
    MpRect box = {0};

    for (int y = 0; y < writing->height; y++)
        for (int x = 0; x < writing->width; x++)
            if (writing->pixels[y * writing->width + x] != writing->shown[y * writing->width + x])
                box = mp_rect_union(box, (MpRect){x, y, 1, 1});
    return box.width ? box : (MpRect){0, 0, 1, 1};
}

static void write_change(Writing *writing, int delay)
{
    /* What is transparent must not show the frame before. */
    gboolean is_whole = writing->film->covers != NULL;
    MpRect box = is_whole ? (MpRect){0, 0, writing->width, writing->height} : find_change(writing);
    g_autofree guint8 *line = g_malloc(box.width);
    GifByteType control[4];

    EGifGCBToExtension(&(GraphicsControlBlock){is_whole ? DISPOSE_BACKGROUND : DISPOSE_DO_NOT,
                                               false, delay, UNCHANGED},
                       control);
    EGifPutExtension(writing->file, GRAPHICS_EXT_FUNC_CODE, sizeof control, control);
    EGifPutImageDesc(writing->file, box.x, box.y, box.width, box.height, false, NULL);
    for (int y = box.y; y < box.y + box.height; y++) {
        for (int x = 0, at = y * writing->width + box.x; x < box.width; x++, at++) {
            line[x] = !is_whole && writing->pixels[at] == writing->shown[at] ? UNCHANGED
                                                                             : writing->pixels[at];
            writing->shown[at] = writing->pixels[at];
        }
        EGifPutLine(writing->file, line, box.width);
    }
}

/* Delays are rounded so that they add up. One too long for a frame takes several. */
static void write_frame(Writing *writing, int index)
{
    int left = writing->film->stills[index].duration + writing->owed;
    int delay = MAX((left + 5) / 10, SHORTEST_DELAY);

    writing->owed = MAX(left - 10 * delay, -5);
    draw_frame(writing, index);
    for (; delay > G_MAXUINT16; delay -= G_MAXINT16)
        write_change(writing, G_MAXINT16);
    write_change(writing, delay);
}

GBytes *mp_film_to_gif(const MpFilm *film, const MpLook *look, const MpPngStyle *style, MpRect part,
                       MpProgress *progress, GError **error)
{
    g_autoptr(MpQuantizer) quantizer = mp_quantizer_new();
    MpEnlargement size = mp_enlargement_for_style(style);
    MpRect shown_part = part.width ? part : MP_SCREEN_RECT;
    Writing writing = {film,
                       look,
                       size,
                       shown_part,
                       shown_part.width * size.across,
                       shown_part.height * size.down,
                       quantizer};
    gboolean going = TRUE;

    /* Counting the colors is the first half of the work. */
    for (int i = 0; i < film->count; i++) {
        draw_frame(&writing, i);
        if (!mp_progress_advance(progress, i / 2, film->count, error))
            return NULL;
    }
    g_autoptr(GByteArray) out = g_byte_array_new();
    gsize area = (gsize)writing.width * writing.height;
    g_autofree guint8 *shown = g_malloc(area), *pixels = g_malloc0(area);

    writing.shown = memset(shown, UNCHANGED, area);
    writing.pixels = pixels;
    writing.file = EGifOpen(out, append_data, &(int){0});
    write_header(&writing);
    for (int i = 0; going && i < film->count; i++) {
        write_frame(&writing, i);
        going = mp_progress_advance(progress, (film->count + i + 1) / 2, film->count, error);
    }
    EGifCloseFile(writing.file, &(int){0});
    return going ? g_byte_array_free_to_bytes(g_steal_pointer(&out)) : NULL;
}
