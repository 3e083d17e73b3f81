/* The one page of the manual that is translated, and whose figures the displays themselves draw. */
#pragma once

#include <gtk/gtk.h>

GtkWidget *mp_primer_new(void);
