/* The parts of the window that come from tables, and the sizes that it keeps. */
#include "app/window-private.h"

#include "app/flows/recent.h"
#include "app/panels/mix-chooser.h"
#include "app/panels/pattern-editor.h"

static void on_recent_wanted(GtkMenuButton *button, G_GNUC_UNUSED gpointer data)
{
    g_autoptr(GMenuModel) menu = mp_make_recent_menu();

    gtk_menu_button_set_menu_model(button, menu);
}

static void on_pattern_editor_wanted(GtkMenuButton *button, gpointer editor)
{
    gtk_menu_button_set_popover(button, mp_pattern_editor_new(mp_editor_get_kit(editor)->pattern));
}

static void on_mixes_wanted(GtkMenuButton *button, gpointer editor)
{
    gtk_menu_button_set_popover(button, mp_mix_chooser_new(editor));
}

static GMenuModel *get_menu(GtkBuilder *builder, const char *id)
{
    return G_MENU_MODEL(gtk_builder_get_object(builder, id));
}

static GtkWidget *make_toggle(const char *action, const char *target, const char *tip)
{
    return g_object_new(GTK_TYPE_TOGGLE_BUTTON, "action-target", g_variant_new_string(target),
                        "action-name", action, "tooltip-text", tip, NULL);
}

static void add_tools(MpWindow *self)
{
    for (int tool = 0; tool < MP_N_TOOLS; tool++) {
        GtkWidget *button =
            make_toggle("win.tool", mp_tool_names[tool].name, _(mp_tool_names[tool].label));

        g_object_set(button, "icon-name", mp_tools[tool]->icon, "has-frame", FALSE, NULL);
        gtk_grid_attach(self->toolbox, button, tool % 2, tool / 2, 1, 1);
    }
}

/* Each kind has a box of its own, so that the buttons at its ends are rounded. */
static void add_modes(MpWindow *self, gboolean hgr)
{
    GtkBox *box = g_object_new(GTK_TYPE_BOX, "css-classes",
                               (const char *[]){"linked", "horizontal", NULL}, NULL);

    for (int index = 0, mode; (mode = mp_nth_mode(hgr, index)) >= 0; index++) {
        g_autofree char *tip = g_strdup_printf(_("Paint in %s mode; no byte changes (%d)"),
                                               _(mp_modes[mode].label), index + 1);
        GtkWidget *button = make_toggle("win.mode", mp_modes[mode].name, tip);

        gtk_button_set_label(GTK_BUTTON(button), !hgr                  ? _(mp_modes[mode].label)
                                                 : mode == MP_MODE_HGR ? _("Color")
                                                                       : _("Mono 280"));
        gtk_box_append(box, button);
    }
    g_object_set_data(G_OBJECT(box), "hgr", GINT_TO_POINTER(hgr));
    gtk_box_append(self->mode_box, GTK_WIDGET(box));
}

void mp_window_build_panels(MpWindow *self)
{
    g_autoptr(GtkBuilder) menus = gtk_builder_new_from_resource(APP_PATH "/ui/menus.ui");

    gtk_menu_button_set_menu_model(self->new_button, get_menu(menus, "new_menu"));
    gtk_menu_button_set_menu_model(self->menu_button, get_menu(menus, "main_menu"));
    gtk_menu_button_set_menu_model(self->view_button, get_menu(menus, "view_menu"));
    mp_layer_panel_attach(self->layers, self->editor, get_menu(menus, "layer_menu"));
    mp_timeline_attach(self->timeline, self->editor, mp_projector_get_frames(self->projector),
                       get_menu(menus, "frame_menu"));
    /* These differ each time that they open. */
    gtk_menu_button_set_create_popup_func(self->recent_button, on_recent_wanted, NULL, NULL);
    gtk_menu_button_set_create_popup_func(self->pattern_button, on_pattern_editor_wanted,
                                          self->editor, NULL);
    gtk_menu_button_set_create_popup_func(self->mix_button, on_mixes_wanted, self->editor, NULL);
    add_tools(self);
    add_modes(self, FALSE);
    add_modes(self, TRUE);
}

/* Until the divider is dragged, the sidebar asks for the width that it had last time. */
static void on_divider_dragged(GtkPaned *paned)
{
    gtk_widget_set_size_request(gtk_paned_get_end_child(paned), -1, -1);
}

void mp_window_restore_layout(MpWindow *self)
{
    GSettings *settings = mp_get_settings();
    g_autoptr(GdkMonitor) monitor =
        g_list_model_get_item(gdk_display_get_monitors(gdk_display_get_default()), 0);
    GdkRectangle screen = {0, 0, G_MAXINT, G_MAXINT};
    int width, height;

    if (monitor)
        gdk_monitor_get_geometry(monitor, &screen);
    g_settings_get(settings, "window-size", "(ii)", &width, &height);
    width = CLAMP(width, 640, screen.width);
    gtk_window_set_default_size(GTK_WINDOW(self), width, CLAMP(height, 400, screen.height));
    g_object_set(self->paned, "resize-start-child", TRUE, "resize-end-child", FALSE,
                 "shrink-start-child", FALSE, "shrink-end-child", FALSE, NULL);
    gtk_widget_set_size_request(gtk_paned_get_end_child(self->paned),
                                CLAMP(g_settings_get_int(settings, "sidebar-width"), 0, width / 2),
                                -1);
    g_signal_connect(self->paned, "notify::position-set", G_CALLBACK(on_divider_dragged), NULL);
    if (g_settings_get_boolean(settings, "maximized"))
        gtk_window_maximize(GTK_WINDOW(self));
}

void mp_window_remember_layout(MpWindow *self)
{
    GSettings *settings = mp_get_settings();
    int width, height;

    gtk_window_get_default_size(GTK_WINDOW(self), &width, &height);
    g_settings_set(settings, "window-size", "(ii)", width, height);
    g_settings_set_boolean(settings, "maximized", gtk_window_is_maximized(GTK_WINDOW(self)));
    g_settings_set_int(settings, "sidebar-width",
                       gtk_widget_get_width(gtk_paned_get_end_child(self->paned)));
}
