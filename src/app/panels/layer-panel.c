#include "app/panels/layer-panel.h"

#include "app/panels/layer-row.h"
#include "app/widgets/context-menu.h"
#include "app/widgets/list.h"

enum {
    THUMBNAIL_MILLISECONDS = 200
};

struct _MpLayerPanel {
    GtkBox parent;
    MpEditor *editor;
    MpLayerRow *rows[MP_MOST_LAYERS], *headings[MP_MOST_LAYERS];
    GHashTable *folded; /* The ids of groups. */
    int count;
    guint timer; /* Thumbnails follow a stroke, but not at every frame. */

    GtkListBox *list;
    GtkWidget *scroller, *lock, *stencil, *duplicate, *remove;
    GtkMenuButton *menu_button;
};

G_DEFINE_FINAL_TYPE(MpLayerPanel, mp_layer_panel, GTK_TYPE_BOX)

static gboolean draw_thumbnails(gpointer data)
{
    MpLayerPanel *self = data;
    g_autoptr(MpProject) project = mp_editor_take_snapshot(self->editor);

    self->timer = 0;
    for (int layer = 0; layer < MIN(self->count, project->n_layers); layer++)
        mp_layer_row_draw_thumbnail(self->rows[layer], project, mp_editor_get_look(self->editor));
    return G_SOURCE_REMOVE;
}

static gpointer get_group_key(MpLayerPanel *self, int layer)
{
    return GUINT_TO_POINTER(mp_editor_get_project(self->editor)->layers[layer].group);
}

static gboolean is_folded(MpLayerPanel *self, int layer)
{
    return g_hash_table_contains(self->folded, get_group_key(self, layer));
}

static void show_layers(MpLayerPanel *self)
{
    const MpProject *project = mp_editor_get_project(self->editor);
    const MpLayer *background = project->layers + MP_BACKGROUND;
    GtkWidget *for_layers[] = {self->scroller, self->lock, self->stencil, self->duplicate,
                               self->remove};

    while (self->count > project->n_layers) {
        gtk_list_box_remove(self->list, GTK_WIDGET(self->rows[--self->count]));
        gtk_list_box_remove(self->list, GTK_WIDGET(self->headings[self->count]));
    }
    for (; self->count < project->n_layers; self->count++) {
        self->rows[self->count] = mp_layer_row_new(self->count, FALSE);
        self->headings[self->count] = mp_layer_row_new(self->count, TRUE);
        gtk_list_box_prepend(self->list, GTK_WIDGET(self->rows[self->count]));
        gtk_list_box_prepend(self->list, GTK_WIDGET(self->headings[self->count]));
    }
    for (int layer = 0; layer < self->count; layer++) {
        mp_layer_row_update(self->rows[layer], project, is_folded(self, layer));
        mp_layer_row_update(self->headings[layer], project, is_folded(self, layer));
    }
    for (guint i = 0; i < G_N_ELEMENTS(for_layers); i++)
        gtk_widget_set_visible(for_layers[i],
                               self->count > 1 || background->locked || !background->visible);

    GtkListBoxRow *active =
        GTK_LIST_BOX_ROW(is_folded(self, project->layer)
                             ? self->headings[mp_project_get_group(project, project->layer).last]
                             : self->rows[project->layer]);

    if (!gtk_list_box_row_is_selected(active))
        mp_select_and_reveal(self->list, active);
}

static MpSpan get_layers(MpLayerPanel *self, MpLayerRow *row)
{
    int layer = mp_layer_row_get_layer(row);

    return mp_layer_row_is_heading(row)
               ? mp_project_get_group(mp_editor_get_project(self->editor), layer)
               : (MpSpan){layer, layer};
}

static gboolean is_chosen(MpLayerPanel *self, MpLayerRow *row)
{
    MpBatch batch = mp_editor_get_batch(self->editor);
    MpSpan layers = get_layers(self, row);

    return layers.first >= batch.first_layer && layers.last <= batch.last_layer;
}

static void fold(GtkWidget *widget, G_GNUC_UNUSED const char *name, GVariant *layer)
{
    MpLayerPanel *self = MP_LAYER_PANEL(widget);
    gpointer key = get_group_key(self, g_variant_get_int32(layer));

    if (!g_hash_table_remove(self->folded, key))
        g_hash_table_add(self->folded, key);
    show_layers(self);
}

/* The selected layers go just past that one. */
static void drop_on(GtkWidget *widget, G_GNUC_UNUSED const char *name, GVariant *layer)
{
    MpEditor *editor = MP_LAYER_PANEL(widget)->editor;
    MpBatch batch = mp_editor_get_batch(editor);
    int target = g_variant_get_int32(layer);

    gtk_widget_activate_action(widget, "win.reorder-layer", "i",
                               mp_editor_get_project(editor)->layer + target -
                                   CLAMP(target, batch.first_layer, batch.last_layer));
}

static void on_edited(MpLayerPanel *self, guint changes)
{
    if (changes & MP_CHANGED_PROJECT)
        show_layers(self);
    for (int layer = 0; changes & (MP_CHANGED_PROJECT | MP_CHANGED_STATE) &&
                        layer < MIN(self->count, mp_editor_get_project(self->editor)->n_layers);
         layer++) {
        mp_layer_row_set_chosen(self->rows[layer], is_chosen(self, self->rows[layer]));
        mp_layer_row_set_chosen(self->headings[layer], is_chosen(self, self->headings[layer]));
    }
    if (changes & (MP_CHANGED_PROJECT | MP_CHANGED_PICTURE | MP_CHANGED_LOOK) &&
        gtk_widget_get_visible(self->scroller) && !self->timer)
        self->timer = g_timeout_add(THUMBNAIL_MILLISECONDS, draw_thumbnails, self);
}

static void on_row_activated(G_GNUC_UNUSED GtkWidget *list, MpLayerRow *row)
{
    mp_layer_row_choose(row);
}

/* Shift+click selects up to a row, and the right button selects the row that its menu is for. */
static void on_pressed(GtkGesture *click, G_GNUC_UNUSED int count, G_GNUC_UNUSED double x, double y,
                       MpLayerPanel *self)
{
    MpLayerRow *row = MP_LAYER_ROW(gtk_list_box_get_row_at_y(self->list, (int)y));

    if (!row)
        return;
    if (gtk_event_controller_get_current_event_state(GTK_EVENT_CONTROLLER(click)) &
        GDK_SHIFT_MASK) {
        MpSpan layers = get_layers(self, row);

        gtk_gesture_set_state(click, GTK_EVENT_SEQUENCE_CLAIMED);
        gtk_widget_activate_action(
            GTK_WIDGET(self), "win.select-layers-to", "i",
            layers.last > mp_editor_get_project(self->editor)->layer ? layers.last : layers.first);
    } else if (gtk_gesture_single_get_current_button(GTK_GESTURE_SINGLE(click)) ==
                   GDK_BUTTON_SECONDARY &&
               !is_chosen(self, row)) {
        mp_layer_row_choose(row);
    }
}

void mp_layer_panel_attach(MpLayerPanel *self, MpEditor *editor, GMenuModel *menu)
{
    GtkEventController *click = g_object_new(GTK_TYPE_GESTURE_CLICK, "button", 0,
                                             "propagation-phase", GTK_PHASE_CAPTURE, NULL);

    self->editor = g_object_ref(editor);
    g_signal_connect(click, "pressed", G_CALLBACK(on_pressed), self);
    gtk_widget_add_controller(GTK_WIDGET(self->list), click);
    mp_add_context_menu(GTK_BOX(self), GTK_WIDGET(self->list), menu);
    gtk_menu_button_set_menu_model(self->menu_button, menu);
    g_signal_connect_swapped(editor, "changed", G_CALLBACK(on_edited), self);
    show_layers(self);
}

static void mp_layer_panel_dispose(GObject *object)
{
    MpLayerPanel *self = MP_LAYER_PANEL(object);

    if (self->editor)
        g_signal_handlers_disconnect_by_data(self->editor, self);
    g_clear_handle_id(&self->timer, g_source_remove);
    g_clear_object(&self->editor);
    g_clear_pointer(&self->folded, g_hash_table_unref);
    G_OBJECT_CLASS(mp_layer_panel_parent_class)->dispose(object);
}

static void mp_layer_panel_class_init(MpLayerPanelClass *class)
{
    GtkWidgetClass *widget = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->dispose = mp_layer_panel_dispose;
    gtk_widget_class_set_template_from_resource(widget, APP_PATH "/ui/layer-panel.ui");
    gtk_widget_class_bind_template_child(widget, MpLayerPanel, list);
    gtk_widget_class_bind_template_child(widget, MpLayerPanel, scroller);
    gtk_widget_class_bind_template_child(widget, MpLayerPanel, lock);
    gtk_widget_class_bind_template_child(widget, MpLayerPanel, stencil);
    gtk_widget_class_bind_template_child(widget, MpLayerPanel, duplicate);
    gtk_widget_class_bind_template_child(widget, MpLayerPanel, remove);
    gtk_widget_class_bind_template_child(widget, MpLayerPanel, menu_button);
    gtk_widget_class_bind_template_callback(widget, on_row_activated);
    gtk_widget_class_install_action(widget, "layers.fold", "i", fold);
    gtk_widget_class_install_action(widget, "layers.drop-on", "i", drop_on);
}

static void mp_layer_panel_init(MpLayerPanel *self)
{
    self->folded = g_hash_table_new(NULL, NULL);
    gtk_widget_init_template(GTK_WIDGET(self));
}
