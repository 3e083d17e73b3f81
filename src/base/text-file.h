/* Text files as editors save them. */
#pragma once

#include <glib.h>

/* From UTF-8, UTF-16 or Latin-1, with any line ends, to UTF-8 with line feeds and without a byte
 * order mark. NULL if it is not text. */
char *mp_decode_text(GBytes *file);
