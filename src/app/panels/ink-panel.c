#include "app/panels/ink-panel.h"

#include <glib/gi18n.h>

#include "app/widgets/swatch.h"

enum {
    COLUMNS = 8
};

struct _MpInkPanel {
    GtkBox parent;
    MpSwatch *first, *second;
    GtkLabel *first_name, *second_name;
    GtkGrid *grid;
    GtkWidget *true_color;
    const MpInk *offered;
    GtkWidget *buttons[MP_N_INKS];
};

G_DEFINE_FINAL_TYPE(MpInkPanel, mp_ink_panel, GTK_TYPE_BOX)

static void on_right_click(GtkWidget *button)
{
    gtk_widget_activate_action_variant(
        button, "win.second-ink", gtk_actionable_get_action_target_value(GTK_ACTIONABLE(button)));
}

static GtkWidget *make_button(MpInk ink)
{
    g_autofree char *tip =
        mp_ink_is_dot(ink)
            ? g_strdup_printf(_("%s: paints single dots, in mono"), mp_ink_label(ink))
            : g_strdup(mp_ink_label(ink));
    GtkWidget *button = mp_swatch_button_new(tip);
    GtkGesture *click = gtk_gesture_click_new();

    gtk_gesture_single_set_button(GTK_GESTURE_SINGLE(click), GDK_BUTTON_SECONDARY);
    g_signal_connect_swapped(click, "pressed", G_CALLBACK(on_right_click), button);
    gtk_widget_add_controller(button, GTK_EVENT_CONTROLLER(click));
    g_object_set(button, "action-target", g_variant_new_int32(ink), "action-name", "win.first-ink",
                 NULL);
    return button;
}

/* Colors take a column each; the inks after them share half a row with the true color. */
static void offer(MpInkPanel *self, const MpInk *inks)
{
    int cell = 0, wide = strchr((const char *)inks, MP_INK_BIT7_FLIP) ? 1 : 2;

    self->offered = inks;
    for (int ink = 0; ink < MP_N_INKS; ink++)
        if (self->buttons[ink])
            gtk_grid_remove(self->grid, g_steal_pointer(&self->buttons[ink]));
    for (; *inks; inks++) {
        int span = mp_ink_is_color(*inks) ? 1 : wide;

        self->buttons[*inks] = make_button(*inks);
        gtk_grid_attach(self->grid, self->buttons[*inks], cell % COLUMNS, cell / COLUMNS, span, 1);
        cell += span;
    }
    g_object_set(gtk_layout_manager_get_layout_child(
                     gtk_widget_get_layout_manager(GTK_WIDGET(self->grid)), self->true_color),
                 "column", cell % COLUMNS, "row", cell / COLUMNS, "column-span",
                 COLUMNS - cell % COLUMNS, NULL);
    gtk_widget_insert_before(self->true_color, GTK_WIDGET(self->grid), NULL);
}

void mp_ink_panel_update(MpInkPanel *self, const MpKit *kit, MpMode mode, MpPalette palette)
{
    g_autofree char *hex = g_strdup_printf("#%06X", kit->rgb & 0xFFFFFF);

    if (self->offered != mp_inks_of_mode(mode))
        offer(self, mp_inks_of_mode(mode));
    for (const MpInk *ink = self->offered; *ink; ink++) {
        mp_swatch_set_ink(mp_swatch_of_button(self->buttons[*ink]), *ink, palette,
                          *ink == kit->inks[1] ? "◢" : NULL);
        mp_mark_chosen(self->buttons[*ink],
                       *ink == kit->inks[0] && !kit->true_color && !kit->motif);
    }
    mp_mark_chosen(self->true_color, kit->true_color);
    mp_swatch_set_ink(self->first, kit->inks[0], palette, NULL);
    mp_swatch_set_ink(self->second, kit->inks[1], palette, NULL);
    if (kit->true_color)
        mp_swatch_set_pattern(self->first, MP_PATTERN_SOLID, kit->rgb, kit->rgb);
    if (kit->motif)
        mp_swatch_set_motif(self->first, kit->motif, palette);
    gtk_label_set_text(self->first_name, kit->true_color ? hex
                                         : kit->motif    ? _("Your Pattern")
                                                         : mp_ink_label(kit->inks[0]));
    gtk_label_set_text(self->second_name, mp_ink_label(kit->inks[1]));
}

static void mp_ink_panel_class_init(MpInkPanelClass *class)
{
    GtkWidgetClass *widget = GTK_WIDGET_CLASS(class);

    g_type_ensure(MP_TYPE_SWATCH);
    gtk_widget_class_set_template_from_resource(widget, APP_PATH "/ui/ink-panel.ui");
    gtk_widget_class_bind_template_child(widget, MpInkPanel, first);
    gtk_widget_class_bind_template_child(widget, MpInkPanel, second);
    gtk_widget_class_bind_template_child(widget, MpInkPanel, first_name);
    gtk_widget_class_bind_template_child(widget, MpInkPanel, second_name);
    gtk_widget_class_bind_template_child(widget, MpInkPanel, grid);
    gtk_widget_class_bind_template_child(widget, MpInkPanel, true_color);
}

static void mp_ink_panel_init(MpInkPanel *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
