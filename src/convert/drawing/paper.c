/* The paper is what is left when marks are closed over by the lightest tones around them. It is
 * found on a coarse grid. */
#include "convert/drawing/paper.h"

enum {
    CELL_DOTS = 8,
    CELL_ROWS = 4,
    COLUMNS = MP_WIDTH / CELL_DOTS,
    ROWS = MP_HEIGHT / CELL_ROWS,
    REACH = 2, /* Cells. A mark can be about twice as wide. */
    NEAR_DOTS = 4,
    LEVELS = 256,
};

/* As shares of the paper's usual light: what is darker than this is ink, however wide. */
static const float darkest_paper = 0.12F;
/* As shares of the light of the paper beside it: a dot is paper, or ink, or has a hue. */
static const float least_paper = 0.8F, most_ink = 0.5F, least_hue = 0.15F;

typedef struct {
    float at[ROWS][COLUMNS];
} Grid;

typedef struct {
    Grid light;
    float usual;
    float tint[3]; /* Over the luma. */
} Paper;

static float get_luma(const MpTarget *target, int x, int y)
{
    return mp_light_luma(target->light[0][y][x], target->light[1][y][x], target->light[2][y][x]);
}

typedef enum {
    LIGHTEST,
    DARKEST,
    MEAN,
} Filter;

/* Only cells with some light count: the others are outside the image. */
static void filter(Grid *grid, Filter kind)
{
    Grid old = *grid;

    for (int i = 0; i < ROWS * COLUMNS; i++) {
        int row = i / COLUMNS, column = i % COLUMNS, count = 0;
        float *own = &grid->at[row][column], sum = 0;

        for (int y = MAX(row - REACH, 0); *own > 0 && y <= MIN(row + REACH, ROWS - 1); y++) {
            for (int x = MAX(column - REACH, 0); x <= MIN(column + REACH, COLUMNS - 1); x++) {
                float other = old.at[y][x] > 0 ? old.at[y][x] : old.at[row][column];

                count++;
                sum += other;
                *own = kind == MEAN       ? sum / count
                       : kind == LIGHTEST ? MAX(*own, other)
                                          : MIN(*own, other);
            }
        }
    }
}

static float find_usual(const Grid *grid)
{
    int counts[LEVELS] = {0}, left = 0, level = LEVELS - 1;

    for (int i = 0; i < ROWS * COLUMNS; i++) {
        float light = grid->at[i / COLUMNS][i % COLUMNS];

        counts[(int)(MIN(light, 1) * (LEVELS - 1))] += light > 0;
        left += light > 0;
    }
    for (left /= 4; level > 1 && (left -= counts[level]) > 0;)
        level--;
    return (float)level / (LEVELS - 1);
}

/* Between the middles of the cells. */
static float get_paper(const Paper *paper, MpRect part, int x, int y)
{
    MpPoint first = {part.x / CELL_DOTS, part.y / CELL_ROWS},
            last = {(part.x + part.width - 1) / CELL_DOTS, (part.y + part.height - 1) / CELL_ROWS};
    float column = CLAMP((x + 0.5F) / CELL_DOTS - 0.5F, first.x, last.x),
          row = CLAMP((y + 0.5F) / CELL_ROWS - 0.5F, first.y, last.y);
    int left = (int)column, top = (int)row, right = MIN(left + 1, COLUMNS - 1),
        bottom = MIN(top + 1, ROWS - 1);
    const float(*at)[COLUMNS] = paper->light.at;
    float upper = at[top][left] + (column - left) * (at[top][right] - at[top][left]),
          lower = at[bottom][left] + (column - left) * (at[bottom][right] - at[bottom][left]);

    return MAX(upper + (row - top) * (lower - upper), darkest_paper * paper->usual);
}

/* That of the lightest paper, so that a wide colored mark has no say. */
static void find_tint(const MpTarget *target, MpRect part, Paper *paper)
{
    float sums[3] = {1e-3F, 1e-3F, 1e-3F};

    for (int y = part.y; y < part.y + part.height; y += 2)
        for (int x = part.x; x < part.x + part.width; x += 4)
            for (int c = 0; c < 3 && get_luma(target, x, y) > least_paper * paper->usual; c++)
                sums[c] += target->light[c][y][x];
    for (int c = 0; c < 3; c++)
        paper->tint[c] = sums[c] / mp_light_luma(sums[0], sums[1], sums[2]);
}

static void find_paper(const MpTarget *target, MpRect part, Paper *paper)
{
    *paper = (Paper){0};
    for (int y = part.y; y < part.y + part.height; y++) {
        for (int x = part.x; x < part.x + part.width; x++) {
            float *cell = &paper->light.at[y / CELL_ROWS][x / CELL_DOTS];
            float luma = (get_luma(target, x, y) +
                          get_luma(target, MIN(x + 1, part.x + part.width - 1), y)) /
                         2;

            *cell = MAX(*cell, luma + 1e-4F);
        }
    }
    for (Filter kind = LIGHTEST; kind <= MEAN; kind++)
        filter(&paper->light, kind);
    paper->usual = find_usual(&paper->light);
    find_tint(target, part, paper);
}

void mp_target_even_paper(MpTarget *target, MpRect part)
{
    Paper paper;

    find_paper(target, part, &paper);
    for (int y = part.y; y < part.y + part.height; y++) {
        for (int x = part.x; x < part.x + part.width; x++) {
            float light = get_paper(&paper, part, x, y);

            for (int c = 0; c < 3; c++)
                target->light[c][y][x] = MIN(target->light[c][y][x] / (light * paper.tint[c]), 1);
        }
    }
}

/* Counts of dots. */
typedef struct {
    int all, paper, ink;
    int tinted; /* Paper that has a hue of its own, as a sky would. */
    int thick;  /* Ink that has no paper near it. */
    int white;  /* Paper that needs no evening out. */
} Count;

static gboolean has_paper_near(const MpTarget *target, int x, int y, float light)
{
    for (int i = 0; i < 9; i++)
        if (get_luma(target, CLAMP(x + (i % 3 - 1) * NEAR_DOTS, 0, MP_WIDTH - 1),
                     CLAMP(y + (i / 3 - 1) * NEAR_DOTS / 2, 0, MP_HEIGHT - 1)) >=
            least_paper * light)
            return TRUE;
    return FALSE;
}

static Count count_dots(const MpTarget *target, const Paper *paper)
{
    Count count = {0};

    for (int y = 0; y < MP_HEIGHT; y++) {
        for (int x = y % 3; x < MP_WIDTH; x += 3, count.all++) {
            float light = get_paper(paper, MP_SCREEN_RECT, x, y), luma = get_luma(target, x, y);
            float red = target->light[0][y][x] / paper->tint[0],
                  blue = target->light[2][y][x] / paper->tint[2];

            count.ink += luma < most_ink * light;
            count.thick += luma < most_ink * light && !has_paper_near(target, x, y, light);
            if (luma < least_paper * light)
                continue;
            count.paper++;
            count.tinted += ABS(red - luma) + ABS(blue - luma) > least_hue * light;
            count.white += luma > 0.97F;
        }
    }
    return count;
}

/* A photo's light changes from one cell to the next, and that of paper only slowly. */
static gboolean is_smooth(const Paper *paper)
{
    int steep = 0;

    for (int y = 0; y + 2 < ROWS; y++) {
        for (int x = 0; x + 2 < COLUMNS; x++) {
            float own = paper->light.at[y][x];

            steep += ABS(paper->light.at[y][x + 2] - own) + ABS(paper->light.at[y + 2][x] - own) >
                         0.25F * own ||
                     own < darkest_paper * paper->usual;
        }
    }
    return 8 * steep < ROWS * COLUMNS;
}

gboolean mp_target_is_on_paper(const MpTarget *target)
{
    Paper paper;

    find_paper(target, MP_SCREEN_RECT, &paper);
    if (paper.usual < 0.15F || paper.tint[2] < 0.45F || paper.tint[2] > 1.35F ||
        ABS(paper.tint[0] - 1) > 0.35F || !is_smooth(&paper))
        return FALSE;

    Count count = count_dots(target, &paper);

    return 2 * count.paper > count.all && 5 * count.thick < 2 * count.ink &&
           400 * count.ink > count.all && 4 * count.ink < count.all &&
           20 * count.tinted < count.paper && 2 * count.white < count.paper;
}
