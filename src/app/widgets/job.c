#include "app/widgets/job.h"

enum {
    POLL_MILLISECONDS = 100
};

typedef struct {
    const MpJobClass *class;
    gpointer data;
    MpProgress progress;
    GError *error;
    GtkProgressBar *bar; /* NULL once it is canceled. */
    guint timer;
} Job;

static Job *let_go(GtkProgressBar *bar)
{
    Job *job = g_object_steal_data(G_OBJECT(bar), "job");

    if (job) {
        g_signal_handlers_disconnect_by_func(bar, mp_job_cancel, NULL);
        g_source_remove(job->timer);
        gtk_widget_set_opacity(GTK_WIDGET(bar), 0);
        job->bar = NULL;
    }
    return job;
}

void mp_job_cancel(GtkProgressBar *bar)
{
    Job *job = let_go(bar);

    if (job)
        g_atomic_int_set(&job->progress.canceled, TRUE);
}

/* Quick work ends before this first runs, so the bar does not flash. */
static gboolean show_progress(gpointer data)
{
    Job *job = data;

    gtk_widget_set_opacity(GTK_WIDGET(job->bar), 1);
    gtk_progress_bar_set_fraction(job->bar, (double)g_atomic_int_get(&job->progress.done) /
                                                MAX(g_atomic_int_get(&job->progress.total), 1));
    return G_SOURCE_CONTINUE;
}

static void work_in_thread(GTask *task, G_GNUC_UNUSED gpointer source, gpointer data,
                           G_GNUC_UNUSED GCancellable *cancellable)
{
    Job *job = data;

    g_task_return_boolean(task, job->class->run(job->data, &job->progress, &job->error));
}

static void on_done(G_GNUC_UNUSED GObject *source, G_GNUC_UNUSED GAsyncResult *result,
                    gpointer data)
{
    g_autofree Job *job = data;
    GtkProgressBar *bar = job->bar;

    if (bar) {
        let_go(bar);
        job->class->done(GTK_WINDOW(gtk_widget_get_root(GTK_WIDGET(bar))), job->data, job->error);
    }
    job->class->free(job->data);
    g_clear_error(&job->error);
}

void mp_job_start(GtkProgressBar *bar, const MpJobClass *class, gpointer data)
{
    Job *job = g_new(Job, 1);
    g_autoptr(GTask) task = g_task_new(NULL, NULL, on_done, job);

    mp_job_cancel(bar);
    *job = (Job){class, data, .bar = bar,
                 .timer = g_timeout_add(POLL_MILLISECONDS, show_progress, job)};
    g_object_set_data(G_OBJECT(bar), "job", job);
    g_signal_connect(bar, "unrealize", G_CALLBACK(mp_job_cancel), NULL);
    g_task_set_task_data(task, job, NULL);
    g_task_run_in_thread(task, work_in_thread);
}
