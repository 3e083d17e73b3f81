#include "tools/source-region.h"

#include <math.h>

#include "ink/mask-shape.h"

enum {
    SWEEPS = 4
};

/* A tolerance of 100 reaches so far in Oklab. Hue counts double, as shading changes only lightness.
 */
static const float widest = 0.5F, hue_weight = 2;
/* What it costs to cross a dot, and to cross a change of color, by its square. */
static const float plain_cost = 1, edge_cost = 6000;

/* With the dots beside it, so that grain counts for less. A little light is added, or else noise in
 * the black would look like detail. */
static MpLab read_color(const MpTarget *source, int x, int y)
{
    float light[3];

    for (int c = 0; c < 3; c++) {
        const float *row = source->light[c][y];

        light[c] = (row[MAX(x - 1, 0)] + 2 * row[x] + row[MIN(x + 1, MP_WIDTH - 1)]) / 4 + 0.01F;
    }
    MpLab lab = mp_light_to_lab(light);

    return (MpLab){lab.l, hue_weight * lab.a, hue_weight * lab.b};
}

static void flood(const MpMask *alike, MpPoint start, MpMask *found)
{
    static const MpPoint ways[] = {{-1, 0}, {1, 0}, {0, -1}, {0, 1}};
    g_autofree MpPoint *waiting = g_new(MpPoint, (gsize)MP_WIDTH * MP_HEIGHT);
    int count = 0;

    waiting[count++] = start;
    found->dots[start.y][start.x] = TRUE;
    found->bottom = MP_HEIGHT;
    while (count > 0) {
        MpPoint at = waiting[--count];

        for (guint i = 0; i < G_N_ELEMENTS(ways); i++) {
            MpPoint next = {at.x + ways[i].x, at.y + ways[i].y};

            if (mp_mask_contains(alike, next) && !found->dots[next.y][next.x]) {
                found->dots[next.y][next.x] = TRUE;
                waiting[count++] = next;
            }
        }
    }
}

void mp_find_source_region(const MpSample *sample, MpPoint start, const MpSearch *search,
                           MpPlate *region)
{
    const MpMask *walls = search->selection;

    if (!mp_point_is_inside(start) || (walls && !mp_mask_contains(walls, start)))
        return;

    g_autofree MpMask *alike = g_new0(MpMask, 1), *joined = g_new0(MpMask, 1);
    MpMask *found = search->joined ? joined : alike;
    MpLab own = read_color(sample->source, start.x, start.y);

    for (int y = 0; y < MP_HEIGHT; y++) {
        guint8 dots[MP_WIDTH];

        for (int x = 0; x < MP_WIDTH; x++)
            dots[x] = (!walls || walls->dots[y][x]) &&
                      mp_lab_measure(read_color(sample->source, x, y), own) <=
                          widest * sample->tolerance / 100;
        mp_mask_set_row(alike, y, dots);
    }
    if (search->joined)
        flood(alike, start, joined);
    /* This closes the pinholes that grain leaves. */
    mp_mask_grow(found, 2, 1);
    mp_mask_grow(found, -2, -1);
    for (int y = found->top; y < found->bottom; y++)
        for (int x = 0; x < MP_WIDTH; x++)
            if (found->dots[y][x] && (!walls || walls->dots[y][x]))
                mp_plate_edit_row(region, y)[x] = MP_INK_BRUSH;
}

/* A dot, and the cheapest way to it from the brush's middle and from the rim around that. */
typedef struct {
    MpLab color;
    float costs[2];
} Dot;

static void relax(Dot *dot, const Dot *from, int length)
{
    float apart = mp_lab_measure(dot->color, from->color),
          cost = plain_cost * length + edge_cost * apart * apart / length;

    for (int i = 0; i < 2; i++)
        dot->costs[i] = MIN(dot->costs[i], from->costs[i] + cost);
}

/* Each of the four sweeps starts from another corner. */
static void sweep(Dot *dots, int width, int height, int corner)
{
    int across = corner % 2 ? -1 : 1, down = corner == 1 || corner == 2 ? -1 : 1;

    for (int row = 0, y = down > 0 ? 0 : height - 1; row < height; row++, y += down) {
        for (int column = 0, x = across > 0 ? 0 : width - 1; column < width;
             column++, x += across) {
            if (column > 0)
                relax(dots + y * width + x, dots + y * width + x - across, 1);
            if (row > 0)
                relax(dots + y * width + x, dots + (y - down) * width + x, 2);
        }
    }
}

/* The middle and the rim compete for each dot, and edges are costly to cross, so they meet at the
 * strongest. */
void mp_find_clinging_region(const MpTarget *source, MpPoint at, int radius, MpPlate *region)
{
    int reach = 2 * radius + MP_PIXEL_DOTS;
    MpRect part = mp_rect_intersect(mp_rect_grow((MpRect){at.x, at.y, 1, 1}, reach, reach / 2 + 1),
                                    MP_SCREEN_RECT);

    if (!mp_point_is_inside(at))
        return;

    g_autofree Dot *dots = g_new0(Dot, (gsize)part.width * part.height);

    for (int i = 0; i < part.width * part.height; i++) {
        int x = part.x + i % part.width, y = part.y + i / part.width;
        float off = hypotf(x - at.x, 2 * (y - at.y));

        dots[i] = (Dot){read_color(source, x, y),
                        {3 * off <= radius ? 0 : G_MAXFLOAT, off >= reach ? 0 : G_MAXFLOAT}};
    }
    for (int corner = 0; corner < SWEEPS; corner++)
        sweep(dots, part.width, part.height, corner);
    for (int i = 0; i < part.width * part.height; i++)
        if (dots[i].costs[0] < dots[i].costs[1])
            mp_plate_edit_row(region, part.y + i / part.width)[part.x + i % part.width] =
                MP_INK_BRUSH;
}
