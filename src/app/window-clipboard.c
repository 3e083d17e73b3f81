/* Copying offers our own clip, for other windows, and a PNG, for other programs. */
#include "app/window-private.h"

#include "app/dialogs/import-dialog.h"
#include "app/widgets/texture.h"
#include "formats/png.h"
#include "formats/sprite.h"

#define CLIP_TYPE "application/x-mauvepaint-clip"

/* As the canvas shows it, two pixels to a row, and clear where nothing was selected. */
static GdkTexture *draw_selection(MpWindow *self)
{
    const MpSheet *selection = mp_editor_get_selection(self->editor);
    g_autoptr(MpScreen) screen = mp_screen_new();
    MpRect box = mp_sheet_get_bounds(selection);
    MpLook look = mp_window_get_look(self);
    MpRgb *pixels = g_new(MpRgb, box.width * 2 * box.height);

    mp_screen_update(screen, mp_window_get_picture(self), &look);
    for (int y = 0; y < 2 * box.height; y++)
        for (int x = 0; x < box.width; x++)
            pixels[y * box.width + x] = selection->inks[box.y + y / 2][box.x + x]
                                            ? screen->rgb[box.y + y / 2][box.x + x]
                                            : 0;
    return mp_texture_take(pixels, box.width, 2 * box.height);
}

void mp_window_copy(MpWindow *self, G_GNUC_UNUSED GVariant *parameter)
{
    g_autofree MpClip *clip = mp_editor_copy(self->editor);
    g_autoptr(GdkTexture) texture = draw_selection(self);
    g_autoptr(GBytes) bytes = mp_clip_to_bytes(clip), png = gdk_texture_save_to_png_bytes(texture);
    GdkContentProvider *forms[] = {gdk_content_provider_new_for_bytes(CLIP_TYPE, bytes),
                                   gdk_content_provider_new_for_bytes("image/png", png)};
    g_autoptr(GdkContentProvider) content =
        gdk_content_provider_new_union(forms, G_N_ELEMENTS(forms));

    gdk_clipboard_set_content(gtk_widget_get_clipboard(GTK_WIDGET(self)), content);
}

void mp_window_cut(MpWindow *self, GVariant *parameter)
{
    mp_window_copy(self, parameter);
    mp_editor_delete(self->editor);
}

void mp_window_copy_monitor_commands(MpWindow *self, G_GNUC_UNUSED GVariant *parameter)
{
    const MpSheet *selection = mp_editor_get_selection(self->editor);
    g_autofree char *text = mp_monitor_commands(mp_window_get_picture(self),
                                                selection ? mp_sheet_get_bounds(selection)
                                                          : (MpRect){0, 0, MP_WIDTH, MP_HEIGHT});

    gdk_clipboard_set_text(gtk_widget_get_clipboard(GTK_WIDGET(self)), text);
    mp_window_say(self, _("Copied. In the emulator, type HGR and CALL -151, then paste."));
}

void mp_window_paste_clip(MpWindow *self, MpClip *clip)
{
    graphene_rect_t place = mp_view_to_widget(self->view, clip->rect);
    GtkWidget *canvas = GTK_WIDGET(self->canvases[0]);
    MpPoint center = mp_view_get_center(self->view);

    if (!graphene_rect_intersection(
            &place,
            &GRAPHENE_RECT_INIT(0, 0, gtk_widget_get_width(canvas), gtk_widget_get_height(canvas)),
            NULL)) {
        clip->rect.x = center.x - clip->rect.width / 2;
        clip->rect.y = center.y - clip->rect.height / 2;
    }
    mp_editor_paste(self->editor, clip);
    gtk_widget_grab_focus(canvas);
}

void mp_window_import_bytes(MpWindow *self, GBytes *bytes, gboolean floats)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(MpImage) image = mp_image_from_bytes(bytes, &error);

    if (image)
        mp_import_dialog_show(self, image, _("Pasted Image"), floats);
    else
        mp_tell(GTK_WINDOW(self), _("Could Not Paste the Image"), error->message);
}

static void on_received(GObject *stream, GAsyncResult *result, gpointer data)
{
    g_autoptr(MpWindow) self = data;

    if (g_output_stream_splice_finish(G_OUTPUT_STREAM(stream), result, NULL) < 0 ||
        !gtk_widget_get_visible(data))
        return;
    g_autoptr(GBytes) bytes = g_memory_output_stream_steal_as_bytes(G_MEMORY_OUTPUT_STREAM(stream));
    MpClip *clip = mp_clip_from_bytes(bytes);

    if (clip)
        mp_window_paste_clip(self, clip);
    else
        mp_window_import_bytes(self, bytes, !mp_document_is_blank(self->document));
}

static void on_offered(GObject *clipboard, GAsyncResult *result, gpointer data)
{
    g_autoptr(MpWindow) self = data;
    g_autoptr(GInputStream) from =
        gdk_clipboard_read_finish(GDK_CLIPBOARD(clipboard), result, NULL, NULL);
    g_autoptr(GOutputStream) to = g_memory_output_stream_new_resizable();

    if (from)
        g_output_stream_splice_async(
            to, from, G_OUTPUT_STREAM_SPLICE_CLOSE_SOURCE | G_OUTPUT_STREAM_SPLICE_CLOSE_TARGET,
            G_PRIORITY_DEFAULT, NULL, on_received, g_object_ref(self));
    else if (gtk_widget_get_visible(data))
        mp_window_say(self, _("The clipboard holds no picture."));
}

void mp_window_paste(MpWindow *self, G_GNUC_UNUSED GVariant *parameter)
{
    const char *types[] = {CLIP_TYPE, "image/png", "image/jpeg", "image/bmp", "image/gif", NULL};

    gdk_clipboard_read_async(gtk_widget_get_clipboard(GTK_WIDGET(self)), types, G_PRIORITY_DEFAULT,
                             NULL, on_offered, g_object_ref(self));
}
