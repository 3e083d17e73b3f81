/* What the editor's files share. */
#pragma once

#include <glib/gi18n.h>

#include "editor/edit.h"
#include "editor/editor.h"
#include "editor/selection.h"
#include "editor/stroke.h"
#include "project/history.h"

/* What a held button is dragging. */
typedef enum {
    GRIP_NONE,
    GRIP_STROKE,
    GRIP_SELECTION,
    GRIP_TEXT,
    GRIP_LAYER,
} Grip;

typedef struct {
    MpPointer now, pressed;
    gboolean hovering;
    Grip grip;
    MpRect box;     /* What is being dragged, as it was when pressed. */
    MpPoint corner; /* The one that it is held by, or zeros. */
} Hand;

struct _MpEditor {
    GObject parent;

    MpProject *project;
    MpProject *before_change; /* While the layers are being changed as one step. */
    MpHistory *history;
    gint64 saved_position; /* In the history, or -1. */
    MpEdit *edit;

    MpKit kit;
    MpLook look;
    MpClip *brush;
    MpPicture *conversion; /* Of the active layer's image, once the restore brush has needed it. */

    Hand hand;
    MpStroke *stroke;
    MpSelection *selection;
    MpTextBox *text;
    MpCursor *cursor;
    MpSheet *scratch;
};

/* editor.c */

void mp_editor_notify(MpEditor *self, guint changes);
void mp_editor_refuse(MpEditor *self, const char *reason);

/* Whether the active layer may be changed. If not, it says why. */
gboolean mp_editor_check_editable(MpEditor *self);

/* Starts a transaction, after committing any other. */
void mp_editor_begin(MpEditor *self);

/* Takes `project` over and shows it, with no undo step. */
void mp_editor_show_project(MpEditor *self, MpProject *project);

/* Records the edit in progress in the project, and leaves the transaction open. */
void mp_editor_keep_edit(MpEditor *self);

/* editor-paint.c */

/* The width in dots of a mark in the kit's inks and pattern, with the first or second leading. */
int mp_editor_get_unit(MpEditor *self, gboolean second);

void mp_editor_begin_stroke(MpEditor *self, MpEffect effect);
void mp_editor_update_stroke(MpEditor *self);
void mp_editor_update_text(MpEditor *self);
void mp_editor_update_cursor(MpEditor *self);

/* editor-select.c */

/* Returns whether anything floats now. */
gboolean mp_editor_lift(MpEditor *self);
void mp_editor_update_floating(MpEditor *self);

/* Lays the scratch sheet, whose inks were lifted from a picture. A solid ground is white if the
 * second ink is, like the hole. */
void mp_editor_lay_lifted(MpEditor *self, MpMixing mixing);

/* Lays the hole of what is selected, in a transaction that stays open. */
void mp_editor_lay_hole(MpEditor *self);

/* editor-layers.c */

/* Starts a transaction that moves or scales the active layer, if it can be. */
gboolean mp_editor_begin_moving(MpEditor *self);

/* The smallest move across that keeps the active layer's colors. */
int mp_editor_get_layer_step(MpEditor *self);

/* From where it was when the transaction began. */
void mp_editor_move_layer(MpEditor *self, MpPoint by);
void mp_editor_scale_image(MpEditor *self, MpRect rect, MpQuality quality);

static inline gboolean mp_editor_is_on_background(MpEditor *self)
{
    return self->project->layer == MP_BACKGROUND;
}
