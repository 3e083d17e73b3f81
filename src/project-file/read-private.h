/* What the reader's files share. */
#pragma once

#include <glib/gi18n.h>

#include "project-file/manifest.h"
#include "project-file/read.h"

typedef struct {
    GHashTable *members; /* GBytes by name, of those that are whole. */
    GHashTable *cels;    /* MpCel by the name of its member. */
    GKeyFile *manifest;
    MpProjectFile *file;
    int n_layers, n_frames;
    GString *damage;
    int losses;
    gboolean has_art; /* Whether any cel was whole. */
} Reader;

/* read.c: adds a sentence to the account of the damage. */
void mp_reader_lose(Reader *reader, const char *format, ...) G_GNUC_PRINTF(2, 3);

/* read-cels.c */

/* The cel belongs to the reader. NULL if it is lost. */
MpCel *mp_reader_get_screen(Reader *reader, const char *folder, int number, MpMode mode);
/* NULL changes nothing. */
void mp_reader_put_cel(Reader *reader, int layer, int frame, MpCel *cel);
/* Takes out of the members those of inks that do not unpack. */
void mp_reader_drop_broken_inks(Reader *reader);
/* With their texts. */
void mp_reader_read_cels(Reader *reader, int layer, const char *group);
