/* Opens whatever the user points at. Errors name the file. */
#pragma once

#include "image/image.h"
#include "image/pixel-art.h"
#include "project-file/project-file.h"
#include "storage/place.h"

/* One of `place`, `project`, `image` and `disk` is set. */
typedef struct {
    MpPlace *place;
    MpProjectFile *project;
    MpPicture picture; /* With `place`; or with `project`, its active frame flattened. */
    MpDisplay display; /* The one that the picture is meant for. */
    MpImage *image;
    gboolean is_animated; /* That is one frame of several, or stands in for them. */
    gboolean is_video;
    MpDisk *disk;
    MpPixelArt *art; /* What `project` was made of, if it is another program's; or NULL. */
    char *notice;    /* What that left out. */
} MpOpened;

void mp_opened_clear(MpOpened *opened);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(MpOpened, mp_opened_clear)

/* A picture's mode comes from its format or name, else from what the user last chose for that
 * file, else from a guess. */
gboolean mp_open(const char *path, MpOpened *opened, GError **error);
gboolean mp_open_on_disk(const char *path, const MpDisk *disk, const char *name, MpOpened *opened,
                         GError **error);

/* Makes `project` anew of `art`. */
void mp_opened_take_art(MpOpened *opened, const MpConvertOptions *options);

/* Whether mp_open() gives a project. */
gboolean mp_opens_as_project(const char *path);

/* Whether it is a section, an Arlequin window or clip art; and what it holds of its picture. */
static inline gboolean mp_opened_is_part(const MpOpened *opened)
{
    return opened->place && opened->place->encoding.part.width > 0;
}

static inline MpRect mp_opened_get_part(const MpOpened *opened)
{
    return mp_opened_is_part(opened) ? opened->place->encoding.part : MP_SCREEN_RECT;
}

/* What the user should know of what was opened, a printable sentence a line; or NULL. */
char *mp_opened_get_notice(const MpOpened *opened);

/* Makes the picture of an image, with the default options. */
void mp_opened_convert(MpOpened *opened);
/* Opens a picture or a project, or opens and converts an image. */
gboolean mp_open_as_picture(const char *path, MpOpened *opened, GError **error);

/* After a save: remembers the mode and the display, if the file would otherwise open in others. */
void mp_remember_mode_if_needed(const MpPlace *place, MpMode mode, MpDisplay display);
