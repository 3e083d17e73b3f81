#include "app/panels/inspector.h"

#include <glib/gi18n.h>

#include "app/widgets/tooltips.h"

enum {
    MOST_BYTES = MP_CELL_DOTS / MP_BYTE_DOTS
};

struct _MpInspector {
    GtkGrid parent;
    MpEditor *editor;
    GtkInscription *labels[MOST_BYTES];
    GtkToggleButton *bits[MOST_BYTES][8]; /* In screen order, which puts bit 7 last. */
    int first_column;
    MpPoint dot;
};

G_DEFINE_FINAL_TYPE(MpInspector, mp_inspector, GTK_TYPE_GRID)

char *mp_describe_byte(const MpPicture *picture, int column, int y)
{
    MpByte byte = mp_picture_get_byte(picture, column, y);

    return g_strdup_printf("%s $%04X = $%02X", byte.aux ? "AUX" : "MAIN", byte.address, byte.value);
}

void mp_inspector_show(MpInspector *self, MpPoint dot)
{
    const MpPicture *picture = mp_editor_get_picture(self->editor);
    int count = MP_CELL_DOTS / mp_mode_byte_dots(picture->mode);

    self->first_column = dot.x / MP_CELL_DOTS * count;
    self->dot = dot;
    for (int i = 0; i < MOST_BYTES; i++) {
        g_autofree char *text =
            i < count ? mp_describe_byte(picture, self->first_column + i, dot.y) : NULL;

        gtk_widget_set_visible(GTK_WIDGET(self->labels[i]), i < count);
        gtk_inscription_set_text(self->labels[i], text);
        for (int bit = 0; bit < 8; bit++) {
            gtk_widget_set_visible(GTK_WIDGET(self->bits[i][bit]), i < count);
            gtk_toggle_button_set_active(
                self->bits[i][bit],
                i < count && picture->bytes[dot.y][self->first_column + i] >> bit & 1);
        }
    }
}

static void on_clicked(GtkWidget *button, MpInspector *self)
{
    int column, row;

    gtk_grid_query_child(GTK_GRID(self), button, &column, &row, NULL, NULL);
    mp_editor_flip_bit(self->editor, self->first_column + row, self->dot.y, column - 1);
    /* The layer may have refused. */
    mp_inspector_show(self, self->dot);
}

MpInspector *mp_inspector_new(MpEditor *editor)
{
    MpInspector *self = g_object_new(MP_TYPE_INSPECTOR, "row-spacing", 2, "css-classes",
                                     (const char *[]){"bits", NULL}, NULL);

    self->editor = editor;
    for (int i = 0; i < MOST_BYTES; i++) {
        self->labels[i] =
            g_object_new(GTK_TYPE_INSCRIPTION, "xalign", 1.0, "hexpand", TRUE, "margin-end", 6,
                         "css-classes", (const char *[]){"monospace", "caption", NULL}, NULL);
        gtk_grid_attach(GTK_GRID(self), GTK_WIDGET(self->labels[i]), 0, i, 1, 1);
        for (int bit = 0; bit < 8; bit++) {
            g_autofree char *tip = g_strdup_printf(_("Bit %d"), bit);
            GtkWidget *button =
                g_object_new(GTK_TYPE_TOGGLE_BUTTON, "label", (char[]){'0' + bit, '\0'},
                             "margin-start", bit == 7 ? 5 : 0, "tooltip-text", tip, NULL);

            self->bits[i][bit] = GTK_TOGGLE_BUTTON(button);
            g_signal_connect_after(button, "clicked", G_CALLBACK(on_clicked), self);
            gtk_grid_attach(GTK_GRID(self), button, 1 + bit, i, 1, 1);
        }
    }
    mp_describe_controls(GTK_WIDGET(self));
    return self;
}

static void mp_inspector_class_init(G_GNUC_UNUSED MpInspectorClass *class)
{
}

static void mp_inspector_init(G_GNUC_UNUSED MpInspector *self)
{
}
