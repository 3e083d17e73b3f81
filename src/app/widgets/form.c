#include "app/widgets/form.h"

#include <glib/gi18n.h>

#include "app/widgets/settings.h"

struct MpForm {
    GtkWidget *owner;
    const MpFormClass *class;
    gpointer values;
    GActionMap *actions;
    MpForm *earlier; /* Of the same owner. */
};

static int get_value(const MpForm *form, const MpField *field)
{
    gconstpointer values =
        form->class->get_values ? form->class->get_values(form->owner) : form->values;

    return G_STRUCT_MEMBER(const int, values, field->offset);
}

static void set_value(MpForm *form, const MpField *field, int value)
{
    if (form->class->request)
        form->class->request(form->owner, field, value);
    else
        mp_field_set(field, form->values, value);
}

static void free_forms(gpointer data)
{
    for (MpForm *form = data, *earlier; form; form = earlier) {
        earlier = form->earlier;
        g_free(form);
    }
}

static const MpField *find_field(const MpForm *form, const char *name)
{
    const MpField *field = form->class->fields;

    while (field->name && !g_str_equal(field->name, name))
        field++;
    return field;
}

static GVariant *to_state(const MpField *field, int value)
{
    if (field->names)
        return g_variant_new_string(mp_field_get_name(field, value)->name);
    return field->most ? g_variant_new_int32(value) : g_variant_new_boolean(value);
}

static gboolean offers(const MpForm *form, const MpField *field, int value)
{
    return !form->class->offers || form->class->offers(form->owner, field, value);
}

/* A name that is unknown gives the value as it is. */
static int from_state(const MpForm *form, const MpField *field, GVariant *state)
{
    if (!field->names)
        return field->most ? CLAMP(g_variant_get_int32(state), field->least, field->most)
                           : g_variant_get_boolean(state);
    const char *name = g_variant_get_string(state, NULL);
    int value = field->open ? field->open->find(name) : mp_names_find(field->names, name);

    return value < 0 ? get_value(form, field) : value;
}

static void on_change_state(GAction *action, GVariant *state, MpForm *form)
{
    const MpField *field = find_field(form, g_action_get_name(action));
    int value = from_state(form, field, state);

    if (value == get_value(form, field) || (field->names && !offers(form, field, value)))
        return;
    set_value(form, field, value);
    if (field->remembered)
        g_settings_set_value(mp_get_settings(), field->name, to_state(field, value));
    if (form->class->changed)
        form->class->changed(form->owner, field);
    mp_form_sync(form);
}

static void add_asking_action(MpForm *form, const MpOpenChoice *choice)
{
    g_autoptr(GSimpleAction) action = g_simple_action_new(choice->action, NULL);

    g_signal_connect_swapped(action, "activate", G_CALLBACK(choice->ask), form->owner);
    g_action_map_add_action(form->actions, G_ACTION(action));
}

MpForm *mp_form_new(GtkWidget *owner, const MpFormClass *class, gpointer values)
{
    MpForm *form = g_new(MpForm, 1);

    *form = (MpForm){owner, class, values, G_IS_ACTION_MAP(owner) ? G_ACTION_MAP(owner) : NULL,
                     g_object_steal_data(G_OBJECT(owner), "form")};
    g_object_set_data_full(G_OBJECT(owner), "form", form, free_forms);
    if (!form->actions) {
        form->actions = G_ACTION_MAP(g_simple_action_group_new());
        g_object_set_data_full(G_OBJECT(owner), "form-actions", form->actions, g_object_unref);
        gtk_widget_insert_action_group(owner, "form", G_ACTION_GROUP(form->actions));
    }
    for (const MpField *field = class->fields; field->name; field++) {
        g_autoptr(GVariant) setting =
            field->remembered ? g_settings_get_value(mp_get_settings(), field->name) : NULL;

        if (setting)
            set_value(form, field, from_state(form, field, setting));

        GVariant *state = to_state(field, get_value(form, field));
        g_autoptr(GSimpleAction) action = g_simple_action_new_stateful(
            field->name, field->names || field->most ? g_variant_get_type(state) : NULL, state);

        g_signal_connect(action, "change-state", G_CALLBACK(on_change_state), form);
        g_action_map_add_action(form->actions, G_ACTION(action));
        if (field->open)
            add_asking_action(form, field->open);
    }
    return form;
}

void mp_form_sync(MpForm *form)
{
    for (; form; form = form->earlier)
        for (const MpField *field = form->class->fields; field->name; field++)
            g_simple_action_set_state(
                G_SIMPLE_ACTION(g_action_map_lookup_action(form->actions, field->name)),
                to_state(field, get_value(form, field)));
}

void mp_form_enable(MpForm *form, const char *name, gboolean enabled)
{
    g_simple_action_set_enabled(G_SIMPLE_ACTION(g_action_map_lookup_action(form->actions, name)),
                                enabled);
}

MpBinding mp_form_bind(GtkWidget *control, const char *name)
{
    MpForm *form;

    while (!(form = g_object_get_data(G_OBJECT(control), "form")))
        control = gtk_widget_get_parent(control);
    while (!find_field(form, name)->name)
        form = form->earlier;

    const MpField *field = find_field(form, name);

    return (MpBinding){form, field, g_action_map_lookup_action(form->actions, name),
                       field->open ? g_action_map_lookup_action(form->actions, field->open->action)
                                   : NULL};
}

int mp_binding_get(const MpBinding *binding)
{
    return get_value(binding->form, binding->field);
}

static void append_item(GMenu *menu, const MpForm *form, const char *label, const char *action,
                        const char *target)
{
    g_autofree char *detailed = g_strconcat(G_IS_ACTION_MAP(form->owner) ? "win." : "form.", action,
                                            target ? "::" : NULL, target, NULL);

    g_menu_append(menu, _(label), detailed);
}

GMenuModel *mp_binding_make_menu(const MpBinding *binding)
{
    const MpField *field = binding->field;
    GMenu *menu = g_menu_new();
    int value = 0, current = mp_binding_get(binding);

    for (; field->names[value].name; value++)
        if (offers(binding->form, field, value))
            append_item(menu, binding->form, field->names[value].label, field->name,
                        field->names[value].name);
    if (current >= value)
        append_item(menu, binding->form, mp_field_get_name(field, current)->label, field->name,
                    mp_field_get_name(field, current)->name);
    if (field->open)
        append_item(menu, binding->form, field->open->label, field->open->action, NULL);
    return G_MENU_MODEL(menu);
}
