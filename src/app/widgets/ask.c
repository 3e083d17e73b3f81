#include "app/widgets/ask.h"

#include <glib/gi18n.h>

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

static GtkWindow *make_dialog(GtkWindow *parent, const MpQuestion *question, MpAnswerFunc *func,
                              gpointer data)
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
    return GTK_WINDOW(dialog);
}

void mp_ask(GtkWindow *parent, const MpQuestion *question, MpAnswerFunc *func, gpointer data)
{
    gtk_window_present(make_dialog(parent, question, func, data));
}

typedef struct {
    MpTextFunc *func;
    GtkEntryBuffer *buffer;
} Prompting;

static void on_text_answer(GtkWindow *parent, MpAnswer answer, gpointer data)
{
    g_autofree Prompting *prompting = data;
    g_autoptr(GtkEntryBuffer) buffer = prompting->buffer;
    g_autofree char *text = g_strstrip(g_strdup(gtk_entry_buffer_get_text(buffer)));

    if (answer == MP_ANSWER_YES)
        prompting->func(parent, text);
}

void mp_ask_for_text(GtkWindow *parent, const MpQuestion *question, const char *text,
                     const char *example, MpTextFunc *func)
{
    Prompting prompting = {func, gtk_entry_buffer_new(text, -1)};
    GtkWindow *dialog =
        make_dialog(parent, question, on_text_answer, g_memdup2(&prompting, sizeof prompting));
    GtkWidget *entry =
        g_object_new(GTK_TYPE_ENTRY, "buffer", prompting.buffer, "placeholder-text", example,
                     "activates-default", TRUE, "tooltip-text", question->heading, NULL);

    gtk_box_append(GTK_BOX(gtk_message_dialog_get_message_area(GTK_MESSAGE_DIALOG(dialog))), entry);
    gtk_window_present(dialog);
    gtk_widget_grab_focus(entry);
}

void mp_tell(GtkWindow *parent, const char *heading, const char *body)
{
    mp_ask(parent, &(MpQuestion){heading, body, .cancel = _("_Close")}, NULL, NULL);
}
