#include "app/panels/layer-row.h"

#include <glib/gi18n.h>

#include "app/widgets/texture.h"
#include "project/stack.h"

enum {
    THUMBNAIL_WIDTH = 44,
    THUMBNAIL_HEIGHT = 30,
    CHECKS_ACROSS = 9, /* Of the pattern that stands for nothing. */
    CHECKS_DOWN = 6,
    INDENT = 14,
};

struct _MpLayerRow {
    GtkListBoxRow parent;
    int layer;
    gboolean is_heading;
    GtkWidget *fold, *eye, *lock, *stencil, *text, *constant;
    GtkPicture *thumbnail;
    GtkLabel *name;

    /* What the thumbnail shows. */
    MpRect part;
    MpCel *cel;
    MpLook look;
    MpMode mode;
};

G_DEFINE_FINAL_TYPE(MpLayerRow, mp_layer_row, GTK_TYPE_LIST_BOX_ROW)

int mp_layer_row_get_layer(MpLayerRow *self)
{
    return self->layer;
}

gboolean mp_layer_row_is_heading(MpLayerRow *self)
{
    return self->is_heading;
}

static void set_button(GtkWidget *button, const char *icon, const char *tip)
{
    gtk_button_set_icon_name(GTK_BUTTON(button), icon);
    if (g_strcmp0(tip, gtk_widget_get_tooltip_text(button)) != 0)
        gtk_widget_set_tooltip_text(button, tip);
    gtk_accessible_update_property(GTK_ACCESSIBLE(button), GTK_ACCESSIBLE_PROPERTY_LABEL, tip, -1);
}

/* A group, as if it were one layer. */
static MpLayer sum_up_group(const MpProject *project, int top)
{
    MpLayer sum = {project->layers[top].group_name, mp_project_group_shows(project, top), TRUE};

    for (int layer = mp_project_get_group(project, top).first; layer <= top; layer++)
        sum.locked &= project->layers[layer].locked;
    return sum;
}

void mp_layer_row_update(MpLayerRow *self, const MpProject *project, gboolean is_folded)
{
    const MpLayer *own = project->layers + self->layer;
    gboolean shows =
        self->is_heading
            ? own->group && mp_project_get_group(project, self->layer).last == self->layer
            : !is_folded;

    gtk_widget_set_visible(GTK_WIDGET(self), shows);
    if (!shows)
        return;

    MpLayer shown = self->is_heading ? sum_up_group(project, self->layer) : *own, *layer = &shown;
    g_autofree char *tip =
        g_strdup_printf(layer->visible ? _("Hide %s") : _("Show %s"), layer->name);

    gtk_label_set_text(self->name, layer->name);
    set_button(self->eye, layer->visible ? "mp-shown-symbolic" : "mp-hidden-symbolic", tip);
    if (self->is_heading)
        set_button(self->fold, is_folded ? "mp-folded-symbolic" : "mp-unfolded-symbolic",
                   is_folded ? _("Unfold the Group") : _("Fold the Group"));
    gtk_widget_set_margin_start(GTK_WIDGET(self->thumbnail), own->group ? INDENT : 0);
    gtk_widget_set_opacity(GTK_WIDGET(self->name), layer->visible ? 1 : 0.6);
    gtk_widget_set_visible(self->text,
                           !self->is_heading && mp_project_get_text(project, self->layer) != NULL);
    gtk_widget_set_visible(self->constant, layer->constant && mp_project_count_frames(project) > 1);
    gtk_widget_set_visible(self->lock, layer->locked);
    gtk_widget_set_visible(self->stencil, layer->stencil);
}

void mp_layer_row_set_chosen(MpLayerRow *self, gboolean chosen)
{
    (chosen ? gtk_widget_add_css_class : gtk_widget_remove_css_class)(GTK_WIDGET(self), "chosen");
}

/* Around what the cel has on the screen, in the screen's shape. */
static MpRect find_part(const MpCel *cel)
{
    MpRect rect = cel ? mp_rect_intersect(cel->rect, MP_SCREEN_RECT) : (MpRect){0};
    int width = CLAMP(MAX(rect.width, rect.height * MP_WIDTH / MP_HEIGHT) * 9 / 8, 2 * MP_CELL_DOTS,
                      MP_WIDTH),
        height = width * MP_HEIGHT / MP_WIDTH;

    return (MpRect){CLAMP(rect.x + (rect.width - width) / 2, 0, MP_WIDTH - width),
                    CLAMP(rect.y + (rect.height - height) / 2, 0, MP_HEIGHT - height), width,
                    height};
}

static MpRgb get_check(MpRect part, int x, int y)
{
    return ((x - part.x) * CHECKS_ACROSS / part.width + (y - part.y) * CHECKS_DOWN / part.height) %
                   2
               ? 0xFF484848
               : 0xFF606060;
}

static void draw_inks(MpLayerRow *self, MpRect part, MpScreen *screen)
{
    g_autofree MpClip *unpacked = mp_cel_unpack(self->cel, self->mode),
                      *clip = mp_clip_cover_screen(unpacked);
    MpStack stack = {.count = 2, .clips = {NULL, clip}};
    MpPicture picture = {.mode = self->mode};

    mp_stack_lay(&stack, 1, stack.count, &picture);
    mp_screen_update(screen, &picture, &self->look);
    for (int y = 0; y < MP_HEIGHT; y++)
        for (int x = 0; x < MP_WIDTH; x++)
            if (mp_ink_plain(mp_clip_screen_row(clip, y)[x]) == MP_INK_NONE)
                screen->rgb[y][x] = get_check(part, x, y);
}

void mp_layer_row_draw_thumbnail(MpLayerRow *self, const MpProject *project, const MpLook *look)
{
    MpCel *cel = mp_project_get_cel(project, self->layer, project->frame);
    MpRect part = self->layer == MP_BACKGROUND || project->canvas.x
                      ? mp_project_get_thumbnail_part(project)
                      : find_part(cel);

    if (gtk_picture_get_paintable(self->thumbnail) && mp_rect_equal(part, self->part) &&
        cel == self->cel && project->mode == self->mode &&
        memcmp(look, &self->look, sizeof *look) == 0)
        return;
    g_autoptr(MpScreen) screen = mp_screen_new();

    mp_cel_unref(self->cel);
    self->cel = mp_cel_ref(cel);
    self->part = part;
    self->look = *look;
    self->mode = project->mode;
    if (self->layer == MP_BACKGROUND) {
        MpPicture picture = *cel->picture;

        picture.mode = project->mode;
        mp_screen_update(screen, &picture, look);
    } else {
        draw_inks(self, part, screen);
    }
    g_autoptr(GdkTexture) texture =
        mp_texture_take(mp_scale_screen(screen, part, THUMBNAIL_WIDTH, THUMBNAIL_HEIGHT),
                        THUMBNAIL_WIDTH, THUMBNAIL_HEIGHT);

    gtk_picture_set_paintable(self->thumbnail, GDK_PAINTABLE(texture));
}

static void on_name_clicked(MpLayerRow *self, int clicks)
{
    if (clicks == 2)
        gtk_widget_activate_action(
            GTK_WIDGET(self), self->is_heading ? "win.rename-group" : "win.rename-layer", NULL);
}

static void on_fold(MpLayerRow *self)
{
    gtk_widget_activate_action(GTK_WIDGET(self), "layers.fold", "i", self->layer);
}

void mp_layer_row_choose(MpLayerRow *self)
{
    gtk_widget_activate_action(GTK_WIDGET(self),
                               self->is_heading ? "win.select-group" : "win.select-layer", "i",
                               self->layer);
}

static GdkContentProvider *on_drag_prepare(GtkDragSource *source, G_GNUC_UNUSED double x,
                                           G_GNUC_UNUSED double y, MpLayerRow *self)
{
    if (self->layer == MP_BACKGROUND)
        return NULL;
    gtk_drag_source_set_icon(source, gtk_picture_get_paintable(self->thumbnail), 0, 0);
    return gdk_content_provider_new_typed(MP_TYPE_LAYER_ROW, self);
}

static gboolean on_drop(MpLayerRow *self, const GValue *value)
{
    MpLayerRow *dragged = g_value_get_object(value);

    /* It may be from another window. */
    if (gtk_widget_get_parent(GTK_WIDGET(dragged)) != gtk_widget_get_parent(GTK_WIDGET(self)))
        return FALSE;

    gboolean is_chosen = gtk_widget_has_css_class(GTK_WIDGET(dragged), "chosen");

    if (!is_chosen)
        mp_layer_row_choose(dragged);
    gtk_widget_activate_action(GTK_WIDGET(self), "layers.drop-on", "i", self->layer);
    return TRUE;
}

MpLayerRow *mp_layer_row_new(int layer, gboolean is_heading)
{
    MpLayerRow *self = g_object_new(MP_TYPE_LAYER_ROW, NULL);

    self->layer = layer;
    g_object_set(self->eye, "action-target", g_variant_new_int32(layer), "action-name",
                 is_heading ? "win.toggle-group" : "win.toggle-nth-layer", NULL);
    self->is_heading = is_heading;
    gtk_widget_set_visible(self->fold, is_heading);
    gtk_widget_set_visible(GTK_WIDGET(self->thumbnail), !is_heading);
    if (is_heading)
        gtk_widget_add_css_class(GTK_WIDGET(self->name), "heading");
    return self;
}

static void mp_layer_row_finalize(GObject *object)
{
    mp_cel_unref(MP_LAYER_ROW(object)->cel);
    G_OBJECT_CLASS(mp_layer_row_parent_class)->finalize(object);
}

static void mp_layer_row_class_init(MpLayerRowClass *class)
{
    GtkWidgetClass *widget = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->finalize = mp_layer_row_finalize;
    gtk_widget_class_set_template_from_resource(widget, APP_PATH "/ui/layer-row.ui");
    gtk_widget_class_bind_template_child(widget, MpLayerRow, eye);
    gtk_widget_class_bind_template_child(widget, MpLayerRow, fold);
    gtk_widget_class_bind_template_callback(widget, on_fold);
    gtk_widget_class_bind_template_child(widget, MpLayerRow, text);
    gtk_widget_class_bind_template_child(widget, MpLayerRow, constant);
    gtk_widget_class_bind_template_child(widget, MpLayerRow, lock);
    gtk_widget_class_bind_template_child(widget, MpLayerRow, stencil);
    gtk_widget_class_bind_template_child(widget, MpLayerRow, thumbnail);
    gtk_widget_class_bind_template_child(widget, MpLayerRow, name);
    gtk_widget_class_bind_template_callback(widget, on_name_clicked);
    gtk_widget_class_bind_template_callback(widget, on_drag_prepare);
}

static void mp_layer_row_init(MpLayerRow *self)
{
    GtkDropTarget *target = gtk_drop_target_new(MP_TYPE_LAYER_ROW, GDK_ACTION_MOVE);

    gtk_widget_init_template(GTK_WIDGET(self));
    gtk_widget_set_size_request(GTK_WIDGET(self->thumbnail), THUMBNAIL_WIDTH, THUMBNAIL_HEIGHT);
    g_signal_connect_swapped(target, "drop", G_CALLBACK(on_drop), self);
    gtk_widget_add_controller(GTK_WIDGET(self), GTK_EVENT_CONTROLLER(target));
}
