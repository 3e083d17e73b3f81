/* As much of Applesoft, DOS 3.3 and BASIC.SYSTEM as our loaders use, after Apple's manuals. */
#pragma once

#include "machine.h"

typedef struct Basic Basic;

/* Loads a program from a disk image in slot 6, drive 2. Under ProDOS the prefix is another disk's.
 */
Basic *basic_load(Machine *machine, const char *disk, const char *name);
void basic_free(Basic *basic);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Basic, basic_free)

/* Its numbered lines, without any space. */
char *basic_list(const Basic *basic);

/* Goes on until it waits for a key, and then returns TRUE; or until it ends. */
gboolean basic_run(Basic *basic);

/* What it has printed, but for disk commands. */
const char *basic_get_output(const Basic *basic);
