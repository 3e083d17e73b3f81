/* A small XML file as a tree. */
#pragma once

#include <glib.h>

typedef struct {
    char *name;
    char **attributes, **values;
    GString *text;
    GPtrArray *children; /* MpElement. */
} MpElement;

/* Gives the root. */
MpElement *mp_xml_read(GBytes *file, GError **error);
void mp_element_free(MpElement *element);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MpElement, mp_element_free)

/* These take NULL for an element that is missing, and give NULL or `fallback` for what is. */
const MpElement *mp_element_find(const MpElement *element, const char *name);
const char *mp_element_get(const MpElement *element, const char *attribute, const char *fallback);

/* Also -1 for what is not a whole number from 0 to G_MAXINT. */
int mp_element_get_number(const MpElement *element, const char *attribute, int fallback);
