/* What the editor's files share. */
#pragma once

#include <glib/gi18n.h>

#include "editor/edit.h"
#include "editor/editor.h"
#include "editor/selection.h"
#include "editor/stroke.h"
#include "project/history.h"
#include "project/touchup.h"

/* What a held button is dragging. */
typedef enum {
    GRIP_NONE,
    GRIP_STROKE,
    GRIP_SELECTION,
    GRIP_TEXT,
    GRIP_CARET,
    GRIP_LAYER,
    GRIP_LINE,
} Grip;

typedef struct {
    MpPointer now, pressed;
    gboolean hovering;
    Grip grip;
    MpRect box;     /* What is being dragged, as it was when pressed. */
    MpPoint corner; /* The one that it is held by, or zeros. */
    MpHandle handle;
    MpPose pose; /* Of the selection, as it was when pressed. */
    int line;    /* The index of a guide, or an MpAxis. */
} Hand;

/* The source of one layer, made when it is first needed. */
typedef struct {
    MpUnderlay *underlay; /* Or NULL. */
    MpTouch *touches;     /* Of the cel, that have been made on it. */
    MpTouch *derived;     /* What stands for it, if it was worked out from the dots. */
} Source;

typedef struct {
    gboolean looks_converted;
    Source own, background; /* The second is for an upper layer that has none. */

    /* The touch that the edit in progress makes, if `underlay` is set; and that is the source with
     * it. */
    MpUnderlay *underlay;
    MpTouch touch;
    MpWeights *planes;
    MpRetouchKind laid; /* Otherwise, what its inks stand for. */

    MpPoint clone_origin, clone_offset;
    gboolean has_clone_origin, has_clone_offset;
} TouchUp;

struct _MpEditor {
    GObject parent;

    MpProject *project;
    MpActivity activity;
    MpStepName step;          /* Of the activity. */
    MpStepName outermost;     /* Of the transactions that are open. */
    int depth;                /* How many those are. */
    int other_end;            /* Of the selected frames, from the active one; or -1. */
    int other_layer;          /* The same for the selected layers. */
    int layer_step;           /* While they are being moved: the smallest move across. */
    MpBatch afloat;           /* The cels in which the selection floats, if they are several. */
    MpProject *before_change; /* While the layers are being changed as one step. */
    MpHistory *history;
    gint64 saved_position; /* In the history, or -1. */
    MpEdit *edit;

    MpKit kit;
    gboolean has_layers; /* As of the last step. When that changes, so does the kit's text_layer. */
    MpLook look;
    MpFloating *brush;
    MpPicture *conversion; /* Of the active layer's image, once the restore brush has needed it. */

    MpMode kit_mode; /* That the kit and the look were last brought to. */
    TouchUp touchup;

    Hand hand;
    MpStroke *stroke;
    MpSelection *selection;
    MpTextBox *text;
    MpCursor *cursor;
    MpPlate *scratch;
};

/* editor.c */

void mp_editor_notify(MpEditor *self, guint changes);

/* Takes `project` over and shows it, with no undo step. */
void mp_editor_show_project(MpEditor *self, MpProject *project);
/* Takes `project` over, and leaves the picture as it is. */
void mp_editor_set_project(MpEditor *self, MpProject *project);

/* Brings the kit and the display to what a step, or undoing one, has made of the project. */
void mp_editor_follow_step(MpEditor *self, const MpProject *before);

/* editor-touchup.c */

/* Drops the sources that were made; and the touch in progress. */
void mp_editor_forget_sources(MpEditor *self);
void mp_editor_forget_touch(MpEditor *self);

/* Takes a press of the clone brush. Returns whether it is to paint. */
gboolean mp_editor_aim_clone(MpEditor *self);
/* Brings the edit up to date with the dots that a brush has marked on the scratch plate. */
void mp_editor_touch_scratch(MpEditor *self, MpEffect effect);

/* Fills `mask` with the inks of the scratch plate, or with `rgb` unless that is 0, and solves its
 * edge. */
void mp_editor_fill_softly(MpEditor *self, const MpMask *mask, MpRgb rgb);
/* Whether a fill of a soft selection can be soft here. */
gboolean mp_editor_can_fill_softly(MpEditor *self);
/* Deletes the selection, if that is soft, and returns whether it did. */
gboolean mp_editor_delete_softly(MpEditor *self);

/* The active cel's touches with the edit in progress. */
MpTouch *mp_editor_take_touches(MpEditor *self);

/* editor-history.c */

/* Forgets the edit in progress, but not what it has done. */
void mp_editor_drop_activity(MpEditor *self);
/* Commits any edit in progress, and readies the next. It is called `label`, unless it is part of a
 * transaction. */
void mp_editor_begin(MpEditor *self, const char *label);

/* The same for a command that changes the active cel, and commits before it returns. It fails, and
 * says why, if that may not be changed. */
gboolean mp_editor_begin_command(MpEditor *self, const char *label);
/* Records the edit in progress in the project, and leaves it in progress. */
void mp_editor_keep_edit(MpEditor *self);

/* editor-paint.c */

void mp_editor_begin_stroke(MpEditor *self, MpEffect effect);
/* One click of the tool in each selected cel, or with All Layers in every layer of their frames, as
 * one step. */
void mp_editor_stroke_each_cel(MpEditor *self);
void mp_editor_update_stroke(MpEditor *self);
void mp_editor_update_cursor(MpEditor *self);

/* Lays the marks of the scratch plate in the inks of `kit`, over those of `backdrop`. Only if
 * `confined` do the selection and the stencil count. It uses both plates up. */
void mp_editor_lay_over(MpEditor *self, const MpKit *kit, MpPlate *backdrop, gboolean confined);

/* editor-text.c */

/* Starts typing at a point: in the text layer that is there, unless `anew`. Returns whether it did.
 */
gboolean mp_editor_open_text(MpEditor *self, MpPoint at, gboolean anew);

/* Paints the text again: as it is, or after a change to the kit. */
void mp_editor_update_text(MpEditor *self);
void mp_editor_restyle_text(MpEditor *self);

void mp_editor_point_caret(MpEditor *self, MpPoint at, gboolean selects);
void mp_editor_tell_of_protect(MpEditor *self);

/* The middle of the screen draws centered text to it. */
MpPoint mp_editor_snap_text(MpEditor *self, MpPoint anchor);

/* For text that is to stay a layer: the project with it so far, and making that the editor's. */
MpProject *mp_editor_take_text_snapshot(MpEditor *self);
void mp_editor_finish_text(MpEditor *self);

/* Paints the active cel afresh from its text, unless its font is missing. */
void mp_editor_lay_text_layer(MpEditor *self);

/* editor-select.c */

/* Returns whether anything floats now. */
gboolean mp_editor_lift(MpEditor *self);

/* The same for a copy, which leaves no hole. */
gboolean mp_editor_lift_copy(MpEditor *self);

void mp_editor_update_floating(MpEditor *self);

/* For inks that were lifted from a picture: a solid ground is white if the second ink is, like the
 * hole. */
MpManner mp_editor_get_lifted_manner(MpEditor *self, MpMixing mixing);
/* Lays such inks from the scratch plate. */
void mp_editor_lay_lifted(MpEditor *self, MpMixing mixing);

/* Lays the hole of what is selected, in an edit that stays in progress. */
void mp_editor_lay_hole(MpEditor *self);

/* editor-batch.c */

/* A sentence that tells of the locked layers among them, or NULL. */
const char *mp_editor_find_locks(MpEditor *self, MpBatch batch);
/* Makes the top layer that has an ink at a point the active one. */
void mp_editor_pick_layer(MpEditor *self, MpPoint at);

/* editor-afloat.c */

/* In an edit that has begun, floats the selection in all the selected cels; or without one, all
 * that they have. Returns whether it did. */
gboolean mp_editor_lift_batch(MpEditor *self, gboolean leaves_hole);
/* Brings the cels to the pose of what floats: during a drag, only those of the active frame. */
void mp_editor_update_batch(MpEditor *self);
/* Before they are set down. Gives a sentence on what that costs, or NULL. */
const char *mp_editor_finish_batch(MpEditor *self);

/* editor-brush.c */

void mp_editor_pose_brush(MpEditor *self, MpPose pose);

/* editor-guides.c */

/* Begins to drag the guide or the axis that was pressed, if there is one. */
gboolean mp_editor_grip_line(MpEditor *self);
void mp_editor_drag_line(MpEditor *self);

/* With snapping on, each brings what the pointer has reached to the lines near it. */
MpRect mp_editor_snap_box(MpEditor *self, MpRect box);
void mp_editor_snap_drag(MpEditor *self, MpPoint ends[2]);

/* editor-layers.c */

/* Takes over a copy of the project as it was when the edit began, and shows it. If nothing has
 * changed in it, the edit leaves no step. */
void mp_editor_show_changed(MpEditor *self, MpProject *project);

/* Adds a layer as the first part of an edit. There must be room. */
void mp_editor_add_layer(MpEditor *self);

/* Begins an edit that moves the selected cels or scales the active layer, if it can be. */
gboolean mp_editor_begin_moving(MpEditor *self);

/* From where it was when the edit began. */
void mp_editor_move_layer(MpEditor *self, MpPoint by);
void mp_editor_scale_image(MpEditor *self, MpRect rect, MpQuality quality);

static inline gboolean mp_editor_is_on_background(MpEditor *self)
{
    return self->project->layer == MP_BACKGROUND;
}

/* Alt picks an ink with any tool; but with Shift, a selecting tool subtracts. */
static inline MpEffect mp_editor_get_effect(MpEditor *self, const MpPointer *pointer)
{
    MpEffect effect = mp_editor_get_tool(self)->effect;

    return pointer->alt && !(pointer->shift && effect == MP_EFFECT_SELECT) ? MP_EFFECT_PICK
                                                                           : effect;
}
