#include "cli/films.h"
#include "cli/pictures.h"
#include "cli/sources.h"
#include "code/routines.h"
#include "formats/gif.h"
#include "storage/footage.h"

static gboolean asks_for_source(const MpCall *call)
{
    return mp_call_has(call, &mp_syntax_flag) ||
           (!mp_call_has(call, &mp_format_flag) &&
            mp_syntax_from_name(call->arguments[1], MP_SYNTAX_BIN) != MP_SYNTAX_BIN);
}

static gboolean write_source(const MpCall *call, GError **error)
{
    g_auto(MpSourceCall) source = {0};

    if (mp_call_has(call, &mp_format_flag) || mp_call_has(call, &mp_rect_flag))
        return mp_misuse(
            error, _("source code takes neither --format nor --rect; for an area, use “sprite”"));
    return mp_source_call_open(call, &source, error) &&
           mp_source_call_shape(call, &source, error) &&
           mp_source_call_finish(
               call, mp_picture_to_source(&source.opened.picture, source.syntax, source.name),
               error);
}

static gboolean run(const MpCall *call, GError **error)
{
    const char *in = call->arguments[0], *out = call->arguments[1];

    if (asks_for_source(call))
        return write_source(call, error);
    if (mp_name_has_suffix(out, MP_GIF_SUFFIX) && !mp_call_has(call, &mp_format_flag))
        return mp_cli_animate(call, (const char *[]){in, NULL}, out,
                              &(MpFilmGoal){MP_FILM_GIF, .format = MP_FORMAT_PNG}, error);

    int format = mp_cli_get_format(call, out, error);
    g_auto(MpOpened) opened = {0};

    if (format == MP_CLI_PROJECT && mp_is_animated_image(in))
        return mp_cli_animate(call, (const char *[]){in, NULL}, out, NULL, error);
    return format >= 0 && mp_open(in, &opened, error) &&
           mp_cli_write(call, in, &opened, out, format, error);
}

const MpCommand mp_convert_command = {
    .name = "convert",
    .arguments = N_("IN OUT"),
    .summary = N_("Convert a picture, an image or a project"),
    .least = 2,
    .most = 2,
    .flags =
        MP_FLAGS(&mp_format_flag, &mp_apart_flag, &mp_rect_flag, &mp_syntax_flag, &mp_name_flag,
                 &mp_native_flag, &mp_scale_flag, &mp_scan_lines_flag, &mp_adapt_flag),
    .shared_flags = mp_reading_flags,
    .run = run,
};
