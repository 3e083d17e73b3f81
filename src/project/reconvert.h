/* Solves a layer's cel in the active frame anew from its source, with its touch-up. The functions
 * that change a project are for one that is not shared. */
#pragma once

#include "project/touchup.h"

/* Flags: what could not be carried over as it was. */
typedef enum {
    MP_LOST_RETOUCHING = 1 << 0, /* It was made for another source. */
    MP_LOST_INKS = 1 << 1,       /* The mode lacks them. */
    MP_LOST_KINDS = 1 << 2,      /* Parts that were made mono or color. */
    MP_MOSTLY_PAINTED = 1 << 3,  /* So little has changed. */
} MpLosses;

typedef struct {
    const int *canceled; /* Or NULL. */
    gboolean bare;       /* The touch-up is left out. */
    MpOutcome outcome;
    int losses; /* These are added to. */
} MpSolving;

/* From `original`, which becomes the layer's, and against what is beneath it. Each fails if the
 * image does not decode. */
gboolean mp_project_solve_layer(MpProject *project, int layer, MpOriginal *original,
                                MpSolving *solving);
/* Only a part of the background, which keeps the original that it has. */
gboolean mp_project_solve_part(MpProject *project, MpOriginal *original, const MpMask *part,
                               MpSolving *solving);

/* For a background whose touches begin with its source. */
void mp_project_solve_derived(MpProject *project, const MpConvertOptions *options,
                              MpSolving *solving);

/* What the active layer's image gives without its touch-up, with the layers beneath it. */
gboolean mp_project_solve_picture(const MpProject *project, MpPicture *picture);

/* A project of version 1 does not say which dots were painted by hand. This finds them, by
 * converting the image as before. It fails if too many differ to tell. */
gboolean mp_project_find_old_painting(MpProject *project, int layer);
