/* The keys that mean something only on the canvas: the arrows, Enter, and those that are held. */
#include "app/canvas/canvas-private.h"

#include "app/widgets/shortcuts.h"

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
    self->pointer = (MpPointer){
        {CLAMP(at->x + way.x * steps * unit, 0, MP_WIDTH - 1),
         CLAMP(at->y + way.y * steps * mp_mode_rows(mp_editor_get_picture(editor)->mode), 0,
               MP_HEIGHT - 1)}};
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

/* What a key does on the canvas, or NULL. Shift stays free, to constrain what is being drawn. */
static char *find_action(guint value, GdkModifierType state)
{
    g_autofree char *key = mp_shortcuts_spell(value, state),
                    *unshifted = mp_shortcuts_spell(value, state & ~GDK_SHIFT_MASK);
    char *action = key ? mp_shortcuts_find(key) : NULL;

    return action || !key ? action : mp_shortcuts_find(unshifted);
}

static void hold_source(MpCanvas *self, guint code)
{
    if (code != self->source_key)
        gtk_widget_queue_draw(GTK_WIDGET(self));
    self->source_key = code;
}

static gboolean take_action(MpCanvas *self, const char *action, guint code)
{
    if (g_str_equal(action, "canvas.button")) {
        toggle_button(self);
    } else if (g_str_equal(action, "canvas.click")) {
        self->key_held = FALSE;
        toggle_button(self);
        toggle_button(self);
    } else if (g_str_equal(action, "canvas.pan")) {
        self->pan_key = code;
    } else if (g_str_equal(action, "canvas.source")) {
        hold_source(self, code);
    } else {
        return FALSE;
    }
    return TRUE;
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

static gboolean on_pressed(GtkEventController *controller, guint key, guint code,
                           GdkModifierType state, MpCanvas *self)
{
    MpPoint way = {(key == GDK_KEY_Right) - (key == GDK_KEY_Left),
                   (key == GDK_KEY_Down) - (key == GDK_KEY_Up)};

    take_modifier(self, key, TRUE);
    if (mp_editor_get_text(self->editor) &&
        mp_canvas_type(self, gtk_event_controller_get_current_event(controller), key, state))
        return GDK_EVENT_STOP;
    g_autofree char *action = find_action(key, state);

    if ((way.x || way.y) && !(state & mp_get_command_mask())) {
        take_arrow(self, way, state);
    } else if (mp_is_enter(key) && mp_editor_is_busy(self->editor)) {
        self->key_held = FALSE;
        mp_editor_commit(self->editor);
    } else if (!action || !take_action(self, action, code)) {
        return GDK_EVENT_PROPAGATE;
    }
    mp_canvas_update_shape(self);
    return GDK_EVENT_STOP;
}

static void on_released(G_GNUC_UNUSED GtkEventController *controller, guint key, guint code,
                        G_GNUC_UNUSED GdkModifierType state, MpCanvas *self)
{
    take_modifier(self, key, FALSE);
    if (code == self->pan_key)
        self->pan_key = 0;
    if (code == self->source_key)
        hold_source(self, 0);
    mp_canvas_update_shape(self);
}

static void on_focus_lost(MpCanvas *self)
{
    self->pan_key = 0;
    hold_source(self, 0);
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
