#include "app/panels/mix-chooser.h"

#include <glib/gi18n.h>

#include "app/widgets/swatch.h"

static char *describe(const MpMix *mix)
{
    if (mix->pattern == MP_PATTERN_SOLID)
        return g_strdup(mp_ink_label(mix->inks[0]));
    /* Translators: two colors, and how many eighths of a mix each is. */
    return g_strdup_printf(_("%s %d/8, %s %d/8"), mp_ink_label(mix->inks[0]), mix->eighths,
                           mp_ink_label(mix->inks[1]), 8 - mix->eighths);
}

typedef struct {
    MpMix mix;
    MpMixFunc *func;
} Choice;

static void on_clicked(GtkWidget *button, const Choice *choice)
{
    GtkWidget *popover = gtk_widget_get_ancestor(button, GTK_TYPE_POPOVER);

    choice->func(button, &choice->mix);
    gtk_popover_popdown(GTK_POPOVER(popover));
}

static GtkWidget *make_button(const MpMix *mix, const MpKit *kit, MpMixFunc *func)
{
    g_autofree char *tip = describe(mix);
    GtkWidget *button = mp_swatch_button_new(tip);
    Choice *choice = g_memdup2(&(Choice){*mix, func}, sizeof *choice);

    mp_swatch_set_pattern(mp_swatch_of_button(button), MP_PATTERN_SOLID, mix->rgb, mix->rgb);
    mp_mark_chosen(button, kit && kit->pattern == mix->pattern && kit->inks[0] == mix->inks[0] &&
                               (kit->inks[1] == mix->inks[1] || mix->pattern == MP_PATTERN_SOLID));
    g_object_set_data_full(G_OBJECT(button), "choice", choice, g_free);
    g_signal_connect(button, "clicked", G_CALLBACK(on_clicked), choice);
    return button;
}

GtkWidget *mp_mix_chart_new(MpMode mode, const MpLook *look, const MpKit *kit, MpMixFunc *func)
{
    GtkGrid *grid = g_object_new(GTK_TYPE_GRID, "row-spacing", 1, "column-spacing", 1,
                                 "css-classes", (const char *[]){"swatches", "mixes", NULL}, NULL);
    MpMix chart[MP_MIX_ROWS][MP_MIX_COLUMNS];

    mp_lay_out_mixes(mode, look, chart);
    for (int row = 0; row < MP_MIX_ROWS; row++)
        for (int column = 0; column < MP_MIX_COLUMNS; column++)
            if (chart[row][column].inks[0])
                gtk_grid_attach(grid, make_button(&chart[row][column], kit, func), column, row, 1,
                                1);
    return GTK_WIDGET(grid);
}

static void take_mix(GtkWidget *button, const MpMix *mix)
{
    gtk_widget_activate_action(button, "win.mix", "(iit)", mix->inks[0], mix->inks[1],
                               mix->pattern);
}

GtkWidget *mp_mix_chooser_new(MpEditor *editor)
{
    return g_object_new(GTK_TYPE_POPOVER, "child",
                        mp_mix_chart_new(mp_editor_get_picture(editor)->mode,
                                         mp_editor_get_look(editor), mp_editor_get_kit(editor),
                                         take_mix),
                        NULL);
}
