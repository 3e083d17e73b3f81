/* What a command's file exports, and the call that it gets. */
#pragma once

#include <glib/gi18n.h>
#include <stdio.h>

#include "base/error.h"
#include "storage/output.h"

/* A flag takes a choice, some numbers, any text (only `value` is set) or nothing. */
typedef struct {
    const char *name, *help;
    const MpName *choices;
    const char *value; /* How the help shows it. */
    int count, least, most;

    /* Optional: reads what is none of the choices. `value` then stands for that in the help.
     * Failing without an error makes it a wrong call. */
    gboolean (*read_other)(const char *text, int *choice, GError **error);
    /* Optional: what it is for. If a call that has it does not heed it, that is told. */
    const char *only_for;
} MpFlag;

typedef struct {
    char **arguments;
    MpOutput *output; /* For all that it writes. */
    GArray *values;   /* Private. */
} MpCall;

typedef struct {
    const char *name;      /* One word or two. */
    const char *arguments; /* Translate these two before use. */
    const char *summary;
    int least, most;            /* Arguments. */
    const MpFlag *const *flags; /* Each list is optional, and ends with NULL. */
    const MpFlag *const *shared_flags;
    gboolean (*run)(const MpCall *call, GError **error);
    gboolean only_reads; /* Any other takes --replace. */
} MpCommand;

#define MP_FLAGS(...)                                                                              \
    (const MpFlag *const[])                                                                        \
    {                                                                                              \
        __VA_ARGS__, NULL                                                                          \
    }

extern const MpFlag mp_replace_flag;

/* A wrong call is a G_OPTION_ERROR, and ends with status 2. */
gboolean mp_misuse(GError **error, const char *format, ...) G_GNUC_PRINTF(2, 3);

/* Each line gets one of its own. `path` may be NULL. */
void mp_warn(const char *path, const char *warning);
void mp_note(const char *path, const char *note);

/* `argv[0]` is the command's last word. */
gboolean mp_call_parse(MpCall *call, const MpCommand *command, char **words, GError **error);
void mp_call_clear(MpCall *call);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(MpCall, mp_call_clear)

/* Notes that flags have had their effect; and warns of the others, once the call has run. */
void mp_call_heed_all(const MpCall *call, const MpFlag *const *flags);
#define mp_call_heed(call, ...) mp_call_heed_all(call, MP_FLAGS(__VA_ARGS__))
void mp_call_warn_of_unheeded(const MpCall *call);

/* A flag that the command does not take counts as not given. */
gboolean mp_call_has(const MpCall *call, const MpFlag *flag);
int mp_call_get(const MpCall *call, const MpFlag *flag, int fallback);

/* Four numbers, which are zeros if it was not given. */
const int *mp_call_get_numbers(const MpCall *call, const MpFlag *flag);

/* The last value given, or NULL; and all of them. */
const char *mp_call_get_text(const MpCall *call, const MpFlag *flag);
const char *const *mp_call_get_texts(const MpCall *call, const MpFlag *flag);
