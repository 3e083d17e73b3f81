/* GIF, through giflib. A first frame goes a row at a time; an animation needs a whole canvas. */
#include "image/image-private.h"

#include <gif_lib.h>
#include <glib/gi18n.h>
#include <math.h>

#include "image/image-frames.h"

enum {
    CANVAS_LIMIT = 25 * 1000 * 1000, /* Pixels. */
    FEWEST_ROUNDED = 60,             /* A table with fewer colors was chosen by an artist. */
    WIDEST_STEP = 16,
};

struct MpGif {
    GifFileType *file;
    GraphicsControlBlock control; /* Of the frame that was found last. */
    guint8 colors[256][4];
    int width, height;

    MpReducer *reducer; /* For the first frame alone, */
    MpImage *canvas;    /* or else this. */
    MpRect area;        /* Of the last frame on the canvas, */
    guint8 *under;      /* and the canvas before it, if that comes back. */
    float color_step;
    gboolean pending; /* A frame has been found, and not yet read. */
};

static int read_data(GifFileType *gif, GifByteType *data, int size)
{
    return (int)fread(data, 1, size, gif->UserData);
}

static gboolean read_extension(MpGif *gif)
{
    GifByteType *block;
    int code;

    if (DGifGetExtension(gif->file, &code, &block) != GIF_OK)
        return FALSE;
    if (code == GRAPHICS_EXT_FUNC_CODE && block)
        DGifExtensionToGCB(block[0], block + 1, &gif->control);
    while (block)
        if (DGifGetExtensionNext(gif->file, &block) != GIF_OK)
            return FALSE;
    return TRUE;
}

static gboolean find_frame(MpGif *gif)
{
    GifFileType *file = gif->file;
    GifRecordType type = UNDEFINED_RECORD_TYPE;

    gif->control = (GraphicsControlBlock){.TransparentColor = NO_TRANSPARENT_COLOR};
    while (DGifGetRecordType(file, &type) == GIF_OK && type == EXTENSION_RECORD_TYPE)
        if (!read_extension(gif))
            return FALSE;
    return type == IMAGE_DESC_RECORD_TYPE && DGifGetImageDesc(file) == GIF_OK &&
           file->Image.Width > 0 && file->Image.Height > 0;
}

/* Colors that the file lacks are black. With no table at all, the standard advises white next. */
static void read_colors(MpGif *gif)
{
    const ColorMapObject *map =
        gif->file->Image.ColorMap ? gif->file->Image.ColorMap : gif->file->SColorMap;

    memset(gif->colors, 0, sizeof gif->colors);
    for (int i = 0; i < 256; i++) {
        GifColorType color = map && i < map->ColorCount ? map->Colors[i]
                             : !map && i == 1           ? (GifColorType){255, 255, 255}
                                                        : (GifColorType){0};

        if (i != gif->control.TransparentColor)
            memcpy(gif->colors[i], (guint8[]){color.Red, color.Green, color.Blue, 255}, 4);
    }
}

static gboolean read_pass(MpGif *gif, int top, int down)
{
    const GifImageDesc *frame = &gif->file->Image;
    g_autofree GifPixelType *numbers = g_malloc(frame->Width);
    g_autofree guint8 *spare = g_malloc0_n(gif->width, 4);

    for (int y = frame->Top + top; y < frame->Top + frame->Height; y += down) {
        guint8 *row = gif->canvas && y < gif->height ? mp_image_at(gif->canvas, 0, y) : spare;

        if (DGifGetLine(gif->file, numbers, frame->Width) != GIF_OK)
            return FALSE;
        for (int x = 0; x < MIN(frame->Width, gif->width - frame->Left); x++)
            if (!gif->canvas || numbers[x] != gif->control.TransparentColor)
                memcpy(row + 4 * (frame->Left + x), gif->colors[numbers[x]], 4);
        if (gif->reducer)
            mp_reducer_add(gif->reducer, y, 0, 1, row);
    }
    return TRUE;
}

static gboolean fail(FILE *stream, int code, GError **error)
{
    if (feof(stream))
        mp_image_fail_short(error);
    else
        mp_image_fail_damaged(error, GifErrorString(code ? code : D_GIF_ERR_NO_IMAG_DSCR));
    return FALSE;
}

static gboolean read_frame(MpGif *gif, GError **error)
{
    read_colors(gif);
    return (gif->file->Image.Interlace ? read_pass(gif, 0, 8) && read_pass(gif, 4, 8) &&
                                             read_pass(gif, 2, 4) && read_pass(gif, 1, 2)
                                       : read_pass(gif, 0, 1)) ||
           fail(gif->file->UserData, gif->file->Error, error);
}

/* Reads as far as the pixels of the first frame. */
static MpGif *start(FILE *stream, GError **error)
{
    g_autoptr(MpGif) gif = g_new0(MpGif, 1);
    int code = 0;

    rewind(stream);

    GifFileType *file = gif->file = DGifOpen(stream, read_data, &code);

    if (file && !mp_image_check_size(file->SWidth, file->SHeight, error))
        return NULL;
    if (!file || !find_frame(gif)) {
        fail(stream, file ? file->Error : code, error);
        return NULL;
    }
    /* As in browsers, a first frame that reaches past the stated size enlarges it. */
    gif->width = MAX(file->SWidth, file->Image.Left + file->Image.Width);
    gif->height = MAX(file->SHeight, file->Image.Top + file->Image.Height);
    gif->pending = TRUE;
    return mp_image_check_size(gif->width, gif->height, error) ? g_steal_pointer(&gif) : NULL;
}

void mp_gif_free(MpGif *gif)
{
    if (gif->file)
        DGifCloseFile(gif->file, &(int){0});
    g_clear_pointer(&gif->reducer, mp_reducer_free);
    g_clear_pointer(&gif->canvas, mp_image_unref);
    g_free(gif->under);
    g_free(gif);
}

MpImage *mp_image_read_gif(FILE *stream, GError **error)
{
    g_autoptr(MpGif) gif = start(stream, error);

    if (!gif)
        return NULL;
    gif->reducer = mp_reducer_new(gif->width, gif->height);
    return read_frame(gif, error) ? mp_reducer_finish(gif->reducer) : NULL;
}

static gboolean skip_frame(MpGif *gif)
{
    GifByteType *block;
    gboolean sound = DGifGetCode(gif->file, &(int){0}, &block) == GIF_OK;

    while (sound && block)
        sound = DGifGetCodeNext(gif->file, &block) == GIF_OK;
    return sound;
}

int mp_gif_count_frames(FILE *stream, int limit)
{
    g_autoptr(MpGif) gif = start(stream, NULL);
    int count = gif != NULL;

    while (gif && count < limit && skip_frame(gif) && find_frame(gif))
        count++;
    return count;
}

MpGif *mp_gif_open(FILE *stream, GError **error)
{
    g_autoptr(MpGif) gif = start(stream, error);

    if (!gif)
        return NULL;
    if ((gint64)gif->width * gif->height > CANVAS_LIMIT) {
        mp_fail(error, MP_ERROR_LIMIT, _("the limit for an animation is 25 megapixels a frame"));
        return NULL;
    }
    gif->canvas = mp_image_new(gif->width, gif->height);
    return g_steal_pointer(&gif);
}

/* The mean distance from a color of the table to the nearest other. */
static float measure_color_step(const MpGif *gif)
{
    float sum = 0;
    int count = 0;

    for (int i = 0; i < 256; i++) {
        int least = G_MAXINT, other = 0;

        for (; other < 256; other++) {
            int square = 0;

            for (int c = 0; c < 3; c++)
                square += (gif->colors[i][c] - gif->colors[other][c]) *
                          (gif->colors[i][c] - gif->colors[other][c]);
            /* A color that is there twice counts once. */
            if (square == 0 && other < i)
                break;
            least = square ? MIN(least, square) : least;
        }
        sum += other == 256 ? sqrtf(least) : 0;
        count += other == 256;
    }
    return count < FEWEST_ROUNDED ? 0 : MIN(sum / count, WIDEST_STEP);
}

/* Browsers take the background to be transparent. */
static void dispose(MpGif *gif)
{
    MpRect area = gif->area;

    if (gif->under) {
        g_free(gif->canvas->rgba);
        gif->canvas->rgba = g_steal_pointer(&gif->under);
    } else if (gif->control.DisposalMode == DISPOSE_BACKGROUND && area.x < gif->width) {
        for (int y = area.y; y < MIN(area.y + area.height, gif->height); y++)
            memset(mp_image_at(gif->canvas, area.x, y), 0,
                   4 * MIN(area.width, gif->width - area.x));
    }
}

gboolean mp_gif_advance(MpGif *gif, int *duration, GError **error)
{
    const GifImageDesc *frame = &gif->file->Image;

    if (!gif->pending) {
        dispose(gif);
        if (!find_frame(gif))
            return fail(gif->file->UserData, gif->file->Error, error);
        if (!mp_image_check_size(frame->Width, frame->Height, error))
            return FALSE;
    }
    gif->pending = FALSE;
    gif->area = (MpRect){frame->Left, frame->Top, frame->Width, frame->Height};
    if (gif->control.DisposalMode == DISPOSE_PREVIOUS)
        gif->under = g_memdup2(gif->canvas->rgba, (gsize)gif->width * gif->height * 4);
    /* Browsers give a frame of less than two hundredths a tenth of a second. */
    *duration = gif->control.DelayTime < 2 ? 100 : 10 * gif->control.DelayTime;
    if (!read_frame(gif, error))
        return FALSE;
    /* What earlier frames drew may still show. */
    float step = measure_color_step(gif);

    gif->color_step = MAX(gif->color_step, step);
    return TRUE;
}

MpImage *mp_gif_get_image(const MpGif *gif)
{
    g_autoptr(MpReducer) reducer = mp_reducer_new(gif->width, gif->height);

    for (int y = 0; y < gif->height; y++)
        mp_reducer_add(reducer, y, 0, 1, mp_image_at(gif->canvas, 0, y));

    MpImage *image = mp_reducer_finish(reducer);

    image->color_step = gif->color_step;
    return image;
}
