/* Where a picture is kept: a file, a pair of files, or either of those on a disk image. Errors
 * name the file. */
#pragma once

#include "machine/loader.h"
#include "storage/disk-file.h"

typedef struct {
    char *disk;     /* The path of the disk image, or NULL. */
    char *names[2]; /* Paths on the host or on the disk. The second is a pair's aux half. */
    MpEncoding encoding;
    MpFile known[2];      /* As last read or written; empty for a new place. */
    gboolean has_blocks;  /* What was read from it has. */
    gboolean keeps_types; /* On a disk, the files get the types of the encoding's spellings. */
    /* On a disk: the loader to write. Without one, a loader that is there and is just as we wrote
     * it still follows the picture. */
    MpLoaderKind loader;
} MpPlace;

/* A place to save to. For a pair, `name` is either half. */
MpPlace *mp_place_new(const char *disk, const char *name, MpFormat format);
/* A place on a disk, under the legal name nearest to `text`. That can start with a folder. */
MpPlace *mp_place_new_on_disk(const char *path, const MpDisk *disk, const char *text,
                              MpFormat format);

/* Has a new place on a disk keep the types that the files of `origin` carry, if their format is
 * the same and they suit a picture in `mode`. `origin` may be NULL. */
void mp_place_keep_types(MpPlace *place, const MpPlace *origin, MpMode mode);

/* The name for it on a disk in `format`: the one that it carries, or else its file's stem. */
char *mp_place_get_disk_name(const MpPlace *origin, MpFormat format);

MpPlace *mp_place_copy(const MpPlace *place);
void mp_place_free(MpPlace *place);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MpPlace, mp_place_free)

/* Reads a picture from the host, or from `disk` if that is given with its path. A mode that the
 * file does not state is guessed; `mode_stated` may be NULL. */
MpPlace *mp_place_read(const char *disk_path, const MpDisk *disk, const char *name,
                       MpPicture *picture, gboolean *mode_stated, GError **error);

/* Writes all or nothing. A disk is read anew first, in case an emulator has changed it. */
gboolean mp_place_save(MpPlace *place, const MpPicture *picture, MpOutput *output, GError **error);
/* For a place on the host: only adds its files to `output`. */
gboolean mp_place_stage(MpPlace *place, const MpPicture *picture, MpOutput *output, GError **error);

/* Whether saving would overwrite something other than what was last read or written. */
gboolean mp_place_is_taken(const MpPlace *place);

/* The path of a file of the user's that its loader for a picture in `mode` would replace, or NULL.
 */
char *mp_place_find_loader_obstacle(const MpPlace *place, MpMode mode);

static inline MpLoader mp_place_get_loader(const MpPlace *place, MpMode mode)
{
    return (MpLoader){place->loader, place->names, place->encoding.format, mode};
}

/* Whether both are the same file. */
gboolean mp_place_equal(const MpPlace *a, const MpPlace *b);

/* Printable: the file's name without its folder; and where that is. */
char *mp_place_get_title(const MpPlace *place);
char *mp_place_get_location(const MpPlace *place);

/* Whether it is offered for a picture in `mode` that goes on a disk. */
gboolean mp_format_suits_disks(MpFormat format, MpMode mode);

/* The format for a disk that is nearest to that of `origin`, which may be NULL. */
MpFormat mp_place_choose_disk_format(const MpPlace *origin, MpMode mode);
