#include "cli/flags.h"
#include "host/host.h"
#include "storage/place.h"

static const MpFlag address_flag = {"address", N_("Where it loads, in hexadecimal"), NULL,
                                    "0..FFFF"};

typedef struct {
    MpFile file;
    const char *wanted;
    gboolean replaces;
    char *name; /* The one that it got. */
} Adding;

static gboolean add_file(MpDisk *disk, gpointer data, GError **error)
{
    Adding *adding = data;
    g_autoptr(MpPlace) place = mp_place_new_on_disk(NULL, disk, adding->wanted, MP_FORMAT_RAW);

    adding->name = g_strdup(place->names[0]);
    if (mp_disk_find(disk, adding->name) && !adding->replaces)
        return mp_refuse_to_replace(error, adding->name);
    return mp_disk_put(disk, adding->name, &adding->file, error);
}

static gboolean run(const MpCall *call, GError **error)
{
    const char *in = call->arguments[1], *hex = mp_call_get_text(call, &address_flag),
               *wanted = mp_call_get_text(call, &mp_name_flag);
    g_autofree char *base = g_path_get_basename(in), *stem = mp_format_stem(base);
    guint64 address;

    if (!hex || !g_ascii_string_to_unsigned(hex + (*hex == '$'                   ? 1
                                                   : g_str_has_prefix(hex, "0x") ? 2
                                                                                 : 0),
                                            16, 0, G_MAXUINT16, &address, NULL))
        return mp_misuse(error, _("--address is needed, from 0 to FFFF"));
    g_autoptr(GBytes) bytes = mp_host_read(in, G_MAXUINT16, error);

    if (!bytes)
        return FALSE;
    if (g_bytes_get_size(bytes) == 0) {
        mp_fail(error, MP_ERROR_FOREIGN, _("the file is empty"));
        return mp_blame(error, in);
    }
    Adding adding = {
        {NULL, bytes, MP_TYPE_BINARY, address}, wanted ? wanted : stem, call->output->replaces};
    gboolean added = mp_disk_change(call->arguments[0], add_file, &adding, error);

    mp_call_heed(call, &mp_name_flag);
    if (added)
        puts(adding.name);
    g_free(adding.name);
    return added;
}

const MpCommand mp_disk_add_command = {
    .name = "disk add",
    .arguments = N_("IMAGE FILE --address HEX"),
    .summary = N_("Put a program or other bytes on a disk, as they are"),
    .least = 2,
    .most = 2,
    .flags = MP_FLAGS(&address_flag, &mp_name_flag),
    .run = run,
};
