/* File choosers: the desktop's own where there is a portal, and otherwise GTK's. They start in the
 * folder last used. */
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

/* For a file to write. It never offers the name of a source image. In GTK's chooser, Replace is
 * never the default button. */
void mp_choose_destination(GtkWindow *parent, const char *title, const char *name,
                           MpChosenFunc *func);

/* The same in steps, for a caller that adds to it and takes its "response". Once shown, it frees
 * itself. The path is NULL if none was chosen. */
GtkFileChooser *mp_save_chooser_new(GtkWindow *parent, const char *title, const char *name);
void mp_chooser_show(GtkFileChooser *chooser);
char *mp_chooser_take_path(GtkFileChooser *chooser, int response, GtkWindow *parent);

/* `suffixes` has spaces between them, and may have patterns. The filter is the chooser's. */
GtkFileFilter *mp_chooser_add_filter(GtkFileChooser *chooser, const char *name,
                                     const char *suffixes);

/* The dialog that GTK shows where the desktop has none, or NULL. Only there can another name be
 * offered while it is open. */
GtkFileChooser *mp_chooser_get_stand_in(GtkFileChooser *chooser);
void mp_chooser_offer_name(GtkFileChooser *stand_in, const char *name);

/* An older GTK uses the portal only if it is told to before it starts. `bus` may be NULL. */
void mp_chooser_prefer_portal(GDBusConnection *bus);

void mp_note_source_image(const char *path);

/* Gives the path of a file, and notes its folder. One that is not on this computer gets a message
 * and NULL. */
char *mp_take_path(GtkWindow *parent, GFile *file);
