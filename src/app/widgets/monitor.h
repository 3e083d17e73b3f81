/* Shows a picture, or part of one, as large as fits and in its true shape. */
#pragma once

#include <gtk/gtk.h>

#include "convert/target.h"
#include "display/screen.h"
#include "project/films.h"

#define MP_TYPE_MONITOR (mp_monitor_get_type())
G_DECLARE_FINAL_TYPE(MpMonitor, mp_monitor, MP, MONITOR, GtkWidget)

/* Cheap when nothing has changed: the work waits for the next frame, and is done row by row. */
void mp_monitor_show(MpMonitor *self, const MpPicture *picture, const MpLook *look);
void mp_monitor_show_source(MpMonitor *self, const MpTarget *source);

typedef struct {
    const MpProject *project;
    MpRange range;
    MpLook look;
    gboolean masks_text;
    /* For a sprite: the part that is shown, cut into frames that last so long. Otherwise zeros. */
    MpRect part;
    int across, down, duration;
} MpShow;

/* Plays round and round, until it is given something else. */
void mp_monitor_play(MpMonitor *self, const MpShow *show);

/* The same for a film, or as much of one as a project can hold. */
void mp_monitor_play_film(MpMonitor *self, const MpFilm *film, const MpLook *look);

/* Outlines the part that a canvas shows, unless that is all. While it does, a press or a drag emits
 * "steered", with the dot and the row as doubles. */
void mp_monitor_show_viewport(MpMonitor *self, MpRect viewport);

/* `phosphor` is the color that white becomes. */
void mp_monitor_set_tube(MpMonitor *self, gboolean scan_lines, MpRgb phosphor);
