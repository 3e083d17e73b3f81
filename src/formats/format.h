/* Pictures to and from the bytes of files. docs/formats.md describes each format. */
#pragma once

#include "formats/codec.h"

extern const MpName mp_formats[];
extern const MpCodec *const mp_codecs[];

enum {
    MP_PICTURE_FILE_LIMIT = 1 << 20, /* Leaves room for a resource fork in AppleSingle. */
};

/* The usual way to write `format`. With a `path`, the types in its #TTAAAA are followed. */
void mp_encoding_init(MpEncoding *encoding, MpFormat format, const char *path);

/* Has a copy in the same format keep what `origin` holds beside the picture. */
void mp_encoding_inherit(MpEncoding *encoding, const MpEncoding *origin);

void mp_encoding_clear(MpEncoding *encoding);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(MpEncoding, mp_encoding_clear)

void mp_decoded_clear(MpDecoded *decoded);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(MpDecoded, mp_decoded_clear)

/* `files` holds one file and an empty one, or a pair's main and aux halves. */
gboolean mp_decode(const MpFile files[2], MpDecoded *decoded, GError **error);

/* Sets the data and types of `files`, as above. The caller sets their names first. */
gboolean mp_encode(const MpPicture *picture, const MpEncoding *encoding, MpFile files[2],
                   GError **error);

/* Whether pictures of `mode` can be written in `format`. */
gboolean mp_format_can_write(MpFormat format, MpMode mode);

/* Its name for people, translated. Plain screen memory goes by the kind of picture. */
const char *mp_format_label(MpFormat format, MpMode mode);

/* How many bytes its files would hold together; 0 if it cannot be written. */
gsize mp_format_measure(MpFormat format, const MpPicture *picture);

/* The format that a file name asks for, or -1. */
int mp_format_from_name(const char *path);

/* The mode that a file name hints at, or -1; and whether that is of another kind than `mode`. */
int mp_mode_from_name(const char *path);
gboolean mp_name_contradicts(const char *path, MpMode mode);
gboolean mp_name_says_double_hi_res(const char *path);
/* `name` with its suffix changed, if need be, to ask for `format`. */
char *mp_format_rename(const char *name, MpFormat format, MpMode mode);

/* `name` without #TTAAAA or a suffix that names a format. */
char *mp_format_stem(const char *name);

/* What the user should know about writing `picture` this way, as a sentence; or NULL. */
char *mp_format_warning(const MpEncoding *encoding, const MpPicture *picture);

/* The same about a picture that was read this way. */
char *mp_format_notice(const MpEncoding *encoding);
