/* The bytes of one cell, with bits that can be changed. */
#pragma once

#include <gtk/gtk.h>

#include "editor/editor.h"

#define MP_TYPE_INSPECTOR (mp_inspector_get_type())
G_DECLARE_FINAL_TYPE(MpInspector, mp_inspector, MP, INSPECTOR, GtkGrid)

MpInspector *mp_inspector_new(MpEditor *editor);

/* Shows the cell that holds the dot. */
void mp_inspector_show(MpInspector *self, MpPoint dot);

/* Such as "MAIN $3688 = $19". */
char *mp_describe_byte(const MpPicture *picture, int column, int y);
