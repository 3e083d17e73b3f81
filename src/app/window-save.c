/* Saving is a chain of questions: where; whether to overwrite; whether to go on despite a
 * warning. Canceling any of them ends the chain and changes nothing. */
#include "app/window-private.h"

static MpPlace **get_destination(MpWindow *self)
{
    return self->next_place ? &self->next_place : &self->document->place;
}

static void give_up(MpWindow *self)
{
    g_clear_pointer(&self->next_place, mp_place_free);
    self->when_settled = NULL;
}

/* The window may be gone after this. */
static void settle(MpWindow *self)
{
    MpSettledFunc *func = self->when_settled;

    self->when_settled = NULL;
    if (func)
        func(self);
}

static void on_failure_answer(GtkWindow *window, MpAnswer answer, G_GNUC_UNUSED gpointer data)
{
    if (answer == MP_ANSWER_YES)
        mp_window_save_as(MP_WINDOW(window), NULL);
    else if (answer == MP_ANSWER_OTHER)
        gtk_widget_activate_action(GTK_WIDGET(window), "win.save-to-disk", NULL);
}

static void write_out(MpWindow *self)
{
    g_autoptr(GError) error = NULL;

    if (!mp_document_save(self->document, get_destination(self), &error)) {
        const char *other = (*get_destination(self))->disk ? _("Save to _Disk Image…") : NULL;

        give_up(self);
        mp_ask(GTK_WINDOW(self),
               &(MpQuestion){_("Could Not Save the Picture"), error->message, _("Save _As…"), other,
                             .cancel = _("_Close")},
               on_failure_answer, NULL);
        return;
    }
    const MpPlace *place = self->document->place;

    mp_window_note_recent(place->disk ? place->disk : place->names[0]);
    mp_window_say(self, _("Saved %s (%s)"), self->document->title,
                  _(mp_formats[place->encoding.format].label));
    settle(self);
}

static void on_warning_answer(GtkWindow *window, MpAnswer answer, G_GNUC_UNUSED gpointer data)
{
    if (!window)
        return;
    MpWindow *self = MP_WINDOW(window);

    self->warned = answer == MP_ANSWER_YES;
    if (answer == MP_ANSWER_YES)
        write_out(self);
    else if (answer == MP_ANSWER_OTHER)
        mp_window_save_as(self, NULL);
    else
        give_up(self);
}

/* Asks once; after that the warning is only shown. */
static void check_warning(MpWindow *self)
{
    g_autofree char *warning =
        mp_format_warning((*get_destination(self))->encoding.format, mp_window_get_picture(self));

    if (warning && (!self->warned || self->next_place)) {
        mp_ask(
            GTK_WINDOW(self),
            &(MpQuestion){_("Save as Extasie Anyway?"), warning, _("_Save Anyway"), _("Save _As…")},
            on_warning_answer, NULL);
        return;
    }
    if (warning)
        mp_window_offer(self, warning, NULL, NULL);
    write_out(self);
}

static void on_overwrite_answer(GtkWindow *window, MpAnswer answer, G_GNUC_UNUSED gpointer data)
{
    if (answer == MP_ANSWER_YES)
        check_warning(MP_WINDOW(window));
    else if (answer == MP_ANSWER_OTHER)
        mp_window_save_as(MP_WINDOW(window), NULL);
    else if (window)
        give_up(MP_WINDOW(window));
}

static void ask_to_overwrite(MpWindow *self, const char *heading, const char *body)
{
    mp_ask(GTK_WINDOW(self),
           &(MpQuestion){heading, body, _("_Replace"), _("Save _As…"), .yes_destroys = TRUE},
           on_overwrite_answer, NULL);
}

void mp_window_save(MpWindow *self, GVariant *parameter)
{
    const MpPlace *place = self->document->place;

    mp_editor_commit(self->editor);
    g_clear_pointer(&self->next_place, mp_place_free);
    if (!place) {
        mp_window_save_as(self, parameter);
    } else if (mp_place_is_taken(place)) {
        g_autofree char *body = g_strdup_printf(_("Something else has changed “%s” since it was "
                                                  "opened. Replacing it loses those changes."),
                                                self->document->title);

        ask_to_overwrite(self, _("The File Has Changed"), body);
    } else {
        check_warning(self);
    }
}

/* `confirmed` is the path that the file chooser has asked about already, or NULL. */
static void save_to(MpWindow *self, MpPlace *place, const char *confirmed)
{
    const char *other =
        g_strcmp0(confirmed, place->names[0]) == 0 ? place->names[1] : place->names[0];

    mp_editor_commit(self->editor);
    g_clear_pointer(&self->next_place, mp_place_free);
    self->next_place = place;
    place->encoding.look = mp_window_get_look(self);
    if (confirmed ? other && g_file_test(other, G_FILE_TEST_EXISTS) : mp_place_is_taken(place)) {
        g_autofree char *name = mp_printable(other);
        g_autofree char *body =
            g_strdup_printf(_("“%s” exists already. Replacing it loses what it holds."), name);

        ask_to_overwrite(self, _("Replace the File?"), body);
    } else {
        check_warning(self);
    }
}

void mp_window_save_to(MpWindow *self, MpPlace *place)
{
    save_to(self, place, NULL);
}

/* The formats on offer are kept with the drop-down, in its order. */
static MpFormat get_chosen_format(GtkWidget *dialog)
{
    GObject *list = g_object_get_data(G_OBJECT(dialog), "formats");
    const MpFormat *formats = g_object_get_data(list, "values");

    return formats[gtk_drop_down_get_selected(GTK_DROP_DOWN(list))];
}

static void on_format_chosen(GtkWidget *dialog)
{
    MpWindow *self = MP_WINDOW(gtk_window_get_transient_for(GTK_WINDOW(dialog)));
    g_autofree char *name = gtk_file_chooser_get_current_name(GTK_FILE_CHOOSER(dialog));
    g_autofree char *renamed =
        mp_format_rename(name, get_chosen_format(dialog), self->choices.mode);

    mp_chooser_offer_name(GTK_FILE_CHOOSER(dialog), renamed);
}

/* A suffix that was typed wins over the list, so a name never lies about its file. */
static void on_save_as_response(GtkWidget *dialog, int response, MpWindow *self)
{
    g_autoptr(GFile) file = response == GTK_RESPONSE_ACCEPT
                                ? gtk_file_chooser_get_file(GTK_FILE_CHOOSER(dialog))
                                : NULL;
    MpFormat format = get_chosen_format(dialog);

    gtk_window_destroy(GTK_WINDOW(dialog));

    g_autofree char *path = file ? mp_take_path(GTK_WINDOW(self), file) : NULL;

    if (!path) {
        give_up(self);
        return;
    }
    int named = mp_format_from_name(path);

    if (named >= 0 && !(format == MP_FORMAT_PAIR && mp_name_has_suffix(path, ".bin")))
        format = named;
    save_to(self, mp_place_new(NULL, path, format), path);
}

static GtkWidget *make_format_list(MpMode mode, MpFormat first)
{
    GtkStringList *labels = gtk_string_list_new(NULL);
    GtkWidget *list = gtk_drop_down_new(G_LIST_MODEL(labels), NULL);
    MpFormat *values = g_new(MpFormat, MP_N_FORMATS);

    g_object_set_data_full(G_OBJECT(list), "values", values, g_free);
    for (int format = 0, count = 0; format < MP_N_FORMATS; format++) {
        if (!mp_format_can_write(format, mode))
            continue;
        gtk_string_list_append(labels, _(mp_formats[format].label));
        if (format == (int)first)
            gtk_drop_down_set_selected(GTK_DROP_DOWN(list), count);
        values[count++] = format;
    }
    gtk_widget_set_tooltip_text(list, _("File Format"));
    /* Opening downward, it would close with the pointer on Save or outside the dialog, and GTK
     * would then miss the next click. */
    gtk_popover_set_position(GTK_POPOVER(gtk_widget_get_last_child(list)), GTK_POS_TOP);
    return list;
}

void mp_window_save_as(MpWindow *self, G_GNUC_UNUSED GVariant *parameter)
{
    const MpPlace *place = self->document->place;
    MpMode mode = self->choices.mode;
    MpFormat format = place && mp_format_can_write(place->encoding.format, mode)
                          ? place->encoding.format
                      : mode == MP_MODE_MIXED ? MP_FORMAT_EXTASIE
                                              : MP_FORMAT_RAW;
    GtkWidget *list = make_format_list(mode, format),
              *label = gtk_label_new_with_mnemonic(_("_Format"));
    GtkWidget *row = g_object_new(GTK_TYPE_BOX, "spacing", 12, "halign", GTK_ALIGN_END,
                                  "css-classes", (const char *[]){"toolbar", NULL}, NULL);
    const char *slash = strrchr(self->document->title, '/');
    g_autofree char *name =
        mp_format_rename(slash ? slash + 1 : self->document->title, format, mode);
    GtkWidget *dialog = mp_save_chooser_new(GTK_WINDOW(self), _("Save As"), name);

    g_clear_pointer(&self->next_place, mp_place_free);
    gtk_label_set_mnemonic_widget(GTK_LABEL(label), list);
    gtk_box_append(GTK_BOX(row), label);
    gtk_box_append(GTK_BOX(row), list);
    gtk_box_append(GTK_BOX(gtk_dialog_get_content_area(GTK_DIALOG(dialog))), row);
    g_object_set_data(G_OBJECT(dialog), "formats", list);
    g_signal_connect_object(list, "notify::selected", G_CALLBACK(on_format_chosen), dialog,
                            G_CONNECT_SWAPPED);
    g_signal_connect(dialog, "response", G_CALLBACK(on_save_as_response), self);
    gtk_window_present(GTK_WINDOW(dialog));
}

static void on_close_answer(GtkWindow *window, MpAnswer answer, G_GNUC_UNUSED gpointer data)
{
    if (!window)
        return;
    MpWindow *self = MP_WINDOW(window);

    self->asking_to_close = FALSE;
    self->changes_given_up = answer == MP_ANSWER_OTHER;
    if (answer == MP_ANSWER_YES)
        mp_window_save(self, NULL);
    else if (answer == MP_ANSWER_OTHER)
        settle(self);
    else
        give_up(self);
}

gboolean mp_window_is_settled(MpWindow *self)
{
    return self->changes_given_up || !mp_editor_is_modified(self->editor);
}

void mp_window_reconsider(MpWindow *self)
{
    self->changes_given_up = FALSE;
}

void mp_window_ask_to_save(MpWindow *self, MpSettledFunc *func)
{
    g_autofree char *body = g_strdup_printf(
        _("“%s” has changes that will be lost unless they are saved."), self->document->title);

    self->when_settled = func;
    if (!self->asking_to_close)
        mp_ask(GTK_WINDOW(self),
               &(MpQuestion){_("Save Changes?"), body, _("_Save"), _("_Discard"),
                             .other_destroys = TRUE},
               on_close_answer, NULL);
    self->asking_to_close = TRUE;
}
