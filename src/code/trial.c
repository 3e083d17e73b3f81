#include "code/trial.h"

#include "code/sprite.h"

enum {
    GAP = 4 /* Rows. */
};

void mp_film_tile_sprite(MpFilm *film, MpRect sprite)
{
    for (MpStill *still = film->stills; still < film->stills + film->count; still++) {
        MpPicture one = still->picture;

        for (int y = 0; y < MP_HEIGHT; y++) {
            MpRow from, to;

            mp_picture_get_row(&one, sprite.y + y % sprite.height, &from);
            to = from;
            for (int x = 0; x < MP_WIDTH; x++) {
                to.dots[x] = from.dots[sprite.x + x % sprite.width];
                to.bit7[x] = from.bit7[sprite.x + x % sprite.width];
            }
            mp_picture_set_row(&still->picture, y, &to);
        }
    }
}

static void lay_byte(MpPicture *screen, int column, int y, guint8 data, guint8 mask)
{
    const MpKind *kind = mp_kind(screen->mode);
    MpByte byte = mp_picture_get_byte(screen, column, y);
    guint8 value = (byte.value & mask) | data;

    for (int i = 0; i < kind->byte_rows; i++)
        screen->bytes[y + i][column] =
            kind->has_blocks ? kind->get_block(value, byte.aux, i >= kind->rows) : value;
}

/* The copies stand in rows around the middle. Those for which there is no room are left out. */
static void lay_copies(const MpSprite *sprite, int frame, MpPicture *screen)
{
    int width = mp_sprite_get_width(sprite, screen->mode),
        height = mp_sprite_get_height(sprite, screen->mode),
        shifts = mp_sprite_count_shifts(sprite, screen->mode),
        step = mp_kind(screen->mode)->byte_rows, rows = MP_HEIGHT / step, gap = GAP / step,
        cell = MP_CELL_DOTS / mp_mode_byte_dots(screen->mode), cells = MP_WIDTH / MP_CELL_DOTS,
        pitch = (width + cell - 1) / cell, across = CLAMP(cells / pitch, 1, shifts),
        down = (shifts + across - 1) / across;
    g_autofree guint8 *data = g_malloc(2L * width * height);
    guint8 *mask = data + width * height;

    for (int shift = 0; shift < shifts; shift++) {
        int left = (MAX(cells - across * pitch, 0) / 2 + shift % across * pitch) * cell,
            top = MAX(rows - down * (height + gap), 0) / 2 + shift / across * (height + gap);

        mp_sprite_cut(sprite, screen, frame, shift, data, mask);
        for (int y = 0; top + height <= rows && y < height; y++)
            for (int x = 0, at = y * width; x < MIN(width, cells * cell - left); x++, at++)
                lay_byte(screen, left + x, (top + y) * step, data[at], mask[at]);
    }
}

void mp_film_lay_sprite(MpFilm *film, MpRect sprite, const MpPicture *ground)
{
    MpSprite cut = {sprite, .shifts = TRUE, .mask = TRUE, .across = 1, .down = 1, .film = film};

    for (int frame = 0; frame < film->count; frame++) {
        MpPicture screen = *ground;

        lay_copies(&cut, frame, &screen);
        film->stills[frame].picture = screen;
    }
}
