/* Painting a row takes three steps: each ink bids for the bit 7 that it needs; the best bid takes
 * each byte or cell; then the inks land, and what was turned over becomes gray or the ground.
 *
 * Bids compete only when one edit holds both kinds, as a pasted picture or a pattern can. */
#include "ink/claim.h"

#include <glib/gi18n.h>

const MpName mp_mixings[] = {
    [MP_MIXING_CELL] = {"cell", N_("By Cell")},
    [MP_MIXING_BYTE] = {"byte", N_("By Byte")},
    [MP_MIXING_PROTECT] = {"protect", N_("Protect")},
    {0},
};

const MpName mp_grounds[] = {
    [MP_GROUND_SOLID] = {"solid", N_("Solid")},
    [MP_GROUND_HALFTONE] = {"halftone", N_("Halftone")},
    [MP_GROUND_BITS] = {"bits", N_("Keep Bits")},
    {0},
};

/* One bid outweighs any number of the rank below: a hue suffers most from the wrong bit 7, then
 * mono detail; black and white hardly mind. */
enum {
    BID_PLAIN = 1,
    BID_DETAIL = 1 << 6,
    BID_HUE = 1 << 12,
    BID_ORDER = 1 << 18,
};

typedef struct {
    const MpLaying *laying;
    MpRow *row;
    MpRow before;
    gboolean has_pairs; /* As its kind says. */
    MpInk *inks;
    int group_dots;                            /* A cell or a byte. */
    guint8 group[MP_WIDTH];                    /* The group of each dot. */
    int bids[MP_ROW_BYTES][2];                 /* By group, for bit 7 clear and set. */
    int cell_bids[MP_WIDTH / MP_CELL_DOTS][2]; /* From a layer's inks that claim their cell. */
    gboolean shut[MP_ROW_BYTES];               /* Groups that may not be turned over. */
    int best[MP_ROW_BYTES];                    /* The bid that took each group. */
} Auction;

/* Whether the pixel that starts at `dots` looks the same whatever bit 7 is. */
static gboolean is_plain(const guint8 *dots)
{
    return mp_pixel_color(dots) % MP_WHITE == 0;
}

/* The bit 7 that the ink on dot `x` asks for, or -1. */
static int wanted_bit7(const Auction *auction, int x)
{
    MpInk ink = auction->inks[x];

    if (ink & MP_INK_CARRIED)
        return (ink & MP_INK_CARRIED_BIT7) != 0;
    if (mp_ink_claims_nothing(ink))
        return -1;
    if (ink == MP_INK_BIT7_FLIP)
        return !auction->before.bit7[x];
    if (ink == MP_INK_BIT7_CLEAR || ink == MP_INK_BIT7_SET)
        return ink == MP_INK_BIT7_SET;
    if (auction->has_pairs)
        return mp_ink_is_color(ink) ? (ink - MP_INK_HGR) >> 2 : -1;
    return ink ? mp_ink_is_color(ink) : -1;
}

/* The dot whose byte, besides that of `x`, decides how `x` looks. */
static int deciding_dot(const Auction *auction, int x)
{
    gboolean alone = auction->has_pairs || !mp_ink_lays_dots(auction->inks[x]) ||
                     auction->inks[x] & MP_INK_CARRIED;

    return alone ? x : x - x % MP_PIXEL_DOTS;
}

static void place_bids(Auction *auction)
{
    for (int x = 0; x < MP_WIDTH; x++) {
        MpInk ink = auction->inks[x];
        int wanted = wanted_bit7(auction, x), bid = BID_DETAIL;

        if (wanted < 0)
            continue;
        if (!mp_ink_lays_dots(ink))
            bid = BID_ORDER;
        else if (is_plain(auction->row->dots + x - x % MP_PIXEL_DOTS))
            bid = BID_PLAIN;
        else if (mp_ink_is_color(ink) && (wanted || auction->has_pairs))
            bid = BID_HUE;
        if (mp_ink_claims_cell(ink)) {
            auction->cell_bids[x / MP_CELL_DOTS][wanted] += bid;
            continue;
        }
        auction->bids[auction->group[x]][wanted] += bid;
        auction->bids[auction->group[deciding_dot(auction, x)]][wanted] += BID_PLAIN;
    }
}

static void shut_groups(Auction *auction)
{
    const guint8 *selected = auction->laying->selected;
    gboolean protect = auction->laying->manner.mixing == MP_MIXING_PROTECT;

    for (int x = 0; x < MP_WIDTH && (protect || selected); x++) {
        int first = x - x % MP_PIXEL_DOTS;

        if (protect || (!selected[x] && !is_plain(auction->before.dots + first)))
            auction->shut[auction->group[x]] = auction->shut[auction->group[first]] = TRUE;
    }
}

/* Whether hi-res dot `x` shows a hue that no ink covers. Two lit bits side by side are white. It
 * looks no further than the cell, since layers are laid a cell at a time. */
static gboolean is_bare_hue(const Auction *auction, int x)
{
    const guint8 *bit = auction->before.dots + x;
    int in_cell = x % MP_CELL_DOTS;

    return *bit && !auction->inks[x] && !(in_cell >= 2 && bit[-2]) &&
           !(in_cell < MP_CELL_DOTS - 2 && bit[2]);
}

static gboolean grounds_hgr(const Auction *auction)
{
    return auction->laying->mode == MP_MODE_HGR && auction->laying->manner.ground != MP_GROUND_BITS;
}

/* Black and white show in either hi-res pair, so they leave a byte to the hues in it. */
static gboolean yields(const Auction *auction, int start, int best)
{
    for (int x = start;
         grounds_hgr(auction) && best < BID_DETAIL && x < start + auction->group_dots; x++)
        if (is_bare_hue(auction, x))
            return TRUE;
    return FALSE;
}

static void award_groups(Auction *auction)
{
    guint8 *claims = auction->laying->claims;

    for (int x = 0; x < MP_WIDTH; x += auction->group_dots) {
        const int *own = auction->bids[auction->group[x]],
                  *bids = own[0] || own[1] ? own : auction->cell_bids[x / MP_CELL_DOTS];
        int best = MAX(bids[0], bids[1]), bit7 = bids[1] >= bids[0];

        /* Who paints bit 7 itself means it, and passes any protection. */
        if (best == 0 || (auction->shut[auction->group[x]] && best < BID_ORDER))
            continue;
        if (yields(auction, x, best))
            continue;
        auction->best[auction->group[x]] = best;
        memset(auction->row->bit7 + x, bit7, auction->group_dots);
        for (int i = x; claims && i < x + auction->group_dots; i++)
            claims[i] = auction->before.bit7[i] == bit7 ? MP_CLAIM_KEPT : MP_CLAIM_TURNED;
    }
}

static gboolean is_refused(const Auction *auction, int x)
{
    int wanted = wanted_bit7(auction, x), other = deciding_dot(auction, x);

    return wanted >= 0 &&
           ((auction->shut[auction->group[x]] && auction->row->bit7[x] != wanted) ||
            (auction->shut[auction->group[other]] && auction->row->bit7[other] != wanted));
}

/* Takes back the inks that were refused their bit 7. A color lands whole or not at all. */
static void lift_refused(Auction *auction, int first)
{
    gboolean refused[MP_PIXEL_DOTS], any = FALSE;

    for (int i = 0; i < MP_PIXEL_DOTS; i++) {
        refused[i] = is_refused(auction, first + i);
        any |= refused[i];
    }
    for (int i = 0, x = first; any && i < MP_PIXEL_DOTS; i++, x++) {
        if (refused[i] || mp_ink_is_color(auction->inks[x])) {
            auction->inks[x] = MP_INK_NONE;
            auction->row->dots[x] = auction->before.dots[x];
        }
    }
}

/* Turns mono detail that now lies in a color pixel into gray, or as near as the dots that may
 * change allow. */
static void gray_pixel(Auction *auction, int first)
{
    guint8 *dots = auction->row->dots + first;
    int color = mp_pixel_color(dots), fixed = 0, lit = dots[0] + dots[1] + dots[2] + dots[3];
    gboolean mono = !auction->before.bit7[first];

    /* A pixel that was carried here with bit 7 set is meant to be as it is. */
    if (!auction->row->bit7[first] || mp_color_is_neutral(color) ||
        auction->inks[first] & MP_INK_CARRIED_BIT7)
        return;

    for (int x = first; x < first + MP_PIXEL_DOTS; x++) {
        MpInk ink = auction->inks[x];

        if (ink && (!mp_ink_is_dot(ink) || mp_ink_claims_nothing(ink)))
            return;
        /* The mode brush turns whole bytes, also beside the dots it touched, and keeps them. */
        if (auction->bids[auction->group[x]][1] >= BID_ORDER)
            return;
        mono |= ink != MP_INK_NONE;
        if (!ink && auction->row->bit7[x] == auction->before.bit7[x])
            fixed |= mp_dot_weight(x);
    }
    /* On the Féline card gray 1 is the lighter. */
    int near = lit == 1 ? MP_GRAY_2 : MP_GRAY_1;
    int choices[] = {near, MP_WHITE - near, lit == 1 ? MP_BLACK : MP_WHITE,
                     lit == 1 ? MP_WHITE : MP_BLACK};

    for (guint i = 0; mono && i < G_N_ELEMENTS(choices); i++) {
        if (((choices[i] ^ color) & fixed) == 0) {
            for (int x = 0; x < MP_PIXEL_DOTS; x++)
                dots[x] = mp_color_dot(choices[i], x);
            return;
        }
    }
}

/* A halftone spreads so many eighths evenly, and each row starts at another place, so that a
 * composite monitor finds every hue in it and thus none. */
int mp_ground_dot(const MpManner *manner, MpMode mode, int color, MpPoint at)
{
    static const int starts[] = {0, 4, 2, 6};

    if (manner->ground != MP_GROUND_HALFTONE)
        return manner->on_white;
    /* Every hi-res hue is half lit, and only whole pixels have none. */
    if (mp_mode_has_pairs(mode))
        return color % MP_WHITE == 0 ? color == MP_WHITE : (at.x / MP_PIXEL_DOTS + at.y) % 2;
    int eighths = (mp_rgb_luma(mp_palette_color(MP_PALETTE_FELINE, color)) * 8 + 128) / 256;

    if (color % MP_WHITE != 0)
        eighths = CLAMP(eighths, 1, 7);
    return (at.x * eighths + starts[at.y % 4]) % 8 < eighths;
}

/* Whether inks that paint, and not the mode brush, have turned the byte of dot `x` over. */
static gboolean is_turned(const Auction *auction, int x)
{
    return auction->row->bit7[x] != auction->before.bit7[x] &&
           auction->best[auction->group[x]] < BID_ORDER;
}

static void ground_dot(Auction *auction, int color, int x)
{
    const MpLaying *laying = auction->laying;

    if (!auction->inks[x] && is_turned(auction, x))
        auction->row->dots[x] =
            mp_ground_dot(&laying->manner, laying->mode, color, (MpPoint){x, laying->y});
}

/* A color that now lies in a mono byte would show as bars. Black and white are solid already. */
static void ground_pixel(Auction *auction, int first)
{
    const guint8 *before = auction->before.dots + first;

    if (auction->before.bit7[first] && !auction->row->bit7[first] && !is_plain(before))
        for (int x = first; x < first + MP_PIXEL_DOTS; x++)
            ground_dot(auction, mp_pixel_color(before), x);
}

/* A hue whose byte another hue has taken would show as that one, or as its partner. */
static void ground_hgr_pixel(Auction *auction, int first)
{
    for (int bit = first; bit < first + MP_PIXEL_DOTS; bit += 2)
        if (is_turned(auction, bit) && auction->best[auction->group[bit]] >= BID_HUE &&
            is_bare_hue(auction, bit))
            for (int x = first; x < first + MP_PIXEL_DOTS; x++)
                ground_dot(auction, MP_GRAY_1, x);
}

void mp_lay_inks(MpRow *row, MpInk inks[MP_WIDTH], const MpLaying *laying)
{
    Auction auction = {laying, row, *row, mp_mode_has_pairs(laying->mode), inks};
    gboolean has_blocks = mp_mode_has_blocks(laying->mode);

    if (laying->claims)
        memset(laying->claims, MP_CLAIM_NONE, MP_WIDTH);
    for (int x = 0; x < MP_WIDTH; x++)
        if (mp_ink_lays_dots(inks[x]))
            row->dots[x] = has_blocks ? mp_ink_color(inks[x]) : mp_ink_dot(inks[x], x);
    if (!mp_mode_uses_bit7(laying->mode))
        return;

    auction.group_dots = laying->manner.mixing == MP_MIXING_CELL && !auction.has_pairs
                             ? MP_CELL_DOTS
                             : mp_mode_byte_dots(laying->mode);
    for (int x = 0, group = 0; x < MP_WIDTH; x += auction.group_dots)
        memset(auction.group + x, group++, auction.group_dots);
    place_bids(&auction);
    shut_groups(&auction);
    award_groups(&auction);
    for (int x = 0; x < MP_WIDTH; x += MP_PIXEL_DOTS) {
        if (laying->selected || laying->manner.mixing == MP_MIXING_PROTECT)
            lift_refused(&auction, x);
        if (!auction.has_pairs)
            gray_pixel(&auction, x);
        if (!auction.has_pairs && laying->manner.ground != MP_GROUND_BITS)
            ground_pixel(&auction, x);
        if (grounds_hgr(&auction))
            ground_hgr_pixel(&auction, x);
    }
}

MpMixing mp_mixing_of_picture(const MpPicture *picture)
{
    for (int y = 0; y < MP_HEIGHT && picture->mode == MP_MODE_MIXED; y++)
        for (int i = 0; i < MP_ROW_BYTES; i++)
            if ((picture->bytes[y][i] ^ picture->bytes[y][i & ~3]) & 0x80)
                return MP_MIXING_BYTE;
    return MP_MIXING_CELL;
}
