#include "cli/films.h"

#include "cli/pictures.h"
#include "formats/gif.h"

static const MpFlag sheet_flag = {"sheet", N_("Write one PNG with all the frames"),
                                  .only_for = N_("one PNG, and not for --numbered")};
static const MpFlag numbered_flag = {"numbered",
                                     N_("Write a picture for each frame, numbered from 001")};
static const MpFlag columns_flag = {"columns",
                                    N_("How many frames stand side by side"),
                                    NULL,
                                    "N",
                                    1,
                                    1,
                                    MP_MOST_PROJECT_FRAMES,
                                    .only_for = N_("a sheet")};
static const MpFlag alpha_flag = {"alpha", N_("Make what is empty transparent"),
                                  .only_for = N_("a GIF or a sheet")};

static gboolean choose_goal(const MpCall *call, const char *out, MpFilmGoal *goal, GError **error)
{
    *goal = (MpFilmGoal){MP_FILM_DISK,
                         {mp_call_get(call, &mp_size_flag, mp_medium_for_name(MP_MEDIUM_140K, out)),
                          mp_call_get(call, &mp_shrink_flag, MP_SHRINK_NOTHING),
                          mp_call_get(call, &mp_device_flag, MP_DEVICE_AUTO)},
                         MP_FORMAT_PNG};
    if (mp_call_has(call, &numbered_flag)) {
        int format = mp_cli_get_format(call, out, error);

        goal->kind = MP_FILM_NUMBERED;
        goal->format = format;
        mp_call_heed(call, &mp_format_flag);
        return format >= 0 &&
               (format != MP_CLI_PROJECT ||
                mp_misuse(error, _("%s: numbered pictures cannot be projects"), out));
    }
    mp_call_heed(call, &sheet_flag);
    if (mp_call_has(call, &sheet_flag))
        goal->kind = MP_FILM_SHEET;
    else if (mp_name_has_suffix(out, MP_GIF_SUFFIX))
        goal->kind = MP_FILM_GIF;
    else if (mp_name_is_disk(out))
        goal->format = MP_FORMAT_RAW;
    else
        return mp_misuse(error,
                         _("%s: the first name is for the result, and should end in .mauve, .gif, "
                           ".dsk or .hdv; or add --sheet or --numbered"),
                         out);
    return TRUE;
}

static gboolean run(const MpCall *call, GError **error)
{
    const char *out = call->arguments[0], *const *paths = (const char *const *)call->arguments + 1;
    MpFilmGoal goal;

    if (mp_call_has(call, &mp_rect_flag) &&
        (mp_call_has(call, &numbered_flag) ||
         !(mp_call_has(call, &sheet_flag) || mp_name_has_suffix(out, MP_GIF_SUFFIX))))
        return mp_misuse(error, _("--rect is for a GIF or a sheet"));
    if (mp_name_is_project(out) && !mp_call_has(call, &numbered_flag) &&
        !mp_call_has(call, &sheet_flag))
        return mp_cli_animate(call, paths, out, NULL, error);
    if (!choose_goal(call, out, &goal, error))
        return FALSE;
    if (goal.kind == MP_FILM_SHEET) {
        goal.columns = mp_call_get(call, &columns_flag, 0);
        mp_call_heed(call, &columns_flag);
    }
    if (goal.kind == MP_FILM_SHEET || goal.kind == MP_FILM_GIF) {
        goal.alpha = mp_call_has(call, &alpha_flag);
        mp_call_heed(call, &alpha_flag);
    }
    /* Leaving OUT out must not cost the first input. */
    call->output->cautious = goal.kind == MP_FILM_GIF;
    return mp_cli_animate(call, paths, out, &goal, error);
}

const MpCommand mp_animate_command = {
    .name = "animate",
    .arguments = N_("OUT IN..."),
    .summary = N_("Make a project, a GIF or a booting disk of frames"),
    .least = 2,
    .most = G_MAXINT,
    .flags = MP_FLAGS(&mp_fps_flag, &mp_cut_flag, &mp_range_flag, &mp_from_flag, &mp_to_flag,
                      &mp_size_flag, &mp_shrink_flag, &mp_device_flag, &sheet_flag, &numbered_flag,
                      &mp_format_flag, &mp_native_flag, &mp_scale_flag, &mp_scan_lines_flag,
                      &mp_rect_flag, &columns_flag, &alpha_flag),
    .shared_flags = mp_reading_flags,
    .run = run,
};
