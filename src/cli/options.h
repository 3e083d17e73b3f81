/* The converter's options, as the flags give them. */
#pragma once

#include "cli/flags.h"
#include "convert/source/source.h"

/* Changes in `options` what the flags say. The mode is settled already. */
void mp_cli_read_options(const MpCall *call, MpConvertOptions *options);
gboolean mp_cli_read_crop(const MpCall *call, const MpImage *image, MpFitting *fitting,
                          GError **error);

/* Checks what bears on the style, and takes the defaults of the one that `source` will get. */
gboolean mp_cli_settle_style(const MpCall *call, MpSource *source, MpConvertOptions *options,
                             GError **error);

/* Says on standard error how an image was taken, unless that was asked for, and heeds its
 * flags. */
void mp_cli_note_outcome(const MpCall *call, const char *name, const MpConvertOptions *options,
                         const MpOutcome *outcome);

/* Each notes the flags that count: for drawing on `look`, and for solving as `options` say. */
void mp_cli_heed_look(const MpCall *call, const MpLook *look);
void mp_cli_heed_solving(const MpCall *call, const MpConvertOptions *options);

/* Chooses the ground, and for a still image the trimming and the crispness, unless the call has its
 * own wishes; and says so. */
void mp_cli_advise(const MpCall *call, const char *name, MpSource *source, gboolean is_still,
                   MpConvertOptions *options);

/* Fails if the style and the other options contradict each other. mp_cli_settle_style() does this
 * too. */
gboolean mp_cli_check_style(const MpCall *call, const MpConvertOptions *options, GError **error);
