/* Questions, messages and file choosers. All text is plain, never markup. */
#pragma once

#include <gtk/gtk.h>

typedef enum {
    MP_ANSWER_CANCEL, /* Also when the dialog or its parent is closed. */
    MP_ANSWER_YES,
    MP_ANSWER_OTHER,
} MpAnswer;

typedef struct {
    const char *heading, *body;
    const char *yes, *other, *cancel; /* Buttons. `other` is optional; `cancel` has a default. */
    gboolean yes_destroys, other_destroys;
} MpQuestion;

/* Called exactly once. */
typedef void MpAnswerFunc(GtkWindow *parent, MpAnswer answer, gpointer data);

void mp_ask(GtkWindow *parent, const MpQuestion *question, MpAnswerFunc *func, gpointer data);
void mp_tell(GtkWindow *parent, const char *heading, const char *body);

typedef enum {
    MP_FILES_PICTURES = 1,
    MP_FILES_IMAGES = 2,
    MP_FILES_DISKS = 4,
} MpFiles;

typedef struct {
    const char *title;
    MpFiles kinds;
    gboolean several;
    const char *name; /* If set, the file is to be written, and this is the name offered. */
} MpChooser;

/* Called for each file that is chosen. */
typedef void MpChosenFunc(GtkWindow *parent, const char *path);

void mp_choose_file(GtkWindow *parent, const MpChooser *chooser, MpChosenFunc *func);

/* Starts a chooser in the folder last used; and gives the path of a file, noting its folder. A
 * file that is not on this computer gets a message and NULL. */
void mp_chooser_start(GtkFileChooser *chooser, const char *name);
char *mp_take_path(GtkWindow *parent, GFile *file);
