/* What a file of the host holds, by its content, whether or not it can be opened. */
#pragma once

#include "base/names.h"
#include "disk/disk.h"

typedef enum {
    MP_FILE_NOTHING, /* It is missing or empty, or is no regular file. */
    MP_FILE_EMPTY_DISK,
    MP_FILE_SLIDESHOW,
    MP_FILE_PLAYER,
    MP_FILE_DISK, /* Any other, or a zip of them. */
    MP_FILE_PROJECT,
    MP_FILE_PICTURE,
    MP_FILE_PNG_PICTURE,
    MP_FILE_OWN_GIF,
    MP_FILE_IMAGE,
    MP_FILE_OTHER, /* Such as text. */
} MpFileKind;

/* Each label says what replacing such a file would cost. */
extern const MpName mp_file_kinds[];

MpFileKind mp_file_kind_at(const char *path);
/* The same for what would be there. */
MpFileKind mp_file_kind_of(GBytes *data, const char *path);
MpFileKind mp_file_kind_of_disk(const MpDisk *disk);

/* As mp_file_kind_at() would say, but sooner. */
gboolean mp_is_project_file(const char *path);
