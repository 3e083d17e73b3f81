/* One project being edited. It owns the project with its mode, the history, the kit, the look that
 * is painted for, the selection, and the edit in progress.
 *
 * An edit shows in the picture at once, and is then committed as one undo step or rolled back. Any
 * command first commits the edit in progress. A transaction makes several edits one step.
 *
 * Signals: "changed", with MpChange flags as a guint; and "refused", with a translated sentence
 * that says why something was not done, or what it cost. */
#pragma once

#include <glib-object.h>

#include "editor/cursor.h"
#include "editor/floating.h"
#include "editor/pointer.h"
#include "editor/text-box.h"
#include "ink/remap.h"
#include "project/batch.h"
#include "project/stack.h"
#include "tools/toolbox.h"

#define MP_TYPE_EDITOR (mp_editor_get_type())
G_DECLARE_FINAL_TYPE(MpEditor, mp_editor, MP, EDITOR, GObject)

typedef enum {
    MP_CHANGED_PICTURE = 1 << 0,
    MP_CHANGED_SELECTION = 1 << 1,
    MP_CHANGED_CURSOR = 1 << 2,
    MP_CHANGED_KIT = 1 << 3,
    MP_CHANGED_STATE = 1 << 4,   /* The history, or whether an edit is in progress. */
    MP_CHANGED_PROJECT = 1 << 5, /* mp_editor_get_project() gives another. */
    MP_CHANGED_MODE = 1 << 6,
    MP_CHANGED_LOOK = 1 << 7,
    MP_CHANGED_ALL = (1 << 8) - 1,
} MpChange;

#define MP_TEXT_IS_PAINT N_("This layer is now paint, not text; Undo makes it text again")

#define MP_NEEDS_A_SOURCE N_("This is for a picture that was converted from an image")

/* The edit in progress. */
typedef enum {
    MP_IDLE,
    MP_STROKING,
    MP_FLOATING,
    MP_FLOATING_CELS, /* The selection floats in several. */
    MP_TYPING,
    MP_MOVING_LAYER,
    MP_MOVING_LINE,
    MP_ADJUSTING,
    MP_CHANGING, /* Only while a command runs. */
} MpActivity;

/* editor.c */

MpEditor *mp_editor_new(void);

/* Each starts over. What is loaded counts as saved unless `modified`. */
void mp_editor_load_project(MpEditor *self, const MpProject *project, gboolean modified);
void mp_editor_load(MpEditor *self, const MpPicture *picture, gboolean modified);

/* As last committed; and a new reference to it with the edit in progress. */
const MpProject *mp_editor_get_project(MpEditor *self);
MpProject *mp_editor_take_snapshot(MpEditor *self);

/* With the edit in progress: all layers flattened, and those up to the active one. The pointers
 * last as long as the editor. */
const MpPicture *mp_editor_get_picture(MpEditor *self);
const MpPicture *mp_editor_get_layer_picture(MpEditor *self);
const MpStack *mp_editor_get_stack(MpEditor *self);

gboolean mp_editor_is_modified(MpEditor *self);
void mp_editor_mark_saved(MpEditor *self);
void mp_editor_mark_modified(MpEditor *self);

/* Changes no byte, and brings the mode's own display. The mode must be of the picture's kind. */
void mp_editor_set_mode(MpEditor *self, MpMode mode);

/* What the canvas shows, and the touch-up brushes solve for. Its display exists for the mode. */
const MpLook *mp_editor_get_look(MpEditor *self);
void mp_editor_set_look(MpEditor *self, const MpLook *look);
void mp_editor_set_display(MpEditor *self, MpDisplay display);

const MpKit *mp_editor_get_kit(MpEditor *self);
void mp_editor_set_kit(MpEditor *self, const MpKit *kit);

/* The touch-up brushes bring a size of their own: a single dot would not show. */
void mp_editor_set_tool(MpEditor *self, MpToolId tool);
const MpTool *mp_editor_get_tool(MpEditor *self);

/* Changes one bit of the flattened picture, in the active layer. */
void mp_editor_flip_bit(MpEditor *self, int column, int y, int bit);

/* Gives the reason for not doing something, or what it cost. */
void mp_editor_refuse(MpEditor *self, const char *reason);

/* editor-history.c */

MpActivity mp_editor_get_activity(MpEditor *self);

static inline gboolean mp_editor_is_busy(MpEditor *self)
{
    return mp_editor_get_activity(self) != MP_IDLE;
}

/* All edits that begin between these two are one undo step. They nest, and the step has the label
 * of the outermost: a string that lasts, to translate before use. */
void mp_editor_open_transaction(MpEditor *self, const char *label);
void mp_editor_close_transaction(MpEditor *self);

void mp_editor_commit(MpEditor *self);
void mp_editor_cancel(MpEditor *self);

/* The label of the step that would be taken, or NULL if there is none. Translate it before use. */
const char *mp_editor_get_undo(MpEditor *self);
const char *mp_editor_get_redo(MpEditor *self);
void mp_editor_undo(MpEditor *self);
void mp_editor_redo(MpEditor *self);

/* As mp_history_list(). An edit in progress is not among them. */
GPtrArray *mp_editor_list_steps(MpEditor *self, int *done);
/* Undoes or redoes until so many steps are done. */
void mp_editor_go_to_step(MpEditor *self, int count);

/* editor-pointer.c */

void mp_editor_press(MpEditor *self, const MpPointer *pointer);
void mp_editor_release(MpEditor *self, const MpPointer *pointer);

/* With or without a button down. `passed` are the points on the way there, if known. */
void mp_editor_move(MpEditor *self, const MpPointer *pointer, const MpPoint *passed, int count);
void mp_editor_leave(MpEditor *self);

/* By the smallest steps that keep the colors: text that is being typed, or else the selection, or
 * else the active layer. */
void mp_editor_nudge(MpEditor *self, int across, int down);

/* editor-paint.c */

const MpCursor *mp_editor_get_cursor(MpEditor *self);

/* MP_INK_BRUSH is the kit's inks and pattern. */
void mp_editor_fill_selection(MpEditor *self, MpInk ink);

/* Paints a line of the kit's inks just outside or inside a shape: what the layer has, or has in the
 * selection; or else the selection itself. On the background the second ink counts as nothing. */
void mp_editor_outline(MpEditor *self, gboolean inside);

/* A `regular` color is the motif that best shows it on the look; any other is solved as it is
 * painted. */
void mp_editor_set_any_color(MpEditor *self, MpRgb rgb, gboolean regular);

/* Makes what the active layer has in the selection the kit's motif. Returns whether it did. */
gboolean mp_editor_use_as_pattern(MpEditor *self);

/* editor-brush.c */

/* Takes `clip` over. NULL brings back the plain brush. */
void mp_editor_set_brush(MpEditor *self, MpClip *clip);

/* NULL for the plain one. */
const MpFloating *mp_editor_get_brush(MpEditor *self);

static inline gboolean mp_editor_has_brush(MpEditor *self)
{
    return mp_editor_get_brush(self) != NULL;
}

/* Whether there is one, and the tool paints with it. */
gboolean mp_editor_holds_brush(MpEditor *self);

/* These are for when there is one. */
void mp_editor_transform_brush(MpEditor *self, MpTransform transform);
void mp_editor_recolor_brush(MpEditor *self, const MpRemap *remap);

/* editor-guides.c */

/* Beside the indexes of guides. */
typedef enum {
    MP_NO_LINE = -1,
    MP_UPRIGHT_AXIS = -2,
    MP_LEVEL_AXIS = -3,
} MpAxis;

/* The line that a press would take hold of. Any tool does that outside the picture, and the move
 * tool takes guides on it too. */
int mp_editor_find_line(MpEditor *self, const MpPointer *pointer);

/* Zeros for a way in which the tool in hand does not mirror. */
MpSymmetry mp_editor_get_symmetry(MpEditor *self);

/* editor-touchup.c */

/* Whether the active layer or the background has a source, or looked converted when it was loaded.
 */
gboolean mp_editor_has_source(MpEditor *self);
/* That source with its touch-up so far, or NULL. It lasts until the editor next changes. */
const MpTarget *mp_editor_get_source(MpEditor *self);

/* Adjusts the selection, or else all of the active layer, by the amount of each MpAdjustment from
 * -100 to 100. The edit stays in progress, and calling this again tries other amounts in its place.
 */
void mp_editor_adjust(MpEditor *self, const int amounts[MP_N_ADJUSTMENTS]);

/* Where the clone brush would take from, if it has been told. */
gboolean mp_editor_get_clone_origin(MpEditor *self, MpPoint *origin);

/* editor-text.c */

/* NULL unless text is being typed. The rest do nothing then. */
const MpTextBox *mp_editor_get_text(MpEditor *self);
void mp_editor_type(MpEditor *self, const char *words);

/* Undoes the last word or deletion, or with `again` redoes it. Returns whether there was one. */
gboolean mp_editor_take_back_typing(MpEditor *self, gboolean again);

/* Shows at the caret what an input method has so far. */
void mp_editor_compose(MpEditor *self, const char *words);

/* `way` is -1 or 1. What is erased is what is selected, or else one step from the caret. */
void mp_editor_move_caret(MpEditor *self, MpCaretStep step, int way, gboolean selects);
void mp_editor_erase_text(MpEditor *self, MpCaretStep step, int way);
void mp_editor_select_word(MpEditor *self);

/* editor-select.c */

/* NULL if nothing is selected. */
const MpMask *mp_editor_get_selection(MpEditor *self);

/* The box around the selection, which can reach off the picture while it floats. */
MpRect mp_editor_get_selection_box(MpEditor *self);

void mp_editor_select_rect(MpEditor *self, MpRect rect);
void mp_editor_select_all(MpEditor *self);
void mp_editor_select_none(MpEditor *self);
void mp_editor_invert_selection(MpEditor *self);
/* Grows it by a step with 1, shrinks it with -1, and smooths it with 0. */
void mp_editor_reshape_selection(MpEditor *self, int way);

/* What the active layer has in the selection. NULL if that is nothing. */
MpClip *mp_editor_copy(MpEditor *self);

/* The same of the flattened picture. */
MpClip *mp_editor_copy_merged(MpEditor *self);

/* Takes `clip` over, and floats it at its own place. */
void mp_editor_paste(MpEditor *self, MpClip *clip);

/* Whether something floats that has left no hole. */
gboolean mp_editor_is_pasting(MpEditor *self);

/* Leaves the second ink where the selection was, or on an upper layer nothing. */
void mp_editor_delete(MpEditor *self);

/* Transforms the selection, or else the brush in hand, or else all that shows of the active layer;
 * in each selected cel. */
void mp_editor_transform(MpEditor *self, MpTransform transform);
void mp_editor_warp(MpEditor *self, MpWarp warp);

/* Of what floats; or NULL. */
const MpPose *mp_editor_get_pose(MpEditor *self);

/* editor-batch.c */

/* Calls `func` with each cel of `batch` active in turn, and makes all that one undo step. A cel
 * that frames share has one turn, and a layer that is hidden or locked has none. */
void mp_editor_in_each_cel(MpEditor *self, MpBatch batch,
                           void (*func)(MpEditor *self, gpointer data), gpointer data);

/* editor-layers.c */

/* Takes over a changed copy of the project, as one undo step unless it is the same. No edit may
 * have been in progress when it was copied. */
void mp_editor_take_change(MpEditor *self, MpProject *project);

/* These are no undo steps. */
void mp_editor_select_layer(MpEditor *self, int layer);
void mp_editor_select_frame(MpEditor *self, int frame);

/* Selects the frames from the active one to `frame`, until another becomes active. */
void mp_editor_select_frames_to(MpEditor *self, int frame);
MpRange mp_editor_get_selected_frames(MpEditor *self);

/* The same for layers. */
void mp_editor_select_layers_to(MpEditor *self, int layer);
/* The selected layers by the selected frames. */
MpBatch mp_editor_get_batch(MpEditor *self);

/* Whether there is room for another layer, and whether the active one may be changed. If not, they
 * say why. */
gboolean mp_editor_check_room(MpEditor *self);
gboolean mp_editor_check_editable(MpEditor *self);

/* Each makes a new layer above the active one, in one undo step. The first takes `clip` over. */
void mp_editor_paste_as_layer(MpEditor *self, MpClip *clip);
void mp_editor_selection_to_layer(MpEditor *self, gboolean cut);

/* The rectangle of the active layer's image, by whose corners the move tool scales it; or zeros. */
MpRect mp_editor_get_image_box(MpEditor *self);
