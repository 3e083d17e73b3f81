/* What is asked before unsaved work is let go. */
#include "app/window-private.h"

void mp_window_settle(MpWindow *self, gboolean saved)
{
    MpSettledFunc *func = self->when_settled;

    self->when_settled = NULL;
    if (!func || !saved)
        return;
    /* The user has just chosen how to save, even if that left the layers out. */
    self->changes_given_up = TRUE;
    func(self);
}

static void on_answer(GtkWindow *window, MpAnswer answer, G_GNUC_UNUSED gpointer data)
{
    if (!window)
        return;
    MpWindow *self = MP_WINDOW(window);

    self->asking_to_close = FALSE;
    if (answer != MP_ANSWER_YES)
        mp_window_settle(self, answer == MP_ANSWER_OTHER);
    else if (mp_editor_is_modified(self->editor))
        mp_window_save(self, NULL);
    else
        mp_window_save_as(self, NULL);
}

gboolean mp_window_is_settled(MpWindow *self)
{
    return self->changes_given_up ||
           !(mp_editor_is_modified(self->editor) || mp_document_has_unsaved_layers(self->document));
}

void mp_window_reconsider(MpWindow *self)
{
    self->changes_given_up = FALSE;
}

void mp_window_ask_to_save(MpWindow *self, MpSettledFunc *func)
{
    g_autofree char *body =
        g_strdup_printf(mp_editor_is_modified(self->editor)
                            ? _("“%s” has changes that will be lost unless they are saved.")
                            : _("“%s” was saved flat. Its layers and frames will be lost unless it "
                                "is saved as a project."),
                        self->document->title);

    self->when_settled = func;
    self->flattens = FALSE;
    if (!self->asking_to_close)
        mp_ask(GTK_WINDOW(self),
               &(MpQuestion){_("Save Changes?"), body, _("_Save"), _("_Discard"),
                             .other_destroys = TRUE},
               on_answer, NULL);
    self->asking_to_close = TRUE;
}
