#include "editor/editor-private.h"

#include "base/error.h"
#include "convert/touchup/dithered.h"

G_DEFINE_FINAL_TYPE(MpEditor, mp_editor, G_TYPE_OBJECT)

enum {
    SIZE_FOR_BLOCKS = 8
};

static guint changed_signal, refused_signal;

void mp_editor_notify(MpEditor *self, guint changes)
{
    g_signal_emit(self, changed_signal, 0, changes);
}

void mp_editor_refuse(MpEditor *self, const char *reason)
{
    g_signal_emit(self, refused_signal, 0, reason);
}

gboolean mp_editor_check_editable(MpEditor *self)
{
    g_autoptr(GError) error = NULL;

    if (mp_project_check_editable(self->project, &error))
        return TRUE;

    g_autofree char *reason = mp_as_sentence(error->message);

    mp_editor_refuse(self, reason);
    return FALSE;
}

void mp_editor_set_project(MpEditor *self, MpProject *project)
{
    g_autoptr(MpProject) old = self->project;

    if (!old || old->frame != project->frame ||
        mp_project_count_frames(old) != mp_project_count_frames(project))
        self->other_end = -1;
    if (!old || old->layer != project->layer || old->n_layers != project->n_layers)
        self->other_layer = -1;
    self->project = project;
}

void mp_editor_show_project(MpEditor *self, MpProject *project)
{
    mp_editor_set_project(self, project);
    g_clear_pointer(&self->conversion, g_free);
    mp_editor_forget_sources(self);
    mp_edit_load(self->edit, project);
}

static void mp_editor_finalize(GObject *object)
{
    MpEditor *self = MP_EDITOR(object);

    mp_editor_drop_activity(self);
    mp_editor_forget_sources(self);
    mp_project_unref(self->project);
    mp_history_free(self->history);
    mp_edit_free(self->edit);
    mp_stroke_free(self->stroke);
    g_clear_pointer(&self->brush, mp_floating_free);
    g_free(self->conversion);
    g_free(self->selection);
    g_free(self->cursor);
    g_free(self->scratch);
    G_OBJECT_CLASS(mp_editor_parent_class)->finalize(object);
}

static void mp_editor_class_init(MpEditorClass *class)
{
    G_OBJECT_CLASS(class)->finalize = mp_editor_finalize;
    changed_signal = g_signal_new("changed", MP_TYPE_EDITOR, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                  G_TYPE_NONE, 1, G_TYPE_UINT);
    refused_signal = g_signal_new("refused", MP_TYPE_EDITOR, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                  G_TYPE_NONE, 1, G_TYPE_STRING);
}

static void mp_editor_init(MpEditor *self)
{
    self->edit = mp_edit_new();
    self->stroke = mp_stroke_new();
    self->selection = g_new0(MpSelection, 1);
    self->cursor = g_new0(MpCursor, 1);
    self->scratch = g_new0(MpPlate, 1);
    self->kit = MP_KIT_DEFAULT;
    mp_editor_load(self, &(MpPicture){.mode = MP_MODE_COLOR}, FALSE);
}

MpEditor *mp_editor_new(void)
{
    return g_object_new(MP_TYPE_EDITOR, NULL);
}

static void take_tool(MpKit *kit, MpToolId tool)
{
    int size = kit->size;

    if (mp_tools[kit->tool]->touches_up != mp_tools[tool]->touches_up) {
        kit->size = kit->other_size;
        kit->other_size = size;
    }
    kit->tool = tool;
}

/* Brings the kit and the display to a new mode. `inks` are the ones to come nearest to. */
static void adapt_to_mode(MpEditor *self, const MpInk inks[2])
{
    MpMode mode = self->project->mode;

    for (int i = 0; i < 2; i++)
        self->kit.inks[i] = mp_ink_for_mode(inks[i], mode);
    if (self->kit.unmixed_second)
        self->kit.unmixed_second = mp_ink_for_mode(self->kit.unmixed_second, mode);
    /* There a text's size counts blocks, of which few fit. */
    if (mp_mode_has_blocks(mode) && !mp_mode_has_blocks(self->kit_mode))
        self->kit.text.size = mp_font_fit_size(self->kit.text.font, SIZE_FOR_BLOCKS);
    self->kit_mode = mode;
    if (self->kit.adjustment >= MP_ADJUST_MONO && mode != MP_MODE_MIXED)
        self->kit.adjustment = MP_ADJUST_BRIGHTNESS;
    if ((mp_editor_get_tool(self)->needs_bit7 && !mp_mode_uses_bit7(mode)) ||
        (mp_editor_get_tool(self)->needs_source && !mp_editor_has_source(self)))
        take_tool(&self->kit, MP_TOOL_PENCIL);
    if (mp_mixing_of_picture(&self->edit->shown) == MP_MIXING_BYTE &&
        self->kit.mixing == MP_MIXING_CELL)
        self->kit.mixing = MP_MIXING_BYTE;
    self->look.display = mp_display_for_mode(mode);
    mp_editor_update_cursor(self);
    mp_editor_notify(self, MP_CHANGED_ALL);
}

void mp_editor_follow_step(MpEditor *self, const MpProject *before)
{
    int layer =
        mp_project_has_source(self->project, MP_BACKGROUND) ? MP_BACKGROUND : self->project->layer;
    int display = mp_project_get_solved_display(self->project, layer);
    gboolean turns = self->kit_mode != self->project->mode;
    int old = layer < before->n_layers ? mp_project_get_solved_display(before, layer) : -1;

    if (turns)
        adapt_to_mode(self, (MpInk[]){self->kit.inks[0], self->kit.inks[1]});
    if (display >= 0 && (turns || (old >= 0 && old != display)))
        mp_editor_set_display(self, display);
}

void mp_editor_load_project(MpEditor *self, const MpProject *project, gboolean modified)
{
    mp_editor_drop_activity(self);
    mp_editor_show_project(self, mp_project_ref(project));
    g_clear_pointer(&self->history, mp_history_free);
    self->history = mp_history_new();
    self->saved_position = modified ? -1 : 0;
    self->stroke->has_last_end = self->touchup.has_clone_origin = self->touchup.has_clone_offset =
        FALSE;
    self->touchup.looks_converted = mp_picture_looks_converted(&self->edit->stack.background);
    self->kit.text_layer = self->has_layers = project->n_layers > 1;
    g_clear_pointer(&self->brush, mp_floating_free);
    mp_mask_clear(&self->selection->mask);
    memcpy(self->kit.other_inks, MP_KIT_DEFAULT.inks, sizeof self->kit.other_inks);
    adapt_to_mode(self, self->kit.other_inks);
}

void mp_editor_load(MpEditor *self, const MpPicture *picture, gboolean modified)
{
    g_autoptr(MpProject) project = mp_project_new(picture);

    mp_editor_load_project(self, project, modified);
}

const MpProject *mp_editor_get_project(MpEditor *self)
{
    return self->project;
}

MpProject *mp_editor_take_snapshot(MpEditor *self)
{
    if (self->text && mp_text_box_is_layer(self->text))
        return mp_editor_take_text_snapshot(self);
    if (!mp_edit_has_changes(self->edit))
        return mp_project_ref(self->project);
    MpProject *project = mp_project_copy(self->project);
    g_autoptr(MpCel) cel = mp_edit_make_cel(self->edit);

    mp_cel_give_touches(cel, mp_editor_take_touches(self));
    mp_project_replace_cel(project, cel);
    return project;
}

const MpPicture *mp_editor_get_picture(MpEditor *self)
{
    return &self->edit->shown;
}

const MpPicture *mp_editor_get_layer_picture(MpEditor *self)
{
    return &self->edit->through;
}

const MpStack *mp_editor_get_stack(MpEditor *self)
{
    return &self->edit->stack;
}

void mp_editor_set_mode(MpEditor *self, MpMode mode)
{
    MpMode old = self->project->mode;
    MpInk inks[2] = {self->kit.inks[0], self->kit.inks[1]};

    g_return_if_fail(mp_same_kind(mode, old));
    if (mode == old)
        return;
    mp_editor_commit(self);

    MpProject *project = mp_project_copy(self->project);

    if (mp_mode_is_mono(mode) != mp_mode_is_mono(old)) {
        memcpy(inks, self->kit.other_inks, sizeof inks);
        memcpy(self->kit.other_inks, self->kit.inks, sizeof inks);
    }
    project->mode = mode;
    mp_editor_show_project(self, project);
    adapt_to_mode(self, inks);
}

const MpLook *mp_editor_get_look(MpEditor *self)
{
    return &self->look;
}

void mp_editor_set_look(MpEditor *self, const MpLook *look)
{
    /* A source that was worked out depends on it. An edit in progress goes on with the one that it
     * has. */
    if (!mp_editor_is_busy(self) && memcmp(look, &self->look, sizeof *look) != 0)
        mp_editor_forget_sources(self);
    self->look = *look;
    if (!mp_display_exists(look->display, self->project->mode))
        self->look.display = mp_display_for_mode(self->project->mode);
    mp_editor_notify(self, MP_CHANGED_LOOK);
}

void mp_editor_set_display(MpEditor *self, MpDisplay display)
{
    MpLook look = self->look;

    look.display = display;
    mp_editor_set_look(self, &look);
}

const MpKit *mp_editor_get_kit(MpEditor *self)
{
    return &self->kit;
}

const MpTool *mp_editor_get_tool(MpEditor *self)
{
    return mp_tools[self->kit.tool];
}

void mp_editor_set_kit(MpEditor *self, const MpKit *kit)
{
    MpEffect effect = mp_tools[kit->tool]->effect;
    gboolean keeps_floating =
        self->selection->floating && (effect == MP_EFFECT_SELECT || effect == MP_EFFECT_MOVE);

    if (kit->tool != self->kit.tool && !keeps_floating)
        mp_editor_commit(self);
    self->kit = *kit;
    self->kit.text.size = mp_font_fit_size(kit->text.font, kit->text.size);
    /* What still hovers follows the new inks and options. */
    if (self->activity == MP_TYPING) {
        mp_editor_restyle_text(self);
    } else if (self->selection->floating) {
        mp_edit_roll_back(self->edit);
        mp_editor_update_floating(self);
    }
    mp_editor_update_cursor(self);
    mp_editor_notify(self, MP_CHANGED_KIT | MP_CHANGED_CURSOR);
}

void mp_editor_set_tool(MpEditor *self, MpToolId tool)
{
    MpKit kit = self->kit;

    take_tool(&kit, tool);
    mp_editor_set_kit(self, &kit);
}

void mp_editor_flip_bit(MpEditor *self, int column, int y, int bit)
{
    if (mp_mode_has_blocks(self->project->mode) || !mp_editor_begin_command(self, N_("Flip a Bit")))
        return;

    MpPicture picture = self->edit->through;
    guint8 mask = 1 << bit, wanted = ~self->edit->shown.bytes[y][column] & mask;

    picture.bytes[y][column] = (picture.bytes[y][column] & ~mask) | wanted;
    mp_edit_apply(self->edit, &picture, MP_MIXING_BYTE);
    if ((self->edit->shown.bytes[y][column] & mask) == wanted) {
        mp_editor_commit(self);
        return;
    }
    mp_editor_cancel(self);
    mp_editor_refuse(self, _("A layer above this one sets that bit"));
}
