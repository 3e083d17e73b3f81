#include "text/backdrop.h"

typedef struct {
    const MpText *text;
    const MpPicture *picture;
    MpPlate *plate;
    gboolean is_mono; /* The letters are single dots, in a mode where colors would spoil those. */
    MpInk ink;
    int unit;
    MpPoint pen; /* How thick an outline is. */
} Backdrop;

static MpRect grow(MpRect rect, MpPoint by)
{
    return (MpRect){rect.x - by.x, rect.y - by.y, rect.width + 2 * by.x, rect.height + 2 * by.y};
}

static MpRect round_out(MpRect rect, int step)
{
    int left = mp_floor_div(rect.x, step) * step;

    return (MpRect){left, rect.y, (rect.x + rect.width - left + step - 1) / step * step,
                    rect.height};
}

static MpRect cut_to_screen(MpRect rect)
{
    int left = CLAMP(rect.x, 0, MP_WIDTH), top = CLAMP(rect.y, 0, MP_HEIGHT);

    return (MpRect){left, top, CLAMP(rect.x + rect.width, left, MP_WIDTH) - left,
                    CLAMP(rect.y + rect.height, top, MP_HEIGHT) - top};
}

static void fill(const Backdrop *backdrop, MpRect rect)
{
    rect = cut_to_screen(round_out(rect, backdrop->unit));
    for (int y = rect.y; y < rect.y + rect.height; y++)
        mp_plate_set_span(backdrop->plate, y, rect.x, rect.x + rect.width, backdrop->ink);
}

/* Paints each run of the letters, grown by `rim` and moved by `shift`. */
static void stamp(const Backdrop *backdrop, const MpPlate *letters, MpPoint rim, MpPoint shift)
{
    for (int y = letters->top; y < letters->bottom; y++) {
        for (int x = 0, start; x < MP_WIDTH; x++) {
            for (start = x; x < MP_WIDTH && letters->inks[y][x];)
                x++;
            if (x > start)
                fill(backdrop, grow((MpRect){start + shift.x, y + shift.y, x - start, 1}, rim));
        }
    }
}

/* The second ink, as one that can share a byte with the letters. */
static MpInk choose_ink(const MpText *text, MpMode mode, gboolean is_mono)
{
    if (is_mono)
        return mp_dot_ink(text->inks[0] == MP_INK_DOT_BLACK);
    if (mode == MP_MODE_MIXED)
        return MP_INK_COLOR + mp_ink_color(text->inks[1]);
    return mp_ink_lays_dots(text->inks[1]) ? text->inks[1] : MP_INK_DOT_BLACK;
}

static gboolean is_hgr_hue(MpInk ink)
{
    return mp_ink_plain(ink) < MP_INK_COLOR && mp_ink_is_color(ink) &&
           !mp_color_is_neutral(mp_ink_color(ink));
}

/* Whether the letters would turn `beneath` over, or be lost among its bits. */
static gboolean clashes(const Backdrop *backdrop, MpInk beneath)
{
    MpInk ink = backdrop->text->inks[0];

    if (backdrop->picture->mode != MP_MODE_HGR)
        return backdrop->is_mono && mp_ink_is_color(beneath);
    return is_hgr_hue(beneath) && (backdrop->is_mono || (is_hgr_hue(ink) && (beneath ^ ink) & 4));
}

static gboolean needs_ground(const Backdrop *backdrop, MpRect rect)
{
    const MpText *text = backdrop->text;

    if (text->mixing == MP_MIXING_PROTECT || text->ground == MP_GROUND_BITS || text->true_color)
        return FALSE;
    for (int y = rect.y; y < rect.y + rect.height; y++) {
        MpInk inks[MP_WIDTH];

        mp_inks_read_row(backdrop->picture, y, inks);
        for (int x = rect.x; x < rect.x + rect.width; x++)
            if (clashes(backdrop, inks[x]))
                return TRUE;
    }
    return FALSE;
}

/* A pixel is of the kind of the byte that it starts in. So with Byte mixing the ground runs from
 * the first pixel that starts in its bytes to the end of the last, which claims nothing more. */
static void add_ground(const Backdrop *backdrop, MpRect rect)
{
    const MpText *text = backdrop->text;
    MpMode mode = backdrop->picture->mode;
    MpManner manner = {text->mixing, text->ground,
                       backdrop->is_mono && backdrop->ink == MP_INK_DOT_WHITE};
    gboolean by_byte = backdrop->is_mono && mode == MP_MODE_MIXED && text->mixing == MP_MIXING_BYTE;
    MpRect claimed = cut_to_screen(
        round_out(round_out(rect, MP_PIXEL_DOTS), by_byte ? MP_BYTE_DOTS : MP_CELL_DOTS));
    int end = claimed.x + claimed.width;

    for (int y = claimed.y; y < claimed.y + claimed.height; y++) {
        MpInk beneath[MP_WIDTH], *inks = mp_plate_edit_row(backdrop->plate, y);

        mp_inks_read_row(backdrop->picture, y, beneath);
        for (int x = claimed.x; x < MP_WIDTH && x - x % MP_PIXEL_DOTS < end; x++) {
            int lit = mp_ground_dot(&manner, mode, mp_ink_color(beneath[x]), (MpPoint){x, y});

            if (inks[x] || x - x % MP_PIXEL_DOTS < claimed.x)
                continue;
            if (backdrop->is_mono)
                inks[x] = mp_dot_ink(lit) | (x < end ? 0 : MP_INK_REACH);
            else
                inks[x] = MP_INK_HGR + (text->inks[0] & 4) + 3 * lit;
        }
    }
}

void mp_draw_backdrop(const MpText *text, const MpPlate *letters, MpRect rect, int unit,
                      const MpPicture *picture, MpPlate *backdrop)
{
    const MpTextStyle *style = &text->style;
    MpMode mode = picture->mode;
    Backdrop own = {text, picture, backdrop,
                    (mode == MP_MODE_MIXED || mode == MP_MODE_HGR) && unit < MP_PIXEL_DOTS &&
                        !text->true_color};

    own.ink = choose_ink(text, mode, own.is_mono);
    own.unit = mp_ink_unit(own.ink, mode);
    own.pen.x = MAX(MAX(own.unit, unit), style->size < 32 ? 2 : 4);
    own.pen.y = mp_mode_has_blocks(mode) || style->size < 20 ? mp_mode_rows(mode) : own.pen.x / 2;

    MpPoint rim = style->outline ? own.pen : (MpPoint){0};
    MpRect all = grow(rect, own.pen);

    all.width += style->shadow ? rim.x : 0;
    all.height += style->shadow ? rim.y : 0;

    gboolean has_ground = needs_ground(&own, cut_to_screen(all));

    if (style->backing)
        fill(&own, all);
    /* Letters would be lost among the dots of a halftone. */
    if (style->outline || (has_ground && own.is_mono))
        stamp(&own, letters, own.pen, (MpPoint){0});
    if (style->shadow)
        stamp(&own, letters, rim, own.pen);
    if (has_ground)
        add_ground(&own, all);
}
