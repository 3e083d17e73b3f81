/* What the artist has in hand: a tool, its options and two inks. */
#pragma once

#include "ink/claim.h"
#include "ink/pattern.h"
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

enum {
    MP_FONT_NAME_SIZE = 512
};

/* A plain value. */
typedef struct {
    MpToolId tool;
    MpInk inks[2];
    MpInk other_inks[2]; /* Of the mono mode while in a color mode, and the reverse. */
    MpPattern pattern;
    gboolean true_color; /* The first ink is `rgb`, in the dots that best show it. */
    MpRgb rgb;
    MpMixing mixing;
    MpGround ground;

    int size;       /* Rows. */
    int other_size; /* Of the touch-up brushes while another tool is in hand, and the reverse. */
    gboolean square;
    gboolean pixel_perfect;
    gboolean filled;
    gboolean mirror_across, mirror_down;
    int spray_size; /* Rows. */
    int strength;   /* Percent: of the spray, and of lightening. */
    gboolean radial;
    gboolean joined;     /* The gradient and the wand keep to the area under the pointer. */
    gboolean reversed;   /* The mode brush makes mono; the lighten brush darkens. */
    gboolean all_layers; /* Areas are found in the whole picture, not in the active layer. */
    MpCombine combine;
    gboolean transparent;         /* The second ink, in what is moved, pasted or used as a brush. */
    char font[MP_FONT_NAME_SIZE]; /* For Pango; empty for our own. */
    int text_size;                /* Rows. */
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
             .text_size = 12})
