/* Copying offers our own clip, for other windows, and a PNG, for other programs. */
#include "app/window-private.h"

#include "app/widgets/texture.h"
#include "code/monitor-commands.h"
#include "formats/png.h"
#include "ink/clipboard.h"

#define CLIP_TYPE "application/x-mauvepaint-clip"

/* As the canvas shows it, two pixels to a row, and clear where nothing was selected. */
static GdkTexture *draw_selection(MpWindow *self)
{
    const MpMask *selection = mp_editor_get_selection(self->editor);
    g_autoptr(MpScreen) screen = mp_screen_new();
    MpRect box = mp_mask_get_bounds(selection);
    MpRgb *pixels = g_new(MpRgb, box.width * 2 * box.height);

    mp_screen_update(screen, mp_window_get_picture(self), mp_editor_get_look(self->editor));
    for (int y = 0; y < 2 * box.height; y++)
        for (int x = 0; x < box.width; x++)
            pixels[y * box.width + x] = selection->dots[box.y + y / 2][box.x + x]
                                            ? screen->rgb[box.y + y / 2][box.x + x]
                                            : 0;
    return mp_texture_take(pixels, box.width, 2 * box.height);
}

ACTION(mp_window_copy)
{
    g_autofree MpClip *clip = mp_editor_copy(self->editor);

    if (!clip) {
        mp_window_say(self, _("This layer has nothing in the selection"));
        return;
    }
    g_autoptr(GdkTexture) texture = draw_selection(self);
    g_autoptr(GBytes) bytes = mp_clip_to_bytes(clip), png = gdk_texture_save_to_png_bytes(texture);
    GdkContentProvider *forms[] = {gdk_content_provider_new_for_bytes(CLIP_TYPE, bytes),
                                   gdk_content_provider_new_for_bytes("image/png", png)};
    g_autoptr(GdkContentProvider) content =
        gdk_content_provider_new_union(forms, G_N_ELEMENTS(forms));

    gdk_clipboard_set_content(gtk_widget_get_clipboard(GTK_WIDGET(self)), content);
}

ACTION(mp_window_cut)
{
    mp_window_copy(self, parameter);
    mp_editor_delete(self->editor);
}

ACTION(mp_window_copy_monitor_commands)
{
    const MpMask *selection = mp_editor_get_selection(self->editor);
    g_autofree char *text = mp_monitor_commands(mp_window_get_picture(self),
                                                selection ? mp_mask_get_bounds(selection)
                                                          : (MpRect){0, 0, MP_WIDTH, MP_HEIGHT});

    gdk_clipboard_set_text(gtk_widget_get_clipboard(GTK_WIDGET(self)), text);
    mp_window_say(self, _("Copied. In the emulator, type HGR and CALL -151, then paste."));
}

void mp_window_paste_clip(MpWorkspace *workspace, MpClip *clip)
{
    MpWindow *self = MP_WINDOW(workspace);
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

void mp_window_import_bytes(MpWindow *self, GBytes *bytes, MpImportUse use)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(MpImage) image = mp_image_from_bytes(bytes, &error);

    if (image)
        mp_import_dialog_show(MP_WORKSPACE(self), image, _("Pasted Image"), use);
    else
        mp_tell(GTK_WINDOW(self), _("Could Not Paste the Image"), error->message);
}

typedef struct {
    MpWindow *window;
    gboolean as_layer;
} Pasting;

static void end_pasting(Pasting *pasting)
{
    g_object_unref(pasting->window);
    g_free(pasting);
}

static void paste_bytes(MpWindow *self, GBytes *bytes, gboolean as_layer)
{
    MpClip *clip = mp_clip_from_bytes(bytes);

    if (clip && as_layer)
        mp_editor_paste_as_layer(self->editor, clip);
    else if (clip)
        mp_window_paste_clip(MP_WORKSPACE(self), clip);
    else if (as_layer)
        mp_window_import_bytes(self, bytes, MP_IMPORT_AS_LAYER);
    else
        mp_window_import_bytes(self, bytes,
                               mp_document_is_blank(self->document) ? MP_IMPORT_AS_PICTURE
                                                                    : MP_IMPORT_AS_SELECTION);
}

static void on_received(GObject *stream, GAsyncResult *result, gpointer data)
{
    Pasting *pasting = data;

    if (g_output_stream_splice_finish(G_OUTPUT_STREAM(stream), result, NULL) >= 0 &&
        gtk_widget_get_visible(GTK_WIDGET(pasting->window))) {
        g_autoptr(GBytes) bytes =
            g_memory_output_stream_steal_as_bytes(G_MEMORY_OUTPUT_STREAM(stream));

        paste_bytes(pasting->window, bytes, pasting->as_layer);
    }
    end_pasting(pasting);
}

static void on_offered(GObject *clipboard, GAsyncResult *result, gpointer data)
{
    Pasting *pasting = data;
    g_autoptr(GInputStream) from =
        gdk_clipboard_read_finish(GDK_CLIPBOARD(clipboard), result, NULL, NULL);
    g_autoptr(GOutputStream) to = g_memory_output_stream_new_resizable();

    if (from) {
        g_output_stream_splice_async(
            to, from, G_OUTPUT_STREAM_SPLICE_CLOSE_SOURCE | G_OUTPUT_STREAM_SPLICE_CLOSE_TARGET,
            G_PRIORITY_DEFAULT, NULL, on_received, pasting);
        return;
    }
    if (gtk_widget_get_visible(GTK_WIDGET(pasting->window)))
        mp_window_say(pasting->window, _("The clipboard holds no picture."));
    end_pasting(pasting);
}

static void start_pasting(MpWindow *self, gboolean as_layer)
{
    const char *types[] = {CLIP_TYPE, MP_IMAGE_MEDIA_TYPES, NULL};
    Pasting *pasting = g_memdup2(&(Pasting){g_object_ref(self), as_layer}, sizeof *pasting);

    gdk_clipboard_read_async(gtk_widget_get_clipboard(GTK_WIDGET(self)), types, G_PRIORITY_DEFAULT,
                             NULL, on_offered, pasting);
}

ACTION(mp_window_paste)
{
    start_pasting(self, FALSE);
}

ACTION(mp_window_paste_as_layer)
{
    start_pasting(self, TRUE);
}
