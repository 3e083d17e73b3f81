#include "cli/pictures.h"

#include "host/path.h"
#include "machine/slideshow.h"

static const MpFlag delay_flag = {"delay",
                                  N_("Move on after this long; by default only at a key"),
                                  NULL,
                                  N_("SECONDS"),
                                  1,
                                  0,
                                  MP_LONGEST_DELAY};

static gboolean run(const MpCall *call, GError **error)
{
    const char *out = call->arguments[0];
    char **paths = call->arguments + 1;
    int count = MIN(g_strv_length(paths), MP_MOST_SLIDES + 1);
    g_autofree MpSlide *slides = g_new0(MpSlide, count);

    /* Leaving the disk's name out must not cost the first picture. */
    if (mp_format_from_name(out) >= 0 || mp_name_is_project(out))
        return mp_misuse(error, _("%s: the first name is for the disk, and should end in .dsk"),
                         out);
    mp_call_heed(call, &mp_size_flag);
    for (int i = 0; i < count; i++) {
        g_auto(MpOpened) opened = {0};
        MpLook look;

        if (!mp_cli_read(call, paths[i], MP_FORMAT_RAW, &opened, &look, error))
            return FALSE;
        slides[i] = (MpSlide){(char *)mp_path_get_name(paths[i]), opened.picture};
        if (opened.picture.mode == MP_MODE_HGR_MONO)
            mp_call_heed(call, &mp_feline_flag);
    }
    MpSlideshow show = {slides, count, mp_call_get(call, &delay_flag, 0),
                        mp_call_get(call, &mp_size_flag, mp_medium_for_name(MP_MEDIUM_140K, out)),
                        mp_call_has(call, &mp_feline_flag)};
    g_autoptr(MpDisk) disk = mp_slideshow_new(&show, out, error);

    return disk ? mp_disk_save(disk, out, call->output, error) : mp_blame(error, out);
}

const MpCommand mp_slideshow_command = {
    .name = "slideshow",
    .arguments = N_("OUT.dsk PICTURE..."),
    .summary = N_("Make a disk that boots and shows pictures"),
    .least = 2,
    .most = G_MAXINT,
    .flags = MP_FLAGS(&delay_flag, &mp_size_flag, &mp_feline_flag),
    .shared_flags = mp_reading_flags,
    .run = run,
};
