#include "project/original.h"

MpOriginal *mp_original_new(const char *name, GBytes *file, MpSource *source,
                            const MpConvertOptions *options, MpRect rect)
{
    MpOriginal *original = g_atomic_rc_box_new0(MpOriginal);

    *original = (MpOriginal){g_strdup(name), g_bytes_ref(file), *options, rect,
                             source ? mp_source_ref(source) : NULL};
    return original;
}

MpOriginal *mp_original_move(const MpOriginal *original, MpRect rect)
{
    return mp_original_new(original->name, original->file, original->source, &original->options,
                           rect);
}

MpOriginal *mp_original_ref(MpOriginal *original)
{
    return original ? g_atomic_rc_box_acquire(original) : NULL;
}

static void clear_original(gpointer data)
{
    MpOriginal *original = data;

    g_free(original->name);
    g_bytes_unref(original->file);
    g_clear_pointer(&original->source, mp_source_unref);
}

void mp_original_unref(MpOriginal *original)
{
    if (original)
        g_atomic_rc_box_release_full(original, clear_original);
}

MpSource *mp_original_get_source(MpOriginal *original)
{
    static GMutex mutex;
    G_GNUC_UNUSED g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&mutex);
    g_autoptr(MpImage) image = original->source ? NULL : mp_image_from_bytes(original->file, NULL);

    if (image)
        original->source = mp_source_new(image);
    return original->source;
}

MpConvertOptions mp_original_get_options(const MpOriginal *original, MpMode mode)
{
    MpConvertOptions options = original->options;

    if (options.mode != mode)
        options.look.display = mp_solve_display_for_mode(mode);
    options.mode = mode;
    return options;
}
