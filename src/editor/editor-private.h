/* What the editor's files share. */
#pragma once

#include "editor/editor.h"
#include "project/history.h"

/* What a held button is dragging. */
typedef enum {
    GRIP_NONE,
    GRIP_STROKE,
    GRIP_BODY,
    GRIP_CORNER,
    GRIP_TEXT,
} Grip;

struct _MpEditor {
    GObject parent;

    MpPicture picture;
    MpPicture base; /* Before the edit in progress. */
    MpPicture saved;
    gboolean ever_saved;
    MpHistory *history;
    MpSheet *laid; /* The inks that make `picture` out of `base`. */

    gboolean landed; /* Some of them were let onto the picture. */

    MpKit kit;
    MpInk other_inks[2]; /* Of the mono mode while in a color mode, and the reverse. */
    MpClip *brush;
    MpRetouchFunc *retouch_func;
    gpointer retouch_data;

    MpSheet *selection;
    MpSheet *base_selection; /* Before the edit in progress. */

    Grip grip;
    MpPointer pointer, pressed;
    MpRect gripped; /* What is being dragged, as it was when pressed. */
    gboolean hovering;
    MpSheet *cursor;

    GArray *points; /* Empty unless a stroke is in progress. */
    MpStroke stroke;
    MpEffect effect;
    MpSheet *cover;
    MpPoint last_end;
    gboolean has_last_end;

    MpFloating *floating;
    gboolean lifted; /* It left a hole; a pasted one does not. */

    GString *text;
    MpRect text_box, caret;

    MpSheet *scratch;
};

void mp_editor_notify(MpEditor *self, guint changes);

/* Starts a transaction, after committing any other. */
void mp_editor_begin(MpEditor *self);

/* Makes the picture the base with `inks` on it. Only rows whose inks changed are worked on. */
void mp_editor_lay(MpEditor *self, const MpSheet *inks, const MpSheet *selection,
                   MpRetouch retouch);

/* Lays a cover: MP_INK_BRUSH becomes `pattern` in `inks`, within the selection. */
void mp_editor_lay_cover(MpEditor *self, MpSheet *cover, const MpInk inks[2], MpPattern pattern,
                         MpRetouch retouch);

/* The width in dots of a mark in the kit's inks and pattern, with the first or second leading. */
int mp_editor_get_unit(MpEditor *self, gboolean second);

void mp_editor_update_cursor(MpEditor *self);
void mp_editor_update_floating(MpEditor *self);
void mp_editor_update_text(MpEditor *self);

/* Sets the selection from the one before the stroke and the stroke's cover. */
void mp_editor_combine_selection(MpEditor *self, MpCombine combine);

/* Returns whether the press took hold of the selection. */
gboolean mp_editor_grip_selection(MpEditor *self);
void mp_editor_drag_selection(MpEditor *self);

void mp_editor_grip_text(MpEditor *self);
void mp_editor_drag_text(MpEditor *self);
