/* One picture being edited: its history, its selection, and the edit in progress.
 *
 * Every edit is a transaction. It shows in the picture at once, and is then committed as one undo
 * step or rolled back. Any command first commits the edit in progress. */
#pragma once

#include <glib-object.h>

#include "editor/floating.h"
#include "tools/tool.h"

#define MP_TYPE_EDITOR (mp_editor_get_type())
G_DECLARE_FINAL_TYPE(MpEditor, mp_editor, MP, EDITOR, GObject)

/* Flags, for the signal "changed": void handler(MpEditor *, guint changes, gpointer). */
typedef enum {
    MP_CHANGED_PICTURE = 1 << 0,
    MP_CHANGED_SELECTION = 1 << 1,
    MP_CHANGED_CURSOR = 1 << 2,
    MP_CHANGED_KIT = 1 << 3,
    MP_CHANGED_STATE = 1 << 4, /* The mode, the history, or whether an edit is in progress. */
    MP_CHANGED_ALL = (1 << 5) - 1,
} MpChange;

typedef struct {
    MpPoint at;
    gboolean second; /* The right button. */
    gboolean shift, control, alt;
    int slack; /* How many dots off a point still hits it. */
} MpPointer;

/* Flags: the entries of the cursor sheet. */
enum {
    MP_CURSOR_PAINTED = 1,
    MP_CURSOR_CLAIMED = 2,
    MP_CURSOR_TURNED = 4,
};

typedef enum {
    MP_RETOUCH_NONE,
    MP_RETOUCH_COLOR,
    MP_RETOUCH_RESTORE,
    MP_RETOUCH_LIGHTEN,
    MP_RETOUCH_DARKEN,
} MpRetouch;

/* Solves the dots of `area` that are within `part` of `picture`, which was `before` when the
 * stroke began. The converter does this; painting does not depend on it. */
typedef void MpRetouchFunc(MpRetouch retouch, const MpPicture *before, const MpSheet *area,
                           MpRect part, MpPicture *picture, gpointer data);

/* editor.c */

MpEditor *mp_editor_new(void);

/* Starts over with `picture`, which counts as saved unless `modified`. */
void mp_editor_load(MpEditor *self, const MpPicture *picture, gboolean modified);

/* With the edit in progress. */
const MpPicture *mp_editor_get_picture(MpEditor *self);

gboolean mp_editor_is_modified(MpEditor *self);
void mp_editor_mark_saved(MpEditor *self);

/* Changes no byte. The mode must be of the picture's kind. */
void mp_editor_set_mode(MpEditor *self, MpMode mode);

const MpKit *mp_editor_get_kit(MpEditor *self);
void mp_editor_set_kit(MpEditor *self, const MpKit *kit);
void mp_editor_set_retouch_func(MpEditor *self, MpRetouchFunc *func, gpointer data);

/* Takes the bytes of `picture`, as one undo step. */
void mp_editor_apply(MpEditor *self, const MpPicture *picture);

gboolean mp_editor_is_busy(MpEditor *self);
void mp_editor_commit(MpEditor *self);
void mp_editor_cancel(MpEditor *self);

gboolean mp_editor_can_undo(MpEditor *self);
gboolean mp_editor_can_redo(MpEditor *self);
void mp_editor_undo(MpEditor *self);
void mp_editor_redo(MpEditor *self);

/* editor-stroke.c */

void mp_editor_press(MpEditor *self, const MpPointer *pointer);
/* Emits the signal "protected", which has no arguments, if Protect kept a whole stroke off. */
void mp_editor_release(MpEditor *self, const MpPointer *pointer);

/* With or without a button down. `passed` are the points on the way there, if known. */
void mp_editor_move(MpEditor *self, const MpPointer *pointer, const MpPoint *passed, int count);
void mp_editor_leave(MpEditor *self);

/* What a click would paint and claim. */
const MpSheet *mp_editor_get_cursor(MpEditor *self);

/* editor-select.c */

/* NULL if nothing is selected. */
const MpSheet *mp_editor_get_selection(MpEditor *self);

/* The box around the selection, which can reach off the picture while it floats. */
MpRect mp_editor_get_selection_box(MpEditor *self);

void mp_editor_select_all(MpEditor *self);
void mp_editor_select_none(MpEditor *self);
void mp_editor_invert_selection(MpEditor *self);

/* NULL if nothing is selected. */
MpClip *mp_editor_copy(MpEditor *self);

/* Takes `clip` over, and floats it at its own place. */
void mp_editor_paste(MpEditor *self, MpClip *clip);

/* Leaves the second ink where the selection was. */
void mp_editor_delete(MpEditor *self);

/* MP_INK_BRUSH is the kit's inks and pattern. */
void mp_editor_fill_selection(MpEditor *self, MpInk ink);

/* By the smallest steps that keep the colors. Also moves text that is being typed. */
void mp_editor_nudge(MpEditor *self, int across, int down);

/* Transforms the selection, or else the whole picture. */
void mp_editor_transform(MpEditor *self, MpTransform transform);

/* Takes `clip` over. NULL brings back the plain brush. */
void mp_editor_set_brush(MpEditor *self, MpClip *clip);
gboolean mp_editor_has_brush(MpEditor *self);

/* editor-text.c */

/* Returns whether text is being typed. `box` and `caret` may be NULL. */
gboolean mp_editor_get_text_place(MpEditor *self, MpRect *box, MpRect *caret);
void mp_editor_type(MpEditor *self, const char *text);
void mp_editor_backspace(MpEditor *self);
