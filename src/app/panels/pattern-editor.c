#include "app/panels/pattern-editor.h"

#include <glib/gi18n.h>

#include "app/widgets/settings.h"
#include "app/widgets/swatch.h"
#include "app/widgets/tooltips.h"

struct _MpPatternEditor {
    GtkPopover parent;
    GtkGrid *grid;
    MpSwatch *sample;
    GtkWidget *keep, *forget;
    MpPattern pattern;
    gboolean lights; /* What the present drag does. */
};

G_DEFINE_FINAL_TYPE(MpPatternEditor, mp_pattern_editor, GTK_TYPE_POPOVER)

static void refresh(MpPatternEditor *self)
{
    gboolean kept = mp_is_kept(MP_KEPT_PATTERNS, self->pattern), ours = FALSE;

    for (const MpStockPattern *stock = mp_stock_patterns; stock->label; stock++)
        ours |= stock->pattern == self->pattern;
    gtk_widget_set_sensitive(self->keep, !kept && !ours);
    gtk_widget_set_sensitive(self->forget, kept);
    mp_swatch_set_pattern(self->sample, self->pattern, 0xFFFFFFFF, 0xFF000000);
}

static void on_toggled(GtkWidget *button, MpPatternEditor *self)
{
    int column, row;

    gtk_grid_query_child(self->grid, button, &column, &row, NULL, NULL);
    self->pattern ^= mp_pattern_bit(column, row);
    gtk_widget_activate_action(button, "win.pattern", "t", self->pattern);
    refresh(self);
}

static GtkToggleButton *find_button(MpPatternEditor *self, double x, double y)
{
    GtkWidget *found = gtk_widget_pick(GTK_WIDGET(self->grid), x, y, GTK_PICK_DEFAULT);

    return GTK_IS_TOGGLE_BUTTON(found) ? GTK_TOGGLE_BUTTON(found) : NULL;
}

static void on_drag_update(GtkGestureDrag *drag, double across, double down, MpPatternEditor *self)
{
    double x, y;

    gtk_gesture_drag_get_start_point(drag, &x, &y);
    GtkToggleButton *button = find_button(self, x + across, y + down);

    if (button)
        gtk_toggle_button_set_active(button, self->lights);
}

static void on_drag_begin(GtkGestureDrag *drag, double x, double y, MpPatternEditor *self)
{
    GtkToggleButton *button = find_button(self, x, y);

    gtk_gesture_set_state(GTK_GESTURE(drag), GTK_EVENT_SEQUENCE_CLAIMED);
    self->lights = !button || !gtk_toggle_button_get_active(button);
    on_drag_update(drag, 0, 0, self);
}

static void on_keep_or_forget(MpPatternEditor *self, GtkWidget *button)
{
    mp_keep(MP_KEPT_PATTERNS, self->pattern, button == self->keep);
    gtk_popover_popdown(GTK_POPOVER(self));
}

GtkWidget *mp_pattern_editor_new(MpPattern pattern)
{
    MpPatternEditor *self = g_object_new(MP_TYPE_PATTERN_EDITOR, NULL);

    self->pattern = pattern;
    for (int i = 0; i < 64; i++) {
        g_autofree char *tip = g_strdup_printf(_("Column %d, row %d"), i % 8 + 1, i / 8 + 1);
        GtkWidget *button = g_object_new(GTK_TYPE_TOGGLE_BUTTON, "tooltip-text", tip, NULL);

        g_object_set(button, "active", (pattern & mp_pattern_bit(i % 8, i / 8)) != 0, NULL);
        g_signal_connect(button, "toggled", G_CALLBACK(on_toggled), self);
        gtk_grid_attach(self->grid, button, i % 8, i / 8, 1, 1);
    }
    mp_describe_controls(GTK_WIDGET(self));
    refresh(self);
    return GTK_WIDGET(self);
}

static void mp_pattern_editor_class_init(MpPatternEditorClass *class)
{
    GtkWidgetClass *widget = GTK_WIDGET_CLASS(class);

    gtk_widget_class_set_template_from_resource(widget, APP_PATH "/ui/pattern-editor.ui");
    gtk_widget_class_bind_template_child(widget, MpPatternEditor, grid);
    gtk_widget_class_bind_template_child(widget, MpPatternEditor, sample);
    gtk_widget_class_bind_template_child(widget, MpPatternEditor, keep);
    gtk_widget_class_bind_template_child(widget, MpPatternEditor, forget);
    gtk_widget_class_bind_template_callback(widget, on_keep_or_forget);
}

static void mp_pattern_editor_init(MpPatternEditor *self)
{
    GtkGesture *drag = gtk_gesture_drag_new();

    gtk_widget_init_template(GTK_WIDGET(self));
    gtk_event_controller_set_propagation_phase(GTK_EVENT_CONTROLLER(drag), GTK_PHASE_CAPTURE);
    g_signal_connect(drag, "drag-begin", G_CALLBACK(on_drag_begin), self);
    g_signal_connect(drag, "drag-update", G_CALLBACK(on_drag_update), self);
    gtk_widget_add_controller(GTK_WIDGET(self->grid), GTK_EVENT_CONTROLLER(drag));
}
