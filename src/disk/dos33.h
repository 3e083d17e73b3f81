/* The layout of a DOS 3.3 disk, for the files that read and write it. A unit is 16 times the
 * track, plus the sector. */
#pragma once

#include "disk/disk-private.h"
#include "picture/picture.h"

enum {
    CATALOG_TRACK = 17,
    VTOC = CATALOG_TRACK * MP_TRACK_SECTORS,
    MOST_TRACKS = 50,
    LINK = 1, /* Where the VTOC, a catalog sector and a list name the next sector. */

    VTOC_VERSION = 0x03,
    VTOC_VOLUME = 0x06,
    VTOC_PAIRS = 0x27,
    VTOC_LAST_TRACK = 0x30,
    VTOC_DIRECTION = 0x31,
    VTOC_TRACKS = 0x34,
    VTOC_SECTORS = 0x35,
    VTOC_SECTOR_SIZE = 0x36,
    VTOC_BITMAP = 0x38,

    FIRST_RECORD = 0x0B,
    RECORD_SIZE = 35,
    AT_TYPE = 2,
    AT_NAME = 3,
    NAME_LENGTH = 30,
    AT_SECTORS = 33,
    NEVER_USED = 0, /* These two stand where a record has the track of its list. */
    DELETED = 0xFF,

    LIST_POSITION = 5,
    FIRST_PAIR = 0x0C,
    PAIRS = 122,

    INTEGER = 1,
    APPLESOFT = 2,
    BINARY = 4,
    LOCKED = 0x80,
    BINARY_HEADER = 4,
};

/* The unit that a track and a sector name: 0 for none, -1 for a wild one. */
static inline int get_link(const guint8 *pair)
{
    if (pair[0] == 0)
        return 0;
    return pair[1] < MP_TRACK_SECTORS ? pair[0] * MP_TRACK_SECTORS + pair[1] : -1;
}

static inline void put_link(guint8 *pair, int unit)
{
    pair[0] = unit / MP_TRACK_SECTORS;
    pair[1] = unit % MP_TRACK_SECTORS;
}

static inline guint8 *get_vtoc(const MpContainer *container)
{
    return container->volume + VTOC * MP_SECTOR_SIZE;
}

static inline guint8 *locate_in_vtoc(guint8 *vtoc, int unit, guint8 *mask)
{
    *mask = 1 << unit % 8;
    return vtoc + VTOC_BITMAP + unit / MP_TRACK_SECTORS * 4 + (unit % MP_TRACK_SECTORS < 8);
}

/* Video-7's pictures are 64 sectors of screen memory with no header. Their first bytes are dots,
 * which give no length that such a file could have. */
static inline gboolean lacks_header(const guint8 *start, gsize stored)
{
    gsize length = mp_get16(start + 2);

    return stored == MP_SCREEN_SIZE &&
           (length + BINARY_HEADER + MP_SECTOR_SIZE - 1) / MP_SECTOR_SIZE !=
               stored / MP_SECTOR_SIZE &&
           (length > MP_BANK_SIZE || length < MP_BANK_SIZE - 8);
}

/* Calls `func`, if there is one, for each list and data sector. Returns the data sectors in
 * order, with 0 for a hole; or NULL if the file is damaged. */
GArray *mp_dos33_walk_file(const MpDisk *disk, const guint8 *record, MpDisk *counted,
                           MpUnitFunc *func);

void mp_dos33_format(MpContainer *container, const char *name);
gboolean mp_dos33_put(MpDisk *disk, const MpEntry *old, const MpEntry *folder, const char *name,
                      const MpFile *file, GError **error);
void mp_dos33_remove(MpDisk *disk, const MpEntry *entry);
void mp_dos33_lock(MpDisk *disk, const MpEntry *entry, gboolean locked);
void mp_dos33_rename(MpDisk *disk, const MpEntry *entry, const char *name);
