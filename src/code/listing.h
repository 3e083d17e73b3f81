/* Source code in the making, in one of the languages. Nothing of a user's name gets in but letters,
 * digits and underscores, and every label has a suffix, so none is a reserved word. */
#pragma once

#include "picture/picture.h"

typedef enum {
    MP_SYNTAX_CA65,
    MP_SYNTAX_MERLIN,
    MP_SYNTAX_C,
    MP_SYNTAX_BIN, /* It takes the bytes, and drops all else. */
} MpSyntax;

extern const MpName mp_syntaxes[];

/* The syntax that a file name asks for, or `fallback`. */
int mp_syntax_from_name(const char *path, int fallback);

/* What the labels in a file of that name are named after. */
char *mp_name_labels_after(const char *path);

typedef struct {
    MpSyntax syntax;
    GString *out;
    char stem[48]; /* Of the labels. */
} MpListing;

/* `name` is any text. */
MpListing mp_listing_start(MpSyntax syntax, const char *name);
GBytes *mp_listing_finish(MpListing *listing);

/* The same output under another name, whose stem differs from all those in `taken`, and joins them.
 */
MpListing mp_listing_branch(const MpListing *listing, const char *name, GHashTable *taken);

/* Merlin 8 allows 13 characters in a label, and 64 in a comment. */
static inline gboolean mp_listing_is_terse(const MpListing *listing)
{
    return listing->syntax == MP_SYNTAX_MERLIN;
}

/* The stem and the suffix, which is cut to five letters if the listing is terse. */
char *mp_listing_make_label(const MpListing *listing, const char *suffix);

void mp_listing_add_comment(const MpListing *listing, const char *text);

/* A terse listing keeps only the first letter of the suffix. */
void mp_listing_add_constant(const MpListing *listing, const char *suffix, int value);

/* Every `stride`th of `bytes`, as `rows` of `columns`. Each row starts a line. */
typedef struct {
    const guint8 *bytes;
    int columns, rows, stride;
} MpBlock;

void mp_listing_add_block(const MpListing *listing, const char *label, MpBlock block);

/* One row, under the label that has this suffix. */
void mp_listing_add_table(const MpListing *listing, const char *suffix, const guint8 *bytes,
                          int count);

/* `labels` holds strings. */
void mp_listing_add_addresses(const MpListing *listing, const char *label, const GPtrArray *labels);

/* Adds code in C, or in ca65's spelling for either assembler. In it, `@` stands for the stem and an
 * underscore. Lines `%if WORD`, `%else` and `%end` choose by whether WORD is among the `facts`,
 * which end with NULL. */
void mp_listing_add_code(const MpListing *listing, const char *code, const char *const *facts);
