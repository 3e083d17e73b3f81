#include "cli/cli.h"

#include "formats/sprite.h"
#include "storage/host.h"
#include "storage/replace.h"

gboolean mp_cli_sprite(const MpCall *call, GError **error)
{
    const char *in = call->arguments[0], *out = call->arguments[1];
    const int *rect = call->flags[FLAG_RECT].numbers, *frames = call->flags[FLAG_FRAMES].numbers;
    g_autofree char *name = g_path_get_basename(out);
    g_auto(MpOpened) opened = {0};
    MpLook look;

    if (rect[2] == 0 || rect[3] == 0)
        return mp_cli_misuse(error, _("--rect X,Y,W,H is needed, with a width and a height"));
    if (g_str_equal(in, out) || mp_host_is_same_file(in, out))
        return mp_cli_misuse(error, _("%s: the sprite would replace its own picture"), out);
    if (!mp_cli_read(call, in, MP_FORMAT_RAW, &opened, &look, error))
        return FALSE;
    name[strcspn(name, ".")] = '\0';

    int dots = mp_mode_is_hgr(opened.picture.mode) ? 2 : 1;
    MpSprite sprite = {
        .rect = {rect[0] * dots, rect[1], rect[2] * dots, rect[3]},
        .name = call->flags[FLAG_NAME].given ? call->flags[FLAG_NAME].text : name,
        .syntax = mp_call_get(call, FLAG_SYNTAX, mp_syntax_from_name(out)),
        .apart = call->flags[FLAG_APART].given,
        .shifts = call->flags[FLAG_SHIFTS].given,
        .mask = call->flags[FLAG_MASK].given,
        .transparent = mp_call_get(call, FLAG_TRANSPARENT, MP_BLACK),
        .across = MAX(frames[0], 1),
        .down = MAX(frames[1], 1),
    };
    g_autoptr(GBytes) bytes = mp_sprite_export(&sprite, &opened.picture, error);

    return bytes ? mp_host_write(out, bytes, error) : mp_blame(error, in);
}
