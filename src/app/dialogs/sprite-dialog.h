/* Export Selection as Sprite. It stays open beside the canvas, and plays the frames as they are
 * drawn. */
#pragma once

#include "app/dialogs/workspace.h"

#define MP_TYPE_SPRITE_DIALOG (mp_sprite_dialog_get_type())
G_DECLARE_FINAL_TYPE(MpSpriteDialog, mp_sprite_dialog, MP, SPRITE_DIALOG, GtkWindow)

void mp_sprite_dialog_show(MpWorkspace *workspace);

/* The same for the named areas, for the tiles of the kit's grid, and for the whole picture. */
void mp_sprite_dialog_show_areas(MpWorkspace *workspace);
void mp_sprite_dialog_show_tiles(MpWorkspace *workspace);
void mp_sprite_dialog_show_picture(MpWorkspace *workspace);
