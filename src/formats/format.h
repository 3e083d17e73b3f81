/* Pictures to and from the bytes of files. docs/formats.md describes each format. */
#pragma once

#include "display/display.h"
#include "formats/file.h"

typedef enum {
    MP_FORMAT_RAW,
    MP_FORMAT_EXTASIE,
    MP_FORMAT_PAIR,
    MP_FORMAT_PACKBYTES,
    MP_FORMAT_LZ4FH,
    MP_FORMAT_APPLESINGLE,
    MP_FORMAT_PNG,
    MP_FORMAT_816PAINT,
    MP_FORMAT_PURPLESOFT,
    MP_N_FORMATS,
} MpFormat;

extern const MpName mp_formats[];

enum {
    MP_PICTURE_FILE_LIMIT = 1 << 20, /* Leaves room for a resource fork in AppleSingle. */
};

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

/* All that it takes to write a picture back the way it was found. */
typedef struct {
    MpFormat format;
    MpSpelling spellings[2]; /* A pair's main half, then its aux half. */
    MpFormat wrapped;        /* AppleSingle: the format inside. */
    GBytes *wrapper;         /* AppleSingle: the file that was read, for its other entries. */
    MpLook look;             /* PNG: what is drawn. */
    gboolean native;         /* PNG: 560x192 rather than 560x384. */
} MpEncoding;

/* The usual way to write `format`. With a `path`, the types in its #TTAAAA are followed. */
void mp_encoding_init(MpEncoding *encoding, MpFormat format, const char *path);
void mp_encoding_clear(MpEncoding *encoding);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(MpEncoding, mp_encoding_clear)

typedef struct {
    MpPicture picture;
    MpEncoding encoding;
    gboolean mode_stated; /* By the format or the name; otherwise it was guessed. */
} MpDecoded;

void mp_decoded_clear(MpDecoded *decoded);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(MpDecoded, mp_decoded_clear)

/* `files` holds one file and an empty one, or a pair's main and aux halves. */
gboolean mp_decode(const MpFile files[2], MpDecoded *decoded, GError **error);

/* Sets the data and types of `files`, as above. The caller sets their names first. */
gboolean mp_encode(const MpPicture *picture, const MpEncoding *encoding, MpFile files[2],
                   GError **error);

/* Gives the file that an AppleSingle holds, with its name and types. */
gboolean mp_applesingle_unwrap(const MpFile *file, MpFile *inner, GError **error);

/* Whether pictures of `mode` can be written in `format`. */
gboolean mp_format_can_write(MpFormat format, MpMode mode);

/* Whether the format takes two files. */
gboolean mp_format_is_pair(MpFormat format);

/* The format that a file name asks for, or -1. */
int mp_format_from_name(const char *path);

/* The mode that a file name hints at, or -1; and whether that is of the other kind than `mode`. */
int mp_mode_from_name(const char *path);
gboolean mp_name_contradicts(const char *path, MpMode mode);
/* `name` with its suffix changed, if need be, to ask for `format`. */
char *mp_format_rename(const char *name, MpFormat format, MpMode mode);

/* `name` without #TTAAAA or a suffix that names a format. */
char *mp_format_stem(const char *name);

/* What the user should know about writing `picture` this way, as a sentence; or NULL. */
char *mp_format_warning(MpFormat format, const MpPicture *picture);

/* Whether a picture has colors that Chat Mauve would not show, because few of its bits 7 are set.
 */
gboolean mp_picture_is_unmarked(const MpPicture *picture);
