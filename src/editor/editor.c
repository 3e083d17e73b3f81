#include "editor/editor-private.h"

G_DEFINE_FINAL_TYPE(MpEditor, mp_editor, G_TYPE_OBJECT)

static guint changed_signal;

void mp_editor_notify(MpEditor *self, guint changes)
{
    g_signal_emit(self, changed_signal, 0, changes);
}

static void end_edit(MpEditor *self)
{
    self->grip = GRIP_NONE;
    g_array_set_size(self->points, 0);
    g_clear_pointer(&self->floating, mp_floating_free);
    if (self->text)
        g_string_free(g_steal_pointer(&self->text), TRUE);
    mp_sheet_clear(self->laid);
    self->landed = FALSE;
    self->base = self->picture;
    mp_editor_update_cursor(self);
    mp_editor_notify(self, MP_CHANGED_ALL & ~MP_CHANGED_KIT);
}

static void mp_editor_finalize(GObject *object)
{
    MpEditor *self = MP_EDITOR(object);

    g_clear_pointer(&self->floating, mp_floating_free);
    if (self->text)
        g_string_free(self->text, TRUE);
    g_array_unref(self->points);
    g_free(self->laid);
    g_free(self->brush);
    mp_history_free(self->history);
    G_OBJECT_CLASS(mp_editor_parent_class)->finalize(object);
}

static void mp_editor_class_init(MpEditorClass *class)
{
    G_OBJECT_CLASS(class)->finalize = mp_editor_finalize;
    changed_signal = g_signal_new("changed", MP_TYPE_EDITOR, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                  G_TYPE_NONE, 1, G_TYPE_UINT);
    g_signal_new("protected", MP_TYPE_EDITOR, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE,
                 0);
}

static void mp_editor_init(MpEditor *self)
{
    /* Too large to be part of an object. `laid` comes first, and is the one to free. */
    MpSheet **sheets[] = {&self->laid,   &self->selection, &self->base_selection,
                          &self->cursor, &self->cover,     &self->scratch};
    MpSheet *block = g_new0(MpSheet, G_N_ELEMENTS(sheets));

    for (guint i = 0; i < G_N_ELEMENTS(sheets); i++)
        *sheets[i] = block + i;
    self->ever_saved = TRUE;
    self->history = mp_history_new();
    self->kit = MP_KIT_DEFAULT;
    self->points = g_array_new(FALSE, FALSE, sizeof(MpPoint));
}

MpEditor *mp_editor_new(void)
{
    return g_object_new(MP_TYPE_EDITOR, NULL);
}

/* `inks` are the ones to come nearest to. */
static void adapt_kit(MpEditor *self, const MpInk inks[2])
{
    MpMode mode = self->picture.mode;

    for (int i = 0; i < 2; i++)
        self->kit.inks[i] = mp_ink_for_mode(inks[i], mode);
    if (self->kit.tool == MP_TOOL_MODE && (mode == MP_MODE_COLOR || mode == MP_MODE_MONO))
        mp_kit_take_tool(&self->kit, MP_TOOL_PENCIL);
    if (mp_mixing_of_picture(&self->picture) == MP_MIXING_BYTE &&
        self->kit.mixing == MP_MIXING_CELL)
        self->kit.mixing = MP_MIXING_BYTE;
}

void mp_editor_load(MpEditor *self, const MpPicture *picture, gboolean modified)
{
    self->picture = self->saved = *picture;
    self->ever_saved = !modified;
    mp_history_free(self->history);
    self->history = mp_history_new();
    self->has_last_end = FALSE;
    g_clear_pointer(&self->brush, g_free);
    mp_sheet_clear(self->selection);
    memcpy(self->other_inks, MP_KIT_DEFAULT.inks, sizeof self->other_inks);
    adapt_kit(self, self->other_inks);
    end_edit(self);
    mp_editor_notify(self, MP_CHANGED_KIT);
}

const MpPicture *mp_editor_get_picture(MpEditor *self)
{
    return &self->picture;
}

gboolean mp_editor_is_modified(MpEditor *self)
{
    return !self->ever_saved || !mp_picture_equal(&self->picture, &self->saved);
}

void mp_editor_mark_saved(MpEditor *self)
{
    self->saved = self->picture;
    self->ever_saved = TRUE;
    mp_editor_notify(self, MP_CHANGED_STATE);
}

void mp_editor_set_mode(MpEditor *self, MpMode mode)
{
    MpInk inks[2] = {self->kit.inks[0], self->kit.inks[1]};

    g_return_if_fail(mp_mode_is_hgr(mode) == mp_mode_is_hgr(self->picture.mode));
    if (mode == self->picture.mode)
        return;
    mp_editor_commit(self);
    if (mp_mode_is_mono(mode) != mp_mode_is_mono(self->picture.mode)) {
        memcpy(inks, self->other_inks[0] ? self->other_inks : MP_KIT_DEFAULT.inks, sizeof inks);
        memcpy(self->other_inks, self->kit.inks, sizeof inks);
    }
    self->picture.mode = self->base.mode = mode;
    adapt_kit(self, inks);
    mp_editor_update_cursor(self);
    mp_editor_notify(self, MP_CHANGED_ALL);
}

const MpKit *mp_editor_get_kit(MpEditor *self)
{
    return &self->kit;
}

void mp_editor_set_kit(MpEditor *self, const MpKit *kit)
{
    gboolean keeps_floating = self->floating && mp_tools[kit->tool].effect == MP_EFFECT_SELECT;

    if (kit->tool != self->kit.tool && !keeps_floating)
        mp_editor_commit(self);
    if (kit->size != self->kit.size || kit->square != self->kit.square)
        g_clear_pointer(&self->brush, g_free);
    self->kit = *kit;
    /* What still hovers follows the new inks and options. */
    if (self->floating || self->text) {
        self->picture = self->base;
        mp_sheet_clear(self->laid);
        (self->text ? mp_editor_update_text : mp_editor_update_floating)(self);
    }
    mp_editor_update_cursor(self);
    mp_editor_notify(self, MP_CHANGED_KIT | MP_CHANGED_CURSOR);
}

void mp_editor_set_retouch_func(MpEditor *self, MpRetouchFunc *func, gpointer data)
{
    self->retouch_func = func;
    self->retouch_data = data;
}

void mp_editor_begin(MpEditor *self)
{
    mp_editor_commit(self);
    *self->base_selection = *self->selection;
}

void mp_editor_apply(MpEditor *self, const MpPicture *picture)
{
    g_return_if_fail(mp_mode_is_hgr(picture->mode) == mp_mode_is_hgr(self->picture.mode));
    mp_editor_commit(self);
    self->picture = *picture;
    self->picture.mode = self->base.mode;
    mp_editor_commit(self);
}

gboolean mp_editor_is_busy(MpEditor *self)
{
    return self->points->len > 0 || self->floating || self->text;
}

void mp_editor_commit(MpEditor *self)
{
    if (mp_history_record(self->history, &self->base, &self->picture) || mp_editor_is_busy(self) ||
        self->laid->bottom)
        end_edit(self);
}

void mp_editor_cancel(MpEditor *self)
{
    if (!mp_editor_is_busy(self))
        return;
    self->picture = self->base;
    *self->selection = *self->base_selection;
    end_edit(self);
}

gboolean mp_editor_can_undo(MpEditor *self)
{
    return mp_history_can_undo(self->history) || mp_editor_is_busy(self);
}

gboolean mp_editor_can_redo(MpEditor *self)
{
    return mp_history_can_redo(self->history) && !mp_editor_is_busy(self);
}

/* An edit in progress is the step that is undone, and it can be redone. */
void mp_editor_undo(MpEditor *self)
{
    if (mp_editor_is_busy(self)) {
        *self->selection = *self->base_selection;
        if (!mp_history_record(self->history, &self->base, &self->picture)) {
            end_edit(self);
            return;
        }
    }
    mp_history_undo(self->history, &self->picture);
    end_edit(self);
}

void mp_editor_redo(MpEditor *self)
{
    if (!mp_editor_can_redo(self))
        return;
    mp_history_redo(self->history, &self->picture);
    end_edit(self);
}
