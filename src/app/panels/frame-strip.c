#include "app/panels/frame-strip.h"

#include <glib/gi18n.h>
#include <math.h>

#include "app/widgets/texture.h"

enum {
    PITCH = MP_FRAME_PITCH,
    MARGIN = 3,
    THUMBNAIL_WIDTH = PITCH - 2 * MARGIN,
    THUMBNAIL_HEIGHT = 38,
    CAPTION_HEIGHT = 14,
    FRAME_HEIGHT = MARGIN + THUMBNAIL_HEIGHT + CAPTION_HEIGHT,
    LANE_HEIGHT = 15,
    MOST_LANES = 3,
    LEAST_DRAG = 8,
};

typedef struct {
    MpPicture picture;
    MpLook look;
    MpRect part;
    GdkTexture *texture;
} Thumbnail;

struct _MpFrameStrip {
    GtkWidget parent;
    MpEditor *editor;
    MpFrameCache *cache;
    GtkAdjustment *scroll;
    MpScreen *screen; /* Frames are much alike, so few rows of it are drawn anew for each. */
    Thumbnail *thumbnails[MP_MOST_PROJECT_FRAMES];

    MpRange span;
    int played, revealed;
    int lanes[MP_MOST_RANGES], n_lanes;
    int dragged, drop; /* Frames, or -1. */
};

G_DEFINE_FINAL_TYPE(MpFrameStrip, mp_frame_strip, GTK_TYPE_WIDGET)

static const GdkRGBA mauve = {0.54F, 0.33F, 0.79F, 1};

static const MpProject *get_project(MpFrameStrip *self)
{
    return mp_editor_get_project(self->editor);
}

/* Each range takes the first lane that is free, or else shares the last. */
static void assign_lanes(MpFrameStrip *self)
{
    const MpProject *project = get_project(self);
    int ends[MOST_LANES] = {0};

    self->n_lanes = 0;
    for (guint i = 0; i < project->ranges->len; i++) {
        const MpRange *range = mp_project_get_range(project, i);
        int lane = 0;

        while (lane < MOST_LANES - 1 && ends[lane] > range->first)
            lane++;
        ends[lane] = range->last + 1;
        self->lanes[i] = lane;
        self->n_lanes = MAX(self->n_lanes, lane + 1);
    }
}

static void reveal_active(MpFrameStrip *self)
{
    int frame = get_project(self)->frame;

    /* The viewport may not yet know of a new frame. */
    if (frame == self->revealed || gtk_adjustment_get_upper(self->scroll) < (frame + 1) * PITCH)
        return;
    self->revealed = frame;
    gtk_adjustment_clamp_page(self->scroll, frame * PITCH, (frame + 1) * PITCH);
}

void mp_frame_strip_update(MpFrameStrip *self, const MpRange *span, int played)
{
    self->span = *span;
    self->played = played;
    assign_lanes(self);
    gtk_widget_set_size_request(GTK_WIDGET(self),
                                mp_project_count_frames(get_project(self)) * PITCH,
                                self->n_lanes * LANE_HEIGHT + FRAME_HEIGHT);
    reveal_active(self);
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

static GdkTexture *get_thumbnail(MpFrameStrip *self, int frame)
{
    const MpPicture *picture = mp_frame_cache_get(self->cache, get_project(self), frame);
    const MpLook *look = mp_editor_get_look(self->editor);
    MpRect part = mp_project_get_thumbnail_part(get_project(self));

    if (!self->thumbnails[frame])
        self->thumbnails[frame] = g_new0(Thumbnail, 1);
    Thumbnail *thumbnail = self->thumbnails[frame];

    if (thumbnail->texture && memcmp(picture, &thumbnail->picture, sizeof *picture) == 0 &&
        memcmp(look, &thumbnail->look, sizeof *look) == 0 && mp_rect_equal(part, thumbnail->part))
        return thumbnail->texture;
    int scale = gtk_widget_get_scale_factor(GTK_WIDGET(self)), width = scale * THUMBNAIL_WIDTH,
        height = scale * THUMBNAIL_HEIGHT;

    g_clear_object(&thumbnail->texture);
    mp_screen_update(self->screen, picture, look);
    *thumbnail = (Thumbnail){
        *picture, *look, part,
        mp_texture_take(mp_scale_screen(self->screen, part, width, height), width, height)};
    return thumbnail->texture;
}

static void fill(GtkSnapshot *snapshot, GdkRGBA color, float opacity, MpRect rect)
{
    color.alpha *= opacity;
    gtk_snapshot_append_color(snapshot, &color,
                              &GRAPHENE_RECT_INIT(rect.x, rect.y, rect.width, rect.height));
}

static void write_words(MpFrameStrip *self, GtkSnapshot *snapshot, const char *words,
                        PangoAlignment align, GdkRGBA color, MpRect rect)
{
    g_autoptr(PangoLayout) layout = gtk_widget_create_pango_layout(GTK_WIDGET(self), words);
    int height;

    pango_layout_set_width(layout, rect.width * PANGO_SCALE);
    pango_layout_set_ellipsize(layout, PANGO_ELLIPSIZE_END);
    pango_layout_set_alignment(layout, align);
    pango_layout_get_pixel_size(layout, NULL, &height);
    gtk_snapshot_save(snapshot);
    gtk_snapshot_translate(
        snapshot, &GRAPHENE_POINT_INIT(rect.x, rect.y + roundf((rect.height - height) / 2.0F)));
    gtk_snapshot_append_layout(snapshot, layout, &color);
    gtk_snapshot_restore(snapshot);
}

static void draw_frame(MpFrameStrip *self, GtkSnapshot *snapshot, int frame, GdkRGBA ink)
{
    const MpProject *project = get_project(self);
    MpRect place = {frame * PITCH, self->n_lanes * LANE_HEIGHT, PITCH, FRAME_HEIGHT};
    MpRect caption = {place.x + MARGIN, place.y + FRAME_HEIGHT - CAPTION_HEIGHT, THUMBNAIL_WIDTH,
                      CAPTION_HEIGHT};
    int duration = mp_project_get_duration(project, frame);
    g_autofree char *number = g_strdup_printf("%d", frame + 1),
                    *time = duration < 1000 ? g_strdup_printf("%d", duration)
                                            : g_strdup_printf(_("%.3g s"), duration / 1000.0);

    if (frame >= self->span.first && frame <= self->span.last)
        fill(snapshot, mauve, frame == project->frame ? 1 : 0.4F, place);
    if (frame == self->played)
        fill(snapshot, ink, 0.3F, place);
    if (frame == project->frame)
        ink = (GdkRGBA){1, 1, 1, 1};
    gtk_snapshot_append_texture(
        snapshot, get_thumbnail(self, frame),
        &GRAPHENE_RECT_INIT(caption.x, place.y + MARGIN, THUMBNAIL_WIDTH, THUMBNAIL_HEIGHT));
    write_words(self, snapshot, number, PANGO_ALIGN_LEFT, ink, caption);
    ink.alpha *= 0.7F;
    write_words(self, snapshot, time, PANGO_ALIGN_RIGHT, ink, caption);
}

/* A bar joins two frames that share the active layer's cel. */
static void draw_link(MpFrameStrip *self, GtkSnapshot *snapshot, int frame)
{
    const MpProject *project = get_project(self);
    MpRect bar = {frame * PITCH - 9,
                  self->n_lanes * LANE_HEIGHT + MARGIN + THUMBNAIL_HEIGHT / 2 - 3, 18, 6};

    if (frame == 0 || !mp_project_shares_cel(project, project->layer, frame) ||
        mp_project_get_cel(project, project->layer, frame) !=
            mp_project_get_cel(project, project->layer, frame - 1))
        return;
    fill(snapshot, mauve, 1, bar);
    fill(snapshot, (GdkRGBA){1, 1, 1, 1}, 1,
         (MpRect){bar.x + 1, bar.y + 1, bar.width - 2, bar.height - 2});
}

static MpRect locate_range(MpFrameStrip *self, int index)
{
    const MpRange *range = mp_project_get_range(get_project(self), index);

    return (MpRect){range->first * PITCH + 1, self->lanes[index] * LANE_HEIGHT,
                    (range->last - range->first + 1) * PITCH - 2, LANE_HEIGHT - 1};
}

/* Its name stays in view while any of it is. */
static void draw_range(MpFrameStrip *self, GtkSnapshot *snapshot, int index, GdkRGBA ink)
{
    const MpRange *range = mp_project_get_range(get_project(self), index);
    g_autofree char *name = g_strconcat(range->bounces ? "⇄ " : "", range->name, NULL);
    MpRect bar = locate_range(self, index);
    int left = MAX(bar.x, (int)gtk_adjustment_get_value(self->scroll)) + MARGIN,
        end = bar.x + bar.width;

    fill(snapshot, mauve, 0.3F, bar);
    if (left < end)
        write_words(self, snapshot, name, PANGO_ALIGN_LEFT, ink,
                    (MpRect){left, bar.y, end - left, bar.height});
}

static int find_frame(MpFrameStrip *self, double x)
{
    return CLAMP((int)x / PITCH, 0, mp_project_count_frames(get_project(self)) - 1);
}

static void mp_frame_strip_snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
    MpFrameStrip *self = MP_FRAME_STRIP(widget);
    double left = gtk_adjustment_get_value(self->scroll);
    int last = find_frame(self, left + gtk_adjustment_get_page_size(self->scroll));
    GdkRGBA ink;

    gtk_style_context_get_color(gtk_widget_get_style_context(widget), &ink);
    for (int frame = find_frame(self, left); frame <= last; frame++) {
        draw_frame(self, snapshot, frame, ink);
        draw_link(self, snapshot, frame);
    }
    for (guint i = 0; i < get_project(self)->ranges->len; i++)
        draw_range(self, snapshot, i, ink);
    if (self->drop >= 0 && self->drop != self->dragged)
        fill(snapshot, ink, 1,
             (MpRect){(self->drop + (self->drop > self->dragged)) * PITCH - 2, 0, 4,
                      gtk_widget_get_height(widget)});
}

static void act(MpFrameStrip *self, const char *action, int number)
{
    gtk_widget_activate_action(GTK_WIDGET(self), action, "i", number);
}

static int find_range(MpFrameStrip *self, double x, double y)
{
    int index = get_project(self)->ranges->len - 1;

    while (index >= 0 && !mp_rect_contains(locate_range(self, index), (MpPoint){x, y}))
        index--;
    return index;
}

/* A dialog opens only once the button is up. */
static void on_released(MpFrameStrip *self, int clicks, double x, double y)
{
    int range = find_range(self, x, y);

    if (range >= 0)
        act(self, "win.edit-nth-range", range);
    else if (clicks == 2)
        gtk_widget_activate_action(GTK_WIDGET(self), "win.edit-duration", NULL);
}

static gboolean is_among_several(MpFrameStrip *self, int frame)
{
    MpRange frames = mp_editor_get_selected_frames(self->editor);

    return frames.first < frames.last && frame >= frames.first && frame <= frames.last;
}

static void on_right_pressed(MpFrameStrip *self, G_GNUC_UNUSED int count, double x)
{
    if (!is_among_several(self, find_frame(self, x)))
        act(self, "win.select-frame", find_frame(self, x) + 1);
}

static void on_drag_begin(MpFrameStrip *self, double x, double y, GtkEventController *drag)
{
    gboolean extends = (gtk_event_controller_get_current_event_state(drag) & GDK_SHIFT_MASK) != 0;

    if (find_range(self, x, y) >= 0)
        return;
    self->dragged = extends ? -1 : find_frame(self, x);
    /* Selected frames stay so until it is clear that they are not being dragged. */
    if (extends || !is_among_several(self, self->dragged))
        act(self, extends ? "win.select-frames-to" : "win.select-frame", find_frame(self, x) + 1);
}

static void on_drag_update(MpFrameStrip *self, double across, G_GNUC_UNUSED double down,
                           GtkGestureDrag *drag)
{
    double x;

    if (self->dragged < 0 || (self->drop < 0 && fabs(across) < LEAST_DRAG))
        return;
    gtk_gesture_drag_get_start_point(drag, &x, NULL);
    self->drop = find_frame(self, x + across);
    gtk_adjustment_clamp_page(self->scroll, self->drop * PITCH, (self->drop + 1) * PITCH);
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

static void on_drag_end(MpFrameStrip *self)
{
    int dragged = self->dragged, drop = self->drop;
    gboolean has_company = is_among_several(self, dragged);

    self->dragged = self->drop = -1;
    if (drop >= 0)
        act(self, "win.reorder-frame",
            drop + 1 + (has_company ? mp_editor_get_project(self->editor)->frame - dragged : 0));
    else if (has_company)
        act(self, "win.select-frame", dragged + 1);
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

/* There is nothing to scroll up or down to. */
static gboolean on_wheel(MpFrameStrip *self, G_GNUC_UNUSED double across, double down)
{
    gtk_adjustment_set_value(self->scroll, gtk_adjustment_get_value(self->scroll) + down * PITCH);
    return down != 0;
}

void mp_frame_strip_attach(MpFrameStrip *self, MpEditor *editor, MpFrameCache *cache,
                           GtkAdjustment *scroll)
{
    GtkEventController *click =
        g_object_new(GTK_TYPE_GESTURE_CLICK, "button", GDK_BUTTON_SECONDARY, NULL);

    g_signal_connect_swapped(click, "pressed", G_CALLBACK(on_right_pressed), self);
    gtk_widget_add_controller(GTK_WIDGET(self), click);
    self->editor = g_object_ref(editor);
    self->cache = cache;
    self->scroll = g_object_ref(scroll);
    g_signal_connect_object(scroll, "value-changed", G_CALLBACK(gtk_widget_queue_draw), self,
                            G_CONNECT_SWAPPED);
    g_signal_connect_object(scroll, "changed", G_CALLBACK(reveal_active), self, G_CONNECT_SWAPPED);
}

static void mp_frame_strip_finalize(GObject *object)
{
    MpFrameStrip *self = MP_FRAME_STRIP(object);

    for (int frame = 0; frame < MP_MOST_PROJECT_FRAMES; frame++) {
        if (self->thumbnails[frame])
            g_object_unref(self->thumbnails[frame]->texture);
        g_free(self->thumbnails[frame]);
    }
    mp_screen_free(self->screen);
    g_clear_object(&self->editor);
    g_clear_object(&self->scroll);
    G_OBJECT_CLASS(mp_frame_strip_parent_class)->finalize(object);
}

static void mp_frame_strip_class_init(MpFrameStripClass *class)
{
    G_OBJECT_CLASS(class)->finalize = mp_frame_strip_finalize;
    GTK_WIDGET_CLASS(class)->snapshot = mp_frame_strip_snapshot;
    gtk_widget_class_set_css_name(GTK_WIDGET_CLASS(class), "frames");
}

static void mp_frame_strip_init(MpFrameStrip *self)
{
    GtkGesture *click = gtk_gesture_click_new(), *drag = gtk_gesture_drag_new();
    GtkEventController *wheel =
        gtk_event_controller_scroll_new(GTK_EVENT_CONTROLLER_SCROLL_VERTICAL);

    self->screen = mp_screen_new();
    self->dragged = self->drop = -1;
    g_signal_connect_swapped(click, "released", G_CALLBACK(on_released), self);
    g_signal_connect_swapped(drag, "drag-begin", G_CALLBACK(on_drag_begin), self);
    g_signal_connect_swapped(drag, "drag-update", G_CALLBACK(on_drag_update), self);
    g_signal_connect_swapped(drag, "drag-end", G_CALLBACK(on_drag_end), self);
    g_signal_connect_swapped(wheel, "scroll", G_CALLBACK(on_wheel), self);
    gtk_widget_add_controller(GTK_WIDGET(self), GTK_EVENT_CONTROLLER(click));
    gtk_widget_add_controller(GTK_WIDGET(self), GTK_EVENT_CONTROLLER(drag));
    gtk_widget_add_controller(GTK_WIDGET(self), wheel);
}
