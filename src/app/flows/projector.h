/* What a window shows of other frames than the active one: playback and the onion skin. It sets the
 * scene, and changes no project. */
#pragma once

#include "app/canvas/scene.h"

typedef struct MpProjector MpProjector;

/* `step` is called with `owner` whenever playback has come to another frame. */
MpProjector *mp_projector_new(MpEditor *editor, MpScene *scene, void (*step)(gpointer owner),
                              gpointer owner);
void mp_projector_free(MpProjector *self);

/* It lasts as long as the projector. */
MpFrameCache *mp_projector_get_frames(MpProjector *self);
/* The frame that is playing, or -1. */
int mp_projector_get_frame(const MpProjector *self);

/* Follows any change to the project or the scene. */
void mp_projector_update(MpProjector *self);
/* For when the user has switched playing on or off: in the Monitor, or else on the canvas. */
void mp_projector_take_switch(MpProjector *self, gboolean of_monitor);
void mp_projector_stop(MpProjector *self);
