#include "app/widgets/shortcuts.h"

#include <glib/gi18n.h>

#include "tools/toolbox.h"

static const MpShortcut shortcuts[] = {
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
    {"less", "win.step-ink(-1)", N_("Previous ink")},
    {"greater", "win.step-ink(1)", N_("Next ink")},
    {"bracketleft", "win.step-size(-1)", N_("Smaller brush")},
    {"bracketright", "win.step-size(1)", N_("Larger brush")},
    {"1|KP_1", "win.nth-mode(0)", N_("Color mode")},
    {"2|KP_2", "win.nth-mode(1)", N_("Mono mode")},
    {"3|KP_3", "win.nth-mode(2)", N_("Chat Mauve mode")},
    {NULL, NULL, N_("Without a Mouse")},
    {"Left|Right|Up|Down", NULL, N_("Move the caret, the selection, or else the pointer")},
    {"<Alt>Left|<Alt>Right", NULL, N_("Move the text that is being typed")},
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
    {"<Control><Shift>r", "win.edit-rotation", N_("Rotate and skew")},
    {"<Shift>o", "win.outline", N_("Outline")},
    {"<Control>u", "win.edit-remap", N_("Remap the colors")},
    {"<Control>b", "win.use-as-brush", N_("Use as a brush")},
    {"<Control><Shift>b", "win.use-as-pattern", N_("Use as a pattern")},

    {NULL, NULL, N_("Touch-Up")},
    {"y", NULL, N_("Hold to see the source")},
    {"<Shift>y", "win.show-source", N_("Show the source")},
    {"<Shift>F2", "win.show-misses", N_("Highlight where the dots miss the source")},
    {"<Control>t", "win.edit-adjustments", N_("Adjust the selection or the picture")},
    {"<Control>r", "win.reconvert", N_("Reconvert from the image")},

    {NULL, NULL, N_("Layers")},
    {"<Shift>n", "win.new-layer", N_("New layer")},
    {"<Control><Shift>g", "win.new-group", N_("Group the selected layers")},
    {"<Control>j", "win.selection-to-layer", N_("Copy the selection to a new layer")},
    {"<Control><Shift>j", "win.cut-to-layer", N_("Cut the selection to a new layer")},
    {"<Control><Shift>v", "win.paste-as-layer", N_("Paste as a layer")},
    {"Page_Up", "win.step-layer(1)", N_("Go to the layer above")},
    {"Page_Down", "win.step-layer(-1)", N_("Go to the layer below")},
    {"<Control>Page_Up", "win.raise-layer", N_("Raise the layer")},
    {"<Control>Page_Down", "win.lower-layer", N_("Lower the layer")},
    {"<Shift>x", "win.toggle-layer", N_("Hide or show the layer")},
    {"<Control>m", "win.merge-down", N_("Merge down")},
    {"<Control><Shift>e", "win.export-all", N_("Repeat the project’s exports")},

    {NULL, NULL, N_("Frames")},
    {"<Alt>n", "win.new-frame", N_("New frame, as a copy")},
    {"<Alt>b", "win.new-empty-frame", N_("New empty frame")},
    {"<Alt>m", "win.new-linked-frame", N_("New frame that shares its cels")},
    {"<Alt>c", "win.delete-frame", N_("Delete the frame")},
    {"comma", "win.step-frame(-1)", N_("Previous frame, or with only one the previous ink"),
     "win.step-ink(-1)"},
    {"period", "win.step-frame(1)", N_("Next frame, or with only one the next ink"),
     "win.step-ink(1)"},
    {"Home", "win.select-frame(1)", N_("First frame")},
    {"End", "win.last-frame", N_("Last frame")},
    {"Return", NULL, N_("Play or stop")},
    {"<Shift>Return", NULL, N_("Play or stop in the Monitor alone")},
    {"F3", "win.onion-skin", N_("Onion skin, or with only one frame the fringes"), "win.fringes"},
    {"<Alt>p", "win.edit-duration", N_("Duration of the frame")},

    {NULL, NULL, N_("View")},
    {"plus|equal|KP_Add|<Control>plus", "win.zoom-in", N_("Zoom in")},
    {"minus|KP_Subtract|<Control>minus", "win.zoom-out", N_("Zoom out")},
    {"0|KP_0|<Control>0", "win.zoom-fit", N_("Fit the picture")},
    {"9|KP_9", "win.zoom-selection", N_("Zoom to the selection")},
    {"<Shift>s", "win.snap", N_("Snap to guides and grids")},
    {"space", NULL, N_("Hold and drag to pan")},
    {"<Control>g", "win.grid-cells", N_("Grid of cells")},
    {"F7", "win.side-by-side", N_("Side by side")},
    {"F11", "win.preview", N_("Full-screen preview")},
    {NULL, NULL, N_("Instruments")},
    {"F2", "win.tint", N_("Tint by bit 7")},
    {"<Shift>F3", "win.fringes", N_("Highlight fringes")},
    {"F4", "win.seams", N_("Highlight seams")},
    {"F12", "win.claims", N_("Highlight the layers’ claims")},
    {"j", "win.step-seam(1)", N_("Next seam")},
    {"<Shift>j", "win.step-seam(-1)", N_("Previous seam")},
    {"F9", "win.inspector", N_("Inspector")},
    {"n", "win.pin-cell", N_("Pin the inspected cell")},
};

const GArray *mp_shortcuts_get_all(void)
{
    static GArray *all;

    if (all)
        return all;
    all = g_array_append_vals(g_array_new(FALSE, FALSE, sizeof(MpShortcut)), shortcuts,
                              G_N_ELEMENTS(shortcuts));
    g_array_append_vals(all, &(MpShortcut){NULL, NULL, N_("Tools")}, 1);
    for (int tool = 0; tool < MP_N_TOOLS; tool++) {
        if (!mp_tools[tool]->key)
            continue;
        MpShortcut shortcut = {mp_tools[tool]->key,
                               g_strconcat("win.tool::", mp_tool_names[tool].name, NULL),
                               mp_tool_names[tool].label};

        g_array_append_val(all, shortcut);
    }
    return all;
}

static gboolean activate_detailed(GtkWidget *window, const char *action)
{
    g_autofree char *name = NULL;
    g_autoptr(GVariant) target = NULL;

    g_action_parse_detailed_name(action + strlen("win."), &name, &target, NULL);
    if (!g_action_group_get_action_enabled(G_ACTION_GROUP(window), name))
        return FALSE;
    g_action_group_activate_action(G_ACTION_GROUP(window), name, target);
    return TRUE;
}

static gboolean activate_either(GtkWidget *window, G_GNUC_UNUSED GVariant *arguments, gpointer data)
{
    const MpShortcut *shortcut = data;

    return activate_detailed(window, shortcut->action) ||
           activate_detailed(window, shortcut->fallback);
}

static void add_shortcut(GtkShortcutController *controller, const MpShortcut *shortcut)
{
    g_autofree char *name = NULL;
    g_autoptr(GVariant) target = NULL;
    g_auto(GStrv) keys = g_strsplit(shortcut->keys, "|", -1);

    g_action_parse_detailed_name(shortcut->action, &name, &target, NULL);
    /* Menus show the key that was added last. */
    for (int i = g_strv_length(keys) - 1; i >= 0; i--) {
        GtkShortcut *added = gtk_shortcut_new(
            gtk_shortcut_trigger_parse_string(keys[i]),
            shortcut->fallback ? gtk_callback_action_new(activate_either, (gpointer)shortcut, NULL)
                               : gtk_named_action_new(name));

        gtk_shortcut_set_arguments(added, target);
        gtk_shortcut_controller_add_shortcut(controller, added);
    }
}

void mp_shortcuts_install(GtkWidget *window)
{
    GtkEventController *controller = gtk_shortcut_controller_new();
    const GArray *all = mp_shortcuts_get_all();

    gtk_widget_add_controller(window, controller);
    for (guint i = 0; i < all->len; i++)
        if (g_array_index(all, MpShortcut, i).action)
            add_shortcut(GTK_SHORTCUT_CONTROLLER(controller), &g_array_index(all, MpShortcut, i));
}
