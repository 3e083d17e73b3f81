/* The onion skin: what the frames around the active one have, as tinted ghosts. */
#pragma once

#include "ink/ink.h"
#include "project/frame-cache.h"

enum {
    MP_LONGEST_ONION = 3 /* Frames each way. */
};

typedef struct {
    guint8 distance; /* In frames, or 0 for no ghost. */
    guint8 color;
} MpGhost;

typedef enum {
    MP_ONION_BOTH_WAYS,
    MP_ONION_BEFORE,
    MP_ONION_AFTER,
} MpOnionWays;

extern const MpName mp_onion_ways[];

typedef struct {
    int reach;
    int strength; /* Percent. */
    MpOnionWays ways;
} MpOnionStyle;

/* A plain value. */
typedef struct {
    int strength;
    MpGhost ghosts[2][MP_HEIGHT][MP_WIDTH]; /* Before, and after. */
} MpOnion;

/* A frame's pose is where it differs from its ground: that is its background for an upper layer,
 * and otherwise the `second` ink. The others' poses are ghosts behind the active one's. What loops
 * leads around to its other end. */
void mp_onion_set(MpOnion *onion, MpFrameCache *cache, const MpProject *project, MpOnionStyle style,
                  MpInk second);

/* Tints row `y`, as rendered from `picture`, where a ghost differs from that. */
void mp_onion_tint_row(const MpOnion *onion, const MpPicture *picture, MpPalette palette, int y,
                       MpRgb *rgb);
