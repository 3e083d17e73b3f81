#pragma once

#include "storage/footage.h"

/* A picture, a still image, or a project that is whole. */
gboolean mp_footage_open_one(const char *path, MpOpened *opened, GError **error);

/* Of an animated image or a video. `notice` may be NULL. */
gboolean mp_footage_read_images(const MpFootage *footage, int file, MpImageFunc *func,
                                gpointer data, char **notice, GError **error);

int mp_footage_get_rate(const MpFootage *footage);

/* Whether only the frames of its span are read. */
gboolean mp_footage_seeks(const MpFootage *footage);
