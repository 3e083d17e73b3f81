/* Shows what the editor and the scene hold. Nothing here changes either, but for the inspected dot.
 */
#include "app/window-private.h"

#include "app/flows/saver.h"
#include "app/widgets/shortcuts.h"
#include "app/widgets/tooltips.h"
#include "base/error.h"

/* GTK would ask the X server for the pointer even if the text is the same. */
static void set_tooltip(GtkWidget *widget, const char *tip)
{
    if (g_strcmp0(tip, gtk_widget_get_tooltip_text(widget)) != 0)
        gtk_widget_set_tooltip_text(widget, tip);
}

static void name_step(GtkWidget *button, const char *label, const char *plain, const char *format)
{
    g_autofree char *tip = label ? g_strdup_printf(format, _(label)) : g_strdup(plain);

    set_tooltip(button, tip);
}

static void refresh_title(MpWindow *self)
{
    const MpDocument *document = self->document;
    g_autofree char *name =
        g_strconcat(mp_editor_is_modified(self->editor) ? "• " : "", document->title, NULL);
    g_autofree char *title = g_strdup_printf("%s – %s", name, _("Mauve Paint"));
    g_autofree char *location = document->place ? mp_place_get_location(document->place) : NULL;
    g_autofree char *tip = document->project_path ? mp_printable(document->project_path)
                           : location
                               ? g_strdup_printf(_("%s, in %s"),
                                                 mp_format_label(document->place->encoding.format,
                                                                 mp_window_get_mode(self)),
                                                 location)
                               : NULL;

    set_tooltip(GTK_WIDGET(self->name_label), tip);
    if (g_strcmp0(title, gtk_window_get_title(GTK_WINDOW(self))) == 0)
        return;
    gtk_label_set_text(self->name_label, name);
    gtk_window_set_title(GTK_WINDOW(self), title);
}

void mp_window_refresh_pointer(MpWindow *self)
{
    MpPoint at;
    gboolean inside = mp_canvas_get_pointer(self->pointed, &at);

    mp_status_bar_point(self->status, mp_window_get_picture(self), inside ? &at : NULL);
    if (inside && !self->scene.pinned)
        self->scene.inspected = at;
    mp_instrument_panel_inspect(self->instruments, self->scene.inspected);
}

static void refresh_monitor(MpWindow *self)
{
    MpLook look = mp_look_on_display(self->editor, self->scene.monitor_display);
    const MpPicture *picture =
        self->scene.playing ? self->scene.playing : mp_window_get_picture(self);
    MpPicture masked;

    if (self->scene.monitor_display == MP_SIGHT_SOURCE && !self->scene.playing &&
        mp_editor_has_source(self->editor))
        mp_monitor_show_source(self->monitor, mp_editor_get_source(self->editor));
    else
        mp_monitor_show(self->monitor, mp_scene_mask(&self->scene, picture, &masked), &look);
}

void mp_window_redraw(gpointer window)
{
    MpWindow *self = window;

    mp_timeline_update(self->timeline, self->editor, mp_projector_get_frame(self->projector));
    for (guint i = 0; i < G_N_ELEMENTS(self->canvases); i++)
        gtk_widget_queue_draw(GTK_WIDGET(self->canvases[i]));
    refresh_monitor(self);
}

static void refresh_kit(MpWindow *self)
{
    const MpKit *kit = mp_editor_get_kit(self->editor);
    MpPalette palette = mp_look_get_palette(mp_editor_get_look(self->editor));

    mp_ink_panel_update(self->inks, kit, mp_window_get_mode(self), palette);
    mp_pattern_panel_update(self->patterns, self->editor);
    mp_brush_panel_update(self->brushes, self->editor);
    gtk_widget_set_visible(self->forget_tile, kit->motif != NULL);
}

void mp_window_hint(MpWindow *self)
{
    g_autofree char *hint = mp_shortcuts_respell_hint(_(mp_editor_get_tool(self->editor)->hint));

    mp_status_bar_say(self->status, hint);
}

static void refresh_tool(MpWindow *self)
{
    const MpTool *tool = mp_editor_get_tool(self->editor);

    for (int i = 0; i < MP_N_TOOLS; i++)
        if (mp_tools[i]->needs_source || mp_tools[i]->needs_bit7)
            gtk_widget_set_visible(gtk_grid_get_child_at(self->toolbox, i % 2, i / 2),
                                   mp_tools[i]->needs_source
                                       ? mp_editor_has_source(self->editor)
                                       : !mp_mode_has_blocks(mp_window_get_mode(self)));
    mp_tool_options_update(self->options, self->editor);
    if (tool != self->hinted)
        mp_window_hint(self);
    self->hinted = tool;
}

static void tell_selection(MpWindow *self)
{
    MpMode mode = mp_window_get_mode(self);
    MpRect box = mp_editor_get_selection_box(self->editor), units = mp_rect_to_units(box, mode);
    const MpPose *pose = mp_editor_get_pose(self->editor);

    if (box.width == 0)
        mp_window_hint(self);
    else if (pose && mp_pose_is_warped(pose))
        mp_window_say(self, _("Turned by %d°; Enter sets it down, and Escape puts it back"),
                      mp_pose_get_degrees(pose));
    else
        mp_window_say(self,
                      mp_mode_has_blocks(mode)  ? _("Selection: %d × %d blocks at %d, %d")
                      : mp_mode_has_pairs(mode) ? _("Selection: %d × %d bits at %d, %d")
                                                : _("Selection: %d × %d dots at %d, %d"),
                      units.width, units.height, units.x, units.y);
}

void mp_window_refresh_scene(MpWindow *self)
{
    mp_projector_update(self->projector);
    mp_form_sync(self->form);
    mp_instrument_panel_update(self->instruments, self->editor, &self->scene);
    mp_window_enable_actions(self);
    gtk_widget_set_visible(GTK_WIDGET(self->canvases[1]), self->scene.side_by_side);
    gtk_widget_set_visible(self->second_display, self->scene.side_by_side);
    gtk_widget_set_visible(GTK_WIDGET(self->history), self->scene.history);
    mp_timeline_show_grid(self->timeline, self->scene.cel_grid);
    mp_window_redraw(self);
    mp_window_refresh_pointer(self);
}

void mp_window_refresh(MpWindow *self, guint changes)
{
    if (changes & (MP_CHANGED_PICTURE | MP_CHANGED_PROJECT))
        mp_reconsider(MP_WORKSPACE(self));
    mp_view_set_canvas(self->view, mp_project_get_canvas(mp_editor_get_project(self->editor)));
    if (changes & MP_CHANGED_MODE)
        mp_window_show_kind(self);
    if (changes & (MP_CHANGED_MODE | MP_CHANGED_LOOK))
        mp_window_part_panes(self);
    if (!mp_document_is_blank(self->document) ||
        !mp_project_is_flat(mp_editor_get_project(self->editor)))
        gtk_widget_set_visible(self->welcome, FALSE);
    if (changes & (MP_CHANGED_KIT | MP_CHANGED_MODE | MP_CHANGED_LOOK))
        refresh_kit(self);
    if (changes & (MP_CHANGED_KIT | MP_CHANGED_PROJECT | MP_CHANGED_LOOK))
        refresh_tool(self);
    if (changes & MP_CHANGED_STATE) {
        refresh_title(self);
        name_step(self->undo_button, mp_editor_get_undo(self->editor), _("Undo"), _("Undo %s"));
        name_step(self->redo_button, mp_editor_get_redo(self->editor), _("Redo"), _("Redo %s"));
    }
    if (changes & MP_CHANGED_SELECTION)
        tell_selection(self);
    if (changes & (MP_CHANGED_STATE | MP_CHANGED_PROJECT | MP_CHANGED_KIT | MP_CHANGED_MODE |
                   MP_CHANGED_LOOK)) {
        mp_window_refresh_scene(self);
    } else if (changes & MP_CHANGED_PICTURE) {
        refresh_monitor(self);
        mp_instrument_panel_count_tiles(self->instruments, self->editor);
        mp_window_refresh_pointer(self);
    }
}
