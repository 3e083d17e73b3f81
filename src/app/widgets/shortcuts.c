#include "app/widgets/shortcuts.h"

#include "app/widgets/settings.h"
#include "host/system.h"
#include "tools/toolbox.h"

/* "|" stands between alternatives. A tool has its key in its own file. */
static const struct {
    const char *action, *keys;
} ours[] = {
    {"app.new", "<Control>n"},
    {"app.new-hgr", "<Control><Shift>n"},
    {"win.open", "<Control>o"},
    {"win.save", "<Control>s"},
    {"win.save-as", "<Control><Shift>s"},
    {"win.export", "<Control><Alt>e"},
    {"win.export-png", "<Control>e"},
    {"win.save-to-disk", "<Control>k"},
    {"win.try-in-emulator", "F5"},
    {"win.go-live", "<Shift>F5"},
    {"window.close", "<Control>w"},
    {"app.quit", "<Control>q"},
    {"win.preferences", "<Control>comma"},
    {"win.find-command", "<Control>f"},
    {"app.help", "F1"},
    {"app.shortcuts", "<Control>question"},

    {"win.undo", "<Control>z"},
    {"win.redo", "<Control><Shift>z|<Control>y"},
    {"win.history", "<Control>h"},
    {"win.cancel", "Escape"},
    {"win.swap-inks", "x"},
    {"win.step-ink(-1)", "less"},
    {"win.step-ink(1)", "greater"},
    {"win.step-size(-1)", "bracketleft"},
    {"win.step-size(1)", "bracketright"},
    {"win.nth-mode(0)", "1|KP_1"},
    {"win.nth-mode(1)", "2|KP_2"},
    {"win.nth-mode(2)", "3|KP_3"},

    {"win.select-all", "<Control>a"},
    {"win.select-none", "<Control>d|<Control><Shift>a"},
    {"win.invert-selection", "<Control><Shift>i"},
    {"win.cut", "<Control>x"},
    {"win.copy", "<Control>c"},
    {"win.paste", "<Control>v"},
    {"win.delete", "Delete|BackSpace"},
    {"win.fill-selection", "f"},
    {"win.transform::flip-horizontal", "<Shift>h"},
    {"win.transform::flip-vertical", "<Shift>v"},
    {"win.transform::turn-right", "<Shift>r"},
    {"win.edit-rotation", "<Control><Shift>r"},
    {"win.outline", "<Shift>o"},
    {"win.edit-remap", "<Control>u"},
    {"win.use-as-brush", "<Control>b"},
    {"win.use-as-pattern", "<Control><Shift>b"},

    {"win.show-source", "<Shift>y"},
    {"win.show-misses", "<Shift>F2"},
    {"win.edit-adjustments", "<Control>t"},
    {"win.reconvert", "<Control>r"},

    {"win.new-layer", "<Shift>n"},
    {"win.new-group", "<Control><Shift>g"},
    {"win.selection-to-layer", "<Control>j"},
    {"win.cut-to-layer", "<Control><Shift>j"},
    {"win.paste-as-layer", "<Control><Shift>v"},
    {"win.step-layer(1)", "Page_Up"},
    {"win.step-layer(-1)", "Page_Down"},
    {"win.raise-layer", "<Control>Page_Up"},
    {"win.lower-layer", "<Control>Page_Down"},
    {"win.toggle-layer", "<Shift>x"},
    {"win.merge-down", "<Control>m"},
    {"win.export-all", "<Control><Shift>e"},

    {"win.new-frame", "<Alt>n"},
    {"win.new-empty-frame", "<Alt>b"},
    {"win.new-linked-frame", "<Alt>m"},
    {"win.delete-frame", "<Alt>c"},
    {"win.step-frame(-1)", "comma"},
    {"win.step-frame(1)", "period"},
    {"win.select-frame(1)", "Home"},
    {"win.last-frame", "End"},
    {"win.play", "Return|KP_Enter"},
    {"win.play-in-monitor", "<Shift>Return|<Shift>KP_Enter"},
    {"win.onion-skin", "F3"},
    {"win.edit-duration", "<Alt>p"},

    {"win.zoom-in", "plus|equal|KP_Add|<Control>plus"},
    {"win.zoom-out", "minus|KP_Subtract|<Control>minus"},
    {"win.zoom-fit", "0|KP_0|<Control>0"},
    {"win.zoom-selection", "9|KP_9"},
    {"win.snap", "<Shift>s"},
    {"win.grid-cells", "<Control>g"},
    {"win.side-by-side", "F7"},
    {"win.hide-panels", "Tab"},
    {"win.preview", "F11"},

    {"win.tint", "F2"},
    {"win.fringes", "<Shift>F3"},
    {"win.seams", "F4"},
    {"win.claims", "F12"},
    {"win.step-seam(1)", "j"},
    {"win.step-seam(-1)", "<Shift>j"},
    {"win.inspector", "F9"},
    {"win.pin-cell", "n"},

    {"canvas.source", "y"},
    {"canvas.pan", "space"},
    {"canvas.click", "z"},
    {"canvas.button", "d"},
};

typedef struct {
    char *action;
    guint value;
    GdkModifierType modifiers;
} Binding;

static const Binding *find_binding(const GArray *bindings, const char *key)
{
    Binding sought = {0};

    gtk_accelerator_parse(key, &sought.value, &sought.modifiers);
    for (guint i = 0; sought.value && i < bindings->len; i++) {
        const Binding *binding = &g_array_index(bindings, Binding, i);

        if (binding->value == sought.value && binding->modifiers == sought.modifiers)
            return binding;
    }
    return NULL;
}

/* A key that is taken stays with what has it. */
static void add_bindings(GArray *bindings, const char *action, const char *keys)
{
    g_auto(GStrv) list = g_strsplit(keys, "|", -1);

    for (char **key = list; *key; key++) {
        Binding binding = {0};

        if (!gtk_accelerator_parse(*key, &binding.value, &binding.modifiers) ||
            find_binding(bindings, *key))
            continue;
        binding.action = g_strdup(action);
        g_array_append_val(bindings, binding);
    }
}

GdkModifierType mp_get_command_mask(void)
{
    return mp_system.has_command_key ? GDK_META_MASK : GDK_CONTROL_MASK;
}

/* On a Mac, gives `text` with `command` for each `control`. */
static char *respell(const char *text, const char *control, const char *command)
{
    GString *spelled = g_string_new(text);

    if (mp_system.has_command_key)
        g_string_replace(spelled, control, command, 0);
    return g_string_free(spelled, FALSE);
}

char *mp_shortcuts_respell_hint(const char *hint)
{
    return respell(hint, "Ctrl", "⌘");
}

static void add_ours(GArray *bindings, GVariant *choices, const char *action, const char *keys)
{
    g_autofree char *native = keys ? respell(keys, "<Control>", "<Meta>") : NULL;

    if (native && !g_variant_lookup(choices, action, "&s", NULL))
        add_bindings(bindings, action, native);
}

static void clear_binding(gpointer binding)
{
    g_free(((Binding *)binding)->action);
}

/* The user's come first. They are listed anew whenever the setting differs. */
static const GArray *get_bindings(void)
{
    static GVariant *choices;
    static GArray *bindings;
    g_autoptr(GVariant) now = g_settings_get_value(mp_get_settings(), MP_KEYS_SETTING);
    const char *action, *key;
    GVariantIter each;

    if (choices && g_variant_equal(choices, now))
        return bindings;
    g_clear_pointer(&choices, g_variant_unref);
    g_clear_pointer(&bindings, g_array_unref);
    choices = g_steal_pointer(&now);
    bindings = g_array_new(FALSE, FALSE, sizeof(Binding));
    g_array_set_clear_func(bindings, clear_binding);
    for (g_variant_iter_init(&each, choices); g_variant_iter_next(&each, "{&s&s}", &action, &key);)
        add_bindings(bindings, action, key);
    for (guint i = 0; i < G_N_ELEMENTS(ours); i++)
        add_ours(bindings, choices, ours[i].action, ours[i].keys);
    for (int tool = 0; tool < MP_N_TOOLS; tool++) {
        g_autofree char *chooses = g_strconcat("win.tool::", mp_tool_names[tool].name, NULL);

        add_ours(bindings, choices, chooses, mp_tools[tool]->key);
    }
    return bindings;
}

static const Binding *find_first_of(const char *action)
{
    const GArray *bindings = get_bindings();

    for (guint i = 0; i < bindings->len; i++)
        if (g_str_equal(g_array_index(bindings, Binding, i).action, action))
            return &g_array_index(bindings, Binding, i);
    return NULL;
}

char *mp_shortcuts_describe(const char *action)
{
    const Binding *binding = find_first_of(action);

    return binding ? gtk_accelerator_get_label(binding->value, binding->modifiers) : NULL;
}

gboolean mp_shortcuts_is_custom(const char *action)
{
    g_autoptr(GVariant) choices = g_settings_get_value(mp_get_settings(), MP_KEYS_SETTING);

    return g_variant_lookup(choices, action, "&s", NULL);
}

char *mp_shortcuts_find(const char *key)
{
    const Binding *binding = find_binding(get_bindings(), key);

    return binding ? g_strdup(binding->action) : NULL;
}

void mp_shortcuts_assign(const char *action, const char *key)
{
    g_autoptr(GVariant) choices = g_settings_get_value(mp_get_settings(), MP_KEYS_SETTING);
    g_autofree char *loser = key ? mp_shortcuts_find(key) : NULL;
    const char *other, *its_key;
    GVariantBuilder changed;
    GVariantIter each;

    g_variant_builder_init(&changed, G_VARIANT_TYPE("a{ss}"));
    for (g_variant_iter_init(&each, choices);
         g_variant_iter_next(&each, "{&s&s}", &other, &its_key);)
        if (!g_str_equal(other, action))
            g_variant_builder_add(&changed, "{ss}", other,
                                  g_strcmp0(other, loser) == 0 ? "" : its_key);
    if (key)
        g_variant_builder_add(&changed, "{ss}", action, key);
    g_settings_set_value(mp_get_settings(), MP_KEYS_SETTING, g_variant_builder_end(&changed));
}

char *mp_shortcuts_spell(guint value, GdkModifierType state)
{
    gunichar letter = gdk_keyval_to_unicode(value);

    state &=
        GDK_SHIFT_MASK | GDK_CONTROL_MASK | GDK_ALT_MASK | GDK_SUPER_MASK | mp_get_command_mask();
    /* A sign is the same key, whether or not this keyboard needs Shift for it. */
    if (g_unichar_isgraph(letter) && !g_unichar_isalpha(letter))
        state &= ~GDK_SHIFT_MASK;
    if ((value >= GDK_KEY_Shift_L && value <= GDK_KEY_Hyper_R) || value == GDK_KEY_ISO_Level3_Shift)
        return NULL;
    return gtk_accelerator_name(
        value == GDK_KEY_ISO_Left_Tab ? GDK_KEY_Tab : gdk_keyval_to_lower(value), state);
}

gboolean mp_shortcuts_is_reserved(const char *key)
{
    GdkModifierType modifiers;
    guint value;

    gtk_accelerator_parse(key, &value, &modifiers);
    return (value >= GDK_KEY_Left && value <= GDK_KEY_Down &&
            !(modifiers & mp_get_command_mask())) ||
           (value == GDK_KEY_Tab && modifiers) || (value == GDK_KEY_F10 && !modifiers);
}

static gboolean activate(GtkWidget *window, GVariant *target, gpointer name)
{
    return gtk_widget_activate_action_variant(window, name, target);
}

/* The actions are not named ones. GTK would put the keys of those into the menus itself, and 4.8
 * frees something twice when an item loses its key. */
static void install_bindings(GtkShortcutController *controller)
{
    const GArray *bindings = get_bindings();

    for (int i = g_list_model_get_n_items(G_LIST_MODEL(controller)) - 1; i >= 0; i--) {
        g_autoptr(GtkShortcut) old = g_list_model_get_item(G_LIST_MODEL(controller), i);

        gtk_shortcut_controller_remove_shortcut(controller, old);
    }
    for (guint i = 0; i < bindings->len; i++) {
        const Binding *binding = &g_array_index(bindings, Binding, i);
        g_autofree char *name = NULL;
        g_autoptr(GVariant) target = NULL;

        if (!g_action_parse_detailed_name(binding->action, &name, &target, NULL))
            continue;
        GtkShortcut *added =
            gtk_shortcut_new(gtk_keyval_trigger_new(binding->value, binding->modifiers),
                             gtk_callback_action_new(activate, g_steal_pointer(&name), g_free));

        gtk_shortcut_set_arguments(added, target);
        gtk_shortcut_controller_add_shortcut(controller, added);
    }
}

void mp_shortcuts_install(GtkWidget *window)
{
    GtkEventController *controller = gtk_shortcut_controller_new();

    gtk_widget_add_controller(window, controller);
    g_signal_connect_object(mp_get_settings(), "changed::" MP_KEYS_SETTING,
                            G_CALLBACK(install_bindings), controller, G_CONNECT_SWAPPED);
    install_bindings(GTK_SHORTCUT_CONTROLLER(controller));
}

static void label_item(GMenu *menu, int position)
{
    g_autoptr(GMenuItem) item = g_menu_item_new_from_model(G_MENU_MODEL(menu), position);
    g_autoptr(GVariant) target = g_menu_item_get_attribute_value(item, "target", NULL);
    const char *name, *shown = NULL;

    if (!g_menu_item_get_attribute(item, "action", "&s", &name))
        return;
    g_autofree char *action = g_action_print_detailed_name(name, target);
    const Binding *binding = find_first_of(action);
    g_autofree char *key =
        binding ? gtk_accelerator_name(binding->value, binding->modifiers) : NULL;

    g_menu_item_get_attribute(item, "accel", "&s", &shown);
    if (g_strcmp0(key, shown) == 0)
        return;
    g_menu_item_set_attribute_value(item, "accel", key ? g_variant_new_string(key) : NULL);
    g_menu_remove(menu, position);
    g_menu_insert_item(menu, position, item);
}

static void label_menu(GMenuModel *menu)
{
    for (int i = 0; i < g_menu_model_get_n_items(menu); i++) {
        g_autoptr(GMenuLinkIter) links = g_menu_model_iterate_item_links(menu, i);
        g_autoptr(GMenuModel) inner = NULL;

        if (g_menu_link_iter_get_next(links, NULL, &inner))
            label_menu(inner);
        else
            label_item(G_MENU(menu), i);
    }
}

void mp_shortcuts_show_in(GMenuModel *menu)
{
    g_signal_connect_object(mp_get_settings(), "changed::" MP_KEYS_SETTING, G_CALLBACK(label_menu),
                            menu, G_CONNECT_SWAPPED);
    label_menu(menu);
}
