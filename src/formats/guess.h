/* Tells color, mono and Chat Mauve apart by the dots of a double hi-res picture. */
#pragma once

#include "picture/picture.h"

MpMode mp_guess_mode(const MpPicture *picture);
