/* The file around a volume: gzip, MacBinary, DiskCopy, 2MG, WOZ and nibbles. */
#pragma once

#include <glib.h>

enum {
    MP_DISK_LIMIT = 64 << 20, /* Bytes of an image, also once unzipped. */
    MP_BLOCK_SIZE = 512,
    MP_SECTOR_SIZE = 256,
    MP_TRACK_SECTORS = 16,
    MP_TRACK_SIZE = MP_TRACK_SECTORS * MP_SECTOR_SIZE,
    MP_TRACKS = 35,
    MP_FLOPPY_SIZE = MP_TRACKS * MP_TRACK_SIZE,
};

typedef enum {
    MP_ORDER_UNKNOWN,
    MP_ORDER_DOS,
    MP_ORDER_PRODOS,
} MpSectorOrder;

typedef struct {
    GByteArray *bytes;   /* The whole file, unzipped. */
    GBytes *gzip_header; /* NULL if it was not zipped. */
    guint8 *volume;      /* Within `bytes`. */
    gsize size;
    guint8 *checksum;           /* DiskCopy's, within `bytes`; or NULL. */
    MpSectorOrder stated_order; /* By the file's header, or else by its suffix. */
    gboolean swapped;           /* The volume is now in the other sector order than the file's. */
    const char *read_only;      /* The cause and a way out, translated; or NULL. */

    /* WOZ and nibbles: by track, a bit for each sector of the volume that could not be read. */
    guint16 lost[MP_TRACKS];
    gboolean thirteen_sectors; /* The tracks have the address marks of DOS 3.2. */
} MpContainer;

/* Takes `image` over. */
gboolean mp_container_open(MpContainer *container, GBytes *image, const char *file_name,
                           GError **error);

/* A volume of zeros in ProDOS order, wrapped as `file_name` asks. */
void mp_container_init(MpContainer *container, gsize size, const char *file_name);

void mp_container_clear(MpContainer *container);

/* Whether nothing in the file states the volume's size, so that it may be given another. */
gboolean mp_container_can_resize(const MpContainer *container);
/* What is added is zeros. This moves the volume in memory. */
void mp_container_resize(MpContainer *container, gsize size);

/* Changes the volume from DOS order to ProDOS order, or back. */
void mp_container_swap_order(MpContainer *container);

/* Whether the 256 bytes at `offset` of the volume could not be read. */
gboolean mp_container_is_lost(const MpContainer *container, gsize offset);

GBytes *mp_container_to_bytes(const MpContainer *container);

/* These replace `bytes` with the sectors that they hold, in DOS order. */
gboolean mp_container_decode_woz(MpContainer *container, GError **error);
void mp_container_decode_nibbles(MpContainer *container);

enum {
    MP_NIBBLE_IMAGE_SIZE = MP_TRACKS * 6656
};
