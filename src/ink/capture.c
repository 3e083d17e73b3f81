/* The dots that an edit touched are lifted from its result. That nearly always lays the same row
 * again; where it does not, the pixel or the byte is pinned down, until all is exact. */
#include "ink/capture.h"

static gboolean is_empty(const MpInk inks[MP_WIDTH])
{
    static const MpInk none[MP_WIDTH];

    return memcmp(inks, none, sizeof none) == 0;
}

/* The first mode of the kind that heeds bit 7, if any does. */
static MpMode get_claiming_mode(MpMode kind)
{
    for (int i = 0, mode; (mode = mp_nth_mode(kind, i)) >= 0; i++)
        if (mp_mode_uses_bit7(mode))
            return mode;
    return kind;
}

void mp_lay_layer_row(MpRow *row, const MpInk inks[MP_WIDTH])
{
    MpInk copy[MP_WIDTH];

    if (is_empty(inks))
        return;
    memcpy(copy, inks, sizeof copy);
    mp_lay_inks(row, copy, &(MpLaying){get_claiming_mode(row->mode), {MP_MIXING_BYTE}});
}

static int get_byte_dots(const MpCapture *capture)
{
    return mp_mode_byte_dots(capture->mode);
}

static gboolean is_bit7_ink(MpInk ink)
{
    return ink == MP_INK_BIT7_CLEAR || ink == MP_INK_BIT7_SET;
}

static MpInk get_bit7_ink(int bit7)
{
    return bit7 ? MP_INK_BIT7_SET : MP_INK_BIT7_CLEAR;
}

static gboolean is_cell_uniform(const MpRow *row, int x)
{
    const guint8 *bit7 = row->bit7 + x - x % MP_CELL_DOTS;

    return memchr(bit7, !bit7[0], MP_CELL_DOTS) == NULL;
}

/* What to add to the ink that replaces `old` at `x`. */
static MpInk choose_claim(const MpCapture *capture, int x, MpInk old, MpInk landed)
{
    gboolean has_pairs = mp_mode_has_pairs(capture->mode);
    /* In hi-res a single bit leaves its byte's colors alone. */
    gboolean claims_now = landed && mp_mode_uses_bit7(capture->mode) &&
                          !(has_pairs && mp_ink_is_dot(landed) && !(landed & MP_INK_CARRIED));
    gboolean by_cell = claims_now ? capture->mixing != MP_MIXING_BYTE : mp_ink_claims_cell(old);

    if (!claims_now && (!old || mp_ink_claims_nothing(old)))
        return MP_INK_REACH;
    return mp_ink_carry(capture->after->bit7[x]) |
           (by_cell && !has_pairs && is_cell_uniform(capture->after, x) ? MP_INK_REACH : 0);
}

/* Gives the `covered` dots of one pixel the inks that show them. A color needs all four. */
static void lift_pixel(const MpCapture *capture, const MpInk *lifted, int first,
                       const gboolean *covered, const MpInk *landed, MpInk *inks)
{
    gboolean whole = covered[0] && covered[1] && covered[2] && covered[3];

    for (int i = 0, x = first; i < MP_PIXEL_DOTS; i++, x++) {
        MpInk ink = whole ? lifted[x] : mp_dot_ink(capture->after->dots[x]);

        if (covered[i])
            inks[x] = ink | choose_claim(capture, x, inks[x], landed ? landed[x] : MP_INK_NONE);
        else if (is_bit7_ink(inks[x]) || (landed && landed[x]))
            inks[x] = get_bit7_ink(capture->after->bit7[x]);
    }
}

static gboolean differ(const MpRow *a, const MpRow *b, int first, int count)
{
    return memcmp(a->dots + first, b->dots + first, count) != 0 ||
           memcmp(a->bit7 + first, b->bit7 + first, count) != 0;
}

/* A block depends on no other, so the layer simply takes each that it covers. With `pins`, it also
 * takes those that differ from what is beneath. */
static void capture_blocks(const MpCapture *capture, gboolean pins, MpInk inks[MP_WIDTH])
{
    for (int width = mp_mode_bit_dots(capture->mode), x = width / 2; x < MP_WIDTH; x += width) {
        MpInk landed = capture->landed ? capture->landed[x] : MP_INK_NONE;
        int color = capture->after->dots[x];
        gboolean covers = mp_ink_lays_dots(inks[x]) || mp_ink_lays_dots(landed) ||
                          landed == MP_INK_BRUSH || (pins && color != capture->below->dots[x]);

        memset(inks + x - width / 2, covers ? (MP_INK_COLOR + color) | MP_INK_REACH : MP_INK_NONE,
               width);
    }
}

void mp_capture_covered(const MpCapture *capture, MpInk inks[MP_WIDTH])
{
    MpInk lifted[MP_WIDTH];
    MpRow before = *capture->below;

    if (mp_mode_has_blocks(capture->mode)) {
        capture_blocks(capture, FALSE, inks);
        return;
    }
    mp_lay_layer_row(&before, inks);
    mp_inks_from_row(capture->after, capture->mode, lifted);
    for (int first = 0; first < MP_WIDTH; first += MP_PIXEL_DOTS) {
        gboolean covered[MP_PIXEL_DOTS],
            changed = differ(&before, capture->after, first, MP_PIXEL_DOTS);

        for (int i = 0; i < MP_PIXEL_DOTS; i++) {
            MpInk landed = capture->landed ? capture->landed[first + i] : MP_INK_NONE;

            changed |= landed != MP_INK_NONE;
            covered[i] = mp_ink_lays_dots(inks[first + i]) || mp_ink_lays_dots(landed) ||
                         landed == MP_INK_BRUSH;
        }
        if (changed)
            lift_pixel(capture, lifted, first, covered, capture->landed, inks);
    }
}

/* A bid for the byte itself outweighs any for its cell, and all of them now agree. */
static void pin_byte(const MpCapture *capture, int start, MpInk *inks)
{
    int bit7 = capture->after->bit7[start], end = start + get_byte_dots(capture);
    gboolean changed = FALSE;

    for (int x = start; x < end; x++) {
        MpInk old = inks[x];

        if (old)
            inks[x] =
                mp_ink_lays_dots(old) ? mp_ink_plain(old) | mp_ink_carry(bit7) : get_bit7_ink(bit7);
        changed |= inks[x] != old;
    }
    /* It has no inks; or only hi-res black and white, which leave it to the hues beside them. */
    for (int x = start; !changed && x < end; x++)
        inks[x] = inks[x] ? inks[x] : get_bit7_ink(bit7);
}

/* Pins what `laid` has wrong: the bytes first, as they can change how pixels are laid. */
static void pin_differences(const MpCapture *capture, const MpRow *laid, MpInk *inks)
{
    const MpRow *after = capture->after;
    MpInk lifted[MP_WIDTH];

    if (memcmp(laid->bit7, after->bit7, MP_WIDTH) != 0) {
        for (int x = 0; x < MP_WIDTH; x += get_byte_dots(capture))
            if (laid->bit7[x] != after->bit7[x])
                pin_byte(capture, x, inks);
        return;
    }
    mp_inks_from_row(after, capture->mode, lifted);
    for (int first = 0; first < MP_WIDTH; first += MP_PIXEL_DOTS) {
        if (!differ(laid, after, first, MP_PIXEL_DOTS))
            continue;
        /* Where bit 7 was not touched, a changed dot needs no others with it. */
        gboolean whole =
            memcmp(after->bit7 + first, capture->below->bit7 + first, MP_PIXEL_DOTS) != 0;
        gboolean covered[MP_PIXEL_DOTS];

        for (int i = 0; i < MP_PIXEL_DOTS; i++)
            whole |= inks[first + i] != MP_INK_NONE;
        for (int i = 0; i < MP_PIXEL_DOTS; i++)
            covered[i] = whole || mp_ink_is_color(lifted[first]) ||
                         laid->dots[first + i] != after->dots[first + i];
        lift_pixel(capture, lifted, first, covered, NULL, inks);
    }
}

/* What is pinned stays right, so this ends. */
static void capture_bits(const MpCapture *capture, MpInk inks[MP_WIDTH])
{
    mp_capture_covered(capture, inks);
    for (;;) {
        MpRow laid = *capture->below;

        mp_lay_layer_row(&laid, inks);
        if (!differ(&laid, capture->after, 0, MP_WIDTH))
            return;
        pin_differences(capture, &laid, inks);
    }
}

void mp_capture_row(const MpCapture *capture, MpInk inks[MP_WIDTH])
{
    MpCapture whole = *capture;
    MpRow kept = *capture->after;

    if (mp_mode_has_blocks(capture->mode)) {
        capture_blocks(capture, TRUE, inks);
        return;
    }
    /* An ink can cover half of a hi-res bit, which no picture keeps and no color could pin. */
    for (int x = 0; mp_mode_has_pairs(capture->mode) && x < MP_WIDTH; x += 2)
        kept.dots[x + 1] = kept.dots[x];
    whole.after = &kept;
    capture_bits(&whole, inks);
}
