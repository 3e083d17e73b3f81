#include "project/onion.h"

#include <glib/gi18n.h>

const MpName mp_onion_ways[] = {[MP_ONION_BOTH_WAYS] = {"both", N_("Before and After")},
                                [MP_ONION_BEFORE] = {"before", N_("Only Before")},
                                [MP_ONION_AFTER] = {"after", N_("Only After")},
                                {0}};

/* Returns -1 if there is none. */
static int find_neighbor(const MpProject *project, int by)
{
    MpRange range = mp_project_get_active_range(project);
    int frame = project->frame + by, count = range.last - range.first + 1;

    if (!range.bounces && ABS(by) < count)
        return range.first + (frame - range.first + count) % count;
    return frame >= range.first && frame <= range.last ? frame : -1;
}

/* Sets each dot of the frame's pose to its color and `distance`. With 0 for that, it wipes out what
 * is there. */
static void add_ghost(MpGhost ghosts[MP_HEIGHT][MP_WIDTH], MpFrameCache *cache,
                      const MpProject *project, int frame, MpInk second, int distance)
{
    const MpPicture *picture = mp_frame_cache_get(cache, project, frame);
    gboolean has_ground = project->layer != MP_BACKGROUND && project->layers[MP_BACKGROUND].visible;
    MpPicture ground = *mp_project_get_cel(project, MP_BACKGROUND, frame)->picture;

    ground.mode = project->mode;
    for (int y = 0; y < MP_HEIGHT; y++) {
        MpInk inks[MP_WIDTH], under[MP_WIDTH];

        mp_inks_read_row(picture, y, inks);
        mp_inks_read_row(&ground, y, under);
        for (int x = 0; x < MP_WIDTH; x++)
            if (mp_ink_color(inks[x]) != mp_ink_color(has_ground ? under[x] : second))
                ghosts[y][x] = (MpGhost){distance, mp_ink_color(inks[x])};
    }
}

void mp_onion_set(MpOnion *onion, MpFrameCache *cache, const MpProject *project, MpOnionStyle style,
                  MpInk second)
{
    memset(onion, 0, sizeof *onion);
    onion->strength = style.strength;
    for (int after = style.ways == MP_ONION_AFTER; after <= (style.ways != MP_ONION_BEFORE);
         after++) {
        for (int distance = style.reach; distance >= 0; distance--) {
            int frame = find_neighbor(project, after ? distance : -distance);

            if (frame >= 0)
                add_ghost(onion->ghosts[after], cache, project, frame, second, distance);
        }
    }
}

void mp_onion_tint_row(const MpOnion *onion, const MpPicture *picture, MpPalette palette, int y,
                       MpRgb *rgb)
{
    /* Red and blue, as in Aseprite. */
    static const MpRgb tints[] = {0xFFFF4632, 0xFF32A0FF};
    MpInk inks[MP_WIDTH];

    mp_inks_read_row(picture, y, inks);
    for (int after = 0; after < 2; after++) {
        for (int x = 0; x < MP_WIDTH; x++) {
            MpGhost ghost = onion->ghosts[after][y][x];

            if (ghost.distance && ghost.color != mp_ink_color(inks[x]))
                rgb[x] = mp_rgb_mix(
                    rgb[x], mp_rgb_mix(tints[after], mp_palette_color(palette, ghost.color), 64),
                    (320 - 70 * ghost.distance) * onion->strength / 100);
        }
    }
}
