/* What the artist has in hand: a tool, its options and two inks. */
#pragma once

#include "convert/touchup/touch.h"
#include "ink/claim.h"
#include "ink/pattern.h"
#include "ink/ramp.h"
#include "picture/tile-map.h"
#include "text/text.h"
#include "tools/table.h"

typedef enum {
    MP_TOOLS(MP_ROW_ID) MP_N_TOOLS
} MpToolId;

typedef enum {
    MP_COMBINE_REPLACE,
    MP_COMBINE_ADD,
    MP_COMBINE_SUBTRACT,
} MpCombine;

extern const MpName mp_combines[];

/* What pressing harder with a stylus gives more of. */
typedef enum {
    MP_PRESSURE_NOTHING,
    MP_PRESSURE_SIZE,
    MP_PRESSURE_DITHER,
} MpPressureUse;

extern const MpName mp_pressure_uses[];

/* A plain value. */
typedef struct {
    MpToolId tool;
    MpInk inks[2];
    MpInk other_inks[2]; /* Of the mono mode while in a color mode, and the reverse. */
    MpPattern pattern;
    const MpClip *motif;  /* If set, the left button paints this. */
    MpInk unmixed_second; /* While the inks and the pattern are a mix: the second ink before it. */
    MpRamp ramp;          /* 0 is the two inks. */
    gboolean true_color;  /* The first ink is `rgb`, in the dots that best show it. */
    MpRgb rgb;
    MpMixing mixing;
    MpGround ground;

    int size;       /* The height of the brush, in marks. */
    int other_size; /* Of the touch-up brushes while another tool is in hand, and the reverse. */
    gboolean square;
    gboolean pixel_perfect;
    gboolean filled;
    int corners;    /* The radius of a rectangle's, in marks down. */
    int stabilizer; /* How many rows the brush trails behind the pointer. */
    MpPressureUse pressure;
    gboolean snaps;
    gboolean mirror_across, mirror_down;
    int spray_size; /* Rows. */
    int strength;   /* Percent: of the spray, and of an adjustment. */
    gboolean radial;
    gboolean joined,
        wand_joined;     /* The gradient, or the wand, keeps to the region under the pointer. */
    gboolean dithered;   /* A region takes in the colors of a dither. */
    gboolean to_outline; /* Fill stops only at `outline_color`. */
    int outline_color;
    gboolean reversed;   /* The mode brush makes mono; an adjustment goes the other way. */
    gboolean all_layers; /* Regions are found in the whole picture, not in the active layer. */
    gboolean by_source; /* Where there is one, the wand and fill go by it, as far as `tolerance`. */
    int tolerance;      /* From 0 to 100. */
    gboolean soft_edge;
    MpAdjustment adjustment;
    MpCombine combine;
    gboolean transparent; /* The second ink, in what is moved, pasted or used as a brush. */
    gboolean tiled;       /* The picture is seen as tiles. */
    MpTileSize tile_size;
    gboolean
        paints_alike; /* While it is, what is painted in one tile goes to all that are like it. */
    MpTextStyle text;
    gboolean text_layer; /* New text stays a layer. */
} MpKit;

#define MP_KIT_DEFAULT                                                                             \
    ((MpKit){.tool = MP_TOOL_PENCIL,                                                               \
             .mixing = MP_MIXING_CELL,                                                             \
             .combine = MP_COMBINE_REPLACE,                                                        \
             .inks = {MP_INK_COLOR + MP_WHITE, MP_INK_COLOR + MP_BLACK},                           \
             .other_inks = {MP_INK_COLOR + MP_WHITE, MP_INK_COLOR + MP_BLACK},                     \
             .pattern = MP_PATTERN_SOLID,                                                          \
             .rgb = 0xFFC08CD8,                                                                    \
             .size = 1,                                                                            \
             .other_size = 12,                                                                     \
             .spray_size = 16,                                                                     \
             .strength = 30,                                                                       \
             .wand_joined = TRUE,                                                                  \
             .by_source = TRUE,                                                                    \
             .tolerance = 20,                                                                      \
             .soft_edge = TRUE,                                                                    \
             .tile_size = {MP_CELL_DOTS, 8},                                                       \
             .text = {&mp_small_font, 12}})

/* The width in dots of a mark in its inks and pattern, with the first or second leading. */
int mp_kit_get_unit(const MpKit *kit, MpMode mode, gboolean second);

/* Its width and its height, with the first leading. */
static inline MpPoint mp_kit_get_mark(const MpKit *kit, MpMode mode)
{
    return (MpPoint){mp_kit_get_unit(kit, mode, FALSE), mp_mode_rows(mode)};
}

/* Each copies the style and all that text is painted with. */
void mp_kit_to_text(const MpKit *kit, MpText *text);
void mp_kit_from_text(MpKit *kit, const MpText *text, MpMode mode);

/* Chooses an ink. That ends a mix, and a first ink also replaces Any Color and the motif. */
void mp_kit_set_ink(MpKit *kit, gboolean second, MpInk ink);

void mp_kit_set_motif(MpKit *kit, const MpClip *motif);
void mp_kit_set_mix(MpKit *kit, const MpInk inks[2], MpPattern pattern);
