/* The manual, which is part of the program and so needs no browser and no network. */
#pragma once

#include <gtk/gtk.h>

#define MP_TYPE_MANUAL (mp_manual_get_type())
G_DECLARE_FINAL_TYPE(MpManual, mp_manual, MP, MANUAL, GtkWindow)

/* `address` is a page of docs/, and may have an anchor: "guide.md#layers". */
void mp_manual_show(const char *address);
