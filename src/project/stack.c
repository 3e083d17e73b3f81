#include "project/stack.h"

#include "ink/capture.h"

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

void mp_stack_lay_row(const MpStack *stack, int first, int end, int y, MpRow *row)
{
    MpInk inks[MP_WIDTH];

    for (int i = first; i < end; i++) {
        if (reaches_row(stack->clips[i], y)) {
            mp_clip_get_row(stack->clips[i], y, inks);
            mp_lay_layer_row(row, inks);
        }
    }
}

void mp_stack_lay(const MpStack *stack, int first, int end, MpPicture *picture)
{
    for (int y = 0; y < MP_HEIGHT && first < end; y++) {
        MpRow row;

        mp_picture_get_row(picture, y, &row);
        mp_stack_lay_row(stack, first, end, y, &row);
        mp_picture_set_row(picture, y, &row);
    }
}

void mp_stack_flatten(const MpStack *stack, int end, MpPicture *picture)
{
    *picture = stack->background;
    mp_stack_lay(stack, MP_BACKGROUND + 1, end, picture);
}

void mp_stack_mark_claims(const MpStack *stack, int y, guint8 marks[MP_WIDTH])
{
    MpMode mode = stack->background.mode;
    MpDisplay display = mode == MP_MODE_HGR ? MP_DISPLAY_RGB : mp_display_for_mode(mode);
    MpRow row;

    memset(marks, FALSE, MP_WIDTH);
    mp_picture_get_row(&stack->background, y, &row);
    for (int i = MP_BACKGROUND + 1; i < stack->count; i++) {
        MpInk inks[MP_WIDTH];
        guint8 claimed[MP_WIDTH], unclaimed[MP_WIDTH];

        if (!reaches_row(stack->clips[i], y))
            continue;
        /* The same dots, once with their claims and once without. */
        MpRow bare = row;

        mp_clip_get_row(stack->clips[i], y, inks);
        mp_lay_layer_row(&row, inks);
        for (int x = 0; x < MP_WIDTH; x++)
            bare.dots[x] = mp_ink_lays_dots(inks[x]) ? row.dots[x] : bare.dots[x];
        mp_display_get_colors(display, &row, claimed);
        mp_display_get_colors(display, &bare, unclaimed);
        for (int x = 0; x < MP_WIDTH; x++)
            marks[x] = !mp_ink_lays_dots(inks[x]) && (marks[x] || claimed[x] != unclaimed[x]);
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
