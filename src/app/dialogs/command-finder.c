#include "app/dialogs/command-finder.h"

#include "app/dialogs/dialog.h"
#include "app/widgets/commands.h"
#include "app/widgets/list.h"
#include "app/widgets/shortcuts.h"

enum {
    MOST_SHOWN = 40,
    WORST_RANK = 12, /* Those beyond it are not put in order. */
};

struct _MpCommandFinder {
    GtkWindow parent;
    GPtrArray *commands;

    GtkEditable *entry;
    GtkListBox *list;
};

G_DEFINE_FINAL_TYPE(MpCommandFinder, mp_command_finder, GTK_TYPE_WINDOW)

/* Gives whether it can be run now, and whether it is on. */
static gboolean query(MpCommandFinder *self, const MpListedCommand *command, gboolean *is_on)
{
    g_autoptr(GVariant) target = NULL, state = NULL;
    g_autofree char *name = NULL;
    gboolean enabled = TRUE;

    g_action_parse_detailed_name(command->action, &name, &target, NULL);
    if (g_str_has_prefix(name, "win.") &&
        !g_action_group_query_action(G_ACTION_GROUP(mp_dialog_get_workspace(self)),
                                     name + strlen("win."), &enabled, NULL, NULL, NULL, &state))
        enabled = FALSE;
    *is_on = state && (target ? g_variant_equal(state, target)
                              : !command->number && g_variant_get_boolean(state));
    return enabled && !g_str_has_prefix(name, "canvas.");
}

static void add_row(MpCommandFinder *self, const MpListedCommand *command)
{
    GtkBox *box = g_object_new(GTK_TYPE_BOX, "spacing", 12, NULL);
    g_autofree char *key = mp_shortcuts_describe(command->action);
    gboolean is_on, enabled = query(self, command, &is_on);
    GtkWidget *row = g_object_new(GTK_TYPE_LIST_BOX_ROW, "child", box, "focusable", FALSE,
                                  "activatable", enabled, NULL);

    gtk_widget_set_sensitive(GTK_WIDGET(box), enabled);
    gtk_box_append(box, mp_command_make_title(command));
    if (is_on)
        gtk_box_append(box, gtk_label_new("✓"));
    if (key)
        gtk_box_append(box, g_object_new(GTK_TYPE_LABEL, "label", key, "valign", GTK_ALIGN_CENTER,
                                         "css-classes", (const char *[]){"key", NULL}, NULL));
    g_object_set_data(G_OBJECT(row), "command", (gpointer)command);
    gtk_list_box_append(self->list, row);
}

static void select_row(MpCommandFinder *self, int index)
{
    GtkListBoxRow *row = gtk_list_box_get_row_at_index(self->list, index);

    if (row)
        mp_select_and_reveal(self->list, row);
}

/* Of two that match as well, one that can be run comes first. */
static void refresh(MpCommandFinder *self)
{
    const char *words = gtk_editable_get_text(self->entry);
    g_autofree int *ranks = g_new0(int, self->commands->len);
    int shown = 0;

    for (GtkListBoxRow *row; (row = gtk_list_box_get_row_at_index(self->list, 0));)
        gtk_list_box_remove(self->list, GTK_WIDGET(row));
    for (guint i = 0; i < self->commands->len; i++) {
        int rank = mp_command_match(self->commands->pdata[i], words);
        gboolean is_on;

        ranks[i] = rank < 0
                       ? rank
                       : MIN(2 * rank + !query(self, self->commands->pdata[i], &is_on), WORST_RANK);
    }
    for (int rank = 0; rank <= WORST_RANK; rank++)
        for (guint i = 0; i < self->commands->len; i++)
            if (ranks[i] == rank && shown++ < MOST_SHOWN)
                add_row(self, self->commands->pdata[i]);
    select_row(self, 0);
}

static void on_number(GtkWindow *window, const char *text)
{
    const MpField *field = g_object_get_data(G_OBJECT(window), "asked-field");
    gint64 number;

    if (g_ascii_string_to_signed(text, 10, field->least, field->most, &number, NULL))
        g_action_group_activate_action(G_ACTION_GROUP(window), field->name,
                                       g_variant_new_int32((int)number));
    else
        mp_workspace_say(MP_WORKSPACE(window), _("That is not a number from %d to %d"),
                         field->least, field->most);
}

static void ask_for_number(GtkWindow *window, const MpListedCommand *command)
{
    const MpField *field = command->number;
    g_autoptr(GVariant) state =
        g_action_group_get_action_state(G_ACTION_GROUP(window), field->name);
    g_autofree char *now = g_variant_print(state, FALSE),
                    *range = g_strdup_printf(_("From %d to %d"), field->least, field->most);

    g_object_set_data(G_OBJECT(window), "asked-field", (gpointer)field);
    mp_ask_for_text(window, &(MpQuestion){command->label, range, _("_Set")}, now, NULL, on_number);
}

static void on_row_activated(MpCommandFinder *self, GtkListBoxRow *row)
{
    G_GNUC_UNUSED g_autoptr(GPtrArray) held = g_ptr_array_ref(self->commands);
    const MpListedCommand *command = g_object_get_data(G_OBJECT(row), "command");
    GtkWindow *window = GTK_WINDOW(mp_dialog_get_workspace(self));
    g_autoptr(GVariant) target = NULL;
    g_autofree char *name = NULL;

    gtk_window_destroy(GTK_WINDOW(self));
    g_action_parse_detailed_name(command->action, &name, &target, NULL);
    if (command->number)
        ask_for_number(window, command);
    else
        gtk_widget_activate_action_variant(GTK_WIDGET(window), name, target);
}

/* The focus stays in the entry. */
static gboolean on_key(MpCommandFinder *self, guint key)
{
    GtkListBoxRow *row = gtk_list_box_get_selected_row(self->list);

    if (key == GDK_KEY_Escape)
        gtk_window_close(GTK_WINDOW(self));
    else if (row && (key == GDK_KEY_Up || key == GDK_KEY_Down))
        select_row(self, gtk_list_box_row_get_index(row) + (key == GDK_KEY_Up ? -1 : 1));
    else if (row && mp_is_enter(key) && gtk_list_box_row_get_activatable(row))
        on_row_activated(self, row);
    else
        return GDK_EVENT_PROPAGATE;
    return GDK_EVENT_STOP;
}

void mp_command_finder_show(MpWorkspace *workspace)
{
    MpCommandFinder *self = g_object_new(MP_TYPE_COMMAND_FINDER, NULL);

    self->commands = mp_list_commands(GTK_WIDGET(workspace));
    mp_dialog_watch_keys(self, G_CALLBACK(on_key));
    gtk_window_set_focus(GTK_WINDOW(self), GTK_WIDGET(self->entry));
    mp_dialog_present(self, workspace);
    refresh(self);
}

static void mp_command_finder_finalize(GObject *object)
{
    g_ptr_array_unref(MP_COMMAND_FINDER(object)->commands);
    G_OBJECT_CLASS(mp_command_finder_parent_class)->finalize(object);
}

static void mp_command_finder_class_init(MpCommandFinderClass *class)
{
    GtkWidgetClass *widget = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->finalize = mp_command_finder_finalize;
    mp_dialog_class_init(widget, APP_PATH "/ui/command-finder.ui");
    gtk_widget_class_bind_template_child(widget, MpCommandFinder, entry);
    gtk_widget_class_bind_template_child(widget, MpCommandFinder, list);
    gtk_widget_class_bind_template_callback(widget, refresh);
    gtk_widget_class_bind_template_callback(widget, on_row_activated);
}

static void mp_command_finder_init(MpCommandFinder *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
