/* Preloaded with the probe. Every warning ends the editor under test, but for two that are GTK's
 * own fault and do no harm. */
#include <gtk/gtk.h>

/* GTK 4.8 can lose count of the buttons when the press that closes a popover is dragged on. Only
 * random input does that. */
static gboolean is_about_lost_press(const char *message)
{
    return g_getenv("TEST_RANDOM_INPUT") &&
           g_str_has_prefix(message, "Broken accounting of active state");
}

/* If a file chooser is drawn before its folder has been read, the arrows of its path bar have no
 * place yet. */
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
        if (g_str_equal(fields[i].key, "MESSAGE") &&
            (is_about_path_bar(fields[i].value) || is_about_lost_press(fields[i].value)))
            return G_LOG_WRITER_HANDLED;
    return g_log_writer_default(level, fields, count, data);
}

__attribute__((constructor)) static void load(void)
{
    g_log_set_writer_func(write_log, NULL, NULL);
}
