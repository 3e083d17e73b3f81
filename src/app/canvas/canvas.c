#include "app/canvas/canvas-private.h"

#include <glib/gi18n.h>

G_DEFINE_FINAL_TYPE(MpCanvas, mp_canvas, GTK_TYPE_WIDGET)

enum {
    LEAST_ZOOM_FOR_BITS = 4,
    LEAST_NAME_WIDTH = 40,
};

static const GdkRGBA mauve = {0.79F, 0.63F, 1, 1}, dark = {0, 0, 0, 0.7F};

static void fill(MpCanvas *self, GtkSnapshot *snapshot, const GdkRGBA *color, MpRect pixels)
{
    graphene_rect_t box = mp_raster_to_widget(&self->raster, pixels);

    gtk_snapshot_append_color(snapshot, color, &box);
}

/* The pixels of some dots, and around them `lines` times the width of a line. */
static MpRect surround(MpCanvas *self, MpRect rect, int lines)
{
    MpRect box = mp_view_to_pixels(self->view, rect);
    int rim = lines * mp_scale_get_unit(self->raster.scale);

    return (MpRect){box.x - rim, box.y - rim, box.width + 2 * rim, box.height + 2 * rim};
}

/* A line `gap` outside the rectangle. */
static void draw_outline(MpCanvas *self, GtkSnapshot *snapshot, MpRect rect, int gap,
                         const GdkRGBA *color)
{
    MpRect box = surround(self, rect, gap + 1);
    int thick = mp_scale_get_unit(self->raster.scale);

    for (int side = 0; side < 2; side++) {
        fill(self, snapshot, color,
             (MpRect){box.x, box.y + side * (box.height - thick), box.width, thick});
        fill(self, snapshot, color,
             (MpRect){box.x + side * (box.width - thick), box.y, thick, box.height});
    }
}

static void draw_mark(MpCanvas *self, GtkSnapshot *snapshot, MpRect rect, int gap)
{
    draw_outline(self, snapshot, rect, gap, &mauve);
    draw_outline(self, snapshot, rect, gap + 1, &dark);
}

static void draw_handles(MpCanvas *self, GtkSnapshot *snapshot, MpRect box)
{
    for (int corner = 0; box.width > 0 && corner < 4; corner++) {
        MpRect at = {box.x + corner % 2 * box.width, box.y + corner / 2 * box.height};

        fill(self, snapshot, &dark, surround(self, at, 4));
        fill(self, snapshot, &mauve, surround(self, at, 3));
    }
}

/* What is selected is tinted, and what is being composed underlined. */
static void draw_text_box(MpCanvas *self, GtkSnapshot *snapshot, const MpTextBox *box)
{
    g_autoptr(GArray) highlights = mp_text_box_get_highlights(box);

    for (guint i = 0; i < highlights->len; i++) {
        MpRect rect = g_array_index(highlights, MpRect, i);

        if (box->composing)
            draw_outline(self, snapshot, (MpRect){rect.x, rect.y + rect.height, rect.width}, 0,
                         &mauve);
        else
            fill(self, snapshot, &(GdkRGBA){0.35F, 0.45F, 1, 0.55F}, surround(self, rect, 0));
    }
    draw_mark(self, snapshot, box->lettering->rect, 4);
    draw_mark(self, snapshot, mp_text_box_get_caret(box), 0);
}

/* Each has its name above it; or inside it, at the top of the canvas. */
static void draw_areas(MpCanvas *self, GtkSnapshot *snapshot)
{
    const MpProject *project = mp_editor_get_project(self->editor);

    for (int i = 0; i < (int)project->areas->len; i++) {
        const MpArea *area = mp_project_get_area(project, i);
        g_autoptr(PangoLayout) name = gtk_widget_create_pango_layout(GTK_WIDGET(self), area->name);
        g_autoptr(PangoAttrList) small = pango_attr_list_new();
        graphene_rect_t box = mp_raster_to_widget(&self->raster, surround(self, area->rect, 2));
        int width, height;

        pango_attr_list_insert(small, pango_attr_scale_new(PANGO_SCALE_SMALL));
        pango_layout_set_attributes(name, small);
        pango_layout_set_ellipsize(name, PANGO_ELLIPSIZE_END);
        pango_layout_set_width(name, MAX(box.size.width, LEAST_NAME_WIDTH) * PANGO_SCALE);
        pango_layout_get_pixel_size(name, &width, &height);
        draw_mark(self, snapshot, area->rect, 0);
        gtk_snapshot_save(snapshot);
        gtk_snapshot_translate(
            snapshot,
            &GRAPHENE_POINT_INIT(box.origin.x,
                                 box.origin.y -
                                     (box.origin.y >= height || box.origin.y < -1 ? height : 0)));
        gtk_snapshot_append_color(snapshot, &dark, &GRAPHENE_RECT_INIT(0, 0, width, height));
        gtk_snapshot_append_layout(snapshot, name, &mauve);
        gtk_snapshot_restore(snapshot);
    }
}

static void draw_guides(MpCanvas *self, GtkSnapshot *snapshot)
{
    const MpKit *kit = mp_editor_get_kit(self->editor);
    const MpScene *scene = self->scene;
    MpRect all = mp_view_to_pixels(self->view, (MpRect){0, 0, MP_WIDTH, MP_HEIGHT});
    int thick = mp_scale_get_unit(self->raster.scale);
    GdkRGBA faint = {mauve.red, mauve.green, mauve.blue, 0.6F};
    const MpTool *tool = mp_editor_get_tool(self->editor);
    const MpTextBox *text = mp_editor_get_text(self->editor);
    MpRect image = mp_editor_get_image_box(self->editor);
    gboolean mirrors = tool->options & MP_OPTION_MIRROR;
    MpPoint origin;

    draw_outline(self, snapshot, (MpRect){0, 0, MP_WIDTH, MP_HEIGHT}, 0,
                 &(GdkRGBA){0.5F, 0.5F, 0.5F, 0.5F});
    if (mirrors && kit->mirror_across)
        fill(self, snapshot, &faint, (MpRect){all.x + all.width / 2, all.y, thick, all.height});
    if (mirrors && kit->mirror_down)
        fill(self, snapshot, &faint, (MpRect){all.x, all.y + all.height / 2, all.width, thick});
    for (int line = 0; scene->text_guide && line < 2; line++)
        fill(self, snapshot, line ? &dark : &mauve,
             (MpRect){all.x, all.y + all.height / MP_HEIGHT * MP_TEXT_TOP + line * thick, all.width,
                      thick});
    if (scene->areas)
        draw_areas(self, snapshot);
    if (tool->effect == MP_EFFECT_CLONE && mp_editor_get_clone_origin(self->editor, &origin))
        draw_mark(self, snapshot, (MpRect){origin.x, origin.y, 1, 1}, 3);
    if (tool->effect == MP_EFFECT_SELECT && tool->gesture != MP_GESTURE_TRAIL)
        draw_handles(self, snapshot, mp_editor_get_selection_box(self->editor));
    if (tool->effect == MP_EFFECT_MOVE && image.width > 0 &&
        !mp_editor_get_selection(self->editor)) {
        draw_outline(self, snapshot, image, 0, &faint);
        draw_handles(self, snapshot, image);
    }
    if (text)
        draw_text_box(self, snapshot, text);
    if (scene->seams && scene->has_seam)
        draw_mark(self, snapshot, (MpRect){scene->seam.x & ~3, scene->seam.y, MP_PIXEL_DOTS, 1}, 6);
    if (scene->inspector && scene->pinned)
        draw_mark(self, snapshot,
                  (MpRect){scene->inspected.x / MP_CELL_DOTS * MP_CELL_DOTS, scene->inspected.y,
                           MP_CELL_DOTS, 1},
                  0);
}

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
    int spacings[] = {[MP_GRID_DOTS] = mp_ink_unit(MP_INK_DOT_WHITE, mode),
                      [MP_GRID_PIXELS] = MP_PIXEL_DOTS,
                      [MP_GRID_BYTES] = mp_mode_byte_dots(mode),
                      [MP_GRID_CELLS] = MP_CELL_DOTS};
    const MpKit *kit = mp_editor_get_kit(self->editor);
    MpRect tile = kit->tiled ? mp_tile_size_to_rect(kit->tile_size, mode) : (MpRect){0};
    MpBandStyle style = {
        .tracing = scene->tracing,
        .raster = raster,
        .mapping = mp_view_get_mapping(self->view),
        .width = area.width,
        .height = area.height,
        .unit = mp_scale_get_unit(raster.scale),
        .tile_width = tile.width,
        .tile_height = tile.height,
        .tracing_over = scene->tracing_over,
        .tracing_opacity = scene->tracing_opacity,
    };

    self->raster = raster;
    shown.source = (self->second ? scene->second_display == MP_SIGHT_SOURCE
                                 : scene->source != self->source_held) &&
                   mp_editor_has_source(self->editor);
    shown.bits &= !shown.source &&
                  (mp_mode_is_hgr(mode) ? look.display != MP_DISPLAY_MONO
                                        : look.display == MP_DISPLAY_COMPOSITE) &&
                  style.mapping.dot_width >= LEAST_ZOOM_FOR_BITS * style.unit;
    for (int grid = 0; grid < MP_N_GRIDS; grid++)
        style.grid_dots[grid] = scene->grids[grid] ? spacings[grid] : 0;
    mp_overlay_update(self->overlay, self->editor, scene, &look,
                      mp_mapping_to_dot(&style.mapping, 0, 0).y - 2,
                      mp_mapping_to_dot(&style.mapping, 0, style.height).y + 3);
    mp_bands_snapshot(self->bands, self->overlay, &style, snapshot);
    draw_guides(self, snapshot);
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
