/* Text that is being typed on the picture, with its caret and what is selected in it. */
#pragma once

#include "text/lettering.h"

typedef enum {
    MP_BY_LETTER,
    MP_BY_WORD,
    MP_BY_LINE,
    MP_TO_LINE_END,
    MP_TO_TEXT_END,
} MpCaretStep;

/* Where the words are going. */
typedef enum {
    MP_TEXT_AS_PAINT, /* On the active cel, as any stroke. */
    MP_TEXT_IN_NEW_CEL,
    MP_TEXT_REOPENED,
    MP_TEXT_REOPENED_AS_PAINT,
} MpFooting;

typedef struct {
    MpText text;
    int caret, mark;        /* Bytes of the words. What lies between them is selected. */
    char *composing;        /* What an input method shows at the caret so far, or NULL. */
    MpLettering *lettering; /* As last drawn. */
    MpFooting footing;
    gboolean names_layer; /* The layer is called after the words. */

    /* Private. */
    GArray *drafts[2]; /* To undo and to redo. */
    int run_end;       /* Where the word that is being typed ends, or -1. */
} MpTextBox;

/* Whether it will stay text. */
static inline gboolean mp_text_box_is_layer(const MpTextBox *box)
{
    return box->footing == MP_TEXT_IN_NEW_CEL || box->footing == MP_TEXT_REOPENED;
}

/* It must be drawn before anything else is done with it. */
MpTextBox *mp_text_box_new(const MpText *text);
void mp_text_box_free(MpTextBox *box);

/* Marks the letters with MP_INK_BRUSH, in marks `unit` dots wide. */
void mp_text_box_draw(MpTextBox *box, MpPoint mark, MpPlate *plate);

/* Replaces what is selected. Fails if `words` are not UTF-8, or do not fit. */
gboolean mp_text_box_type(MpTextBox *box, const char *words);

/* Undoes the last word or deletion, or with `again` redoes it. Returns whether there was one. */
gboolean mp_text_box_take_back(MpTextBox *box, gboolean again);

/* `way` is -1 or 1. */
void mp_text_box_move(MpTextBox *box, MpCaretStep step, int way, gboolean selects);
void mp_text_box_point(MpTextBox *box, MpPoint at, gboolean selects);
void mp_text_box_select_word(MpTextBox *box);

/* NULL if nothing is selected. */
char *mp_text_box_copy(const MpTextBox *box);

/* It is zero wide. */
MpRect mp_text_box_get_caret(const MpTextBox *box);

/* An MpRect for each line of what is selected, or being composed. */
GArray *mp_text_box_get_highlights(const MpTextBox *box);
