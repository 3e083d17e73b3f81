/* What the commands that write source code share. Their arguments are a picture and an output. */
#pragma once

#include "cli/flags.h"
#include "code/listing.h"
#include "storage/open.h"

extern const MpFlag mp_syntax_flag;

typedef struct {
    MpOpened opened;
    MpSyntax syntax;
    char *name; /* For the labels. */
} MpSourceCall;

void mp_source_call_clear(MpSourceCall *source);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(MpSourceCall, mp_source_call_clear)

/* What the labels in the file `out` start with. */
char *mp_cli_name_labels(const MpCall *call, const char *out);

/* Fails if the two are one file. */
gboolean mp_cli_check_apart(const MpCall *call, const char *in, const char *out, GError **error);

/* Opens the picture, once it is clear that the output may be written; and makes of it what the
 * flags say. */
gboolean mp_source_call_open(const MpCall *call, MpSourceCall *source, GError **error);
gboolean mp_source_call_shape(const MpCall *call, MpSourceCall *source, GError **error);

/* Takes `bytes` over. If it is NULL, `error` has the cause. */
gboolean mp_source_call_finish(const MpCall *call, GBytes *bytes, GError **error);
