#include "app/panels/timeline.h"

#include <glib/gi18n.h>

#include "app/panels/frame-strip.h"
#include "app/widgets/context-menu.h"

struct _MpTimeline {
    GtkBox parent;
    MpFrameStrip *strip;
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
    mp_frame_strip_attach(self->strip, editor, cache,
                          gtk_scrolled_window_get_hadjustment(self->scroller));
}

void mp_timeline_update(MpTimeline *self, const MpProject *project, const MpRange *span, int played)
{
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
}

static void mp_timeline_class_init(MpTimelineClass *class)
{
    GtkWidgetClass *widget = GTK_WIDGET_CLASS(class);

    g_type_ensure(MP_TYPE_FRAME_STRIP);
    gtk_widget_class_set_template_from_resource(widget, APP_PATH "/ui/timeline.ui");
    gtk_widget_class_bind_template_child(widget, MpTimeline, strip);
    gtk_widget_class_bind_template_child(widget, MpTimeline, scroller);
    gtk_widget_class_bind_template_child(widget, MpTimeline, menu_button);
    gtk_widget_class_bind_template_child(widget, MpTimeline, position);
    gtk_widget_class_bind_template_child(widget, MpTimeline, duration);
}

static void mp_timeline_init(MpTimeline *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
