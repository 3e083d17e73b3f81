#include "app/window-private.h"

#include "app/flows/drop.h"
#include "app/flows/opening.h"
#include "app/flows/saver.h"
#include "app/widgets/control.h"
#include "app/widgets/tooltips.h"

static void init_workspace(MpWorkspaceInterface *interface);

G_DEFINE_FINAL_TYPE_WITH_CODE(MpWindow, mp_window, GTK_TYPE_APPLICATION_WINDOW,
                              G_IMPLEMENT_INTERFACE(MP_TYPE_WORKSPACE, init_workspace)
                                  G_IMPLEMENT_INTERFACE(G_TYPE_ACTION_GROUP,
                                                        mp_window_init_action_group))

static void offer(MpWorkspace *workspace, const char *text, const char *button, const char *action)
{
    MpWindow *self = MP_WINDOW(workspace);

    if (text) {
        gtk_label_set_text(self->banner_label, text);
        g_object_set(self->banner_button, "visible", button != NULL, "label", button,
                     "use-underline", TRUE, "action-name", action, NULL);
    }
    gtk_revealer_set_reveal_child(self->banner, text != NULL);
}

static void on_banner_closed(MpWindow *self)
{
    gtk_revealer_set_reveal_child(self->banner, FALSE);
}

static void on_pointed(MpWindow *self, MpCanvas *canvas)
{
    self->pointed = canvas;
    mp_window_refresh_pointer(self);
}

static void on_view_changed(MpWindow *self)
{
    g_autofree char *zoom = g_strdup_printf("%g×", mp_view_get_zoom(self->view));
    GtkWidget *bars[] = {self->horizontal_bar, self->vertical_bar};

    gtk_inscription_set_text(self->zoom_label, zoom);
    mp_monitor_show_viewport(self->monitor, mp_view_get_viewport(self->view));
    /* This runs during layout, when a widget may fade but not come or go. */
    for (int axis = 0; axis < 2; axis++) {
        gboolean needed = !mp_view_shows_all(self->view, axis);

        gtk_widget_set_opacity(bars[axis], needed);
        gtk_widget_set_can_target(bars[axis], needed);
    }
}

static void warn_of_recovery(gpointer self, const char *cause)
{
    g_autofree char *text =
        g_strdup_printf(_("No recovery copy can be kept, so save often. %s"), cause);

    mp_window_offer(self, text, NULL, NULL);
}

static MpCanvas *add_canvas(MpWindow *self, gboolean second)
{
    MpCanvas *canvas = mp_canvas_new(self->editor, self->view, &self->scene, second);

    g_signal_connect_object(canvas, "pointed", G_CALLBACK(on_pointed), self, G_CONNECT_SWAPPED);
    gtk_box_append(self->panes, GTK_WIDGET(canvas));
    return canvas;
}

void mp_window_close(MpWorkspace *window)
{
    MpWindow *self = MP_WINDOW(window);

    mp_projector_stop(self->projector);
    mp_window_remember_layout(self);
    mp_window_remember_view(self);
    mp_document_give_up(self->document);
    gtk_window_destroy(GTK_WINDOW(self));
}

static void close_later(GtkWindow *window, G_GNUC_UNUSED gpointer data)
{
    gtk_window_close(window);
}

static gboolean mp_window_close_request(GtkWindow *window)
{
    MpWorkspace *self = MP_WORKSPACE(window);

    mp_reconsider(self);
    if (mp_job_queue_is_busy(MP_WINDOW(window)->jobs))
        mp_job_queue_put_off(MP_WINDOW(window)->jobs, close_later, NULL, NULL);
    else if (mp_is_settled(self))
        mp_window_close(self);
    else
        mp_ask_to_save(self, mp_window_close);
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
        for (int i = 0; i < 2; i++)
            g_signal_handlers_disconnect_by_data(self->canvases[i], self);
    }
    G_OBJECT_CLASS(mp_window_parent_class)->dispose(object);
    g_clear_pointer(&self->projector, mp_projector_free);
    g_clear_pointer(&self->document, mp_document_free);
    g_clear_pointer(&self->scene.tracing, mp_image_unref);
    g_clear_object(&self->view);
}

static MpDocument *get_document(MpWorkspace *self)
{
    return MP_WINDOW(self)->document;
}

static void say(MpWorkspace *self, const char *text)
{
    mp_status_bar_say(MP_WINDOW(self)->status, text);
}

static MpJobQueue *get_jobs(MpWorkspace *self)
{
    return MP_WINDOW(self)->jobs;
}

static MpWorkspace *open_another(G_GNUC_UNUSED MpWorkspace *self)
{
    MpWindow *window = mp_window_new(MP_MODE_COLOR);

    gtk_window_present(GTK_WINDOW(window));
    return MP_WORKSPACE(window);
}

static void trace(MpWorkspace *workspace, MpImage *image)
{
    MpWindow *self = MP_WINDOW(workspace);

    g_clear_pointer(&self->scene.tracing, mp_image_unref);
    self->scene.tracing = image;
    mp_window_refresh_scene(self);
}

static void paste_clip(MpWorkspace *workspace, MpClip *clip)
{
    MpWindow *self = MP_WINDOW(workspace);
    graphene_rect_t place = mp_view_to_widget(self->view, clip->rect);
    GtkWidget *canvas = GTK_WIDGET(self->canvases[0]);
    MpPoint center = mp_view_get_center(self->view);

    if (!graphene_rect_intersection(
            &place,
            &GRAPHENE_RECT_INIT(0, 0, gtk_widget_get_width(canvas), gtk_widget_get_height(canvas)),
            NULL)) {
        clip->rect.x = center.x - clip->rect.width / 2;
        clip->rect.y = center.y - clip->rect.height / 2;
    }
    mp_editor_paste(self->editor, clip);
    gtk_widget_grab_focus(canvas);
}

static void init_workspace(MpWorkspaceInterface *interface)
{
    interface->get_document = get_document;
    interface->get_jobs = get_jobs;
    interface->open_another = open_another;
    interface->offer = offer;
    interface->trace = trace;
    interface->say = say;
    interface->show_picture = mp_show_picture;
    interface->recall_view = mp_window_recall_view;
    interface->save_to = mp_save_to;
    interface->paste_clip = paste_clip;
}

static void mp_window_class_init(MpWindowClass *class)
{
    const GType parts[] = {MP_TYPE_CONTROL,          MP_TYPE_MONITOR,     MP_TYPE_INK_PANEL,
                           MP_TYPE_PATTERN_PANEL,    MP_TYPE_STATUS_BAR,  MP_TYPE_TOOL_OPTIONS,
                           MP_TYPE_INSTRUMENT_PANEL, MP_TYPE_LAYER_PANEL, MP_TYPE_TIMELINE,
                           MP_TYPE_BRUSH_PANEL,      MP_TYPE_WELCOME,     MP_TYPE_HISTORY_PANEL};
    GtkWidgetClass *widget = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->dispose = mp_window_dispose;
    GTK_WINDOW_CLASS(class)->close_request = mp_window_close_request;
    for (guint i = 0; i < G_N_ELEMENTS(parts); i++)
        g_type_ensure(parts[i]);
    gtk_widget_class_set_template_from_resource(widget, APP_PATH "/ui/window.ui");
    gtk_widget_class_bind_template_child(widget, MpWindow, menu_bar);
    gtk_widget_class_bind_template_child(widget, MpWindow, tools);
    gtk_widget_class_bind_template_child(widget, MpWindow, sidebar);
    gtk_widget_class_bind_template_child(widget, MpWindow, timeline_box);
    gtk_widget_class_bind_template_child(widget, MpWindow, welcome);
    gtk_widget_class_bind_template_child(widget, MpWindow, pattern_button);
    gtk_widget_class_bind_template_child(widget, MpWindow, mode_box);
    gtk_widget_class_bind_template_child(widget, MpWindow, undo_button);
    gtk_widget_class_bind_template_child(widget, MpWindow, redo_button);
    gtk_widget_class_bind_template_child(widget, MpWindow, panes);
    gtk_widget_class_bind_template_child(widget, MpWindow, second_display);
    gtk_widget_class_bind_template_child(widget, MpWindow, horizontal_bar);
    gtk_widget_class_bind_template_child(widget, MpWindow, vertical_bar);
    gtk_widget_class_bind_template_child(widget, MpWindow, name_label);
    gtk_widget_class_bind_template_child(widget, MpWindow, mix_button);
    gtk_widget_class_bind_template_child(widget, MpWindow, forget_tile);
    gtk_widget_class_bind_template_child(widget, MpWindow, zoom_label);
    gtk_widget_class_bind_template_child(widget, MpWindow, toolbox);
    gtk_widget_class_bind_template_child(widget, MpWindow, paned);
    gtk_widget_class_bind_template_child(widget, MpWindow, banner);
    gtk_widget_class_bind_template_child(widget, MpWindow, banner_label);
    gtk_widget_class_bind_template_child(widget, MpWindow, banner_button);
    gtk_widget_class_bind_template_child(widget, MpWindow, monitor);
    gtk_widget_class_bind_template_child(widget, MpWindow, options);
    gtk_widget_class_bind_template_child(widget, MpWindow, inks);
    gtk_widget_class_bind_template_child(widget, MpWindow, instruments);
    gtk_widget_class_bind_template_child(widget, MpWindow, patterns);
    gtk_widget_class_bind_template_child(widget, MpWindow, brushes);
    gtk_widget_class_bind_template_child(widget, MpWindow, layers);
    gtk_widget_class_bind_template_child(widget, MpWindow, history);
    gtk_widget_class_bind_template_child(widget, MpWindow, timeline);
    gtk_widget_class_bind_template_child(widget, MpWindow, status);
    gtk_widget_class_bind_template_callback(widget, on_banner_closed);
}

static void mp_window_init(MpWindow *self)
{
    self->document = mp_document_new(MP_MODE_COLOR);
    self->document->warn = warn_of_recovery;
    self->document->owner = self;
    self->editor = self->document->editor;
    self->view = mp_view_new();
    self->projector = mp_projector_new(self->editor, &self->scene, mp_window_redraw, self);
    mp_window_add_choices(self);
    mp_window_add_actions(self);
    mp_window_add_keys(self);
    mp_window_route_actions(self);

    gtk_widget_init_template(GTK_WIDGET(self));
    self->jobs = mp_job_queue_new(GTK_WINDOW(self));
    self->pointed = self->canvases[0] = add_canvas(self, FALSE);
    self->canvases[1] = add_canvas(self, TRUE);
    g_object_set(self->horizontal_bar, "adjustment",
                 mp_view_get_adjustment(self->view, GTK_ORIENTATION_HORIZONTAL), NULL);
    g_object_set(self->vertical_bar, "adjustment",
                 mp_view_get_adjustment(self->view, GTK_ORIENTATION_VERTICAL), NULL);
    mp_window_build_panels(self);
    mp_window_free_keys_of_divider(self);
    mp_describe_controls(GTK_WIDGET(self));
    mp_accept_drops(MP_WORKSPACE(self));
    mp_window_restore_layout(self);

    g_signal_connect_swapped(self->editor, "changed", G_CALLBACK(mp_window_refresh), self);
    g_signal_connect_swapped(self->editor, "refused", G_CALLBACK(say), self);
    g_signal_connect_swapped(self->view, "changed", G_CALLBACK(on_view_changed), self);
    g_signal_connect_object(self->monitor, "steered", G_CALLBACK(mp_view_center_on), self->view,
                            G_CONNECT_SWAPPED);
    mp_window_refresh(self, MP_CHANGED_ALL);
    gtk_window_set_focus(GTK_WINDOW(self), GTK_WIDGET(self->canvases[0]));
}
