/* A disk image in memory. A change either succeeds or leaves it as it was. */
#pragma once

#include "base/names.h"
#include "disk/container.h"
#include "formats/file.h"

typedef enum {
    MP_FS_PRODOS,
    MP_FS_DOS33,
} MpFs;

extern const MpName mp_file_systems[];

enum {
    MP_BLOCKS_140K = 280,
    MP_BLOCKS_800K = 1600,
};

typedef struct {
    char *path;       /* "FOLDER/NAME": printable, and unique on the disk. Never a host path. */
    const char *name; /* The last part of `path`. */
    int type, aux;    /* In ProDOS terms. */
    char type_label[4];
    gsize size;
    gboolean locked;
    gboolean folder;

    /* Private. */
    gsize record;        /* Where its directory entry is in the volume. */
    gboolean has_header; /* DOS 3.3: its sectors start with an address and a length. */
    gboolean damaged;    /* DOS 3.3: its sectors could not all be found. */
} MpEntry;

typedef struct MpDisk MpDisk;

/* An empty disk. `file_name` chooses the container, the sector order and the volume's name. */
MpDisk *mp_disk_new(MpFs fs, int blocks, const char *file_name, GError **error);

void mp_disk_free(MpDisk *disk);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MpDisk, mp_disk_free)

/* The image file. Only for a disk that can be written. */
GBytes *mp_disk_to_bytes(const MpDisk *disk);

/* The file system whose rules its names follow; and "prodos", "dos33" or "zip". */
MpFs mp_disk_get_fs(const MpDisk *disk);
const char *mp_disk_get_fs_name(const MpDisk *disk);

/* Such as "ProDOS /PICTURES, 140K". */
char *mp_disk_describe(const MpDisk *disk);

/* MpEntry, in catalog order with a folder before what it holds. A change renews them all. */
const GPtrArray *mp_disk_get_entries(const MpDisk *disk);

/* Why the entries are incomplete, or NULL. */
const char *mp_disk_get_damage(const MpDisk *disk);

/* Bytes that are free by the bitmap and that no file holds. */
gsize mp_disk_get_room(const MpDisk *disk);

/* Letter case matters only between names that differ in nothing else. */
const MpEntry *mp_disk_find(const MpDisk *disk, const char *path);

/* Refuses a file past MP_PICTURE_FILE_LIMIT. */
gboolean mp_disk_read(const MpDisk *disk, const MpEntry *entry, MpFile *file, GError **error);

/* Fails with the cause and a way out if nothing can be written to the disk. */
gboolean mp_disk_check_writable(const MpDisk *disk, GError **error);

/* Adds `file` as `path`, or replaces the file of that name. */
gboolean mp_disk_put(MpDisk *disk, const char *path, const MpFile *file, GError **error);
gboolean mp_disk_remove(MpDisk *disk, const char *path, GError **error);
gboolean mp_disk_set_locked(MpDisk *disk, const char *path, gboolean locked, GError **error);

/* The file stays in its folder, under the legal name nearest to `name`. */
gboolean mp_disk_rename(MpDisk *disk, const char *path, const char *name, GError **error);

/* The nearest name to `text` that the file system allows, with room for `spare` more letters. */
char *mp_disk_legal_name(MpFs fs, const char *text, int spare);
