/* All that a window can be asked to do, as its menus and its controls name it. */
#pragma once

#include "app/widgets/form.h"

typedef struct {
    char *action; /* In full, as in app/widgets/shortcuts.h. */
    char *label;
    char *place;           /* Where it is found, as "Layer › Group". */
    char *tip;             /* Or NULL. */
    const MpField *number; /* If the action needs a number; otherwise NULL. */
} MpListedCommand;

/* Each MpListedCommand once: those of ui/menus.ui, and then the tools, their options and the
 * panels. */
GPtrArray *mp_list_commands(GtkWidget *window);

/* How well it answers to the words of `query`: 0 is best, and -1 is not at all. Letter case and
 * accents do not count. */
int mp_command_match(const MpListedCommand *command, const char *query);

/* Its label, over where it is found. */
GtkWidget *mp_command_make_title(const MpListedCommand *command);
