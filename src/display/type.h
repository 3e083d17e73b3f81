/* What a display's file exports. */
#pragma once

#include "display/tv.h"
#include "picture/picture.h"

/* The settings of a composite monitor. */
typedef struct {
    MpTv tv;
    int hue, saturation;
} MpKnobs;

typedef struct {
    int number;          /* In the PNG chunk: a new display takes the next one. */
    gboolean monochrome; /* It suits the mono modes. */
    gboolean mixes;      /* Bit 7 chooses color or mono, which only double hi-res allows. */
    gboolean is_eves;    /* It shows what was made for the Eve card. Nothing is solved for it. */

    /* Either this, which gives the color number of each dot for a palette to show... */
    void (*get_colors)(const MpRow *restrict row, guint8 *restrict colors);

    /* ...or these, for a display with colors of its own. The tables are freed with g_free(). */
    gpointer (*make_tables)(const MpKnobs *knobs);
    void (*draw_row)(gconstpointer tables, const MpRow *row, MpRgb rgb[MP_WIDTH]);
} MpDisplayType;
