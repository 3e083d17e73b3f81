#include "app/panels/tool-options.h"

struct _MpToolOptions {
    GtkBox parent;
    GtkWidget *stamp;
    GtkLabel *font_label;
};

G_DEFINE_FINAL_TYPE(MpToolOptions, mp_tool_options, GTK_TYPE_BOX)

static const struct {
    MpToolOption option;
    const char *id; /* In the template. */
} parts[] = {
    {MP_OPTION_BRUSH, "brush"},
    {MP_OPTION_PERFECT, "perfect"},
    {MP_OPTION_FILLED, "filled"},
    {MP_OPTION_SPRAY, "spray"},
    {MP_OPTION_STRENGTH, "strength"},
    {MP_OPTION_MIRROR, "mirror"},
    {MP_OPTION_RADIAL, "radial"},
    {MP_OPTION_JOINED, "joined"},
    {MP_OPTION_ALL_LAYERS, "all_layers"},
    {MP_OPTION_CLEAR_BIT7, "kind"},
    {MP_OPTION_DARKEN, "tone"},
    {MP_OPTION_SELECT, "select"},
    {MP_OPTION_FONT, "font"},
};

void mp_tool_options_update(MpToolOptions *self, MpEditor *editor)
{
    const MpTool *tool = mp_editor_get_tool(editor);
    const char *font = mp_editor_get_kit(editor)->font;
    int options = tool->options;
    gboolean stamps =
        mp_editor_has_brush(editor) && options & MP_OPTION_BRUSH && tool->effect == MP_EFFECT_PAINT;

    if (stamps)
        options &= ~(MP_OPTION_BRUSH | MP_OPTION_PERFECT);
    if (mp_editor_get_project(editor)->n_layers == 1)
        options &= ~MP_OPTION_ALL_LAYERS;
    for (guint i = 0; i < G_N_ELEMENTS(parts); i++) {
        GObject *part =
            gtk_widget_get_template_child(GTK_WIDGET(self), MP_TYPE_TOOL_OPTIONS, parts[i].id);

        gtk_widget_set_visible(GTK_WIDGET(part), (options & parts[i].option) != 0);
    }
    gtk_widget_set_visible(self->stamp, stamps);
    gtk_label_set_text(self->font_label, *font ? font : "Mauve Small");
}

static void mp_tool_options_class_init(MpToolOptionsClass *class)
{
    GtkWidgetClass *widget = GTK_WIDGET_CLASS(class);

    gtk_widget_class_set_template_from_resource(widget, APP_PATH "/ui/tool-options.ui");
    gtk_widget_class_bind_template_child(widget, MpToolOptions, stamp);
    gtk_widget_class_bind_template_child(widget, MpToolOptions, font_label);
    for (guint i = 0; i < G_N_ELEMENTS(parts); i++)
        gtk_widget_class_bind_template_child_full(widget, parts[i].id, FALSE, 0);
}

static void mp_tool_options_init(MpToolOptions *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
