/* Keeps the keyboard working: the shortcuts, and two guards against GTK's own faults. */
#include "app/window-private.h"

#include "app/widgets/shortcuts.h"

/* On the canvas Tab is a shortcut like any other. Among the controls it goes to the next. */
static gboolean take_tab(GtkRoot *window, guint key, GdkModifierType state)
{
    GtkWidget *focus = gtk_root_get_focus(window);

    if (key != GDK_KEY_Tab || state & gtk_accelerator_get_default_mod_mask() || !focus ||
        MP_IS_CANVAS(focus) || gtk_widget_get_ancestor(focus, GTK_TYPE_POPOVER))
        return FALSE;
    g_signal_emit_by_name(window, "move-focus", GTK_DIR_TAB_FORWARD);
    return TRUE;
}

/* If a menu or a dialog opens while a button is down, GTK 4.8 loses count of the buttons. Until it
 * is up again, only the canvas gets keys, and only plain ones. */
static gboolean on_any_key(GtkRoot *window, guint key, G_GNUC_UNUSED guint code,
                           GdkModifierType state)
{
    gboolean opens =
        (key >= GDK_KEY_F1 && key <= GDK_KEY_F12) ||
        (state & (mp_get_command_mask() | GDK_ALT_MASK) && gdk_keyval_to_unicode(key) > ' ');

    if (state & (GDK_BUTTON1_MASK | GDK_BUTTON2_MASK | GDK_BUTTON3_MASK))
        return opens || key == GDK_KEY_Tab || !MP_IS_CANVAS(gtk_root_get_focus(window));
    return take_tab(window, key, state);
}

static void focus_canvas(MpWindow *self)
{
    if (gtk_widget_get_visible(GTK_WIDGET(self)))
        gtk_root_set_focus(GTK_ROOT(self), GTK_WIDGET(self->canvases[0]));
}

static gboolean focus_canvas_later(gpointer self)
{
    GtkWidget *focus = gtk_widget_get_visible(self) ? gtk_root_get_focus(self) : NULL;
    GtkWidget *popover = focus ? gtk_widget_get_ancestor(focus, GTK_TYPE_POPOVER) : NULL;

    if (!popover || !gtk_widget_get_visible(popover))
        focus_canvas(self);
    return G_SOURCE_REMOVE;
}

/* GTK can leave the focus in a menu that has closed, where no key does anything. Newer ones give
 * it to the menu's button, just after this signal. */
static gboolean on_any_popover_closed(G_GNUC_UNUSED GSignalInvocationHint *hint,
                                      G_GNUC_UNUSED guint count, const GValue *values,
                                      G_GNUC_UNUSED gpointer data)
{
    GtkWidget *closed = g_value_get_object(values), *parent = gtk_widget_get_parent(closed),
              *outer = parent ? gtk_widget_get_ancestor(parent, GTK_TYPE_POPOVER) : NULL;
    GtkRoot *root = gtk_widget_get_root(closed);

    if (!(outer && gtk_widget_get_visible(outer)) && MP_IS_WINDOW(root) &&
        gtk_widget_get_visible(GTK_WIDGET(root))) {
        focus_canvas(MP_WINDOW(root));
        g_idle_add_full(G_PRIORITY_HIGH, focus_canvas_later, g_object_ref(root), g_object_unref);
    }
    return TRUE;
}

void mp_window_add_keys(MpWindow *self)
{
    static gulong hook;
    GtkEventController *guard = gtk_event_controller_key_new();

    if (!hook)
        hook = g_signal_add_emission_hook(
            g_signal_lookup("closed", G_TYPE_FROM_CLASS(g_type_class_ref(GTK_TYPE_POPOVER))), 0,
            on_any_popover_closed, NULL, NULL);
    gtk_event_controller_set_propagation_phase(guard, GTK_PHASE_CAPTURE);
    g_signal_connect_swapped(guard, "key-pressed", G_CALLBACK(on_any_key), self);
    gtk_widget_add_controller(GTK_WIDGET(self), guard);
    mp_shortcuts_install(GTK_WIDGET(self));
}

static gboolean pass_key_on(GtkWidget *paned, G_GNUC_UNUSED gboolean reversed, gpointer signal)
{
    g_signal_stop_emission_by_name(paned, signal);
    return FALSE;
}

void mp_window_free_keys_of_divider(MpWindow *self)
{
    static char *const signals[] = {"cycle-child-focus", "cycle-handle-focus"};

    for (guint i = 0; i < G_N_ELEMENTS(signals); i++)
        g_signal_connect(self->paned, signals[i], G_CALLBACK(pass_key_on), signals[i]);
}
