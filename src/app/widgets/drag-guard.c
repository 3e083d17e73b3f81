#include "app/widgets/drag-guard.h"

enum {
    BUTTONS = GDK_BUTTON1_MASK | GDK_BUTTON2_MASK | GDK_BUTTON3_MASK
};

static gboolean on_event(G_GNUC_UNUSED GtkEventController *guard, GdkEvent *event, gboolean *held)
{
    GdkEventType type = gdk_event_get_event_type(event);

    if (type == GDK_MOTION_NOTIFY && gdk_event_get_time(event) == GDK_CURRENT_TIME)
        return *held ? GDK_EVENT_STOP : GDK_EVENT_PROPAGATE;
    if (type == GDK_BUTTON_PRESS || type == GDK_BUTTON_RELEASE)
        *held = type == GDK_BUTTON_PRESS;
    else if (type == GDK_MOTION_NOTIFY) /* The release can have gone to a menu. */
        *held = (gdk_event_get_modifier_state(event) & BUTTONS) != 0;
    return GDK_EVENT_PROPAGATE;
}

void mp_guard_drags(GtkWindow *window)
{
    GtkEventController *guard = gtk_event_controller_legacy_new();
    gboolean *held = g_new0(gboolean, 1);

    g_object_set_data_full(G_OBJECT(guard), "held", held, g_free);
    g_signal_connect(guard, "event", G_CALLBACK(on_event), held);
    gtk_event_controller_set_propagation_phase(guard, GTK_PHASE_CAPTURE);
    gtk_widget_add_controller(GTK_WIDGET(window), guard);
}
