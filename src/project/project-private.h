#pragma once

#include "project/project.h"

MpId mp_id_new(void);

/* Gives the layer an array of its own to change. */
GPtrArray *mp_layer_unshare_cels(MpLayer *layer);

/* Puts it in the group of `other`, or in none if that has none. */
void mp_layer_join(MpLayer *layer, const MpLayer *other);

/* Adds a layer of `from` at the top, with the same cels and group. */
void mp_project_append_copy(MpProject *project, const MpProject *from, int layer);

/* Printable, and no longer than a layer's or a range's may be. */
char *mp_project_tidy_name(const char *name);

/* Keep the ranges on their frames. A new frame joins those of the frame before it, and a range
 * goes with its last frame. */
void mp_project_open_ranges(MpProject *project, int frame);
void mp_project_close_ranges(MpProject *project, int frame);
/* A frame that moves stays in a range as long as it touches the rest of that, and joins one only by
 * landing inside it. */
void mp_project_reorder_ranges(MpProject *project, int from, int to);

/* Those that lie within `frames` go with their frames, and the others stay. */
void mp_project_reverse_ranges(MpProject *project, const MpRange *frames);
