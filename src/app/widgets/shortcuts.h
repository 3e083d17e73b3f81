/* The one table of keys, which also feeds the tooltips and the shortcuts window. */
#pragma once

#include <gtk/gtk.h>

typedef struct {
    const char *keys;   /* With "|" between alternatives. NULL starts a section. */
    const char *action; /* NULL for a key that the canvas handles. */
    const char *label;
    const char *fallback; /* The action while the first is disabled, or NULL. */
} MpShortcut;

/* Every MpShortcut, those of the tools last. */
const GArray *mp_shortcuts_get_all(void);
/* The keys act only if the focused widget has no use for them, so typing is left alone. */
void mp_shortcuts_install(GtkWidget *window);

static inline gboolean mp_is_enter(guint key)
{
    return key == GDK_KEY_Return || key == GDK_KEY_KP_Enter;
}
