/* Words as marks on a plate, not antialiased, and where the caret can stand among them. */
#pragma once

#include "ink/plate.h"
#include "text/text.h"

typedef struct {
    int index;  /* Of the byte that follows it. */
    MpPoint at; /* Its top. */
} MpStop;

typedef struct {
    MpRect rect; /* Around the lines. */
    int line_height;
    GArray *stops; /* MpStop, by index. There is always one. */
} MpLettering;

/* Marks the letters with MP_INK_BRUSH, in marks of so many dots and rows. Their size counts marks.
 */
MpLettering *mp_lettering_new(const char *words, const MpTextStyle *style, MpPoint anchor,
                              MpPoint mark, MpPlate *plate);
void mp_lettering_free(MpLettering *lettering);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MpLettering, mp_lettering_free)

/* The last stop that is not after byte `index`. */
const MpStop *mp_lettering_get_stop(const MpLettering *lettering, int index);

/* The nearest one to a point, on the nearest line. */
const MpStop *mp_lettering_find_stop(const MpLettering *lettering, MpPoint point);
