/* Opens whatever the user points at. Errors name the file. */
#pragma once

#include "convert/image.h"
#include "storage/place.h"

/* One of `place`, `image` and `disk` is set. */
typedef struct {
    MpPlace *place;
    MpPicture picture; /* With `place`. */
    MpImage *image;
    MpDisk *disk;
} MpOpened;

void mp_opened_clear(MpOpened *opened);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(MpOpened, mp_opened_clear)

/* A picture's mode comes from its format or name, else from what the user last chose for that
 * file, else from a guess. */
gboolean mp_open(const char *path, MpOpened *opened, GError **error);
gboolean mp_open_on_disk(const char *path, const MpDisk *disk, const char *name, MpOpened *opened,
                         GError **error);

/* Notes the user's choice. This is a convenience, so a failure to store it is not reported. */
void mp_remember_mode(const MpPlace *place, MpMode mode);
/* The same after a save, but only if the file would otherwise open in another mode. */
void mp_remember_mode_if_needed(const MpPlace *place, MpMode mode);
