/* The code that goes with exported data. Its text is in the .tpl files. */
#pragma once

#include "code/listing.h"

enum {
    MP_MOST_DRAWN_FRAMES = 256
};

/* All the frames that one set of routines draws. */
typedef struct {
    MpMode mode;
    gboolean shifts, mask;
    GPtrArray *labels; /* Of the blocks: by frame, shift, data or mask, and then aux or main. */
    int frames;
    guint8 columns[MP_MOST_DRAWN_FRAMES], rows[MP_MOST_DRAWN_FRAMES]; /* In one bank. */
} MpDrawing;

/* "rowlo" and "rowhi" say where each row of bytes is in a page; "atlo" and "athi" where each of up
 * to 256 things of one size starts. */
void mp_add_row_tables(const MpListing *listing, MpMode mode);
void mp_add_offset_tables(const MpListing *listing, int count, int size);

/* The facts about a mode that the templates ask for, to start their list with. */
#define MP_MODE_FACTS(mode)                                                                        \
    mp_mode_has_aux(mode) ? "aux" : "", mp_mode_has_blocks(mode) ? "blocks" : ""

gboolean mp_check_assembly(MpSyntax syntax, GError **error);

/* With the row tables. An assembler must have the blocks in the order of the labels. */
void mp_add_drawing_routines(const MpListing *listing, const MpDrawing *drawing);

/* A whole screen, and the routines that show it. Plain bytes are the raw screen. */
GBytes *mp_picture_to_source(const MpPicture *picture, MpSyntax syntax, const char *name);
