#include "app/widgets/tooltips.h"

#include "app/widgets/control.h"
#include "app/widgets/shortcuts.h"

char *mp_get_action_of(GtkWidget *widget)
{
    const char *alike = g_object_get_data(G_OBJECT(widget), "like-action"),
               *name = GTK_IS_ACTIONABLE(widget)
                           ? gtk_actionable_get_action_name(GTK_ACTIONABLE(widget))
                           : NULL;

    if (alike || !name)
        return g_strdup(alike);
    return g_action_print_detailed_name(
        name, gtk_actionable_get_action_target_value(GTK_ACTIONABLE(widget)));
}

void mp_set_like_action(GtkWidget *button, const char *action)
{
    g_object_set_data_full(G_OBJECT(button), "like-action", g_strdup(action), g_free);
}

static gboolean is_brush_size(GtkWidget *widget)
{
    return MP_IS_CONTROL(widget) && g_strv_contains((const char *[]){"size", "spray-size", NULL},
                                                    mp_control_get_field(MP_CONTROL(widget)));
}

/* As people write it, or NULL. */
static char *find_key(GtkWidget *widget)
{
    if (is_brush_size(widget)) {
        g_autofree char *less = mp_shortcuts_describe("win.step-size(-1)"),
                        *more = mp_shortcuts_describe("win.step-size(1)");

        return less && more ? g_strconcat(less, " ", more, NULL) : g_strdup(less ? less : more);
    }
    g_autofree char *action = mp_get_action_of(widget);

    return action ? mp_shortcuts_describe(action) : NULL;
}

static gboolean on_tooltip_wanted(GtkWidget *button, G_GNUC_UNUSED int x, G_GNUC_UNUSED int y,
                                  G_GNUC_UNUSED gboolean by_keyboard, GtkTooltip *tooltip)
{
    g_autofree char *key = find_key(button);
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
    if (tip && (GTK_IS_ACTIONABLE(widget) || is_brush_size(widget)))
        g_signal_connect(widget, "query-tooltip", G_CALLBACK(on_tooltip_wanted), NULL);
    /* In the main window the keyboard stays with the canvas. */
    if (GTK_IS_BUTTON(widget) || GTK_IS_CHECK_BUTTON(widget))
        gtk_widget_set_focus_on_click(widget, FALSE);
    for (GtkWidget *child = gtk_widget_get_first_child(widget); child;
         child = gtk_widget_get_next_sibling(child))
        mp_describe_controls(child);
}
