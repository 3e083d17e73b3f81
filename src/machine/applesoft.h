/* Applesoft programs, as they are in memory and in files. */
#pragma once

#include <glib.h>

enum {
    MP_APPLESOFT_ADDRESS = 0x0801
};

/* `text` is lines without their numbers, which become 10, 20 and so on. It knows only the words
 * that our loaders use. */
GBytes *mp_applesoft_tokenize(const char *text);

/* An expression for any printable ASCII. */
char *mp_applesoft_quote(const char *text);
