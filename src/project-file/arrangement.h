/* A project's groups and guides, to and from its manifest. */
#pragma once

#include "project/project.h"

void mp_manifest_set_groups(GKeyFile *manifest, const MpProject *project);
void mp_manifest_set_guides(GKeyFile *manifest, const MpGuides *guides);

/* Each takes what is sound, and returns whether all was. The project has its layers already. */
gboolean mp_manifest_get_groups(GKeyFile *manifest, MpProject *project);
gboolean mp_manifest_get_guides(GKeyFile *manifest, MpGuides *guides);

void mp_manifest_set_canvas(GKeyFile *manifest, MpPoint canvas);
gboolean mp_manifest_get_canvas(GKeyFile *manifest, MpPoint *canvas);
