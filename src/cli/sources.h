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

/* Reads the picture as the flags say, once it is clear that the output may be written. */
gboolean mp_source_call_start(const MpCall *call, MpSourceCall *source, GError **error);

/* Takes `bytes` over. If it is NULL, `error` has the cause. */
gboolean mp_source_call_finish(const MpCall *call, GBytes *bytes, GError **error);
