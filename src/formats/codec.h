/* What a format's file exports, and the types that it works with. */
#pragma once

#include "display/display.h"
#include "formats/file.h"
#include "formats/table.h"

typedef enum {
    MP_FORMATS(MP_ROW_ID) MP_N_FORMATS
} MpFormat;

/* How one file spells its screen memory. */
typedef struct {
    int type, aux;
    gboolean dos_header; /* The file starts with an address and a length. */
    int address;         /* The one in that header. */
    int cut;             /* Bytes missing from the last hole. */
    int surplus;         /* Bytes past the screen's end: 1 after BSAVE with L$2001. */
    gboolean padded;     /* The file goes on to the end of its last sector. */
    guint8 tail[257];    /* The surplus, and then the padding. */
} MpSpelling;

enum {
    MP_LARGEST_PNG_SCALE = 8
};

/* How a PNG is drawn. */
typedef struct {
    gboolean native; /* 560x192. The rest then counts for nothing. */
    int scale;       /* Times 560x384; 0 is the same as 1. */
    gboolean scan_lines;
} MpPngStyle;

/* All that it takes to write a picture back the way it was found. */
typedef struct {
    MpFormat format;
    MpSpelling spellings[2]; /* A pair's main half, then its aux half. */
    MpFormat wrapped;        /* AppleSingle: the format inside. */
    /* AppleSingle: the file that was read, for its other entries. Purplesoft in hi-res: the aux
     * bank, which is no part of the picture. */
    GBytes *wrapper;
    MpLook look; /* PNG: what is drawn. */
    MpPngStyle png;
    /* All that a section or a window holds of the picture; zero wide for a whole screen. One that
     * was read lies at the top left, on black. */
    MpRect part;
    int phase; /* A section, as read: where in a byte its first dot had been. */
    /* Purplesoft, as read: the display of the Eve card's own that it was made for, if it is one. */
    MpDisplay made_for;
    /* b2d's rows, as read: they have no header, and they end above the text window. */
    gboolean is_bare, is_top;
} MpEncoding;

typedef struct {
    MpPicture picture;
    MpEncoding encoding;
    gboolean mode_stated; /* By the format or the name; otherwise it was guessed. */
} MpDecoded;

/* How a reader knows its files. Those with the lowest number try first. */
typedef enum {
    MP_KNOWN_BY_MARK = 0, /* By a signature, a name, or data that nothing else could pass for. */
    MP_KNOWN_BY_STRUCTURE = 1,
    MP_KNOWN_BY_SIZE = 2,
    MP_KNOWN_BY_UNPACKING = 3, /* Nearly anything unpacks to something. */
    MP_N_KNOWN_BY,
} MpKnownBy;

#define MP_KIND(first) (1U << (first))
#define MP_HI_RES_KINDS (MP_KIND(MP_MODE_COLOR) | MP_KIND(MP_MODE_HGR))
#define MP_ALL_KINDS G_MAXUINT

/* In both functions, `files` holds one file and an empty one, or a pair's main and aux halves. */
typedef struct {
    /* Optional. `decoded` comes with the format's usual encoding. Failing without an error lets
     * the next reader try. */
    gboolean (*read)(const MpFile files[2], MpDecoded *decoded, GError **error);
    MpKnownBy known_by;
    /* Optional: whether its name or its address settles it, whatever its first bytes spell. */
    gboolean (*is_marked)(const MpFile *file);

    /* Optional. Sets the data and the types of `files`, which have their names. */
    void (*write)(const MpPicture *picture, const MpEncoding *encoding, MpFile files[2]);
    guint kinds; /* That it writes: MP_KIND() of the first mode of each. */
    /* Optional: what the user should know before writing, as a sentence; or NULL. */
    char *(*warn)(const MpPicture *picture, const MpEncoding *encoding);

    const char *suffixes;   /* That ask for it, between spaces. */
    const char *new_suffix; /* For a new file. */
    /* Optional, in the place of that: by the first mode of the picture's kind. */
    const char *kind_suffixes[MP_N_MODES];

    /* Optional: whether these ProDOS types ask for it. */
    gboolean (*has_types)(const MpFile *file);

    /* For one that carries a whole picture to the machine: what it is for. Translate before use. */
    const char *purpose;

    gboolean is_pair;
    gboolean holds_part; /* It writes only the encoding's `part`. */
    gboolean suits_disks;
} MpCodec;

/* How many banks `size` bytes of hi-res memory are, with or without the last hole: 0, 1 or 2. */
static inline int mp_count_banks(gsize size)
{
    for (gsize banks = 1; banks <= 2; banks++)
        if (size <= banks * MP_BANK_SIZE && size >= banks * MP_BANK_SIZE - 8)
            return banks;
    return 0;
}

/* Sets the picture, in a mode of the right kind that mp_decode() then refines. */
static inline void mp_decoded_set_memory(MpDecoded *decoded, const guint8 *memory, int banks)
{
    mp_picture_from_memory(&decoded->picture, banks == 1 ? MP_MODE_HGR : MP_MODE_COLOR, memory);
}
