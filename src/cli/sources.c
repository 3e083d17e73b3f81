#include "cli/sources.h"

#include "cli/pictures.h"
#include "host/host.h"

const MpFlag mp_syntax_flag = {"syntax", N_("The language; by default from the name, or else ca65"),
                               mp_syntaxes};

void mp_source_call_clear(MpSourceCall *source)
{
    mp_opened_clear(&source->opened);
    g_free(source->name);
}

gboolean mp_source_call_start(const MpCall *call, MpSourceCall *source, GError **error)
{
    const char *in = call->arguments[0], *out = call->arguments[1],
               *name = mp_call_get_text(call, &mp_name_flag);
    g_autofree char *file = g_path_get_basename(out);
    MpOpened *opened = &source->opened;
    MpLook look;

    source->name = name ? g_strdup(name) : g_strndup(file, strcspn(file, "."));
    source->syntax = mp_call_get(call, &mp_syntax_flag, mp_syntax_from_name(out, MP_SYNTAX_CA65));
    if (source->syntax != MP_SYNTAX_BIN)
        mp_call_heed(call, &mp_name_flag);
    if ((g_str_equal(in, out) || mp_host_is_same_file(in, out)) && !call->output->replaces)
        return mp_misuse(error, _("%s: the output would replace its own picture"), out);
    return mp_open(in, opened, error) &&
           (opened->project ? mp_cli_shape_project : mp_cli_shape)(call, in, opened, &look, error);
}

gboolean mp_source_call_finish(const MpCall *call, GBytes *bytes, GError **error)
{
    g_autoptr(GBytes) taken = bytes;

    return taken ? mp_output_write(call->output, call->arguments[1], taken, MP_FILE_OTHER, error)
                 : mp_blame(error, call->arguments[0]);
}
