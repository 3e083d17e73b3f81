/* A file as the Apple II knows it: a name, bytes, a ProDOS type and an aux type. */
#pragma once

#include <glib.h>

enum {
    MP_TYPE_UNKNOWN = -1,
    MP_TYPE_BINARY = 0x06,
    MP_TYPE_PHOTO = 0x08,
    MP_TYPE_SECTION = 0xF1,
    MP_TYPE_EXTASIE = 0xF2,
    MP_TYPE_BASIC = 0xFC,

    MP_AUX_PACKED_HGR = 0x4000, /* These three go with MP_TYPE_PHOTO. */
    MP_AUX_PACKED_DHGR = 0x4001,
    MP_AUX_LZ4FH = 0x8066,
    MP_AUX_816_HGR = 0xE001, /* These two go with MP_TYPE_BINARY. */
    MP_AUX_816_DHGR = 0xE002,
    MP_PACKED_ADDRESS = 0x4000, /* Where a loader puts what it will unpack to page 1. */
};

#define MP_HALF_SUFFIXES ".aux .main .mai .dl1 .dl2"
#define MP_B2D_TOP_SUFFIXES ".sto .dto"

/* Whether a picture on a disk has a BASIC program beside it that shows it. */
typedef enum {
    MP_LOADER_NONE,
    MP_LOADER_PLAIN,
    MP_LOADER_TEXT_WINDOW, /* It leaves the last four lines to PRINT. */
    MP_LOADER_FELINE,      /* For hi-res mono, it asks a Féline card to show no colors. */
    MP_N_LOADER_KINDS,
} MpLoaderKind;

typedef struct {
    char *name; /* Without its folder, and without #TTAAAA. */
    GBytes *data;
    int type, aux;
} MpFile;

void mp_file_clear(MpFile *file);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(MpFile, mp_file_clear)

/* Sets the name from a host path, and the types if it ends in #TTAAAA. */
void mp_file_name_from_path(MpFile *file, const char *path);

/* How many banks the file's types say that it holds in PackBytes: 0, 1 or 2. */
int mp_file_count_packed_banks(const MpFile *file);
/* The length of `name` without a final #TTAAAA. */
gsize mp_name_length(const char *name);

/* Whether `name` ends in one of the space-separated `suffixes`, in any case, before any #TTAAAA. */
gboolean mp_name_has_suffix(const char *name, const char *suffixes);

/* The length of the first of them that it ends in, or 0. */
gsize mp_name_measure_suffix(const char *name, const char *suffixes);
