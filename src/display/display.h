/* Displays turn bytes into RGB. docs/displays.md gives each one's rule. */
#pragma once

#include "display/table.h"
#include "display/type.h"

typedef enum {
    MP_DISPLAYS(MP_ROW_ID) MP_N_DISPLAYS
} MpDisplay;

extern const MpName mp_displays[];
extern const MpDisplayType *const mp_display_types[];

/* A display with its knobs. All zeros but for `display` are the defaults. */
typedef struct {
    MpDisplay display;
    MpPalette palette;
    MpTv tv;        /* This and the rest are for the composite display. */
    int hue;        /* Degrees, added to the preset's. */
    int saturation; /* Percent, added to the preset's 100. */
} MpLook;

/* The display that a mode is painted on. */
MpDisplay mp_display_for_mode(MpMode mode);

/* The one that shows each of its inks as itself. */
MpDisplay mp_flat_display_for_mode(MpMode mode);

/* Those of the Chat Mauve cards exist only for double hi-res. */
gboolean mp_display_exists(MpDisplay display, MpMode mode);

/* Whether it is worth a place in a menu. The Eve's are only for a picture whose `own` is one. */
gboolean mp_display_is_offered(MpDisplay display, MpMode mode, MpDisplay own);

/* Gives the color number of each dot. The composite display has no such numbers. */
void mp_display_get_colors(MpDisplay display, const MpRow *row, guint8 colors[MP_WIDTH]);

/* A look, prepared for drawing. It never changes, so threads may share it. */
typedef struct MpRenderer MpRenderer;

MpRenderer *mp_renderer_new(const MpLook *look);
void mp_renderer_free(MpRenderer *renderer);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MpRenderer, mp_renderer_free)

void mp_renderer_draw_row(const MpRenderer *renderer, const MpRow *row, MpRgb rgb[MP_WIDTH]);
