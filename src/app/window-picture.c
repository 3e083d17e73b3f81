/* The actions that work on the picture as a whole: on the active layer, with what is beneath it. */
#include "app/window-private.h"

#include "convert/solver/retouch.h"
#include "display/quirks.h"
#include "ink/seams.h"
#include "project/merge.h"

/* A copy to change and apply, with any edit in progress committed. */
static MpPicture take_picture(MpWindow *self)
{
    mp_editor_commit(self->editor);
    return *mp_editor_get_layer_picture(self->editor);
}

/* For what concerns the screen's memory as such, which only the background holds. */
static void change_background(MpWindow *self, void (*func)(MpPicture *picture))
{
    const MpProject *project = mp_editor_get_project(self->editor);
    int active = project->layer;

    if (mp_project_count_frames(project) > 1 && !project->layers[MP_BACKGROUND].locked) {
        MpProject *changed = mp_editor_begin_change(self->editor);

        mp_project_change_backgrounds(changed, func);
        mp_editor_end_change(self->editor, changed);
        return;
    }
    mp_editor_select_layer(self->editor, MP_BACKGROUND);

    MpPicture picture = take_picture(self);

    func(&picture);
    mp_editor_apply(self->editor, &picture);
    mp_editor_select_layer(self->editor, active);
}

ACTION(mp_window_swap_banks)
{
    change_background(self, mp_picture_swap_banks);
}

ACTION(mp_window_mark_color)
{
    change_background(self, mp_picture_mark_color);
    gtk_revealer_set_reveal_child(self->banner, FALSE);
}

ACTION(mp_window_invert_bit7)
{
    change_background(self, mp_picture_invert_bit7);
    if (!mp_mode_uses_bit7(mp_window_get_mode(self)))
        mp_window_say(self, _("Bit 7 is inverted, which shows only in Chat Mauve mode"));
}

ACTION(mp_window_fix_seams)
{
    MpPicture picture = take_picture(self);

    mp_fix_seams(&picture, mp_editor_get_selection(self->editor));
    self->scene.has_seam = FALSE;
    mp_editor_apply(self->editor, &picture);
}

ACTION(mp_window_step_seam)
{
    MpScene *scene = &self->scene;

    scene->seams = TRUE;
    scene->has_seam =
        mp_find_seam(mp_window_get_picture(self), &scene->seam, g_variant_get_int32(parameter) < 0);
    mp_window_refresh_scene(self);
    if (scene->has_seam) {
        mp_view_reveal(self->view, scene->seam);
        mp_window_say(self, _("Seam at dot %d, %d"), scene->seam.x, scene->seam.y);
    }
}

ACTION(mp_window_reduce_fringes)
{
    MpPicture picture = take_picture(self);

    mp_reduce_fringes(&picture, mp_editor_get_look(self->editor),
                      mp_editor_get_selection(self->editor));
    mp_editor_apply(self->editor, &picture);
    mp_editor_set_display(self->editor, MP_DISPLAY_COMPOSITE);
    mp_window_say(self, _("Fringes reduced; the canvas now shows the composite screen"));
}

/* The two kinds have different memory, so the result is a new document in a window of its own. */
ACTION(mp_window_change_kind)
{
    g_autofree char *name = mp_document_make_name(self->document, "");
    MpWindow *window = mp_window_new(MP_MODE_COLOR);
    MpConvertOptions options;

    mp_editor_commit(self->editor);
    mp_convert_options_init(&options, mp_mode_is_mono(mp_window_get_mode(self)) ? MP_MODE_HGR_MONO
                                                                                : MP_MODE_HGR);

    MpDisplay display = options.look.display;

    options.look = *mp_editor_get_look(self->editor);
    options.look.display = display;

    g_autoptr(MpProject) project =
        mp_project_change_kind(mp_editor_get_project(self->editor), &options);

    mp_document_load(window->document, project, NULL, name);
    mp_editor_set_display(window->editor, mp_solve_display_for_mode(project->mode));
    gtk_window_present(GTK_WINDOW(window));
}
