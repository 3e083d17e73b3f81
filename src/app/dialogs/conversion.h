/* One conversion for the import dialog, with all that its thread needs. */
#pragma once

#include "project/project.h"

typedef struct {
    MpProject *project; /* Its own. The active layer has the image, and gets the result. */
    MpQuality quality;
    MpMask *scope; /* Optional: the only part of the background to convert. */
    int canceled;

    MpPicture picture; /* The project, flattened afterward. */
    MpOutcome outcome;
} MpConversion;

/* Takes `project` over. */
MpConversion *mp_conversion_new(MpProject *project, MpQuality quality, const MpMask *scope);
void mp_conversion_free(MpConversion *conversion);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MpConversion, mp_conversion_free)

void mp_conversion_run(MpConversion *conversion);
