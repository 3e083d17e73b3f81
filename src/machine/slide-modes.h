/* The mode in which a slide show shows each of its files. docs/formats.md has the layout. */
#pragma once

#include "machine/boot.h"

#define MP_SLIDE_MODES_NAME "MODES"

gboolean mp_disk_is_slideshow(const MpDisk *disk);

/* The file that a folder of slides starts with, with no modes in it yet. */
MpFile mp_slide_modes_new(void);

/* If `disk` is a slide show, has it show that file in `mode`. Returns whether that is a change. */
gboolean mp_slideshow_set_mode(MpDisk *disk, const MpEntry *entry, MpMode mode);

/* If `disk` is a slide show, sets the mode of `picture` to the one it shows that file in. */
gboolean mp_slideshow_recall_mode(const MpDisk *disk, const MpEntry *entry, MpPicture *picture);

/* Makes a new disk a slide show. `delay` is in seconds. */
void mp_slideshow_start_settings(MpDisk *disk, int delay, gboolean asks_feline);
