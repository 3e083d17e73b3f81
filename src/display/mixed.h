/* The plain Chat Mauve rule, on which that of the IIc adapter builds. */
#pragma once

#include "display/type.h"

extern const MpDisplayType mp_mixed_display;
