/* The blocks that streamer.s reads. docs/formats.md has the layout. */
#pragma once

#include "picture/picture.h"

/* All zeros only counts, and a copy without `bytes` tells what more would take. */
typedef struct {
    GByteArray *bytes;
    int slots;  /* Since the start; a block has 256. */
    int cycles; /* To draw, since the last flip. */
    int stores; /* The bytes of the screen that differed, since the start. */
    gboolean in_aux;
} MpBlocks;

/* The block that the next slot goes to. */
int mp_blocks_get_current(const MpBlocks *blocks);

/* Turns the hidden page from `old` into `new`. `old` is NULL if it could hold anything. */
void mp_blocks_add_changes(MpBlocks *blocks, const MpPicture *old, const MpPicture *new);

/* Shows that page, `ticks` after the last flip. Returns the cycles since then. */
int mp_blocks_add_flip(MpBlocks *blocks, gint64 ticks);

/* Leaves the rest of the block unused, and the main bank chosen. */
void mp_blocks_end(MpBlocks *blocks);
