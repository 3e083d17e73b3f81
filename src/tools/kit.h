/* What the artist has in hand: a tool, its options and two inks. */
#pragma once

#include "ink/claim.h"
#include "ink/pattern.h"

typedef enum {
    MP_TOOL_PENCIL,
    MP_TOOL_ERASER,
    MP_TOOL_SPRAY,
    MP_TOOL_PICKER,
    MP_TOOL_FILL,
    MP_TOOL_GRADIENT,
    MP_TOOL_REPLACE,
    MP_TOOL_TEXT,
    MP_TOOL_LINE,
    MP_TOOL_CURVE,
    MP_TOOL_RECTANGLE,
    MP_TOOL_ELLIPSE,
    MP_TOOL_POLYGON,
    MP_TOOL_MODE,
    MP_TOOL_SELECT,
    MP_TOOL_LASSO,
    MP_TOOL_WAND,
    MP_TOOL_RESTORE,
    MP_TOOL_LIGHTEN,
    MP_N_TOOLS,
} MpToolId;

typedef enum {
    MP_COMBINE_REPLACE,
    MP_COMBINE_ADD,
    MP_COMBINE_SUBTRACT,
} MpCombine;

enum {
    MP_FONT_NAME_SIZE = 512
};

/* A plain value. */
typedef struct {
    MpToolId tool;
    MpInk inks[2];
    MpPattern pattern;
    gboolean true_color; /* The first ink is `rgb`, in the dots that best show it. */
    MpRgb rgb;
    MpMixing mixing;

    int size;       /* Rows. */
    int other_size; /* Of the touch-up brushes while another tool is in hand, and the reverse. */
    gboolean square;
    gboolean pixel_perfect;
    gboolean filled;
    gboolean mirror_across, mirror_down;
    int spray_size; /* Rows. */
    int strength;   /* Percent: of the spray, and of lightening. */
    gboolean radial;
    gboolean joined;   /* The gradient and the wand keep to the area under the pointer. */
    gboolean reversed; /* The mode brush makes mono; the lighten brush darkens. */
    MpCombine combine;
    gboolean transparent;         /* The second ink, in what is moved, pasted or used as a brush. */
    char font[MP_FONT_NAME_SIZE]; /* For Pango; empty for our own. */
    int text_size;                /* Rows. */
} MpKit;

#define MP_KIT_DEFAULT                                                                             \
    ((MpKit){.inks = {MP_INK_COLOR + MP_WHITE, MP_INK_COLOR + MP_BLACK},                           \
             .pattern = MP_PATTERN_SOLID,                                                          \
             .rgb = 0xFFC08CD8,                                                                    \
             .size = 1,                                                                            \
             .other_size = 12,                                                                     \
             .spray_size = 16,                                                                     \
             .strength = 30,                                                                       \
             .text_size = 12})

/* The touch-up brushes have a size of their own: a single dot would not show. */
static inline void mp_kit_take_tool(MpKit *kit, MpToolId tool)
{
    int size = kit->size;

    if ((kit->tool >= MP_TOOL_RESTORE) != (tool >= MP_TOOL_RESTORE)) {
        kit->size = kit->other_size;
        kit->other_size = size;
    }
    kit->tool = tool;
}
