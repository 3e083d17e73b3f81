/* The window's actions without state: one for each operation, and those that need a window. */
#include "app/window-private.h"

#include "app/dialogs/adapt-dialog.h"
#include "app/dialogs/adjust-dialog.h"
#include "app/dialogs/area-dialog.h"
#include "app/dialogs/canvas-dialog.h"
#include "app/dialogs/color-dialog.h"
#include "app/dialogs/command-finder.h"
#include "app/dialogs/disk-dialog.h"
#include "app/dialogs/duration-dialog.h"
#include "app/dialogs/film-dialog.h"
#include "app/dialogs/font-dialog.h"
#include "app/dialogs/letters-dialog.h"
#include "app/dialogs/png-dialog.h"
#include "app/dialogs/preferences.h"
#include "app/dialogs/preview.h"
#include "app/dialogs/range-dialog.h"
#include "app/dialogs/remap-dialog.h"
#include "app/dialogs/rotation-dialog.h"
#include "app/dialogs/slideshow-dialog.h"
#include "app/dialogs/sprite-dialog.h"
#include "app/dialogs/trial-dialog.h"
#include "app/flows/clipboard.h"
#include "app/flows/emulator.h"
#include "app/flows/exporting.h"
#include "app/flows/game.h"
#include "app/flows/kit.h"
#include "app/flows/live.h"
#include "app/flows/opening.h"
#include "app/flows/saver.h"
#include "display/quirks.h"

#define ACTION(name) void name(MpWindow *self, G_GNUC_UNUSED GVariant *parameter)

static ACTION(set_nth_mode)
{
    int mode = mp_nth_mode(mp_window_get_mode(self), g_variant_get_int32(parameter));

    if (mode >= 0)
        gtk_widget_activate_action(GTK_WIDGET(self), "win.mode", "s", mp_modes[mode].name);
}

static ACTION(zoom_in)
{
    mp_canvas_step_zoom(self->pointed, 1);
}

static ACTION(zoom_out)
{
    mp_canvas_step_zoom(self->pointed, -1);
}

static ACTION(zoom_fit)
{
    mp_view_fit(self->view);
}

static ACTION(zoom_to_selection)
{
    mp_view_zoom_to(self->view, mp_editor_get_selection_box(self->editor));
}

/* In the middle of what shows; it is there to be dragged. */
static ACTION(add_guide)
{
    gboolean is_upright = g_str_equal(g_variant_get_string(parameter, NULL), "vertical");
    MpPoint middle = mp_view_get_center(self->view);

    mp_workspace_operate(MP_WORKSPACE(self),
                         is_upright ? "add-vertical-guide" : "add-horizontal-guide",
                         &(MpRequest){g_variant_new_int32(is_upright ? middle.x & ~3 : middle.y)});
    g_action_group_change_action_state(G_ACTION_GROUP(self), "snap", g_variant_new_boolean(TRUE));
    mp_window_say(
        self, _("Drag a guide with the move tool, or by its end; off the picture, it is removed"));
}

static ACTION(reset_knobs)
{
    gtk_widget_activate_action(GTK_WIDGET(self), "win.hue", "i", 0);
    gtk_widget_activate_action(GTK_WIDGET(self), "win.saturation", "i", 0);
}

static ACTION(step_seam)
{
    MpScene *scene = &self->scene;

    scene->seams = TRUE;
    scene->has_seam =
        mp_find_seam(mp_window_get_picture(self), &scene->seam, g_variant_get_int32(parameter) < 0);
    mp_window_refresh_scene(self);
    if (scene->has_seam) {
        mp_view_reveal(self->view, scene->seam);
        mp_window_say(self, _("Seam at dot %d, %d"), scene->seam.x, scene->seam.y);
    }
}

static void on_layer_named(GtkWindow *window, const char *name)
{
    mp_workspace_operate(MP_WORKSPACE(window), "set-layer-name",
                         &(MpRequest){g_variant_new_string(name)});
}

static ACTION(rename_layer)
{
    mp_ask_for_text(GTK_WINDOW(self), &(MpQuestion){_("Rename the Layer"), NULL, _("Re_name")},
                    mp_project_get_active(mp_editor_get_project(self->editor))->name, NULL,
                    on_layer_named);
}

static void on_group_named(GtkWindow *window, const char *name)
{
    mp_workspace_operate(MP_WORKSPACE(window), "set-group-name",
                         &(MpRequest){g_variant_new_string(name)});
}

static ACTION(rename_group)
{
    mp_ask_for_text(GTK_WINDOW(self), &(MpQuestion){_("Rename the Group"), NULL, _("Re_name")},
                    mp_project_get_active(mp_editor_get_project(self->editor))->group_name, NULL,
                    on_group_named);
}

/* Beside MpNeeds. */
enum {
    NEEDS_TRACING = 1 << 29,
    NEEDS_EXPORTS = 1 << 30,
};

/* An action is part of a flow, or shows a dialog, or works on the window. */
typedef struct {
    const char *name;
    MpActionFunc *run;
    const char *parameter;
    int needs;
    void (*show)(MpWorkspace *workspace);
    void (*own)(MpWindow *self, GVariant *parameter);
} Action;

static const Action actions[] = {
    {"new-sprite", .show = mp_canvas_dialog_show_new},
    {"open", mp_open_chosen},
    {"open-font", mp_open_font},
    {"open-image", mp_open_image},
    {"open-disk", mp_open_disk},
    {"open-uri", mp_open_uri, "s"},
    {"open-sample", mp_open_sample},
    {"open-sample-animation", mp_open_sample_animation},
    {"import-frames", mp_import_frames},
    {"import-sheet", mp_import_sheet},
    {"import-selection", mp_import_selection},
    {"import-layer", mp_import_layer},
    {"save", mp_save_now},
    {"save-as", mp_save_as},
    {"save-to-disk", .show = mp_disk_dialog_show},
    {"export", mp_export_for_machine},
    {"export-png", .show = mp_png_dialog_show},
    {"export-palette", mp_export_palette},
    {"export-slideshow", .show = mp_slideshow_dialog_show},
    {"export-animation", .show = mp_film_dialog_show, .needs = MP_NEEDS_FRAMES},
    {"export-sprite", .show = mp_sprite_dialog_show},
    {"export-areas", .show = mp_sprite_dialog_show_areas, .needs = MP_NEEDS_AREAS},
    {"export-tiles", .show = mp_sprite_dialog_show_tiles},
    {"export-tiled", mp_export_for_tiled},
    {"convert-tiled", mp_convert_tiled_map},
    {"export-font", .show = mp_letters_dialog_show},
    {"export-source", .show = mp_sprite_dialog_show_picture},
    {"export-section", mp_export_section, .needs = MP_NEEDS_SELECTION | MP_NEEDS_DHGR},
    {"export-all", mp_repeat_exports, .needs = NEEDS_EXPORTS},
    {"try-in-emulator", mp_try_in_emulator},
    {"set-emulator", mp_set_emulator},
    {"go-live", mp_go_live},
    {"stop-live", mp_stop_live},

    {"find-command", .show = mp_command_finder_show},
    {"preferences", .show = mp_preferences_show},
    {"cut", mp_cut, .needs = MP_NEEDS_SELECTION},
    {"copy", mp_copy, .needs = MP_NEEDS_SELECTION},
    {"copy-merged", mp_copy_merged, .needs = MP_NEEDS_SELECTION},
    {"copy-frames", mp_copy_frames},
    {"copy-layers", mp_copy_layers},
    {"paste", mp_paste},
    {"paste-as-layer", mp_paste_as_layer},
    {"copy-monitor-commands", mp_copy_monitor_commands, .needs = MP_NEEDS_BITS},
    {"use-as-pattern", mp_use_as_pattern, .needs = MP_NEEDS_SELECTION},
    {"name-area", .show = mp_name_selected_area, .needs = MP_NEEDS_SELECTION},
    {"edit-areas", .show = mp_area_dialog_show},
    {"rename-layer", .own = rename_layer, .needs = MP_NEEDS_LAYERS},
    {"rename-group", .own = rename_group, .needs = MP_NEEDS_GROUP},
    {"edit-rotation", .show = mp_rotation_dialog_show},
    {"edit-remap", .show = mp_remap_dialog_show},
    {"edit-duration", .show = mp_duration_dialog_show, .needs = MP_NEEDS_FRAMES},
    {"new-range", mp_range_dialog_show_new, .needs = MP_NEEDS_FRAMES},
    {"edit-range", mp_range_dialog_show, .needs = MP_NEEDS_RANGE},
    {"edit-nth-range", mp_range_dialog_show, "i"},

    {"true-color", .show = mp_color_dialog_show},
    {"ramp", mp_set_ramp, "t"},
    {"forget-pattern", mp_forget_pattern},
    {"brush", mp_take_brush, "i"},
    {"keep-brush", mp_keep_brush, .needs = MP_NEEDS_BRUSH},
    {"forget-brush", mp_forget_brush, .needs = MP_NEEDS_BRUSH},
    {"step-size", mp_step_size, "i"},
    {"nth-mode", NULL, "i", .own = set_nth_mode},
    {"choose-font", .show = mp_font_dialog_show},
    {"font", mp_set_font, "s"},
    {"own-font", mp_use_own_font},

    {"step-seam", NULL, "i", MP_NEEDS_DHGR, .own = step_seam},
    {"reconvert", .show = mp_import_dialog_reconvert, .needs = MP_NEEDS_UNLOCKED},
    {"attach-image", .show = mp_import_dialog_attach, .needs = MP_NEEDS_UNLOCKED},
    {"edit-adjustments", .show = mp_adjust_dialog_show, .needs = MP_NEEDS_SOURCE},
    {"edit-adaptation", .show = mp_adapt_dialog_show},
    {"edit-canvas", .show = mp_canvas_dialog_show},

    {"zoom-in", .own = zoom_in},
    {"zoom-out", .own = zoom_out},
    {"zoom-fit", .own = zoom_fit},
    {"zoom-selection", .own = zoom_to_selection, .needs = MP_NEEDS_SELECTION},
    {"new-guide", NULL, "s", .own = add_guide},
    {"preview", .show = mp_preview_show},
    {"try-sprite", .show = mp_trial_dialog_show},
    {"reset-knobs", .own = reset_knobs},
    {"choose-tracing", mp_choose_tracing},
    {"remove-tracing", mp_remove_tracing, .needs = NEEDS_TRACING},
};

static gboolean is_among(const char *name, const char *first, const char *second)
{
    return g_str_equal(name, first) || g_str_equal(name, second);
}

/* What the window adds to an action that knows nothing of its parts. */
static void follow_up(MpWindow *self, const char *name)
{
    if (is_among(name, "mark-color", "lift-as-brush") || g_str_equal(name, "reconvert"))
        mp_window_offer(self, NULL, NULL, NULL);
    if (is_among(name, "select-layer", "select-frame") || g_str_equal(name, "select-group"))
        gtk_widget_grab_focus(GTK_WIDGET(self->canvases[0]));
    if (is_among(name, "use-as-brush", "lift-as-brush") && mp_editor_has_brush(self->editor))
        mp_keep_brush(MP_WORKSPACE(self), NULL);
    if (is_among(name, "use-as-brush", "lift-as-brush") ||
        is_among(name, "keep-brush", "forget-brush"))
        mp_brush_panels_reload();
    if (is_among(name, "use-as-pattern", "forget-pattern"))
        mp_pattern_panel_reload(self->patterns);
    if (g_str_equal(name, "fix-seams"))
        self->scene.has_seam = FALSE;
}

static void on_activate(GAction *activated, GVariant *parameter, MpWindow *window)
{
    g_autoptr(MpWindow) self = g_object_ref(window);
    const Action *action = g_object_get_data(G_OBJECT(activated), "action");
    const char *name = g_action_get_name(activated);

    if (!action)
        mp_workspace_operate(MP_WORKSPACE(self), name, &(MpRequest){parameter});
    else if (action->run)
        action->run(MP_WORKSPACE(self), parameter);
    else if (action->own)
        action->own(self, parameter);
    else
        action->show(MP_WORKSPACE(self));
    if (gtk_widget_get_visible(GTK_WIDGET(self)))
        follow_up(self, name);
}

static void add_action(MpWindow *self, const char *name, const char *parameter,
                       const Action *action)
{
    g_autoptr(GSimpleAction) added = g_simple_action_new(name, (const GVariantType *)parameter);

    g_object_set_data(G_OBJECT(added), "action", (gpointer)action);
    g_signal_connect(added, "activate", G_CALLBACK(on_activate), self);
    g_action_map_add_action(G_ACTION_MAP(self), G_ACTION(added));
}

/* Each kind has an action "to-STEM". */
static char *name_conversion(MpMode kind)
{
    return g_strconcat("to-", mp_kind(kind)->stem, NULL);
}

static void on_convert(GObject *action, G_GNUC_UNUSED GVariant *parameter, MpWorkspace *workspace)
{
    mp_change_kind(workspace, ((const MpKind *)g_object_get_data(action, "kind"))->first);
}

static void add_conversion(MpWindow *self, MpMode kind)
{
    g_autofree char *name = name_conversion(kind);
    g_autoptr(GSimpleAction) added = g_simple_action_new(name, NULL);

    g_object_set_data(G_OBJECT(added), "kind", (gpointer)mp_kind(kind));
    g_signal_connect(added, "activate", G_CALLBACK(on_convert), self);
    g_action_map_add_action(G_ACTION_MAP(self), G_ACTION(added));
}

void mp_window_add_actions(MpWindow *self)
{
    const MpOperation *operation;

    for (const Action *action = actions; action < actions + G_N_ELEMENTS(actions); action++)
        add_action(self, action->name, action->parameter, action);
    for (int i = 0; (operation = mp_operation_at(i)); i++)
        if (!operation->brings_in)
            add_action(self, operation->name, operation->parameter, NULL);
    for (MpMode mode = 0; mode < MP_N_MODES; mode++)
        if (mp_mode_is_first(mode))
            add_conversion(self, mode);
}

void mp_window_enable_actions(MpWindow *self)
{
    static const char *const of_bits[] = {"grid-dots", "grid-bytes", "grid-cells", "bits",
                                          "tint",      "claims",     "inspector"};
    const MpOperation *operation;
    int has = mp_editor_get_facts(self->editor) | (self->scene.tracing ? NEEDS_TRACING : 0) |
              (self->document->exports->len > 0 ? NEEDS_EXPORTS : 0);

    for (const Action *action = actions; action < actions + G_N_ELEMENTS(actions); action++)
        mp_form_enable(self->form, action->name, (action->needs & ~has) == 0);
    for (int i = 0; (operation = mp_operation_at(i)); i++)
        if (!operation->brings_in)
            mp_form_enable(self->form, operation->name, (operation->needs & ~has) == 0);
    for (MpMode mode = 0; mode < MP_N_MODES; mode++) {
        g_autofree char *name = name_conversion(mode);

        mp_form_enable(self->form, name, !mp_same_kind(mode, mp_window_get_mode(self)));
    }
    for (guint i = 0; i < G_N_ELEMENTS(of_bits); i++)
        mp_form_enable(self->form, of_bits[i], has & MP_NEEDS_BITS);
    mp_form_enable(self->form, "show-source", has & MP_NEEDS_SOURCE);
    mp_form_enable(self->form, "show-misses", has & MP_NEEDS_SOURCE);
    mp_form_enable(self->form, "seams", has & MP_NEEDS_DHGR);
    mp_form_enable(self->form, "play", has & MP_NEEDS_FRAMES);
    mp_form_enable(self->form, "play-in-monitor", has & MP_NEEDS_FRAMES);
    mp_form_enable(self->form, "onion-skin", has & MP_NEEDS_FRAMES);
}

static const GActionGroupInterface *plain_group;

/* `call` has the action's name, its parameter or state, and whether it is the state. */
static void call_again(GtkWindow *window, gpointer call)
{
    g_autoptr(GVariant) value = NULL;
    const char *name;
    gboolean is_state;

    g_variant_get(call, "(&smvb)", &name, &value, &is_state);
    (is_state ? g_action_group_change_action_state
              : g_action_group_activate_action)(G_ACTION_GROUP(window), name, value);
}

static gboolean put_off(MpWindow *self, const char *name, GVariant *value, gboolean is_state)
{
    if (!self->jobs || !mp_job_queue_is_busy(self->jobs))
        return FALSE;
    if (g_str_equal(name, "cancel"))
        mp_job_queue_cancel(self->jobs);
    else
        mp_job_queue_put_off(self->jobs, call_again,
                             g_variant_ref_sink(g_variant_new("(smvb)", name, value, is_state)),
                             (GDestroyNotify)g_variant_unref);
    return TRUE;
}

static void activate_action(GActionGroup *group, const char *name, GVariant *parameter)
{
    if (!put_off(MP_WINDOW(group), name, parameter, FALSE))
        plain_group->activate_action(group, name, parameter);
}

static void change_action_state(GActionGroup *group, const char *name, GVariant *state)
{
    if (!put_off(MP_WINDOW(group), name, state, TRUE))
        plain_group->change_action_state(group, name, state);
}

/* GTK has keys, menus and buttons go straight to a group inside the window. This sends them through
 * the window, which the widget then holds, so it must let go as it closes. */
static void route_actions(GtkWidget *window, gpointer is_open)
{
    gtk_widget_insert_action_group(window, "win", is_open ? G_ACTION_GROUP(window) : NULL);
}

void mp_window_route_actions(MpWindow *self)
{
    g_signal_connect(self, "realize", G_CALLBACK(route_actions), self);
    g_signal_connect(self, "unrealize", G_CALLBACK(route_actions), NULL);
}

void mp_window_init_action_group(GActionGroupInterface *interface)
{
    plain_group = g_type_interface_peek_parent(interface);
    interface->activate_action = activate_action;
    interface->change_action_state = change_action_state;
}
