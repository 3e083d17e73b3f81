#include "app/panels/status-bar.h"

#include <glib/gi18n.h>

#include "app/panels/inspector.h"

enum {
    DOT,
    PIXEL,
    CELL,
    BYTE,
    INK,
    MESSAGE,
    N_FIELDS,
};

/* Inscriptions, because a label's new text would lay the whole window out again. */
struct _MpStatusBar {
    GtkGrid parent;
    GtkInscription *fields[N_FIELDS];
};

G_DEFINE_FINAL_TYPE(MpStatusBar, mp_status_bar, GTK_TYPE_GRID)

static void take_text(MpStatusBar *self, int field, char *text)
{
    gtk_inscription_set_text(self->fields[field], text);
    g_free(text);
}

void mp_status_bar_point(MpStatusBar *self, const MpPicture *picture, const MpPoint *dot)
{
    gboolean has_blocks = mp_mode_has_blocks(picture->mode);
    MpInk inks[MP_WIDTH];

    for (int field = 0; !dot && field < MESSAGE; field++)
        take_text(self, field, NULL);
    if (!dot)
        return;
    mp_inks_read_row(picture, dot->y, inks);
    take_text(self, DOT,
              g_strdup_printf(has_blocks                         ? _("block %d, %d")
                              : mp_mode_has_pairs(picture->mode) ? _("bit %d, %d")
                                                                 : _("dot %d, %d"),
                              dot->x / mp_mode_bit_dots(picture->mode),
                              dot->y / mp_mode_rows(picture->mode)));
    take_text(self, PIXEL,
              has_blocks ? NULL : g_strdup_printf(_("pixel %d"), dot->x / MP_PIXEL_DOTS));
    take_text(self, CELL, has_blocks ? NULL : g_strdup_printf(_("cell %d"), dot->x / MP_CELL_DOTS));
    take_text(self, BYTE,
              mp_describe_byte(picture, dot->x / mp_mode_byte_dots(picture->mode), dot->y));
    gtk_inscription_set_text(self->fields[INK], mp_ink_label(inks[dot->x]));
}

void mp_status_bar_say(MpStatusBar *self, const char *text)
{
    gtk_inscription_set_text(self->fields[MESSAGE], text);
}

static void mp_status_bar_class_init(MpStatusBarClass *class)
{
    gtk_widget_class_set_css_name(GTK_WIDGET_CLASS(class), "status");
}

static void mp_status_bar_init(MpStatusBar *self)
{
    /* In the grid, and how many characters each needs. */
    static const struct {
        MpRect place;
        int chars;
    } layout[N_FIELDS] = {
        [DOT] = {{0, 0, 1, 1}, 14},  [PIXEL] = {{1, 0, 1, 1}, 9}, [CELL] = {{2, 0, 1, 1}, 10},
        [BYTE] = {{0, 1, 1, 1}, 19}, [INK] = {{1, 1, 2, 1}, 19},  [MESSAGE] = {{3, 0, 1, 2}, 10},
    };

    for (int field = 0; field < N_FIELDS; field++) {
        MpRect place = layout[field].place;

        self->fields[field] =
            g_object_new(GTK_TYPE_INSCRIPTION, "min-chars", layout[field].chars, "min-lines",
                         place.height, "text-overflow", GTK_INSCRIPTION_OVERFLOW_ELLIPSIZE_END,
                         "hexpand", field == MESSAGE, NULL);
        gtk_grid_attach(GTK_GRID(self), GTK_WIDGET(self->fields[field]), place.x, place.y,
                        place.width, place.height);
    }
}
