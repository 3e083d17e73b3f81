#include "app/dialogs/emulator-dialog.h"

#include "app/dialogs/dialog.h"
#include "app/widgets/settings.h"
#include "machine/emulators.h"

struct _MpEmulatorDialog {
    GtkWindow parent;
    MpEmulatorFunc *func;
    GtkWidget *choices;
    GtkCheckButton *own;
    GtkEditable *command;
};

G_DEFINE_FINAL_TYPE(MpEmulatorDialog, mp_emulator_dialog, GTK_TYPE_WINDOW)

static void on_typed(MpEmulatorDialog *self)
{
    gtk_check_button_set_active(self->own, TRUE);
}

static void on_accept(MpEmulatorDialog *self)
{
    MpWorkspace *workspace = mp_dialog_get_workspace(self);
    MpEmulatorFunc *func = self->func;
    const char *text = gtk_editable_get_text(self->command);

    for (GtkWidget *button = gtk_widget_get_first_child(self->choices); button;
         button = gtk_widget_get_next_sibling(button))
        if (gtk_check_button_get_active(GTK_CHECK_BUTTON(button)))
            text = gtk_check_button_get_label(GTK_CHECK_BUTTON(button));

    g_autofree char *choice = g_strdup(text);

    mp_dialog_finish(GTK_WINDOW(self));
    func(workspace, choice);
}

void mp_emulator_dialog_show(MpWorkspace *workspace, const char *choice, MpEmulatorFunc *func)
{
    MpEmulatorDialog *self = g_object_new(MP_TYPE_EMULATOR_DIALOG, NULL);
    g_auto(GStrv) names = mp_find_emulators();

    self->func = func;
    gtk_entry_set_placeholder_text(GTK_ENTRY(self->command), MP_EMULATOR_EXAMPLE);
    gtk_editable_set_text(self->command, mp_emulator_is_known(choice) ? "" : choice);
    gtk_check_button_set_active(self->own, TRUE);
    for (char **name = names; *name; name++) {
        GtkCheckButton *button = GTK_CHECK_BUTTON(gtk_check_button_new_with_label(*name));

        gtk_check_button_set_group(button, self->own);
        gtk_check_button_set_active(button, *choice ? g_str_equal(*name, choice) : name == names);
        gtk_box_append(GTK_BOX(self->choices), GTK_WIDGET(button));
    }
    gtk_widget_set_visible(self->choices, *names != NULL);
    gtk_widget_set_visible(GTK_WIDGET(self->own), *names != NULL);
    mp_dialog_present(self, workspace);
    gtk_widget_grab_focus(GTK_WIDGET(self->command));
}

static void mp_emulator_dialog_class_init(MpEmulatorDialogClass *class)
{
    GtkWidgetClass *widget = GTK_WIDGET_CLASS(class);

    mp_dialog_class_init(widget, APP_PATH "/ui/emulator-dialog.ui");
    gtk_widget_class_bind_template_child(widget, MpEmulatorDialog, choices);
    gtk_widget_class_bind_template_child(widget, MpEmulatorDialog, own);
    gtk_widget_class_bind_template_child(widget, MpEmulatorDialog, command);
    gtk_widget_class_bind_template_callback(widget, on_accept);
    gtk_widget_class_bind_template_callback(widget, on_typed);
}

static void mp_emulator_dialog_init(MpEmulatorDialog *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
