/* Which of the sixteen colors each color of an image stands for. */
#pragma once

#include "display/palette.h"

enum {
    MP_MOST_SEEN_COLORS = 256
};

typedef struct {
    guint32 argb;
    int count;
    int color;        /* Its number, once named. */
    gboolean is_twin; /* The black or white that has bit 7 set in hi-res. */
} MpSeenColor;

/* Starts as all zeros. */
typedef struct {
    MpSeenColor seen[MP_MOST_SEEN_COLORS];
    int n_seen;

    /* Once named. */
    MpPalette palette;      /* That has the colors, or comes nearest. */
    MpRgb rgb[MP_N_COLORS]; /* The same, but with the image's own colors. */
    int strays;             /* The count of what is none of those. */
    int farthest;           /* How far off the palette is, in levels of 255. 0 if it is known. */
    gboolean names_inks;    /* They are all inks of hi-res, as a project's source has them. */
    gboolean is_hgr;        /* And some of them could be nothing else. */
} MpCensus;

/* Counts one use of a color, and returns its index in `seen`; or -1 if there are too many. */
int mp_census_add(MpCensus *census, guint32 argb);

/* Numbers the colors: by `preferred` or a named palette, if one has all but `few` of those counted;
 * or else by likeness, each with a number of its own. FALSE if they are not like the Apple II's. */
gboolean mp_census_name(MpCensus *census, MpPalette preferred, int few);

/* Numbers them as the source images of Apple II projects have them, if all but `few` are such. */
gboolean mp_census_name_as_source(MpCensus *census, int few);

/* Gives each the number of the nearest color of `palette`. */
void mp_census_name_anyway(MpCensus *census, MpPalette palette);

/* If the colors are black and the glow of a monochrome monitor, names that white. */
gboolean mp_census_name_phosphor(MpCensus *census, int few);
