#include "app/panels/timeline.h"

#include <glib/gi18n.h>

#include "app/panels/cel-grid.h"
#include "app/panels/frame-strip.h"
#include "app/widgets/context-menu.h"

struct _MpTimeline {
    GtkBox parent;
    MpFrameStrip *strip;
    MpCelGrid *grid;
    GtkScrolledWindow *scroller;
    GtkMenuButton *menu_button;
    GtkLabel *position;
    GtkButton *duration;
};

G_DEFINE_FINAL_TYPE(MpTimeline, mp_timeline, GTK_TYPE_BOX)

void mp_timeline_attach(MpTimeline *self, MpEditor *editor, MpFrameCache *cache, GMenuModel *menu)
{
    gtk_menu_button_set_menu_model(self->menu_button, menu);
    mp_add_context_menu(GTK_BOX(self), GTK_WIDGET(self->strip), menu);
    mp_cel_grid_attach(self->grid, gtk_scrolled_window_get_hadjustment(self->scroller), menu);
    mp_frame_strip_attach(self->strip, editor, cache,
                          gtk_scrolled_window_get_hadjustment(self->scroller));
}

void mp_timeline_show_grid(MpTimeline *self, gboolean shown)
{
    gtk_widget_set_visible(GTK_WIDGET(self->grid), shown);
    gtk_widget_set_margin_start(GTK_WIDGET(self->scroller), shown ? MP_CEL_GRID_MARGIN : 0);
}

void mp_timeline_update(MpTimeline *self, MpEditor *editor, int played)
{
    const MpProject *project = mp_editor_get_project(editor);
    MpRange frames = mp_editor_get_selected_frames(editor), *span = &frames;
    int count = mp_project_count_frames(project);
    g_autofree char *duration = g_strdup_printf(_("%d ms"),
                                                mp_project_get_duration(project, project->frame)),
                    *position =
                        span->last > span->first
                            ? g_strdup_printf(_("Frames %d to %d of %d"), span->first + 1,
                                              span->last + 1, count)
                            : g_strdup_printf(_("Frame %d of %d"), project->frame + 1, count);

    gtk_widget_set_visible(GTK_WIDGET(self), count > 1);
    /* Even the same words would have the window laid out anew, at each frame of playback. */
    if (!g_str_equal(position, gtk_label_get_text(self->position)))
        gtk_label_set_text(self->position, position);
    if (g_strcmp0(duration, gtk_button_get_label(self->duration)) != 0)
        gtk_button_set_label(self->duration, duration);
    mp_frame_strip_update(self->strip, span, played);
    if (count > 1)
        mp_cel_grid_update(self->grid, editor);
}

static void mp_timeline_class_init(MpTimelineClass *class)
{
    GtkWidgetClass *widget = GTK_WIDGET_CLASS(class);

    g_type_ensure(MP_TYPE_FRAME_STRIP);
    g_type_ensure(MP_TYPE_CEL_GRID);
    gtk_widget_class_set_template_from_resource(widget, APP_PATH "/ui/timeline.ui");
    gtk_widget_class_bind_template_child(widget, MpTimeline, strip);
    gtk_widget_class_bind_template_child(widget, MpTimeline, grid);
    gtk_widget_class_bind_template_child(widget, MpTimeline, scroller);
    gtk_widget_class_bind_template_child(widget, MpTimeline, menu_button);
    gtk_widget_class_bind_template_child(widget, MpTimeline, position);
    gtk_widget_class_bind_template_child(widget, MpTimeline, duration);
}

static void mp_timeline_init(MpTimeline *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
