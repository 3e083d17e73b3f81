/* A small window to drag from, which prints how far the drag has come.
 * Usage: dragger [MIME-TYPE FILE]... */
#include <gtk/gtk.h>

static void on_action_selected(GdkDrag *drag)
{
    if (gdk_drag_get_selected_action(drag))
        g_print("accepted\n");
}

static void on_begin(G_GNUC_UNUSED GtkDragSource *source, GdkDrag *drag)
{
    g_print("began\n");
    g_signal_connect(drag, "notify::selected-action", G_CALLBACK(on_action_selected), NULL);
}

int main(int argc, char **argv)
{
    g_autoptr(GPtrArray) forms = g_ptr_array_new();

    gtk_init();
    for (int i = 1; i + 1 < argc; i += 2) {
        g_autoptr(GFile) file = g_file_new_for_path(argv[i + 1]);
        g_autoptr(GBytes) bytes = g_file_load_bytes(file, NULL, NULL, NULL);

        g_ptr_array_add(forms, gdk_content_provider_new_for_bytes(argv[i], bytes));
    }
    GtkWidget *window = g_object_new(GTK_TYPE_WINDOW, "title", "Dragger", "decorated", FALSE, NULL);
    GtkDragSource *source = gtk_drag_source_new();

    gtk_drag_source_set_content(
        source, gdk_content_provider_new_union((GdkContentProvider **)forms->pdata, forms->len));
    g_signal_connect(source, "drag-begin", G_CALLBACK(on_begin), NULL);
    gtk_widget_add_controller(window, GTK_EVENT_CONTROLLER(source));
    gtk_window_present(GTK_WINDOW(window));
    while (gtk_widget_get_visible(window))
        g_main_context_iteration(NULL, TRUE);
    return EXIT_SUCCESS;
}
