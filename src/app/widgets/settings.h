/* What is kept from one run to the next. */
#pragma once

#include <gio/gio.h>

#define MP_KEPT_PATTERNS "patterns"
#define MP_KEPT_RAMPS "ramps"

/* Not a new reference. Ends the program if the schema is not installed. */
GSettings *mp_get_settings(void);

/* The user's own patterns or ramps, as guint64. `list` is one of the keys above. */
GArray *mp_load_kept(const char *list);
gboolean mp_is_kept(const char *list, guint64 value);
void mp_keep(const char *list, guint64 value, gboolean kept);

/* Of what the setting "emulator" may hold. */
#define MP_EMULATOR_EXAMPLE "mame apple2ee -flop1 %f"
