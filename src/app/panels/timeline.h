/* The frames under the canvas, with their buttons. It shows once there is a second frame. */
#pragma once

#include <gtk/gtk.h>

#include "editor/editor.h"
#include "project/frame-cache.h"

#define MP_TYPE_TIMELINE (mp_timeline_get_type())
G_DECLARE_FINAL_TYPE(MpTimeline, mp_timeline, MP, TIMELINE, GtkBox)

void mp_timeline_attach(MpTimeline *self, MpEditor *editor, MpFrameCache *cache, GMenuModel *menu);

/* `span` has the frames that are selected. `played` is the one that playback is at, or -1. */
void mp_timeline_update(MpTimeline *self, const MpProject *project, const MpRange *span,
                        int played);
