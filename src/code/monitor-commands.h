#pragma once

#include "picture/picture.h"

/* Lines for the Apple II monitor that store the bytes under `rect` on page 1. For double hi-res
 * they first choose the picture's mode. */
char *mp_monitor_commands(const MpPicture *picture, MpRect rect);
