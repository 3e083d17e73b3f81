/* Tells small pictures from other files of their size, by how their neighbors go together. */
#pragma once

#include "picture/picture.h"

gboolean mp_blocks_look_like_a_picture(const MpPicture *picture);

/* For rows of so many bytes, with a bit a pixel. */
gboolean mp_bits_look_like_a_picture(const guint8 *bits, int row_bytes, int rows);
