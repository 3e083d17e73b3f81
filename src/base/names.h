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

/* Adds a line to `*lines`, which may be NULL. */
void mp_add_line(char **lines, const char *format, ...) G_GNUC_PRINTF(2, 3);

/* A number as messages write it, with its thousands apart. It is a value, and needs no freeing. */
typedef struct {
    char text[32];
} MpCount;

MpCount mp_spell_count(int number);

/* The tools, the displays and the formats are each listed once, in their folder's table.h. These
 * turn a row of such a table into an enumerator, an MpName, and a pointer to its descriptor. */
#define MP_ROW_ID(id, name, label, descriptor) id,
#define MP_ROW_NAME(id, name, label, descriptor) [id] = {name, label},
#define MP_ROW_POINTER(id, name, label, descriptor) [id] = &(descriptor),
