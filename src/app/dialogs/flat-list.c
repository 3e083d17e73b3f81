#include "app/dialogs/flat-list.h"

#include <glib/gi18n.h>

#include "app/panels/mix-chooser.h"
#include "app/widgets/swatch.h"
#include "app/widgets/tooltips.h"

enum {
    COLUMNS = 6
};

struct _MpFlatList {
    GtkGrid parent;
    MpConvertOptions *options;
    MpFlats flats;
    GtkWidget *buttons[MP_MOST_FLATS];
    int open; /* The flat whose fills are on offer. */
};

G_DEFINE_FINAL_TYPE(MpFlatList, mp_flat_list, GTK_TYPE_GRID)

static void refill(GtkWidget *inside, MpRgb wanted)
{
    MpFlatList *self = MP_FLAT_LIST(gtk_widget_get_ancestor(inside, MP_TYPE_FLAT_LIST));

    mp_set_refill(self->options, self->flats.flats[self->open].source, wanted);
    g_signal_emit_by_name(self, "refilled");
}

static void take_mix(GtkWidget *button, const MpMix *mix)
{
    refill(button, mix->rgb);
}

static void on_automatic(GtkWidget *button, GtkPopover *popover)
{
    refill(button, 0);
    gtk_popover_popdown(popover);
}

static void on_fills_wanted(GtkMenuButton *button, gpointer index)
{
    MpFlatList *self = MP_FLAT_LIST(gtk_widget_get_parent(GTK_WIDGET(button)));
    GtkBox *box =
        g_object_new(GTK_TYPE_BOX, "orientation", GTK_ORIENTATION_VERTICAL, "spacing", 6, NULL);
    GtkWidget *popover = g_object_new(GTK_TYPE_POPOVER, "child", box, NULL),
              *automatic = gtk_button_new_with_label(_("The Nearest Fill"));

    self->open = GPOINTER_TO_INT(index);
    g_signal_connect(automatic, "clicked", G_CALLBACK(on_automatic), popover);
    gtk_box_append(box, automatic);
    gtk_box_append(box,
                   mp_mix_chart_new(self->options->mode, &self->options->look, NULL, take_mix));
    gtk_menu_button_set_popover(button, popover);
}

static GtkWidget *add_button(MpFlatList *self, int index)
{
    GtkBox *halves = g_object_new(GTK_TYPE_BOX, "homogeneous", TRUE, NULL);
    g_autofree char *tip = g_strdup_printf(_("Flat Color %d and Its Fill"), index + 1);
    GtkWidget *button = g_object_new(GTK_TYPE_MENU_BUTTON, "child", halves, "direction",
                                     GTK_ARROW_LEFT, "tooltip-text", tip, NULL);

    for (int i = 0; i < 2; i++)
        gtk_box_append(
            halves, g_object_new(MP_TYPE_SWATCH, "width-request", 16, "height-request", 22, NULL));
    gtk_menu_button_set_create_popup_func(GTK_MENU_BUTTON(button), on_fills_wanted,
                                          GINT_TO_POINTER(index), NULL);
    mp_describe_controls(button);
    gtk_grid_attach(GTK_GRID(self), button, index % COLUMNS, index / COLUMNS, 1, 1);
    return button;
}

void mp_flat_list_show(MpFlatList *self, const MpFlats *flats, MpConvertOptions *options)
{
    self->flats = *flats;
    self->options = options;
    for (int i = 0; i < MP_MOST_FLATS; i++) {
        gboolean shown = i < flats->count;

        if (!shown && i >= COLUMNS && !self->buttons[i])
            break;
        if (!self->buttons[i])
            self->buttons[i] = add_button(self, i);

        GtkWidget *halves = gtk_menu_button_get_child(GTK_MENU_BUTTON(self->buttons[i]));
        MpFlat flat = flats->flats[i];

        /* One that is not used keeps its place, so that the others keep their width. */
        gtk_widget_set_child_visible(self->buttons[i], shown);
        mp_swatch_set_pattern(MP_SWATCH(gtk_widget_get_first_child(halves)), MP_PATTERN_SOLID,
                              flat.source, flat.source);
        mp_swatch_set_pattern(MP_SWATCH(gtk_widget_get_last_child(halves)), MP_PATTERN_SOLID,
                              flat.shown, flat.shown);
    }
}

static void mp_flat_list_class_init(G_GNUC_UNUSED MpFlatListClass *class)
{
    g_signal_new("refilled", MP_TYPE_FLAT_LIST, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE,
                 0);
}

static void mp_flat_list_init(G_GNUC_UNUSED MpFlatList *self)
{
}
