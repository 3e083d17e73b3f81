/* A popover for drawing an 8x8 pattern, starting from the one in use. */
#pragma once

#include <gtk/gtk.h>

#include "tools/kit.h"

#define MP_TYPE_PATTERN_EDITOR (mp_pattern_editor_get_type())
G_DECLARE_FINAL_TYPE(MpPatternEditor, mp_pattern_editor, MP, PATTERN_EDITOR, GtkPopover)

GtkWidget *mp_pattern_editor_new(MpPattern pattern);
