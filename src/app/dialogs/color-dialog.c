#include "app/dialogs/color-dialog.h"

#include <math.h>

#include "app/dialogs/dialog.h"
#include "app/widgets/settings.h"
#include "app/widgets/shortcuts.h"
#include "app/widgets/texture.h"

#define REGULAR "regular-fill"

static void on_response(GtkColorChooser *dialog, int response, MpWorkspace *workspace)
{
    GdkRGBA color;

    gtk_color_chooser_get_rgba(dialog, &color);
    if (response == GTK_RESPONSE_OK)
        mp_editor_set_any_color(
            mp_workspace_get_document(workspace)->editor,
            mp_rgb(lroundf(color.red * 255), lroundf(color.green * 255), lroundf(color.blue * 255)),
            g_settings_get_boolean(mp_get_settings(), REGULAR));
    gtk_window_destroy(GTK_WINDOW(dialog));
}

/* GTK's field for the color's name takes Enter for itself. */
static gboolean on_key(GtkDialog *dialog, guint key)
{
    GtkWidget *focus = gtk_window_get_focus(GTK_WINDOW(dialog));

    if (!mp_is_enter(key) || !GTK_IS_TEXT(focus))
        return GDK_EVENT_PROPAGATE;
    g_signal_emit_by_name(focus, "activate");
    gtk_dialog_response(dialog, GTK_RESPONSE_OK);
    return GDK_EVENT_STOP;
}

static GtkBox *add_row(GtkWidget *dialog)
{
    GtkBox *row = g_object_new(GTK_TYPE_BOX, "halign", GTK_ALIGN_END, "css-classes",
                               (const char *[]){"toolbar", NULL}, NULL);

    gtk_box_append(GTK_BOX(gtk_dialog_get_content_area(GTK_DIALOG(dialog))), GTK_WIDGET(row));
    return row;
}

void mp_color_dialog_show(MpWorkspace *workspace)
{
    GtkWidget *dialog =
        gtk_color_chooser_dialog_new(_("Paint with Any Color"), GTK_WINDOW(workspace));
    GtkWidget *regular =
        g_object_new(GTK_TYPE_CHECK_BUTTON, "label", _("As a _regular pattern"), "use-underline",
                     TRUE, "focus-on-click", FALSE, "tooltip-text",
                     _("One Small Tile, as Drawn Art Gets, Rather Than a Dither"), NULL);
    GdkRGBA color =
        mp_rgba_from_rgb(mp_editor_get_kit(mp_workspace_get_document(workspace)->editor)->rgb);
    GtkEventController *keys = gtk_event_controller_key_new();

    g_object_set(dialog, "use-alpha", FALSE, "show-editor", TRUE, "rgba", &color, "modal", TRUE,
                 "destroy-with-parent", TRUE, NULL);
    g_settings_bind(mp_get_settings(), REGULAR, regular, "active", G_SETTINGS_BIND_DEFAULT);
    gtk_box_append(add_row(dialog), regular);
    gtk_event_controller_set_propagation_phase(keys, GTK_PHASE_CAPTURE);
    g_signal_connect_swapped(keys, "key-pressed", G_CALLBACK(on_key), dialog);
    gtk_widget_add_controller(dialog, keys);
    g_signal_connect(dialog, "response", G_CALLBACK(on_response), workspace);
    gtk_window_present(GTK_WINDOW(dialog));
}
