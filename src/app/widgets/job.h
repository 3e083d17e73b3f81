/* Work on a thread, with its progress and a way to cancel it. Nothing else in the editor starts
 * one.
 */
#pragma once

#include <gtk/gtk.h>

#include "base/progress.h"

typedef struct {
    gboolean (*run)(gpointer data, MpProgress *progress, GError **error); /* On the thread. */
    void (*done)(GtkWindow *window, gpointer data, const GError *error);
    GDestroyNotify free;
} MpJobClass;

/* `bar` is part of a window, and shows while the work goes on. Takes `data` over. A new job for the
 * bar drops the one before, as does closing the window, and the `done` of that is never called. */
void mp_job_start(GtkProgressBar *bar, const MpJobClass *class, gpointer data);

/* If the bar's job ends within this time, it is done when this returns TRUE. */
gboolean mp_job_wait(GtkProgressBar *bar, int milliseconds);

/* Asks the bar's job to stop. Its `done` is still called, with G_IO_ERROR_CANCELLED if it did. */
void mp_job_cancel(GtkProgressBar *bar);

static inline gboolean mp_job_was_canceled(const GError *error)
{
    return g_error_matches(error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
}
