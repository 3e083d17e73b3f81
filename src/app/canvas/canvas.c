#include "app/canvas/canvas-private.h"

#include <glib/gi18n.h>

G_DEFINE_FINAL_TYPE(MpCanvas, mp_canvas, GTK_TYPE_WIDGET)

enum {
    LEAST_ZOOM_FOR_BITS = 4,
};

static void mp_canvas_snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
    MpCanvas *self = MP_CANVAS(widget);
    MpScene shown = *self->scene, *scene = &shown;
    MpMode mode = mp_editor_get_picture(self->editor)->mode;
    MpLook look = self->second ? mp_look_on_display(self->editor, scene->second_display)
                               : *mp_editor_get_look(self->editor);
    MpRaster raster = mp_raster_get(widget);
    MpRect area =
        mp_raster_get_area(&raster, gtk_widget_get_width(widget), gtk_widget_get_height(widget));
    const MpKit *kit = mp_editor_get_kit(self->editor);
    MpRect tile = kit->tiled ? mp_tile_size_to_rect(kit->tile_size, mode) : (MpRect){0};
    MpBandStyle style = {
        .tracing = scene->tracing,
        .raster = raster,
        .mapping = mp_view_get_mapping(self->view),
        .width = area.width,
        .height = area.height,
        .unit = mp_scale_get_unit(raster.scale),
        .grid_rows = mp_mode_rows(mode),
        .tile_width = tile.width,
        .tile_height = tile.height,
        .tracing_over = scene->tracing_over,
        .tracing_opacity = scene->tracing_opacity,
    };

    self->raster = raster;
    shown.source = (self->second ? scene->second_display == MP_SIGHT_SOURCE
                                 : scene->source != (self->source_key != 0)) &&
                   mp_editor_has_source(self->editor);
    shown.bits &= !shown.source &&
                  (mp_mode_has_pairs(mode) ? look.display != MP_DISPLAY_MONO
                                           : look.display == MP_DISPLAY_COMPOSITE) &&
                  mp_mapping_span(&style.mapping, 1) >= LEAST_ZOOM_FOR_BITS * style.unit;
    /* They may have been left on in another kind. */
    if (mp_mode_has_blocks(mode))
        shown.bits = shown.tint = shown.claims = FALSE;
    for (int grid = 0; grid < MP_N_GRIDS; grid++)
        style.grid_dots[grid] = scene->grids[grid] ? mp_grid_get_spacing(grid, mode) : 0;
    mp_overlay_update(self->overlay, self->editor, scene, &look,
                      mp_mapping_to_dot(&style.mapping, 0, 0).y - 2,
                      mp_mapping_to_dot(&style.mapping, 0, style.height).y + 3);
    mp_bands_snapshot(self->bands, self->overlay, &style, snapshot);
    mp_canvas_draw_marks(self, snapshot);
}

static void mp_canvas_size_allocate(GtkWidget *widget, int width, int height,
                                    G_GNUC_UNUSED int baseline)
{
    MpCanvas *self = MP_CANVAS(widget);

    if (!self->second)
        mp_view_set_size(self->view, width, height, mp_raster_get(widget).scale);
}

gboolean mp_canvas_get_pointer(MpCanvas *self, MpPoint *at)
{
    *at = self->pointer.at;
    return self->hovering && mp_point_is_inside(*at);
}

void mp_canvas_step_zoom(MpCanvas *self, int steps)
{
    MpRect dot =
        mp_view_to_pixels(self->view, (MpRect){self->pointer.at.x, self->pointer.at.y, 1, 1});
    MpPoint pixel = mp_raster_to_pixel(&self->raster, self->x, self->y);

    /* The arrows may have moved it. */
    if (!mp_rect_contains(dot, pixel))
        pixel = (MpPoint){dot.x, dot.y};
    mp_view_step_zoom(self->view, steps, self->hovering ? pixel.x : -1, pixel.y);
}

MpCanvas *mp_canvas_new(MpEditor *editor, MpView *view, const MpScene *scene, gboolean second)
{
    MpCanvas *self = g_object_new(MP_TYPE_CANVAS, "focusable", TRUE, "hexpand", TRUE, "vexpand",
                                  TRUE, "overflow", GTK_OVERFLOW_HIDDEN, NULL);

    self->editor = g_object_ref(editor);
    self->view = g_object_ref(view);
    self->scene = scene;
    self->second = second;
    self->pointer.at = (MpPoint){MP_WIDTH / 2, MP_HEIGHT / 2};
    g_signal_connect_object(editor, "changed", G_CALLBACK(gtk_widget_queue_draw), self,
                            G_CONNECT_SWAPPED);
    g_signal_connect_object(view, "changed", G_CALLBACK(gtk_widget_queue_draw), self,
                            G_CONNECT_SWAPPED);
    mp_canvas_add_pointer_input(self);
    mp_canvas_add_key_input(self);
    mp_canvas_add_typing(self);
    return self;
}

static void mp_canvas_finalize(GObject *object)
{
    MpCanvas *self = MP_CANVAS(object);

    g_clear_handle_id(&self->spray_timer, g_source_remove);
    g_clear_object(&self->typing);
    g_object_unref(self->editor);
    g_object_unref(self->view);
    mp_overlay_free(self->overlay);
    mp_bands_free(self->bands);
    G_OBJECT_CLASS(mp_canvas_parent_class)->finalize(object);
}

static void mp_canvas_class_init(MpCanvasClass *class)
{
    GtkWidgetClass *widget = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->finalize = mp_canvas_finalize;
    widget->snapshot = mp_canvas_snapshot;
    widget->size_allocate = mp_canvas_size_allocate;
    gtk_widget_class_set_css_name(widget, "canvas");
    gtk_widget_class_set_accessible_role(widget, GTK_ACCESSIBLE_ROLE_IMG);
    g_signal_new("pointed", MP_TYPE_CANVAS, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
}

static void mp_canvas_init(MpCanvas *self)
{
    self->overlay = mp_overlay_new();
    self->bands = mp_bands_new();
    self->raster.scale = 1;
    mp_raster_follow(GTK_WIDGET(self));
    gtk_accessible_update_property(GTK_ACCESSIBLE(self), GTK_ACCESSIBLE_PROPERTY_LABEL, _("Canvas"),
                                   -1);
}
