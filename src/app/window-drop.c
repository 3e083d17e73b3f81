/* What is dropped on the window. A browser offers an image's web address beside its pixels, and a
 * file manager may offer pixels beside a file, so the choice waits until the list has been read. */
#include "app/window-private.h"

static gboolean has_pixels(GdkDrop *drop)
{
    g_autoptr(GdkContentFormats) formats = gdk_content_formats_union_deserialize_gtypes(
        gdk_content_formats_ref(gdk_drop_get_formats(drop)));

    return gdk_content_formats_contain_gtype(formats, GDK_TYPE_TEXTURE);
}

static void on_pixels_read(GObject *drop, GAsyncResult *result, gpointer data)
{
    g_autoptr(MpWindow) self = data;
    g_autoptr(GError) error = NULL;
    const GValue *value = gdk_drop_read_value_finish(GDK_DROP(drop), result, &error);
    g_autoptr(GBytes) png = value ? gdk_texture_save_to_png_bytes(g_value_get_object(value)) : NULL;

    gdk_drop_finish(GDK_DROP(drop), png ? GDK_ACTION_COPY : 0);
    if (!gtk_widget_get_visible(data))
        return;
    if (png)
        mp_window_import_bytes(self, png, MP_IMPORT_AS_PICTURE);
    else
        mp_tell(data, _("Could Not Open the File"), error->message);
}

static void on_files_read(GObject *drop, GAsyncResult *result, gpointer data)
{
    g_autoptr(MpWindow) self = data;
    const GValue *value = gdk_drop_read_value_finish(GDK_DROP(drop), result, NULL);
    GSList *files = value ? g_value_get_boxed(value) : NULL;

    if (!(files && g_file_is_native(files->data)) && has_pixels(GDK_DROP(drop))) {
        gdk_drop_read_value_async(GDK_DROP(drop), GDK_TYPE_TEXTURE, G_PRIORITY_DEFAULT, NULL,
                                  on_pixels_read, g_steal_pointer(&self));
        return;
    }
    for (GSList *link = files; link && gtk_widget_get_visible(data); link = link->next)
        mp_window_open(self, link->data);
    gdk_drop_finish(GDK_DROP(drop), files ? GDK_ACTION_COPY : 0);
}

static gboolean on_drop(MpWindow *self, GdkDrop *drop)
{
    gdk_drop_read_value_async(drop, GDK_TYPE_FILE_LIST, G_PRIORITY_DEFAULT, NULL, on_files_read,
                              g_object_ref(self));
    return TRUE;
}

void mp_window_accept_drops(MpWindow *self)
{
    GdkContentFormatsBuilder *types = gdk_content_formats_builder_new();

    gdk_content_formats_builder_add_gtype(types, GDK_TYPE_FILE_LIST);
    gdk_content_formats_builder_add_gtype(types, GDK_TYPE_TEXTURE);

    GtkDropTargetAsync *target =
        gtk_drop_target_async_new(gdk_content_formats_union_deserialize_mime_types(
                                      gdk_content_formats_builder_free_to_formats(types)),
                                  GDK_ACTION_COPY);

    g_signal_connect_swapped(target, "drop", G_CALLBACK(on_drop), self);
    gtk_widget_add_controller(GTK_WIDGET(self), GTK_EVENT_CONTROLLER(target));
}
