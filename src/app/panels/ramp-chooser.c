#include "app/panels/ramp-chooser.h"

#include <glib/gi18n.h>

#include "app/widgets/settings.h"
#include "app/widgets/swatch.h"

struct _MpRampChooser {
    GtkPopover parent;
    MpMode mode;
    MpPalette palette;
    MpInk kit_inks[2];
    MpRamp ramp;

    GtkBox *list;
    GtkGrid *steps, *inks;
    GtkWidget *keep, *forget;
};

G_DEFINE_FINAL_TYPE(MpRampChooser, mp_ramp_chooser, GTK_TYPE_POPOVER)

static void refresh(MpRampChooser *self)
{
    gboolean kept = mp_is_kept(MP_KEPT_RAMPS, self->ramp), ours = FALSE;

    for (const MpStockRamp *stock = mp_stock_ramps(self->mode); stock->label; stock++)
        ours |= stock->ramp == self->ramp;
    gtk_widget_set_sensitive(self->keep, !kept && !ours && mp_ramp_count(self->ramp) > 1);
    gtk_widget_set_sensitive(self->forget, kept);
    for (int i = 0; i < MP_LONGEST_RAMP; i++) {
        GtkWidget *step = gtk_grid_get_child_at(self->steps, i, 0);
        MpInk ink = mp_ramp_get(self->ramp, i);

        gtk_widget_set_opacity(step, ink ? 1 : 0.1);
        mp_swatch_set_ink(mp_swatch_of_button(step), ink ? mp_ink_for_mode(ink, self->mode) : ink,
                          self->palette, NULL);
    }
}

static void take(MpRampChooser *self, MpRamp ramp)
{
    self->ramp = ramp;
    gtk_widget_activate_action(GTK_WIDGET(self), "win.ramp", "t", ramp);
    refresh(self);
}

static int get_number(GtkWidget *button)
{
    return GPOINTER_TO_INT(g_object_get_data(G_OBJECT(button), "number"));
}

static void on_step_clicked(GtkWidget *button, MpRampChooser *self)
{
    take(self, mp_ramp_remove(self->ramp, get_number(button)));
}

static void on_ink_clicked(GtkWidget *button, MpRampChooser *self)
{
    take(self, mp_ramp_append(self->ramp, get_number(button)));
}

static void on_clear(MpRampChooser *self)
{
    take(self, 0);
}

static void on_keep_or_forget(MpRampChooser *self, GtkWidget *button)
{
    mp_keep(MP_KEPT_RAMPS, self->ramp, button == self->keep);
    gtk_popover_popdown(GTK_POPOVER(self));
}

static void add_choice(MpRampChooser *self, MpRamp ramp, const char *label)
{
    MpSwatch *sample = g_object_new(MP_TYPE_SWATCH, "width-request", 96, NULL);
    GtkBox *row = g_object_new(GTK_TYPE_BOX, "spacing", 10, NULL);
    GtkWidget *button =
        g_object_new(GTK_TYPE_BUTTON, "child", row, "has-frame", FALSE, "action-target",
                     g_variant_new_uint64(ramp), "action-name", "win.ramp", NULL);

    mp_swatch_set_ramp(sample, mp_ramp_for_mode(ramp, self->mode, self->kit_inks), self->palette);
    gtk_box_append(row, GTK_WIDGET(sample));
    gtk_box_append(row, gtk_label_new(label));
    g_signal_connect_data(button, "clicked", G_CALLBACK(gtk_popover_popdown), self, NULL,
                          G_CONNECT_SWAPPED | G_CONNECT_AFTER);
    gtk_box_append(self->list, button);
}

/* It goes into the next place of `grid`, which has `index` already. */
static GtkWidget *add_button(GtkGrid *grid, int index, const char *tip, int number)
{
    GtkWidget *button = mp_swatch_button_new(tip);

    g_object_set_data(G_OBJECT(button), "number", GINT_TO_POINTER(number));
    gtk_grid_attach(grid, button, index % MP_LONGEST_RAMP, index / MP_LONGEST_RAMP, 1, 1);
    return button;
}

static void fill_editor(MpRampChooser *self)
{
    const MpInk *inks = mp_inks_of_mode(self->mode);

    for (int i = 0; i < MP_LONGEST_RAMP; i++) {
        g_autofree char *tip = g_strdup_printf(_("Remove Step %d"), i + 1);

        g_signal_connect(add_button(self->steps, i, tip, i), "clicked", G_CALLBACK(on_step_clicked),
                         self);
    }
    for (int i = 0; mp_ink_is_color(inks[i]); i++) {
        GtkWidget *button = add_button(self->inks, i, mp_ink_label(inks[i]), inks[i]);

        mp_swatch_set_ink(mp_swatch_of_button(button), inks[i], self->palette, NULL);
        g_signal_connect(button, "clicked", G_CALLBACK(on_ink_clicked), self);
    }
}

GtkWidget *mp_ramp_chooser_new(MpEditor *editor)
{
    MpRampChooser *self = g_object_new(MP_TYPE_RAMP_CHOOSER, NULL);
    const MpKit *kit = mp_editor_get_kit(editor);
    g_autoptr(GArray) own = mp_load_kept(MP_KEPT_RAMPS);

    self->mode = mp_editor_get_picture(editor)->mode;
    self->palette = mp_look_get_palette(mp_editor_get_look(editor));
    self->ramp = kit->ramp;
    memcpy(self->kit_inks, kit->inks, sizeof kit->inks);
    add_choice(self, 0, _("The Two Inks"));
    for (guint i = 0; i < own->len; i++)
        add_choice(self, g_array_index(own, MpRamp, i), _("Your Ramp"));
    for (const MpStockRamp *stock = mp_stock_ramps(self->mode); stock->label; stock++)
        add_choice(self, stock->ramp, _(stock->label));
    fill_editor(self);
    refresh(self);
    return GTK_WIDGET(self);
}

static void mp_ramp_chooser_class_init(MpRampChooserClass *class)
{
    GtkWidgetClass *widget = GTK_WIDGET_CLASS(class);

    gtk_widget_class_set_template_from_resource(widget, APP_PATH "/ui/ramp-chooser.ui");
    gtk_widget_class_bind_template_child(widget, MpRampChooser, list);
    gtk_widget_class_bind_template_child(widget, MpRampChooser, steps);
    gtk_widget_class_bind_template_child(widget, MpRampChooser, inks);
    gtk_widget_class_bind_template_child(widget, MpRampChooser, keep);
    gtk_widget_class_bind_template_child(widget, MpRampChooser, forget);
    gtk_widget_class_bind_template_callback(widget, on_clear);
    gtk_widget_class_bind_template_callback(widget, on_keep_or_forget);
}

static void mp_ramp_chooser_init(MpRampChooser *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
