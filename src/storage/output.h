/* The one rule for what a new file may replace, through which the window and the command line both
 * write. docs/formats.md states it. Errors name the file. */
#pragma once

#include "storage/file-kind.h"

/* Files that are written together, and what there is to tell of that. All zeros is a start. */
typedef struct {
    gboolean replaces; /* The user has agreed to lose what is there. */
    gboolean cautious; /* Without that, not even a file that could be kept is replaced. */
    char *notes;       /* NULL, or a printable sentence a line. */
    GArray *files;     /* Private. */
} MpOutput;

void mp_output_clear(MpOutput *output);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(MpOutput, mp_output_clear)

/* Adds a file to be written. Nothing changes yet. */
void mp_output_add(MpOutput *output, const char *path, GBytes *data, MpFileKind kind);

/* Writes all that were added, or none. It fails with MP_ERROR_WOULD_LOSE if only the user's
 * agreement is missing. Either way they are then forgotten. */
gboolean mp_output_commit(MpOutput *output, GError **error);

/* Both, for one file. */
gboolean mp_output_write(MpOutput *output, const char *path, GBytes *data, MpFileKind kind,
                         GError **error);

/* Adds a note about the file `path`. */
void mp_output_note(MpOutput *output, const char *path, const char *format, ...)
    G_GNUC_PRINTF(3, 4);
