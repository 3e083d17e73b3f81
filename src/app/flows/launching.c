#include "app/flows/launching.h"

#include "app/dialogs/dialog.h"
#include "host/host.h"
#include "host/replace.h"

enum {
    STARTING_MILLISECONDS = 1000 /* One that has run for so long has started. */
};

typedef struct {
    GWeakRef workspace;
    char *choice, *disk, *live_file, *log;
    MpLaunch launch;
    GBytes *image;
    MpEndedFunc *ended;
    GSubprocess *process;
    guint timer;
} Run;

/* One for a disk, and one for a live picture. `next` waits for the running one to end. */
static struct {
    Run *running, *next;
} slots[2];

static void free_run(Run *run)
{
    g_weak_ref_clear(&run->workspace);
    g_clear_handle_id(&run->timer, g_source_remove);
    g_clear_object(&run->process);
    g_clear_pointer(&run->image, g_bytes_unref);
    g_free(run->choice);
    g_free(run->disk);
    g_free(run->live_file);
    g_free(run->log);
    g_free(run);
}

static MpWorkspace *get_workspace(Run *run)
{
    g_autoptr(GtkWidget) workspace = g_weak_ref_get(&run->workspace);

    return workspace && gtk_widget_get_visible(workspace) ? MP_WORKSPACE(workspace) : NULL;
}

static void on_failure_answer(GtkWindow *window, MpAnswer answer, G_GNUC_UNUSED gpointer data)
{
    if (answer == MP_ANSWER_YES)
        gtk_widget_activate_action(GTK_WIDGET(window), "win.set-emulator", NULL);
}

/* `failure` may be NULL. */
static void finish(Run *run, const char *heading, const char *failure)
{
    MpWorkspace *workspace = get_workspace(run);

    if (workspace && run->ended)
        run->ended(workspace);
    if (workspace && failure && run->live_file)
        mp_tell(GTK_WINDOW(workspace), heading, failure);
    else if (workspace && failure)
        mp_ask(GTK_WINDOW(workspace),
               &(MpQuestion){heading, failure, _("Choose _Another…"), .cancel = _("_Close")},
               on_failure_answer, NULL);
    free_run(run);
}

static void on_started(gpointer data)
{
    Run *run = data;

    run->timer = 0;
    if (get_workspace(run))
        mp_workspace_say(get_workspace(run), _("Started the emulator"));
}

static void start(Run *run);

static void on_ended(GObject *process, GAsyncResult *result, gpointer data)
{
    Run *run = data, *next = g_steal_pointer(&slots[run->live_file != NULL].next);

    g_subprocess_wait_finish(G_SUBPROCESS(process), result, NULL);
    slots[run->live_file != NULL].running = NULL;
    if (next) {
        free_run(run);
        start(next);
        return;
    }
    g_autofree char *complaint = mp_emulator_read_complaint(run->log),
                    *name = mp_printable(run->choice),
                    *failure = g_strdup_printf(complaint ? _("%s ended, and said:\n\n%s")
                                                         : _("%s ended, and did not say why."),
                                               name, complaint);
    gboolean is_well = g_subprocess_get_successful(run->process);

    /* A command may only hand the disk to an emulator that is running already. */
    if (is_well && run->timer && get_workspace(run))
        mp_workspace_say(get_workspace(run), _("The emulator’s command has run"));
    finish(run, _("The Emulator Stopped"), is_well ? NULL : failure);
}

static void start(Run *run)
{
    g_autoptr(GError) error = NULL;

    if (run->disk && !mp_host_write(run->disk, run->image, &error)) {
        finish(run, _("Could Not Start the Emulator"), error->message);
        return;
    }
    run->process = mp_emulator_start(run->choice, &run->launch, run->log, &error);
    if (!run->process) {
        finish(run, _("Could Not Start the Emulator"), error->message);
        return;
    }
    slots[run->live_file != NULL].running = run;
    run->timer = g_timeout_add_once(STARTING_MILLISECONDS, on_started, run);
    g_subprocess_wait_async(run->process, NULL, on_ended, run);
}

void mp_launch(MpWorkspace *workspace, const char *choice, const MpLaunch *launch, GBytes *image,
               MpEndedFunc *ended)
{
    int slot = launch->live_file != NULL;
    Run *run = g_new(Run, 1);

    *run = (Run){.choice = g_strdup(choice),
                 .disk = launch->disk ? mp_host_cache_path(launch->disk) : NULL,
                 .live_file = g_strdup(launch->live_file),
                 .log = mp_host_cache_path(slot ? "live.log" : "emulator.log"),
                 .launch = *launch,
                 .image = image ? g_bytes_ref(image) : NULL,
                 .ended = ended};
    run->launch.disk = run->disk;
    run->launch.live_file = run->live_file;
    g_weak_ref_init(&run->workspace, workspace);
    mp_workspace_say(workspace, _("Starting the emulator…"));
    if (!slots[slot].running) {
        start(run);
        return;
    }
    /* The one before has only our disk, and may keep it from being written. */
    g_clear_pointer(&slots[slot].next, free_run);
    slots[slot].next = run;
    g_subprocess_force_exit(slots[slot].running->process);
}
