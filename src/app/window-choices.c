/* The window's stateful actions: the tool and its options, the mode, and the scene. */
#include "app/window-private.h"

#include "app/application.h"
#include "app/widgets/texture.h"
#include "storage/modes.h"

#define KIT(member) offsetof(MpChoices, kit.member)
#define SCENE(member) offsetof(MpChoices, scene.member)

static const MpField fields[] = {
    {"mode", offsetof(MpChoices, mode), mp_modes},

    {"tool", KIT(tool), mp_tool_names},
    {"mixing", KIT(mixing), mp_mixings, .remembered = TRUE},
    {"size", KIT(size), NULL, 1, MP_LARGEST_BRUSH, TRUE},
    {"square", KIT(square), .remembered = TRUE},
    {"pixel-perfect", KIT(pixel_perfect), .remembered = TRUE},
    {"filled", KIT(filled), .remembered = TRUE},
    {"mirror-horizontal", KIT(mirror_across), .remembered = TRUE},
    {"mirror-vertical", KIT(mirror_down), .remembered = TRUE},
    {"spray-size", KIT(spray_size), NULL, 4, 64, TRUE},
    {"strength", KIT(strength), NULL, 1, 100, TRUE},
    {"radial", KIT(radial), .remembered = TRUE},
    {"contiguous", KIT(joined), .remembered = TRUE},
    {"reversed", KIT(reversed)},
    {"combine", KIT(combine), mp_combines},
    {"transparent", KIT(transparent), .remembered = TRUE},
    {"text-size", KIT(text_size), NULL, 6, 96, TRUE},

    {"display", SCENE(look.display), mp_displays},
    {"second-display", SCENE(second_display), mp_displays, .remembered = TRUE},
    {"monitor-display", SCENE(monitor_display), mp_displays, .remembered = TRUE},
    {"palette", SCENE(look.palette), mp_palettes, .remembered = TRUE},
    {"tv", SCENE(look.tv), mp_tvs, .remembered = TRUE},
    {"hue", SCENE(look.hue), NULL, -90, 90, TRUE},
    {"saturation", SCENE(look.saturation), NULL, -100, 100, TRUE},
    {"side-by-side", SCENE(side_by_side), .remembered = TRUE},
    {"grid-dots", SCENE(grids[MP_GRID_DOTS]), .remembered = TRUE},
    {"grid-pixels", SCENE(grids[MP_GRID_PIXELS]), .remembered = TRUE},
    {"grid-bytes", SCENE(grids[MP_GRID_BYTES]), .remembered = TRUE},
    {"grid-cells", SCENE(grids[MP_GRID_CELLS]), .remembered = TRUE},
    {"tint", SCENE(tint)},
    {"fringes", SCENE(fringes)},
    {"seams", SCENE(seams)},
    {"inspector", SCENE(inspector), .remembered = TRUE},
    {"pin-cell", SCENE(pinned)},
    {"tracing-over", SCENE(tracing_over), .remembered = TRUE},
    {"tracing-opacity", SCENE(tracing_opacity), NULL, 0, 100, TRUE},
    {0},
};

static gboolean offers(GtkWidget *widget, const MpField *field, int value)
{
    MpMode mode = mp_window_get_picture(MP_WINDOW(widget))->mode;

    if (field->names == mp_modes)
        return mp_mode_is_hgr(value) == mp_mode_is_hgr(mode);
    return field->names != mp_displays || mp_display_exists(value, mode);
}

static void change_mode(MpWindow *self)
{
    const MpPicture *picture = mp_window_get_picture(self);
    MpMode mode = self->choices.mode, old = picture->mode;

    self->choices.mode = old;
    mp_editor_set_mode(self->editor, mode);
    gtk_revealer_set_reveal_child(self->banner, FALSE);
    if (old == MP_MODE_COLOR && mode == MP_MODE_MIXED && mp_picture_is_unmarked(picture))
        mp_window_offer(
            self, _("Chat Mauve shows these colors as mono dots, because their bit 7 is clear."),
            _("_Mark All as Color"), "win.mark-color");
}

/* Two tools need something first, and say what. */
static void check_tool(MpWindow *self)
{
    MpKit *kit = &self->choices.kit;

    if (kit->tool == MP_TOOL_MODE &&
        (self->choices.mode == MP_MODE_COLOR || self->choices.mode == MP_MODE_MONO))
        mp_window_offer(self,
                        _("The mode brush paints bit 7, which shows only in Chat Mauve mode."),
                        NULL, NULL);
    else if (kit->tool == MP_TOOL_RESTORE && !self->document->source)
        mp_window_offer(
            self,
            _("The restore brush paints an imported image back in, and this picture has none."),
            _("_Choose Image…"), "win.reconvert");
    else
        return;
    kit->tool = mp_editor_get_kit(self->editor)->tool;
}

/* The form has only written the new tool's name into the kit. */
static void take_tool(MpWindow *self)
{
    MpKit *kit = &self->choices.kit;
    MpToolId tool = kit->tool;

    kit->tool = mp_editor_get_kit(self->editor)->tool;
    mp_kit_take_tool(kit, tool);
}

static void on_changed(GtkWidget *widget, const MpField *field)
{
    MpWindow *self = MP_WINDOW(widget);

    if (field->names == mp_tool_names) {
        gtk_revealer_set_reveal_child(self->banner, FALSE);
        check_tool(self);
        take_tool(self);
    }
    if (field->names == mp_modes)
        change_mode(self);
    else
        mp_editor_set_kit(self->editor, &self->choices.kit);
    if (self->document->place && (field->names == mp_modes || field->offset == SCENE(look.display)))
        mp_remember_mode(self->document->place, self->choices.mode, self->document->display);
}

void mp_window_add_choices(MpWindow *self)
{
    static const MpFormClass class = {fields, on_changed, offers};
    g_autofree char *font = g_settings_get_string(mp_get_settings(), "font");

    self->choices.kit = MP_KIT_DEFAULT;
    self->choices.scene.look.display = mp_display_for_mode(MP_MODE_COLOR);
    g_utf8_strncpy(self->choices.kit.font, font, MP_FONT_NAME_SIZE / 4 - 1);
    self->form = mp_form_new(GTK_WIDGET(self), &class, &self->choices);
    /* It would look as if nothing painted. */
    if (self->choices.kit.mixing == MP_MIXING_PROTECT)
        self->choices.kit.mixing = MP_MIXING_CELL;
    mp_editor_set_kit(self->editor, &self->choices.kit);
}

static void set_font(MpWindow *self, const char *font)
{
    g_utf8_strncpy(self->choices.kit.font, font, MP_FONT_NAME_SIZE / 4 - 1);
    g_settings_set_string(mp_get_settings(), "font", font);
    mp_editor_set_kit(self->editor, &self->choices.kit);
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

void mp_window_choose_font(MpWindow *self, G_GNUC_UNUSED GVariant *parameter)
{
    GtkWidget *dialog = gtk_font_chooser_dialog_new(_("Choose a Font"), GTK_WINDOW(self));
    g_autofree char *font =
        g_strconcat(*self->choices.kit.font ? self->choices.kit.font : "DejaVu Sans", " 18", NULL);

    g_object_set(dialog, "level", GTK_FONT_CHOOSER_LEVEL_STYLE, "font", font, NULL);
    present(self, dialog, G_CALLBACK(on_font_response));
}

void mp_window_use_own_font(MpWindow *self, G_GNUC_UNUSED GVariant *parameter)
{
    set_font(self, "");
}

static void on_color_response(GtkColorChooser *dialog, int response, MpWindow *self)
{
    GdkRGBA color;

    gtk_color_chooser_get_rgba(dialog, &color);
    if (response == GTK_RESPONSE_OK) {
        self->choices.kit.true_color = TRUE;
        self->choices.kit.rgb =
            mp_rgb(lroundf(color.red * 255), lroundf(color.green * 255), lroundf(color.blue * 255));
        mp_editor_set_kit(self->editor, &self->choices.kit);
    }
    gtk_window_destroy(GTK_WINDOW(dialog));
}

void mp_window_choose_true_color(MpWindow *self, G_GNUC_UNUSED GVariant *parameter)
{
    GtkWidget *dialog = gtk_color_chooser_dialog_new(_("Paint with Any Color"), GTK_WINDOW(self));
    GdkRGBA color = mp_rgba_from_rgb(self->choices.kit.rgb);

    g_object_set(dialog, "use-alpha", FALSE, "show-editor", TRUE, "rgba", &color, NULL);
    present(self, dialog, G_CALLBACK(on_color_response));
}
