#include "cli/pictures.h"

#include "machine/link.h"

static const MpFlag port_flag = {"port", N_("The serial port, such as /dev/ttyUSB0 or COM3"),
                                 .value = N_("DEVICE")};

static gboolean run(const MpCall *call, GError **error)
{
    const char *port = mp_call_get_text(call, &port_flag);
    g_auto(MpOpened) opened = {0};
    MpLook look;

    if (!port)
        return mp_misuse(error, _("--port is missing"));
    if (!mp_cli_read(call, call->arguments[0], MP_FORMAT_RAW, &opened, &look, error))
        return FALSE;

    g_autoptr(MpLink) link = mp_link_open(port, error);

    return link && mp_link_send(link, &opened.picture, error);
}

const MpCommand mp_send_command = {
    .name = "send",
    .arguments = N_("PICTURE --port DEVICE"),
    .summary = N_("Show a picture on an Apple II, over a serial line"),
    .least = 1,
    .most = 1,
    .flags = MP_FLAGS(&port_flag),
    .shared_flags = mp_reading_flags,
    .run = run,
    .only_reads = TRUE,
};
