/* Images that are screenshots of the Apple II, and come in dot for dot. */
#pragma once

#include "image/image.h"

/* The color number of each dot. Free with g_free(). */
typedef struct {
    guint8 colors[MP_HEIGHT][MP_WIDTH];
    guint8 covered[MP_HEIGHT][MP_WIDTH]; /* Not where the image is transparent, or has ended. */
    MpMode mode;                         /* That suits it best. */
    MpPalette palette;
    MpRgb rgb[MP_N_COLORS]; /* As the image has them. */
    gboolean is_guessed;    /* The palette is only the nearest to those. */
    gboolean has_strays;
    gboolean is_cut; /* The image goes on past the screen. */
    /* It is a project's source: its pixels name the inks to lay, and not what they would show. */
    gboolean names_inks;
    guint8 twins[MP_HEIGHT][MP_WIDTH]; /* There: the black or the white that has bit 7 set. */
    int few; /* So many dots may break the rules of a mode, and count as strays. */
} MpScreenshot;

void mp_screenshot_set_background(MpScreenshot *shot, int color);

/* The screenshot as a screen of 560x192 in the colors `rgb`, transparent where it covers nothing.
 */
MpImage *mp_screenshot_to_image(const MpScreenshot *shot, const MpRgb rgb[MP_N_COLORS]);

/* Dots that cannot have their color. */
typedef struct {
    int count;
    MpPoint first;
} MpBreaches;

/* Makes the picture that shows these colors in `mode`. */
MpBreaches mp_screenshot_to_picture(const MpScreenshot *shot, MpMode mode, MpPicture *picture);

/* Whether `mode` has every color of the screenshot, though perhaps not side by side. Blocks
 * are too coarse for that to count. */
gboolean mp_screenshot_suits(const MpScreenshot *shot, MpMode mode);
/* The mode that suits the screenshot best, even if it is not exact in any. */
MpMode mp_screenshot_choose_mode(const MpScreenshot *shot);

/* Makes the text window margin. Returns FALSE, and changes nothing, if more than black is there and
 * it may not be cut. */
gboolean mp_screenshot_leave_text_window(MpScreenshot *shot, gboolean may_cut);
