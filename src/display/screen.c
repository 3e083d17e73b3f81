#include "display/screen.h"

MpScreen *mp_screen_new(void)
{
    return g_new0(MpScreen, 1);
}

void mp_screen_free(MpScreen *screen)
{
    g_clear_pointer(&screen->renderer, mp_renderer_free);
    g_free(screen);
}

int mp_screen_update(MpScreen *screen, const MpPicture *picture, const MpLook *look)
{
    gboolean stale = !mp_same_kind(picture->mode, screen->shown.mode);
    int count = 0;

    if (!screen->renderer || memcmp(look, &screen->look, sizeof *look) != 0) {
        g_clear_pointer(&screen->renderer, mp_renderer_free);
        screen->renderer = mp_renderer_new(look);
        screen->look = *look;
        stale = TRUE;
    }
    for (int y = 0; y < MP_HEIGHT; y++) {
        MpRow row;

        if (!stale && memcmp(picture->bytes[y], screen->shown.bytes[y], MP_ROW_BYTES) == 0)
            continue;
        mp_picture_get_row(picture, y, &row);
        mp_renderer_draw_row(screen->renderer, &row, screen->rgb[y]);
        count++;
    }
    screen->shown = *picture;
    return count;
}
