#include "app/window-private.h"

#include "app/application.h"
#include "app/fonts.h"
#include "app/widgets/control.h"
#include "app/widgets/layout.h"
#include "app/widgets/shortcuts.h"
#include "app/widgets/tooltips.h"
#include "convert/retouch.h"

G_DEFINE_FINAL_TYPE(MpWindow, mp_window, GTK_TYPE_APPLICATION_WINDOW)

MpDocument *mp_window_get_document(MpWindow *self)
{
    return self->document;
}

MpLook mp_window_get_look(MpWindow *self)
{
    return mp_scene_get_look(&self->choices.scene, self->choices.scene.look.display,
                             mp_window_get_picture(self)->mode);
}

static MpLook get_monitor_look(MpWindow *self)
{
    return mp_scene_get_look(&self->choices.scene, self->choices.scene.monitor_display,
                             mp_window_get_picture(self)->mode);
}

void mp_window_set_display(MpWindow *self, MpDisplay display)
{
    self->choices.scene.look.display = display;
    mp_window_refresh(self, MP_CHANGED_KIT);
}

void mp_window_set_look(MpWindow *self, const MpLook *look)
{
    self->choices.scene.look = *look;
    mp_window_refresh(self, MP_CHANGED_KIT);
}

void mp_window_say(MpWindow *self, const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    g_autofree char *text = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    mp_status_bar_say(self->status, text);
}

void mp_window_offer(MpWindow *self, const char *text, const char *button, const char *action)
{
    gtk_label_set_text(self->banner_label, text);
    g_object_set(self->banner_button, "visible", button != NULL, "label", button, "use-underline",
                 TRUE, "action-name", action, NULL);
    gtk_revealer_set_reveal_child(self->banner, TRUE);
}

static void on_banner_closed(MpWindow *self)
{
    gtk_revealer_set_reveal_child(self->banner, FALSE);
}

static void refresh_title(MpWindow *self)
{
    const MpDocument *document = self->document;
    g_autofree char *name =
        g_strconcat(mp_editor_is_modified(self->editor) ? "• " : "", document->title, NULL);
    g_autofree char *title = g_strdup_printf("%s – %s", name, _("Mauve Paint"));
    g_autofree char *location = document->place ? mp_place_get_location(document->place) : NULL;
    g_autofree char *tip =
        location ? g_strdup_printf(_("%s, in %s"),
                                   _(mp_formats[document->place->encoding.format].label), location)
                 : NULL;

    /* GTK would ask the X server for the pointer even if the text is the same. */
    if (g_strcmp0(tip, gtk_widget_get_tooltip_text(GTK_WIDGET(self->name_label))) != 0)
        gtk_widget_set_tooltip_text(GTK_WIDGET(self->name_label), tip);
    if (g_strcmp0(title, gtk_window_get_title(GTK_WINDOW(self))) == 0)
        return;
    gtk_label_set_text(self->name_label, name);
    gtk_window_set_title(GTK_WINDOW(self), title);
}

static void refresh_pointer(MpWindow *self)
{
    MpScene *scene = &self->choices.scene;
    MpPoint at;
    gboolean inside = mp_canvas_get_pointer(self->pointed, &at);

    mp_status_bar_point(self->status, mp_window_get_picture(self), inside ? &at : NULL);
    if (inside && !scene->pinned)
        scene->inspected = at;
    if (scene->inspector && self->inspector)
        mp_inspector_show(self->inspector, scene->inspected);
}

static void on_pointed(MpWindow *self, MpCanvas *canvas)
{
    self->pointed = canvas;
    refresh_pointer(self);
}

/* Takes up the editor's kit and mode. A new mode brings its own display. */
static void refresh_choices(MpWindow *self)
{
    MpChoices *choices = &self->choices;
    MpMode mode = mp_window_get_picture(self)->mode;

    if (choices->mode != mode)
        choices->scene.look.display = mp_display_for_mode(mode);
    choices->mode = mode;
    choices->kit = *mp_editor_get_kit(self->editor);
    mp_form_sync(self->form);
    mp_ink_panel_update(self->inks, &choices->kit, mode, choices->scene.look.palette);
    mp_pattern_panel_update(self->patterns, &choices->kit, choices->scene.look.palette);
    mp_window_refresh_modes(self);
    mp_window_refresh_options(self);
}

void mp_window_refresh(MpWindow *self, guint changes)
{
    MpLook look = get_monitor_look(self);

    if (changes & MP_CHANGED_PICTURE)
        mp_window_reconsider(self);
    if (changes & MP_CHANGED_KIT)
        refresh_choices(self);
    self->document->display = mp_window_get_look(self).display;
    if (changes & (MP_CHANGED_STATE | MP_CHANGED_KIT)) {
        refresh_title(self);
        mp_window_refresh_instruments(self);
        mp_window_enable_actions(self);
        if (self->canvases[1])
            gtk_widget_queue_draw(GTK_WIDGET(self->canvases[1]));
        gtk_widget_queue_draw(GTK_WIDGET(self->canvases[0]));
    }
    if (changes & MP_CHANGED_SELECTION) {
        MpRect box = mp_editor_get_selection_box(self->editor);

        if (box.width > 0 && mp_mode_is_hgr(self->choices.mode))
            mp_window_say(self, _("Selection: %d × %d bits at %d, %d"), box.width / 2, box.height,
                          box.x / 2, box.y);
        else if (box.width > 0)
            mp_window_say(self, _("Selection: %d × %d dots at %d, %d"), box.width, box.height,
                          box.x, box.y);
        else
            mp_status_bar_say(self->status, _(mp_tools[self->choices.kit.tool].hint));
    }
    if (changes & (MP_CHANGED_PICTURE | MP_CHANGED_KIT)) {
        mp_monitor_show(self->monitor, mp_window_get_picture(self), &look);
        refresh_pointer(self);
    }
}

static void on_protected(MpWindow *self)
{
    mp_status_bar_say(self->status, _("Protect is on: an ink lands only on its own kind"));
}

static void on_view_changed(MpWindow *self)
{
    g_autofree char *zoom = g_strdup_printf("%d×", mp_view_get_zoom(self->view));
    GtkWidget *bars[] = {self->horizontal_bar, self->vertical_bar};

    gtk_inscription_set_text(self->zoom_label, zoom);
    /* This runs during layout, when a widget may fade but not come or go. */
    for (int axis = 0; axis < 2; axis++) {
        GtkAdjustment *adjustment = mp_view_get_adjustment(self->view, axis);
        gboolean needed =
            gtk_adjustment_get_upper(adjustment) > gtk_adjustment_get_page_size(adjustment);

        gtk_widget_set_opacity(bars[axis], needed);
        gtk_widget_set_can_target(bars[axis], needed);
    }
}

static void retouch(MpRetouch kind, const MpPicture *before, const MpSheet *area, MpRect part,
                    MpPicture *picture, gpointer data)
{
    MpWindow *self = data;
    MpRetoucher retoucher = {mp_window_get_look(self), mp_editor_get_kit(self->editor),
                             kind == MP_RETOUCH_RESTORE ? mp_document_get_conversion(self->document)
                                                        : NULL};

    mp_retouch(kind, before, area, part, picture, &retoucher);
}

static void warn_of_recovery(gpointer self, const char *cause)
{
    g_autofree char *text =
        g_strdup_printf(_("No recovery copy can be kept, so save often. %s"), cause);

    mp_window_offer(self, text, NULL, NULL);
}

MpCanvas *mp_window_add_canvas(MpWindow *self, gboolean second)
{
    MpCanvas *canvas = mp_canvas_new(self->editor, self->view, &self->choices.scene, second);

    g_signal_connect_object(canvas, "pointed", G_CALLBACK(on_pointed), self, G_CONNECT_SWAPPED);
    gtk_box_append(self->panes, GTK_WIDGET(canvas));
    return canvas;
}

/* GTK can leave the focus in a menu that has closed, where no key does anything. */
static gboolean on_any_popover_closed(G_GNUC_UNUSED GSignalInvocationHint *hint,
                                      G_GNUC_UNUSED guint count, const GValue *values,
                                      G_GNUC_UNUSED gpointer data)
{
    GtkRoot *root = gtk_widget_get_root(g_value_get_object(values));

    if (MP_IS_WINDOW(root) && gtk_widget_get_visible(GTK_WIDGET(root)))
        gtk_root_set_focus(root, GTK_WIDGET(MP_WINDOW(root)->canvases[0]));
    return TRUE;
}

/* Until the divider is dragged, the sidebar asks for the width that it had last time. */
static void on_divider_dragged(GtkPaned *paned)
{
    gtk_widget_set_size_request(gtk_paned_get_end_child(paned), -1, -1);
}

static void restore_layout(MpWindow *self)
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

static void remember_layout(MpWindow *self)
{
    GSettings *settings = mp_get_settings();
    int width, height;

    gtk_window_get_default_size(GTK_WINDOW(self), &width, &height);
    g_settings_set(settings, "window-size", "(ii)", width, height);
    g_settings_set_boolean(settings, "maximized", gtk_window_is_maximized(GTK_WINDOW(self)));
    g_settings_set_int(settings, "sidebar-width",
                       gtk_widget_get_width(gtk_paned_get_end_child(self->paned)));
}

void mp_window_close(MpWindow *self)
{
    remember_layout(self);
    mp_document_give_up(self->document);
    gtk_window_destroy(GTK_WINDOW(self));
}

static gboolean mp_window_close_request(GtkWindow *window)
{
    MpWindow *self = MP_WINDOW(window);

    mp_window_reconsider(self);
    if (mp_window_is_settled(self))
        mp_window_close(self);
    else
        mp_window_ask_to_save(self, mp_window_close);
    return GDK_EVENT_STOP;
}

MpWindow *mp_window_new(MpMode mode)
{
    MpWindow *self = g_object_new(MP_TYPE_WINDOW, "application", g_application_get_default(), NULL);
    g_autoptr(GtkWindowGroup) group = gtk_window_group_new();

    /* A dialog then holds up only the window that it belongs to. */
    gtk_window_group_add_window(group, GTK_WINDOW(self));
    if (mode != MP_MODE_COLOR)
        mp_editor_load(self->editor, &(MpPicture){.mode = mode}, FALSE);
    return self;
}

static void mp_window_dispose(GObject *object)
{
    MpWindow *self = MP_WINDOW(object);

    if (self->document) {
        g_signal_handlers_disconnect_by_data(self->editor, self);
        g_signal_handlers_disconnect_by_data(self->view, self);
        for (int i = 0; i < 2 && self->canvases[i]; i++)
            g_signal_handlers_disconnect_by_data(self->canvases[i], self);
        mp_editor_set_retouch_func(self->editor, NULL, NULL);
    }
    G_OBJECT_CLASS(mp_window_parent_class)->dispose(object);
    g_clear_pointer(&self->document, mp_document_free);
    g_clear_pointer(&self->next_place, mp_place_free);
    g_clear_pointer(&self->choices.scene.tracing, mp_image_unref);
    g_clear_object(&self->view);
}

#define CHILD(name) MP_CHILD(MpWindow, name)

static void mp_window_class_init(MpWindowClass *class)
{
    static const MpChild children[] = {
        CHILD(recent_button),  CHILD(new_button),   CHILD(menu_button),
        CHILD(view_button),    CHILD(knobs_button), CHILD(pattern_button),
        CHILD(mode_box),       CHILD(options_box),  CHILD(panes),
        CHILD(mixing_box),     CHILD(extras_box),   CHILD(second_display),
        CHILD(horizontal_bar), CHILD(vertical_bar), CHILD(name_label),
        CHILD(tool_label),     CHILD(zoom_label),   CHILD(toolbox),
        CHILD(paned),          CHILD(banner),       CHILD(banner_label),
        CHILD(banner_button),  CHILD(monitor),      CHILD(inks),
        CHILD(patterns),       CHILD(status),       {0},
    };
    const GType parts[] = {MP_TYPE_CONTROL, MP_TYPE_MONITOR, MP_TYPE_INK_PANEL,
                           MP_TYPE_PATTERN_PANEL, MP_TYPE_STATUS_BAR};
    GtkWidgetClass *widget = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->dispose = mp_window_dispose;
    GTK_WINDOW_CLASS(class)->close_request = mp_window_close_request;
    for (guint i = 0; i < G_N_ELEMENTS(parts); i++)
        g_type_ensure(parts[i]);
    mp_class_set_template(class, "window.ui", children);
    gtk_widget_class_bind_template_callback(widget, on_banner_closed);
    g_signal_add_emission_hook(
        g_signal_lookup("closed", G_TYPE_FROM_CLASS(g_type_class_ref(GTK_TYPE_POPOVER))), 0,
        on_any_popover_closed, NULL, NULL);
}

static void mp_window_init(MpWindow *self)
{
    self->document = mp_document_new(MP_MODE_COLOR);
    self->document->warn = warn_of_recovery;
    self->document->owner = self;
    self->editor = self->document->editor;
    self->view = mp_view_new();
    mp_editor_set_retouch_func(self->editor, retouch, self);
    mp_window_add_choices(self);
    mp_window_add_actions(self);
    /* While the window is empty: GTK tells each of its widgets of each new key. */
    mp_shortcuts_install(GTK_WIDGET(self));

    gtk_widget_init_template(GTK_WIDGET(self));
    self->pointed = self->canvases[0] = mp_window_add_canvas(self, FALSE);
    g_object_set(self->horizontal_bar, "adjustment",
                 mp_view_get_adjustment(self->view, GTK_ORIENTATION_HORIZONTAL), NULL);
    g_object_set(self->vertical_bar, "adjustment",
                 mp_view_get_adjustment(self->view, GTK_ORIENTATION_VERTICAL), NULL);
    mp_window_build_panels(self);
    mp_describe_controls(GTK_WIDGET(self));
    mp_window_accept_drops(self);
    restore_layout(self);

    g_signal_connect_swapped(self->editor, "changed", G_CALLBACK(mp_window_refresh), self);
    g_signal_connect_swapped(self->editor, "protected", G_CALLBACK(on_protected), self);
    g_signal_connect_swapped(self->view, "changed", G_CALLBACK(on_view_changed), self);
    mp_fonts_adopt();
    mp_window_refresh(self, MP_CHANGED_ALL);
    gtk_window_set_focus(GTK_WINDOW(self), GTK_WIDGET(self->canvases[0]));
}
