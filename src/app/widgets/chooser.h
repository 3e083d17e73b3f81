/* File choosers. They start in the folder last used. */
#pragma once

#include <gtk/gtk.h>

typedef enum {
    MP_FILES_PICTURES = 1,
    MP_FILES_IMAGES = 2,
    MP_FILES_DISKS = 4,
} MpFiles;

typedef struct {
    const char *title;
    MpFiles kinds;
    gboolean several;
} MpChooser;

/* Called for each file that is chosen. */
typedef void MpChosenFunc(GtkWindow *parent, const char *path);

void mp_choose_file(GtkWindow *parent, const MpChooser *chooser, MpChosenFunc *func);

/* For several files at once, in the order of their names: "9" comes before "10". */
typedef void MpSeriesFunc(GtkWindow *parent, const char *const *paths);
void mp_choose_series(GtkWindow *parent, const MpChooser *chooser, MpSeriesFunc *func);

/* For a file to write. It never offers the name of a source image, and Replace is never its default
 * button. The desktop's own chooser could promise neither, so this is always GTK's. */
void mp_choose_destination(GtkWindow *parent, const char *title, const char *name,
                           MpChosenFunc *func);

/* The same dialog, for a caller that adds to it and takes its response. */
GtkWidget *mp_save_chooser_new(GtkWindow *parent, const char *title, const char *name);

/* A row under its files, for options. */
GtkBox *mp_chooser_add_row(GtkWidget *dialog);

void mp_chooser_offer_name(GtkFileChooser *chooser, const char *name);

void mp_note_source_image(const char *path);

/* Gives the path of a file, and notes its folder. One that is not on this computer gets a message
 * and NULL. */
char *mp_take_path(GtkWindow *parent, GFile *file);
