/* A cel's touches as a member of a project file. */
#pragma once

#include "convert/touchup/touch.h"
#include "project-file/manifest.h"

MpKey mp_touches_member(gboolean of_background, int number);

GBytes *mp_touches_to_bytes(const MpTouch *touches);

/* NULL if they are not whole. */
MpTouch *mp_touches_from_bytes(GBytes *bytes);
