/* The lines of a loader. */
#pragma once

#include "disk/disk.h"
#include "formats/format.h"

typedef struct {
    MpLoaderKind kind;
    char *const *names; /* The picture's path on the disk; then that of its aux half, or NULL. */
    MpFormat format;
    MpMode mode;
    /* Only to know them again: as earlier releases wrote it, loading straight to the aux bank. */
    gboolean is_outdated;
} MpLoader;

/* In the order of unpack.inc. */
typedef enum {
    MP_UNPACKER_RAW,
    MP_UNPACKER_EXTASIE,
    MP_UNPACKER_ZX02,
    MP_UNPACKER_BLOCKS,
    MP_N_UNPACKERS,
} MpUnpacker;

/* Returns MP_N_UNPACKERS for a format that has none. */
MpUnpacker mp_loader_choose_unpacker(MpFormat format, MpMode mode);

/* The name of the binary that it calls, or NULL if it needs none. */
const char *mp_loader_get_binary(const MpLoader *loader, MpFs fs);

/* Without line numbers. `types` are those of the picture's files. */
char *mp_loader_write(const MpLoader *loader, MpFs fs, const int types[2]);

/* The path of `name` in the picture's folder. */
char *mp_loader_place(const MpLoader *loader, MpFs fs, const char *name);
