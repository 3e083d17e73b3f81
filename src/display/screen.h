/* A rendered picture that is kept up to date row by row. */
#pragma once

#include "display/display.h"

typedef struct {
    MpRgb rgb[MP_HEIGHT][MP_WIDTH];

    /* Private. */
    MpLook look;
    MpPicture shown;
    MpRenderer *renderer;
} MpScreen;

MpScreen *mp_screen_new(void);
void mp_screen_free(MpScreen *screen);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MpScreen, mp_screen_free)

/* Renders the rows that differ from the last call, and returns how many those were. */
int mp_screen_update(MpScreen *screen, const MpPicture *picture, const MpLook *look);
