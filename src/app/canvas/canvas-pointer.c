/* Mouse, stylus and touch. */
#include "app/canvas/canvas-private.h"

#include <math.h>

#include "app/widgets/shortcuts.h"

enum {
    SPRAY_MILLISECONDS = 40
};

static void set_shape(MpCanvas *self, const char *name)
{
    GdkCursor *now = gtk_widget_get_cursor(GTK_WIDGET(self));

    if (!now || !g_str_equal(gdk_cursor_get_name(now), name))
        gtk_widget_set_cursor_from_name(GTK_WIDGET(self), name);
}

void mp_canvas_update_shape(MpCanvas *self)
{
    MpEffect effect = mp_editor_get_tool(self->editor)->effect;
    const MpMask *selection = mp_editor_get_selection(self->editor);
    MpPoint at = self->pointer.at;
    int line = mp_editor_find_line(self->editor, &self->pointer);
    MpHandle handle =
        mp_canvas_shows_handles(self)
            ? mp_pointer_find_handle(&self->pointer, mp_editor_get_selection_box(self->editor))
            : MP_NO_HANDLE;

    if (self->panning || self->pan_key)
        set_shape(self, self->panning ? "grabbing" : "grab");
    else if (handle)
        set_shape(self, handle == MP_HANDLE_TURN          ? "grab"
                        : handle == MP_HANDLE_SKEW_ACROSS ? "ew-resize"
                                                          : "ns-resize");
    else if (line != MP_NO_LINE)
        set_shape(self,
                  (line < 0 ? line == MP_UPRIGHT_AXIS
                            : mp_editor_get_project(self->editor)->guides.list[line].is_upright)
                      ? "col-resize"
                      : "row-resize");
    else if (effect == MP_EFFECT_MOVE ||
             (effect == MP_EFFECT_SELECT && !self->dragging && selection &&
              mp_point_is_inside(at) && selection->dots[at.y][at.x]))
        set_shape(self, "move");
    else
        set_shape(self, effect == MP_EFFECT_TEXT ? "text" : "crosshair");
}

void mp_canvas_move(MpCanvas *self, const MpPoint *passed, int count)
{
    self->hovering = TRUE;
    self->pointer.slack = mp_view_get_slack(self->view);
    mp_editor_move(self->editor, &self->pointer, passed, count);
    mp_canvas_update_shape(self);
    g_signal_emit_by_name(self, "pointed");
}

static MpPoint get_dot(MpCanvas *self, double x, double y)
{
    return mp_view_to_dot(self->view, mp_raster_to_pixel(&self->raster, x, y));
}

/* A mouse has none. */
static int read_pressure(GdkEvent *event)
{
    double pressure;

    return event && gdk_event_get_device_tool(event) &&
                   gdk_event_get_axis(event, GDK_AXIS_PRESSURE, &pressure)
               ? (int)ceil(CLAMP(pressure, 0, 1) * 100)
               : 0;
}

/* Tiles, or else the coarsest of the grids of columns: the finer ones are there to be counted. */
static MpPoint find_grid(MpCanvas *self)
{
    const MpKit *kit = mp_editor_get_kit(self->editor);
    MpMode mode = mp_editor_get_picture(self->editor)->mode;
    MpRect tile = mp_tile_size_to_rect(kit->tile_size, mode);

    if (kit->tiled)
        return (MpPoint){tile.width, tile.height};
    for (int grid = MP_N_GRIDS - 1; grid > MP_GRID_DOTS; grid--)
        if (self->scene->grids[grid])
            return (MpPoint){mp_grid_get_spacing(grid, mode)};
    return (MpPoint){0};
}

static void track(MpCanvas *self, gpointer controller, double x, double y)
{
    GdkModifierType state = gtk_event_controller_get_current_event_state(controller);

    self->x = x;
    self->y = y;
    self->pointer.at = get_dot(self, x, y);
    self->pointer.pressure = read_pressure(gtk_event_controller_get_current_event(controller));
    self->pointer.grid = find_grid(self);
    self->pointer.shift = (state & GDK_SHIFT_MASK) != 0;
    self->pointer.control = (state & mp_get_command_mask()) != 0;
    self->pointer.alt = (state & GDK_ALT_MASK) != 0;
}

static gboolean on_spray_tick(gpointer data)
{
    MpCanvas *self = data;

    mp_canvas_move(self, NULL, 0);
    return G_SOURCE_CONTINUE;
}

static void on_drag_begin(GtkGestureSingle *gesture, double x, double y, MpCanvas *self)
{
    guint button = gtk_gesture_single_get_current_button(gesture);
    GdkEvent *event = gtk_event_controller_get_current_event(GTK_EVENT_CONTROLLER(gesture));
    GdkDeviceTool *stylus = event ? gdk_event_get_device_tool(event) : NULL;

    gtk_widget_grab_focus(GTK_WIDGET(self));
    track(self, gesture, x, y);
    self->panning = button == GDK_BUTTON_MIDDLE || self->pan_key;
    self->dragging = !self->panning && button <= GDK_BUTTON_SECONDARY;
    self->pointer.second =
        button == GDK_BUTTON_SECONDARY ||
        (stylus && gdk_device_tool_get_tool_type(stylus) == GDK_DEVICE_TOOL_TYPE_ERASER);
    self->pointer.slack = mp_view_get_slack(self->view);
    mp_canvas_update_shape(self);
    if (!self->dragging)
        return;
    mp_editor_press(self->editor, &self->pointer);
    if (mp_editor_get_tool(self->editor)->builds_up && !self->spray_timer)
        self->spray_timer = g_timeout_add(SPRAY_MILLISECONDS, on_spray_tick, self);
}

/* GTK merges the motions of one frame. Without those in between, a fast curve is a polygon. */
static GArray *get_passed_points(MpCanvas *self, GdkEvent *event)
{
    GArray *points = g_array_new(FALSE, FALSE, sizeof(MpPoint));
    guint count = 0;
    g_autofree GdkTimeCoord *history = event && gdk_event_get_event_type(event) == GDK_MOTION_NOTIFY
                                           ? gdk_event_get_history(event, &count)
                                           : NULL;
    double x, y;

    for (guint i = 0; history && gdk_event_get_position(event, &x, &y) && i < count; i++) {
        MpPoint at = get_dot(self, self->x + history[i].axes[GDK_AXIS_X] - x,
                             self->y + history[i].axes[GDK_AXIS_Y] - y);

        g_array_append_val(points, at);
    }
    return points;
}

static void on_drag_update(GtkGestureDrag *gesture, double across, double down, MpCanvas *self)
{
    double x, y;

    gtk_gesture_drag_get_start_point(gesture, &x, &y);
    if (self->panning)
        mp_view_pan(self->view, self->x - x - across, self->y - y - down);
    track(self, gesture, x + across, y + down);
    if (!self->dragging)
        return;
    g_autoptr(GArray) passed = get_passed_points(
        self, gtk_event_controller_get_current_event(GTK_EVENT_CONTROLLER(gesture)));

    mp_canvas_move(self, (MpPoint *)passed->data, passed->len);
}

static void stop_dragging(MpCanvas *self)
{
    self->dragging = self->panning = FALSE;
    g_clear_handle_id(&self->spray_timer, g_source_remove);
    mp_canvas_update_shape(self);
}

static void on_drag_end(GtkGestureDrag *gesture, double across, double down, MpCanvas *self)
{
    double x, y;

    if (self->dragging) {
        gtk_gesture_drag_get_start_point(gesture, &x, &y);
        track(self, gesture, x + across, y + down);
        mp_editor_release(self->editor, &self->pointer);
    }
    stop_dragging(self);
}

/* A second button cancels; "drag-end" follows. */
static void on_drag_cancel(MpCanvas *self)
{
    if (self->dragging)
        mp_editor_cancel(self->editor);
    stop_dragging(self);
}

/* GTK repeats the last motion after each frame, which must not undo what the keyboard did. */
static void on_motion(GtkEventControllerMotion *controller, double x, double y, MpCanvas *self)
{
    if (self->dragging || self->panning || (self->hovering && x == self->x && y == self->y))
        return;
    track(self, controller, x, y);
    mp_canvas_move(self, NULL, 0);
}

static void on_leave(MpCanvas *self)
{
    if (self->dragging)
        return;
    self->hovering = FALSE;
    mp_editor_leave(self->editor);
    g_signal_emit_by_name(self, "pointed");
}

static gboolean on_scroll(GtkEventControllerScroll *controller, double across, double down,
                          MpCanvas *self)
{
    GdkModifierType state =
        gtk_event_controller_get_current_event_state(GTK_EVENT_CONTROLLER(controller));
    double notch = 48,
           amount = gtk_event_controller_scroll_get_unit(controller) == GDK_SCROLL_UNIT_WHEEL
                        ? notch
                        : 1;

    if (state & mp_get_command_mask()) {
        MpPoint pixel = mp_raster_to_pixel(&self->raster, self->x, self->y);

        self->scrolled -= down * amount / notch;
        if (ABS(self->scrolled) >= 1)
            mp_view_step_zoom(self->view, (int)self->scrolled, pixel.x, pixel.y);
        self->scrolled -= (int)self->scrolled;
    } else if (state & GDK_SHIFT_MASK) {
        mp_view_scroll(self->view, down * amount, across * amount);
    } else {
        mp_view_scroll(self->view, across * amount, down * amount);
    }
    track(self, controller, self->x, self->y);
    mp_canvas_move(self, NULL, 0);
    return GDK_EVENT_STOP;
}

void mp_canvas_add_pointer_input(MpCanvas *self)
{
    GtkGesture *drag = gtk_gesture_drag_new();
    GtkEventController *motion = gtk_event_controller_motion_new(),
                       *scroll =
                           gtk_event_controller_scroll_new(GTK_EVENT_CONTROLLER_SCROLL_BOTH_AXES);

    gtk_gesture_single_set_button(GTK_GESTURE_SINGLE(drag), 0);
    g_signal_connect(drag, "drag-begin", G_CALLBACK(on_drag_begin), self);
    g_signal_connect(drag, "drag-update", G_CALLBACK(on_drag_update), self);
    g_signal_connect(drag, "drag-end", G_CALLBACK(on_drag_end), self);
    g_signal_connect_swapped(drag, "cancel", G_CALLBACK(on_drag_cancel), self);
    g_signal_connect(motion, "motion", G_CALLBACK(on_motion), self);
    g_signal_connect_swapped(motion, "leave", G_CALLBACK(on_leave), self);
    g_signal_connect(scroll, "scroll", G_CALLBACK(on_scroll), self);
    gtk_widget_add_controller(GTK_WIDGET(self), GTK_EVENT_CONTROLLER(drag));
    gtk_widget_add_controller(GTK_WIDGET(self), motion);
    gtk_widget_add_controller(GTK_WIDGET(self), scroll);
}
