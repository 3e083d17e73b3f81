/* What is drawn over the picture in lines of the screen's own width: guides, handles and boxes. */
#include "app/canvas/canvas-private.h"

enum {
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

/* Across the whole canvas, since any tool can drag it outside the picture. `at` is in half dots or
 * rows. */
static void draw_line(MpCanvas *self, GtkSnapshot *snapshot, gboolean is_upright, int at,
                      GdkRGBA color)
{
    MpRect all = mp_view_to_pixels(self->view, MP_SCREEN_RECT),
           room = mp_raster_get_area(&self->raster, gtk_widget_get_width(GTK_WIDGET(self)),
                                     gtk_widget_get_height(GTK_WIDGET(self)));
    int thick = mp_scale_get_unit(self->raster.scale);

    fill(self, snapshot, &color,
         is_upright ? (MpRect){all.x + all.width * at / (2 * MP_WIDTH), 0, thick, room.height}
                    : (MpRect){0, all.y + all.height * at / (2 * MP_HEIGHT), room.width, thick});
}

static void draw_lines(MpCanvas *self, GtkSnapshot *snapshot)
{
    const MpGuides *guides = &mp_editor_get_project(self->editor)->guides;
    MpSymmetry symmetry = mp_editor_get_symmetry(self->editor);
    GdkRGBA axis = {0.66F, 0.42F, 1, 0.8F};

    for (int i = 0; i < guides->count; i++)
        draw_line(self, snapshot, guides->list[i].is_upright, 2 * guides->list[i].at,
                  (GdkRGBA){0, 0.7F, 0.9F, 0.8F});
    if (symmetry.across)
        draw_line(self, snapshot, TRUE, symmetry.axes.x, axis);
    if (symmetry.down)
        draw_line(self, snapshot, FALSE, symmetry.axes.y, axis);
}

gboolean mp_canvas_shows_handles(MpCanvas *self)
{
    const MpTool *tool = mp_editor_get_tool(self->editor);

    return (tool->effect == MP_EFFECT_MOVE ||
            (tool->effect == MP_EFFECT_SELECT && tool->gesture != MP_GESTURE_TRAIL)) &&
           mp_editor_get_activity(self->editor) != MP_STROKING &&
           (mp_editor_get_selection(self->editor) || mp_editor_get_pose(self->editor));
}

static void draw_knob(MpCanvas *self, GtkSnapshot *snapshot, MpRect pixels, const GdkRGBA *color)
{
    graphene_rect_t box = mp_raster_to_widget(&self->raster, pixels);
    GskRoundedRect round;

    gtk_snapshot_push_rounded_clip(
        snapshot,
        gsk_rounded_rect_init_from_rect(&round, &box, MIN(box.size.width, box.size.height) / 2));
    gtk_snapshot_append_color(snapshot, color, &box);
    gtk_snapshot_pop(snapshot);
}

/* The one that turns is round, and those that skew are long in the way that they slide. */
static void draw_selection_handles(MpCanvas *self, GtkSnapshot *snapshot)
{
    static const MpPoint sizes[] = {[MP_HANDLE_TURN] = {4, 4},
                                    [MP_HANDLE_SKEW_ACROSS] = {7, 2},
                                    [MP_HANDLE_SKEW_DOWN] = {2, 7}};
    MpRect box = mp_editor_get_selection_box(self->editor);
    int unit = mp_scale_get_unit(self->raster.scale);

    draw_handles(self, snapshot, box);
    for (MpHandle handle = MP_HANDLE_TURN; handle < MP_N_HANDLES; handle++) {
        MpPoint at = mp_handle_locate(handle, box, mp_view_get_slack(self->view));
        MpRect dot = mp_view_to_pixels(self->view, (MpRect){at.x, at.y, 1, 1}),
               knob = mp_rect_grow((MpRect){dot.x + dot.width / 2, dot.y + dot.height / 2},
                                   sizes[handle].x * unit, sizes[handle].y * unit);

        draw_knob(self, snapshot, mp_rect_grow(knob, unit, unit), &dark);
        draw_knob(self, snapshot, knob, &mauve);
    }
}

/* Whatever has been moved off a sprite's canvas still shows faintly. */
static void draw_edge(MpCanvas *self, GtkSnapshot *snapshot)
{
    static const GdkRGBA veil = {0.2F, 0.2F, 0.22F, 0.92F};
    MpRect canvas = mp_project_get_canvas(mp_editor_get_project(self->editor));

    fill(self, snapshot, &veil,
         surround(self, (MpRect){canvas.width, 0, MP_WIDTH - canvas.width, MP_HEIGHT}, 0));
    fill(self, snapshot, &veil,
         surround(self, (MpRect){0, canvas.height, canvas.width, MP_HEIGHT - canvas.height}, 0));
    draw_outline(self, snapshot, canvas, 0, &(GdkRGBA){0.5F, 0.5F, 0.5F, 0.5F});
}

void mp_canvas_draw_marks(MpCanvas *self, GtkSnapshot *snapshot)
{
    const MpScene *scene = self->scene;
    MpRect all = mp_view_to_pixels(self->view, (MpRect){0, 0, MP_WIDTH, MP_HEIGHT});
    int thick = mp_scale_get_unit(self->raster.scale);
    GdkRGBA faint = {mauve.red, mauve.green, mauve.blue, 0.6F};
    const MpTool *tool = mp_editor_get_tool(self->editor);
    const MpTextBox *text = mp_editor_get_text(self->editor);
    MpRect image = mp_editor_get_image_box(self->editor);
    MpPoint origin;

    draw_edge(self, snapshot);
    draw_lines(self, snapshot);
    for (int line = 0; scene->text_guide && line < 2; line++)
        fill(self, snapshot, line ? &dark : &mauve,
             (MpRect){all.x, all.y + all.height * MP_TEXT_TOP / MP_HEIGHT + line * thick, all.width,
                      thick});
    if (scene->areas)
        draw_areas(self, snapshot);
    if (tool->effect == MP_EFFECT_CLONE && mp_editor_get_clone_origin(self->editor, &origin))
        draw_mark(self, snapshot, (MpRect){origin.x, origin.y, 1, 1}, 3);
    if (mp_canvas_shows_handles(self))
        draw_selection_handles(self, snapshot);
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
