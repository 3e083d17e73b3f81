#include "app/widgets/menu-guard.h"

static gboolean uncover(gpointer bar)
{
    gtk_widget_set_can_target(bar, TRUE);
    return G_SOURCE_REMOVE;
}

static gboolean on_event(GtkWidget *bar, GdkEvent *event)
{
    GdkEventType type = gdk_event_get_event_type(event);

    if (type == GDK_BUTTON_RELEASE || type == GDK_TOUCH_END || type == GDK_KEY_PRESS) {
        gtk_widget_set_can_target(bar, FALSE);
        g_idle_add_full(G_PRIORITY_HIGH, uncover, g_object_ref(bar), g_object_unref);
    }
    return GDK_EVENT_PROPAGATE;
}

static void watch_menus(GtkWidget *widget, GtkPopoverMenuBar *bar)
{
    if (GTK_IS_POPOVER(widget)) {
        GtkEventController *watcher = gtk_event_controller_legacy_new();

        gtk_event_controller_set_propagation_phase(watcher, GTK_PHASE_CAPTURE);
        g_signal_connect_object(watcher, "event", G_CALLBACK(on_event), bar, G_CONNECT_SWAPPED);
        gtk_widget_add_controller(widget, watcher);
    }
    for (GtkWidget *child = gtk_widget_get_first_child(widget); child;
         child = gtk_widget_get_next_sibling(child))
        watch_menus(child, bar);
}

void mp_guard_menu_bar(GtkPopoverMenuBar *bar)
{
    watch_menus(GTK_WIDGET(bar), bar);
}
