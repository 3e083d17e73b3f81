/* The failures that are ours. Those of the system come as G_FILE_ERROR. */
#pragma once

#include <glib.h>

#define MP_ERROR (mp_error_quark())

typedef enum {
    MP_ERROR_FOREIGN,     /* Not the kind of data that was asked for. */
    MP_ERROR_DAMAGED,     /* The right kind, but cut short or inconsistent. */
    MP_ERROR_LIMIT,       /* Past a stated limit. */
    MP_ERROR_UNSUPPORTED, /* Sound, but this cannot be done with it. */
    MP_ERROR_READ_ONLY,
    MP_ERROR_WOULD_LOSE, /* It can be done if the user agrees to the loss that is named. */
} MpError;

GQuark mp_error_quark(void);

/* Sets `error` and returns FALSE. The message is the cause alone, as a phrase in lower case. */
gboolean mp_fail(GError **error, MpError code, const char *format, ...) G_GNUC_PRINTF(3, 4);

/* A cause as a sentence, to stand by itself. */
char *mp_as_sentence(const char *cause);

/* Puts the name of the file at fault before the cause, and returns FALSE. */
gboolean mp_blame(GError **error, const char *name);
