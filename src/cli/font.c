#include "cli/pictures.h"
#include "cli/sources.h"
#include "code/font-source.h"
#include "project/letters.h"
#include "storage/font-files.h"
#include "storage/project-store.h"

static const MpFlag size_flag = {
    "size",           N_("Of a square of the grid, in pixels"), NULL, "W,H", 2, 1,
    MP_TALLEST_GLYPH, .only_for = N_("a grid of letters")};
static const MpFlag first_flag = {"first",
                                  N_("The code of the first square; by default 32, the space"),
                                  NULL,
                                  "0..127",
                                  1,
                                  0,
                                  MP_N_CODES - 1,
                                  .only_for = N_("a grid of letters")};
static const MpFlag dots_flag = {"dots",
                                 N_("How wide source code draws a pixel; by default 2"),
                                 NULL,
                                 "1..4",
                                 1,
                                 1,
                                 MP_PIXEL_DOTS,
                                 .only_for = N_("source code")};
static const MpFlag hires_flag = {"hires", N_("Write source code for the hi-res screen"),
                                  .only_for = N_("source code")};
static const MpFlag routine_flag = {"routine", N_("Add a routine that prints"),
                                    .only_for = N_("source code")};
static const MpFlag toolkit_flag = {"toolkit",
                                    N_("Write a DOS Toolkit font, and not a MouseGraphics one"),
                                    .only_for = N_("a font file")};

static gboolean read_grid(const MpCall *call, MpLetters *letters, GError **error)
{
    const char *in = call->arguments[0];
    const int *sides = mp_call_get_numbers(call, &size_flag);
    MpPoint size = {sides[0], sides[1]};
    int first = mp_call_get(call, &first_flag, ' ');
    g_auto(MpOpened) opened = {0};
    MpRect part;

    mp_call_heed(call, &size_flag, &first_flag);
    if (!mp_open(in, &opened, error))
        return FALSE;
    if (opened.disk)
        return mp_misuse(error, _("%s: --size is for a grid of letters"), in);
    if (opened.image)
        return mp_letters_from_image(letters, opened.image, size, first, error) ||
               mp_blame(error, in);
    opened.picture.mode = mp_call_get(call, &mp_mode_flag, opened.picture.mode);
    if (!mp_cli_read_rect(call, opened.picture.mode, &part, error))
        return mp_blame(error, in);
    if (part.width == 0)
        part = opened.project ? mp_project_get_canvas(opened.project->project) : MP_SCREEN_RECT;
    return mp_letters_from_picture(letters, &opened.picture, part, size, first, error) ||
           mp_blame(error, in);
}

static gboolean read_letters(const MpCall *call, MpLetters *letters, GError **error)
{
    if (mp_call_has(call, &size_flag))
        return read_grid(call, letters, error);

    g_autoptr(GPtrArray) fonts = mp_read_fonts(call->arguments[0], NULL);

    if (!fonts || fonts->len != 1)
        return mp_misuse(error, _("%s is not one font; for a grid of letters, add --size W,H"),
                         call->arguments[0]);
    mp_letters_from_font(letters, fonts->pdata[0]);
    return TRUE;
}

static gboolean write_grid(const MpCall *call, const MpLetters *letters, const char *out,
                           GError **error)
{
    g_autoptr(MpProjectFile) file = g_new0(MpProjectFile, 1);
    g_autofree char *note = g_strdup_printf(_("the squares are %d,%d, and %d to a row"),
                                            letters->width, letters->height, MP_GRID_COLUMNS);

    file->project = mp_project_from_letters(letters);
    file->look.display = MP_DISPLAY_MONO;
    mp_output_note(call->output, out, "%s", note);
    return mp_project_save(file, out, call->output, error);
}

static gboolean run(const MpCall *call, GError **error)
{
    const char *out = call->arguments[1];
    g_autofree MpLetters *letters = g_new0(MpLetters, 1);
    g_autofree char *name = mp_cli_name_labels(call, out);
    int syntax = mp_call_get(call, &mp_syntax_flag, mp_syntax_from_name(out, -1));
    gboolean hires = mp_call_has(call, &hires_flag);
    MpFontSpelling spelling = {syntax, name, hires ? MP_MODE_HGR : MP_MODE_COLOR,
                               mp_call_get(call, &dots_flag, 2), mp_call_has(call, &routine_flag)};

    if (!mp_cli_check_apart(call, call->arguments[0], out, error) ||
        !read_letters(call, letters, error))
        return FALSE;
    if (letters->overflows)
        mp_warn(call->arguments[0], _("Letters past the code 127 are left out."));
    if (mp_name_is_project(out))
        return write_grid(call, letters, out, error);
    if (syntax < 0) {
        mp_call_heed(call, &toolkit_flag);
        return mp_source_call_finish(call,
                                     mp_call_has(call, &toolkit_flag)
                                         ? mp_letters_to_toolkit(letters, error)
                                         : mp_letters_to_mouse(letters),
                                     error);
    }
    if (hires && spelling.pixel_dots % 2)
        return mp_misuse(error, _("in hi-res, --dots is 2 or 4"));
    mp_call_heed(call, &dots_flag, &hires_flag, &routine_flag, &mp_name_flag);
    return mp_source_call_finish(call, mp_letters_export(letters, &spelling, error), error);
}

const MpCommand mp_font_command = {
    .name = "font",
    .arguments = N_("IN OUT"),
    .summary = N_("Make a font of a grid of letters, or a grid of a font"),
    .least = 2,
    .most = 2,
    .flags = MP_FLAGS(&size_flag, &first_flag, &mp_mode_flag, &mp_rect_flag, &mp_syntax_flag,
                      &mp_name_flag, &routine_flag, &dots_flag, &hires_flag, &toolkit_flag),
    .run = run,
};
