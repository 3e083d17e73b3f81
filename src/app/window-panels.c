/* The parts of the window that come from tables, or only when they are wanted. Making them late
 * is what keeps start-up quick. */
#include "app/window-private.h"

#include "app/panels/pattern-editor.h"
#include "app/widgets/layout.h"
#include "app/widgets/tooltips.h"
#include "display/quirks.h"

static GtkWidget *add_part(GtkBox *box, GtkBuilder *builder, const char *id)
{
    GtkWidget *part = GTK_WIDGET(gtk_builder_get_object(builder, id));

    gtk_box_append(box, part);
    mp_describe_controls(part);
    return part;
}

static void empty(GtkBox *box)
{
    for (GtkWidget *child; (child = gtk_widget_get_first_child(GTK_WIDGET(box)));)
        gtk_box_remove(box, child);
}

static void on_menu_wanted(GtkMenuButton *button, gpointer id)
{
    if (gtk_menu_button_get_popover(button))
        return;
    g_autoptr(GtkBuilder) builder = gtk_builder_new_from_resource(APP_PATH "/ui/menus.ui");

    gtk_menu_button_set_menu_model(button, G_MENU_MODEL(gtk_builder_get_object(builder, id)));
}

static void on_knobs_wanted(GtkMenuButton *button, G_GNUC_UNUSED gpointer data)
{
    if (gtk_menu_button_get_popover(button))
        return;
    g_autoptr(GtkBuilder) builder = mp_layout_build("panels.ui", "knobs");

    gtk_menu_button_set_popover(button, GTK_WIDGET(gtk_builder_get_object(builder, "knobs")));
}

static void on_recent_wanted(GtkMenuButton *button, G_GNUC_UNUSED gpointer data)
{
    g_autoptr(GMenuModel) menu = mp_window_make_recent_menu();

    gtk_menu_button_set_menu_model(button, menu);
}

static void on_pattern_editor_wanted(GtkMenuButton *button, gpointer self)
{
    gtk_menu_button_set_popover(button,
                                mp_pattern_editor_new(MP_WINDOW(self)->choices.kit.pattern));
}

static GtkWidget *make_toggle(const char *action, const char *target, const char *tip)
{
    return mp_with_tooltip(g_object_new(GTK_TYPE_TOGGLE_BUTTON, "action-target",
                                        g_variant_new_string(target), "action-name", action, NULL),
                           tip);
}

void mp_window_build_panels(MpWindow *self)
{
    gtk_menu_button_set_create_popup_func(self->new_button, on_menu_wanted, "new_menu", NULL);
    gtk_menu_button_set_create_popup_func(self->menu_button, on_menu_wanted, "main_menu", NULL);
    gtk_menu_button_set_create_popup_func(self->view_button, on_menu_wanted, "view_menu", NULL);
    gtk_menu_button_set_create_popup_func(self->knobs_button, on_knobs_wanted, NULL, NULL);
    gtk_menu_button_set_create_popup_func(self->recent_button, on_recent_wanted, NULL, NULL);
    gtk_menu_button_set_create_popup_func(self->pattern_button, on_pattern_editor_wanted, self,
                                          NULL);
    self->options_shown = self->modes_shown = -1;
    for (int tool = 0; tool < MP_N_TOOLS; tool++) {
        g_autofree char *icon = g_strdup_printf("mp-%s-symbolic", mp_tool_names[tool].name);
        GtkWidget *button =
            make_toggle("win.tool", mp_tool_names[tool].name, _(mp_tool_names[tool].label));

        g_object_set(button, "icon-name", icon, "has-frame", FALSE, NULL);
        gtk_grid_attach(self->toolbox, button, tool % 2, tool / 2, 1, 1);
    }
}

static void fill_modes(MpWindow *self, gboolean hgr)
{
    empty(self->mode_box);
    for (int mode = 0, key = 1; mode < MP_N_MODES; mode++) {
        if (mp_mode_is_hgr(mode) != hgr)
            continue;
        g_autofree char *tip = g_strdup_printf(_("Paint in %s mode; no byte changes (%d)"),
                                               _(mp_modes[mode].label), key++);
        GtkWidget *button = make_toggle("win.mode", mp_modes[mode].name, tip);

        gtk_button_set_label(GTK_BUTTON(button), !hgr                  ? _(mp_modes[mode].label)
                                                 : mode == MP_MODE_HGR ? _("Color")
                                                                       : _("Mono 280"));
        gtk_box_append(self->mode_box, button);
    }
    mp_describe_controls(GTK_WIDGET(self->mode_box));
}

void mp_window_refresh_modes(MpWindow *self)
{
    MpMode mode = self->choices.mode;
    gboolean hgr = mp_mode_is_hgr(mode);

    if ((int)mode == self->modes_shown)
        return;
    if (self->modes_shown < 0 || hgr != mp_mode_is_hgr(self->modes_shown))
        fill_modes(self, hgr);
    self->modes_shown = mode;
    empty(self->mixing_box);
    gtk_widget_set_visible(GTK_WIDGET(self->mixing_box), hgr || mode == MP_MODE_MIXED);
    if (hgr || mode == MP_MODE_MIXED) {
        const char *id = hgr ? "hgr_mixing" : "mixing";
        g_autoptr(GtkBuilder) builder = mp_layout_build("panels.ui", id);

        add_part(self->mixing_box, builder, id);
    }
}

static void fill_options(MpWindow *self, int options)
{
    enum {
        ROOM_BESIDE_NAME = 470
    }; /* In a window of 1280. */
    int width;
    /* In the order of the MpToolOption flags. */
    static const char *const ids[] = {"brush",  "perfect", "filled", "spray", "strength",
                                      "mirror", "radial",  "joined", "kind",  "tone",
                                      "select", "font",    "stamp"};

    empty(self->options_box);
    self->font_label = NULL;
    for (guint i = 0; i < G_N_ELEMENTS(ids); i++) {
        g_autoptr(GtkBuilder) builder =
            options >> i & 1 ? mp_layout_build("options.ui", ids[i]) : NULL;

        if (builder)
            add_part(self->options_box, builder, ids[i]);
        if (builder && 1 << i == MP_OPTION_FONT)
            self->font_label = GTK_LABEL(gtk_builder_get_object(builder, "font_label"));
    }
    gtk_widget_measure(GTK_WIDGET(self->options_box), GTK_ORIENTATION_HORIZONTAL, -1, NULL, &width,
                       NULL, NULL);
    gtk_widget_set_visible(GTK_WIDGET(self->tool_label), width <= ROOM_BESIDE_NAME);
}

void mp_window_refresh_options(MpWindow *self)
{
    const MpKit *kit = &self->choices.kit;
    const char *name = _(mp_tool_names[kit->tool].label);
    int options = mp_tools[kit->tool].options;

    if (mp_editor_has_brush(self->editor) && options & MP_OPTION_BRUSH &&
        mp_tools[kit->tool].effect == MP_EFFECT_PAINT)
        options = (options & ~(MP_OPTION_BRUSH | MP_OPTION_PERFECT)) | MP_OPTION_FONT << 1;
    if (options != self->options_shown)
        fill_options(self, options);
    self->options_shown = options;
    if (self->font_label)
        gtk_label_set_text(self->font_label, *kit->font ? kit->font : "Mauve Small");
    if (g_str_equal(name, gtk_label_get_text(self->tool_label)))
        return;
    gtk_label_set_text(self->tool_label, name);
    mp_status_bar_say(self->status, _(mp_tools[kit->tool].hint));
}

static void show_extra(MpWindow *self, int index, const char *id, gboolean wanted)
{
    if (wanted && !self->extras[index]) {
        g_autoptr(GtkBuilder) builder = mp_layout_build("panels.ui", id);

        self->extras[index] = add_part(self->extras_box, builder, id);
        if (g_str_equal(id, "seams"))
            self->seam_count = GTK_LABEL(gtk_builder_get_object(builder, "seam_count"));
        if (g_str_equal(id, "inspector")) {
            self->inspector = mp_inspector_new(self->editor);
            gtk_box_append(GTK_BOX(self->extras[index]), GTK_WIDGET(self->inspector));
        }
    }
    if (self->extras[index])
        gtk_widget_set_visible(self->extras[index], wanted);
}

void mp_window_refresh_instruments(MpWindow *self)
{
    const MpScene *scene = &self->choices.scene;
    gboolean seams = scene->seams && !mp_mode_is_hgr(self->choices.mode);

    show_extra(self, 0, "seams", seams);
    show_extra(self, 1, "tracing", scene->tracing != NULL);
    show_extra(self, 2, "inspector", scene->inspector);
    if (seams) {
        int count = mp_count_seams(mp_window_get_picture(self));
        g_autofree char *text =
            g_strdup_printf(ngettext("%d seam dot", "%d seam dots", count), count);

        gtk_label_set_text(self->seam_count, text);
    }
    if (scene->side_by_side && !self->canvases[1])
        self->canvases[1] = mp_window_add_canvas(self, TRUE);
    if (self->canvases[1])
        gtk_widget_set_visible(GTK_WIDGET(self->canvases[1]), scene->side_by_side);
    gtk_widget_set_visible(self->second_display, scene->side_by_side);
}
