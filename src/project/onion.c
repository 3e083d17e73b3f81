#include "project/onion.h"

/* Returns -1 if there is none. */
static int find_neighbor(const MpProject *project, int by)
{
    MpRange range = mp_project_get_active_range(project);
    int frame = project->frame + by, count = range.last - range.first + 1;

    if (*range.name && !range.bounces && ABS(by) < count)
        return range.first + (frame - range.first + count) % count;
    return frame >= range.first && frame <= range.last ? frame : -1;
}

static void add_ghost(MpGhost ghosts[MP_HEIGHT][MP_WIDTH], const MpPicture *picture,
                      const MpPicture *ground, MpInk second, int distance)
{
    for (int y = 0; y < MP_HEIGHT; y++) {
        MpInk inks[MP_WIDTH], under[MP_WIDTH];

        mp_inks_read_row(picture, y, inks);
        if (ground)
            mp_inks_read_row(ground, y, under);
        for (int x = 0; x < MP_WIDTH; x++)
            if (mp_ink_color(inks[x]) != mp_ink_color(ground ? under[x] : second))
                ghosts[y][x] = (MpGhost){distance, mp_ink_color(inks[x])};
    }
}

void mp_onion_set(MpOnion *onion, MpFrameCache *cache, const MpProject *project, int reach,
                  MpInk second)
{
    memset(onion, 0, sizeof *onion);
    for (int distance = reach; distance > 0; distance--) {
        for (int after = 0; after < 2; after++) {
            int frame = find_neighbor(project, after ? distance : -distance);

            if (frame < 0)
                continue;
            MpPicture ground = *mp_project_get_cel(project, MP_BACKGROUND, frame)->picture;

            ground.mode = project->mode;
            add_ghost(onion->ghosts[after], mp_frame_cache_get(cache, project, frame),
                      project->layer != MP_BACKGROUND && project->layers[MP_BACKGROUND].visible
                          ? &ground
                          : NULL,
                      second, distance);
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
                    160 - 35 * ghost.distance);
        }
    }
}
