#include "app/panels/pattern-panel.h"

#include <glib/gi18n.h>

#include "app/widgets/settings.h"
#include "app/widgets/swatch.h"
#include "storage/shelf.h"

enum {
    COLUMNS = 8
};

struct _MpPatternPanel {
    GtkGrid parent;
    int count;
    MpEditor *editor; /* From the first update on. */
};

G_DEFINE_FINAL_TYPE(MpPatternPanel, mp_pattern_panel, GTK_TYPE_GRID)

static const MpClip *get_motif(GtkWidget *button)
{
    return g_object_get_data(G_OBJECT(button), "tile");
}

static void show_button(GtkWidget *button, const MpKit *kit, MpPalette palette)
{
    if (get_motif(button)) {
        mp_swatch_set_motif(mp_swatch_of_button(button), get_motif(button), palette);
        mp_mark_chosen(button, get_motif(button) == kit->motif);
        return;
    }
    MpPattern pattern =
        g_variant_get_uint64(gtk_actionable_get_action_target_value(GTK_ACTIONABLE(button)));

    mp_swatch_set_pattern(mp_swatch_of_button(button), pattern,
                          mp_palette_color(palette, mp_ink_color(kit->inks[0])),
                          mp_palette_color(palette, mp_ink_color(kit->inks[1])));
    mp_mark_chosen(button, pattern == kit->pattern && !kit->motif);
}

void mp_pattern_panel_update(MpPatternPanel *self, MpEditor *editor)
{
    MpPalette palette = mp_look_get_palette(mp_editor_get_look(editor));

    self->editor = editor;
    for (GtkWidget *button = gtk_widget_get_first_child(GTK_WIDGET(self)); button;
         button = gtk_widget_get_next_sibling(button))
        show_button(button, mp_editor_get_kit(editor), palette);
}

static GtkWidget *add_button(MpPatternPanel *self, const char *label)
{
    GtkWidget *button = mp_swatch_button_new(label);

    gtk_grid_attach(GTK_GRID(self), button, self->count % COLUMNS, self->count / COLUMNS, 1, 1);
    self->count++;
    return button;
}

static void add_pattern(MpPatternPanel *self, MpPattern pattern, const char *label)
{
    g_object_set(add_button(self, label), "action-target", g_variant_new_uint64(pattern),
                 "action-name", "win.pattern", NULL);
}

static void on_motif_clicked(GtkWidget *button, MpPatternPanel *self)
{
    MpKit kit = *mp_editor_get_kit(self->editor);

    mp_kit_set_motif(&kit, get_motif(button));
    mp_editor_set_kit(self->editor, &kit);
}

void mp_pattern_panel_reload(MpPatternPanel *self)
{
    g_autoptr(GArray) own = mp_load_kept(MP_KEPT_PATTERNS);
    g_autoptr(GPtrArray) motifs = mp_shelf_list_motifs();

    for (; self->count > 0; self->count--)
        gtk_grid_remove(GTK_GRID(self), gtk_widget_get_last_child(GTK_WIDGET(self)));
    for (const MpStockPattern *stock = mp_stock_patterns; stock->label; stock++)
        add_pattern(self, stock->pattern, _(stock->label));
    for (guint i = 0; i < own->len; i++)
        add_pattern(self, g_array_index(own, MpPattern, i), _("Your Pattern"));
    for (guint i = 0; i < motifs->len; i++) {
        GtkWidget *button = add_button(self, _("Your Pattern, in Color"));

        g_object_set_data(G_OBJECT(button), "tile", motifs->pdata[i]);
        g_signal_connect(button, "clicked", G_CALLBACK(on_motif_clicked), self);
    }
    if (self->editor)
        mp_pattern_panel_update(self, self->editor);
}

static void mp_pattern_panel_class_init(G_GNUC_UNUSED MpPatternPanelClass *class)
{
}

static void mp_pattern_panel_init(MpPatternPanel *self)
{
    g_signal_connect_object(mp_get_settings(), "changed::patterns",
                            G_CALLBACK(mp_pattern_panel_reload), self, G_CONNECT_SWAPPED);
    mp_pattern_panel_reload(self);
}
