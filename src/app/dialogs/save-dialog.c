#include "app/dialogs/save-dialog.h"

#include <glib/gi18n.h>

#include "app/widgets/chooser.h"
#include "storage/open.h"

typedef struct {
    GtkDropDown *list;
    int formats[MP_N_FORMATS + 1]; /* In the order of the list. */
    MpMode mode;
    MpSaveFunc *func;
} Saving;

static int get_chosen_format(const Saving *saving)
{
    return saving->formats[gtk_drop_down_get_selected(saving->list)];
}

static char *rename_for(const char *name, int format, MpMode mode)
{
    g_autofree char *stem = mp_name_is_project(name)
                                ? g_strndup(name, strlen(name) - strlen(MP_PROJECT_SUFFIX))
                                : mp_format_stem(name);

    if (format == MP_SAVE_AS_PROJECT)
        return g_strconcat(stem, MP_PROJECT_SUFFIX, NULL);
    return mp_format_rename(mp_name_is_project(name) ? stem : name, format, mode);
}

static void on_format_chosen(GtkFileChooser *chooser)
{
    const Saving *saving = g_object_get_data(G_OBJECT(chooser), "saving");
    g_autofree char *name = gtk_file_chooser_get_current_name(chooser),
                    *renamed = rename_for(name, get_chosen_format(saving), saving->mode);

    mp_chooser_offer_name(chooser, renamed);
}

/* A suffix that was typed wins over the list, so a name never lies about its file. */
static int settle_format(const char *path, int chosen)
{
    int named = mp_format_from_name(path);

    if (mp_name_is_project(path))
        return MP_SAVE_AS_PROJECT;
    return named < 0 || (chosen == MP_FORMAT_PAIR && mp_name_has_suffix(path, ".bin")) ? chosen
                                                                                       : named;
}

static void on_response(GtkWindow *dialog, int response, const Saving *saving)
{
    g_autoptr(GFile) file = response == GTK_RESPONSE_ACCEPT
                                ? gtk_file_chooser_get_file(GTK_FILE_CHOOSER(dialog))
                                : NULL;
    GtkWindow *parent = gtk_window_get_transient_for(dialog);
    MpSaveFunc *func = saving->func;
    int chosen = get_chosen_format(saving);

    gtk_window_destroy(dialog);

    g_autofree char *path = file ? mp_take_path(parent, file) : NULL;

    func(parent, path, path ? settle_format(path, chosen) : chosen);
}

static void fill_list(Saving *saving, int proposed)
{
    GtkStringList *labels = gtk_string_list_new(NULL);
    int count = 0;

    saving->list = GTK_DROP_DOWN(gtk_drop_down_new(G_LIST_MODEL(labels), NULL));
    for (int format = 0; format < MP_N_FORMATS; format++)
        if (mp_format_can_write(format, saving->mode))
            saving->formats[count++] = format;
    saving->formats[count++] = MP_SAVE_AS_PROJECT;
    for (int i = 0; i < count; i++) {
        int format = saving->formats[i];

        gtk_string_list_append(labels, format == MP_SAVE_AS_PROJECT ? _("Project, with Layers")
                                                                    : _(mp_formats[format].label));
        if (format == proposed)
            gtk_drop_down_set_selected(saving->list, i);
    }
    gtk_widget_set_tooltip_text(GTK_WIDGET(saving->list), _("File Format"));
    /* Opening downward, it would close with the pointer on Save or outside the dialog, and GTK
     * would then miss the next click. */
    gtk_popover_set_position(GTK_POPOVER(gtk_widget_get_last_child(GTK_WIDGET(saving->list))),
                             GTK_POS_TOP);
}

void mp_save_dialog_show(GtkWindow *parent, const char *name, int format, MpMode mode,
                         MpSaveFunc *func)
{
    g_autofree char *proposed = rename_for(name, format, mode);
    GtkWidget *dialog = mp_save_chooser_new(parent, _("Save As"), proposed),
              *label = gtk_label_new_with_mnemonic(_("_Format"));
    GtkBox *row = mp_chooser_add_row(dialog);
    Saving *saving = g_memdup2(&(Saving){.mode = mode, .func = func}, sizeof *saving);

    fill_list(saving, format);
    gtk_label_set_mnemonic_widget(GTK_LABEL(label), GTK_WIDGET(saving->list));
    gtk_box_append(row, label);
    gtk_box_append(row, GTK_WIDGET(saving->list));
    g_object_set_data_full(G_OBJECT(dialog), "saving", saving, g_free);
    g_signal_connect_object(saving->list, "notify::selected", G_CALLBACK(on_format_chosen), dialog,
                            G_CONNECT_SWAPPED);
    g_signal_connect(dialog, "response", G_CALLBACK(on_response), saving);
    gtk_window_present(GTK_WINDOW(dialog));
}
