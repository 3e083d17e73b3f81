/* The selected dots, and their contents while they float. */
#pragma once

#include "editor/floating.h"
#include "tools/kit.h"

typedef struct {
    MpMask mask;
    MpMask before;    /* The edit in progress. */
    gboolean is_soft; /* Its edge follows the source when it is filled or adjusted. */
    MpFloating *floating;
    gboolean lifted; /* What floats has left a hole; a pasted clip does not. */
} MpSelection;

static inline gboolean mp_selection_is_empty(const MpSelection *selection)
{
    return selection->mask.bottom == 0;
}

/* The box around it, which can reach off the picture while it floats. */
MpRect mp_selection_get_box(const MpSelection *selection);

/* Sets the mask from the one `before` and the dots of `cover`. */
void mp_selection_combine(MpSelection *selection, const MpPlate *cover, MpCombine combine,
                          const MpPicture *picture);

void mp_selection_invert(MpSelection *selection, const MpPicture *picture);

/* Draws the hole that lifting leaves: in `ink`, over `picture` as it was. */
void mp_draw_hole(const MpMask *hole, MpInk ink, const MpPicture *picture, MpPlate *plate);

/* Makes the mask the shape of what floats. */
void mp_selection_follow_floating(MpSelection *selection);
