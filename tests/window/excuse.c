/* Preloaded with the probe. Every warning ends the editor under test, but for one that is GTK's own
 * fault and does no harm: if a file chooser is drawn before its folder has been read, the arrows of
 * its path bar have no place yet. */
#include <gtk/gtk.h>

static gboolean is_about_path_bar(const char *message)
{
    void *button;

    return sscanf(message, "Trying to snapshot GtkButton %p", &button) == 1 &&
           g_str_equal(G_OBJECT_TYPE_NAME(gtk_widget_get_parent(button)), "GtkPathBar");
}

static GLogWriterOutput write_log(GLogLevelFlags level, const GLogField *fields, gsize count,
                                  gpointer data)
{
    for (gsize i = 0; i < count; i++)
        if (g_str_equal(fields[i].key, "MESSAGE") && is_about_path_bar(fields[i].value))
            return G_LOG_WRITER_HANDLED;
    return g_log_writer_default(level, fields, count, data);
}

__attribute__((constructor)) static void load(void)
{
    g_log_set_writer_func(write_log, NULL, NULL);
}
