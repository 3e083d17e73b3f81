#include "app/panels/brush-panel.h"

#include <glib/gi18n.h>

#include "app/widgets/swatch.h"
#include "storage/shelf.h"

enum {
    COLUMNS = 8
};

struct _MpBrushPanel {
    GtkBox parent;
    MpEditor *editor; /* From the first update on. */
    GPtrArray *brushes;
    GtkGrid *grid;
    GtkWidget *keep, *forget;
};

G_DEFINE_FINAL_TYPE(MpBrushPanel, mp_brush_panel, GTK_TYPE_BOX)

static GList *panels;

void mp_brush_panel_update(MpBrushPanel *self, MpEditor *editor)
{
    const MpFloating *held = mp_editor_get_brush(editor);
    gboolean is_kept = FALSE;

    self->editor = editor;
    for (int i = 0; i < (int)self->brushes->len; i++) {
        GtkWidget *button = gtk_grid_get_child_at(self->grid, i % COLUMNS, i / COLUMNS);
        gboolean is_held = held && mp_clip_equal(held->shown, self->brushes->pdata[i]);

        mp_swatch_set_brush(mp_swatch_of_button(button), self->brushes->pdata[i],
                            mp_look_get_palette(mp_editor_get_look(editor)));
        mp_mark_chosen(button, is_held);
        is_kept |= is_held;
    }
    gtk_widget_set_sensitive(self->keep, held && !is_kept);
    gtk_widget_set_sensitive(self->forget, is_kept);
    gtk_widget_set_visible(GTK_WIDGET(self), held || self->brushes->len > 0);
}

static void reload(MpBrushPanel *self)
{
    g_clear_pointer(&self->brushes, g_ptr_array_unref);
    self->brushes = mp_shelf_list_brushes();
    while (gtk_widget_get_first_child(GTK_WIDGET(self->grid)))
        gtk_grid_remove(self->grid, gtk_widget_get_first_child(GTK_WIDGET(self->grid)));
    for (int i = 0; i < MAX((int)self->brushes->len, COLUMNS); i++) {
        g_autofree char *name = g_strdup_printf(_("Brush %d"), i + 1);
        /* An empty place keeps the others to their width. */
        GtkWidget *button = i < (int)self->brushes->len
                                ? mp_swatch_button_new(name)
                                : gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 0);

        if (GTK_IS_BUTTON(button))
            g_object_set(button, "action-target", g_variant_new_int32(i), "action-name",
                         "win.brush", NULL);
        gtk_grid_attach(self->grid, button, i % COLUMNS, i / COLUMNS, 1, 1);
    }
    if (self->editor)
        mp_brush_panel_update(self, self->editor);
}

void mp_brush_panels_reload(void)
{
    for (GList *link = panels; link; link = link->next)
        reload(link->data);
}

static void mp_brush_panel_dispose(GObject *object)
{
    panels = g_list_remove(panels, object);
    g_clear_pointer(&MP_BRUSH_PANEL(object)->brushes, g_ptr_array_unref);
    G_OBJECT_CLASS(mp_brush_panel_parent_class)->dispose(object);
}

static void mp_brush_panel_class_init(MpBrushPanelClass *class)
{
    GtkWidgetClass *widget = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->dispose = mp_brush_panel_dispose;
    gtk_widget_class_set_template_from_resource(widget, APP_PATH "/ui/brush-panel.ui");
    gtk_widget_class_bind_template_child(widget, MpBrushPanel, grid);
    gtk_widget_class_bind_template_child(widget, MpBrushPanel, keep);
    gtk_widget_class_bind_template_child(widget, MpBrushPanel, forget);
}

static void mp_brush_panel_init(MpBrushPanel *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    panels = g_list_prepend(panels, self);
    reload(self);
}
