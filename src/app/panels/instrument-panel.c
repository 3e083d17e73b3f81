#include "app/panels/instrument-panel.h"

#include <glib/gi18n.h>

#include "app/panels/inspector.h"
#include "display/quirks.h"

struct _MpInstrumentPanel {
    GtkBox parent;
    GtkWidget *mixing, *hgr_mixing, *seams, *tracing, *inspector_box, *tiles;
    GtkLabel *seam_count, *tile_count, *tile_warning;
    MpInspector *inspector; /* Made at the first update, which brings the editor. */
};

G_DEFINE_FINAL_TYPE(MpInstrumentPanel, mp_instrument_panel, GTK_TYPE_BOX)

void mp_instrument_panel_count_tiles(MpInstrumentPanel *self, MpEditor *editor)
{
    const MpKit *kit = mp_editor_get_kit(editor);

    if (!kit->tiled)
        return;
    g_autoptr(MpTileMap) map = mp_tile_map_new(mp_editor_get_picture(editor), kit->tile_size);
    g_autofree char *text =
        g_strdup_printf(ngettext("%d distinct tile", "%d distinct tiles", map->count), map->count);

    gtk_label_set_text(self->tile_count, text);
}

static void update_tiles(MpInstrumentPanel *self, MpEditor *editor)
{
    const MpKit *kit = mp_editor_get_kit(editor);
    const char *warning = mp_tile_size_warning(kit->tile_size, mp_editor_get_picture(editor)->mode);

    gtk_widget_set_visible(self->tiles, kit->tiled);
    gtk_widget_set_visible(GTK_WIDGET(self->tile_warning), warning != NULL);
    gtk_label_set_text(self->tile_warning, warning);
    mp_instrument_panel_count_tiles(self, editor);
}

void mp_instrument_panel_update(MpInstrumentPanel *self, MpEditor *editor, const MpScene *scene)
{
    const MpPicture *picture = mp_editor_get_picture(editor);
    gboolean seams = scene->seams && mp_kind(picture->mode)->has_card_modes;

    if (!self->inspector) {
        self->inspector = mp_inspector_new(editor);
        gtk_box_append(GTK_BOX(self->inspector_box), GTK_WIDGET(self->inspector));
    }
    gtk_widget_set_visible(self->mixing, picture->mode == MP_MODE_MIXED);
    gtk_widget_set_visible(self->hgr_mixing, mp_mode_has_pairs(picture->mode));
    gtk_widget_set_visible(self->seams, seams);
    gtk_widget_set_visible(self->tracing, scene->tracing != NULL);
    gtk_widget_set_visible(self->inspector_box,
                           scene->inspector && !mp_mode_has_blocks(picture->mode));
    update_tiles(self, editor);
    if (seams) {
        int count = mp_count_seams(picture);
        g_autofree char *text =
            g_strdup_printf(ngettext("%d seam dot", "%d seam dots", count), count);

        gtk_label_set_text(self->seam_count, text);
    }
}

void mp_instrument_panel_inspect(MpInstrumentPanel *self, MpPoint dot)
{
    if (self->inspector && gtk_widget_get_visible(self->inspector_box))
        mp_inspector_show(self->inspector, dot);
}

static void mp_instrument_panel_class_init(MpInstrumentPanelClass *class)
{
    GtkWidgetClass *widget = GTK_WIDGET_CLASS(class);

    gtk_widget_class_set_template_from_resource(widget, APP_PATH "/ui/instrument-panel.ui");
    gtk_widget_class_bind_template_child(widget, MpInstrumentPanel, mixing);
    gtk_widget_class_bind_template_child(widget, MpInstrumentPanel, hgr_mixing);
    gtk_widget_class_bind_template_child(widget, MpInstrumentPanel, seams);
    gtk_widget_class_bind_template_child(widget, MpInstrumentPanel, tracing);
    gtk_widget_class_bind_template_child(widget, MpInstrumentPanel, inspector_box);
    gtk_widget_class_bind_template_child(widget, MpInstrumentPanel, seam_count);
    gtk_widget_class_bind_template_child(widget, MpInstrumentPanel, tiles);
    gtk_widget_class_bind_template_child(widget, MpInstrumentPanel, tile_count);
    gtk_widget_class_bind_template_child(widget, MpInstrumentPanel, tile_warning);
}

static void mp_instrument_panel_init(MpInstrumentPanel *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
