/* Text that is being typed on the picture. */
#include "editor/editor-private.h"

#include "tools/lettering.h"

enum {
    LONGEST_TEXT = 4096
};

void mp_editor_update_text(MpEditor *self)
{
    const MpKit *kit = &self->kit;
    int unit = mp_editor_get_unit(self, FALSE);
    g_autofree MpClip *clip =
        mp_text_render(self->text->str, kit->font, kit->text_size, unit, &self->caret);

    self->text_box = (MpRect){mp_floor_div(self->text_box.x, unit) * unit, self->text_box.y,
                              clip->rect.width, clip->rect.height};
    self->caret.x += self->text_box.x;
    self->caret.y += self->text_box.y;
    mp_sheet_clear(self->scratch);
    mp_clip_draw(clip, self->scratch, self->text_box.x, self->text_box.y, MP_INK_NONE);
    mp_editor_lay_cover(self, self->scratch, kit->inks, kit->pattern,
                        kit->true_color ? MP_RETOUCH_COLOR : MP_RETOUCH_NONE);
    mp_editor_notify(self, MP_CHANGED_PICTURE | MP_CHANGED_CURSOR);
}

void mp_editor_grip_text(MpEditor *self)
{
    MpPoint at = self->pressed.at;
    MpRect box = self->text_box;

    if (!self->text || at.x < box.x || at.x >= box.x + box.width || at.y < box.y ||
        at.y >= box.y + box.height) {
        mp_editor_begin(self);
        self->text = g_string_new(NULL);
        self->text_box = (MpRect){at.x, at.y - self->kit.text_size / 2};
        mp_editor_update_text(self);
    }
    self->grip = GRIP_TEXT;
    self->gripped = self->text_box;
}

void mp_editor_drag_text(MpEditor *self)
{
    self->text_box.x = self->gripped.x + self->pointer.at.x - self->pressed.at.x;
    self->text_box.y = self->gripped.y + self->pointer.at.y - self->pressed.at.y;
    mp_editor_update_text(self);
}

gboolean mp_editor_get_text_place(MpEditor *self, MpRect *box, MpRect *caret)
{
    if (box)
        *box = self->text_box;
    if (caret)
        *caret = self->caret;
    return self->text != NULL;
}

void mp_editor_type(MpEditor *self, const char *text)
{
    if (!self->text || self->text->len + strlen(text) > LONGEST_TEXT ||
        !g_utf8_validate(text, -1, NULL))
        return;
    g_string_append(self->text, text);
    mp_editor_update_text(self);
}

void mp_editor_backspace(MpEditor *self)
{
    if (!self->text || self->text->len == 0)
        return;
    g_string_truncate(self->text,
                      g_utf8_prev_char(self->text->str + self->text->len) - self->text->str);
    mp_editor_update_text(self);
}
