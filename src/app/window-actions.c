/* The window's commands, and what each needs in order to be enabled. */
#include "app/window-private.h"

#include "app/dialogs/disk-dialog.h"
#include "app/dialogs/import-dialog.h"
#include "app/dialogs/preview.h"
#include "app/dialogs/slideshow-dialog.h"
#include "app/dialogs/sprite-dialog.h"
#include "convert/retouch.h"
#include "display/quirks.h"
#include "ink/seams.h"
#include "tools/font.h"

#define ACTION(name) static void name(MpWindow *self, G_GNUC_UNUSED GVariant *parameter)

static void set_kit(MpWindow *self)
{
    mp_editor_set_kit(self->editor, &self->choices.kit);
}

/* The picture, with any edit in progress committed, as a copy to change and apply. */
static MpPicture take_picture(MpWindow *self)
{
    mp_editor_commit(self->editor);
    return *mp_window_get_picture(self);
}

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

static void set_ink(MpWindow *self, int which, int ink)
{
    if (ink < MP_INK_DOT_BLACK || ink >= MP_N_INKS)
        return;
    self->choices.kit.inks[which] = mp_ink_for_mode(ink, self->choices.mode);
    self->choices.kit.true_color &= which;
    set_kit(self);
}

ACTION(set_first_ink)
{
    set_ink(self, 0, g_variant_get_int32(parameter));
}

ACTION(set_second_ink)
{
    set_ink(self, 1, g_variant_get_int32(parameter));
}

ACTION(swap_inks)
{
    MpInk second = self->choices.kit.inks[1];

    self->choices.kit.inks[1] = self->choices.kit.inks[0];
    set_ink(self, 0, second);
}

ACTION(step_ink)
{
    const MpInk *inks = mp_inks_of_mode(self->choices.mode);
    int count = strlen((const char *)inks), at = 0;

    while (at < count && inks[at] != self->choices.kit.inks[0])
        at++;
    at += g_variant_get_int32(parameter) < 0 ? -1 : 1;
    set_ink(self, 0, inks[at < 0 ? count - 1 : at < count ? at : 0]);
}

ACTION(set_pattern)
{
    self->choices.kit.pattern = g_variant_get_uint64(parameter);
    set_kit(self);
}

ACTION(step_size)
{
    const MpKit *kit = &self->choices.kit;
    int step = g_variant_get_int32(parameter) < 0 ? -1 : 1;

    if (kit->tool == MP_TOOL_SPRAY)
        gtk_widget_activate_action(GTK_WIDGET(self), "win.spray-size", "i",
                                   kit->spray_size + 2 * step);
    else if (kit->tool == MP_TOOL_TEXT)
        gtk_widget_activate_action(GTK_WIDGET(self), "win.text-size", "i",
                                   kit->text_size + step * (*kit->font ? 1 : MP_FONT_HEIGHT));
    else
        gtk_widget_activate_action(GTK_WIDGET(self), "win.size", "i", kit->size + step);
}

ACTION(set_nth_mode)
{
    guint mode = (guint)g_variant_get_int32(parameter) +
                 (mp_mode_is_hgr(self->choices.mode) ? MP_MODE_HGR : MP_MODE_COLOR);

    if (mode < MP_N_MODES)
        gtk_widget_activate_action(GTK_WIDGET(self), "win.mode", "s", mp_modes[mode].name);
}

ACTION(transform)
{
    int which = mp_names_find(mp_transforms, g_variant_get_string(parameter, NULL));

    if (which >= 0)
        mp_editor_transform(self->editor, which);
}

ACTION(swap_banks)
{
    MpPicture picture = take_picture(self);

    mp_picture_swap_banks(&picture);
    mp_editor_apply(self->editor, &picture);
}

ACTION(mark_color)
{
    MpPicture picture = take_picture(self);

    mp_picture_mark_color(&picture);
    mp_editor_apply(self->editor, &picture);
    gtk_revealer_set_reveal_child(self->banner, FALSE);
}

ACTION(fix_seams)
{
    MpPicture picture = take_picture(self);

    mp_fix_seams(&picture, mp_editor_get_selection(self->editor));
    self->choices.scene.has_seam = FALSE;
    mp_editor_apply(self->editor, &picture);
}

ACTION(step_seam)
{
    MpScene *scene = &self->choices.scene;

    scene->seams = TRUE;
    scene->has_seam =
        mp_find_seam(mp_window_get_picture(self), &scene->seam, g_variant_get_int32(parameter) < 0);
    mp_window_refresh(self, MP_CHANGED_KIT);
    if (scene->has_seam) {
        mp_view_reveal(self->view, scene->seam);
        mp_window_say(self, _("Seam at dot %d, %d"), scene->seam.x, scene->seam.y);
    }
}

ACTION(reduce_fringes)
{
    MpPicture picture = take_picture(self);

    mp_reduce_fringes(&picture, &self->choices.scene.look, mp_editor_get_selection(self->editor));
    mp_editor_apply(self->editor, &picture);
    mp_window_set_display(self, MP_DISPLAY_COMPOSITE);
    mp_window_say(self, _("Fringes reduced; the canvas now shows the composite screen"));
}

/* The two kinds have different memory, so the result is a new picture in a window of its own. */
ACTION(change_kind)
{
    MpPicture picture = take_picture(self);
    g_autofree char *name = mp_document_make_name(self->document, "");
    MpWindow *window = mp_window_new(MP_MODE_COLOR);
    MpConvertOptions options;

    mp_convert_options_init(&options,
                            mp_mode_is_mono(picture.mode) ? MP_MODE_HGR_MONO : MP_MODE_HGR);
    options.look = mp_scene_get_look(&self->choices.scene, options.look.display, options.mode);
    mp_picture_change_kind(&picture, &options);
    mp_document_load(window->document, &picture, NULL, name);
    mp_window_set_display(window, mp_solve_display_for_mode(picture.mode));
    gtk_window_present(GTK_WINDOW(window));
}

ACTION(zoom_in)
{
    mp_view_step_zoom(self->view, 1, -1, -1);
}

ACTION(zoom_out)
{
    mp_view_step_zoom(self->view, -1, -1, -1);
}

ACTION(zoom_fit)
{
    mp_view_fit(self->view);
}

ACTION(reset_knobs)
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
};

/* A command works on the window, or on the editor, or shows a dialog. */
typedef struct {
    const char *name;
    MpActionFunc *run;
    const char *parameter;
    int needs;
    void (*edit)(MpEditor *editor);
    void (*show)(MpWindow *window);
} Action;

static const Action actions[] = {
    {"open", mp_window_choose_file},
    {"open-uri", mp_window_open_uri, "s"},
    {"open-sample", mp_window_open_sample},
    {"import-selection", mp_window_import_selection},
    {"save", mp_window_save},
    {"save-as", mp_window_save_as},
    {"save-to-disk", .show = mp_disk_dialog_show},
    {"export-png", mp_window_export_png},
    {"export-palette", mp_window_export_palette},
    {"export-slideshow", .show = mp_slideshow_dialog_show},
    {"export-sprite", .show = mp_sprite_dialog_show},
    {"try-in-emulator", mp_window_try_in_emulator},
    {"set-emulator", mp_window_set_emulator},

    {"undo", .edit = mp_editor_undo, .needs = NEEDS_UNDO},
    {"redo", .edit = mp_editor_redo, .needs = NEEDS_REDO},
    {"cancel", .edit = cancel},
    {"cut", mp_window_cut, .needs = NEEDS_SELECTION},
    {"copy", mp_window_copy, .needs = NEEDS_SELECTION},
    {"paste", mp_window_paste},
    {"copy-monitor-commands", mp_window_copy_monitor_commands, .needs = NEEDS_HGR},
    {"delete", .edit = mp_editor_delete, .needs = NEEDS_SELECTION},
    {"select-all", .edit = mp_editor_select_all},
    {"select-none", .edit = mp_editor_select_none, .needs = NEEDS_SELECTION},
    {"invert-selection", .edit = mp_editor_invert_selection},
    {"fill-selection", .edit = fill_selection, .needs = NEEDS_SELECTION},
    {"make-color", .edit = make_color, .needs = NEEDS_SELECTION | NEEDS_BIT7},
    {"make-mono", .edit = make_mono, .needs = NEEDS_SELECTION | NEEDS_BIT7},
    {"use-as-brush", .edit = use_as_brush, .needs = NEEDS_SELECTION},
    {"plain-brush", .edit = use_plain_brush},
    {"transform", transform, "s"},

    {"first-ink", set_first_ink, "i"},
    {"second-ink", set_second_ink, "i"},
    {"swap-inks", swap_inks},
    {"step-ink", step_ink, "i"},
    {"true-color", mp_window_choose_true_color},
    {"pattern", set_pattern, "t"},
    {"step-size", step_size, "i"},
    {"nth-mode", set_nth_mode, "i"},
    {"choose-font", mp_window_choose_font},
    {"own-font", mp_window_use_own_font},

    {"swap-banks", swap_banks, .needs = NEEDS_DHGR},
    {"mark-color", mark_color, .needs = NEEDS_DHGR},
    {"fix-seams", fix_seams, .needs = NEEDS_DHGR},
    {"step-seam", step_seam, "i", NEEDS_DHGR},
    {"reduce-fringes", reduce_fringes, .needs = NEEDS_COLOR},
    {"reconvert", .show = mp_import_dialog_reconvert},
    {"to-hgr", change_kind, .needs = NEEDS_DHGR},
    {"to-dhgr", change_kind, .needs = NEEDS_HGR},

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
        action->show(self);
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
    MpMode mode = mp_window_get_picture(self)->mode;
    int has = mp_mode_is_hgr(mode) ? NEEDS_HGR | NEEDS_BIT7 : NEEDS_DHGR;

    has |= mp_editor_can_undo(self->editor) ? NEEDS_UNDO : 0;
    has |= mp_editor_can_redo(self->editor) ? NEEDS_REDO : 0;
    has |= mp_editor_get_selection(self->editor) ? NEEDS_SELECTION : 0;
    has |= mode == MP_MODE_MIXED ? NEEDS_BIT7 : 0;
    has |= mode == MP_MODE_COLOR || mode == MP_MODE_HGR ? NEEDS_COLOR : 0;
    has |= self->choices.scene.tracing ? NEEDS_TRACING : 0;
    for (const Action *action = actions; action < actions + G_N_ELEMENTS(actions); action++)
        mp_form_enable(self->form, action->name, (action->needs & ~has) == 0);
    mp_form_enable(self->form, "seams", has & NEEDS_DHGR);
}
