#include "cli/pictures.h"

#include "cli/films.h"
#include "formats/sprite.h"
#include "storage/host.h"
#include "storage/project-store.h"
#include "storage/replace.h"

static const MpFlag rect_flag = {
    "rect", N_("The area: in dots, or in bits for hi-res"), NULL, "X,Y,W,H", 4, 0, G_MAXINT16};
static const MpFlag syntax_flag = {
    "syntax", N_("The language; by default from the name, or else ca65"), mp_syntaxes};
static const MpFlag shifts_flag = {"shifts", N_("Write seven copies, one pixel apart")};
static const MpFlag mask_flag = {"mask", N_("Write an AND mask after each copy")};
static const MpFlag transparent_flag = {
    "transparent", N_("The color that the mask leaves out; by default 0"), NULL, "0..15", 1, 0,
    MP_WHITE};
static const MpFlag apart_flag = {"apart", N_("Write the aux bytes, then the main bytes")};
static const MpFlag frames_flag = {
    "frames", N_("Cut the area into equal frames"), NULL, N_("ACROSS,DOWN"), 2, 1, MP_MOST_FRAMES};

static gboolean run(const MpCall *call, GError **error)
{
    const char *in = call->arguments[0], *out = call->arguments[1];
    const int *rect = mp_call_get_numbers(call, &rect_flag),
              *frames = mp_call_get_numbers(call, &frames_flag);
    g_autofree char *name = g_path_get_basename(out);
    g_auto(MpOpened) opened = {0};
    MpLook look;

    if (rect[2] == 0 || rect[3] == 0)
        return mp_misuse(error, _("--rect X,Y,W,H is needed, with a width and a height"));
    if (g_str_equal(in, out) || mp_host_is_same_file(in, out))
        return mp_misuse(error, _("%s: the sprite would replace its own picture"), out);
    if (!mp_check_not_project(out, error) || !mp_open(in, &opened, error) ||
        !(opened.project ? mp_cli_shape_project : mp_cli_shape)(call, in, &opened, &look, error))
        return FALSE;
    name[strcspn(name, ".")] = '\0';

    if (!opened.project && mp_call_has(call, &mp_range_flag))
        return mp_misuse(error, _("--range, --frame, --hide and --show need one project to read"));
    g_autoptr(MpFilm) film =
        opened.project ? mp_cli_get_film(call, opened.project->project, error) : NULL;

    if (opened.project && !film)
        return mp_blame(error, in);
    if (film)
        mp_cli_shape_film(call, film);

    int dots = mp_mode_is_hgr(opened.picture.mode) ? 2 : 1;
    MpSprite sprite = {
        .rect = {rect[0] * dots, rect[1], rect[2] * dots, rect[3]},
        .name = mp_call_has(call, &mp_name_flag) ? mp_call_get_text(call, &mp_name_flag) : name,
        .syntax = mp_call_get(call, &syntax_flag, mp_syntax_from_name(out)),
        .apart = mp_call_has(call, &apart_flag),
        .shifts = mp_call_has(call, &shifts_flag),
        .mask = mp_call_has(call, &mask_flag),
        .transparent = mp_call_get(call, &transparent_flag, MP_BLACK),
        .across = MAX(frames[0], 1),
        .down = MAX(frames[1], 1),
        .film = film,
    };
    g_autoptr(GBytes) bytes = mp_sprite_export(&sprite, &opened.picture, error);

    return bytes ? mp_host_write(out, bytes, error) : mp_blame(error, in);
}

const MpCommand mp_sprite_command = {
    .name = "sprite",
    .arguments = N_("PICTURE OUT --rect X,Y,W,H"),
    .summary = N_("Write an area as source code or bytes"),
    .least = 2,
    .most = 2,
    .flags = MP_FLAGS(&mp_mode_flag, &mp_frame_flag, &mp_range_flag, &mp_hide_flag, &mp_show_flag,
                      &mp_swap_banks_flag, &mp_name_flag, &rect_flag, &syntax_flag, &shifts_flag,
                      &mask_flag, &transparent_flag, &apart_flag, &frames_flag),
    .run = run,
};
