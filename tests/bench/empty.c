/* What the editor's start is compared with: an empty GTK window of the same size. With an
 * argument it has a header bar, and so loads a font and icons. */
#include <gtk/gtk.h>

static void on_activate(GtkApplication *application, const char *argument)
{
    gtk_window_present(g_object_new(GTK_TYPE_APPLICATION_WINDOW, "application", application,
                                    "default-width", 1560, "default-height", 940, "titlebar",
                                    argument ? gtk_header_bar_new() : NULL, NULL));
}

int main(G_GNUC_UNUSED int argc, char **argv)
{
    g_autoptr(GtkApplication) application =
        gtk_application_new(APP_ID, G_APPLICATION_DEFAULT_FLAGS);

    g_signal_connect(application, "activate", G_CALLBACK(on_activate), argv[1]);
    return g_application_run(G_APPLICATION(application), 0, NULL);
}
