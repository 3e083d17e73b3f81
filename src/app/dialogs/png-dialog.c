#include "app/dialogs/png-dialog.h"

#include "app/dialogs/dialog.h"
#include "app/dialogs/writing.h"
#include "app/widgets/control.h"

static const MpField fields[] = {
    {"png-scale", offsetof(MpPngStyle, scale), NULL, 1, MP_LARGEST_PNG_SCALE, TRUE},
    {"png-scan-lines", offsetof(MpPngStyle, scan_lines), .remembered = TRUE},
    {0},
};

static MpPngStyle *get_style(gpointer dialog)
{
    return g_object_get_data(dialog, "style");
}

static void show_size(GtkWidget *dialog, G_GNUC_UNUSED const MpField *field)
{
    int scale = get_style(dialog)->scale;
    g_autofree char *size = g_strdup_printf("%d × %d", scale * MP_WIDTH, scale * 2 * MP_HEIGHT);

    gtk_label_set_text(g_object_get_data(G_OBJECT(dialog), "size"), size);
}

static void write_png(MpWorkspace *workspace, const char *path, MpPngStyle style)
{
    MpDocument *document = mp_workspace_get_document(workspace);
    g_autoptr(MpPlace) place = mp_place_new(NULL, path, MP_FORMAT_PNG);

    place->encoding.look = *mp_editor_get_look(document->editor);
    place->encoding.png = style;
    mp_write_export(GTK_WINDOW(workspace), mp_save_picture_export(document, place), NULL);
}

static void on_response(GtkWindow *dialog, int response, MpWorkspace *workspace)
{
    g_autoptr(GFile) file = response == GTK_RESPONSE_ACCEPT
                                ? gtk_file_chooser_get_file(GTK_FILE_CHOOSER(dialog))
                                : NULL;
    MpPngStyle style = *get_style(dialog);

    gtk_window_destroy(dialog);

    g_autofree char *path = file ? mp_take_path(GTK_WINDOW(workspace), file) : NULL;

    if (path)
        write_png(workspace, path, style);
}

void mp_png_dialog_show(MpWorkspace *workspace)
{
    static const MpFormClass class = {fields, show_size};
    g_autofree char *name = mp_document_make_name(mp_workspace_get_document(workspace), ".png");
    GtkWidget *dialog =
        mp_save_chooser_new(GTK_WINDOW(workspace), _("Export the Canvas as PNG"), name);
    GtkWidget *size = g_object_new(GTK_TYPE_LABEL, "width-chars", 11, "xalign", 0.0, NULL);
    GtkBox *row = mp_chooser_add_row(dialog);

    g_object_set_data_full(G_OBJECT(dialog), "style", g_new0(MpPngStyle, 1), g_free);
    g_object_set_data(G_OBJECT(dialog), "size", size);
    mp_form_new(dialog, &class, get_style(dialog));
    gtk_box_append(row, gtk_label_new(_("Scale")));
    gtk_box_append(
        row, g_object_new(MP_TYPE_CONTROL, "field", "png-scale", "tooltip-text", _("Scale"), NULL));
    gtk_box_append(row, size);
    gtk_box_append(row, g_object_new(GTK_TYPE_CHECK_BUTTON, "label", _("Scan _Lines"),
                                     "use-underline", TRUE, "focus-on-click", FALSE, "action-name",
                                     "form.png-scan-lines", NULL));
    show_size(dialog, NULL);
    g_signal_connect(dialog, "response", G_CALLBACK(on_response), workspace);
    gtk_window_present(GTK_WINDOW(dialog));
}
