/* Reads a disk image by the manuals alone, and asserts that every count and the bitmap are right.
 */
#pragma once

#include "harness.h"

/* Each gives the contents of the files by name. ProDOS is in block order, DOS 3.3 in its own. */
GHashTable *audit_prodos(GBytes *image);
GHashTable *audit_dos33(GBytes *image);
