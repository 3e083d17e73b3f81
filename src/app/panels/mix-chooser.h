/* A chart of two-ink mixes, by hue and lightness as the canvas shows them. */
#pragma once

#include <gtk/gtk.h>

#include "editor/editor.h"

/* A popover. */
GtkWidget *mp_mix_chooser_new(MpEditor *editor);
