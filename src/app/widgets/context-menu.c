#include "app/widgets/context-menu.h"

static void on_released(GtkEventController *click, G_GNUC_UNUSED int count, double x, double y,
                        GMenuModel *menu)
{
    GtkWidget *inside = gtk_event_controller_get_widget(click),
              *box = g_object_get_data(G_OBJECT(click), "box");
    GtkWidget *popover = g_object_get_data(G_OBJECT(click), "popover");
    graphene_point_t at;

    if (!gtk_widget_compute_point(inside, box, &GRAPHENE_POINT_INIT(x, y), &at))
        return;
    if (!popover) {
        popover = gtk_popover_menu_new_from_model(menu);
        gtk_popover_set_has_arrow(GTK_POPOVER(popover), FALSE);
        gtk_widget_set_parent(popover, box);
        g_object_set_data(G_OBJECT(click), "popover", popover);
    }
    gtk_popover_set_pointing_to(GTK_POPOVER(popover), &(GdkRectangle){(int)at.x, (int)at.y, 1, 1});
    gtk_popover_popup(GTK_POPOVER(popover));
}

void mp_add_context_menu(GtkBox *box, GtkWidget *inside, GMenuModel *menu)
{
    GtkEventController *click =
        g_object_new(GTK_TYPE_GESTURE_CLICK, "button", GDK_BUTTON_SECONDARY, NULL);

    g_object_set_data(G_OBJECT(click), "box", box);
    g_object_set_data_full(G_OBJECT(click), "menu", g_object_ref(menu), g_object_unref);
    g_signal_connect(click, "released", G_CALLBACK(on_released), menu);
    gtk_widget_add_controller(inside, click);
}
