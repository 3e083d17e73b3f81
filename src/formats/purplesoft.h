#pragma once

#include "formats/codec.h"

/* The name of the Eve card's own mode that a picture was read in, or NULL. No display shows it. */
const char *mp_get_eve_mode(const MpEncoding *encoding);
