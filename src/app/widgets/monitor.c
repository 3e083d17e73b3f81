#include "app/widgets/monitor.h"

#include "app/widgets/raster.h"
#include "app/widgets/texture.h"
#include "project/frame-cache.h"
#include "project/playback.h"

#define WHITE 0xFFFFFFFFU

struct _MpMonitor {
    GtkWidget parent;
    MpPicture picture;
    MpLook look;
    MpRect part;
    gboolean scan_lines;
    MpRgb phosphor;
    MpScreen *screen;
    MpScreen *source; /* If set, it shows in the place of the picture. Only its colors count. */
    GdkTexture *texture;
    graphene_rect_t place; /* Of the picture, as last drawn. */
    MpRect viewport;       /* Or zeros. */

    MpShow played; /* Its project is NULL unless it is playing. */
    MpPlayback playback;
    MpFrameCache *frames;
    guint timer;
};

G_DEFINE_FINAL_TYPE(MpMonitor, mp_monitor, GTK_TYPE_WIDGET)

static void invalidate(MpMonitor *self)
{
    g_clear_object(&self->texture);
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

static void show(MpMonitor *self, const MpPicture *picture, const MpLook *look, MpRect part)
{
    if (!self->source && memcmp(picture, &self->picture, sizeof *picture) == 0 &&
        memcmp(look, &self->look, sizeof *look) == 0 && mp_rect_equal(part, self->part))
        return;
    g_clear_pointer(&self->source, mp_screen_free);
    self->picture = *picture;
    self->look = *look;
    self->part = part;
    invalidate(self);
}

static void stop(MpMonitor *self)
{
    g_clear_handle_id(&self->timer, g_source_remove);
    if (self->played.project)
        mp_project_unref((MpProject *)g_steal_pointer(&self->played.project));
}

void mp_monitor_show(MpMonitor *self, const MpPicture *picture, const MpLook *look)
{
    stop(self);
    show(self, picture, look, MP_SCREEN_RECT);
}

void mp_monitor_show_source(MpMonitor *self, const MpTarget *source)
{
    stop(self);
    self->source = self->source ? self->source : mp_screen_new();
    self->part = MP_SCREEN_RECT;
    for (int y = 0; y < MP_HEIGHT; y++)
        for (int x = 0; x < MP_WIDTH; x++)
            self->source->rgb[y][x] = mp_target_get_rgb(source, x, y);
    invalidate(self);
}

static MpRect find_cut(const MpShow *played, int step)
{
    MpRect part = played->part;

    if (part.width == 0)
        return MP_SCREEN_RECT;
    part.width /= played->across;
    part.height /= played->down;
    return mp_rect_move(part, (MpPoint){step % played->across * part.width,
                                        step / played->across % played->down * part.height});
}

static gboolean play_on(gpointer data)
{
    MpMonitor *self = data;
    const MpShow *played = &self->played;
    gint64 now = g_get_monotonic_time();

    mp_playback_advance(&self->playback, played->project, now);

    MpPicture picture =
        *mp_frame_cache_get(self->frames, played->project, mp_playback_get_frame(&self->playback));

    if (played->masks_text)
        mp_picture_mask_text_window(&picture);
    show(self, &picture, &played->look, find_cut(played, self->playback.step));
    self->timer =
        g_timeout_add((self->playback.due - now) / G_TIME_SPAN_MILLISECOND + 1, play_on, self);
    return G_SOURCE_REMOVE;
}

/* It goes on from where it was if only the pictures have changed. */
void mp_monitor_play(MpMonitor *self, const MpShow *show)
{
    MpPlayback next = {show->range, show->across * show->down, show->duration, -1,
                       g_get_monotonic_time()};
    const MpPlayback *last = &self->playback;

    if (self->played.project && last->range.first == next.range.first &&
        last->range.last == next.range.last && last->range.bounces == next.range.bounces &&
        last->cuts == next.cuts && last->duration == next.duration)
        next = *last;
    mp_project_ref(show->project);
    stop(self);
    self->played = *show;
    self->playback = next;
    if (!self->frames)
        self->frames = mp_frame_cache_new();
    play_on(self);
}

void mp_monitor_set_tube(MpMonitor *self, gboolean scan_lines, MpRgb phosphor)
{
    self->scan_lines = scan_lines;
    self->phosphor = phosphor;
    invalidate(self);
}

static void imitate_tube(MpMonitor *self, MpRgb *pixels, int width, int height)
{
    for (int y = 0; y < height; y++) {
        /* The lower part of each row is the dark between two sweeps of the beam. */
        int depth = (2 * y + 1) * self->part.height * 50 / height % 100,
            gain = self->scan_lines && depth > 55 ? 100 : 256;

        for (MpRgb *pixel = pixels + y * width; pixel < pixels + (y + 1) * width; pixel++) {
            guint value[3];

            for (int c = 0; c < 3; c++)
                value[c] = mp_rgb_channel(*pixel, c) * mp_rgb_channel(self->phosphor, c) / 255 *
                           gain / 256;
            *pixel = mp_rgb(value[0], value[1], value[2]);
        }
    }
}

void mp_monitor_play_film(MpMonitor *self, const MpFilm *film, const MpLook *look)
{
    g_autoptr(MpProject) frames =
        mp_project_from_film(&(MpFilm){MIN(film->count, MP_MOST_PROJECT_FRAMES), film->stills});

    mp_monitor_play(self, &(MpShow){frames, mp_project_get_whole_range(frames), *look});
}

void mp_monitor_show_viewport(MpMonitor *self, MpRect viewport)
{
    viewport = mp_rect_intersect(viewport, MP_SCREEN_RECT);
    if (mp_rect_equal(viewport, MP_SCREEN_RECT))
        viewport = (MpRect){0};
    if (mp_rect_equal(viewport, self->viewport))
        return;
    self->viewport = viewport;
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

static void draw_viewport(MpMonitor *self, GtkSnapshot *snapshot)
{
    static const GdkRGBA colors[] = {{0, 0, 0, 0.7F}, {0.79F, 0.63F, 1, 1}};
    float dot = self->place.size.width / MP_WIDTH, row = self->place.size.height / MP_HEIGHT;
    graphene_rect_t box =
        GRAPHENE_RECT_INIT(self->place.origin.x + dot * self->viewport.x,
                           self->place.origin.y + row * self->viewport.y,
                           dot * self->viewport.width, row * self->viewport.height);
    GskRoundedRect outline;

    graphene_rect_round_extents(&box, &box);
    gsk_rounded_rect_init_from_rect(&outline, &box, 0);
    for (int i = 0; i < 2; i++)
        gtk_snapshot_append_border(snapshot, &outline, (float[]){2 - i, 2 - i, 2 - i, 2 - i},
                                   (GdkRGBA[]){colors[i], colors[i], colors[i], colors[i]});
}

static void on_dragged(GtkGestureDrag *drag, double across, double down, MpMonitor *self)
{
    graphene_rect_t place = self->place;
    double x, y;

    if (self->viewport.width > 0 && place.size.width > 0 &&
        gtk_gesture_drag_get_start_point(drag, &x, &y))
        g_signal_emit_by_name(self, "steered",
                              (x + across - place.origin.x) * MP_WIDTH / place.size.width,
                              (y + down - place.origin.y) * MP_HEIGHT / place.size.height);
}

static void on_pressed(GtkGestureDrag *drag, G_GNUC_UNUSED double x, G_GNUC_UNUSED double y,
                       MpMonitor *self)
{
    on_dragged(drag, 0, 0, self);
}

static void mp_monitor_snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
    MpMonitor *self = MP_MONITOR(widget);
    MpRaster raster = mp_raster_get(widget);
    MpRect room =
        mp_raster_get_area(&raster, gtk_widget_get_width(widget), gtk_widget_get_height(widget));
    double zoom = MIN((double)room.width / self->part.width,
                      (room.height + raster.scale / 2) / (2 * self->part.height));

    /* Once enlarged, every row gets the same number of lines. */
    if (zoom > mp_scale_get_unit(raster.scale))
        zoom = (int)(2 * zoom) / 2.0;
    int width = MAX(self->part.width * zoom, 1), height = MAX(2 * self->part.height * zoom, 1);
    graphene_rect_t place = mp_raster_to_widget(
        &raster, (MpRect){(room.width - width) / 2, (room.height - height) / 2, width, height});

    if (!self->texture || gdk_texture_get_width(self->texture) != width ||
        gdk_texture_get_height(self->texture) != height) {
        mp_screen_update(self->screen, &self->picture, &self->look);

        MpRgb *pixels =
            mp_scale_screen(self->source ? self->source : self->screen, self->part, width, height);

        if (self->scan_lines || self->phosphor != WHITE)
            imitate_tube(self, pixels, width, height);
        g_clear_object(&self->texture);
        self->texture = mp_texture_take(pixels, width, height);
    }
    gtk_snapshot_append_texture(snapshot, self->texture, &place);
    self->place = place;
    if (self->viewport.width > 0)
        draw_viewport(self, snapshot);
}

static GtkSizeRequestMode mp_monitor_get_request_mode(G_GNUC_UNUSED GtkWidget *widget)
{
    return GTK_SIZE_REQUEST_HEIGHT_FOR_WIDTH;
}

/* It asks for the height of a whole screen at its width, up to one line a dot. With the
 * class "yielding" it shrinks before its neighbors have to scroll. */
static void mp_monitor_measure(GtkWidget *widget, GtkOrientation orientation, int across,
                               int *minimum, int *natural, G_GNUC_UNUSED int *minimum_baseline,
                               G_GNUC_UNUSED int *natural_baseline)
{
    int height = CLAMP(across, MP_WIDTH / 2, MP_WIDTH) * 2 * MP_HEIGHT / MP_WIDTH;

    *minimum = *natural = orientation == GTK_ORIENTATION_HORIZONTAL ? MP_WIDTH / 2 : height;
    if (orientation == GTK_ORIENTATION_VERTICAL && gtk_widget_get_vexpand(widget))
        *minimum = MP_HEIGHT;
    else if (orientation == GTK_ORIENTATION_VERTICAL &&
             gtk_widget_has_css_class(widget, "yielding"))
        *minimum = MP_HEIGHT / 2;
}

static void mp_monitor_finalize(GObject *object)
{
    MpMonitor *self = MP_MONITOR(object);

    stop(self);
    g_clear_object(&self->texture);
    g_clear_pointer(&self->frames, mp_frame_cache_free);
    g_clear_pointer(&self->source, mp_screen_free);
    mp_screen_free(self->screen);
    G_OBJECT_CLASS(mp_monitor_parent_class)->finalize(object);
}

static void mp_monitor_class_init(MpMonitorClass *class)
{
    GtkWidgetClass *widget = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->finalize = mp_monitor_finalize;
    widget->snapshot = mp_monitor_snapshot;
    widget->get_request_mode = mp_monitor_get_request_mode;
    widget->measure = mp_monitor_measure;
    gtk_widget_class_set_css_name(widget, "monitor");
    gtk_widget_class_set_accessible_role(widget, GTK_ACCESSIBLE_ROLE_IMG);
    g_signal_new("steered", MP_TYPE_MONITOR, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 2,
                 G_TYPE_DOUBLE, G_TYPE_DOUBLE);
}

static void mp_monitor_init(MpMonitor *self)
{
    GtkGesture *drag = gtk_gesture_drag_new();

    g_signal_connect(drag, "drag-begin", G_CALLBACK(on_pressed), self);
    g_signal_connect(drag, "drag-update", G_CALLBACK(on_dragged), self);
    gtk_widget_add_controller(GTK_WIDGET(self), GTK_EVENT_CONTROLLER(drag));
    self->part = MP_SCREEN_RECT;
    self->phosphor = WHITE;
    self->screen = mp_screen_new();
    mp_raster_follow(GTK_WIDGET(self));
}
