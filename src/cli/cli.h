/* mauvepaint-cli: what its files share. */
#pragma once

#include <glib/gi18n.h>

#include "base/error.h"
#include "convert/options.h"
#include "storage/open.h"

/* A wrong call is a G_OPTION_ERROR, and ends with status 2. */
gboolean mp_cli_misuse(GError **error, const char *format, ...) G_GNUC_PRINTF(2, 3);

typedef enum {
    FLAG_FORMAT,
    FLAG_MODE,
    FLAG_SWAP_BANKS,
    FLAG_MARK_COLOR,
    FLAG_DISPLAY,
    FLAG_PALETTE,
    FLAG_TV,
    FLAG_HUE,
    FLAG_TV_SATURATION,
    FLAG_NATIVE,
    FLAG_QUALITY,
    FLAG_MIXING,
    FLAG_FIT,
    FLAG_CROP,
    FLAG_BACKGROUND,
    FLAG_BRIGHTNESS,
    FLAG_CONTRAST,
    FLAG_SATURATION,
    FLAG_GAMMA,
    FLAG_SHARPNESS,
    FLAG_DITHER,
    FLAG_STRENGTH,
    FLAG_COLOR_NOISE,
    FLAG_FS,
    FLAG_SIZE,
    FLAG_NAME,
    FLAG_REPLACE,
    FLAG_DELAY,
    FLAG_RECT,
    FLAG_SYNTAX,
    FLAG_SHIFTS,
    FLAG_MASK,
    FLAG_TRANSPARENT,
    FLAG_APART,
    FLAG_FRAMES,
    N_FLAGS,
} MpFlag;

#define FLAG(name) (G_GUINT64_CONSTANT(1) << FLAG_##name)

/* All that shapes a picture as it is read, from FLAG_MODE to FLAG_COLOR_NOISE. */
#define READING_FLAGS ((FLAG(FS) - FLAG(MODE)) & ~FLAG(NATIVE))

/* Those of them that only an image has a use for, from FLAG_FIT to FLAG_SHARPNESS. */
#define IMAGE_FLAGS (FLAG(DITHER) - FLAG(FIT))

typedef struct {
    char **arguments;
    struct {
        gboolean given;
        char *text;
        int numbers[4]; /* One for a number or a choice. */
    } flags[N_FLAGS];
} MpCall;

typedef gboolean MpCommandFunc(const MpCall *call, GError **error);

typedef struct {
    const char *name;
    const char *arguments; /* Translate these two before use. */
    const char *summary;
    int least, most; /* Arguments. */
    guint64 flags;
    MpCommandFunc *run;
} MpCommand;

/* call.c. `argv[0]` is the command's last word. */
gboolean mp_call_parse(MpCall *call, const MpCommand *command, int argc, char **argv,
                       GError **error);
/* The name of the first of `among` that was given, or NULL. */
const char *mp_call_find_given(const MpCall *call, guint64 among);
void mp_call_clear(MpCall *call);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(MpCall, mp_call_clear)

static inline int mp_call_get(const MpCall *call, MpFlag flag, int fallback)
{
    return call->flags[flag].given ? call->flags[flag].numbers[0] : fallback;
}

/* convert.c */

/* Opens a picture or converts an image, as the flags say; the result is `opened->picture`. It is
 * bound for `format`, and `look` receives the display to draw it on. */
gboolean mp_cli_read(const MpCall *call, const char *path, MpFormat format, MpOpened *opened,
                     MpLook *look, GError **error);

void mp_cli_warn(const char *path, const char *warning);
/* Writes the picture, with any warning on standard error. */
gboolean mp_cli_save(MpPlace *place, const MpOpened *opened, GError **error);

MpCommandFunc mp_cli_info, mp_cli_convert, mp_cli_palette, mp_cli_sprite, mp_cli_slideshow,
    mp_cli_disk_new, mp_cli_disk_list, mp_cli_disk_get, mp_cli_disk_put, mp_cli_disk_remove,
    mp_cli_disk_lock, mp_cli_disk_unlock, mp_cli_disk_rename;
