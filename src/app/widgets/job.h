/* Long work on a thread, for a dialog that shows its progress. Closing the dialog cancels it. */
#pragma once

#include <gtk/gtk.h>

#include "base/progress.h"

typedef struct {
    gboolean (*run)(gpointer data, MpProgress *progress, GError **error); /* On the thread. */
    void (*done)(GtkWindow *dialog, gpointer data,
                 const GError *error); /* Unless it is canceled. */
    GDestroyNotify free;
} MpJobClass;

/* `bar` is part of the dialog, and shows while the work goes on. A new job for a bar cancels the
 * one before. Takes `data` over. */
void mp_job_start(GtkProgressBar *bar, const MpJobClass *class, gpointer data);
void mp_job_cancel(GtkProgressBar *bar);
