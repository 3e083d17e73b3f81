#include "formats/enlarge.h"

MpEnlargement mp_enlargement_for_style(const MpPngStyle *style)
{
    int scale = MAX(style->scale, 1);

    return style->native ? (MpEnlargement){1, 1}
                         : (MpEnlargement){scale, 2 * scale, style->scan_lines};
}

void mp_enlarge_line(const MpEnlargement *enlargement, const MpImage *dots, int y, guint8 *line)
{
    int dimming = enlargement->scan_lines && y % enlargement->down >= enlargement->down / 2;

    for (int x = 0; x < MP_WIDTH * enlargement->across; x++) {
        const guint8 *dot = mp_image_at(dots, x / enlargement->across, y / enlargement->down);

        memcpy(line + 4 * x,
               (guint8[]){dot[0] >> dimming, dot[1] >> dimming, dot[2] >> dimming, 255}, 4);
    }
}
