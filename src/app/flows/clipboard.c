#include "app/flows/clipboard.h"

#include "app/dialogs/dialog.h"
#include "app/flows/opening.h"
#include "app/widgets/texture.h"
#include "code/monitor-commands.h"
#include "formats/png.h"
#include "ink/clipboard.h"
#include "project-file/project-file.h"
#include "project/excerpt.h"

#define CLIP_TYPE "application/x-mauvepaint-clip"
/* Each of these is a project file. */
#define FRAMES_TYPE "application/x-mauvepaint-frames"
#define LAYERS_TYPE "application/x-mauvepaint-layers"

/* As the canvas shows it, two pixels to a row, and clear where nothing was selected. */
static GdkTexture *draw_selection(MpWorkspace *workspace)
{
    const MpMask *selection = mp_editor_get_selection(mp_workspace_get_editor(workspace));
    g_autoptr(MpScreen) screen = mp_screen_new();
    MpRect box = mp_mask_get_bounds(selection);
    MpRgb *pixels = g_new(MpRgb, box.width * 2 * box.height);

    mp_screen_update(screen, mp_editor_get_picture(mp_workspace_get_editor(workspace)),
                     mp_editor_get_look(mp_workspace_get_editor(workspace)));
    for (int y = 0; y < 2 * box.height; y++)
        for (int x = 0; x < box.width; x++)
            pixels[y * box.width + x] = selection->dots[box.y + y / 2][box.x + x]
                                            ? screen->rgb[box.y + y / 2][box.x + x]
                                            : 0;
    return mp_texture_take(pixels, box.width, 2 * box.height);
}

/* Takes `taken` over, which may be NULL. */
static void offer_clip(MpWorkspace *workspace, MpClip *taken)
{
    g_autofree MpClip *clip = taken;

    if (!clip) {
        mp_workspace_say(workspace, _("This layer has nothing in the selection"));
        return;
    }
    g_autoptr(GdkTexture) texture = draw_selection(workspace);
    g_autoptr(GBytes) bytes = mp_clip_to_bytes(clip), png = gdk_texture_save_to_png_bytes(texture);
    GdkContentProvider *forms[] = {gdk_content_provider_new_for_bytes(CLIP_TYPE, bytes),
                                   gdk_content_provider_new_for_bytes("image/png", png)};
    g_autoptr(GdkContentProvider) content =
        gdk_content_provider_new_union(forms, G_N_ELEMENTS(forms));

    gdk_clipboard_set_content(gtk_widget_get_clipboard(GTK_WIDGET(workspace)), content);
}

MP_ACTION(mp_copy)
{
    offer_clip(workspace, mp_editor_copy(mp_workspace_get_editor(workspace)));
}

MP_ACTION(mp_copy_merged)
{
    offer_clip(workspace, mp_editor_copy_merged(mp_workspace_get_editor(workspace)));
}

/* Takes `taken` over. */
static void offer_excerpt(MpWorkspace *workspace, MpProject *taken, const char *type,
                          const char *notice)
{
    g_autoptr(MpProject) excerpt = taken;
    g_autoptr(GError) error = NULL;
    g_autoptr(GBytes) bytes = mp_project_encode_quickly(
        &(MpProjectFile){excerpt, *mp_editor_get_look(mp_workspace_get_editor(workspace))}, &error);
    g_autoptr(GdkContentProvider) content =
        bytes ? gdk_content_provider_new_for_bytes(type, bytes) : NULL;

    if (content)
        gdk_clipboard_set_content(gtk_widget_get_clipboard(GTK_WIDGET(workspace)), content);
    mp_workspace_say(workspace, "%s", content ? notice : error->message);
}

MP_ACTION(mp_copy_frames)
{
    MpEditor *editor = mp_workspace_get_editor(workspace);

    mp_editor_commit(editor);

    MpRange frames = mp_editor_get_selected_frames(editor);

    offer_excerpt(workspace, mp_project_take_frames(mp_editor_get_project(editor), &frames),
                  FRAMES_TYPE,
                  _("Copied. Paste puts the frames after the active one, in any window."));
}

MP_ACTION(mp_copy_layers)
{
    MpEditor *editor = mp_workspace_get_editor(workspace);

    mp_editor_commit(editor);

    MpBatch batch = mp_editor_get_batch(editor);
    MpProject *excerpt = mp_project_take_layers(mp_editor_get_project(editor),
                                                (MpSpan){batch.first_layer, batch.last_layer});

    if (excerpt)
        offer_excerpt(workspace, excerpt, LAYERS_TYPE,
                      _("Copied. Paste puts the layers above the active one, in any window."));
    else
        mp_workspace_say(workspace, _("No project has room for so many more layers"));
}

MP_ACTION(mp_cut)
{
    mp_copy(workspace, parameter);
    mp_editor_open_transaction(mp_workspace_get_editor(workspace), N_("Cut"));
    mp_workspace_operate(workspace, "delete", &(MpRequest){0});
    mp_editor_close_transaction(mp_workspace_get_editor(workspace));
}

MP_ACTION(mp_copy_monitor_commands)
{
    const MpMask *selection = mp_editor_get_selection(mp_workspace_get_editor(workspace));
    g_autofree char *text = mp_monitor_commands(
        mp_editor_get_picture(mp_workspace_get_editor(workspace)),
        selection ? mp_mask_get_bounds(selection) : (MpRect){0, 0, MP_WIDTH, MP_HEIGHT});

    gdk_clipboard_set_text(gtk_widget_get_clipboard(GTK_WIDGET(workspace)), text);
    mp_workspace_say(workspace, _("Copied. In the emulator, type HGR and CALL -151, then paste."));
}

typedef struct {
    MpWorkspace *window;
    gboolean as_layer;
    const char *operation; /* For frames or layers; or NULL. */
} Pasting;

static void end_pasting(Pasting *pasting)
{
    g_object_unref(pasting->window);
    g_free(pasting);
}

static void paste_bytes(MpWorkspace *workspace, GBytes *bytes, gboolean as_layer)
{
    MpClip *clip = mp_clip_from_bytes(bytes);

    if (clip && as_layer)
        mp_editor_paste_as_layer(mp_workspace_get_editor(workspace), clip);
    else if (clip)
        mp_workspace_paste_clip(workspace, clip);
    else if (as_layer)
        mp_open_image_bytes(workspace, bytes, MP_IMPORT_AS_LAYER);
    else
        mp_open_image_bytes(workspace, bytes,
                            mp_document_is_blank(mp_workspace_get_document(workspace))
                                ? MP_IMPORT_AS_PICTURE
                                : MP_IMPORT_AS_SELECTION);
}

static void paste_excerpt(MpWorkspace *workspace, GBytes *bytes, const char *operation)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(MpProjectFile) file = mp_project_decode(bytes, NULL, &error);

    if (file && !file->damage)
        mp_workspace_operate(workspace, operation, &(MpRequest){.excerpt = file->project});
    else
        mp_tell(GTK_WINDOW(workspace), _("Could Not Paste"), file ? file->damage : error->message);
}

static void on_received(GObject *stream, GAsyncResult *result, gpointer data)
{
    Pasting *pasting = data;

    if (g_output_stream_splice_finish(G_OUTPUT_STREAM(stream), result, NULL) >= 0 &&
        gtk_widget_get_visible(GTK_WIDGET(pasting->window))) {
        g_autoptr(GBytes) bytes =
            g_memory_output_stream_steal_as_bytes(G_MEMORY_OUTPUT_STREAM(stream));

        if (pasting->operation)
            paste_excerpt(pasting->window, bytes, pasting->operation);
        else
            paste_bytes(pasting->window, bytes, pasting->as_layer);
    }
    end_pasting(pasting);
}

static void on_offered(GObject *clipboard, GAsyncResult *result, gpointer data)
{
    Pasting *pasting = data;
    const char *type = NULL;
    g_autoptr(GInputStream) from =
        gdk_clipboard_read_finish(GDK_CLIPBOARD(clipboard), result, &type, NULL);
    g_autoptr(GOutputStream) to = g_memory_output_stream_new_resizable();

    if (from) {
        pasting->operation = g_str_equal(type, FRAMES_TYPE)   ? "add-frames"
                             : g_str_equal(type, LAYERS_TYPE) ? "add-layers"
                                                              : NULL;
        g_output_stream_splice_async(
            to, from, G_OUTPUT_STREAM_SPLICE_CLOSE_SOURCE | G_OUTPUT_STREAM_SPLICE_CLOSE_TARGET,
            G_PRIORITY_DEFAULT, NULL, on_received, pasting);
        return;
    }
    if (gtk_widget_get_visible(GTK_WIDGET(pasting->window)))
        mp_workspace_say(pasting->window, _("The clipboard holds no picture."));
    end_pasting(pasting);
}

static void start_pasting(MpWorkspace *workspace, gboolean as_layer)
{
    const char *types[] = {CLIP_TYPE, FRAMES_TYPE, LAYERS_TYPE, MP_IMAGE_MEDIA_TYPES, NULL};
    Pasting *pasting = g_memdup2(&(Pasting){g_object_ref(workspace), as_layer}, sizeof *pasting);

    gdk_clipboard_read_async(gtk_widget_get_clipboard(GTK_WIDGET(workspace)), types,
                             G_PRIORITY_DEFAULT, NULL, on_offered, pasting);
}

MP_ACTION(mp_paste)
{
    start_pasting(workspace, FALSE);
}

MP_ACTION(mp_paste_as_layer)
{
    start_pasting(workspace, TRUE);
}
