#include "app/ask.h"

#include <glib/gi18n.h>

#include "picture/error.h"
#include "picture/names.h"

static GFile *last_folder;

typedef struct {
    GtkWindow *parent;
    MpAnswerFunc *func;
    gpointer data;
} Asking;

static void on_response(GtkWindow *dialog, int response, Asking *asking)
{
    MpAnswerFunc *func = asking->func;
    Asking copy = *asking;

    asking->func = NULL;
    gtk_window_destroy(dialog);
    if (func)
        func(copy.parent, MAX(response, MP_ANSWER_CANCEL), copy.data);
}

static void end_asking(gpointer data)
{
    Asking *asking = data;

    if (asking->func)
        asking->func(NULL, MP_ANSWER_CANCEL, asking->data);
    g_free(asking);
}

static void add_button(GtkDialog *dialog, const char *label, MpAnswer answer, const char *style)
{
    GtkWidget *button = label ? gtk_dialog_add_button(dialog, label, answer) : NULL;

    if (button && style)
        gtk_widget_add_css_class(button, style);
}

void mp_ask(GtkWindow *parent, const MpQuestion *question, MpAnswerFunc *func, gpointer data)
{
    GtkDialog *dialog = g_object_new(GTK_TYPE_MESSAGE_DIALOG, "transient-for", parent, "modal",
                                     TRUE, "destroy-with-parent", TRUE, "text", question->heading,
                                     "secondary-text", question->body, NULL);
    GtkWidget *area = gtk_message_dialog_get_message_area(GTK_MESSAGE_DIALOG(dialog));
    Asking *asking = g_memdup2(&(Asking){parent, func, data}, sizeof *asking);

    /* A long path has no spaces to break at. */
    for (GtkWidget *label = gtk_widget_get_first_child(area); label;
         label = gtk_widget_get_next_sibling(label))
        gtk_label_set_wrap_mode(GTK_LABEL(label), PANGO_WRAP_WORD_CHAR);
    add_button(dialog, question->cancel ? question->cancel : _("_Cancel"), MP_ANSWER_CANCEL, NULL);
    add_button(dialog, question->other, MP_ANSWER_OTHER,
               question->other_destroys ? "destructive-action" : NULL);
    add_button(dialog, question->yes, MP_ANSWER_YES,
               question->yes_destroys ? "destructive-action" : "suggested-action");
    gtk_dialog_set_default_response(
        dialog, question->yes && !question->yes_destroys ? MP_ANSWER_YES : MP_ANSWER_CANCEL);
    g_object_set_data_full(G_OBJECT(dialog), "asking", asking, end_asking);
    g_signal_connect(dialog, "response", G_CALLBACK(on_response), asking);
    gtk_window_present(GTK_WINDOW(dialog));
}

void mp_tell(GtkWindow *parent, const char *heading, const char *body)
{
    mp_ask(parent, &(MpQuestion){heading, body, .cancel = _("_Close")}, NULL, NULL);
}

char *mp_take_path(GtkWindow *parent, GFile *file)
{
    char *path = g_file_get_path(file);
    g_autofree char *uri = g_file_get_uri(file);
    g_autoptr(GError) error = NULL;

    if (path) {
        g_clear_object(&last_folder);
        last_folder = g_file_get_parent(file);
        return path;
    }
    mp_fail(&error, MP_ERROR_UNSUPPORTED, _("only files on this computer can be used"));
    mp_blame(&error, uri);
    mp_tell(parent, _("Cannot Use This File"), error->message);
    return NULL;
}

void mp_chooser_start(GtkFileChooser *chooser, const char *name)
{
    g_autoptr(GFile) here = g_file_new_for_path(".");
    g_autofree char *safe = name ? g_strdelimit(mp_printable(name), "/", '-') : NULL;

    gtk_file_chooser_set_current_folder(chooser, last_folder ? last_folder : here, NULL);
    if (safe)
        gtk_file_chooser_set_current_name(chooser, safe);
}

static void add_filter(GtkFileChooser *chooser, const char *name, const char *suffixes)
{
    g_autoptr(GtkFileFilter) filter = gtk_file_filter_new();
    g_auto(GStrv) list = g_strsplit(suffixes, " ", -1);

    gtk_file_filter_set_name(filter, name);
    for (char **suffix = list; *suffix; suffix++)
        (strchr(*suffix, '*') ? gtk_file_filter_add_pattern : gtk_file_filter_add_suffix)(filter,
                                                                                          *suffix);
    gtk_file_chooser_add_filter(chooser, filter);
}

static void on_chosen(GtkFileChooser *chooser, int response, GtkWindow *parent)
{
    MpChosenFunc **func = g_object_get_data(G_OBJECT(chooser), "func");
    g_autoptr(GListModel) files =
        response == GTK_RESPONSE_ACCEPT ? gtk_file_chooser_get_files(chooser) : NULL;

    for (guint i = 0; files && i < g_list_model_get_n_items(files); i++) {
        g_autoptr(GFile) file = g_list_model_get_item(files, i);
        g_autofree char *path = mp_take_path(parent, file);

        if (path)
            (*func)(parent, path);
    }
}

void mp_choose_file(GtkWindow *parent, const MpChooser *chooser, MpChosenFunc *func)
{
    GtkFileChooserNative *native = gtk_file_chooser_native_new(
        chooser->title, parent,
        chooser->name ? GTK_FILE_CHOOSER_ACTION_SAVE : GTK_FILE_CHOOSER_ACTION_OPEN, NULL, NULL);
    GtkFileChooser *files = GTK_FILE_CHOOSER(native);

    /* Apple II pictures often have no suffix, so where they are wanted all files come first. */
    if (chooser->kinds & MP_FILES_PICTURES) {
        add_filter(files, _("All Files"), "*");
        add_filter(files, _("Apple II Pictures"),
                   "dhgr dhr a2fc a2fm a2hr hgr bin aux main f2 pak lz4fh as foto1 foto2 *#??????");
    }
    if (chooser->kinds & MP_FILES_IMAGES)
        add_filter(files, _("Images"), "png jpg jpeg gif bmp");
    if (chooser->kinds & MP_FILES_DISKS)
        add_filter(files, _("Disk Images"), "dsk do po hdv 2mg woz nib gz");
    if (chooser->kinds && !(chooser->kinds & MP_FILES_PICTURES))
        add_filter(files, _("All Files"), "*");
    gtk_file_chooser_set_select_multiple(files, chooser->several);
    mp_chooser_start(files, chooser->name);
    gtk_native_dialog_set_modal(GTK_NATIVE_DIALOG(native), TRUE);
    g_object_set_data_full(G_OBJECT(native), "func", g_memdup2(&func, sizeof func), g_free);
    g_signal_connect_object(native, "response", G_CALLBACK(on_chosen), parent, 0);
    g_signal_connect_after(native, "response", G_CALLBACK(g_object_unref), NULL);
    gtk_native_dialog_show(GTK_NATIVE_DIALOG(native));
}
