#include "app/panels/cel-grid.h"

#include <glib/gi18n.h>
#include <math.h>

#include "app/panels/cel-model.h"
#include "app/panels/frame-strip.h"
#include "app/widgets/context-menu.h"
#include "app/widgets/shortcuts.h"

enum {
    ROW_HEIGHT = 20,
    MOST_ROWS_SHOWN = 6,
    LEAST_DRAG = 8,
    /* GTK makes widgets for thirty frames of the most rows that it may have, and a wide window
     * shows more. */
    SPARE_ROWS = 3,
};

struct _MpCelGrid {
    GtkBox parent;
    MpCelModel *model;
    GPtrArray *items; /* GtkListItem. */
    gboolean is_dragging;
    MpCelPlace held, shift; /* The cel that is dragged, and how far. */

    GtkGridView *view;
    GtkBox *names;
    GtkScrolledWindow *across, *down;
};

G_DEFINE_FINAL_TYPE(MpCelGrid, mp_cel_grid, GTK_TYPE_BOX)

static void set_class(GtkWidget *widget, const char *name, gboolean has)
{
    (has ? gtk_widget_add_css_class : gtk_widget_remove_css_class)(widget, name);
}

static gboolean is_shared_with(const MpProject *project, MpCelPlace place, int frame)
{
    const MpCel *cel = mp_project_get_cel(project, place.layer, place.frame);

    return frame >= 0 && frame < mp_project_count_frames(project) &&
           (cel || project->layers[place.layer].constant) &&
           mp_project_get_cel(project, place.layer, frame) == cel;
}

/* A dot is a cel with something in it, and a bar runs through those that are shared. */
static void show_cel(GtkListItem *item, MpCelGrid *self)
{
    if (gtk_list_item_get_position(item) >= g_list_model_get_n_items(G_LIST_MODEL(self->model)))
        return;

    const MpProject *project = mp_cel_model_get_project(self->model);
    MpCelPlace place = mp_cel_model_locate(self->model, gtk_list_item_get_position(item));
    GtkWidget *cel = gtk_list_item_get_child(item);
    gboolean is_empty = mp_cel_is_empty(mp_project_get_cel(project, place.layer, place.frame)),
             is_shared = mp_project_shares_cel(project, place.layer, place.frame);
    g_autofree char *name = g_strdup_printf(is_shared  ? _("%s, frame %d: shared")
                                            : is_empty ? _("%s, frame %d: empty")
                                                       : _("%s, frame %d"),
                                            project->layers[place.layer].name, place.frame + 1);

    set_class(cel, "empty", is_empty);
    set_class(cel, "shared", is_shared);
    set_class(cel, "from-before", is_shared_with(project, place, place.frame - 1));
    set_class(cel, "to-after", is_shared_with(project, place, place.frame + 1));
    set_class(cel, "active", place.layer == project->layer && place.frame == project->frame);
    set_class(cel, "target",
              self->is_dragging && mp_batch_contains(mp_cel_model_get_batch(self->model),
                                                     place.layer - self->shift.layer,
                                                     place.frame - self->shift.frame));
    gtk_accessible_update_property(GTK_ACCESSIBLE(gtk_widget_get_parent(cel)),
                                   GTK_ACCESSIBLE_PROPERTY_LABEL, name, -1);
}

static void show_cels(MpCelGrid *self)
{
    g_ptr_array_foreach(self->items, (GFunc)show_cel, self);
}

static void on_setup(G_GNUC_UNUSED MpCelGrid *self, GtkListItem *item)
{
    GtkBox *cel = g_object_new(GTK_TYPE_BOX, "css-name", "cel", "width-request", MP_FRAME_PITCH,
                               "height-request", ROW_HEIGHT, NULL);

    for (int part = 0; part < 3; part++)
        gtk_box_append(cel, g_object_new(GTK_TYPE_BOX, "css-name", part == 1 ? "dot" : "bar",
                                         "hexpand", part != 1, "valign", GTK_ALIGN_CENTER, NULL));
    gtk_list_item_set_child(item, GTK_WIDGET(cel));
}

static void on_bind(MpCelGrid *self, GtkListItem *item)
{
    /* The keys stay with the canvas. */
    gtk_widget_set_focus_on_click(gtk_widget_get_parent(gtk_list_item_get_child(item)), FALSE);
    g_ptr_array_add(self->items, item);
    show_cel(item, self);
}

static void on_unbind(MpCelGrid *self, GtkListItem *item)
{
    g_ptr_array_remove_fast(self->items, item);
}

static void show_names(MpCelGrid *self, const MpProject *project)
{
    GtkWidget *label = gtk_widget_get_first_child(GTK_WIDGET(self->names));

    for (int layer = project->n_layers - 1; layer >= 0;
         layer--, label = gtk_widget_get_next_sibling(label)) {
        if (!label) {
            label = g_object_new(
                GTK_TYPE_INSCRIPTION, "width-request", MP_CEL_GRID_MARGIN, "height-request",
                ROW_HEIGHT, "text-overflow", GTK_INSCRIPTION_OVERFLOW_ELLIPSIZE_END, "wrap-mode",
                PANGO_WRAP_CHAR, "css-classes", (const char *[]){"cel-name", NULL}, NULL);
            gtk_box_append(self->names, label);
        }
        gtk_inscription_set_text(GTK_INSCRIPTION(label), project->layers[layer].name);
        set_class(label, "dim-label", !project->layers[layer].visible);
    }
    for (GtkWidget *next; label; label = next) {
        next = gtk_widget_get_next_sibling(label);
        gtk_box_remove(self->names, label);
    }
}

void mp_cel_grid_update(MpCelGrid *self, MpEditor *editor)
{
    const MpProject *project = mp_editor_get_project(editor),
                    *old = mp_cel_model_get_project(self->model);
    int rows = project->n_layers, top = (rows - 1 - project->layer) * ROW_HEIGHT;
    gboolean has_stepped = !old || old->layer != project->layer;

    if (!gtk_widget_get_visible(GTK_WIDGET(self)) || !mp_cel_model_update(self->model, editor))
        return;
    if ((int)gtk_grid_view_get_min_columns(self->view) != rows || !old) {
        gtk_grid_view_set_min_columns(self->view, rows);
        gtk_grid_view_set_max_columns(self->view, SPARE_ROWS * rows);
        gtk_widget_set_size_request(GTK_WIDGET(self->across), -1, rows * ROW_HEIGHT);
        gtk_widget_set_size_request(GTK_WIDGET(self->down), -1,
                                    MIN(rows, MOST_ROWS_SHOWN) * ROW_HEIGHT);
    }
    if (has_stepped)
        gtk_adjustment_clamp_page(gtk_scrolled_window_get_vadjustment(self->down), top,
                                  top + ROW_HEIGHT);
    show_names(self, project);
    show_cels(self);
}

/* The nearest to a point of the view. */
static MpCelPlace find_cel(MpCelGrid *self, double x, double y)
{
    const MpProject *project = mp_cel_model_get_project(self->model);

    x += gtk_adjustment_get_value(gtk_scrolled_window_get_hadjustment(self->across));
    return (MpCelPlace){project->n_layers - 1 -
                            CLAMP((int)y / ROW_HEIGHT, 0, project->n_layers - 1),
                        CLAMP((int)x / MP_FRAME_PITCH, 0, mp_project_count_frames(project) - 1)};
}

static void take_cel(MpCelGrid *self, MpCelPlace place)
{
    if (!mp_batch_contains(mp_cel_model_get_batch(self->model), place.layer, place.frame))
        mp_cel_model_select(self->model, place);
}

static void on_right_pressed(MpCelGrid *self, G_GNUC_UNUSED int count, double x, double y)
{
    take_cel(self, find_cel(self, x, y));
}

/* Shift+click goes from the active cel, however that was chosen. */
static void on_drag_begin(GtkGesture *drag, double x, double y, MpCelGrid *self)
{
    self->held = find_cel(self, x, y);
    if (!(gtk_event_controller_get_current_event_state(GTK_EVENT_CONTROLLER(drag)) &
          GDK_SHIFT_MASK))
        return;
    gtk_gesture_set_state(drag, GTK_EVENT_SEQUENCE_CLAIMED);
    gtk_widget_activate_action(GTK_WIDGET(self), "win.select-layers-to", "i", self->held.layer);
    gtk_widget_activate_action(GTK_WIDGET(self), "win.select-frames-to", "i", self->held.frame + 1);
}

static void on_drag_update(GtkGesture *drag, double across, double down, MpCelGrid *self)
{
    double x, y;

    if (!self->is_dragging && hypot(across, down) < LEAST_DRAG)
        return;
    if (!self->is_dragging) {
        gtk_gesture_set_state(drag, GTK_EVENT_SEQUENCE_CLAIMED);
        take_cel(self, self->held);
    }
    gtk_gesture_drag_get_start_point(GTK_GESTURE_DRAG(drag), &x, &y);

    const MpProject *project = mp_cel_model_get_project(self->model);
    MpBatch batch = mp_cel_model_get_batch(self->model);
    MpCelPlace now = find_cel(self, x + across, y + down);

    self->is_dragging = TRUE;
    self->shift = (MpCelPlace){CLAMP(now.layer - self->held.layer, -batch.first_layer,
                                     project->n_layers - 1 - batch.last_layer),
                               CLAMP(now.frame - self->held.frame, -batch.first_frame,
                                     mp_project_count_frames(project) - 1 - batch.last_frame)};
    gtk_adjustment_clamp_page(gtk_scrolled_window_get_hadjustment(self->across),
                              now.frame * MP_FRAME_PITCH, (now.frame + 1) * MP_FRAME_PITCH);
    show_cels(self);
}

static void on_drag_end(GtkEventController *drag, G_GNUC_UNUSED double across,
                        G_GNUC_UNUSED double down, MpCelGrid *self)
{
    gboolean has_dragged = self->is_dragging;

    self->is_dragging = FALSE;
    show_cels(self);
    if (has_dragged)
        gtk_widget_activate_action(
            GTK_WIDGET(self), "win.shift-cels", "(iib)", self->shift.layer, self->shift.frame,
            (gtk_event_controller_get_current_event_state(drag) & mp_get_command_mask()) != 0);
}

void mp_cel_grid_attach(MpCelGrid *self, GtkAdjustment *scroll, GMenuModel *menu)
{
    g_object_bind_property(scroll, "value", gtk_scrolled_window_get_hadjustment(self->across),
                           "value", G_BINDING_BIDIRECTIONAL);
    mp_add_context_menu(GTK_BOX(self), GTK_WIDGET(self->view), menu);
}

static void mp_cel_grid_finalize(GObject *object)
{
    g_ptr_array_unref(MP_CEL_GRID(object)->items);
    g_object_unref(MP_CEL_GRID(object)->model);
    G_OBJECT_CLASS(mp_cel_grid_parent_class)->finalize(object);
}

static void mp_cel_grid_class_init(MpCelGridClass *class)
{
    GtkWidgetClass *widget = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->finalize = mp_cel_grid_finalize;
    gtk_widget_class_set_template_from_resource(widget, APP_PATH "/ui/cel-grid.ui");
    gtk_widget_class_bind_template_child(widget, MpCelGrid, view);
    gtk_widget_class_bind_template_child(widget, MpCelGrid, names);
    gtk_widget_class_bind_template_child(widget, MpCelGrid, across);
    gtk_widget_class_bind_template_child(widget, MpCelGrid, down);
}

static void mp_cel_grid_init(MpCelGrid *self)
{
    g_autoptr(GtkListItemFactory) factory = gtk_signal_list_item_factory_new();
    GtkEventController *drag = g_object_new(GTK_TYPE_GESTURE_DRAG, "propagation-phase",
                                            GTK_PHASE_CAPTURE, NULL),
                       *click = g_object_new(GTK_TYPE_GESTURE_CLICK, "button", GDK_BUTTON_SECONDARY,
                                             NULL);

    self->items = g_ptr_array_new();
    self->model = mp_cel_model_new(GTK_WIDGET(self));
    gtk_widget_init_template(GTK_WIDGET(self));
    g_signal_connect_swapped(factory, "setup", G_CALLBACK(on_setup), self);
    g_signal_connect_swapped(factory, "bind", G_CALLBACK(on_bind), self);
    g_signal_connect_swapped(factory, "unbind", G_CALLBACK(on_unbind), self);
    g_object_set(self->view, "factory", factory, "model", self->model, NULL);
    gtk_accessible_update_property(GTK_ACCESSIBLE(self->view), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                   _("Cels"), -1);
    g_signal_connect(drag, "drag-begin", G_CALLBACK(on_drag_begin), self);
    g_signal_connect(drag, "drag-update", G_CALLBACK(on_drag_update), self);
    g_signal_connect(drag, "drag-end", G_CALLBACK(on_drag_end), self);
    g_signal_connect_swapped(click, "pressed", G_CALLBACK(on_right_pressed), self);
    gtk_widget_add_controller(GTK_WIDGET(self->view), drag);
    gtk_widget_add_controller(GTK_WIDGET(self->view), click);
}
