#include "app/widgets/list.h"

static gboolean reveal_selected(GtkWidget *list, G_GNUC_UNUSED GdkFrameClock *clock,
                                G_GNUC_UNUSED gpointer data)
{
    GtkWidget *row = GTK_WIDGET(gtk_list_box_get_selected_row(GTK_LIST_BOX(list)));
    GtkAllocation place;

    if (!row || !gtk_widget_get_mapped(list))
        return G_SOURCE_REMOVE;
    if (gtk_widget_get_height(row) == 0)
        return G_SOURCE_CONTINUE;
    gtk_widget_get_allocation(row, &place);
    gtk_adjustment_clamp_page(gtk_list_box_get_adjustment(GTK_LIST_BOX(list)), place.y,
                              place.y + place.height);
    return G_SOURCE_REMOVE;
}

void mp_select_and_reveal(GtkListBox *list, GtkListBoxRow *row)
{
    gtk_list_box_select_row(list, row);
    gtk_widget_add_tick_callback(GTK_WIDGET(list), reveal_selected, NULL, NULL);
}
