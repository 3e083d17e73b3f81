/* Writes files as a job, and asks before anything is lost. `from` is a workspace, or a dialog over
 * one. */
#pragma once

#include "app/dialogs/workspace.h"
#include "storage/saving.h"

typedef struct {
    gboolean (*write)(gpointer data, MpOutput *output, MpProgress *progress, GError **error);
    /* It is not called if the workspace has closed, and `from` is NULL if the dialog has. Saying no
     * is the same as canceling. */
    void (*done)(MpWorkspace *workspace, GtkWindow *from, gpointer data, const GError *error);
    GDestroyNotify free;
} MpWriteClass;

/* Takes `data` over. */
void mp_write(GtkWindow *from, const MpWriteClass *class, gpointer data);

/* These tell how it went, and if it went well they call `then`, unless that is NULL. The first two
 * take over what they write, and the disk is NULL if `cause` says why there is none. */
typedef void MpWrittenFunc(GtkWindow *from);
void mp_write_export(GtkWindow *from, MpSave *save, MpWrittenFunc *then);
void mp_write_disk(GtkWindow *from, const char *path, MpDisk *disk, const GError *cause,
                   MpWrittenFunc *then);
void mp_write_text(GtkWindow *from, const char *path, GBytes *text);
