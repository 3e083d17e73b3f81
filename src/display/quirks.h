/* Where the hardware shows something other than what was meant. Each function sets an entry a
 * dot of `marks`, and returns how many are marked. */
#pragma once

#include "display/display.h"

/* The dots on which the two Chat Mauve rules disagree. */
int mp_mark_seams(const MpRow *row, guint8 marks[MP_WIDTH]);

/* The dots where a composite screen shows a color that `mode` means for neither side. */
int mp_mark_fringes(const MpRow *row, MpMode mode, guint8 marks[MP_WIDTH]);

/* How many dots of the picture are on seams. */
int mp_count_seams(const MpPicture *picture);

/* Moves `at` to the next or previous pixel with a seam, going around. FALSE if there is none. */
gboolean mp_find_seam(const MpPicture *picture, MpPoint *at, gboolean backward);

/* Whether Chat Mauve shows a double hi-res picture as `display` does. */
gboolean mp_looks_the_same_in_chat_mauve(const MpPicture *picture, MpDisplay display);

/* Whether a picture has colors that Chat Mauve would not show, because few of its bits 7 are set.
 */
gboolean mp_picture_is_unmarked(const MpPicture *picture);
