#include "app/shortcuts.h"

#include <glib/gi18n.h>

#include "app/canvas.h"
#include "paint/tools.h"

typedef struct {
    const char *keys;   /* With "|" between alternatives. NULL starts a section. */
    const char *action; /* NULL for a key that the canvas handles. */
    const char *label;
} Shortcut;

static const Shortcut shortcuts[] = {
    {NULL, NULL, N_("Files")},
    {"<Control>n", "app.new", N_("New double hi-res picture")},
    {"<Control><Shift>n", "app.new-hgr", N_("New hi-res picture")},
    {"<Control>o", "win.open", N_("Open")},
    {"<Control>s", "win.save", N_("Save")},
    {"<Control><Shift>s", "win.save-as", N_("Save as")},
    {"<Control>e", "win.export-png", N_("Export PNG")},
    {"<Control>k", "win.save-to-disk", N_("Save to a disk image")},
    {"F5", "win.try-in-emulator", N_("Try in the emulator")},
    {"<Control>w", "window.close", N_("Close the window")},
    {"<Control>q", "app.quit", N_("Quit")},
    {"F1", "app.help", N_("Help")},
    {"<Control>question", "app.shortcuts", N_("Keyboard shortcuts")},

    {NULL, NULL, N_("Painting")},
    {"<Control>z", "win.undo", N_("Undo")},
    {"<Control><Shift>z|<Control>y", "win.redo", N_("Redo")},
    {"Escape", "win.cancel", N_("Cancel")},
    {"x", "win.swap-inks", N_("Swap the inks")},
    {"comma", "win.step-ink(-1)", N_("Previous ink")},
    {"period", "win.step-ink(1)", N_("Next ink")},
    {"bracketleft", "win.step-size(-1)", N_("Smaller brush")},
    {"bracketright", "win.step-size(1)", N_("Larger brush")},
    {"1|KP_1", "win.nth-mode(0)", N_("Color mode")},
    {"2|KP_2", "win.nth-mode(1)", N_("Mono mode")},
    {"3|KP_3", "win.nth-mode(2)", N_("Chat Mauve mode")},
    {NULL, NULL, N_("Without a Mouse")},
    {"Left|Right|Up|Down", NULL, N_("Move the selection, or else the pointer")},
    {"Return", NULL, N_("Commit, or else click")},
    {"d", NULL, N_("Press or release the button")},

    {NULL, NULL, N_("Selection")},
    {"<Control>a", "win.select-all", N_("Select all")},
    {"<Control>d|<Control><Shift>a", "win.select-none", N_("Select nothing")},
    {"<Control><Shift>i", "win.invert-selection", N_("Invert the selection")},
    {"<Control>x", "win.cut", N_("Cut")},
    {"<Control>c", "win.copy", N_("Copy")},
    {"<Control>v", "win.paste", N_("Paste")},
    {"Delete|BackSpace", "win.delete", N_("Delete")},
    {"f", "win.fill-selection", N_("Fill with the first ink")},
    {"<Shift>h", "win.transform::flip-horizontal", N_("Flip horizontally")},
    {"<Shift>v", "win.transform::flip-vertical", N_("Flip vertically")},
    {"<Shift>r", "win.transform::turn-right", N_("Turn right")},
    {"<Control>b", "win.use-as-brush", N_("Use as a brush")},
    {"<Control>r", "win.reconvert", N_("Reconvert from the image")},

    {NULL, NULL, N_("View")},
    {"plus|equal|KP_Add|<Control>plus", "win.zoom-in", N_("Zoom in")},
    {"minus|KP_Subtract|<Control>minus", "win.zoom-out", N_("Zoom out")},
    {"0|KP_0|<Control>0", "win.zoom-fit", N_("Fit the picture")},
    {"space", NULL, N_("Hold and drag to pan")},
    {"<Control>g", "win.grid-cells", N_("Grid of cells")},
    {"F7", "win.side-by-side", N_("Side by side")},
    {"F11", "win.preview", N_("Full-screen preview")},
    {NULL, NULL, N_("Instruments")},
    {"F2", "win.tint", N_("Tint by bit 7")},
    {"F3", "win.fringes", N_("Highlight fringes")},
    {"F4", "win.seams", N_("Highlight seams")},
    {"j", "win.step-seam(1)", N_("Next seam")},
    {"<Shift>j", "win.step-seam(-1)", N_("Previous seam")},
    {"F9", "win.inspector", N_("Inspector")},
    {"n", "win.pin-cell", N_("Pin the inspected cell")},
};

/* The table, then the tools. */
static const GArray *get_all(void)
{
    static GArray *all;

    if (all)
        return all;
    all = g_array_append_vals(g_array_new(FALSE, FALSE, sizeof(Shortcut)), shortcuts,
                              G_N_ELEMENTS(shortcuts));
    for (int tool = 0; tool < MP_N_TOOLS; tool++) {
        if (tool == 0 || tool == MP_TOOL_MODE)
            g_array_append_vals(all, &(Shortcut){NULL, NULL, tool ? N_("More Tools") : N_("Tools")},
                                1);
        Shortcut shortcut = {mp_tools[tool].key,
                             g_strconcat("win.tool::", mp_tool_names[tool].name, NULL),
                             mp_tool_names[tool].label};

        g_array_append_val(all, shortcut);
    }
    return all;
}

static void add_shortcut(GtkShortcutController *controller, const Shortcut *shortcut)
{
    g_autofree char *name = NULL;
    g_autoptr(GVariant) target = NULL;
    g_auto(GStrv) keys = g_strsplit(shortcut->keys, "|", -1);

    g_action_parse_detailed_name(shortcut->action, &name, &target, NULL);
    /* Menus show the key that was added last. */
    for (int i = g_strv_length(keys) - 1; i >= 0; i--) {
        GtkShortcut *added = gtk_shortcut_new(gtk_shortcut_trigger_parse_string(keys[i]),
                                              gtk_named_action_new(name));

        gtk_shortcut_set_arguments(added, target);
        gtk_shortcut_controller_add_shortcut(controller, added);
    }
}

/* If a menu or a dialog opens while a button is down, GTK 4.8 loses count of the buttons. Until it
 * is up again, only the canvas gets keys, and only plain ones. */
static gboolean on_any_key(GtkRoot *window, guint key, G_GNUC_UNUSED guint code,
                           GdkModifierType state)
{
    gboolean opens =
        (key >= GDK_KEY_F1 && key <= GDK_KEY_F12) ||
        (state & (GDK_CONTROL_MASK | GDK_ALT_MASK) && gdk_keyval_to_unicode(key) > ' ');

    return state & (GDK_BUTTON1_MASK | GDK_BUTTON2_MASK | GDK_BUTTON3_MASK) &&
           (opens || !MP_IS_CANVAS(gtk_root_get_focus(window)));
}

void mp_shortcuts_install(GtkWidget *window)
{
    GtkEventController *guard = gtk_event_controller_key_new();
    GtkEventController *controller = gtk_shortcut_controller_new();
    const GArray *all = get_all();

    gtk_event_controller_set_propagation_phase(guard, GTK_PHASE_CAPTURE);
    g_signal_connect_swapped(guard, "key-pressed", G_CALLBACK(on_any_key), window);
    gtk_widget_add_controller(window, guard);
    gtk_widget_add_controller(window, controller);
    for (guint i = 0; i < all->len; i++)
        if (g_array_index(all, Shortcut, i).action)
            add_shortcut(GTK_SHORTCUT_CONTROLLER(controller), &g_array_index(all, Shortcut, i));
}

/* GTK 4.8 can fill a shortcuts window only from XML. */
void mp_shortcuts_show(GtkWindow *parent)
{
    g_autoptr(GString) xml = g_string_new(
        "<interface><object class='GtkShortcutsWindow' id='window'><child><object "
        "class='GtkShortcutsSection' id='section'><property name='max-height'>999</property>");
    const GArray *all = get_all();

    for (guint i = 0; i < all->len; i++) {
        const Shortcut *shortcut = &g_array_index(all, Shortcut, i);
        const char *keys = shortcut->keys ? shortcut->keys : "";
        g_autofree char *shown = g_strdelimit(
            g_strndup(keys, shortcut->action ? strcspn(keys, "|") : strlen(keys)), "|", ' ');
        g_autofree char *title = g_markup_escape_text(_(shortcut->label), -1),
                        *accelerator = g_markup_escape_text(shown, -1);

        if (shortcut->keys)
            g_string_append_printf(xml,
                                   "<child><object class='GtkShortcutsShortcut'><property "
                                   "name='title'>%s</property><property "
                                   "name='accelerator'>%s</property></object></child>",
                                   title, accelerator);
        else
            g_string_append_printf(
                xml,
                "%s<child><object class='GtkShortcutsGroup'><property name='title'>%s</property>",
                i ? "</object></child>" : "", title);
    }
    g_string_append(xml, "</object></child></object></child></object></interface>");

    g_autoptr(GtkBuilder) builder = gtk_builder_new_from_string(xml->str, -1);
    GtkWindow *window = GTK_WINDOW(gtk_builder_get_object(builder, "window"));

    /* Only now: GTK 4.8 shuffles the columns if it has to lay them out for each group. */
    g_object_set(gtk_builder_get_object(builder, "section"), "max-height", 13, NULL);
    g_object_set(window, "transient-for", parent, "modal", TRUE, "destroy-with-parent", TRUE, NULL);
    gtk_window_present(window);
}

/* Returns the key of the button's action as people write it, or NULL. */
static char *find_key(GtkActionable *button)
{
    const char *name = gtk_actionable_get_action_name(button);
    g_autofree char *action =
        name ? g_action_print_detailed_name(name, gtk_actionable_get_action_target_value(button))
             : NULL;
    const GArray *all = get_all();

    for (guint i = 0; action && i < all->len; i++) {
        const Shortcut *shortcut = &g_array_index(all, Shortcut, i);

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

GtkWidget *mp_with_tooltip(GtkWidget *control, const char *text)
{
    gtk_widget_hide(control);
    gtk_widget_set_tooltip_text(control, text);
    gtk_widget_show(control);
    return control;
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
