/* Text layers in a project file. */
#pragma once

#include "project/project.h"

/* Sets the layer's group of the manifest, and adds to `members` the font and the motif, if it has
 * them. */
void mp_project_write_text(const MpText *text, int layer, GKeyFile *manifest, GPtrArray *members);

/* `members` has GBytes by name. Returns FALSE if the layer was text, but not all of that is whole.
 */
gboolean mp_project_read_text(MpProject *project, int layer, GKeyFile *manifest,
                              GHashTable *members);
