/* Key files in our part of the user's state folder, which hold something about each of the user's
 * files. They are a convenience, so a failure to store one is not reported. */
#pragma once

#include <glib.h>

typedef struct {
    const char *name;
    int version;
} MpStateFile;

/* Empty if it is not there yet. NULL for that of a later version, which must be left as it is. */
GKeyFile *mp_state_file_load(const MpStateFile *file);

/* Reads it, changes it and writes it back, while other programs wait. */
void mp_state_file_change(const MpStateFile *file, void (*change)(GKeyFile *keys, gpointer data),
                          gpointer data);

/* Makes an entry the newest of its group, and forgets the oldest of too many. */
void mp_state_set(GKeyFile *keys, const char *group, const char *key, const char *value);

/* The key for a file, or for `name` on that disk. It is a digest, because a path can hold any bytes
 * and a key cannot. */
char *mp_state_make_key(const char *path, const char *name);
