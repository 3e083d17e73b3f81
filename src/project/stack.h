/* The layers of one frame, unpacked and ready to be laid one over another. */
#pragma once

#include "project/project.h"

typedef struct {
    int count;
    MpPicture background;          /* Black if it is hidden, but for its screen holes. */
    MpClip *clips[MP_MOST_LAYERS]; /* NULL for the background, and for a hidden layer. */
} MpStack;

void mp_stack_init(MpStack *stack, const MpProject *project, int frame);
void mp_stack_clear(MpStack *stack);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(MpStack, mp_stack_clear)

/* Lays the upper layers from `first` up to but not including `end`: on one row, or on all. */
void mp_stack_lay_row(const MpStack *stack, int first, int end, int y, MpRow *row);
void mp_stack_lay(const MpStack *stack, int first, int end, MpPicture *picture);

/* The layers under `end`, flattened. */
void mp_stack_flatten(const MpStack *stack, int end, MpPicture *picture);

/* Marks the dots of row `y` that some upper layer lays. */
void mp_stack_mark_covered(const MpStack *stack, int y, guint8 marks[MP_WIDTH]);

/* Marks the dots of row `y` that show through a layer, but look different for its claim on bit 7.
 */
void mp_stack_mark_claims(const MpStack *stack, int y, guint8 marks[MP_WIDTH]);

/* The bytes that a frame gives. They depend on the project alone, not even on its mode. */
void mp_project_flatten(const MpProject *project, int frame, MpPicture *picture);

/* A copy of `clip` that spans at least the screen, so that any row of the picture can be changed;
 * and that row of it. */
MpClip *mp_clip_cover_screen(const MpClip *clip);

static inline MpInk *mp_clip_screen_row(const MpClip *clip, int y)
{
    return mp_clip_row(clip, y - clip->rect.y) - clip->rect.x;
}
