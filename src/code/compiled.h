/* Sprites as straight-line 6502 code, and what each way of drawing them costs. */
#pragma once

#include "code/sprite.h"

typedef struct {
    int bytes;  /* Of all the frames, without the row tables. */
    int cycles; /* To draw the slowest copy, in the middle of the screen. */
} MpCost;

/* The routine "fast", which draws the frames of all the sprites in turn. They have been checked. */
MpCost mp_add_compiled(const MpListing *listing, const MpSprite *sprites, int count,
                       const MpPicture *picture);

void mp_sprite_get_costs(const MpSprite *sprite, const MpPicture *picture, MpCost *general,
                         MpCost *compiled);
