/* Texts in a project file. A layer whose frames all have one text keeps it under its own number,
 * and any other text goes by the number of its cel. */
#pragma once

#include "text/text.h"

typedef struct {
    gboolean of_cel;
    int number;
} MpTextOwner;

/* Sets its group of the manifest, and adds to `members` the font and the motif, if it has them. */
void mp_project_write_text(const MpText *text, MpTextOwner owner, GKeyFile *manifest,
                           GPtrArray *members);

gboolean mp_project_has_text(MpTextOwner owner, GKeyFile *manifest);
/* `members` has GBytes by name. Fails unless all of it is whole. */
gboolean mp_project_read_text(MpText *result, MpTextOwner owner, GKeyFile *manifest,
                              GHashTable *members);
