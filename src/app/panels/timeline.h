/* The frames under the canvas, with their buttons. It shows once there is a second frame. */
#pragma once

#include <gtk/gtk.h>

#include "editor/editor.h"
#include "project/frame-cache.h"

#define MP_TYPE_TIMELINE (mp_timeline_get_type())
G_DECLARE_FINAL_TYPE(MpTimeline, mp_timeline, MP, TIMELINE, GtkBox)

void mp_timeline_attach(MpTimeline *self, MpEditor *editor, MpFrameCache *cache, GMenuModel *menu);

void mp_timeline_show_grid(MpTimeline *self, gboolean shown);

/* `played` is the frame that playback is at, or -1. */
void mp_timeline_update(MpTimeline *self, MpEditor *editor, int played);
