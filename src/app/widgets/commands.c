#include "app/widgets/commands.h"

#include <glib/gi18n.h>

#include "app/widgets/control.h"
#include "app/widgets/tooltips.h"

static void free_command(gpointer data)
{
    g_autofree MpListedCommand *command = data;

    g_free(command->action);
    g_free(command->label);
    g_free(command->place);
    g_free(command->tip);
}

static char *drop_mnemonic(const char *label)
{
    GString *plain = g_string_new(label);

    g_string_replace(plain, "_", "", 1);
    return g_string_free(plain, FALSE);
}

static void add(GPtrArray *commands, MpListedCommand command)
{
    for (guint i = 0; i < commands->len; i++)
        if (g_str_equal(((MpListedCommand *)commands->pdata[i])->action, command.action))
            return;
    g_ptr_array_add(commands, g_memdup2(&(MpListedCommand){g_strdup(command.action),
                                                           drop_mnemonic(command.label),
                                                           g_strdup(command.place),
                                                           g_strdup(command.tip), command.number},
                                        sizeof command));
}

static void add_menu(GPtrArray *commands, GMenuModel *menu, const char *place)
{
    for (int i = 0; i < g_menu_model_get_n_items(menu); i++) {
        g_autoptr(GMenuModel) section = g_menu_model_get_item_link(menu, i, G_MENU_LINK_SECTION),
                              submenu = g_menu_model_get_item_link(menu, i, G_MENU_LINK_SUBMENU);
        g_autoptr(GVariant) target = g_menu_model_get_item_attribute_value(menu, i, "target", NULL);
        g_autofree char *label = NULL, *name = NULL, *purpose = NULL;

        g_menu_model_get_item_attribute(menu, i, "label", "s", &label);
        g_menu_model_get_item_attribute(menu, i, "purpose", "s", &purpose);
        if (section) {
            add_menu(commands, section, place);
        } else if (submenu) {
            g_autofree char *plain = drop_mnemonic(label),
                            *inner = place ? g_strconcat(place, " › ", plain, NULL) : NULL;

            add_menu(commands, submenu, place ? inner : plain);
        } else if (g_menu_model_get_item_attribute(menu, i, "action", "s", &name)) {
            g_autofree char *action = g_action_print_detailed_name(name, target);

            add(commands, (MpListedCommand){action, label, (char *)place, purpose});
        }
    }
}

/* What the label in front of a control says, or else its tooltip. */
static const char *name_control(GtkWidget *control)
{
    GtkWidget *before = gtk_widget_get_prev_sibling(control);

    return GTK_IS_LABEL(before) && !gtk_widget_has_css_class(before, "heading") &&
                   g_utf8_strlen(gtk_label_get_text(GTK_LABEL(before)), -1) > 1
               ? gtk_label_get_text(GTK_LABEL(before))
               : gtk_widget_get_tooltip_text(control);
}

static void add_control(GPtrArray *commands, GtkWidget *control, const char *place)
{
    MpBinding binding = mp_form_bind(control, mp_control_get_field(MP_CONTROL(control)));
    g_autoptr(GMenuModel) values = binding.field->names ? mp_binding_make_menu(&binding) : NULL;
    g_autofree char *action = g_strconcat("win.", binding.field->name, NULL);

    if (values)
        add_menu(commands, values, name_control(control));
    else
        add(commands,
            (MpListedCommand){action, (char *)name_control(control), (char *)place,
                              (char *)gtk_widget_get_tooltip_text(control), binding.field});
}

static void add_button(GPtrArray *commands, GtkWidget *button, const char *place)
{
    g_autofree char *action = mp_get_action_of(button);
    const char *tip = gtk_widget_get_tooltip_text(button);
    const char *label = GTK_IS_CHECK_BUTTON(button)
                            ? gtk_check_button_get_label(GTK_CHECK_BUTTON(button))
                        : GTK_IS_TOGGLE_BUTTON(button) ? gtk_button_get_label(GTK_BUTTON(button))
                                                       : NULL;

    if (action && tip && g_str_has_prefix(action, "win."))
        add(commands, (MpListedCommand){action, (char *)(label ? label : tip), (char *)place,
                                        label ? (char *)tip : NULL});
}

static void add_widgets(GPtrArray *commands, GtkWidget *widget, const char *place)
{
    /* These hold what is in the menus, or what is one document's or one user's. */
    if (GTK_IS_POPOVER_MENU(widget) || GTK_IS_LIST_BOX(widget) ||
        G_TYPE_CHECK_INSTANCE_TYPE(widget, GTK_TYPE_LIST_BASE) ||
        gtk_widget_has_css_class(widget, "mixes") || gtk_widget_has_css_class(widget, "bits"))
        return;
    if (gtk_widget_has_css_class(widget, "toolbox"))
        place = _("Tools");
    else if (gtk_widget_has_css_class(widget, "options"))
        place = _("Tool Options");
    if (MP_IS_CONTROL(widget))
        add_control(commands, widget, place);
    else
        add_button(commands, widget, place);
    for (GtkWidget *child = gtk_widget_get_first_child(widget); child;
         child = gtk_widget_get_next_sibling(child))
        add_widgets(commands, child, place);
}

GPtrArray *mp_list_commands(GtkWidget *window)
{
    g_autoptr(GtkBuilder) menus = gtk_builder_new_from_resource(APP_PATH "/ui/menus.ui");
    GPtrArray *commands = g_ptr_array_new_with_free_func(free_command);

    add_menu(commands, G_MENU_MODEL(gtk_builder_get_object(menus, "menu_bar")), NULL);
    add_menu(commands, G_MENU_MODEL(gtk_builder_get_object(menus, "other_commands")), NULL);
    add_widgets(commands, window, _("Panels"));
    return commands;
}

static char *simplify(const char *text)
{
    g_autofree char *plain = g_str_to_ascii(text, "C");

    return g_ascii_strdown(plain, -1);
}

int mp_command_match(const MpListedCommand *command, const char *query)
{
    g_autofree char *all = g_strjoin(" ", command->label, command->place,
                                     strchr(command->action, '.') + 1, command->tip, NULL);
    g_autofree char *text = simplify(all), *label = simplify(command->label),
                    *sought = g_strstrip(simplify(query));
    g_auto(GStrv) words = g_strsplit(sought, " ", -1);
    int rank = g_str_equal(label, sought) ? 0 : g_str_has_prefix(label, sought) ? 1 : 2;

    for (char **word = words; *word; word++) {
        const char *at = strstr(label, *word);

        if (!strstr(text, *word))
            return -1;
        if (rank > 1)
            rank += !at ? 2 : at > label && g_ascii_isalpha(at[-1]) ? 3 : 0;
    }
    return rank;
}

GtkWidget *mp_command_make_title(const MpListedCommand *command)
{
    GtkBox *box =
        g_object_new(GTK_TYPE_BOX, "orientation", GTK_ORIENTATION_VERTICAL, "hexpand", TRUE, NULL);

    gtk_box_append(box, g_object_new(GTK_TYPE_LABEL, "label", command->label, "xalign", 0.0, "wrap",
                                     TRUE, NULL));
    gtk_box_append(box, g_object_new(GTK_TYPE_LABEL, "label", command->place, "xalign", 0.0, "wrap",
                                     TRUE, "css-classes",
                                     (const char *[]){"caption", "dim-label", NULL}, NULL));
    gtk_widget_set_tooltip_text(GTK_WIDGET(box), command->tip);
    return GTK_WIDGET(box);
}
