/* Which key does what: our table, under the user's own choices. A key has one action. Actions are
 * named in full, as "win.step-ink(1)", and keys as GTK spells them, as "<Control>z". */
#pragma once

#include <gtk/gtk.h>

/* The setting that holds the user's choices. */
#define MP_KEYS_SETTING "keys"

/* Its first key as people write it, or NULL. */
char *mp_shortcuts_describe(const char *action);
gboolean mp_shortcuts_is_custom(const char *action);

/* The action that has this key, or NULL. */
char *mp_shortcuts_find(const char *key);

/* Makes `key` the action's only one, and takes it from any other. "" leaves the action without a
 * key, and NULL gives it ours again. */
void mp_shortcuts_assign(const char *action, const char *key);

/* The key that was pressed, or NULL if that was only a modifier. */
char *mp_shortcuts_spell(guint value, GdkModifierType state);
/* Whether it is one of those for moving about, which no action can have. */
gboolean mp_shortcuts_is_reserved(const char *key);

/* The keys act only if the focused widget has no use for them, so typing is left alone. The actions
 * that start with "canvas." are left to the canvas. */
void mp_shortcuts_install(GtkWidget *window);

/* Has the items of a GMenu, and of those in it, show their keys from now on. */
void mp_shortcuts_show_in(GMenuModel *menu);

static inline gboolean mp_is_enter(guint key)
{
    return key == GDK_KEY_Return || key == GDK_KEY_KP_Enter;
}

/* Ctrl, or Command on a Mac. */
GdkModifierType mp_get_command_mask(void);
/* A hint that names Ctrl, with the key that does its work here. */
char *mp_shortcuts_respell_hint(const char *hint);
