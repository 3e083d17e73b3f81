#include "editor/text-box.h"

#include "tools/lettering.h"

enum {
    LONGEST_TEXT = 4096
};

MpTextBox *mp_text_box_new(MpPoint corner)
{
    return g_memdup2(&(MpTextBox){g_string_new(NULL), {corner.x, corner.y}}, sizeof(MpTextBox));
}

void mp_text_box_free(MpTextBox *box)
{
    g_string_free(box->text, TRUE);
    g_free(box);
}

gboolean mp_text_box_type(MpTextBox *box, const char *text)
{
    if (box->text->len + strlen(text) > LONGEST_TEXT || !g_utf8_validate(text, -1, NULL))
        return FALSE;
    g_string_append(box->text, text);
    return TRUE;
}

gboolean mp_text_box_backspace(MpTextBox *box)
{
    GString *text = box->text;

    if (text->len == 0)
        return FALSE;
    g_string_truncate(text, g_utf8_prev_char(text->str + text->len) - text->str);
    return TRUE;
}

void mp_text_box_draw(MpTextBox *box, const MpKit *kit, int unit, MpSheet *sheet)
{
    g_autofree MpClip *clip =
        mp_text_render(box->text->str, kit->font, kit->text_size, unit, &box->caret);

    box->rect = (MpRect){mp_floor_div(box->rect.x, unit) * unit, box->rect.y, clip->rect.width,
                         clip->rect.height};
    box->caret.x += box->rect.x;
    box->caret.y += box->rect.y;
    mp_clip_draw(clip, sheet, box->rect.x, box->rect.y, MP_INK_NONE);
}
