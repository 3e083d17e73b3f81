/* Text that is being typed on the picture. */
#pragma once

#include "ink/sheet.h"
#include "tools/kit.h"

typedef struct {
    GString *text;
    MpRect rect, caret;
} MpTextBox;

MpTextBox *mp_text_box_new(MpPoint corner);
void mp_text_box_free(MpTextBox *box);

/* Each returns whether the text has changed. */
gboolean mp_text_box_type(MpTextBox *box, const char *text);
gboolean mp_text_box_backspace(MpTextBox *box);

/* Draws the letters as MP_INK_BRUSH, in marks `unit` dots wide, and fits the box to them. */
void mp_text_box_draw(MpTextBox *box, const MpKit *kit, int unit, MpSheet *sheet);
