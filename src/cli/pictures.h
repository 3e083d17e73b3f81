/* Reading and writing pictures as the flags say. */
#pragma once

#include "cli/options.h"
#include "storage/open.h"

enum {
    MP_CLI_PROJECT = MP_N_FORMATS /* In the place of a format. */
};

/* As mp_cli_read(), for what was opened under `name`. */
gboolean mp_cli_shape(const MpCall *call, const char *name, MpOpened *opened, MpLook *look,
                      GError **error);

/* The same for a project, whose layers also take any new mode. */
gboolean mp_cli_shape_project(const MpCall *call, const char *name, MpOpened *opened, MpLook *look,
                              GError **error);

/* How frames like `sample` are converted and drawn. `named_mode` is that of the output, or -1. */
gboolean mp_cli_plan(const MpCall *call, const char *name, const MpOpened *sample, MpFormat format,
                     int named_mode, MpConvertOptions *options, MpLook *look, GError **error);

/* Follows --native, --scale and --scan-lines, which are for an output that `is_drawn`. */
gboolean mp_cli_read_style(const MpCall *call, gboolean is_drawn, MpPngStyle *style,
                           GError **error);

/* Opens a picture or a project, or converts an image; the result is `opened->picture`. It is bound
 * for `format`, and `look` receives the display to draw it on. */
gboolean mp_cli_read(const MpCall *call, const char *path, MpFormat format, MpOpened *opened,
                     MpLook *look, GError **error);

/* Writes the picture, with any warning on standard error. */
gboolean mp_cli_save(const MpCall *call, MpPlace *place, const MpOpened *opened, GError **error);

/* The format that --format or the name `out` asks for, MP_CLI_PROJECT, or -1. */
int mp_cli_get_format(const MpCall *call, const char *out, GError **error);

/* Shapes what was opened under `name`, and writes it to `out`. */
gboolean mp_cli_write(const MpCall *call, const char *name, MpOpened *opened, const char *out,
                      int format, GError **error);

/* `format` as --apart changes it; or -1 if that or --rect does not suit it. */
int mp_cli_settle_format(const MpCall *call, int format, GError **error);

/* Gives `place` the part that --rect names, or else what the file that was opened had. */
gboolean mp_cli_choose_part(const MpCall *call, const char *name, const MpOpened *opened,
                            MpPlace *place, GError **error);

/* Tells on standard error what should be known about a file that was opened. */
void mp_cli_give_notice(const char *name, const MpOpened *opened);

/* Whether an image is to be taken pixel for pixel, and how. */
gboolean mp_cli_is_pixel_art(const MpCall *call, const MpImage *image);
void mp_cli_read_pixel_options(const MpCall *call, MpMode mode, MpConvertOptions *options);
