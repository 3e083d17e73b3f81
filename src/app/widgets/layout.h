/* Makes widgets from the files in ui/. */
#pragma once

#include <gtk/gtk.h>

typedef struct {
    const char *name;
    gssize offset;
} MpChild;

#define MP_CHILD(type, name)                                                                       \
    {                                                                                              \
#name, offsetof(type, name)                                                                \
    }

/* Sets the template, and binds `children`, which ends with an empty entry. */
void mp_class_set_template(gpointer class, const char *file, const MpChild *children);

/* Builds one object of the file, and gives the builder for finding its parts. */
GtkBuilder *mp_layout_build(const char *file, const char *id);
