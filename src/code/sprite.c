/* Cuts the bytes of a sprite. */
#include "code/sprite.h"

#include <glib/gi18n.h>

#include "base/error.h"
#include "ink/ink.h"

enum {
    WIDEST_ROW = MP_ROW_BYTES + 6,

    /* What a bit's vote for bit 7 weighs: a hue needs it most, black and white not at all. */
    VOTE_PLAIN = 1,
    VOTE_DETAIL = 8,
    VOTE_HUE = 64,
};

gboolean mp_sprite_check(const MpSprite *sprite, MpMode mode, GError **error)
{
    MpRect rect = sprite->rect;

    if (!mp_rect_check(rect, mode, error))
        return FALSE;
    if (sprite->across < 1 || sprite->down < 1 || sprite->across > MP_MOST_FRAMES / sprite->down)
        return mp_fail(error, MP_ERROR_LIMIT, _("a sheet has from 1 to %d frames"), MP_MOST_FRAMES);
    if (sprite->compiled &&
        mp_sprite_get_height(sprite, mode) > MP_HEIGHT / mp_kind(mode)->byte_rows)
        return mp_fail(error, MP_ERROR_LIMIT, _("with its shifts, it is too tall to be compiled"));
    if (mp_sprite_count_frames(sprite) > MP_MOST_FRAMES)
        return mp_fail(error, MP_ERROR_LIMIT,
                       _("a sprite has at most %d frames; choose a range of them"), MP_MOST_FRAMES);
    int unit = mp_mode_is_mono(mode) || sprite->across == 1 ? mp_mode_bit_dots(mode)
                                                            : mp_mode_pixel_dots(mode);

    if (rect.width % (sprite->across * unit) != 0 ||
        rect.height % (sprite->down * mp_mode_rows(mode)) != 0)
        return mp_fail(error, MP_ERROR_UNSUPPORTED,
                       _("the area does not cut into %d by %d equal frames of whole pixels"),
                       sprite->across, sprite->down);
    return TRUE;
}

int mp_sprite_count_frames(const MpSprite *sprite)
{
    return sprite->across * sprite->down * (sprite->film ? sprite->film->count : 1);
}

const MpPicture *mp_sprite_get_picture(const MpSprite *sprite, const MpPicture *picture, int frame)
{
    return sprite->film ? &sprite->film->stills[frame / (sprite->across * sprite->down)].picture
                        : picture;
}

MpRect mp_sprite_get_frame(const MpSprite *sprite, int frame)
{
    int width = sprite->rect.width / sprite->across, height = sprite->rect.height / sprite->down;

    return (MpRect){sprite->rect.x + frame % sprite->across * width,
                    sprite->rect.y + frame / sprite->across % sprite->down * height, width, height};
}

/* Dots before the first: an area that starts inside a pixel keeps that place, and so its hues. */
static int get_lead(const MpSprite *sprite, MpMode mode, int shift)
{
    if (mp_mode_has_blocks(mode))
        return shift % mp_kind(mode)->banks * mp_mode_byte_dots(mode);
    return (mp_mode_is_mono(mode) ? 0 : sprite->rect.x % MP_PIXEL_DOTS) + shift * MP_PIXEL_DOTS;
}

int mp_sprite_get_width(const MpSprite *sprite, MpMode mode)
{
    int dots = get_lead(sprite, mode, mp_sprite_count_shifts(sprite, mode) - 1) +
               sprite->rect.width / sprite->across;
    int bytes = (dots - 1) / mp_mode_byte_dots(mode) + 1;

    return bytes + bytes % mp_sprite_count_planes(sprite, mode);
}

int mp_sprite_get_height(const MpSprite *sprite, MpMode mode)
{
    const MpKind *kind = mp_kind(mode);
    int rows =
        sprite->rect.height / sprite->down + (sprite->shifts ? kind->byte_rows - kind->rows : 0);

    return (rows - 1) / kind->byte_rows + 1;
}

static int weigh_vote(const MpRow *row, MpMode mode, int x)
{
    if (mode == MP_MODE_HGR)
        return row->dots[x] && !(x >= 2 && row->dots[x - 2]) &&
                       !(x + 2 < MP_WIDTH && row->dots[x + 2])
                   ? VOTE_HUE
                   : VOTE_PLAIN;
    if (mode != MP_MODE_MIXED || x % MP_PIXEL_DOTS != 0 ||
        mp_pixel_color(row->dots + x) % MP_WHITE == 0)
        return VOTE_PLAIN;
    return row->bit7[x] ? VOTE_HUE : VOTE_DETAIL;
}

static void cut_row(const MpSprite *sprite, const MpPicture *picture, const MpPicture *cover,
                    MpRect frame, int y, int shift, guint8 *data, guint8 *mask)
{
    MpMode mode = picture->mode;
    int width = mp_sprite_get_width(sprite, mode), step = mp_mode_bit_dots(mode),
        votes[WIDEST_ROW][2] = {{0}};
    MpInk inks[MP_WIDTH];
    MpRow row, covered = {0};

    if (cover)
        mp_picture_get_row(cover, y, &covered);
    mp_picture_get_row(picture, y, &row);
    mp_inks_read_row(picture, y, inks);
    memset(data, 0, width);
    memset(mask, 0xFF, width);
    for (int x = frame.x, bit = get_lead(sprite, mode, shift) / step; x < frame.x + frame.width;
         x += step, bit++) {
        if (sprite->mask && !covered.dots[x] && mp_ink_color(inks[x]) == sprite->transparent)
            continue;
        data[bit / MP_BYTE_DOTS] |= row.dots[x] << bit % MP_BYTE_DOTS;
        mask[bit / MP_BYTE_DOTS] &= ~(1 << bit % MP_BYTE_DOTS);
        votes[bit / MP_BYTE_DOTS][row.bit7[x]] += weigh_vote(&row, mode, x);
    }
    /* Where background shows in a byte, it keeps its bit 7 unless the sprite needs its own. */
    for (int i = 0; i < width; i++) {
        if (sprite->mask && mask[i] != 0x80 && MAX(votes[i][0], votes[i][1]) < VOTE_DETAIL)
            continue;
        data[i] |= (votes[i][1] > votes[i][0]) << 7;
        mask[i] &= 0x7F;
    }
}

/* The color of the block that has this dot of the frame, or -1 if the sprite has none there. */
static int find_block(const MpSprite *sprite, const MpPicture *picture, const MpPicture *cover,
                      MpRect frame, MpPoint at)
{
    at = (MpPoint){frame.x + at.x, frame.y + at.y};
    if (!mp_rect_contains(frame, at))
        return -1;

    int column = at.x / mp_mode_byte_dots(picture->mode), color = picture->bytes[at.y][column];

    return sprite->mask && color == sprite->transparent &&
                   !(cover && cover->bytes[at.y][at.x / MP_BYTE_DOTS])
               ? -1
               : color;
}

static void cut_blocks(const MpSprite *sprite, const MpPicture *picture, const MpPicture *cover,
                       MpRect frame, int shift, guint8 *data, guint8 *mask)
{
    const MpKind *kind = mp_kind(picture->mode);
    int width = mp_sprite_get_width(sprite, picture->mode);

    for (int i = 0; i < width * mp_sprite_get_height(sprite, picture->mode); i++) {
        MpPoint at = {i % width * kind->byte_dots - get_lead(sprite, picture->mode, shift),
                      i / width * kind->byte_rows - shift / kind->banks * kind->rows};
        int upper = find_block(sprite, picture, cover, frame, at),
            lower = find_block(sprite, picture, cover, frame, (MpPoint){at.x, at.y + kind->rows});

        data[i] = kind->make_byte(MAX(upper, 0), MAX(lower, 0), mp_column_is_aux(kind, i % width));
        mask[i] = (upper < 0 ? 0x0F : 0) | (lower < 0 ? 0xF0 : 0);
    }
}

void mp_sprite_cut(const MpSprite *sprite, const MpPicture *picture, int frame, int shift,
                   guint8 *data, guint8 *mask)
{
    MpRect rect = mp_sprite_get_frame(sprite, frame);
    int width = mp_sprite_get_width(sprite, picture->mode);
    const MpPicture *cover = sprite->film && sprite->film->covers
                                 ? sprite->film->covers + frame / (sprite->across * sprite->down)
                                 : NULL;

    picture = mp_sprite_get_picture(sprite, picture, frame);
    if (mp_mode_has_blocks(picture->mode)) {
        cut_blocks(sprite, picture, cover, rect, shift, data, mask);
        return;
    }
    for (int y = 0; y < rect.height; y++)
        cut_row(sprite, picture, cover, rect, rect.y + y, shift, data + y * width,
                mask + y * width);
}
