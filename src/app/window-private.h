/* What the window's files share. */
#pragma once

#include <glib/gi18n.h>

#include "app/canvas/canvas.h"
#include "app/panels/ink-panel.h"
#include "app/panels/inspector.h"
#include "app/panels/pattern-panel.h"
#include "app/panels/status-bar.h"
#include "app/widgets/ask.h"
#include "app/widgets/chooser.h"
#include "app/widgets/form.h"
#include "app/widgets/monitor.h"
#include "app/window.h"

/* What the window's stateful actions stand for. The kit and the mode are copies of the editor's. */
typedef struct {
    MpKit kit;
    MpMode mode;
    MpScene scene;
} MpChoices;

struct _MpWindow {
    GtkApplicationWindow parent;

    MpDocument *document;
    MpEditor *editor; /* The document's. */
    MpView *view;
    MpChoices choices;
    MpForm *form;

    MpPlace *next_place; /* While the questions before saving there are asked. */
    MpSettledFunc *when_settled;
    gboolean warned, asking_to_close, changes_given_up;

    MpCanvas *canvases[2];
    MpCanvas *pointed; /* The one that the pointer was on last. */
    MpInspector *inspector;
    GtkWidget *extras[3]; /* The sidebar's panels for seams, tracing and the inspector. */
    GtkLabel *seam_count, *font_label;
    int options_shown, modes_shown;

    /* From the template. */
    GtkMenuButton *recent_button, *new_button, *menu_button, *view_button, *knobs_button,
        *pattern_button;
    GtkBox *mode_box, *options_box, *panes, *mixing_box, *extras_box;
    GtkWidget *second_display, *horizontal_bar, *vertical_bar;
    GtkLabel *name_label, *tool_label;
    GtkInscription *zoom_label;
    GtkGrid *toolbox;
    GtkPaned *paned;

    GtkRevealer *banner;
    GtkLabel *banner_label;
    GtkButton *banner_button;
    MpMonitor *monitor;
    MpInkPanel *inks;
    MpPatternPanel *patterns;
    MpStatusBar *status;
};

/* The signature of a command: an action without state. */
typedef void MpActionFunc(MpWindow *self, GVariant *parameter);

/* window.c */

/* Brings the window up to date with the editor and the choices. `changes` are MpChange flags. */
void mp_window_refresh(MpWindow *self, guint changes);

/* Shows a line above the canvas. `button` and `action` may be NULL. */
void mp_window_offer(MpWindow *self, const char *text, const char *button, const char *action);

MpCanvas *mp_window_add_canvas(MpWindow *self, gboolean second);

/* window-panels.c */
void mp_window_build_panels(MpWindow *self);
void mp_window_refresh_modes(MpWindow *self);
void mp_window_refresh_options(MpWindow *self);
void mp_window_refresh_instruments(MpWindow *self);

/* window-choices.c */
void mp_window_add_choices(MpWindow *self);
MpActionFunc mp_window_choose_font, mp_window_use_own_font, mp_window_choose_true_color;

/* window-actions.c */
void mp_window_add_actions(MpWindow *self);
void mp_window_enable_actions(MpWindow *self);

/* window-open.c */
void mp_window_note_recent(const char *path);
GMenuModel *mp_window_make_recent_menu(void);
MpActionFunc mp_window_choose_file, mp_window_open_uri, mp_window_open_sample,
    mp_window_import_selection, mp_window_choose_tracing, mp_window_remove_tracing;

/* window-drop.c */
void mp_window_accept_drops(MpWindow *self);

/* window-save.c */
MpActionFunc mp_window_save, mp_window_save_as;

/* window-export.c */
MpActionFunc mp_window_export_png, mp_window_export_palette, mp_window_try_in_emulator,
    mp_window_set_emulator;

/* window-clipboard.c */

/* Shows the import dialog for the contents of an image file. */
void mp_window_import_bytes(MpWindow *self, GBytes *bytes, gboolean floats);
MpActionFunc mp_window_copy, mp_window_cut, mp_window_paste, mp_window_copy_monitor_commands;

static inline const MpPicture *mp_window_get_picture(MpWindow *self)
{
    return mp_editor_get_picture(self->editor);
}
