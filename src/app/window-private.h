/* What the window's files share. */
#pragma once

#include <glib/gi18n.h>

#include "app/canvas/canvas.h"
#include "app/flows/projector.h"
#include "app/panels/brush-panel.h"
#include "app/panels/history-panel.h"
#include "app/panels/ink-panel.h"
#include "app/panels/instrument-panel.h"
#include "app/panels/layer-panel.h"
#include "app/panels/pattern-panel.h"
#include "app/panels/status-bar.h"
#include "app/panels/timeline.h"
#include "app/panels/tool-options.h"
#include "app/panels/welcome.h"
#include "app/widgets/ask.h"
#include "app/widgets/chooser.h"
#include "app/widgets/form.h"
#include "app/widgets/monitor.h"
#include "app/widgets/settings.h"
#include "app/window.h"

struct _MpWindow {
    GtkApplicationWindow parent;

    MpDocument *document;
    MpEditor *editor; /* The document's. */
    MpView *view;
    MpScene scene;
    MpForm *form;
    const MpTool *hinted; /* The tool whose hint was shown last. */

    MpProjector *projector;
    MpJobQueue *jobs;

    MpCanvas *canvases[2];
    MpCanvas *pointed; /* The one that the pointer was on last. */

    /* From the template. */
    GtkPopoverMenuBar *menu_bar;
    GtkMenuButton *pattern_button, *mix_button;
    GtkWidget *tools, *sidebar, *timeline_box, *welcome;
    GtkBox *mode_box, *panes;
    GtkWidget *undo_button, *redo_button, *second_display, *horizontal_bar, *vertical_bar,
        *forget_tile;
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
    MpBrushPanel *brushes;
    MpLayerPanel *layers;
    MpHistoryPanel *history;
    MpTimeline *timeline;
    MpStatusBar *status;
};

#define mp_window_say(self, ...) mp_workspace_say(MP_WORKSPACE(self), __VA_ARGS__)
#define mp_window_offer(self, ...) mp_workspace_offer(MP_WORKSPACE(self), __VA_ARGS__)

/* window-refresh.c */

/* Each brings the window up to date: with the editor, whose `changes` are MpChange flags; with the
 * scene; and with the dot under the pointer. */
void mp_window_refresh(MpWindow *self, guint changes);
/* Says how the tool in hand is used. */
void mp_window_hint(MpWindow *self);
void mp_window_refresh_scene(MpWindow *self);
void mp_window_refresh_pointer(MpWindow *self);

/* Shows the picture anew, on the canvases, the Monitor and the timeline. */
void mp_window_redraw(gpointer window);

/* window-panels.c */
void mp_window_build_panels(MpWindow *self);
void mp_window_show_panels(MpWindow *self);

/* Shows the buttons and the items of menus that suit the kind of picture, and no others. */
void mp_window_show_kind(MpWindow *self);
void mp_window_restore_layout(MpWindow *self);
void mp_window_remember_layout(MpWindow *self);

/* window-view.c */
void mp_window_remember_view(MpWindow *self);
void mp_window_recall_view(MpWorkspace *workspace);
void mp_window_part_panes(MpWindow *self);

/* window-keys.c */
void mp_window_add_keys(MpWindow *self);
/* GTK would keep F6 and F8 for it, and the user could not give them to a command. */
void mp_window_free_keys_of_divider(MpWindow *self);

/* window-choices.c */
void mp_window_add_choices(MpWindow *self);

/* window-actions.c */

void mp_window_add_actions(MpWindow *self);
void mp_window_enable_actions(MpWindow *self);
/* Has what is asked of the window wait while it has a job. */
void mp_window_init_action_group(GActionGroupInterface *interface);
void mp_window_route_actions(MpWindow *self);

static inline const MpPicture *mp_window_get_picture(MpWindow *self)
{
    return mp_editor_get_picture(self->editor);
}

static inline MpMode mp_window_get_mode(MpWindow *self)
{
    return mp_window_get_picture(self)->mode;
}
