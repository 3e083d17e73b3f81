/* Reads the files of Aseprite and LibreSprite. */
#pragma once

#include "image/pixel-art.h"

#define MP_ASEPRITE_SUFFIXES ".aseprite .ase"

enum {
    MP_ASEPRITE_FILE_LIMIT = 64 << 20
};

/* `start` is the first `count` bytes of a file of `size`. */
gboolean mp_aseprite_has_signature(const guint8 *start, gsize count, gsize size);

MpPixelArt *mp_aseprite_read(GBytes *file, GError **error);
