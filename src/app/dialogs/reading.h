/* Reads a file or the bytes of an image as a job, and tells of a failure. `from` is a workspace, or
 * a dialog over one. */
#pragma once

#include "app/dialogs/workspace.h"
#include "storage/footage.h"

typedef enum {
    MP_READ_AS_IS,
    MP_READ_WITH_FRAMES, /* An animated image also gives footage. */
    MP_READ_AS_FOOTAGE,  /* And nothing else. */
    MP_READ_CONVERTED,   /* An image also gives its picture. */
} MpReadWay;

typedef struct MpReading MpReading;

struct MpReading {
    void (*func)(GtkWindow *from, MpReading *reading); /* It may take things out. */
    MpReadWay way;
    int purpose;   /* The caller's own. */
    char **paths;  /* Several only for footage. */
    GBytes *bytes; /* In the place of a path. */

    MpOpened opened;
    MpFootage *footage;
    GError *no_frames; /* Why only one frame of an animated image can be had. */

    GtkWindow *from; /* Private. */
};

/* `request` has the first group of fields, which are copied. */
void mp_read(GtkWindow *from, const MpReading *request);
