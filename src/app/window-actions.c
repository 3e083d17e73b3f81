/* The window's actions without state, and what each needs in order to be enabled. */
#include "app/window-private.h"

#include "app/dialogs/area-dialog.h"
#include "app/dialogs/color-dialog.h"
#include "app/dialogs/disk-dialog.h"
#include "app/dialogs/film-dialog.h"
#include "app/dialogs/font-dialog.h"
#include "app/dialogs/png-dialog.h"
#include "app/dialogs/preview.h"
#include "app/dialogs/slideshow-dialog.h"
#include "app/dialogs/sprite-dialog.h"
#include "project/merge.h"

static void cancel(MpEditor *editor)
{
    if (mp_editor_is_busy(editor))
        mp_editor_cancel(editor);
    else if (mp_editor_has_brush(editor))
        mp_editor_set_brush(editor, NULL);
    else
        mp_editor_select_none(editor);
}

static void use_as_brush(MpEditor *editor)
{
    mp_editor_set_brush(editor, mp_editor_copy(editor));
}

/* Unlike the above, this does not set down what was pasted. */
static ACTION(lift_as_brush)
{
    MpClip *clip = mp_editor_copy(self->editor);

    if (mp_editor_is_pasting(self->editor))
        mp_editor_cancel(self->editor);
    mp_editor_set_brush(self->editor, clip);
    gtk_revealer_set_reveal_child(self->banner, FALSE);
}

static void use_plain_brush(MpEditor *editor)
{
    mp_editor_set_brush(editor, NULL);
}

static void fill_selection(MpEditor *editor)
{
    mp_editor_fill_selection(editor, MP_INK_BRUSH);
}

static void make_color(MpEditor *editor)
{
    mp_editor_fill_selection(editor, MP_INK_BIT7_SET);
}

static void make_mono(MpEditor *editor)
{
    mp_editor_fill_selection(editor, MP_INK_BIT7_CLEAR);
}

static void copy_to_layer(MpEditor *editor)
{
    mp_editor_selection_to_layer(editor, FALSE);
}

static void cut_to_layer(MpEditor *editor)
{
    mp_editor_selection_to_layer(editor, TRUE);
}

static ACTION(set_nth_mode)
{
    int mode =
        mp_nth_mode(mp_mode_is_hgr(mp_window_get_mode(self)), g_variant_get_int32(parameter));

    if (mode >= 0)
        gtk_widget_activate_action(GTK_WIDGET(self), "win.mode", "s", mp_modes[mode].name);
}

static ACTION(transform)
{
    int which = mp_names_find(mp_transforms, g_variant_get_string(parameter, NULL));

    if (which >= 0)
        mp_editor_transform(self->editor, which);
}

static ACTION(zoom_in)
{
    mp_view_step_zoom(self->view, 1, -1, -1);
}

static ACTION(zoom_out)
{
    mp_view_step_zoom(self->view, -1, -1, -1);
}

static ACTION(zoom_fit)
{
    mp_view_fit(self->view);
}

static ACTION(reset_knobs)
{
    gtk_widget_activate_action(GTK_WIDGET(self), "win.hue", "i", 0);
    gtk_widget_activate_action(GTK_WIDGET(self), "win.saturation", "i", 0);
}

enum {
    NEEDS_UNDO = 1 << 0,
    NEEDS_REDO = 1 << 1,
    NEEDS_SELECTION = 1 << 2,
    NEEDS_DHGR = 1 << 3,
    NEEDS_HGR = 1 << 4,
    NEEDS_BIT7 = 1 << 5,
    NEEDS_COLOR = 1 << 6,
    NEEDS_TRACING = 1 << 7,
    NEEDS_LAYERS = 1 << 8,
    NEEDS_UPPER_LAYER = 1 << 9,
    NEEDS_UNLOCKED = 1 << 10,
    NEEDS_MERGEABLE = 1 << 11,
    NEEDS_EXPORTS = 1 << 12,
    NEEDS_FRAMES = 1 << 13,
    NEEDS_RANGE = 1 << 14,
    NEEDS_SHARED_CEL = 1 << 15,
    NEEDS_AREAS = 1 << 16,
};

/* An action works on the window, or on the editor, or shows a dialog. */
typedef struct {
    const char *name;
    MpActionFunc *run;
    const char *parameter;
    int needs;
    void (*edit)(MpEditor *editor);
    void (*show)(MpWorkspace *workspace);
} Action;

static const Action actions[] = {
    {"open", mp_window_choose_file},
    {"open-uri", mp_window_open_uri, "s"},
    {"open-sample", mp_window_open_sample},
    {"open-sample-animation", mp_window_open_sample_animation},
    {"import-frames", mp_window_import_frames},
    {"import-selection", mp_window_import_selection},
    {"import-layer", mp_window_import_layer},
    {"save", mp_window_save},
    {"save-as", mp_window_save_as},
    {"save-to-disk", .show = mp_disk_dialog_show},
    {"export-png", .show = mp_png_dialog_show},
    {"export-palette", mp_window_export_palette},
    {"export-slideshow", .show = mp_slideshow_dialog_show},
    {"export-animation", .show = mp_film_dialog_show, .needs = NEEDS_FRAMES},
    {"export-sprite", .show = mp_sprite_dialog_show},
    {"export-areas", .show = mp_sprite_dialog_show_areas, .needs = NEEDS_AREAS},
    {"export-tiles", .show = mp_sprite_dialog_show_tiles},
    {"export-source", .show = mp_sprite_dialog_show_picture},
    {"export-section", mp_window_export_section, .needs = NEEDS_SELECTION | NEEDS_DHGR},
    {"export-all", mp_window_export_all, .needs = NEEDS_EXPORTS},
    {"try-in-emulator", mp_window_try_in_emulator},
    {"set-emulator", mp_window_set_emulator},

    {"undo", .edit = mp_editor_undo, .needs = NEEDS_UNDO},
    {"redo", .edit = mp_editor_redo, .needs = NEEDS_REDO},
    {"cancel", .edit = cancel},
    {"cut", mp_window_cut, .needs = NEEDS_SELECTION},
    {"copy", mp_window_copy, .needs = NEEDS_SELECTION},
    {"paste", mp_window_paste},
    {"copy-monitor-commands", mp_window_copy_monitor_commands},
    {"delete", .edit = mp_editor_delete, .needs = NEEDS_SELECTION},
    {"select-all", .edit = mp_editor_select_all},
    {"select-none", .edit = mp_editor_select_none, .needs = NEEDS_SELECTION},
    {"invert-selection", .edit = mp_editor_invert_selection},
    {"fill-selection", .edit = fill_selection, .needs = NEEDS_SELECTION},
    {"make-color", .edit = make_color, .needs = NEEDS_SELECTION | NEEDS_BIT7},
    {"make-mono", .edit = make_mono, .needs = NEEDS_SELECTION | NEEDS_BIT7},
    {"use-as-brush", .edit = use_as_brush, .needs = NEEDS_SELECTION},
    {"lift-as-brush", lift_as_brush, .needs = NEEDS_SELECTION},
    {"use-as-pattern", mp_window_use_as_pattern, .needs = NEEDS_SELECTION},
    {"name-area", .show = mp_name_selected_area, .needs = NEEDS_SELECTION},
    {"edit-areas", .show = mp_area_dialog_show},
    {"plain-brush", .edit = use_plain_brush},
    {"transform", transform, "s"},

    {"new-layer", mp_window_new_layer},
    {"duplicate-layer", mp_window_duplicate_layer},
    {"delete-layer", mp_window_delete_layer, .needs = NEEDS_UPPER_LAYER | NEEDS_UNLOCKED},
    {"rename-layer", mp_window_rename_layer, .needs = NEEDS_LAYERS},
    {"select-layer", mp_window_select_layer, "i"},
    {"step-layer", mp_window_step_layer, "i"},
    {"reorder-layer", mp_window_reorder_layer, "i", NEEDS_UPPER_LAYER},
    {"raise-layer", mp_window_raise_layer, .needs = NEEDS_UPPER_LAYER},
    {"lower-layer", mp_window_lower_layer, .needs = NEEDS_UPPER_LAYER},
    {"toggle-layer", mp_window_toggle_layer},
    {"toggle-nth-layer", mp_window_toggle_layer, "i"},
    {"show-layer-alone", mp_window_show_layer_alone, .needs = NEEDS_LAYERS},
    {"merge-down", mp_window_merge_down, .needs = NEEDS_MERGEABLE},
    {"flatten", mp_window_flatten, .needs = NEEDS_LAYERS},
    {"selection-to-layer", .edit = copy_to_layer, .needs = NEEDS_SELECTION},
    {"cut-to-layer", .edit = cut_to_layer, .needs = NEEDS_SELECTION},
    {"paste-as-layer", mp_window_paste_as_layer},

    {"new-frame", mp_window_new_frame},
    {"new-empty-frame", mp_window_new_empty_frame},
    {"new-linked-frame", mp_window_new_linked_frame},
    {"delete-frame", mp_window_delete_frame, .needs = NEEDS_FRAMES},
    {"select-frame", mp_window_select_frame, "i"},
    {"select-frames-to", mp_window_select_frames_to, "i"},
    {"step-frame", mp_window_step_frame, "i", NEEDS_FRAMES},
    {"last-frame", mp_window_last_frame},
    {"reorder-frame", mp_window_reorder_frame, "i", NEEDS_FRAMES},
    {"shift-frame", mp_window_shift_frame, "i", NEEDS_FRAMES},
    {"frame-duration", mp_window_set_duration, "i"},
    {"edit-duration", mp_window_edit_duration, .needs = NEEDS_FRAMES},
    {"new-range", mp_window_new_range, .needs = NEEDS_FRAMES},
    {"edit-range", mp_window_edit_range, .needs = NEEDS_RANGE},
    {"edit-nth-range", mp_window_edit_range, "i"},
    {"link-cel", mp_window_link_cel, .needs = NEEDS_FRAMES | NEEDS_UNLOCKED},
    {"unlink-cel", mp_window_unlink_cel, .needs = NEEDS_SHARED_CEL},

    {"first-ink", mp_window_set_first_ink, "i"},
    {"second-ink", mp_window_set_second_ink, "i"},
    {"swap-inks", mp_window_swap_inks},
    {"step-ink", mp_window_step_ink, "i"},
    {"true-color", .show = mp_color_dialog_show},
    {"pattern", mp_window_set_pattern, "t"},
    {"mix", mp_window_set_mix, "(iit)"},
    {"ramp", mp_window_set_ramp, "t"},
    {"forget-pattern", mp_window_forget_pattern},
    {"step-size", mp_window_step_size, "i"},
    {"nth-mode", set_nth_mode, "i"},
    {"choose-font", .show = mp_font_dialog_show},
    {"font", mp_window_set_font, "s"},
    {"own-font", mp_window_use_own_font},

    {"swap-banks", mp_window_swap_banks, .needs = NEEDS_DHGR},
    {"mark-color", mp_window_mark_color, .needs = NEEDS_DHGR},
    {"invert-bit7", mp_window_invert_bit7},
    {"fix-seams", mp_window_fix_seams, .needs = NEEDS_DHGR},
    {"step-seam", mp_window_step_seam, "i", NEEDS_DHGR},
    {"reduce-fringes", mp_window_reduce_fringes, .needs = NEEDS_COLOR},
    {"reconvert", .show = mp_import_dialog_reconvert, .needs = NEEDS_UNLOCKED},
    {"attach-image", .show = mp_import_dialog_attach, .needs = NEEDS_UNLOCKED},
    {"to-hgr", mp_window_change_kind, .needs = NEEDS_DHGR},
    {"to-dhgr", mp_window_change_kind, .needs = NEEDS_HGR},

    {"zoom-in", zoom_in},
    {"zoom-out", zoom_out},
    {"zoom-fit", zoom_fit},
    {"preview", .show = mp_preview_show},
    {"reset-knobs", reset_knobs},
    {"choose-tracing", mp_window_choose_tracing},
    {"remove-tracing", mp_window_remove_tracing, .needs = NEEDS_TRACING},
};

static void on_activate(GAction *activated, GVariant *parameter, MpWindow *self)
{
    const Action *action = g_object_get_data(G_OBJECT(activated), "action");

    if (action->run)
        action->run(self, parameter);
    else if (action->edit)
        action->edit(self->editor);
    else
        action->show(MP_WORKSPACE(self));
}

void mp_window_add_actions(MpWindow *self)
{
    for (const Action *action = actions; action < actions + G_N_ELEMENTS(actions); action++) {
        g_autoptr(GSimpleAction) added =
            g_simple_action_new(action->name, (const GVariantType *)action->parameter);

        g_object_set_data(G_OBJECT(added), "action", (gpointer)action);
        g_signal_connect(added, "activate", G_CALLBACK(on_activate), self);
        g_action_map_add_action(G_ACTION_MAP(self), G_ACTION(added));
    }
}

void mp_window_enable_actions(MpWindow *self)
{
    const MpProject *project = mp_editor_get_project(self->editor);
    MpMode mode = project->mode;
    int has = mp_mode_is_hgr(mode) ? NEEDS_HGR | NEEDS_BIT7 : NEEDS_DHGR;

    has |= mp_editor_can_undo(self->editor) ? NEEDS_UNDO : 0;
    has |= mp_editor_can_redo(self->editor) ? NEEDS_REDO : 0;
    has |= mp_editor_get_selection(self->editor) ? NEEDS_SELECTION : 0;
    has |= mode == MP_MODE_MIXED ? NEEDS_BIT7 : 0;
    has |= mode == MP_MODE_COLOR || mode == MP_MODE_HGR ? NEEDS_COLOR : 0;
    has |= self->scene.tracing ? NEEDS_TRACING : 0;
    has |= project->areas->len > 0 ? NEEDS_AREAS : 0;
    has |= project->n_layers > 1 ? NEEDS_LAYERS : 0;
    has |= project->layer == MP_BACKGROUND ? 0 : NEEDS_UPPER_LAYER;
    has |= mp_project_get_active(project)->locked ? 0 : NEEDS_UNLOCKED;
    has |= mp_project_can_merge_down(project) ? NEEDS_MERGEABLE : 0;
    has |= mp_document_count_exports(self->document) > 0 ? NEEDS_EXPORTS : 0;
    has |= mp_project_count_frames(project) > 1 ? NEEDS_FRAMES : 0;
    has |= mp_project_find_range_at(project, project->frame) >= 0 ? NEEDS_RANGE : 0;
    has |= mp_project_shares_cel(project, project->layer, project->frame) ? NEEDS_SHARED_CEL : 0;
    for (const Action *action = actions; action < actions + G_N_ELEMENTS(actions); action++)
        mp_form_enable(self->form, action->name, (action->needs & ~has) == 0);
    mp_form_enable(self->form, "seams", has & NEEDS_DHGR);
    mp_form_enable(self->form, "play", has & NEEDS_FRAMES);
    mp_form_enable(self->form, "play-in-monitor", has & NEEDS_FRAMES);
    mp_form_enable(self->form, "onion-skin", has & NEEDS_FRAMES);
}
