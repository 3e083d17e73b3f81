/* The mode and the display last chosen for each file, which most formats cannot hold. */
#pragma once

#include "storage/place.h"

/* This is a convenience, so a failure to store it is not reported. */
void mp_remember_mode(const MpPlace *place, MpMode mode, MpDisplay display);

gboolean mp_recall_mode(const MpPlace *place, MpMode *mode, MpDisplay *display);
