/* The parts of the window that come from tables, and the sizes that it keeps. */
#include "app/window-private.h"

#include "app/flows/recent.h"
#include "app/panels/mix-chooser.h"
#include "app/panels/pattern-editor.h"
#include "app/widgets/menu-guard.h"
#include "app/widgets/shortcuts.h"
#include "app/widgets/tooltips.h"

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
static void add_modes(MpWindow *self, MpMode kind)
{
    GtkBox *box = g_object_new(GTK_TYPE_BOX, "css-classes",
                               (const char *[]){"linked", "horizontal", NULL}, NULL);

    for (int index = 0, mode; (mode = mp_nth_mode(kind, index)) >= 0; index++) {
        g_autofree char *tip = g_strdup_printf(_("Paint in %s mode; no byte changes"),
                                               _(mp_modes[mode].label)),
                        *by_key = g_strdup_printf("win.nth-mode(%d)", index);
        GtkWidget *button = make_toggle("win.mode", mp_modes[mode].name, tip);

        gtk_button_set_label(GTK_BUTTON(button), _(mp_mode_types[mode]->button));
        mp_set_like_action(button, by_key);
        gtk_box_append(box, button);
    }
    g_object_set_data(G_OBJECT(box), "kind", (gpointer)mp_kind(kind));
    gtk_box_append(self->mode_box, GTK_WIDGET(box));
}

/* Those items that have the attribute "needs-bits" are hidden while they are of no use. */
static void hide_items(GMenuModel *menu, gboolean hides)
{
    for (int i = 0; i < g_menu_model_get_n_items(menu); i++) {
        g_autoptr(GMenuLinkIter) links = g_menu_model_iterate_item_links(menu, i);
        g_autoptr(GVariant) marked =
                                g_menu_model_get_item_attribute_value(menu, i, "needs-bits", NULL),
                            hidden =
                                g_menu_model_get_item_attribute_value(menu, i, "hidden-when", NULL);

        while (g_menu_link_iter_next(links)) {
            g_autoptr(GMenuModel) inner = g_menu_link_iter_get_value(links);

            hide_items(inner, hides);
        }
        if (!marked || hides == (hidden != NULL))
            continue;

        g_autoptr(GMenuItem) item = g_menu_item_new_from_model(menu, i);

        g_menu_item_set_attribute_value(item, "hidden-when",
                                        hides ? g_variant_new_string("action-disabled") : NULL);
        g_menu_remove(G_MENU(menu), i);
        g_menu_insert_item(G_MENU(menu), i, item);
    }
}

void mp_window_show_kind(MpWindow *self)
{
    const MpKind *kind = mp_kind(mp_window_get_mode(self));
    GtkWidget *box = gtk_widget_get_first_child(GTK_WIDGET(self->mode_box));

    for (; box; box = gtk_widget_get_next_sibling(box))
        gtk_widget_set_visible(box, g_object_get_data(G_OBJECT(box), "kind") == kind);
    hide_items(gtk_popover_menu_bar_get_menu_model(self->menu_bar), kind->has_blocks);
}

/* Each expander is named after its setting. */
static void remember_folds(GtkWidget *widget)
{
    if (GTK_IS_EXPANDER(widget))
        g_settings_bind(mp_get_settings(), gtk_widget_get_name(widget), widget, "expanded",
                        G_SETTINGS_BIND_DEFAULT);
    for (GtkWidget *child = gtk_widget_get_first_child(widget); child;
         child = gtk_widget_get_next_sibling(child))
        remember_folds(child);
}

static void follow_zooms(MpView *view)
{
    mp_view_keep_to_whole_zooms(view, g_settings_get_boolean(mp_get_settings(), "whole-zooms"));
}

void mp_window_build_panels(MpWindow *self)
{
    g_autoptr(GtkBuilder) menus = gtk_builder_new_from_resource(APP_PATH "/ui/menus.ui");

    mp_shortcuts_show_in(get_menu(menus, "menu_bar"));
    g_menu_append_section(G_MENU(get_menu(menus, "recent_menu")), NULL, mp_get_recent_menu());
    gtk_popover_menu_bar_set_menu_model(self->menu_bar, get_menu(menus, "menu_bar"));
    mp_guard_menu_bar(self->menu_bar);
    mp_welcome_set_menus(MP_WELCOME(self->welcome), mp_get_recent_menu(),
                         get_menu(menus, "sample_menu"));
    mp_layer_panel_attach(self->layers, self->editor, get_menu(menus, "layer_menu"));
    mp_history_panel_attach(self->history, self->editor);
    mp_timeline_attach(self->timeline, self->editor, mp_projector_get_frames(self->projector),
                       get_menu(menus, "frame_menu"));
    /* These differ each time that they open. */
    gtk_menu_button_set_create_popup_func(self->pattern_button, on_pattern_editor_wanted,
                                          self->editor, NULL);
    gtk_menu_button_set_create_popup_func(self->mix_button, on_mixes_wanted, self->editor, NULL);
    add_tools(self);
    for (MpMode mode = 0; mode < MP_N_MODES; mode++)
        if (mp_mode_is_first(mode))
            add_modes(self, mode);
    remember_folds(self->sidebar);
    g_signal_connect_object(mp_get_settings(), "changed::whole-zooms", G_CALLBACK(follow_zooms),
                            self->view, G_CONNECT_SWAPPED);
    follow_zooms(self->view);
}

void mp_window_welcome(MpWindow *self)
{
    gtk_widget_set_visible(self->welcome, g_settings_get_boolean(mp_get_settings(), "welcome"));
}

void mp_window_show_panels(MpWindow *self)
{
    GtkWidget *panels[] = {self->tools, GTK_WIDGET(self->options), self->sidebar,
                           self->timeline_box};
    g_autofree char *key = mp_shortcuts_describe("win.hide-panels");

    for (guint i = 0; i < G_N_ELEMENTS(panels); i++)
        gtk_widget_set_visible(panels[i], !self->scene.hides_panels);
    if (self->scene.hides_panels && key)
        mp_window_say(self, _("%s brings the panels back"), key);
    else
        mp_window_hint(self);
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
    if (!self->scene.hides_panels)
        g_settings_set_int(settings, "sidebar-width", gtk_widget_get_width(self->sidebar));
}
