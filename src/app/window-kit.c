/* The actions that change the inks, the pattern, the ramp, the size and the font. */
#include "app/window-private.h"

#include "storage/shelf.h"

static void set_ink(MpWindow *self, gboolean second, int ink)
{
    MpKit kit = *mp_editor_get_kit(self->editor);

    if (ink < 0 || ink >= MP_N_INKS || ink == MP_INK_NONE || ink == MP_INK_BRUSH)
        return;
    mp_kit_set_ink(&kit, second, mp_ink_for_mode(ink, mp_window_get_mode(self)));
    mp_editor_set_kit(self->editor, &kit);
}

ACTION(mp_window_set_first_ink)
{
    set_ink(self, FALSE, g_variant_get_int32(parameter));
}

ACTION(mp_window_set_second_ink)
{
    set_ink(self, TRUE, g_variant_get_int32(parameter));
}

ACTION(mp_window_swap_inks)
{
    const MpKit *old = mp_editor_get_kit(self->editor);
    MpKit kit = *old;

    kit.inks[0] = old->inks[1];
    kit.inks[1] = old->inks[0];
    kit.true_color = FALSE;
    kit.motif = NULL;
    mp_editor_set_kit(self->editor, &kit);
}

ACTION(mp_window_step_ink)
{
    const MpInk *inks = mp_inks_of_mode(mp_window_get_mode(self));
    int count = strlen((const char *)inks), at = 0;

    while (at < count && inks[at] != mp_editor_get_kit(self->editor)->inks[0])
        at++;
    at += g_variant_get_int32(parameter) < 0 ? -1 : 1;
    set_ink(self, FALSE, inks[at < 0 ? count - 1 : at < count ? at : 0]);
}

ACTION(mp_window_set_pattern)
{
    MpKit kit = *mp_editor_get_kit(self->editor);

    kit.pattern = g_variant_get_uint64(parameter);
    kit.motif = NULL;
    mp_editor_set_kit(self->editor, &kit);
}

ACTION(mp_window_set_mix)
{
    MpKit kit = *mp_editor_get_kit(self->editor);
    MpMode mode = mp_window_get_mode(self);
    MpPattern pattern;
    int first, second;

    g_variant_get(parameter, "(iit)", &first, &second, &pattern);
    mp_kit_set_mix(&kit, (MpInk[]){mp_ink_for_mode(first, mode), mp_ink_for_mode(second, mode)},
                   pattern);
    mp_editor_set_kit(self->editor, &kit);
}

ACTION(mp_window_set_ramp)
{
    MpKit kit = *mp_editor_get_kit(self->editor);

    kit.ramp = g_variant_get_uint64(parameter);
    g_settings_set_uint64(mp_get_settings(), "ramp", kit.ramp);
    mp_editor_set_kit(self->editor, &kit);
}

ACTION(mp_window_use_as_pattern)
{
    g_autoptr(GError) error = NULL;

    if (!mp_editor_use_as_pattern(self->editor))
        return;
    if (!mp_shelf_keep_motif(mp_editor_get_kit(self->editor)->motif, &error))
        mp_tell(GTK_WINDOW(self), _("Could Not Keep the Pattern"), error->message);
    mp_pattern_panel_reload(self->patterns);
}

ACTION(mp_window_forget_pattern)
{
    MpKit kit = *mp_editor_get_kit(self->editor);

    mp_shelf_forget_motif(kit.motif);
    kit.motif = NULL;
    mp_editor_set_kit(self->editor, &kit);
    mp_pattern_panel_reload(self->patterns);
}

ACTION(mp_window_step_size)
{
    const MpKit *kit = mp_editor_get_kit(self->editor);
    int options = mp_editor_get_tool(self->editor)->options,
        step = g_variant_get_int32(parameter) < 0 ? -1 : 1;

    if (options & MP_OPTION_SPRAY)
        gtk_widget_activate_action(GTK_WIDGET(self), "win.spray-size", "i",
                                   kit->spray_size + 2 * step);
    else if (options & MP_OPTION_FONT)
        gtk_widget_activate_action(GTK_WIDGET(self), "win.text-size", "i",
                                   kit->text.size + step * mp_font_get_step(kit->text.font));
    else
        gtk_widget_activate_action(GTK_WIDGET(self), "win.size", "i", kit->size + step);
}

/* From one font of dots to another, the letters keep their magnification. */
static void set_font(MpWindow *self, const MpFont *font)
{
    MpKit kit = *mp_editor_get_kit(self->editor);
    MpTextStyle *style = &kit.text;

    if (font->height && style->font->height)
        style->size = style->size / style->font->height * font->height;
    style->font = font;
    mp_editor_set_kit(self->editor, &kit);
    g_settings_set_string(mp_get_settings(), "font", font->name);
    g_settings_set_int(mp_get_settings(), "text-size", mp_font_fit_size(font, style->size));
}

ACTION(mp_window_set_font)
{
    set_font(self, mp_shelf_find_font(g_variant_get_string(parameter, NULL)));
}

ACTION(mp_window_use_own_font)
{
    set_font(self, &mp_small_font);
}
