/* A clip as bytes for the clipboard. */
#pragma once

#include "ink/clip.h"

GBytes *mp_clip_to_bytes(const MpClip *clip);

/* Bytes that are not a clip give NULL. */
MpClip *mp_clip_from_bytes(GBytes *bytes);
