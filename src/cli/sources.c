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

char *mp_cli_name_labels(const MpCall *call, const char *out)
{
    const char *name = mp_call_get_text(call, &mp_name_flag);

    return name ? g_strdup(name) : mp_name_labels_after(out);
}

gboolean mp_cli_check_apart(const MpCall *call, const char *in, const char *out, GError **error)
{
    return !(g_str_equal(in, out) || mp_host_is_same_file(in, out)) || call->output->replaces ||
           mp_misuse(error, _("%s: the output would replace its own picture"), out);
}

gboolean mp_source_call_open(const MpCall *call, MpSourceCall *source, GError **error)
{
    const char *in = call->arguments[0], *out = call->arguments[1];

    source->name = mp_cli_name_labels(call, out);
    source->syntax = mp_call_get(call, &mp_syntax_flag, mp_syntax_from_name(out, MP_SYNTAX_CA65));
    if (source->syntax != MP_SYNTAX_BIN)
        mp_call_heed(call, &mp_name_flag);
    return mp_cli_check_apart(call, in, out, error) && mp_open(in, &source->opened, error);
}

gboolean mp_source_call_shape(const MpCall *call, MpSourceCall *source, GError **error)
{
    MpOpened *opened = &source->opened;
    MpLook look;

    return (opened->project ? mp_cli_shape_project : mp_cli_shape)(call, call->arguments[0], opened,
                                                                   &look, error);
}

gboolean mp_source_call_finish(const MpCall *call, GBytes *bytes, GError **error)
{
    g_autoptr(GBytes) taken = bytes;

    return taken ? mp_output_write(call->output, call->arguments[1], taken, MP_FILE_OTHER, error)
                 : mp_blame(error, call->arguments[0]);
}
