/* SHOW.NAME: an Applesoft program that shows a picture on its disk, and the binary that it needs
 * where BASIC cannot do the job. docs/programming.md lists one. */
#pragma once

#include "machine/loader-text.h"

gboolean mp_loader_can_show(MpFormat format);

/* The paths of the program, and of its binary or else NULL. */
void mp_loader_name_files(const MpLoader *loader, const MpDisk *disk, char *paths[2]);

/* The path of a file of the user's that putting it would replace, or NULL. The mode does not count.
 */
char *mp_loader_find_obstacle(const MpLoader *loader, const MpDisk *disk);

/* The kind of the loader that these names have, if it is just as we wrote it and is not locked. */
MpLoaderKind mp_loader_find(const MpDisk *disk, char *const *names);

/* For these two, the picture is on the disk already. A failure can leave one file of the two. */
gboolean mp_loader_is_current(const MpLoader *loader, const MpDisk *disk);
gboolean mp_loader_put(const MpLoader *loader, MpDisk *disk, GError **error);
