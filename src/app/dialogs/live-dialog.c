#include "app/dialogs/live-dialog.h"

#include "app/dialogs/dialog.h"
#include "app/dialogs/writing.h"
#include "app/widgets/settings.h"
#include "base/error.h"
#include "host/system.h"
#include "machine/emulators.h"
#include "machine/link.h"

struct _MpLiveDialog {
    GtkWindow parent;
    MpLiveFunc *func;
    GtkCheckButton *serial, *mame;
    GtkEditable *port;
    GtkWidget *note, *stop;
};

G_DEFINE_FINAL_TYPE(MpLiveDialog, mp_live_dialog, GTK_TYPE_WINDOW)

static void on_typed(MpLiveDialog *self)
{
    gtk_check_button_set_active(self->serial, TRUE);
}

static void write_receiver(GtkWindow *window, const char *path)
{
    g_autoptr(GError) error = NULL;
    MpDisk *disk = mp_receiver_disk_new(path, &error);

    mp_blame(&error, path);
    mp_write_disk(window, path, disk, error, NULL);
}

static void on_receiver(MpLiveDialog *self)
{
    mp_choose_destination(GTK_WINDOW(self), _("Save the Receiver Disk"), "receiver.dsk",
                          write_receiver);
}

static void on_stop(MpLiveDialog *self)
{
    gtk_widget_activate_action(GTK_WIDGET(mp_dialog_get_workspace(self)), "win.stop-live", NULL);
    mp_dialog_finish(GTK_WINDOW(self));
}

static void on_accept(MpLiveDialog *self)
{
    const char *port =
        gtk_check_button_get_active(self->serial) ? gtk_editable_get_text(self->port) : NULL;
    g_autoptr(GError) error = NULL;

    if ((port && !*port) || !self->func(mp_dialog_get_workspace(self), port, &error)) {
        gtk_label_set_text(GTK_LABEL(self->note),
                           error ? error->message : _("Type the name of the serial port."));
        gtk_widget_show(self->note);
        return;
    }
    if (port)
        g_settings_set_string(mp_get_settings(), "live-port", port);
    mp_dialog_finish(GTK_WINDOW(self));
}

void mp_live_dialog_show(MpWorkspace *workspace, gboolean is_live, MpLiveFunc *func)
{
    MpLiveDialog *self = g_object_new(MP_TYPE_LIVE_DIALOG, NULL);
    g_auto(GStrv) ports = mp_system_list_ports(), emulators = mp_find_emulators();
    g_autofree char *last = g_settings_get_string(mp_get_settings(), "live-port");
    const char *port = *last || !*ports ? last : *ports;
    gboolean has_mame = g_strv_contains((const char *const *)emulators, MP_MAME);

    self->func = func;
    gtk_editable_set_text(self->port, port);
    gtk_widget_set_sensitive(GTK_WIDGET(self->mame), has_mame);
    if (!has_mame)
        gtk_check_button_set_label(self->mame, _("MAME, which is not installed"));
    gtk_check_button_set_active(has_mame && !*port ? self->mame : self->serial, TRUE);
    gtk_widget_set_visible(self->stop, is_live);
    mp_dialog_present(self, workspace);
    gtk_widget_grab_focus(GTK_WIDGET(self->port));
}

static void mp_live_dialog_class_init(MpLiveDialogClass *class)
{
    GtkWidgetClass *widget = GTK_WIDGET_CLASS(class);

    mp_dialog_class_init(widget, APP_PATH "/ui/live-dialog.ui");
    gtk_widget_class_bind_template_child(widget, MpLiveDialog, serial);
    gtk_widget_class_bind_template_child(widget, MpLiveDialog, mame);
    gtk_widget_class_bind_template_child(widget, MpLiveDialog, port);
    gtk_widget_class_bind_template_child(widget, MpLiveDialog, note);
    gtk_widget_class_bind_template_child(widget, MpLiveDialog, stop);
    gtk_widget_class_bind_template_callback(widget, on_accept);
    gtk_widget_class_bind_template_callback(widget, on_receiver);
    gtk_widget_class_bind_template_callback(widget, on_stop);
    gtk_widget_class_bind_template_callback(widget, on_typed);
}

static void mp_live_dialog_init(MpLiveDialog *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
