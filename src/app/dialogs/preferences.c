#include "app/dialogs/preferences.h"

#include "app/dialogs/dialog.h"
#include "app/widgets/commands.h"
#include "app/widgets/settings.h"
#include "app/widgets/shortcuts.h"

struct _MpPreferences {
    GtkWindow parent;
    GPtrArray *commands;
    GtkListBoxRow *waiting; /* For its new key; or NULL. */
    char *wanted;           /* That key, while the user is asked about it. */

    GtkWidget *dark, *whole, *welcome, *emulator, *reset;
    GtkEditable *entry;
    GtkListBox *list;
    GtkLabel *advice;
};

G_DEFINE_FINAL_TYPE(MpPreferences, mp_preferences, GTK_TYPE_WINDOW)

static const MpListedCommand *get_command(gpointer row)
{
    return g_object_get_data(row, "command");
}

static void refresh(MpPreferences *self)
{
    gboolean any_is_custom = FALSE;
    GtkListBoxRow *row;

    for (int i = 0; (row = gtk_list_box_get_row_at_index(self->list, i)); i++) {
        GtkWidget *label = gtk_widget_get_last_child(gtk_list_box_row_get_child(row));
        g_autofree char *key = mp_shortcuts_describe(get_command(row)->action);
        gboolean is_custom = mp_shortcuts_is_custom(get_command(row)->action);

        gtk_label_set_text(GTK_LABEL(label), row == self->waiting ? _("Press a key…") : key);
        gtk_widget_set_visible(label, key || row == self->waiting);
        gtk_widget_set_visible(gtk_widget_get_prev_sibling(label), is_custom);
        any_is_custom |= is_custom;
    }
    gtk_widget_set_sensitive(self->reset, any_is_custom);
    gtk_label_set_text(self->advice,
                       self->waiting ? _("Backspace leaves it without a key, and Escape cancels.")
                                     : _("Click a command to give it another key."));
}

static void settle(MpPreferences *self, const char *key)
{
    if (key)
        mp_shortcuts_assign(get_command(self->waiting)->action, key);
    self->waiting = NULL;
    refresh(self);
}

static void on_conflict_answer(GtkWindow *window, MpAnswer answer, G_GNUC_UNUSED gpointer data)
{
    if (window)
        settle(MP_PREFERENCES(window),
               answer == MP_ANSWER_YES ? MP_PREFERENCES(window)->wanted : NULL);
}

static void ask_about_conflict(MpPreferences *self, const char *key, const char *owner)
{
    const char *name = owner;

    for (guint i = 0; i < self->commands->len; i++)
        if (g_str_equal(((MpListedCommand *)self->commands->pdata[i])->action, owner))
            name = ((MpListedCommand *)self->commands->pdata[i])->label;

    g_autofree char *body =
        g_strdup_printf(_("That key belongs to “%s”, which will lose it if it goes to “%s”."), name,
                        get_command(self->waiting)->label);

    g_free(self->wanted);
    self->wanted = g_strdup(key);
    mp_ask(GTK_WINDOW(self), &(MpQuestion){_("The Key Is Taken"), body, _("_Move the Key")},
           on_conflict_answer, NULL);
}

/* Alt and the underlined letter of a menu opens that. */
static gboolean opens_menu(const char *key)
{
    g_autoptr(GtkBuilder) builder = gtk_builder_new_from_resource(APP_PATH "/ui/menus.ui");
    GMenuModel *bar = G_MENU_MODEL(gtk_builder_get_object(builder, "menu_bar"));
    GdkModifierType modifiers;
    guint value;

    gtk_accelerator_parse(key, &value, &modifiers);
    for (int i = 0; modifiers == GDK_ALT_MASK && i < g_menu_model_get_n_items(bar); i++) {
        g_autofree char *label = NULL;
        gunichar letter;

        if (g_menu_model_get_item_attribute(bar, i, "label", "s", &label) &&
            pango_parse_markup(label, -1, '_', NULL, NULL, &letter, NULL) &&
            g_unichar_tolower(letter) == gdk_keyval_to_unicode(value))
            return TRUE;
    }
    return FALSE;
}

static gboolean on_key(MpPreferences *self, guint value, G_GNUC_UNUSED guint code,
                       GdkModifierType state)
{
    g_autofree char *key = mp_shortcuts_spell(value, state),
                    *owner = key ? mp_shortcuts_find(key) : NULL;

    if (!self->waiting && value == GDK_KEY_Escape) {
        gtk_window_close(GTK_WINDOW(self));
        return GDK_EVENT_STOP;
    }
    if (!self->waiting || !key)
        return GDK_EVENT_PROPAGATE;
    if (g_str_equal(key, "Escape") || g_str_equal(key, "BackSpace"))
        settle(self, value == GDK_KEY_Escape ? NULL : "");
    else if (mp_shortcuts_is_reserved(key) || opens_menu(key))
        gtk_label_set_text(self->advice, _("That key is for moving about. Press another."));
    else if (owner && !g_str_equal(owner, get_command(self->waiting)->action))
        ask_about_conflict(self, key, owner);
    else
        settle(self, key);
    return GDK_EVENT_STOP;
}

static void on_row_activated(MpPreferences *self, GtkListBoxRow *row)
{
    self->waiting = row;
    refresh(self);
}

static void on_reset(GtkWidget *button, MpPreferences *self)
{
    GtkWidget *row = gtk_widget_get_ancestor(button, GTK_TYPE_LIST_BOX_ROW);

    mp_shortcuts_assign(get_command(row)->action, NULL);
    settle(self, NULL);
}

static void on_reset_answer(GtkWindow *window, MpAnswer answer, G_GNUC_UNUSED gpointer data)
{
    if (answer != MP_ANSWER_YES)
        return;
    g_settings_reset(mp_get_settings(), MP_KEYS_SETTING);
    settle(MP_PREFERENCES(window), NULL);
}

static void on_reset_all(MpPreferences *self)
{
    mp_ask(GTK_WINDOW(self),
           &(MpQuestion){_("Reset All Keys?"), _("The keys that you chose will be forgotten."),
                         _("_Reset All"), .yes_destroys = TRUE},
           on_reset_answer, NULL);
}

static gboolean is_sought(GtkListBoxRow *row, gpointer entry)
{
    const char *words = gtk_editable_get_text(entry);
    g_autofree char *key = *words ? mp_shortcuts_describe(get_command(row)->action) : NULL;

    return !*words || (key && g_ascii_strcasecmp(key, words) == 0) ||
           (g_utf8_strlen(words, -1) > 1 && mp_command_match(get_command(row), words) >= 0);
}

static void on_search(MpPreferences *self)
{
    gtk_list_box_invalidate_filter(self->list);
}

static void add_row(MpPreferences *self, const MpListedCommand *command)
{
    GtkBox *box = g_object_new(GTK_TYPE_BOX, "spacing", 12, NULL);
    GtkWidget *row = g_object_new(GTK_TYPE_LIST_BOX_ROW, "child", box, NULL),
              *reset = g_object_new(GTK_TYPE_BUTTON, "icon-name", "mp-undo-symbolic", "has-frame",
                                    FALSE, "tooltip-text", _("Reset This Key"), NULL);

    g_signal_connect(reset, "clicked", G_CALLBACK(on_reset), self);
    gtk_box_append(box, mp_command_make_title(command));
    gtk_box_append(box, reset);
    gtk_box_append(box, g_object_new(GTK_TYPE_LABEL, "valign", GTK_ALIGN_CENTER, "css-classes",
                                     (const char *[]){"key", NULL}, NULL));
    g_object_set_data(G_OBJECT(row), "command", (gpointer)command);
    gtk_list_box_append(self->list, row);
}

void mp_preferences_show(MpWorkspace *workspace)
{
    MpPreferences *self = g_object_new(MP_TYPE_PREFERENCES, NULL);

    self->commands = mp_list_commands(GTK_WIDGET(workspace));
    for (guint i = 0; i < self->commands->len; i++)
        if (!((MpListedCommand *)self->commands->pdata[i])->number)
            add_row(self, self->commands->pdata[i]);
    gtk_list_box_set_filter_func(self->list, is_sought, self->entry, NULL);
    refresh(self);
    mp_dialog_watch_keys(self, G_CALLBACK(on_key));
    gtk_window_set_focus(GTK_WINDOW(self), GTK_WIDGET(self->entry));
    mp_dialog_present(self, workspace);
}

static void mp_preferences_finalize(GObject *object)
{
    g_ptr_array_unref(MP_PREFERENCES(object)->commands);
    g_free(MP_PREFERENCES(object)->wanted);
    G_OBJECT_CLASS(mp_preferences_parent_class)->finalize(object);
}

static void mp_preferences_class_init(MpPreferencesClass *class)
{
    GtkWidgetClass *widget = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->finalize = mp_preferences_finalize;
    mp_dialog_class_init(widget, APP_PATH "/ui/preferences.ui");
    gtk_widget_class_bind_template_child(widget, MpPreferences, dark);
    gtk_widget_class_bind_template_child(widget, MpPreferences, whole);
    gtk_widget_class_bind_template_child(widget, MpPreferences, welcome);
    gtk_widget_class_bind_template_child(widget, MpPreferences, emulator);
    gtk_widget_class_bind_template_child(widget, MpPreferences, reset);
    gtk_widget_class_bind_template_child(widget, MpPreferences, entry);
    gtk_widget_class_bind_template_child(widget, MpPreferences, list);
    gtk_widget_class_bind_template_child(widget, MpPreferences, advice);
    gtk_widget_class_bind_template_callback(widget, on_search);
    gtk_widget_class_bind_template_callback(widget, on_reset_all);
    gtk_widget_class_bind_template_callback(widget, on_row_activated);
}

static void mp_preferences_init(MpPreferences *self)
{
    GSettings *settings = mp_get_settings();

    gtk_widget_init_template(GTK_WIDGET(self));
    g_settings_bind(settings, "dark", self->dark, "active", G_SETTINGS_BIND_DEFAULT);
    g_settings_bind(settings, "whole-zooms", self->whole, "active", G_SETTINGS_BIND_DEFAULT);
    g_settings_bind(settings, "welcome", self->welcome, "active", G_SETTINGS_BIND_DEFAULT);
    g_settings_bind(settings, "emulator", self->emulator, "text", G_SETTINGS_BIND_DEFAULT);
    gtk_entry_set_placeholder_text(GTK_ENTRY(self->emulator), MP_EMULATOR_EXAMPLE);
}
