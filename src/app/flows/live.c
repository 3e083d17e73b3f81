#include "app/flows/live.h"

#include "app/dialogs/dialog.h"
#include "app/dialogs/live-dialog.h"
#include "app/flows/launching.h"
#include "host/host.h"
#include "machine/live.h"

enum {
    WATCHING_MILLISECONDS = 100
};

static struct {
    MpLive *live;
    MpWorkspace *workspace;
    MpEditor *editor;
    char *port; /* Printable; or NULL for MAME. */
    gulong on_change, on_close;
    guint timer;
    MpLinkState told;
} session;

static void stop(void)
{
    if (!session.live)
        return;
    g_clear_pointer(&session.live, mp_live_free);
    g_clear_signal_handler(&session.on_change, session.editor);
    g_clear_signal_handler(&session.on_close, session.workspace);
    g_clear_handle_id(&session.timer, g_source_remove);
    g_clear_object(&session.editor);
    g_clear_pointer(&session.port, g_free);
}

MP_ACTION(mp_stop_live)
{
    if (session.live && session.told == MP_LINK_SILENT)
        mp_workspace_offer(session.workspace, NULL, NULL, NULL);
    stop();
    mp_workspace_say(workspace, _("The picture is no longer shown live"));
}

static void on_changed(MpEditor *editor, MpChange change)
{
    if (change & (MP_CHANGED_PICTURE | MP_CHANGED_MODE | MP_CHANGED_PROJECT))
        mp_live_show(session.live, mp_editor_get_picture(editor));
}

static gboolean watch(G_GNUC_UNUSED gpointer data)
{
    MpLinkState state = mp_live_take_state(session.live);
    g_autofree char *silence = g_strdup_printf(
        _("No Apple II answers on %s. Check the cable, and that the receiver is running. The "
          "picture goes there as soon as it answers."),
        session.port);

    if (state == session.told || state == MP_LINK_SENDING)
        return G_SOURCE_CONTINUE;
    if (state == MP_LINK_SILENT)
        mp_workspace_offer(session.workspace, silence, _("Stop"), "win.stop-live");
    else if (session.told == MP_LINK_SILENT)
        mp_workspace_offer(session.workspace, NULL, NULL, NULL);
    if (state == MP_LINK_RESET)
        mp_workspace_say(session.workspace,
                         _("The Apple II was reset; sending the picture again…"));
    else if (state == MP_LINK_SHOWN)
        mp_workspace_say(session.workspace, _("Live on the Apple II at %s"), session.port);
    session.told = state;
    return G_SOURCE_CONTINUE;
}

static void on_mame_ended(MpWorkspace *workspace)
{
    if (session.live && !session.port)
        mp_stop_live(workspace, NULL);
}

/* `port` is NULL for MAME. */
static gboolean start(MpWorkspace *workspace, const char *port, GError **error)
{
    MpEditor *editor = mp_workspace_get_editor(workspace);
    g_autofree char *path = port ? NULL : mp_host_cache_path("live.screen");

    if (session.live)
        mp_stop_live(session.workspace, NULL);
    session.live = port ? mp_live_new_on_port(port, mp_editor_get_picture(editor), error)
                        : mp_live_new_in_file(path, mp_editor_get_picture(editor));
    if (!session.live)
        return FALSE;
    session.workspace = workspace;
    session.editor = g_object_ref(editor);
    session.told = MP_LINK_SENDING;
    session.on_change = g_signal_connect(editor, "changed", G_CALLBACK(on_changed), NULL);
    session.on_close = g_signal_connect(workspace, "unrealize", stop, NULL);
    if (!port) {
        mp_launch(workspace, MP_MAME, &(MpLaunch){.live_file = path}, NULL, on_mame_ended);
        return TRUE;
    }
    session.port = mp_printable(port);
    session.timer = g_timeout_add(WATCHING_MILLISECONDS, watch, NULL);
    mp_workspace_say(workspace, _("Sending the picture to %s…"), session.port);
    return TRUE;
}

MP_ACTION(mp_go_live)
{
    mp_live_dialog_show(workspace, session.live != NULL, start);
}
