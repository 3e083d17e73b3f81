/* What the window's files share. */
#pragma once

#include <glib/gi18n.h>

#include "app/canvas/canvas.h"
#include "app/dialogs/import-dialog.h"
#include "app/panels/ink-panel.h"
#include "app/panels/instrument-panel.h"
#include "app/panels/layer-panel.h"
#include "app/panels/pattern-panel.h"
#include "app/panels/status-bar.h"
#include "app/panels/timeline.h"
#include "app/panels/tool-options.h"
#include "app/widgets/ask.h"
#include "app/widgets/chooser.h"
#include "app/widgets/form.h"
#include "app/widgets/monitor.h"
#include "app/widgets/settings.h"
#include "app/window.h"
#include "project/playback.h"

struct _MpWindow {
    GtkApplicationWindow parent;

    MpDocument *document;
    MpEditor *editor; /* The document's. */
    MpView *view;
    MpScene scene;
    MpForm *form;
    const MpTool *hinted; /* The tool whose hint was shown last. */

    MpFrameCache *frames;
    int other_end;   /* Of the selected frames, from the active one; or -1. */
    MpProject *seen; /* As it was when the frames were last shown. */
    MpPlayback playback;
    guint play_timer;

    MpPlace *next_place; /* While the questions before saving there are asked. */
    MpSettledFunc *when_settled;
    gboolean warned, flattens, asking_to_close, changes_given_up;

    MpCanvas *canvases[2];
    MpCanvas *pointed; /* The one that the pointer was on last. */

    /* From the template. */
    GtkMenuButton *recent_button, *new_button, *menu_button, *view_button, *pattern_button,
        *mix_button;
    GtkBox *mode_box, *panes;
    GtkWidget *second_display, *horizontal_bar, *vertical_bar, *forget_tile;
    GtkLabel *name_label;
    GtkInscription *zoom_label;
    GtkGrid *toolbox;
    GtkPaned *paned;

    GtkRevealer *banner;
    GtkLabel *banner_label;
    GtkButton *banner_button;
    MpMonitor *monitor;
    MpToolOptions *options;
    MpInkPanel *inks;
    MpInstrumentPanel *instruments;
    MpPatternPanel *patterns;
    MpLayerPanel *layers;
    MpTimeline *timeline;
    MpStatusBar *status;
};

/* The signature of an action without state. */
typedef void MpActionFunc(MpWindow *self, GVariant *parameter);

#define ACTION(name) void name(MpWindow *self, G_GNUC_UNUSED GVariant *parameter)

#define mp_window_say(self, ...) mp_workspace_say(MP_WORKSPACE(self), __VA_ARGS__)

/* window.c */

/* Shows a line above the canvas. `button` and `action` may be NULL. */
void mp_window_offer(MpWindow *self, const char *text, const char *button, const char *action);

/* window-refresh.c */

/* Each brings the window up to date: with the editor, whose `changes` are MpChange flags; with the
 * scene; and with the dot under the pointer. */
void mp_window_refresh(MpWindow *self, guint changes);
void mp_window_refresh_scene(MpWindow *self);
void mp_window_refresh_pointer(MpWindow *self);

/* Shows the picture anew, on the canvases and the Monitor. */
void mp_window_redraw(MpWindow *self);

/* window-panels.c */
void mp_window_build_panels(MpWindow *self);
void mp_window_restore_layout(MpWindow *self);
void mp_window_remember_layout(MpWindow *self);

/* window-keys.c */
void mp_window_add_keys(MpWindow *self);

/* window-choices.c */
void mp_window_add_choices(MpWindow *self);

/* The modes of one kind, in the order of their keys; -1 past the last. */
int mp_nth_mode(gboolean hgr, int index);

/* window-kit.c */
MpActionFunc mp_window_set_first_ink, mp_window_set_second_ink, mp_window_swap_inks,
    mp_window_step_ink, mp_window_set_pattern, mp_window_step_size, mp_window_set_font,
    mp_window_set_mix, mp_window_set_ramp, mp_window_use_as_pattern, mp_window_forget_pattern,
    mp_window_use_own_font;

/* window-actions.c */
void mp_window_add_actions(MpWindow *self);
void mp_window_enable_actions(MpWindow *self);

/* window-picture.c */
MpActionFunc mp_window_swap_banks, mp_window_mark_color, mp_window_invert_bit7, mp_window_fix_seams,
    mp_window_step_seam, mp_window_reduce_fringes, mp_window_change_kind;

/* window-layers.c */
extern const MpFormClass mp_layer_form;
MpActionFunc mp_window_new_layer, mp_window_duplicate_layer, mp_window_delete_layer,
    mp_window_rename_layer, mp_window_select_layer, mp_window_step_layer, mp_window_reorder_layer,
    mp_window_raise_layer, mp_window_lower_layer, mp_window_toggle_layer,
    mp_window_show_layer_alone, mp_window_merge_down, mp_window_flatten;

/* window-frames.c */

/* The frames that are selected. */
MpRange mp_window_get_span(MpWindow *self);
MpActionFunc mp_window_new_frame, mp_window_new_empty_frame, mp_window_new_linked_frame,
    mp_window_delete_frame, mp_window_select_frame, mp_window_select_frames_to,
    mp_window_step_frame, mp_window_last_frame, mp_window_reorder_frame, mp_window_shift_frame,
    mp_window_set_duration, mp_window_edit_duration, mp_window_new_range, mp_window_edit_range,
    mp_window_link_cel, mp_window_unlink_cel;

/* window-playback.c */
extern const MpFormClass mp_playback_form;

/* The frames that Play goes through. */
MpRange mp_window_get_played_range(MpWindow *self);

/* Brings the timeline, playback and the onion skin up to date. */
void mp_window_refresh_frames(MpWindow *self);
void mp_window_clear_frames(MpWindow *self);

/* window-open.c */
void mp_window_show_picture(MpWorkspace *workspace, MpOpened *opened);
MpActionFunc mp_window_choose_file, mp_window_open_uri, mp_window_open_sample,
    mp_window_open_sample_animation, mp_window_import_frames, mp_window_import_selection,
    mp_window_import_layer, mp_window_choose_tracing, mp_window_remove_tracing;

/* window-recent.c */
void mp_window_note_recent(const char *path);
GMenuModel *mp_window_make_recent_menu(void);

/* window-drop.c */
void mp_window_accept_drops(MpWindow *self);

/* window-save.c */
void mp_window_save_to(MpWorkspace *workspace, MpPlace *place);
MpActionFunc mp_window_save, mp_window_save_as, mp_window_export_section;

/* window-close.c */

/* A save has ended, well or not. The window may be gone after this. */
void mp_window_settle(MpWindow *self, gboolean saved);

/* window-export.c */
MpActionFunc mp_window_export_palette, mp_window_export_all, mp_window_try_in_emulator,
    mp_window_set_emulator;

/* window-clipboard.c */
void mp_window_paste_clip(MpWorkspace *workspace, MpClip *clip);

/* Shows the import dialog for the contents of an image file. */
void mp_window_import_bytes(MpWindow *self, GBytes *bytes, MpImportUse use);
MpActionFunc mp_window_copy, mp_window_cut, mp_window_paste, mp_window_paste_as_layer,
    mp_window_copy_monitor_commands;

static inline const MpPicture *mp_window_get_picture(MpWindow *self)
{
    return mp_editor_get_picture(self->editor);
}

static inline MpMode mp_window_get_mode(MpWindow *self)
{
    return mp_window_get_picture(self)->mode;
}
