/* What the file systems share. They deal in units: blocks for ProDOS, sectors for DOS 3.3. */
#pragma once

#include "base/bytes.h"
#include "base/error.h"
#include "disk/container.h"
#include "disk/disk.h"

typedef struct {
    const MpName *name;
    int unit_size;
    int name_length;

    /* The evidence for this file system in the volume's present sector order: 0 for none, and
     * G_MAXINT for proof. */
    int (*recognize)(const MpContainer *container);

    /* Sets the name and the number of units, adds the entries, and holds each unit in use. */
    void (*survey)(MpDisk *disk);

    /* Points to the byte of the bitmap that is about `unit`. A set bit is a free unit. */
    guint8 *(*locate_bit)(const MpDisk *disk, int unit, guint8 *mask);

    void (*format)(MpContainer *container, const char *name);
    gboolean (*read)(const MpDisk *disk, const MpEntry *entry, GByteArray *data, GError **error);

    /* Replaces `old`, or adds `name` to `folder`. NULL is the top folder. On failure the volume
     * is put back by the caller. */
    gboolean (*put)(MpDisk *disk, const MpEntry *old, const MpEntry *folder, const char *name,
                    const MpFile *file, GError **error);
    void (*remove)(MpDisk *disk, const MpEntry *entry);
    void (*lock)(MpDisk *disk, const MpEntry *entry, gboolean locked);
    void (*rename)(MpDisk *disk, const MpEntry *entry, const char *name);
    /* NULL if it has no folders. */
    gboolean (*add_folder)(MpDisk *disk, const MpEntry *parent, const char *name, MpEntry *folder,
                           GError **error);
} MpFileSystem;

/* A lead in evidence that settles the sector order by itself. */
enum {
    MP_CLEAR_LEAD = 4
};

extern const MpFileSystem mp_prodos, mp_dos33;

struct MpDisk {
    MpContainer container;
    const MpFileSystem *fs;
    char *name;
    int units;
    GPtrArray *entries;
    GHashTable *by_path;   /* To the entry. */
    guint16 *holders;      /* By unit: how many files hold it. */
    gboolean *vital;       /* By unit: it is part of a directory or the bitmap. */
    gsize held;            /* The sum of `holders`. */
    gboolean shares_units; /* Some unit has two holders. */
    char *damage;          /* Why the entries are incomplete. */
    char *hazard;          /* Why the use of units is not known for sure. */
    GPtrArray *members;    /* Of a zip that stands for all that it holds. */
};

/* Lists the files anew. */
void mp_volume_survey(MpDisk *disk);

/* Whether the image is shorter than its volume, and is lengthened as it is written. */
gboolean mp_volume_grows(const MpDisk *disk);

/* Adds an entry to fill in, under `path` or a name like it. `name` is where its last part starts.
 */
MpEntry *mp_volume_add_path(MpDisk *disk, const char *path, gsize name);

/* Says how many units there are; a survey does this first. */
void mp_volume_set_units(MpDisk *disk, int units);

/* Returns NULL for a unit that is past the end of the disk or could not be read. */
guint8 *mp_volume_get(const MpDisk *disk, int unit);

/* Adds an entry to fill in. `name` is raw bytes from the disk. */
MpEntry *mp_volume_add_entry(MpDisk *disk, const MpEntry *folder, const guint8 *name, int length,
                             const guint8 *record);

/* Called for each unit of a file. Returns FALSE to stop. */
typedef gboolean MpUnitFunc(MpDisk *disk, int unit);

/* Counts one more holder. Stops once there are far more claims than a sound disk could have. */
MpUnitFunc mp_volume_hold;

/* Counts one holder less, and frees the unit if that was the last. */
MpUnitFunc mp_volume_release;

/* Holds a unit of a directory or the bitmap. Notes the damage and returns NULL if it is off the
 * disk or was met before. */
guint8 *mp_volume_hold_vital(MpDisk *disk, int unit);

/* Notes that the units of `entry` could not all be found. */
void mp_volume_distrust(MpDisk *disk, const MpEntry *entry);

gboolean mp_volume_is_free(const MpDisk *disk, int unit);

/* Each marks a unit that nothing holds as used. The second returns it zeroed. */
void mp_volume_reserve(MpDisk *disk, int unit);
guint8 *mp_volume_take(MpDisk *disk, int unit);

/* Fails with the cause and a way out unless `count` units are free. */
gboolean mp_volume_check_room(const MpDisk *disk, int count, GError **error);

gboolean mp_volume_fail_unreadable(GError **error);
