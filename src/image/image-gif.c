/* GIF, through giflib. It is read a row at a time. */
#include "image/image-private.h"

#include <gif_lib.h>
#include <math.h>

#include "base/bytes.h"

enum {
    FEWEST_ROUNDED = 60, /* A table with fewer colors was chosen by an artist. */
    WIDEST_STEP = 16,
};

typedef struct {
    GifFileType *file;
    GraphicsControlBlock control; /* Of the frame that was found last. */
    guint8 colors[256][4];
    int width, height, plays;
    int found;          /* Frames. */
    gboolean pending;   /* The last of them has not been read yet. */
    gboolean has_ended; /* As a GIF should. */
} MpGif;

static void free_gif(MpGif *gif)
{
    if (gif->file)
        DGifCloseFile(gif->file, &(int){0});
    g_free(gif);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(MpGif, free_gif)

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

    gboolean loops =
        code == APPLICATION_EXT_FUNC_CODE && block && block[0] == 11 &&
        (memcmp(block + 1, "NETSCAPE", 8) == 0 || memcmp(block + 1, "ANIMEXTS", 8) == 0);

    while (block) {
        if (DGifGetExtensionNext(gif->file, &block) != GIF_OK)
            return FALSE;
        /* The count is of the repeats, and 0 is for ever. */
        if (loops && block && block[0] == 3 && block[1] == 1)
            gif->plays = mp_get16(block + 2) ? mp_get16(block + 2) + 1 : 0;
    }
    return TRUE;
}

/* Some programs leave a stray zero between blocks, which browsers pass over. */
static gboolean read_record_type(GifFileType *file, GifRecordType *type)
{
    int next;

    while ((next = getc(file->UserData)) == 0)
        continue;
    *type = UNDEFINED_RECORD_TYPE;
    return ungetc(next, file->UserData) != EOF && DGifGetRecordType(file, type) == GIF_OK;
}

static gboolean find_frame(MpGif *gif)
{
    GifFileType *file = gif->file;
    GifRecordType type = UNDEFINED_RECORD_TYPE;

    gif->control = (GraphicsControlBlock){.TransparentColor = NO_TRANSPARENT_COLOR};
    while (read_record_type(file, &type) && type == EXTENSION_RECORD_TYPE)
        if (!read_extension(gif))
            return FALSE;
    gif->has_ended = type == TERMINATE_RECORD_TYPE;
    gif->found += type == IMAGE_DESC_RECORD_TYPE;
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

/* Gives `reducer` rows of `width`, in which the frame starts at `at`. */
static gboolean read_pass(MpGif *gif, MpReducer *reducer, int width, MpPoint at, int top, int down)
{
    const GifImageDesc *frame = &gif->file->Image;
    g_autofree GifPixelType *numbers = g_malloc(frame->Width);
    g_autofree guint8 *row = g_malloc0_n(width, 4);

    for (int y = top; y < frame->Height; y += down) {
        if (DGifGetLine(gif->file, numbers, frame->Width) != GIF_OK)
            return FALSE;
        for (int x = 0; x < frame->Width; x++)
            memcpy(row + 4 * (at.x + x), gif->colors[numbers[x]], 4);
        mp_reducer_add(reducer, at.y + y, 0, 1, row);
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

static MpImage *read_frame(MpGif *gif, MpReducer *reducer, int width, MpPoint at, GError **error)
{
    static const int passes[][2] = {{0, 1}, {0, 8}, {4, 8}, {2, 4}, {1, 2}};
    gboolean interlaced = gif->file->Image.Interlace;

    read_colors(gif);
    for (guint i = interlaced; i < (interlaced ? G_N_ELEMENTS(passes) : 1); i++) {
        if (!read_pass(gif, reducer, width, at, passes[i][0], passes[i][1])) {
            fail(gif->file->UserData, gif->file->Error, error);
            return NULL;
        }
    }
    return mp_reducer_finish(reducer);
}

/* Reads as far as the pixels of the first frame. */
static MpGif *start(FILE *stream, GError **error)
{
    g_autoptr(MpGif) gif = g_new0(MpGif, 1);
    int code = 0;

    gif->plays = 1;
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

MpImage *mp_image_read_gif(FILE *stream, GError **error)
{
    g_autoptr(MpGif) gif = start(stream, error);

    if (!gif)
        return NULL;

    g_autoptr(MpReducer) reducer = mp_reducer_new(gif->width, gif->height);

    return read_frame(gif, reducer, gif->width,
                      (MpPoint){gif->file->Image.Left, gif->file->Image.Top}, error);
}

static gboolean skip_frame(MpGif *gif)
{
    GifByteType *block;
    gboolean sound = DGifGetCode(gif->file, &(int){0}, &block) == GIF_OK;

    while (sound && block)
        sound = DGifGetCodeNext(gif->file, &block) == GIF_OK;
    return sound;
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

static gpointer open_frames(FILE *stream, MpCanvasHeader *header, GError **error)
{
    MpGif *gif = mp_image_has_mark(stream, 0, "GIF8") ? start(stream, error) : NULL;

    if (gif)
        *header = (MpCanvasHeader){gif->width, gif->height, gif->plays};
    return gif;
}

static gboolean read_next(gpointer reading, MpPatch *patch, GError **error)
{
    MpGif *gif = reading;
    const GifImageDesc *frame = &gif->file->Image;
    FILE *stream = gif->file->UserData;

    /* An image of one frame that lacks its last byte is no damaged animation. */
    if (!gif->pending && !find_frame(gif))
        return !gif->has_ended && (gif->found > 1 || gif->control.DelayTime) &&
               fail(stream, gif->file->Error, error);
    gif->pending = FALSE;
    if (!patch)
        return skip_frame(gif) || fail(stream, gif->file->Error, error);
    if (!mp_image_check_frame_size(frame->Width, frame->Height, error))
        return FALSE;

    g_autoptr(MpReducer) reducer = mp_reducer_new_whole(frame->Width, frame->Height);
    int disposal = gif->control.DisposalMode;

    *patch = (MpPatch){read_frame(gif, reducer, frame->Width, (MpPoint){0}, error),
                       {frame->Left, frame->Top},
                       10 * gif->control.DelayTime,
                       TRUE,
                       disposal == DISPOSE_PREVIOUS     ? MP_PATCH_IS_TAKEN_BACK
                       : disposal == DISPOSE_BACKGROUND ? MP_PATCH_IS_CLEARED
                                                        : MP_PATCH_STAYS};
    if (patch->image)
        patch->image->color_step = measure_color_step(gif);
    return patch->image != NULL;
}

const MpFrameReader mp_gif_frames = {open_frames, read_next, (GDestroyNotify)free_gif};
