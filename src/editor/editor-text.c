/* Typing, on the active layer or on one that stays text. */
#include "editor/editor-private.h"

#include "text/backdrop.h"

enum {
    LONGEST_NAME = 24, /* Characters, of a layer that is called after its words. */
};

/* Paints the box afresh, in the inks of `kit`. */
static void lay_box(MpEditor *self, MpTextBox *box, const MpKit *kit)
{
    g_autofree MpPlate *backdrop = g_new0(MpPlate, 1);
    MpPoint mark = mp_kit_get_mark(kit, self->project->mode);

    mp_kit_to_text(kit, &box->text);
    mp_edit_roll_back(self->edit);
    mp_plate_clear(self->scratch);
    mp_text_box_draw(box, mark, self->scratch);
    if (*box->text.words || box->composing)
        mp_draw_backdrop(&box->text, self->scratch, box->lettering->rect, mark.x, &self->edit->base,
                         backdrop);
    mp_editor_lay_over(self, kit, backdrop, !mp_text_box_is_layer(box));
}

void mp_editor_tell_of_protect(MpEditor *self)
{
    mp_editor_refuse(self, _("Protect is on, and keeps this text off the picture"));
}

void mp_editor_update_text(MpEditor *self)
{
    MpPoint *anchor = &self->text->text.anchor;

    *anchor = (MpPoint){CLAMP(anchor->x, -MP_WIDTH, 2 * MP_WIDTH),
                        CLAMP(anchor->y, -MP_HEIGHT, 2 * MP_HEIGHT)};
    gboolean was_kept_off = self->edit->kept_off;

    lay_box(self, self->text, &self->kit);
    mp_editor_notify(self, MP_CHANGED_PICTURE | MP_CHANGED_CURSOR |
                               (was_kept_off ? MP_CHANGED_SELECTION : 0));
    if (self->edit->kept_off)
        mp_editor_tell_of_protect(self);
}

static gboolean is_empty_layer(const MpProject *project)
{
    const MpLayer *layer = mp_project_get_active(project);

    for (guint frame = 0; frame < layer->cels->len; frame++) {
        const MpCel *cel = layer->cels->pdata[frame];

        if (cel && (cel->text || !mp_cel_is_empty(cel)))
            return FALSE;
    }
    return layer->visible && !layer->locked && !layer->original;
}

/* Within an edit. An empty layer is used, rather than another added. */
static gboolean start_box(MpEditor *self, const MpText *text)
{
    gboolean is_layer = self->kit.text_layer, adds = is_layer && !is_empty_layer(self->project);

    if (adds ? !mp_editor_check_room(self) : !mp_editor_check_editable(self))
        return FALSE;
    if (adds)
        mp_editor_add_layer(self);
    else if (is_layer)
        self->before_change = mp_project_ref(self->project);
    self->text = mp_text_box_new(text);
    self->activity = MP_TYPING;
    self->text->footing = is_layer ? MP_TEXT_IN_NEW_CEL : MP_TEXT_AS_PAINT;
    self->text->names_layer = adds;
    return TRUE;
}

static char *make_name(const char *words)
{
    g_autofree char *line = g_strstrip(g_strdelimit(g_strdup(words), "\n", ' '));

    return g_utf8_substring(line, 0, MIN(g_utf8_strlen(line, -1), LONGEST_NAME));
}

/* Takes `project` over, and shows it with its active layer empty. */
static void show_emptied(MpEditor *self, MpProject *project)
{
    mp_project_replace_cel(project, NULL);
    mp_editor_show_project(self, project);
}

static gboolean reopen(MpEditor *self, int index)
{
    mp_editor_select_layer(self, index);
    if (!mp_editor_check_editable(self))
        return FALSE;
    const MpText *text = mp_project_get_text(self->project, index);
    g_autofree char *name = make_name(text->words);

    self->activity = MP_TYPING;
    self->text = mp_text_box_new(text);
    self->text->footing = MP_TEXT_REOPENED;
    self->kit.text_layer = TRUE;
    self->text->names_layer = g_str_equal(name, mp_project_get_active(self->project)->name);
    mp_kit_from_text(&self->kit, text, self->project->mode);
    self->before_change = mp_project_ref(self->project);
    show_emptied(self, mp_project_copy(self->project));
    return TRUE;
}

/* Also where Protect has kept its letters off. */
static MpRect locate_text(MpEditor *self, const MpText *text)
{
    MpKit kit = self->kit;

    mp_kit_from_text(&kit, text, self->project->mode);

    g_autoptr(MpLettering) lettering =
        mp_lettering_new(text->words, &text->style, text->anchor,
                         mp_kit_get_mark(&kit, self->project->mode), self->scratch);

    return lettering->rect;
}

/* The topmost text layer that shows at a point, or -1. */
static int find_text_layer(MpEditor *self, MpPoint at)
{
    const MpProject *project = self->project;

    for (int i = project->n_layers - 1; i > MP_BACKGROUND; i--) {
        const MpCel *cel = mp_project_get_cel(project, i, project->frame);

        if (cel && cel->text && project->layers[i].visible &&
            mp_rect_contains(mp_rect_union(locate_text(self, cel->text), cel->rect), at))
            return i;
    }
    return -1;
}

MpPoint mp_editor_snap_text(MpEditor *self, MpPoint anchor)
{
    if (self->kit.text.align == MP_ALIGN_CENTER &&
        ABS(anchor.x - MP_WIDTH / 2) <= self->hand.pressed.slack)
        anchor.x = MP_WIDTH / 2;
    return anchor;
}

/* Returns whether the font is there. If not, it tells so in `words`, which have a %s for its name.
 */
static gboolean check_font(MpEditor *self, const MpFont *font, const char *words)
{
    g_autofree char *notice = mp_font_is_missing(font) ? g_strdup_printf(words, font->label) : NULL;

    if (notice)
        mp_editor_refuse(self, notice);
    return !notice;
}

gboolean mp_editor_open_text(MpEditor *self, MpPoint at, gboolean anew)
{
    mp_editor_begin(self, mp_tool_names[MP_TOOL_TEXT].label);

    int layer = anew ? -1 : find_text_layer(self, at);
    MpText blank = {.anchor = mp_editor_snap_text(
                        self, (MpPoint){at.x, at.y - self->kit.text.size / 2 *
                                                         mp_mode_rows(self->project->mode)})};

    if (!(layer < 0 ? start_box(self, &blank) : reopen(self, layer)))
        return FALSE;
    mp_editor_update_text(self);
    mp_text_box_point(self->text, at, FALSE);
    mp_editor_notify(self, MP_CHANGED_KIT | MP_CHANGED_PROJECT);
    check_font(self, self->text->text.style.font,
               _("The font “%s” is not installed, so any change redraws this text in another"));
    return TRUE;
}

static gboolean is_reopened(const MpTextBox *box)
{
    return box->footing == MP_TEXT_REOPENED || box->footing == MP_TEXT_REOPENED_AS_PAINT;
}

/* The words go from a layer of their own to the one that was active, or the other way. */
static void change_footing(MpEditor *self)
{
    MpTextBox *old = g_steal_pointer(&self->text);

    if (is_reopened(old)) {
        old->footing = self->kit.text_layer ? MP_TEXT_REOPENED : MP_TEXT_REOPENED_AS_PAINT;
        self->text = old;
        return;
    }
    g_autoptr(MpProject) before = g_steal_pointer(&self->before_change);

    mp_editor_show_project(self, mp_project_ref(before ? before : self->project));
    /* If the new place refuses them, they stay as they were. */
    if (!start_box(self, &old->text)) {
        self->kit.text_layer = mp_text_box_is_layer(old);
        start_box(self, &old->text);
    }
    old->footing = self->text->footing;
    old->names_layer = self->text->names_layer;
    mp_text_box_free(self->text);
    self->text = old;
    mp_editor_notify(self, MP_CHANGED_PROJECT);
}

void mp_editor_restyle_text(MpEditor *self)
{
    MpText *text = &self->text->text;
    MpRect rect = self->text->lettering->rect;

    /* The box stays where it is. */
    if (text->style.align != self->kit.text.align)
        text->anchor.x = rect.x + rect.width * (int)self->kit.text.align / 2;
    if (mp_text_box_is_layer(self->text) != self->kit.text_layer)
        change_footing(self);
    mp_editor_update_text(self);
}

/* A new text goes into the selected frames, and an old one stays in those that have it. */
static MpProject *keep_box(MpEditor *self, const MpTextBox *box)
{
    MpProject *project = mp_project_copy(self->project);
    g_autoptr(MpCel) inks = mp_edit_make_cel(self->edit), cel = mp_cel_with_text(inks, &box->text);
    MpRange frames = mp_editor_get_selected_frames(self);
    g_autofree char *name = make_name(box->text.words);

    mp_project_replace_cel(project, cel);
    if (!is_reopened(box))
        mp_project_link_cel(project, &frames);
    if (box->names_layer && *name)
        mp_project_rename_layer(project, project->layer, name);
    return project;
}

MpProject *mp_editor_take_text_snapshot(MpEditor *self)
{
    return keep_box(self, self->text);
}

static void stop_composing(MpEditor *self)
{
    if (self->text->composing)
        mp_editor_compose(self, "");
}

void mp_editor_finish_text(MpEditor *self)
{
    stop_composing(self);
    if (!mp_text_box_is_layer(self->text))
        return;
    MpTextBox *box = g_steal_pointer(&self->text);
    const MpText *old = mp_project_get_text(self->before_change, self->before_change->layer);
    MpProject *project;

    if (is_reopened(box) ? mp_text_equal(old, &box->text) : !*box->text.words) {
        project = mp_project_ref(self->before_change);
    } else if (*box->text.words) {
        project = keep_box(self, box);
    } else {
        project = mp_project_copy(self->project);
        if (is_empty_layer(project))
            mp_project_remove_layer(project);
    }
    mp_editor_show_project(self, project);
    mp_text_box_free(box);
}

void mp_editor_lay_text_layer(MpEditor *self)
{
    const MpText *text = mp_project_get_text(self->project, self->project->layer);

    if (!check_font(self, text->style.font,
                    _("The font “%s” is not installed, so this text keeps the dots that it has")))
        return;

    MpTextBox *box = mp_text_box_new(text);
    MpKit kit = self->kit;

    box->footing = MP_TEXT_REOPENED;
    mp_kit_from_text(&kit, &box->text, self->project->mode);
    show_emptied(self, mp_project_copy(self->project));
    lay_box(self, box, &kit);
    mp_editor_show_project(self, keep_box(self, box));
    mp_text_box_free(box);
}

const MpTextBox *mp_editor_get_text(MpEditor *self)
{
    return self->text;
}

void mp_editor_type(MpEditor *self, const char *words)
{
    g_autofree char *too_long =
        g_strdup_printf(_("A text holds at most %d bytes"), MP_LONGEST_TEXT);

    if (!self->text)
        return;
    if (mp_text_box_type(self->text, words))
        mp_editor_update_text(self);
    else if (g_utf8_validate(words, -1, NULL))
        mp_editor_refuse(self, too_long);
}

gboolean mp_editor_take_back_typing(MpEditor *self, gboolean again)
{
    if (!self->text)
        return FALSE;
    stop_composing(self);
    if (!mp_text_box_take_back(self->text, again))
        return FALSE;
    mp_editor_update_text(self);
    return TRUE;
}

void mp_editor_compose(MpEditor *self, const char *words)
{
    if (!self->text || (!*words && !self->text->composing))
        return;
    if (self->text->caret != self->text->mark)
        mp_text_box_type(self->text, "");
    g_free(self->text->composing);
    self->text->composing = *words ? mp_text_clean(words) : NULL;
    mp_editor_update_text(self);
}

void mp_editor_erase_text(MpEditor *self, MpCaretStep step, int way)
{
    MpTextBox *box = self->text;

    if (!box)
        return;
    stop_composing(self);
    if (box->caret == box->mark)
        mp_text_box_move(box, step, way, TRUE);
    if (box->caret != box->mark)
        mp_editor_type(self, "");
}

void mp_editor_move_caret(MpEditor *self, MpCaretStep step, int way, gboolean selects)
{
    if (!self->text)
        return;
    stop_composing(self);
    mp_text_box_move(self->text, step, way, selects);
    mp_editor_notify(self, MP_CHANGED_CURSOR);
}

void mp_editor_point_caret(MpEditor *self, MpPoint at, gboolean selects)
{
    stop_composing(self);
    mp_text_box_point(self->text, at, selects);
}

void mp_editor_select_word(MpEditor *self)
{
    if (!self->text)
        return;
    stop_composing(self);
    mp_text_box_select_word(self->text);
    mp_editor_notify(self, MP_CHANGED_CURSOR);
}
