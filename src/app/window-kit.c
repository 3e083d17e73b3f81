/* The actions that change the inks, the pattern, the size and the font. */
#include "app/window-private.h"

#include <math.h>

#include "app/widgets/texture.h"
#include "tools/font.h"

static void set_ink(MpWindow *self, gboolean second, int ink)
{
    MpKit kit = *mp_editor_get_kit(self->editor);

    if (ink < 0 || ink >= MP_N_INKS || ink == MP_INK_NONE || ink == MP_INK_BRUSH)
        return;
    kit.inks[second] = mp_ink_for_mode(ink, mp_window_get_mode(self));
    kit.true_color = kit.true_color && second;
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
    mp_editor_set_kit(self->editor, &kit);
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
                                   kit->text_size + step * (*kit->font ? 1 : MP_FONT_HEIGHT));
    else
        gtk_widget_activate_action(GTK_WIDGET(self), "win.size", "i", kit->size + step);
}

static void set_font(MpWindow *self, const char *font)
{
    MpKit kit = *mp_editor_get_kit(self->editor);

    g_utf8_strncpy(kit.font, font, MP_FONT_NAME_SIZE / 4 - 1);
    g_settings_set_string(mp_get_settings(), "font", font);
    mp_editor_set_kit(self->editor, &kit);
}

static void on_font_response(GtkFontChooser *dialog, int response, MpWindow *self)
{
    PangoFontDescription *description =
        response == GTK_RESPONSE_OK ? gtk_font_chooser_get_font_desc(dialog) : NULL;

    if (description) {
        pango_font_description_unset_fields(description, PANGO_FONT_MASK_SIZE);

        g_autofree char *font = pango_font_description_to_string(description);

        set_font(self, font);
        pango_font_description_free(description);
    }
    gtk_window_destroy(GTK_WINDOW(dialog));
}

static void present(MpWindow *self, GtkWidget *dialog, GCallback on_response)
{
    g_object_set(dialog, "modal", TRUE, "destroy-with-parent", TRUE, NULL);
    g_signal_connect(dialog, "response", on_response, self);
    gtk_window_present(GTK_WINDOW(dialog));
}

ACTION(mp_window_choose_font)
{
    GtkWidget *dialog = gtk_font_chooser_dialog_new(_("Choose a Font"), GTK_WINDOW(self));
    const char *old = mp_editor_get_kit(self->editor)->font;
    g_autofree char *font = g_strconcat(*old ? old : "DejaVu Sans", " 18", NULL);

    g_object_set(dialog, "level", GTK_FONT_CHOOSER_LEVEL_STYLE, "font", font, NULL);
    present(self, dialog, G_CALLBACK(on_font_response));
}

ACTION(mp_window_use_own_font)
{
    set_font(self, "");
}

static void on_color_response(GtkColorChooser *dialog, int response, MpWindow *self)
{
    GdkRGBA color;

    gtk_color_chooser_get_rgba(dialog, &color);
    if (response == GTK_RESPONSE_OK) {
        MpKit kit = *mp_editor_get_kit(self->editor);

        kit.true_color = TRUE;
        kit.rgb =
            mp_rgb(lroundf(color.red * 255), lroundf(color.green * 255), lroundf(color.blue * 255));
        mp_editor_set_kit(self->editor, &kit);
    }
    gtk_window_destroy(GTK_WINDOW(dialog));
}

ACTION(mp_window_choose_true_color)
{
    GtkWidget *dialog = gtk_color_chooser_dialog_new(_("Paint with Any Color"), GTK_WINDOW(self));
    GdkRGBA color = mp_rgba_from_rgb(mp_editor_get_kit(self->editor)->rgb);

    g_object_set(dialog, "use-alpha", FALSE, "show-editor", TRUE, "rgba", &color, NULL);
    present(self, dialog, G_CALLBACK(on_color_response));
}
