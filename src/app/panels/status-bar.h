/* What is under the pointer, and a hint or a notice. */
#pragma once

#include <gtk/gtk.h>

#include "picture/picture.h"

#define MP_TYPE_STATUS_BAR (mp_status_bar_get_type())
G_DECLARE_FINAL_TYPE(MpStatusBar, mp_status_bar, MP, STATUS_BAR, GtkGrid)

/* `dot` is NULL when the pointer is off the picture. */
void mp_status_bar_point(MpStatusBar *self, const MpPicture *picture, const MpPoint *dot);

void mp_status_bar_say(MpStatusBar *self, const char *text);
