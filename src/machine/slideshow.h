/* A disk that boots and shows its pictures, and is a ProDOS volume too. */
#pragma once

#include "machine/boot.h"

enum {
    MP_MOST_SLIDES = 1000,
    MP_MOST_FLOPPY_SLIDES = 51,
    MP_LONGEST_DELAY = 3600, /* Seconds. */
};

typedef struct {
    char *name; /* Any text: it is made legal and unique. */
    MpPicture picture;
} MpSlide;

typedef struct {
    const MpSlide *slides;
    int count;
    int delay; /* Seconds; 0 waits for a key. */
    MpMedium medium;
    gboolean asks_feline; /* For hi-res mono, it asks a Féline card to show no colors. */
} MpSlideshow;

/* Gives the free blocks with the slides on the disk, and fails if they do not fit. */
gboolean mp_slideshow_check(const MpSlideshow *show, int *room, GError **error);

/* `file_name` is as for mp_disk_new(). */
MpDisk *mp_slideshow_new(const MpSlideshow *show, const char *file_name, GError **error);

/* What the user should know of any disk that was just made, or NULL. */
const char *mp_slideshow_get_notice(const MpDisk *disk);

/* The same of putting a picture in `mode` on a disk. */
const char *mp_slideshow_warn_of(const MpDisk *disk, MpMode mode);
