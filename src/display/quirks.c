#include "display/quirks.h"

int mp_mark_seams(const MpRow *row, guint8 marks[MP_WIDTH])
{
    guint8 first[MP_WIDTH], second[MP_WIDTH];
    int count = 0;

    if (!mp_kind(row->mode)->has_card_modes) {
        memset(marks, FALSE, MP_WIDTH);
        return 0;
    }
    mp_display_get_colors(MP_DISPLAY_MIXED, row, first);
    mp_display_get_colors(MP_DISPLAY_MIXED_IIC, row, second);
    for (int x = 0; x < MP_WIDTH; x++) {
        marks[x] = first[x] != second[x];
        count += marks[x];
    }
    return count;
}

int mp_mark_fringes(const MpRow *row, MpMode mode, guint8 marks[MP_WIDTH])
{
    enum {
        MARGIN = 4
    };
    guint8 shown[MP_WIDTH], padded[MARGIN + MP_WIDTH + MARGIN] = {0}, *meant = padded + MARGIN;
    int count = 0;

    mp_display_get_colors(MP_DISPLAY_FRINGE, row, shown);
    mp_display_get_colors(mp_flat_display_for_mode(mode), row, meant);
    memset(marks, TRUE, MP_WIDTH);
    /* The dots in the sliding window, and those that a delay can bring in. */
    for (int offset = -1 - mp_kind(mode)->phase; offset <= 2; offset++)
        for (int x = 0; x < MP_WIDTH; x++)
            marks[x] &= shown[x] != meant[x + offset];
    for (int x = 0; x < MP_WIDTH; x++)
        count += marks[x];
    return count;
}

static int mark_seams_of_row(const MpPicture *picture, int y, guint8 marks[MP_WIDTH])
{
    MpRow row;

    mp_picture_get_row(picture, y, &row);
    return mp_mark_seams(&row, marks);
}

int mp_count_seams(const MpPicture *picture)
{
    guint8 marks[MP_WIDTH];
    int count = 0;

    for (int y = 0; y < MP_HEIGHT; y++)
        count += mark_seams_of_row(picture, y, marks);
    return count;
}

gboolean mp_find_seam(const MpPicture *picture, MpPoint *at, gboolean backward)
{
    enum {
        ACROSS = MP_WIDTH / MP_PIXEL_DOTS,
        PIXELS = ACROSS * MP_HEIGHT
    };
    guint8 marks[MP_WIDTH];
    int pixel = at->y * ACROSS + at->x / MP_PIXEL_DOTS, marked_row = -1;

    for (int i = 0; i < PIXELS; i++) {
        pixel = (pixel + (backward ? PIXELS - 1 : 1)) % PIXELS;
        if (pixel / ACROSS != marked_row) {
            marked_row = pixel / ACROSS;
            mark_seams_of_row(picture, marked_row, marks);
        }
        const guint8 *mark = memchr(marks + pixel % ACROSS * MP_PIXEL_DOTS, TRUE, MP_PIXEL_DOTS);

        if (mark) {
            *at = (MpPoint){mark - marks, marked_row};
            return TRUE;
        }
    }
    return FALSE;
}

gboolean mp_looks_the_same_in_chat_mauve(const MpPicture *picture, MpDisplay display)
{
    for (int y = 0; y < MP_HEIGHT; y++) {
        guint8 meant[MP_WIDTH], shown[MP_WIDTH];
        MpRow row;

        mp_picture_get_row(picture, y, &row);
        mp_display_get_colors(display, &row, meant);
        mp_display_get_colors(MP_DISPLAY_MIXED, &row, shown);
        if (memcmp(meant, shown, MP_WIDTH) != 0)
            return FALSE;
    }
    return TRUE;
}

gboolean mp_picture_is_unmarked(const MpPicture *picture)
{
    int marked = 0;

    for (int y = 0; y < MP_HEIGHT; y++)
        for (int i = 0; i < MP_ROW_BYTES; i++)
            marked += picture->bytes[y][i] >> 7;
    return marked < MP_HEIGHT * MP_ROW_BYTES / 4 &&
           !mp_looks_the_same_in_chat_mauve(picture, MP_DISPLAY_RGB);
}
