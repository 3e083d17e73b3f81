/* A control for a choice or a number of a form: a menu button, or a slider with its value.
 *
 * Properties: "field", the name in the form; "spin", for a number that is better typed. */
#pragma once

#include <gtk/gtk.h>

#define MP_TYPE_CONTROL (mp_control_get_type())
G_DECLARE_FINAL_TYPE(MpControl, mp_control, MP, CONTROL, GtkBox)

const char *mp_control_get_field(MpControl *self);
