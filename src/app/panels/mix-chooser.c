#include "app/panels/mix-chooser.h"

#include <glib/gi18n.h>

#include "app/widgets/swatch.h"
#include "tools/mixes.h"

static char *describe(const MpMix *mix)
{
    if (mix->pattern == MP_PATTERN_SOLID)
        return g_strdup(mp_ink_label(mix->inks[0]));
    /* Translators: two colors, and how many eighths of a mix each is. */
    return g_strdup_printf(_("%s %d/8, %s %d/8"), mp_ink_label(mix->inks[0]), mix->eighths,
                           mp_ink_label(mix->inks[1]), 8 - mix->eighths);
}

static GtkWidget *make_button(const MpMix *mix, const MpKit *kit, GtkWidget *popover)
{
    g_autofree char *tip = describe(mix);
    GtkWidget *button = mp_swatch_button_new(tip);

    g_object_set(button, "action-target",
                 g_variant_new("(iit)", mix->inks[0], mix->inks[1], mix->pattern), "action-name",
                 "win.mix", NULL);
    mp_swatch_set_pattern(mp_swatch_of_button(button), MP_PATTERN_SOLID, mix->rgb, mix->rgb);
    mp_mark_chosen(button, kit->pattern == mix->pattern && kit->inks[0] == mix->inks[0] &&
                               (kit->inks[1] == mix->inks[1] || mix->pattern == MP_PATTERN_SOLID));
    g_signal_connect_data(button, "clicked", G_CALLBACK(gtk_popover_popdown), popover, NULL,
                          G_CONNECT_SWAPPED | G_CONNECT_AFTER);
    return button;
}

GtkWidget *mp_mix_chooser_new(MpEditor *editor)
{
    GtkGrid *grid = g_object_new(GTK_TYPE_GRID, "row-spacing", 1, "column-spacing", 1,
                                 "css-classes", (const char *[]){"swatches", "mixes", NULL}, NULL);
    GtkWidget *popover = g_object_new(GTK_TYPE_POPOVER, "child", grid, NULL);
    MpMix chart[MP_MIX_ROWS][MP_MIX_COLUMNS];

    mp_lay_out_mixes(mp_editor_get_picture(editor)->mode, mp_editor_get_look(editor), chart);
    for (int row = 0; row < MP_MIX_ROWS; row++)
        for (int column = 0; column < MP_MIX_COLUMNS; column++)
            if (chart[row][column].inks[0])
                gtk_grid_attach(
                    grid, make_button(&chart[row][column], mp_editor_get_kit(editor), popover),
                    column, row, 1, 1);
    return popover;
}
