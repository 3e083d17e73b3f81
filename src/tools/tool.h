/* A tool is a row of data: how it is handled, what it traces, and what becomes of the trace. */
#pragma once

#include "tools/kit.h"
#include "tools/pen.h"

typedef enum {
    MP_GESTURE_TRAIL,   /* Every point of a drag; the trace grows. */
    MP_GESTURE_LOOP,    /* Every point of a drag; the trace is made anew. */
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
    MP_EFFECT_RESTORE,
    MP_EFFECT_LIGHTEN,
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
    MP_OPTION_KIND = 1 << 8,
    MP_OPTION_TONE = 1 << 9,
    MP_OPTION_SELECT = 1 << 10,
    MP_OPTION_FONT = 1 << 11,
} MpToolOption;

typedef struct {
    const MpKit *kit;
    const MpPicture *picture; /* As it was before the stroke. */
    const MpSheet *selection; /* NULL if nothing confines it. */
    const MpClip *brush;      /* NULL for the plain one. */
    MpInk inks[2];
    int unit;
    gboolean constrained, centered;
    const MpPoint *points; /* In dots. */
    int count;
    int traced; /* A trail: how many points the cover already shows. */
    guint32 seed;
} MpStroke;

/* Marks the dots that the stroke covers: with MP_INK_BRUSH, or with an ink of its own. */
typedef void MpTrace(const MpStroke *stroke, MpSheet *cover);

typedef struct {
    MpGesture gesture;
    MpTrace *trace;
    MpEffect effect;
    int options;
    const char *key;  /* As GTK spells a shortcut. */
    const char *hint; /* Translate before use. */
} MpTool;

/* Both are indexed by MpToolId. */
extern const MpName mp_tool_names[];
extern const MpTool mp_tools[];

extern const MpName mp_combines[];

/* Marks what one touch at the stroke's last point would cover. */
MpTrace mp_trace_touch;
