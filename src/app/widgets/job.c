#include "app/widgets/job.h"

enum {
    POLL_MILLISECONDS = 100
};

typedef struct {
    const MpJobClass *class;
    gpointer data;
    MpProgress progress;
    GError *error;
    GtkProgressBar *bar; /* NULL once it is done or dropped. */
    guint timer;
    GAsyncQueue *ended; /* It gets an item when the work has. */
} Job;

static Job *get_job(GtkProgressBar *bar)
{
    return g_object_get_data(G_OBJECT(bar), "job");
}

void mp_job_cancel(GtkProgressBar *bar)
{
    if (get_job(bar))
        g_atomic_int_set(&get_job(bar)->progress.canceled, TRUE);
}

static void drop(GtkProgressBar *bar)
{
    Job *job = get_job(bar);

    if (!job)
        return;
    mp_job_cancel(bar);
    g_object_set_data(G_OBJECT(bar), "job", NULL);
    g_signal_handlers_disconnect_by_func(bar, drop, NULL);
    g_source_remove(job->timer);
    gtk_widget_set_opacity(GTK_WIDGET(bar), 0);
    job->bar = NULL;
}

static void finish(Job *job)
{
    GtkProgressBar *bar = job->bar;

    drop(bar);
    job->class->done(GTK_WINDOW(gtk_widget_get_root(GTK_WIDGET(bar))), job->data, job->error);
}

/* Quick work ends before this first runs, so the bar does not flash. */
static gboolean show_progress(gpointer data)
{
    Job *job = data;
    int total = g_atomic_int_get(&job->progress.total);

    gtk_widget_set_opacity(GTK_WIDGET(job->bar), 1);
    if (total > 1)
        gtk_progress_bar_set_fraction(job->bar,
                                      (double)g_atomic_int_get(&job->progress.done) / total);
    else
        gtk_progress_bar_pulse(job->bar);
    return G_SOURCE_CONTINUE;
}

static void work_in_thread(GTask *task, G_GNUC_UNUSED gpointer source, gpointer data,
                           G_GNUC_UNUSED GCancellable *cancellable)
{
    Job *job = data;
    gboolean succeeded = job->class->run(job->data, &job->progress, &job->error);

    g_async_queue_push(job->ended, job);
    g_task_return_boolean(task, succeeded);
}

static void on_ended(GObject *application, G_GNUC_UNUSED GAsyncResult *result, gpointer data)
{
    g_autofree Job *job = data;

    if (job->bar)
        finish(job);
    job->class->free(job->data);
    g_clear_error(&job->error);
    g_async_queue_unref(job->ended);
    g_application_release(G_APPLICATION(application));
}

void mp_job_start(GtkProgressBar *bar, const MpJobClass *class, gpointer data)
{
    Job *job = g_new(Job, 1);
    g_autoptr(GTask) task = g_task_new(g_application_get_default(), NULL, on_ended, job);

    drop(bar);
    *job = (Job){class, data, .bar = bar,
                 .timer = g_timeout_add(POLL_MILLISECONDS, show_progress, job),
                 .ended = g_async_queue_new()};
    g_object_set_data(G_OBJECT(bar), "job", job);
    g_signal_connect(bar, "unrealize", G_CALLBACK(drop), NULL);
    /* The program must not end in the middle of a write. */
    g_application_hold(g_application_get_default());
    g_task_set_task_data(task, job, NULL);
    g_task_run_in_thread(task, work_in_thread);
}

gboolean mp_job_wait(GtkProgressBar *bar, int milliseconds)
{
    Job *job = get_job(bar);

    if (job && !g_async_queue_timeout_pop(job->ended, milliseconds * G_TIME_SPAN_MILLISECOND))
        return FALSE;
    if (job)
        finish(job);
    return TRUE;
}
