#include "app/dialogs/workspace.h"

G_DEFINE_INTERFACE(MpWorkspace, mp_workspace, GTK_TYPE_WINDOW)

static void mp_workspace_default_init(G_GNUC_UNUSED MpWorkspaceInterface *interface)
{
}

MpDocument *mp_workspace_get_document(MpWorkspace *self)
{
    return MP_WORKSPACE_GET_IFACE(self)->get_document(self);
}

MpWorkspace *mp_workspace_open_another(MpWorkspace *self)
{
    return MP_WORKSPACE_GET_IFACE(self)->open_another(self);
}

void mp_workspace_offer(MpWorkspace *self, const char *text, const char *button, const char *action)
{
    MP_WORKSPACE_GET_IFACE(self)->offer(self, text, button, action);
}

void mp_workspace_trace(MpWorkspace *self, MpImage *image)
{
    MP_WORKSPACE_GET_IFACE(self)->trace(self, image);
}

void mp_workspace_say(MpWorkspace *self, const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    g_autofree char *text = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    MP_WORKSPACE_GET_IFACE(self)->say(self, text);
}

void mp_workspace_show_picture(MpWorkspace *self, MpOpened *opened)
{
    MP_WORKSPACE_GET_IFACE(self)->show_picture(self, opened);
}

void mp_workspace_recall_view(MpWorkspace *self)
{
    MP_WORKSPACE_GET_IFACE(self)->recall_view(self);
}

void mp_workspace_save_to(MpWorkspace *self, MpPlace *place)
{
    MP_WORKSPACE_GET_IFACE(self)->save_to(self, place);
}

void mp_workspace_paste_clip(MpWorkspace *self, MpClip *clip)
{
    MP_WORKSPACE_GET_IFACE(self)->paste_clip(self, clip);
}

MpWorkspace *mp_workspace_find_room(MpWorkspace *self)
{
    if (!mp_document_is_blank(mp_workspace_get_document(self)))
        return mp_workspace_open_another(self);
    gtk_window_present(GTK_WINDOW(self));
    return self;
}

void mp_workspace_run(MpWorkspace *self, const char *title, const MpJobClass *class, gpointer data)
{
    mp_job_queue_run(MP_WORKSPACE_GET_IFACE(self)->get_jobs(self), title, class, data);
}

static gboolean run_work(gpointer work, MpProgress *progress, GError **error)
{
    return mp_work_run(work, progress, error);
}

static void finish_work(GtkWindow *window, gpointer work, const GError *error)
{
    mp_work_finish(work, mp_workspace_get_editor(MP_WORKSPACE(window)), error);
}

void mp_workspace_operate(MpWorkspace *self, const char *name, const MpRequest *request)
{
    static const MpJobClass class = {run_work, finish_work, (GDestroyNotify)mp_work_free};
    const MpOperation *operation = mp_operation_find(name);
    MpEditor *editor = mp_workspace_get_editor(self);

    if (operation->change && mp_operation_is_possible(operation, editor))
        mp_workspace_run(self, _(operation->label), &class,
                         mp_work_new(operation, editor, request));
    else
        mp_editor_operate(editor, name, request->parameter);
}
