#include "app/dialogs/workspace.h"

G_DEFINE_INTERFACE(MpWorkspace, mp_workspace, GTK_TYPE_WINDOW)

static void mp_workspace_default_init(G_GNUC_UNUSED MpWorkspaceInterface *interface)
{
}

MpDocument *mp_workspace_get_document(MpWorkspace *self)
{
    return MP_WORKSPACE_GET_IFACE(self)->get_document(self);
}

MpDocument *mp_workspace_find_room(MpWorkspace *self)
{
    return MP_WORKSPACE_GET_IFACE(self)->find_room(self);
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

void mp_workspace_save_to(MpWorkspace *self, MpPlace *place)
{
    MP_WORKSPACE_GET_IFACE(self)->save_to(self, place);
}

void mp_workspace_paste_clip(MpWorkspace *self, MpClip *clip)
{
    MP_WORKSPACE_GET_IFACE(self)->paste_clip(self, clip);
}
