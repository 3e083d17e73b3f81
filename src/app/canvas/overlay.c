#include "app/canvas/overlay.h"

#include "convert/touchup/misses.h"
#include "display/quirks.h"

#define TINT_SET 0xFFFF8A1EU /* Orange and blue stay apart for every kind of color vision. */
#define TINT_CLEAR 0xFF2E7BFFU
#define FRINGE 0xFFFF2BD6U
#define SEAM 0xFFFF1E1EU
#define CLAIM 0xFF1EFFE1U
#define MISS 0xFFFF3C00U
#define TURNED 0xFFC9A0FFU

enum {
    CHECK_ROWS = 4
};

MpOverlay *mp_overlay_new(void)
{
    MpOverlay *overlay = g_new0(MpOverlay, 1);

    overlay->screen = mp_screen_new();
    return overlay;
}

void mp_overlay_free(MpOverlay *overlay)
{
    mp_screen_free(overlay->screen);
    g_free(overlay);
}

/* The rest is dimmed, so that the marks stand out whatever colors the picture has. */
static void highlight(MpRgb *restrict rgb, const guint8 *restrict marks, MpRgb color)
{
    for (int x = 0; x < MP_WIDTH; x++)
        rgb[x] = marks[x] ? color : rgb[x] - (rgb[x] >> 2 & 0x3F3F3F);
}

static void add_instruments(const MpPicture *picture, const MpScene *scene, int y, MpRgb *rgb)
{
    guint8 marks[MP_WIDTH];
    MpRow row;

    mp_picture_get_row(picture, y, &row);
    for (int x = 0; scene->tint && x < MP_WIDTH; x++)
        rgb[x] = mp_rgb_mix(rgb[x], row.bit7[x] ? TINT_SET : TINT_CLEAR, 80);
    if (scene->fringes) {
        mp_mark_fringes(&row, picture->mode, marks);
        highlight(rgb, marks, FRINGE);
    }
    if (scene->seams && mp_kind(row.mode)->has_card_modes) {
        mp_mark_seams(&row, marks);
        highlight(rgb, marks, SEAM);
    }
}

static void add_claims(MpEditor *editor, int y, MpRgb *rgb)
{
    guint8 marks[MP_WIDTH];

    mp_stack_mark_claims(mp_editor_get_stack(editor), y, marks);
    highlight(rgb, marks, CLAIM);
}

static void mark_second_ink(MpEditor *editor, int y, guint8 *marks)
{
    MpInk inks[MP_WIDTH];
    guint8 clear[MP_N_INKS];
    int second = mp_ink_color(mp_editor_get_kit(editor)->inks[1]);

    for (int ink = 0; ink < MP_N_INKS; ink++)
        clear[ink] = mp_ink_color(ink) == second ? MP_MARK_CLEAR : 0;
    mp_inks_read_row(mp_editor_get_picture(editor), y, inks);
    for (int x = 0; x < MP_WIDTH; x++)
        marks[x] |= clear[inks[x]];
}

/* Bit 7 delays a byte by one dot. */
static void mark_bits(const MpPicture *picture, int y, guint8 *marks)
{
    MpRow row;

    mp_picture_get_row(picture, y, &row);
    for (int x = 0; mp_mode_has_pairs(row.mode) && x < MP_WIDTH; x += 2)
        marks[x + row.bit7[x]] |= row.dots[x] ? MP_MARK_BIT : 0;
    for (int x = 0; !mp_mode_has_pairs(row.mode) && x < MP_WIDTH; x++)
        marks[x] |= row.dots[x] ? MP_MARK_DOT : 0;
}

/* The picture as a click would leave it. That shows a brush's own look; and on composite, close up,
 * a dot's color, which depends on those around it. */
static const MpPicture *foresee(MpEditor *editor, MpPicture *room)
{
    const MpCursor *cursor = mp_editor_get_cursor(editor);
    const MpPicture *own = mp_editor_get_layer_picture(editor);

    *room = *mp_editor_get_picture(editor);
    for (int y = cursor->top; y < cursor->bottom; y++)
        for (int column = 0; column < MP_ROW_BYTES; column++)
            if (room->bytes[y][column] == own->bytes[y][column])
                room->bytes[y][column] = cursor->foreseen.bytes[y][column];
    return room;
}

/* Where neither a layer nor the cursor has anything. */
static void add_checks(const MpStack *stack, int y, const guint8 *cursor, MpRgb *rgb)
{
    guint8 covered[MP_WIDTH];

    mp_stack_mark_covered(stack, y, covered);
    for (int x = 0; x < MP_WIDTH; x++)
        if (!covered[x] && !(cursor[x] & MP_CURSOR_PAINTED))
            rgb[x] = (x / (2 * CHECK_ROWS) + y / CHECK_ROWS) % 2 ? 0xFF484848 : 0xFF606060;
}

static void add_misses(const guint8 *misses, MpRgb *rgb)
{
    for (int x = 0; x < MP_WIDTH; x++) {
        int gray = mp_rgb_luma(rgb[x]) * 3 / 4;

        rgb[x] = mp_rgb_mix(mp_rgb(gray, gray, gray), MISS, misses[x]);
    }
}

void mp_overlay_update(MpOverlay *overlay, MpEditor *editor, const MpScene *scene,
                       const MpLook *look, int top, int bottom)
{
    /* Whoever draws must see the frame that they draw on. */
    gboolean plays = scene->plays && scene->playing && !mp_editor_is_busy(editor);
    MpPicture masked;
    const MpPicture *picture =
        plays ? mp_scene_mask(scene, scene->playing, &masked) : mp_editor_get_picture(editor);
    const MpCursor *cursor = mp_editor_get_cursor(editor);
    const MpMask *selection = mp_editor_get_selection(editor);
    const MpTarget *source =
        !plays && (scene->source || scene->misses) ? mp_editor_get_source(editor) : NULL;
    g_autofree MpWeights *misses = source && scene->misses ? g_new(MpWeights, 1) : NULL;

    if (misses)
        mp_find_misses(source, picture, look, top, bottom, misses);
    if (((scene->bits && look->display == MP_DISPLAY_COMPOSITE) || mp_editor_holds_brush(editor)) &&
        !plays && !mp_editor_is_busy(editor))
        picture = foresee(editor, &masked);
    mp_screen_update(overlay->screen, picture, look);
    for (int y = MAX(top, 0); y < MIN(bottom, MP_HEIGHT); y++) {
        MpRgb rgb[MP_WIDTH];
        guint8 marks[MP_WIDTH];

        memcpy(rgb, overlay->screen->rgb[y], sizeof rgb);
        memcpy(marks, cursor->flags[y], sizeof marks);
        if (!plays && !mp_editor_get_project(editor)->layers[MP_BACKGROUND].visible)
            add_checks(mp_editor_get_stack(editor), y, marks, rgb);
        for (int x = 0; source && scene->source && x < MP_WIDTH; x++)
            rgb[x] = mp_target_get_rgb(source, x, y);
        if (misses)
            add_misses(misses->at[y], rgb);
        if (scene->onion && !plays)
            mp_onion_tint_row(scene->onion, picture, look->palette, y, rgb);
        if (scene->tint || scene->fringes || scene->seams)
            add_instruments(picture, scene, y, rgb);
        if (scene->claims && !plays)
            add_claims(editor, y, rgb);
        for (int x = 0; y >= cursor->top && y < cursor->bottom && x < MP_WIDTH; x++)
            rgb[x] = (marks[x] & (MP_CURSOR_TURNED | MP_CURSOR_PAINTED)) == MP_CURSOR_TURNED
                         ? mp_rgb_mix(rgb[x], TURNED, 56)
                         : rgb[x];
        for (int x = 0; selection && x < MP_WIDTH; x++)
            marks[x] |= selection->dots[y][x] ? MP_MARK_SELECTED : 0;
        if (scene->bits)
            mark_bits(picture, y, marks);
        if (scene->tracing && !scene->tracing_over)
            mark_second_ink(editor, y, marks);
        if (memcmp(rgb, overlay->rgb[y], sizeof rgb) == 0 &&
            memcmp(marks, overlay->marks[y], sizeof marks) == 0)
            continue;
        memcpy(overlay->rgb[y], rgb, sizeof rgb);
        memcpy(overlay->marks[y], marks, sizeof marks);
        overlay->changed[y] = TRUE;
    }
}
