/* A font as source code or plain bytes. docs/sprites.md gives the layout. */
#pragma once

#include "code/listing.h"
#include "text/letters.h"

typedef struct {
    MpSyntax syntax;
    const char *name;
    MpMode mode;
    int pixel_dots;   /* How wide a pixel of a letter is drawn. */
    gboolean routine; /* Code that prints follows. */
} MpFontSpelling;

GBytes *mp_letters_export(const MpLetters *letters, const MpFontSpelling *spelling, GError **error);
