/* What a dialog or a flow may ask of the window that it serves. */
#pragma once

#include <gtk/gtk.h>

#include "app/widgets/job-queue.h"
#include "operations/run.h"
#include "storage/document.h"

#define MP_TYPE_WORKSPACE (mp_workspace_get_type())
G_DECLARE_INTERFACE(MpWorkspace, mp_workspace, MP, WORKSPACE, GtkWindow)

struct _MpWorkspaceInterface {
    GTypeInterface parent;

    MpDocument *(*get_document)(MpWorkspace *self);

    MpJobQueue *(*get_jobs)(MpWorkspace *self);
    /* Opens another window. */
    MpWorkspace *(*open_another)(MpWorkspace *self);

    /* Puts a notice in the status bar. */
    void (*say)(MpWorkspace *self, const char *text);

    /* Shows a line above the canvas, or with NULL takes it away. `button` and `action` may be NULL.
     */
    void (*offer)(MpWorkspace *self, const char *text, const char *button, const char *action);
    /* Takes `image` over, which may be NULL, and shows it to trace. */
    void (*trace)(MpWorkspace *self, MpImage *image);
    /* Takes the place out of `opened`. */
    void (*show_picture)(MpWorkspace *self, MpOpened *opened);

    /* Shows the project that was just opened as it was last looked at. */
    void (*recall_view)(MpWorkspace *self);

    /* Takes `place` over, asks whatever must be asked, and writes there. */
    void (*save_to)(MpWorkspace *self, MpPlace *place);

    /* Takes `clip` over, and floats it where it can be seen. */
    void (*paste_clip)(MpWorkspace *self, MpClip *clip);
};

MpDocument *mp_workspace_get_document(MpWorkspace *self);
MpWorkspace *mp_workspace_open_another(MpWorkspace *self);
void mp_workspace_offer(MpWorkspace *self, const char *text, const char *button,
                        const char *action);
void mp_workspace_trace(MpWorkspace *self, MpImage *image);
void mp_workspace_say(MpWorkspace *self, const char *format, ...) G_GNUC_PRINTF(2, 3);
void mp_workspace_show_picture(MpWorkspace *self, MpOpened *opened);
void mp_workspace_recall_view(MpWorkspace *self);
void mp_workspace_save_to(MpWorkspace *self, MpPlace *place);
void mp_workspace_paste_clip(MpWorkspace *self, MpClip *clip);

static inline MpEditor *mp_workspace_get_editor(MpWorkspace *self)
{
    return mp_workspace_get_document(self)->editor;
}

/* Itself if its document is blank, otherwise another; shown either way. */
MpWorkspace *mp_workspace_find_room(MpWorkspace *self);

/* Has the window wait for a job, as app/widgets/job-queue.h says. */
void mp_workspace_run(MpWorkspace *self, const char *title, const MpJobClass *class, gpointer data);

/* Carries out an operation if it is possible, as a job if it changes the project. A floating
 * parameter is used up. */
void mp_workspace_operate(MpWorkspace *self, const char *name, const MpRequest *request);

/* The signature of what an action does in a window. */
typedef void MpActionFunc(MpWorkspace *workspace, GVariant *parameter);
#define MP_ACTION(name) void name(MpWorkspace *workspace, G_GNUC_UNUSED GVariant *parameter)
