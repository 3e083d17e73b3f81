/* Words, and all that it takes to paint them again. */
#pragma once

#include "ink/claim.h"
#include "ink/pattern.h"
#include "text/font.h"

enum {
    MP_LONGEST_TEXT = 4096, /* Bytes. */
};

/* Each is how many halves of a line lie left of the anchor. */
typedef enum {
    MP_ALIGN_LEFT = 0,
    MP_ALIGN_CENTER = 1,
    MP_ALIGN_RIGHT = 2,
} MpAlign;

extern const MpName mp_aligns[];

typedef struct {
    const MpFont *font;
    int size; /* Rows, or with blocks, rows of those. */
    MpAlign align;
    gboolean outline, shadow, backing; /* In the second ink. */
} MpTextStyle;

/* A plain value. */
typedef struct {
    char words[MP_LONGEST_TEXT + 1]; /* UTF-8, with no control character but the line feed. */
    MpPoint anchor;                  /* On the top of the first line. */
    MpTextStyle style;

    /* As in the kit. */
    int inks[2];
    MpPattern pattern;
    const MpClip *motif;
    gboolean true_color;
    MpRgb rgb;
    MpMixing mixing;
    MpGround ground;
} MpText;

gboolean mp_text_equal(const MpText *a, const MpText *b);

/* Any bytes as words: composed, with tabs as spaces and without other control characters. NULL if
 * they are not UTF-8. */
char *mp_text_clean(const char *bytes);
