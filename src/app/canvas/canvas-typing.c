/* The keys while text is being typed. An input method has the first say, and turns dead keys into
 * accents. */
#include "app/canvas/canvas-private.h"

#include "app/widgets/shortcuts.h"

static void on_commit(MpCanvas *self, const char *words)
{
    mp_editor_compose(self->editor, "");
    mp_editor_type(self->editor, words);
}

static void on_preedit_changed(MpCanvas *self)
{
    g_autofree char *words = NULL;

    gtk_im_context_get_preedit_string(self->typing, &words, NULL, NULL);
    mp_editor_compose(self->editor, words);
}

static void follow_caret(MpCanvas *self)
{
    const MpTextBox *box = mp_editor_get_text(self->editor);
    gboolean listens = box && gtk_widget_has_focus(GTK_WIDGET(self));

    if (listens && !self->typing) {
        self->typing = gtk_im_multicontext_new();
        gtk_im_context_set_client_widget(self->typing, GTK_WIDGET(self));
        g_signal_connect_swapped(self->typing, "commit", G_CALLBACK(on_commit), self);
        g_signal_connect_swapped(self->typing, "preedit-changed", G_CALLBACK(on_preedit_changed),
                                 self);
    }
    if (listens != self->listens) {
        self->listens = listens;
        (listens ? gtk_im_context_focus_in : gtk_im_context_focus_out)(self->typing);
        gtk_im_context_reset(self->typing);
    }
    if (!listens || !(box = mp_editor_get_text(self->editor)))
        return;
    graphene_rect_t caret = mp_view_to_widget(self->view, mp_text_box_get_caret(box));

    gtk_im_context_set_cursor_location(
        self->typing, &(GdkRectangle){caret.origin.x, caret.origin.y, 1, caret.size.height});
}

static void copy(MpCanvas *self, gboolean cuts)
{
    g_autofree char *words = mp_text_box_copy(mp_editor_get_text(self->editor));

    if (words)
        gdk_clipboard_set_text(gtk_widget_get_clipboard(GTK_WIDGET(self)), words);
    if (words && cuts)
        mp_editor_type(self->editor, "");
}

static void on_pasted(GObject *clipboard, GAsyncResult *result, gpointer data)
{
    g_autoptr(MpEditor) editor = data;
    g_autofree char *words = gdk_clipboard_read_text_finish(GDK_CLIPBOARD(clipboard), result, NULL);

    if (words)
        mp_editor_type(editor, words);
}

/* A picture on the clipboard is left to the window. */
static gboolean paste(MpCanvas *self)
{
    GdkClipboard *clipboard = gtk_widget_get_clipboard(GTK_WIDGET(self));

    if (gdk_content_formats_contain_mime_type(gdk_clipboard_get_formats(clipboard), "image/png"))
        return FALSE;
    gdk_clipboard_read_text_async(clipboard, NULL, on_pasted, g_object_ref(self->editor));
    return TRUE;
}

static gboolean take_command(MpCanvas *self, guint key)
{
    if (key == GDK_KEY_v)
        return paste(self);
    if (key == GDK_KEY_c || key == GDK_KEY_x) {
        copy(self, key == GDK_KEY_x);
    } else if (key == GDK_KEY_a) {
        mp_editor_move_caret(self->editor, MP_TO_TEXT_END, -1, FALSE);
        mp_editor_move_caret(self->editor, MP_TO_TEXT_END, 1, TRUE);
    } else {
        return FALSE;
    }
    return TRUE;
}

static const struct {
    guint key, keypad;
    int way;
    MpCaretStep step, long_step; /* The second is with Ctrl. */
    gboolean erases;
} motions[] = {
    {GDK_KEY_Left, GDK_KEY_KP_Left, -1, MP_BY_LETTER, MP_BY_WORD},
    {GDK_KEY_Right, GDK_KEY_KP_Right, 1, MP_BY_LETTER, MP_BY_WORD},
    {GDK_KEY_Up, GDK_KEY_KP_Up, -1, MP_BY_LINE, MP_BY_LINE},
    {GDK_KEY_Down, GDK_KEY_KP_Down, 1, MP_BY_LINE, MP_BY_LINE},
    {GDK_KEY_Home, GDK_KEY_KP_Home, -1, MP_TO_LINE_END, MP_TO_TEXT_END},
    {GDK_KEY_End, GDK_KEY_KP_End, 1, MP_TO_LINE_END, MP_TO_TEXT_END},
    {GDK_KEY_BackSpace, GDK_KEY_BackSpace, -1, MP_BY_LETTER, MP_BY_WORD, TRUE},
    {GDK_KEY_Delete, GDK_KEY_KP_Delete, 1, MP_BY_LETTER, MP_BY_WORD, TRUE},
};

gboolean mp_canvas_type(MpCanvas *self, GdkEvent *event, guint key, GdkModifierType state)
{
    gboolean shift = (state & GDK_SHIFT_MASK) != 0, control = (state & mp_get_command_mask()) != 0;

    follow_caret(self);
    if (self->typing && gtk_im_context_filter_keypress(self->typing, event))
        return TRUE;
    if (state & GDK_ALT_MASK || !mp_editor_get_text(self->editor))
        return FALSE;
    for (guint i = 0; i < G_N_ELEMENTS(motions); i++) {
        MpCaretStep step = control ? motions[i].long_step : motions[i].step;

        if (key != motions[i].key && key != motions[i].keypad)
            continue;
        if (motions[i].erases)
            mp_editor_erase_text(self->editor, step, motions[i].way);
        else
            mp_editor_move_caret(self->editor, step, motions[i].way, shift);
        return TRUE;
    }
    if (shift && mp_is_enter(key)) {
        mp_editor_type(self->editor, "\n");
        return TRUE;
    }
    key = gdk_keyval_to_lower(key);
    if (control && (key == GDK_KEY_z || key == GDK_KEY_y))
        return mp_editor_take_back_typing(self->editor, shift || key == GDK_KEY_y);
    return control && !shift && take_command(self, key);
}

static void on_clicked(MpCanvas *self, int clicks)
{
    if (clicks == 2)
        mp_editor_select_word(self->editor);
}

static void on_unrealize(MpCanvas *self)
{
    if (self->typing)
        gtk_im_context_set_client_widget(self->typing, NULL);
}

void mp_canvas_add_typing(MpCanvas *self)
{
    GtkGesture *click = gtk_gesture_click_new();

    g_signal_connect_swapped(click, "released", G_CALLBACK(on_clicked), self);
    gtk_widget_add_controller(GTK_WIDGET(self), GTK_EVENT_CONTROLLER(click));
    g_signal_connect(self, "unrealize", G_CALLBACK(on_unrealize), NULL);
    g_signal_connect(self, "notify::has-focus", G_CALLBACK(follow_caret), NULL);
    g_signal_connect_object(self->editor, "changed", G_CALLBACK(follow_caret), self,
                            G_CONNECT_SWAPPED);
}
