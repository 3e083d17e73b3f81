#include "app/flows/drop.h"

#include "app/dialogs/dialog.h"
#include "app/flows/opening.h"

static const char *image_types[] = {MP_IMAGE_MEDIA_TYPES, NULL};

static gboolean has_pixels(GdkDrop *drop)
{
    g_autoptr(GdkContentFormats) wanted =
        gdk_content_formats_new(image_types, G_N_ELEMENTS(image_types) - 1);

    return gdk_content_formats_match(gdk_drop_get_formats(drop), wanted);
}

/* `bytes` is NULL if there is an error. */
static void finish_drop(MpWorkspace *workspace, GdkDrop *drop, GBytes *bytes, const GError *error)
{
    gdk_drop_finish(drop, bytes ? GDK_ACTION_COPY : 0);
    if (!gtk_widget_get_visible(GTK_WIDGET(workspace)))
        return;
    if (bytes)
        mp_open_image_bytes(workspace, bytes, MP_IMPORT_AS_PICTURE);
    else
        mp_tell(GTK_WINDOW(workspace), _("Could Not Open the File"), error->message);
}

static void on_pixels_read(GObject *stream, GAsyncResult *result, gpointer data)
{
    g_autoptr(MpWorkspace) workspace = data;
    g_autoptr(GError) error = NULL;
    g_autoptr(GBytes) bytes =
        g_output_stream_splice_finish(G_OUTPUT_STREAM(stream), result, &error) >= 0
            ? g_memory_output_stream_steal_as_bytes(G_MEMORY_OUTPUT_STREAM(stream))
            : NULL;

    finish_drop(workspace, g_object_get_data(stream, "drop"), bytes, error);
}

/* The bytes are taken as they are. A texture would lose the profile, and heed no limit. */
static void on_pixels_offered(GObject *drop, GAsyncResult *result, gpointer data)
{
    g_autoptr(MpWorkspace) workspace = data;
    g_autoptr(GError) error = NULL;
    const char *type;
    g_autoptr(GInputStream) from = gdk_drop_read_finish(GDK_DROP(drop), result, &type, &error);
    g_autoptr(GOutputStream) to = g_memory_output_stream_new_resizable();

    if (!from) {
        finish_drop(workspace, GDK_DROP(drop), NULL, error);
        return;
    }
    g_object_set_data_full(G_OBJECT(to), "drop", g_object_ref(drop), g_object_unref);
    g_output_stream_splice_async(
        to, from, G_OUTPUT_STREAM_SPLICE_CLOSE_SOURCE | G_OUTPUT_STREAM_SPLICE_CLOSE_TARGET,
        G_PRIORITY_DEFAULT, NULL, on_pixels_read, g_steal_pointer(&workspace));
}

static void on_files_read(GObject *drop, GAsyncResult *result, gpointer data)
{
    g_autoptr(MpWorkspace) workspace = data;
    const GValue *value = gdk_drop_read_value_finish(GDK_DROP(drop), result, NULL);
    GSList *files = value ? g_value_get_boxed(value) : NULL;

    if (!(files && g_file_is_native(files->data)) && has_pixels(GDK_DROP(drop))) {
        gdk_drop_read_async(GDK_DROP(drop), image_types, G_PRIORITY_DEFAULT, NULL,
                            on_pixels_offered, g_steal_pointer(&workspace));
        return;
    }
    for (GSList *link = files; link && gtk_widget_get_visible(data); link = link->next)
        mp_open_file(workspace, link->data);
    gdk_drop_finish(GDK_DROP(drop), files ? GDK_ACTION_COPY : 0);
}

static gboolean on_drop(MpWorkspace *workspace, GdkDrop *drop)
{
    gdk_drop_read_value_async(drop, GDK_TYPE_FILE_LIST, G_PRIORITY_DEFAULT, NULL, on_files_read,
                              g_object_ref(workspace));
    return TRUE;
}

void mp_accept_drops(MpWorkspace *workspace)
{
    GdkContentFormatsBuilder *types = gdk_content_formats_builder_new();

    gdk_content_formats_builder_add_gtype(types, GDK_TYPE_FILE_LIST);
    for (const char **type = image_types; *type; type++)
        gdk_content_formats_builder_add_mime_type(types, *type);

    GtkDropTargetAsync *target =
        gtk_drop_target_async_new(gdk_content_formats_union_deserialize_mime_types(
                                      gdk_content_formats_builder_free_to_formats(types)),
                                  GDK_ACTION_COPY);

    g_signal_connect_swapped(target, "drop", G_CALLBACK(on_drop), workspace);
    gtk_widget_add_controller(GTK_WIDGET(workspace), GTK_EVENT_CONTROLLER(target));
}
