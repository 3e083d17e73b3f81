/* Tables that name the values of an enumeration, for scripts and for people. */
#pragma once

#include <glib.h>

/* A table is indexed by the enumeration and ends with an empty entry. */
typedef struct {
    const char *name;  /* In flags, settings and actions: never changes. */
    const char *label; /* In the interface: translate before use. */
} MpName;

/* Returns the index of `name` in any letter case, or -1. */
int mp_names_find(const MpName *table, const char *name);

/* Returns the names as "a|b|c". */
char *mp_names_join(const MpName *table);

/* Makes any bytes safe to print on one line: valid UTF-8, with control characters as ^X. */
char *mp_printable(const char *text);
