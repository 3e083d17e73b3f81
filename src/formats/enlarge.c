#include "formats/enlarge.h"

#include "ink/ink.h"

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
               (guint8[]){dot[0] >> dimming, dot[1] >> dimming, dot[2] >> dimming, dot[3]}, 4);
    }
}

MpImage *mp_film_render(const MpFilm *film, int index, const MpLook *look)
{
    const MpPicture *picture = &film->stills[index].picture;
    MpImage *dots = mp_image_from_picture(picture, look, 1);

    for (int y = 0; film->covers && y < MP_HEIGHT; y++) {
        MpInk inks[MP_WIDTH];
        MpRow covered;

        mp_inks_read_row(picture, y, inks);
        mp_picture_get_row(film->covers + index, y, &covered);
        for (int x = 0; x < MP_WIDTH; x++)
            if (!covered.dots[x] && mp_ink_color(inks[x]) == MP_BLACK)
                memset(mp_image_at(dots, x, y), 0, 4);
    }
    return dots;
}
