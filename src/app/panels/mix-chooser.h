/* A chart of two-ink mixes, by hue and lightness as a display shows them. */
#pragma once

#include <gtk/gtk.h>

#include "editor/editor.h"
#include "tools/mixes.h"

/* `button` is in the chart. */
typedef void MpMixFunc(GtkWidget *button, const MpMix *mix);

/* For a popover, which a choice closes. With a `kit`, its own mix is marked. */
GtkWidget *mp_mix_chart_new(MpMode mode, const MpLook *look, const MpKit *kit, MpMixFunc *func);

/* A popover that sets the editor's inks and pattern. */
GtkWidget *mp_mix_chooser_new(MpEditor *editor);
