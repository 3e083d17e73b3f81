/* What is kept from one run to the next. */
#pragma once

#include <gio/gio.h>

#include "ink/pattern.h"

/* Not a new reference. Ends the program if the schema is not installed. */
GSettings *mp_get_settings(void);

/* The user's own patterns, as MpPattern. */
GArray *mp_load_patterns(void);
void mp_keep_pattern(MpPattern pattern, gboolean kept);
