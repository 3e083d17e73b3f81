/* Makes disk images, and tampers with them. */
#pragma once

#include "harness.h"

enum {
    HEADER = 2 * 512 + 4, /* Of a ProDOS volume. */
    FIRST_RECORD = HEADER + 39,
    CATALOG = (17 * 16 + 15) * 256,
};

void patch(const char *path, int offset, gconstpointer bytes, gsize count);
#define PATCH(path, offset, bytes) patch(path, offset, bytes, sizeof(bytes) - 1)

/* Puts the folder SUB in block 7 of an empty volume. */
void add_folder(const char *path);
/* Makes d.do or d.po, which holds the host's file A under that name. */
const char *make_disk(gboolean dos);
/* Asserts that a put fails for `cause`, and changes nothing. */
void assert_refused(const char *path, const char *name, const char *cause);
