#include "app/panels/pattern-panel.h"

#include <glib/gi18n.h>

#include "app/widgets/settings.h"
#include "app/widgets/swatch.h"
#include "app/widgets/tooltips.h"

enum {
    COLUMNS = 8
};

struct _MpPatternPanel {
    GtkGrid parent;
    int count;
    MpPattern chosen;
    MpRgb colors[2];
};

G_DEFINE_FINAL_TYPE(MpPatternPanel, mp_pattern_panel, GTK_TYPE_GRID)

static void refresh(MpPatternPanel *self)
{
    for (GtkWidget *button = gtk_widget_get_first_child(GTK_WIDGET(self)); button;
         button = gtk_widget_get_next_sibling(button)) {
        MpPattern pattern =
            g_variant_get_uint64(gtk_actionable_get_action_target_value(GTK_ACTIONABLE(button)));

        mp_swatch_set_pattern(MP_SWATCH(gtk_button_get_child(GTK_BUTTON(button))), pattern,
                              self->colors[0], self->colors[1]);
        (pattern == self->chosen ? gtk_widget_add_css_class
                                 : gtk_widget_remove_css_class)(button, "chosen");
    }
}

void mp_pattern_panel_update(MpPatternPanel *self, const MpKit *kit, MpPalette palette)
{
    self->chosen = kit->pattern;
    for (int i = 0; i < 2; i++)
        self->colors[i] = mp_palette_color(palette, mp_ink_color(kit->inks[i]));
    refresh(self);
}

static void add_button(MpPatternPanel *self, MpPattern pattern, const char *label)
{
    GtkWidget *button = g_object_new(GTK_TYPE_BUTTON, "child", g_object_new(MP_TYPE_SWATCH, NULL),
                                     "action-target", g_variant_new_uint64(pattern), "action-name",
                                     "win.pattern", "tooltip-text", label, NULL);

    mp_describe_controls(button);
    gtk_grid_attach(GTK_GRID(self), button, self->count % COLUMNS, self->count / COLUMNS, 1, 1);
    self->count++;
}

static void fill(MpPatternPanel *self)
{
    g_autoptr(GArray) own = mp_load_patterns();

    for (; self->count > 0; self->count--)
        gtk_grid_remove(GTK_GRID(self), gtk_widget_get_last_child(GTK_WIDGET(self)));
    for (const MpStockPattern *stock = mp_stock_patterns; stock->label; stock++)
        add_button(self, stock->pattern, _(stock->label));
    for (guint i = 0; i < own->len; i++)
        add_button(self, g_array_index(own, MpPattern, i), _("Your Pattern"));
    refresh(self);
}

static void mp_pattern_panel_class_init(G_GNUC_UNUSED MpPatternPanelClass *class)
{
}

static void mp_pattern_panel_init(MpPatternPanel *self)
{
    g_signal_connect_object(mp_get_settings(), "changed::patterns", G_CALLBACK(fill), self,
                            G_CONNECT_SWAPPED);
    fill(self);
}
