#include "app/widgets/tooltips.h"

#include "app/widgets/shortcuts.h"

/* Returns the key of the button's action as people write it, or NULL. */
static char *find_key(GtkActionable *button)
{
    const char *name = gtk_actionable_get_action_name(button);
    g_autofree char *action =
        name ? g_action_print_detailed_name(name, gtk_actionable_get_action_target_value(button))
             : NULL;
    const GArray *all = mp_shortcuts_get_all();

    for (guint i = 0; action && i < all->len; i++) {
        const MpShortcut *shortcut = &g_array_index(all, MpShortcut, i);

        if (g_strcmp0(shortcut->action, action) != 0)
            continue;
        g_autofree char *first = g_strndup(shortcut->keys, strcspn(shortcut->keys, "|"));
        GdkModifierType modifiers;
        guint key;

        gtk_accelerator_parse(first, &key, &modifiers);
        return gtk_accelerator_get_label(key, modifiers);
    }
    return NULL;
}

static gboolean on_tooltip_wanted(GtkWidget *button, G_GNUC_UNUSED int x, G_GNUC_UNUSED int y,
                                  G_GNUC_UNUSED gboolean by_keyboard, GtkTooltip *tooltip)
{
    g_autofree char *key = find_key(GTK_ACTIONABLE(button));
    g_autofree char *text =
        key ? g_strdup_printf("%s (%s)", gtk_widget_get_tooltip_text(button), key) : NULL;

    if (text)
        gtk_tooltip_set_text(tooltip, text);
    return text != NULL;
}

void mp_describe_controls(GtkWidget *widget)
{
    const char *tip = gtk_widget_get_tooltip_text(widget);

    if (tip)
        gtk_accessible_update_property(GTK_ACCESSIBLE(widget), GTK_ACCESSIBLE_PROPERTY_LABEL, tip,
                                       -1);
    if (tip && GTK_IS_ACTIONABLE(widget))
        g_signal_connect(widget, "query-tooltip", G_CALLBACK(on_tooltip_wanted), NULL);
    /* In the main window the keyboard stays with the canvas. */
    if (GTK_IS_BUTTON(widget) || GTK_IS_CHECK_BUTTON(widget))
        gtk_widget_set_focus_on_click(widget, FALSE);
    for (GtkWidget *child = gtk_widget_get_first_child(widget); child;
         child = gtk_widget_get_next_sibling(child))
        mp_describe_controls(child);
}
