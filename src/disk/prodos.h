/* The layout of a ProDOS volume, for the file that reads it and the file that writes it. */
#pragma once

#include "disk/disk-private.h"

enum {
    VOLUME_KEY = 2,
    BITS_PER_BLOCK = 8 * MP_BLOCK_SIZE,
    INDEX_LENGTH = 256, /* An index has the low bytes of its pointers, then the high bytes. */

    /* A directory block. */
    LINK_NEXT = 2,
    FIRST_RECORD = 4,
    RECORD_SIZE = 39,
    RECORDS = 13,

    /* A file's record. It starts with the storage type and the length of the name. */
    AT_NAME = 0x01,
    AT_TYPE = 0x10,
    AT_KEY = 0x11,
    AT_BLOCKS = 0x13,
    AT_END = 0x15,
    AT_CREATED = 0x18,
    AT_CASE = 0x1C, /* GS/OS: if its top bit is set, a bit for each letter in lower case. */
    AT_ACCESS = 0x1E,
    AT_AUX = 0x1F,
    AT_MODIFIED = 0x21,
    AT_FOLDER = 0x25,

    /* The header record of a directory. */
    AT_RECORD_SIZE = 0x1F,
    AT_RECORDS = 0x20,
    AT_FILE_COUNT = 0x21,
    AT_BITMAP = 0x23,
    AT_TOTAL = 0x25,
    AT_MARK = 0x10, /* These four are of a folder. */
    AT_PARENT_BLOCK = 0x23,
    AT_PARENT_RECORD = 0x25,
    AT_PARENT_RECORD_SIZE = 0x26,

    SEEDLING = 1,
    SAPLING = 2,
    TREE = 3,
    PASCAL_AREA = 4,
    FORKED = 5,
    SUBDIRECTORY = 0xD,
    SUBDIRECTORY_HEADER = 0xE,
    VOLUME_HEADER = 0xF,

    MAY_READ = 0x01,
    MAY_WRITE = 0x02,
    NEEDS_BACKUP = 0x20,
    MAY_RENAME = 0x40,
    MAY_DESTROY = 0x80,
    MAY_CHANGE = MAY_WRITE | MAY_RENAME | MAY_DESTROY,
};

/* One stream of blocks. The key block of a forked file describes two, at 0 and at 256. */
typedef struct {
    int storage, key, blocks;
    gsize size;
} MpFork;

/* The data fork of the file with this record. */
MpFork mp_prodos_get_fork(const MpDisk *disk, const guint8 *record);

/* Where the data of a file starts. */
int mp_prodos_get_first_block(const MpDisk *disk, const MpEntry *entry);

/* Calls `func` for each block. Returns FALSE if it stopped, or if one is off the disk. */
gboolean mp_prodos_walk_fork(MpDisk *disk, MpFork fork, MpUnitFunc *func);
gboolean mp_prodos_walk_file(MpDisk *disk, const guint8 *record, MpUnitFunc *func);

void mp_prodos_format(MpContainer *container, const char *name);
gboolean mp_prodos_put(MpDisk *disk, const MpEntry *old, const MpEntry *folder, const char *name,
                       const MpFile *file, GError **error);
/* Adds an empty folder to the top one, and fills in `folder` as far as mp_prodos_put() needs. */
gboolean mp_prodos_add_folder(MpDisk *disk, const MpEntry *parent, const char *name,
                              MpEntry *folder, GError **error);
void mp_prodos_remove(MpDisk *disk, const MpEntry *entry);

void mp_prodos_lock(MpDisk *disk, const MpEntry *entry, gboolean locked);
void mp_prodos_rename(MpDisk *disk, const MpEntry *entry, const char *name);
