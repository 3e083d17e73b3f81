/* Makes the fields of a plain struct into stateful actions, so that buttons, menus, keys and
 * settings all change them by one path. */
#pragma once

#include <gtk/gtk.h>

#include "base/names.h"

/* For a choice that also has values past its `names`. */
typedef struct {
    const MpName *(*get_name)(int value);
    int (*find)(const char *name); /* Gives -1 for none. */

    /* The last item of its menu, which asks for such a value and gives its name to the field's
     * action. */
    const char *label, *action;
    void (*ask)(GtkWindow *owner);
} MpOpenChoice;

/* A field is an int: a choice if it has `names`, a number if it has a range, else a toggle. */
typedef struct {
    const char *name; /* Of the action, and of the setting. A NULL ends a table. */
    gsize offset;
    const MpName *names;
    int least, most;
    gboolean remembered;
    const MpOpenChoice *open; /* Optional. */
} MpField;

typedef struct {
    const MpField *fields;
    void (*changed)(GtkWidget *owner, const MpField *field); /* Optional. */

    /* Optional: whether a choice has this value on offer now. */
    gboolean (*offers)(GtkWidget *owner, const MpField *field, int value);

    /* For values that belong to something else, such as the editor: the form reads them from
     * `get_values`, and instead of writing one it makes a `request`, which may be refused. */
    gconstpointer (*get_values)(GtkWidget *owner);
    void (*request)(GtkWidget *owner, const MpField *field, int value);
} MpFormClass;

typedef struct MpForm MpForm;

/* The form lives as long as `owner`, which may have several. Its actions are "win.NAME" in an
 * application window, and otherwise "form.NAME". Remembered fields are read from the settings at
 * once. */
MpForm *mp_form_new(GtkWidget *owner, const MpFormClass *class, gpointer values);

/* Shows the values, of this form and of the owner's earlier ones, after they have been changed. */
void mp_form_sync(MpForm *form);

/* The name of a value of a choice. */
static inline const MpName *mp_field_get_name(const MpField *field, int value)
{
    return field->open ? field->open->get_name(value) : field->names + value;
}

/* Writes a field into a struct. */
static inline void mp_field_set(const MpField *field, gpointer values, int value)
{
    G_STRUCT_MEMBER(int, values, field->offset) = value;
}

void mp_form_enable(MpForm *form, const char *name, gboolean enabled);

/* What a control needs to stand for a field. */
typedef struct {
    MpForm *form;
    const MpField *field;
    GAction *action;
    GAction *asking; /* Of an open choice; or NULL. */
} MpBinding;

/* Finds the field in the form of the nearest ancestor that has one. */
MpBinding mp_form_bind(GtkWidget *control, const char *name);

int mp_binding_get(const MpBinding *binding);

/* The values on offer for a choice. */
GMenuModel *mp_binding_make_menu(const MpBinding *binding);
