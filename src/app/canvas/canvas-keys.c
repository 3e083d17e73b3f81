/* The keys that mean something only on the canvas: the arrows, Enter, and those that are held. */
#include "app/canvas/canvas-private.h"

static void take_arrow(MpCanvas *self, MpPoint way, GdkModifierType state)
{
    MpEditor *editor = self->editor;
    int steps = state & GDK_SHIFT_MASK ? MP_BYTE_DOTS : 1;
    int unit = mp_ink_unit(mp_editor_get_kit(editor)->inks[0], mp_editor_get_picture(editor)->mode);
    MpPoint *at = &self->pointer.at;
    gboolean holds =
        mp_editor_get_selection(editor) || mp_editor_get_tool(editor)->effect == MP_EFFECT_MOVE;

    if ((mp_editor_get_text(editor) || (holds && !(state & GDK_ALT_MASK))) && !self->key_held &&
        !self->dragging) {
        mp_editor_nudge(editor, way.x * steps, way.y * steps);
        return;
    }
    self->pointer = (MpPointer){{CLAMP(at->x + way.x * steps * unit, 0, MP_WIDTH - 1),
                                 CLAMP(at->y + way.y * steps, 0, MP_HEIGHT - 1)}};
    mp_view_reveal(self->view, *at);
    mp_canvas_move(self, NULL, 0);
}

static void toggle_button(MpCanvas *self)
{
    self->pointer.second = FALSE;
    self->pointer.slack = 0;
    self->key_held = !self->key_held || !mp_editor_is_busy(self->editor);
    (self->key_held ? mp_editor_press : mp_editor_release)(self->editor, &self->pointer);
}

static void take_enter(MpCanvas *self, GdkModifierType state)
{
    self->key_held = FALSE;
    if (mp_editor_is_busy(self->editor)) {
        mp_editor_commit(self->editor);
        return;
    }
    if (mp_project_count_frames(mp_editor_get_project(self->editor)) > 1) {
        gtk_widget_activate_action(
            GTK_WIDGET(self), state & GDK_SHIFT_MASK ? "win.play-in-monitor" : "win.play", NULL);
        return;
    }
    toggle_button(self);
    toggle_button(self);
}

/* A shape follows Shift and Ctrl at once, without waiting for the pointer to move. */
static void take_modifier(MpCanvas *self, guint key, gboolean held)
{
    if (key == GDK_KEY_Shift_L || key == GDK_KEY_Shift_R)
        self->pointer.shift = held;
    else if (key == GDK_KEY_Control_L || key == GDK_KEY_Control_R)
        self->pointer.control = held;
    else if (key == GDK_KEY_Alt_L || key == GDK_KEY_Alt_R)
        self->pointer.alt = held;
    else
        return;
    if (self->hovering)
        mp_canvas_move(self, NULL, 0);
}

static void hold_source(MpCanvas *self, gboolean held)
{
    if (held != self->source_held)
        gtk_widget_queue_draw(GTK_WIDGET(self));
    self->source_held = held;
}

static gboolean on_pressed(GtkEventController *controller, guint key, G_GNUC_UNUSED guint code,
                           GdkModifierType state, MpCanvas *self)
{
    MpPoint way = {(key == GDK_KEY_Right) - (key == GDK_KEY_Left),
                   (key == GDK_KEY_Down) - (key == GDK_KEY_Up)};

    take_modifier(self, key, TRUE);
    if (mp_editor_get_text(self->editor) &&
        mp_canvas_type(self, gtk_event_controller_get_current_event(controller), key, state))
        return GDK_EVENT_STOP;
    if (state & GDK_CONTROL_MASK)
        return GDK_EVENT_PROPAGATE;
    if (way.x || way.y)
        take_arrow(self, way, state);
    else if (mp_is_enter(key))
        take_enter(self, state);
    else if (gdk_keyval_to_lower(key) == GDK_KEY_d && !(state & GDK_ALT_MASK))
        toggle_button(self);
    else if (key == GDK_KEY_space)
        self->space_held = TRUE;
    else if (gdk_keyval_to_lower(key) == GDK_KEY_y && !(state & (GDK_SHIFT_MASK | GDK_ALT_MASK)))
        hold_source(self, TRUE);
    else
        return GDK_EVENT_PROPAGATE;
    mp_canvas_update_shape(self);
    return GDK_EVENT_STOP;
}

static void on_released(G_GNUC_UNUSED GtkEventController *controller, guint key,
                        G_GNUC_UNUSED guint code, G_GNUC_UNUSED GdkModifierType state,
                        MpCanvas *self)
{
    take_modifier(self, key, FALSE);
    self->space_held &= key != GDK_KEY_space;
    if (gdk_keyval_to_lower(key) == GDK_KEY_y)
        hold_source(self, FALSE);
    mp_canvas_update_shape(self);
}

static void on_focus_lost(MpCanvas *self)
{
    self->space_held = FALSE;
    hold_source(self, FALSE);
}

void mp_canvas_add_key_input(MpCanvas *self)
{
    GtkEventController *keys = gtk_event_controller_key_new(),
                       *focus = gtk_event_controller_focus_new();

    g_signal_connect(keys, "key-pressed", G_CALLBACK(on_pressed), self);
    g_signal_connect(keys, "key-released", G_CALLBACK(on_released), self);
    g_signal_connect_swapped(focus, "leave", G_CALLBACK(on_focus_lost), self);
    gtk_widget_add_controller(GTK_WIDGET(self), keys);
    gtk_widget_add_controller(GTK_WIDGET(self), focus);
}
