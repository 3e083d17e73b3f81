/* The first frame of a GIF, a row at a time, through giflib. */
#include "image/image-private.h"

#include <gif_lib.h>

typedef struct {
    GifFileType *gif;
    int transparent; /* A color's number, or NO_TRANSPARENT_COLOR. */
    guint8 colors[256][4];
    GifPixelType *numbers;
    guint8 *row;
    MpReducer *reducer;
} Reading;

static int read_data(GifFileType *gif, GifByteType *data, int size)
{
    return (int)fread(data, 1, size, gif->UserData);
}

static gboolean read_extension(Reading *reading)
{
    GraphicsControlBlock control;
    GifByteType *block;
    int code;

    if (DGifGetExtension(reading->gif, &code, &block) != GIF_OK)
        return FALSE;
    if (code == GRAPHICS_EXT_FUNC_CODE && block &&
        DGifExtensionToGCB(block[0], block + 1, &control) == GIF_OK)
        reading->transparent = control.TransparentColor;
    while (block)
        if (DGifGetExtensionNext(reading->gif, &block) != GIF_OK)
            return FALSE;
    return TRUE;
}

static gboolean find_frame(Reading *reading)
{
    GifFileType *gif = reading->gif;
    GifRecordType type = UNDEFINED_RECORD_TYPE;

    while (DGifGetRecordType(gif, &type) == GIF_OK && type == EXTENSION_RECORD_TYPE)
        if (!read_extension(reading))
            return FALSE;
    return type == IMAGE_DESC_RECORD_TYPE && DGifGetImageDesc(gif) == GIF_OK &&
           gif->Image.Width > 0 && gif->Image.Height > 0;
}

/* Colors that the file lacks are black. With no table at all, the standard advises white next. */
static void read_colors(Reading *reading)
{
    const ColorMapObject *map =
        reading->gif->Image.ColorMap ? reading->gif->Image.ColorMap : reading->gif->SColorMap;

    for (int i = 0; i < 256; i++) {
        GifColorType color = map && i < map->ColorCount ? map->Colors[i]
                             : !map && i == 1           ? (GifColorType){255, 255, 255}
                                                        : (GifColorType){0};

        if (i != reading->transparent)
            memcpy(reading->colors[i], (guint8[]){color.Red, color.Green, color.Blue, 255}, 4);
    }
}

static gboolean read_pass(Reading *reading, int top, int down)
{
    const GifImageDesc *frame = &reading->gif->Image;
    guint8 *pixels = reading->row + 4 * frame->Left;

    for (int y = top; y < frame->Height; y += down) {
        if (DGifGetLine(reading->gif, reading->numbers, frame->Width) != GIF_OK)
            return FALSE;
        for (int x = 0; x < frame->Width; x++)
            memcpy(pixels + 4 * x, reading->colors[reading->numbers[x]], 4);
        mp_reducer_add(reading->reducer, frame->Top + y, 0, 1, reading->row);
    }
    return TRUE;
}

static MpImage *fail(FILE *stream, int code, GError **error)
{
    const char *cause = GifErrorString(code ? code : D_GIF_ERR_NO_IMAG_DSCR);

    return feof(stream) ? mp_image_fail_short(error) : mp_image_fail_damaged(error, cause);
}

static MpImage *read_frame(Reading *reading, GError **error)
{
    GifFileType *gif = reading->gif;

    if (!mp_image_check_size(gif->SWidth, gif->SHeight, error))
        return NULL;
    if (!find_frame(reading))
        return fail(gif->UserData, gif->Error, error);
    /* As in browsers, a first frame that reaches past the stated size enlarges it. */
    int width = MAX(gif->SWidth, gif->Image.Left + gif->Image.Width),
        height = MAX(gif->SHeight, gif->Image.Top + gif->Image.Height);

    if (!mp_image_check_size(width, height, error))
        return NULL;
    read_colors(reading);
    reading->numbers = g_malloc(gif->Image.Width);
    reading->row = g_malloc0_n(width, 4);
    reading->reducer = mp_reducer_new(width, height);
    if (gif->Image.Interlace ? read_pass(reading, 0, 8) && read_pass(reading, 4, 8) &&
                                   read_pass(reading, 2, 4) && read_pass(reading, 1, 2)
                             : read_pass(reading, 0, 1))
        return mp_reducer_finish(reading->reducer);
    return fail(gif->UserData, gif->Error, error);
}

MpImage *mp_image_read_gif(FILE *stream, GError **error)
{
    int code = 0;
    Reading reading = {DGifOpen(stream, read_data, &code), NO_TRANSPARENT_COLOR};

    if (!reading.gif)
        return fail(stream, code, error);
    MpImage *image = read_frame(&reading, error);

    DGifCloseFile(reading.gif, &code);
    g_clear_pointer(&reading.reducer, mp_reducer_free);
    g_free(reading.numbers);
    g_free(reading.row);
    return image;
}
