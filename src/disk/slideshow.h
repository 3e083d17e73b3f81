/* A 140K disk that boots and shows its pictures, and is a ProDOS volume too. */
#pragma once

#include "disk/disk.h"
#include "picture/picture.h"

enum {
    MP_MOST_SLIDES = 51,
    MP_LONGEST_DELAY = 3600, /* Seconds. */
};

typedef struct {
    char *name; /* Any text: it is made legal and unique. */
    MpPicture picture;
} MpSlide;

/* Free blocks with these slides on the disk; negative if they do not fit. */
int mp_slideshow_get_room(const MpSlide *slides, int count);

/* A `delay` of 0 waits for a key. `file_name` is as for mp_disk_new(). */
MpDisk *mp_slideshow_new(const MpSlide *slides, int count, int delay, const char *file_name,
                         GError **error);

gboolean mp_disk_is_slideshow(const MpDisk *disk);
/* If `disk` is a slide show, has it show that file in `mode`. Returns whether that is a change. */
gboolean mp_slideshow_set_mode(MpDisk *disk, const MpEntry *entry, MpMode mode);
/* If `disk` is a slide show, sets the mode of `picture` to the one it shows that file in. */
gboolean mp_slideshow_recall_mode(const MpDisk *disk, const MpEntry *entry, MpPicture *picture);
