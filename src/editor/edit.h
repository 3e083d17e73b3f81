/* The edit in progress on a project's active cel, and the picture that it gives.
 *
 * Tools work on the picture flattened up to the active layer, just as on a flat one. On an upper
 * layer, each row that they change is then captured as that layer's inks, and the layers above are
 * laid over it. */
#pragma once

#include "convert/solver/retouch.h"
#include "picture/tile-map.h"
#include "project/stack.h"

typedef struct {
    MpPicture shown;            /* All the layers. */
    MpPicture through;          /* Up to the active layer. */
    MpPicture base_shown, base; /* Those two before the edit. */
    gboolean touched, landed;   /* Inks were given; some were let onto the picture. */
    gboolean kept_off;          /* Some were refused their bit 7. */

    /* Private. */
    MpPicture below;
    MpStack stack; /* The active layer's clip spans the screen, and has the edit in it. */
    int layer;
    MpClip *base_clip; /* NULL on the background. */
    MpPlate laid;      /* The inks that make `through` out of `base`. */
    MpMask scope;      /* The same dots, for the solver. */
} MpEdit;

MpEdit *mp_edit_new(void);
void mp_edit_free(MpEdit *edit);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MpEdit, mp_edit_free)

/* Drops any edit, and takes up the project's active cel. */
void mp_edit_load(MpEdit *edit, const MpProject *project);

/* Makes the picture the base with `inks` on it. Only rows whose inks changed are worked on. No
 * claim may change how a dot outside the `selection` looks. With a `retouch`, inks only mark its
 * scope. */
void mp_edit_lay(MpEdit *edit, const MpPlate *inks, MpManner manner, const MpMask *selection,
                 const MpRetouch *retouch);

/* Solves the dots that `scope` marks, over the inks that were laid. Nothing more may be laid until
 * the edit is kept or rolled back. */
void mp_edit_solve(MpEdit *edit, const MpPlate *scope, const MpRetouch *retouch);

/* Makes the layers up to the active one give `picture`. */
void mp_edit_apply(MpEdit *edit, const MpPicture *picture, MpMixing mixing);

/* The same for the rows that `marks` has: MP_INK_BRUSH where the layer is to cover what is beneath,
 * and MP_INK_ERASE where it is to have nothing. */
void mp_edit_take(MpEdit *edit, const MpPicture *picture, const MpPlate *marks, MpMixing mixing);

/* The inks that have been laid, with MP_INK_BRUSH for what was solved. */
static inline const MpPlate *mp_edit_get_marks(const MpEdit *edit)
{
    return &edit->laid;
}

/* Repeats what has changed in all the tiles that are alike. Nothing more may be laid until the edit
 * is kept or rolled back. */
void mp_edit_spread(MpEdit *edit, const MpTileMap *tiles);

gboolean mp_edit_has_changes(const MpEdit *edit);

/* The active cel with the edit in it. */
MpCel *mp_edit_make_cel(const MpEdit *edit);

/* Makes the result the new base; or the base the result again. */
void mp_edit_keep(MpEdit *edit);
void mp_edit_roll_back(MpEdit *edit);

/* The inks of row `y` of the active layer before the edit. NULL on the background. */
const MpInk *mp_edit_get_layer_row(const MpEdit *edit, int y);

/* Makes the edit the active cel of the project that it was loaded from, which is not shared. In a
 * layer with a source it counts as painted by hand. */
void mp_edit_paint_cel(const MpEdit *edit, MpProject *project);
