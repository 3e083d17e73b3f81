/* The line around a shape. */
#pragma once

#include "editor/edit.h"

/* As mp_editor_outline() says. `selection` may be NULL. */
void mp_edit_find_shape(const MpEdit *edit, const MpMask *selection, MpInk second, MpMask *shape);

/* One mark thick, and joined only at its corners, as pixel artists draw it. */
void mp_draw_outline(const MpMask *shape, MpPoint mark, gboolean inside, MpPlate *plate);
