/* The words of a project's manifest, and of its members' names, for the reader and the writer. */
#pragma once

#include "project/project.h"

#define MP_MANIFEST_GROUP "Mauve Paint Project"

enum {
    MP_PROJECT_VERSION = 2, /* The latest. A file has the lowest that holds all of it. */
    MP_MANIFEST_LIMIT = 8 << 20,
};

/* A group or a member. It is a value, so that it needs no freeing. */
typedef struct {
    char text[40];
} MpKey;

MpKey mp_key(const char *format, ...) G_GNUC_PRINTF(1, 2);

/* `number` counts from 1. `folder` is "frames" or "backgrounds". */
MpKey mp_screen_member(const char *folder, int number, MpMode mode);

#define MP_CEL_MEMBER "cels/%05d.zlib"
#define MP_EMPTY_CEL "empty" /* In the place of its rectangle. */
#define MP_ORIGINAL_MEMBER "originals/%02d"

/* One int of a struct: a choice among `names`, or else a number. A table ends with an empty one. */
typedef struct {
    const char *key;
    gsize offset;
    const MpName *names;
    int least, most;
} MpField;

extern const MpName mp_truths[];
extern const MpField mp_layer_fields[], mp_constant_fields[], mp_range_fields[];

/* For whatever writes something that readers of an earlier version would drop or misread. */
void mp_manifest_need_version(GKeyFile *manifest, int version);

/* Each getter leaves alone what is missing or out of range, and then returns FALSE. */
void mp_manifest_set_fields(GKeyFile *manifest, const char *group, const MpField *fields,
                            gconstpointer from);
gboolean mp_manifest_get_fields(GKeyFile *manifest, const char *group, const MpField *fields,
                                gpointer to);

/* For a table of one field, which may be missing. */
gboolean mp_manifest_get_optional(GKeyFile *manifest, const char *group, const MpField *field,
                                  gpointer to);

void mp_manifest_set_look(GKeyFile *manifest, const char *group, const MpLook *look);
gboolean mp_manifest_get_look(GKeyFile *manifest, const char *group, MpLook *look);

/* Exactly `count` of them. */
void mp_manifest_set_numbers(GKeyFile *manifest, const char *group, const char *key,
                             const int *numbers, int count);
gboolean mp_manifest_get_numbers(GKeyFile *manifest, const char *group, const char *key, int least,
                                 int most, int *numbers, int count);

/* Within MP_CEL_LIMITS. */
void mp_manifest_set_rect(GKeyFile *manifest, const char *group, const char *key, MpRect rect);
gboolean mp_manifest_get_rect(GKeyFile *manifest, const char *group, const char *key, MpRect *rect);

/* The same under the key "rect", for one that is on the screen. */
gboolean mp_manifest_get_screen_rect(GKeyFile *manifest, const char *group, MpRect *rect);

/* The getter starts from options that were just initialized. */
void mp_manifest_set_options(GKeyFile *manifest, const char *group,
                             const MpConvertOptions *options);
gboolean mp_manifest_get_options(GKeyFile *manifest, const char *group, MpConvertOptions *options);

/* Any bytes. NULL stands for a missing key. */
void mp_manifest_set_text(GKeyFile *manifest, const char *group, const char *key, const char *text);
char *mp_manifest_get_text(GKeyFile *manifest, const char *group, const char *key);

/* The same for an absolute path, which is stored as seen from the file `base`, if that is given. */
void mp_manifest_set_path(GKeyFile *manifest, const char *group, const char *key, const char *path,
                          const char *base);
char *mp_manifest_get_path(GKeyFile *manifest, const char *group, const char *key,
                           const char *base);
