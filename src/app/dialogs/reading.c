#include "app/dialogs/reading.h"

#include "app/dialogs/dialog.h"

static void free_reading(gpointer data)
{
    g_autofree MpReading *reading = data;

    g_strfreev(reading->paths);
    g_clear_pointer(&reading->bytes, g_bytes_unref);
    mp_opened_clear(&reading->opened);
    g_clear_pointer(&reading->footage, mp_footage_unref);
    g_clear_error(&reading->no_frames);
    g_object_unref(reading->from);
}

/* Those that the first touch would otherwise have to wait for. */
static void decode_images(const MpProject *project)
{
    for (int layer = 0; layer < project->n_layers; layer++)
        if (project->layers[layer].original && (layer == MP_BACKGROUND || layer == project->layer))
            mp_original_get_source(project->layers[layer].original);
}

static gboolean run(gpointer data, MpProgress *progress, GError **error)
{
    MpReading *reading = data;
    const char *const *paths = (const char *const *)reading->paths;
    MpOpened *opened = &reading->opened;

    if (reading->bytes ? !(opened->image = mp_image_from_bytes(reading->bytes, error))
        : reading->way == MP_READ_AS_FOOTAGE
            ? !(reading->footage = mp_footage_open(paths, &(MpTaking){0}, error))
            : !mp_open(*paths, opened, error))
        return FALSE;
    if (reading->way == MP_READ_WITH_FRAMES && opened->is_animated && !opened->is_video)
        reading->footage = mp_footage_open(paths, &(MpTaking){0}, &reading->no_frames);
    if (reading->way == MP_READ_CONVERTED && opened->image)
        mp_opened_convert(opened);
    if (opened->project && reading->way == MP_READ_WITH_FRAMES)
        decode_images(opened->project->project);
    return mp_progress_advance(progress, 1, 1, error);
}

static void on_done(G_GNUC_UNUSED GtkWindow *window, gpointer data, const GError *error)
{
    MpReading *reading = data;

    if (!gtk_widget_get_visible(GTK_WIDGET(reading->from)))
        return;
    if (error)
        mp_tell_failure(
            reading->from,
            reading->bytes ? _("Could Not Read the Image") : _("Could Not Open the File"), error);
    else
        reading->func(reading->from, reading);
}

void mp_read(GtkWindow *from, const MpReading *request)
{
    static const MpJobClass class = {run, on_done, free_reading};
    MpReading *reading = g_memdup2(request, sizeof *request);

    reading->paths = g_strdupv(request->paths);
    reading->from = g_object_ref(from);
    if (reading->bytes)
        g_bytes_ref(reading->bytes);
    mp_workspace_run(mp_find_workspace(from), _("Reading…"), &class, reading);
}
