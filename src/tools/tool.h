/* What a tool's file exports: how it is handled, what it draws, and what becomes of that. */
#pragma once

#include "tools/kit.h"
#include "tools/pen.h"
#include "tools/region.h"

typedef enum {
    MP_GESTURE_TRAIL,   /* Every point of a drag; the drawing grows. */
    MP_GESTURE_LOOP,    /* The same, but the drawing is made anew. After a click, as corners. */
    MP_GESTURE_POINT,   /* Where the pointer is. */
    MP_GESTURE_DRAG,    /* Where the drag began, and where it is. */
    MP_GESTURE_CORNERS, /* A click a point, until one falls on the first or the last. */
    MP_GESTURE_BEND,    /* A drag, then two clicks. */
} MpGesture;

typedef enum {
    MP_EFFECT_PAINT,
    MP_EFFECT_ERASE,
    MP_EFFECT_MODE,
    MP_EFFECT_PICK,
    MP_EFFECT_SELECT,
    MP_EFFECT_TEXT,
    MP_EFFECT_MOVE,
    MP_EFFECT_RESTORE,
    MP_EFFECT_ADJUST,
    MP_EFFECT_CLONE,
} MpEffect;

/* Flags: the parts of the kit that a tool heeds. */
typedef enum {
    MP_OPTION_BRUSH = 1 << 0,
    MP_OPTION_PERFECT = 1 << 1,
    MP_OPTION_FILLED = 1 << 2,
    MP_OPTION_SPRAY = 1 << 3,
    MP_OPTION_STRENGTH = 1 << 4,
    MP_OPTION_MIRROR = 1 << 5,
    MP_OPTION_RADIAL = 1 << 6,
    MP_OPTION_JOINED = 1 << 7,
    MP_OPTION_CLEAR_BIT7 = 1 << 8,
    MP_OPTION_DARKEN = 1 << 9,
    MP_OPTION_SELECT = 1 << 10,
    MP_OPTION_FONT = 1 << 11,
    MP_OPTION_ALL_LAYERS = 1 << 12,
    MP_OPTION_RAMP = 1 << 13,
    MP_OPTION_WAND_JOINED = 1 << 14,
    MP_OPTION_DITHERED = 1 << 15,
    MP_OPTION_TO_OUTLINE = 1 << 16,
    /* These count only where there is a source. */
    MP_OPTION_BY_SOURCE = 1 << 17,
    MP_OPTION_SOFT_EDGE = 1 << 18,
    MP_OPTION_ADJUSTMENT = 1 << 19,

    MP_OPTION_CORNERS = 1 << 20,
    MP_OPTION_HAND = 1 << 21, /* The stabilizer and the stylus's pressure. */
} MpToolOption;

typedef struct MpTool MpTool;

/* A stroke as its tool sees it. */
typedef struct {
    const MpTool *tool;
    const MpKit *kit;
    MpSample sample;         /* As it was before the stroke. */
    const MpMask *selection; /* NULL if nothing confines it. */
    const MpClip *brush;     /* NULL for the plain one. */
    MpInk inks[2];
    MpRamp ramp;    /* For a tool with that option. The right button reverses it. */
    int unit, rows; /* The smallest mark is so many dots wide, and so many rows tall. */
    gboolean constrained, centered;
    const MpPoint *points; /* In dots. */
    int count;
    int drawn; /* A trail: how many points the cover already shows. */
    guint32 seed;
    MpSymmetry symmetry;
    int pressure; /* As in MpPointer, for the points that are not drawn yet. */
    int color;    /* That shows where the stroke began, with all layers. */
} MpToolInput;

/* Marks the dots that the stroke covers: with MP_INK_BRUSH, or with an ink of its own. */
typedef void MpDrawFunc(const MpToolInput *input, MpPlate *cover);

struct MpTool {
    const char *icon;
    const char *key;  /* As GTK spells a shortcut; or NULL. */
    const char *hint; /* Translate before use. */
    MpGesture gesture;
    MpEffect effect;
    int options; /* MpToolOption flags. */
    MpDrawFunc *draw;
    MpDrawFunc *draw_cursor; /* NULL for one touch of the brush. */

    gboolean mirrors_itself; /* What it draws has the symmetry already. */
    gboolean builds_up;      /* It goes on painting while the pointer rests. */
    gboolean touches_up;     /* It uses the larger size that the touch-up brushes share. */
    gboolean
        keeps_to_layer; /* It changes what the active layer has, and nothing that shows through. */
    gboolean takes_each_layer; /* With All Layers, it works in each of them in turn. */
    gboolean needs_bit7, needs_image;
    gboolean needs_source; /* It is not offered to someone who only draws. */
};
