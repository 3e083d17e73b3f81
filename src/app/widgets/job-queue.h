/* The jobs that a window waits for, one after another. A quick one is done before anyone could
 * notice. A slow one shows its progress and a Cancel button over the window, whose other parts then
 * take no clicks. */
#pragma once

#include "app/widgets/job.h"

#define MP_TYPE_JOB_QUEUE (mp_job_queue_get_type())
G_DECLARE_FINAL_TYPE(MpJobQueue, mp_job_queue, MP, JOB_QUEUE, GtkBox)

/* It lays itself over what the window has. */
MpJobQueue *mp_job_queue_new(GtkWindow *window);

/* `title` says what is being done. Takes `data` over. */
void mp_job_queue_run(MpJobQueue *self, const char *title, const MpJobClass *class, gpointer data);

/* Whether a job is running. What is asked of the window meanwhile should be put off. */
gboolean mp_job_queue_is_busy(MpJobQueue *self);
void mp_job_queue_put_off(MpJobQueue *self, void (*func)(GtkWindow *window, gpointer data),
                          gpointer data, GDestroyNotify free);

/* Asks the running job to stop, and forgets all that waits for it. */
void mp_job_queue_cancel(MpJobQueue *self);
