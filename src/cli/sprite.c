#include "code/sprite.h"
#include "cli/films.h"
#include "cli/sources.h"

static const MpFlag shifts_flag = {"shifts", N_("Write seven copies, one pixel apart")};
static const MpFlag mask_flag = {"mask", N_("Write an AND mask after each copy")};
static const MpFlag transparent_flag = {"transparent",
                                        N_("The color that the mask leaves out; by default 0"),
                                        NULL,
                                        "0..15",
                                        1,
                                        0,
                                        MP_WHITE,
                                        .only_for = N_("a sprite with --mask")};
static const MpFlag frames_flag = {
    "frames", N_("Cut the area into equal frames"), NULL, N_("ACROSS,DOWN"), 2, 1, MP_MOST_FRAMES};
static const MpFlag routine_flag = {"routine", N_("Add the row tables, and routines that draw it")};
static const MpFlag areas_flag = {
    "areas", N_("Write all the named areas of a project, in the place of --rect")};

static gboolean run(const MpCall *call, GError **error)
{
    const char *in = call->arguments[0];
    const int *sides = mp_call_get_numbers(call, &mp_rect_flag),
              *frames = mp_call_get_numbers(call, &frames_flag);
    gboolean areas = mp_call_has(call, &areas_flag);
    g_auto(MpSourceCall) source = {0};

    if (areas ? mp_call_has(call, &mp_rect_flag) : sides[2] == 0 || sides[3] == 0)
        return mp_misuse(
            error, _("either --areas or --rect X,Y,W,H is needed, with a width and a height"));
    if (!mp_source_call_start(call, &source, error))
        return FALSE;
    const MpPicture *picture = &source.opened.picture;
    const MpProject *project = source.opened.project ? source.opened.project->project : NULL;

    if (!project && mp_call_has(call, &mp_range_flag))
        return mp_misuse(error, _("--range, --frame, --hide and --show need one project to read"));
    if (!project && areas)
        return mp_misuse(error, _("--areas needs a project to read"));
    g_autoptr(MpFilm) film = project ? mp_cli_get_film(call, project, error) : NULL;
    MpSprite sprite = {
        .name = source.name,
        .syntax = source.syntax,
        .apart = mp_call_has(call, &mp_apart_flag),
        .shifts = mp_call_has(call, &shifts_flag),
        .mask = mp_call_has(call, &mask_flag),
        .routine = mp_call_has(call, &routine_flag),
        .transparent = mp_call_get(call, &transparent_flag, MP_BLACK),
        .across = MAX(frames[0], 1),
        .down = MAX(frames[1], 1),
        .film = film,
    };

    if ((project && !film) || !mp_cli_read_rect(call, picture->mode, &sprite.rect, error))
        return mp_blame(error, in);
    if (sprite.mask)
        mp_call_heed(call, &transparent_flag);
    if (!mp_mode_is_hgr(picture->mode))
        mp_call_heed(call, &mp_apart_flag);
    if (film)
        mp_cli_shape_film(call, film);
    return mp_source_call_finish(call,
                                 areas ? mp_sprite_export_areas(&sprite, project, picture, error)
                                       : mp_sprite_export(&sprite, picture, error),
                                 error);
}

const MpCommand mp_sprite_command = {
    .name = "sprite",
    .arguments = N_("PICTURE OUT --rect X,Y,W,H"),
    .summary = N_("Write an area as source code or bytes"),
    .least = 2,
    .most = 2,
    .flags = MP_FLAGS(&mp_mode_flag, &mp_frame_flag, &mp_range_flag, &mp_hide_flag, &mp_show_flag,
                      &mp_swap_banks_flag, &mp_name_flag, &mp_invert_flag, &mp_rect_flag,
                      &areas_flag, &mp_syntax_flag, &routine_flag, &shifts_flag, &mask_flag,
                      &transparent_flag, &mp_apart_flag, &frames_flag),
    .run = run,
};
