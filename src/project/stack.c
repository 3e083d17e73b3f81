#include "project/stack.h"

#include "ink/capture.h"

enum {
    ROW_CELLS = MP_WIDTH / MP_CELL_DOTS,
    BAND_ROWS = MP_HEIGHT / 4,
    INK_VALUES = 256,
};

/* The traits of an ink on one dot. */
enum {
    LIGHTS_DOT = 1 << 0,
    KEEPS_DOT = 1 << 1,
    NO_CLAIM = 1 << 2,
    WANTS_CLEAR = 1 << 3,
    WANTS_SET = 1 << 4,
    MAY_GRAY = 1 << 5, /* Mono detail that may share a color pixel with what is beneath. */
    DISPUTES = 1 << 6,
};

void mp_stack_init(MpStack *stack, const MpProject *project, int frame)
{
    *stack =
        (MpStack){project->n_layers, *mp_project_get_cel(project, MP_BACKGROUND, frame)->picture};
    stack->background.mode = project->mode;
    if (!project->layers[MP_BACKGROUND].visible)
        memset(stack->background.bytes, 0, sizeof stack->background.bytes);
    for (int i = MP_BACKGROUND + 1; i < project->n_layers; i++)
        if (project->layers[i].visible)
            stack->clips[i] = mp_cel_unpack(mp_project_get_cel(project, i, frame), project->mode);
}

void mp_stack_clear(MpStack *stack)
{
    for (int i = 0; i < stack->count; i++)
        g_clear_pointer(&stack->clips[i], g_free);
}

static gboolean reaches_row(const MpClip *clip, int y)
{
    return clip && y >= clip->rect.y && y < clip->rect.y + clip->rect.height;
}

/* Settling claims on bit 7 is slow, and most cells need none of it. No claim of a layer's reaches
 * past its cell, so those that do are gathered from several rows into one, and settled together. */
typedef struct {
    MpRow row;
    MpInk inks[MP_WIDTH];
    int count;
    struct {
        MpRow *row;
        int x;
    } homes[ROW_CELLS];
} Disputes;

static guint8 find_traits(MpInk ink, int x)
{
    if (!mp_ink_lays_dots(ink))
        return KEEPS_DOT | (ink == MP_INK_NONE ? NO_CLAIM : DISPUTES);
    int dot = mp_ink_dot(ink, x) ? LIGHTS_DOT : 0;

    if (!(ink & MP_INK_CARRIED))
        return dot | (mp_ink_claims_nothing(ink) ? NO_CLAIM : DISPUTES);
    if (!(ink & MP_INK_CARRIED_BIT7))
        return dot | WANTS_CLEAR;
    return dot | WANTS_SET | (mp_ink_is_dot(ink) ? MAY_GRAY : 0);
}

/* By a dot's place in its pixel, and then by ink. */
static const guint8 *get_traits(void)
{
    static guint8 traits[MP_PIXEL_DOTS * INK_VALUES];
    static gsize ready;

    if (g_once_init_enter(&ready)) {
        for (guint i = 0; i < sizeof traits; i++)
            traits[i] = find_traits(i % INK_VALUES, i / INK_VALUES);
        g_once_init_leave(&ready, 1);
    }
    return traits;
}

static void settle(Disputes *disputes)
{
    int used = disputes->count * MP_CELL_DOTS;

    if (used == 0)
        return;
    memset(disputes->inks + used, MP_INK_NONE, MP_WIDTH - used);
    mp_lay_layer_row(&disputes->row, disputes->inks);
    for (int i = 0; i < disputes->count; i++) {
        MpRow *home = disputes->homes[i].row;
        int x = disputes->homes[i].x, at = i * MP_CELL_DOTS;

        memcpy(home->dots + x, disputes->row.dots + at, MP_CELL_DOTS);
        memcpy(home->bit7 + x, disputes->row.bit7 + at, MP_CELL_DOTS);
    }
    disputes->count = 0;
}

static void dispute(Disputes *disputes, MpRow *row, int x, const MpInk *inks)
{
    int at = disputes->count * MP_CELL_DOTS;

    memcpy(disputes->row.dots + at, row->dots + x, MP_CELL_DOTS);
    memcpy(disputes->row.bit7 + at, row->bit7 + x, MP_CELL_DOTS);
    memcpy(disputes->inks + at, inks + x, MP_CELL_DOTS);
    disputes->homes[disputes->count].row = row;
    disputes->homes[disputes->count].x = x;
    if (++disputes->count == ROW_CELLS)
        settle(disputes);
}

/* Lays the cell at `x`, unless its claims have to be settled. Returns whether it did. */
static gboolean lay_cell(MpRow *row, int x, const MpInk *inks, const guint8 *table)
{
    guint8 laid[MP_CELL_DOTS];
    guint traits = 0;

    for (int first = x; first < x + MP_CELL_DOTS; first += MP_PIXEL_DOTS) {
        const MpInk *at = inks + first;
        guint32 four = GUINT32_TO_LE(table[at[0]] | table[INK_VALUES + at[1]] << 8 |
                                     table[2 * INK_VALUES + at[2]] << 16 |
                                     (guint32)table[3 * INK_VALUES + at[3]] << 24);
        guint32 dots;

        memcpy(&dots, row->dots + first, sizeof dots);
        dots = ((dots & four / KEEPS_DOT) | four) & 0x01010101 * LIGHTS_DOT;
        memcpy(laid + (first - x), &dots, sizeof dots);
        traits |= four;
    }
    traits |= traits >> 16;
    traits |= traits >> 8;

    int bit7 = (traits & WANTS_SET) != 0;

    if (traits & DISPUTES || (bit7 && traits & WANTS_CLEAR))
        return FALSE;
    if (!(traits & NO_CLAIM))
        memset(row->bit7 + x, bit7, MP_CELL_DOTS);
    else if (traits & (WANTS_CLEAR | WANTS_SET) &&
             (traits & MAY_GRAY || memchr(row->bit7 + x, !bit7, MP_CELL_DOTS)))
        return FALSE;
    memcpy(row->dots + x, laid, sizeof laid);
    return TRUE;
}

/* A cel from a file can cover half a hi-res bit. As on the screen, the first half counts. */
static void mend_half_bits(MpRow *row)
{
    for (int x = 0; x < MP_WIDTH; x += 2)
        row->dots[x + 1] = row->dots[x];
}

/* Gives what mp_lay_layer_row() would, for `count` rows from `top`. */
static void lay_rows(const MpStack *stack, int first, int end, int top, int count, MpRow *rows)
{
    const guint8 *table = get_traits();
    Disputes disputes = {.row.mode = rows->mode};
    MpInk inks[MP_WIDTH];

    for (int i = first; i < end; i++) {
        const MpClip *clip = stack->clips[i];

        for (int y = 0; y < count; y++) {
            if (!reaches_row(clip, top + y))
                continue;
            int left = MAX(clip->rect.x, 0), right = MIN(clip->rect.x + clip->rect.width, MP_WIDTH);

            mp_clip_get_row(clip, top + y, inks);
            if (mp_mode_has_blocks(rows->mode)) {
                mp_lay_layer_row(rows + y, inks);
                continue;
            }
            for (int x = left - left % MP_CELL_DOTS; x < right; x += MP_CELL_DOTS)
                if (!lay_cell(rows + y, x, inks, table))
                    dispute(&disputes, rows + y, x, inks);
        }
        settle(&disputes);
        for (int y = 0; mp_mode_has_pairs(rows->mode) && clip && y < count; y++)
            mend_half_bits(rows + y);
    }
}

void mp_stack_lay_row(const MpStack *stack, int first, int end, int y, MpRow *row)
{
    if (first < end)
        lay_rows(stack, first, end, y, 1, row);
}

void mp_stack_lay(const MpStack *stack, int first, int end, MpPicture *picture)
{
    for (int top = 0; top < MP_HEIGHT && first < end; top += BAND_ROWS) {
        MpRow rows[BAND_ROWS];

        for (int y = 0; y < BAND_ROWS; y++)
            mp_picture_get_row(picture, top + y, rows + y);
        lay_rows(stack, first, end, top, BAND_ROWS, rows);
        for (int y = 0; y < BAND_ROWS; y++)
            mp_picture_set_row(picture, top + y, rows + y);
    }
}

void mp_stack_flatten(const MpStack *stack, int end, MpPicture *picture)
{
    *picture = stack->background;
    mp_stack_lay(stack, MP_BACKGROUND + 1, end, picture);
}

void mp_stack_mark_covered(const MpStack *stack, int y, guint8 marks[MP_WIDTH])
{
    memset(marks, FALSE, MP_WIDTH);
    for (int i = MP_BACKGROUND + 1; i < stack->count; i++) {
        MpInk inks[MP_WIDTH];

        if (!reaches_row(stack->clips[i], y))
            continue;
        mp_clip_get_row(stack->clips[i], y, inks);
        for (int x = 0; x < MP_WIDTH; x++)
            marks[x] |= mp_ink_lays_dots(inks[x]);
    }
}

void mp_stack_mark_claims(const MpStack *stack, int y, guint8 marks[MP_WIDTH])
{
    MpMode mode = stack->background.mode;
    MpDisplay display = mp_flat_display_for_mode(mode);
    MpRow row;

    memset(marks, FALSE, MP_WIDTH);
    mp_picture_get_row(&stack->background, y, &row);
    for (int i = MP_BACKGROUND + 1; i < stack->count; i++) {
        MpInk inks[MP_WIDTH];
        guint8 beneath[MP_WIDTH], claimed[MP_WIDTH], unclaimed[MP_WIDTH];

        if (!reaches_row(stack->clips[i], y))
            continue;
        /* The same dots, once with their claims and once without. */
        MpRow bare = row;

        mp_display_get_colors(display, &row, beneath);
        mp_clip_get_row(stack->clips[i], y, inks);
        mp_lay_layer_row(&row, inks);
        for (int x = 0; x < MP_WIDTH; x++)
            bare.dots[x] = mp_ink_lays_dots(inks[x]) ? row.dots[x] : bare.dots[x];
        mp_display_get_colors(display, &row, claimed);
        mp_display_get_colors(display, &bare, unclaimed);
        for (int x = 0; x < MP_WIDTH; x++)
            marks[x] = !mp_ink_lays_dots(inks[x]) &&
                       (marks[x] || (claimed[x] != unclaimed[x] && claimed[x] != beneath[x]));
    }
}

void mp_project_flatten(const MpProject *project, int frame, MpPicture *picture)
{
    g_auto(MpStack) stack;

    mp_stack_init(&stack, project, frame);
    mp_stack_flatten(&stack, stack.count, picture);
}

MpClip *mp_clip_cover_screen(const MpClip *clip)
{
    return mp_clip_crop(clip, mp_rect_union(clip->rect, MP_SCREEN_RECT));
}
