/* Changes to the cels of several layers and frames at once, in a project that is not shared. A cel
 * that frames share is changed once, for all of them. Layers that are hidden or locked are left as
 * they are. */
#pragma once

#include "project/project.h"

typedef struct {
    int first_layer, last_layer;
    int first_frame, last_frame;
} MpBatch;

static inline gboolean mp_batch_is_single(MpBatch batch)
{
    return batch.first_layer == batch.last_layer && batch.first_frame == batch.last_frame;
}

static inline gboolean mp_batch_contains(MpBatch batch, int layer, int frame)
{
    return layer >= batch.first_layer && layer <= batch.last_layer && frame >= batch.first_frame &&
           frame <= batch.last_frame;
}

static inline gboolean mp_layer_is_editable(const MpLayer *layer)
{
    return layer->visible && !layer->locked;
}

/* Whether an earlier frame of the batch has the same cel in that layer. */
gboolean mp_batch_repeats(MpBatch batch, const MpProject *project, int layer, int frame);

/* Empties the cels; the background goes black. Frames outside the batch keep a cel that they
 * shared. */
void mp_batch_clear(MpBatch batch, MpProject *project);

/* Moves or copies the cels by so many layers and frames, in the place of those that are there.
 * Fails if they would leave the project or its background, or if a layer is locked. */
gboolean mp_batch_shift(MpBatch batch, MpProject *project, int layers, int frames, gboolean copies,
                        GError **error);

/* The functions below leave the background out too. */

/* The rectangle around the inks; and the smallest move across that keeps their colors. */
MpRect mp_batch_get_bounds(MpBatch batch, const MpProject *project);
int mp_batch_find_step(MpBatch batch, const MpProject *project);

/* Gives a new reference to what takes the place of `cel`, which is not empty. */
typedef MpCel *MpCelFunc(const MpCel *cel, gpointer data);
void mp_batch_change(MpBatch batch, MpProject *project, MpCelFunc *func, gpointer data);

/* By whole `step`s across, as far as cels may reach. Returns whether anything moved. */
gboolean mp_batch_move(MpBatch batch, MpProject *project, MpPoint by, int step);

/* Places each cel between the first frame and the last, so that its middle goes evenly from the
 * one's to the other's. An empty one gets a copy of the first. */
void mp_batch_move_evenly(MpBatch batch, MpProject *project);
