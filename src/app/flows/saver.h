/* Saving is a chain of questions: where; whether to keep the layers; whether to overwrite; whether
 * to go on despite a warning. Canceling any of them ends the chain and changes nothing. Each
 * workspace has a saver of its own, which keeps the answers. */
#pragma once

#include "app/dialogs/workspace.h"

MpActionFunc mp_save_now, mp_save_as, mp_export_section;

/* Takes `place` over, asks whatever must be asked, and writes there. */
void mp_save_to(MpWorkspace *workspace, MpPlace *place);

/* Whether closing would lose nothing that the user wants. */
gboolean mp_is_settled(MpWorkspace *workspace);

/* Asks about unsaved changes, and calls `func` if they are then saved or given up. */
typedef void MpSettledFunc(MpWorkspace *workspace);
void mp_ask_to_save(MpWorkspace *workspace, MpSettledFunc *func);

/* Forgets that the changes were given up. */
void mp_reconsider(MpWorkspace *workspace);

/* Asks where, and writes a copy there. The document keeps its own file. */
void mp_export_picture(MpWorkspace *workspace, MpFormat format);
