/* The frames of a project side by side, under their ranges. It acts through the window's actions.
 */
#pragma once

#include <gtk/gtk.h>

#include "editor/editor.h"
#include "project/frame-cache.h"

enum {
    MP_FRAME_PITCH = 62 /* From one frame to the next. */
};

#define MP_TYPE_FRAME_STRIP (mp_frame_strip_get_type())
G_DECLARE_FINAL_TYPE(MpFrameStrip, mp_frame_strip, MP, FRAME_STRIP, GtkWidget)

/* `cache` must outlast the strip's time on screen. `scroll` is that of the viewport around it. */
void mp_frame_strip_attach(MpFrameStrip *self, MpEditor *editor, MpFrameCache *cache,
                           GtkAdjustment *scroll);

/* `span` has the frames that are selected. `played` is the one that playback is at, or -1. */
void mp_frame_strip_update(MpFrameStrip *self, const MpRange *span, int played);
