/* The parts wrap as words do. The bar is as tall as the fullest tool needs at its width, so that
 * the canvas stays still when the tool changes. */
#include "app/panels/tool-options.h"

#include <glib/gi18n.h>

#include "app/panels/ramp-chooser.h"
#include "app/widgets/swatch.h"

enum {
    GAP = 10,
    ROW_GAP = 4,

    /* Parts that no tool asks for itself. */
    PART_TOLERANCE = 1 << 27,
    PART_NAME = 1 << 28,
    PART_STAMP = 1 << 29,
    PART_GROUND = 1 << 30,
};

struct _MpToolOptions {
    GtkWidget parent;
    MpEditor *editor;
    int shown; /* Flags, as in the table of parts. */

    GtkLabel *name;
    GtkMenuButton *text_size;
    MpSwatch *ramp_sample;
    GtkButton *font_button;
    GtkCheckButton *tone;
    GtkWidget *square;
};

G_DEFINE_FINAL_TYPE(MpToolOptions, mp_tool_options, GTK_TYPE_WIDGET)

static const struct {
    int flag;
    const char *id; /* In the template, and in its order. */
} parts[] = {
    {PART_NAME, "name"},
    {MP_OPTION_ADJUSTMENT, "adjustment"},
    {MP_OPTION_RAMP, "ramp"},
    {MP_OPTION_BRUSH, "brush"},
    {MP_OPTION_PERFECT, "perfect"},
    {MP_OPTION_FILLED, "filled"},
    {MP_OPTION_CORNERS, "corners"},
    {MP_OPTION_SPRAY, "spray"},
    {MP_OPTION_STRENGTH, "strength"},
    {MP_OPTION_MIRROR, "mirror"},
    {MP_OPTION_HAND, "hand"},
    {MP_OPTION_RADIAL, "radial"},
    {MP_OPTION_JOINED, "joined"},
    {MP_OPTION_WAND_JOINED, "wand_joined"},
    {MP_OPTION_BY_SOURCE, "by_source"},
    {PART_TOLERANCE, "tolerance"},
    {MP_OPTION_SOFT_EDGE, "soft_edge"},
    {MP_OPTION_DITHERED, "dithered"},
    {MP_OPTION_TO_OUTLINE, "to_outline"},
    {MP_OPTION_ALL_LAYERS, "all_layers"},
    {MP_OPTION_CLEAR_BIT7, "kind"},
    {MP_OPTION_DARKEN, "tone"},
    {MP_OPTION_SELECT, "select"},
    {MP_OPTION_FONT, "font"},
    {MP_OPTION_FONT, "lettering"},
    {MP_OPTION_FONT, "text_layer"},
    {PART_STAMP, "stamp"},
    {PART_GROUND, "ground"},
};

typedef struct {
    GtkWidget *widgets[G_N_ELEMENTS(parts)];
    int widths[G_N_ELEMENTS(parts)];
    int widest, height;
} Sizes;

static Sizes measure_parts(GtkWidget *self)
{
    Sizes sizes = {0};

    for (guint i = 0; i < G_N_ELEMENTS(parts); i++) {
        int height;

        sizes.widgets[i] =
            GTK_WIDGET(gtk_widget_get_template_child(self, MP_TYPE_TOOL_OPTIONS, parts[i].id));
        gtk_widget_measure(sizes.widgets[i], GTK_ORIENTATION_HORIZONTAL, -1, NULL, sizes.widths + i,
                           NULL, NULL);
        gtk_widget_measure(sizes.widgets[i], GTK_ORIENTATION_VERTICAL, -1, NULL, &height, NULL,
                           NULL);
        sizes.widest = MAX(sizes.widest, sizes.widths[i]);
        sizes.height = MAX(sizes.height, height);
    }
    return sizes;
}

/* Returns how many rows the parts take. `places`, if given, receives the column and row of each. */
static int wrap(const Sizes *sizes, int shown, int width, MpPoint *places)
{
    MpPoint at = {0};

    for (guint i = 0; i < G_N_ELEMENTS(parts); i++) {
        if (!(shown & parts[i].flag))
            continue;
        if (at.x > 0 && at.x + sizes->widths[i] > width)
            at = (MpPoint){0, at.y + 1};
        if (places)
            places[i] = at;
        at.x += sizes->widths[i] + GAP;
    }
    return at.y + 1;
}

/* Going by the source takes the place of the options that concern dots. */
static int get_all_parts(MpEditor *editor, const MpTool *tool)
{
    gboolean claims = tool->effect == MP_EFFECT_TEXT ||
                      (tool->effect == MP_EFFECT_PAINT && !(tool->options & MP_OPTION_RAMP));
    int parts_of_tool = tool->options | (claims ? PART_GROUND : 0);

    if (!editor || !mp_editor_has_source(editor))
        return tool->needs_source ? 0
                                  : parts_of_tool & ~(MP_OPTION_BY_SOURCE | MP_OPTION_SOFT_EDGE |
                                                      MP_OPTION_ADJUSTMENT);
    if (!(tool->options & MP_OPTION_BY_SOURCE))
        return parts_of_tool;
    if (!mp_editor_get_kit(editor)->by_source)
        return parts_of_tool & ~MP_OPTION_SOFT_EDGE;
    return (parts_of_tool | PART_TOLERANCE) &
           ~(MP_OPTION_DITHERED | MP_OPTION_TO_OUTLINE | MP_OPTION_ALL_LAYERS | PART_GROUND);
}

static int count_rows(MpToolOptions *self, const Sizes *sizes, int width)
{
    int rows = wrap(sizes, self->shown, width, NULL);

    for (int tool = 0; tool < MP_N_TOOLS; tool++)
        rows = MAX(rows, wrap(sizes, get_all_parts(self->editor, mp_tools[tool]), width, NULL));
    return rows;
}

static void mp_tool_options_measure(GtkWidget *widget, GtkOrientation orientation, int across,
                                    int *minimum, int *natural, G_GNUC_UNUSED int *minimum_baseline,
                                    G_GNUC_UNUSED int *natural_baseline)
{
    Sizes sizes = measure_parts(widget);
    int rows = count_rows(MP_TOOL_OPTIONS(widget), &sizes, across < 0 ? G_MAXINT : across);

    *minimum = *natural = orientation == GTK_ORIENTATION_HORIZONTAL
                              ? sizes.widest
                              : rows * (sizes.height + ROW_GAP) - ROW_GAP;
}

static GtkSizeRequestMode mp_tool_options_get_request_mode(G_GNUC_UNUSED GtkWidget *widget)
{
    return GTK_SIZE_REQUEST_HEIGHT_FOR_WIDTH;
}

/* The tool's name shows where it costs no row. */
static void mp_tool_options_size_allocate(GtkWidget *widget, int width, G_GNUC_UNUSED int height,
                                          G_GNUC_UNUSED int baseline)
{
    MpToolOptions *self = MP_TOOL_OPTIONS(widget);
    Sizes sizes = measure_parts(widget);
    MpPoint places[G_N_ELEMENTS(parts)] = {0};
    int shown = self->shown;

    if (wrap(&sizes, shown | PART_NAME, width, NULL) <= count_rows(self, &sizes, width))
        shown |= PART_NAME;
    wrap(&sizes, shown, width, places);
    for (guint i = 0; i < G_N_ELEMENTS(parts); i++) {
        gtk_widget_set_child_visible(sizes.widgets[i], (shown & parts[i].flag) != 0);
        if (shown & parts[i].flag)
            gtk_widget_size_allocate(sizes.widgets[i],
                                     &(GtkAllocation){places[i].x,
                                                      places[i].y * (sizes.height + ROW_GAP),
                                                      sizes.widths[i], sizes.height},
                                     -1);
    }
}

static int choose_parts(MpEditor *editor)
{
    const MpTool *tool = mp_editor_get_tool(editor);
    const MpProject *project = mp_editor_get_project(editor);
    int shown = get_all_parts(editor, tool);

    if (mp_editor_holds_brush(editor))
        shown = (shown & ~(MP_OPTION_BRUSH | MP_OPTION_PERFECT)) | PART_STAMP;
    if (project->n_layers == 1)
        shown &= ~MP_OPTION_ALL_LAYERS;
    if (project->mode != MP_MODE_MIXED && project->mode != MP_MODE_HGR)
        shown &= ~PART_GROUND;
    return mp_mode_is_mono(project->mode) ? shown & ~MP_OPTION_RAMP : shown;
}

void mp_tool_options_update(MpToolOptions *self, MpEditor *editor)
{
    const MpKit *kit = mp_editor_get_kit(editor);
    g_autofree char *size = g_strdup_printf("%d", kit->text.size);

    self->editor = editor;
    self->shown = choose_parts(editor);
    gtk_label_set_text(self->name, _(mp_tool_names[kit->tool].label));
    gtk_button_set_label(self->font_button, kit->text.font->label);
    gtk_widget_set_sensitive(self->square, kit->tool != MP_TOOL_SELECT_BRUSH);
    gtk_check_button_set_label(self->tone, kit->adjustment == MP_ADJUST_BRIGHTNESS ||
                                                   !mp_editor_has_source(editor)
                                               ? _("Darken")
                                               : _("The Opposite"));
    gtk_menu_button_set_label(self->text_size, size);
    mp_swatch_set_ramp(self->ramp_sample,
                       mp_ramp_for_mode(kit->ramp, mp_editor_get_picture(editor)->mode, kit->inks),
                       mp_look_get_palette(mp_editor_get_look(editor)));
    gtk_widget_queue_resize(GTK_WIDGET(self));
}

static void on_ramps_wanted(GtkMenuButton *button, gpointer self)
{
    gtk_menu_button_set_popover(button, mp_ramp_chooser_new(MP_TOOL_OPTIONS(self)->editor));
}

/* A font of the desktop has every size; the buttons step through those between. */
static void on_sizes_wanted(GtkMenuButton *button, gpointer self)
{
    const MpFont *font = mp_editor_get_kit(MP_TOOL_OPTIONS(self)->editor)->text.font;
    g_autoptr(GMenu) menu = g_menu_new();

    for (int size = font->height ? font->height : 8; size <= MP_LARGEST_TEXT;
         size += font->height ? font->height : 1 << (g_bit_storage(size) - 3)) {
        g_autofree char *label = g_strdup_printf("%d", size),
                        *action = g_strdup_printf("win.text-size(%d)", size);

        g_menu_append(menu, label, action);
    }
    gtk_menu_button_set_menu_model(button, G_MENU_MODEL(menu));
}

static void mp_tool_options_dispose(GObject *object)
{
    gtk_widget_dispose_template(GTK_WIDGET(object), MP_TYPE_TOOL_OPTIONS);
    G_OBJECT_CLASS(mp_tool_options_parent_class)->dispose(object);
}

static void mp_tool_options_class_init(MpToolOptionsClass *class)
{
    GtkWidgetClass *widget = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->dispose = mp_tool_options_dispose;
    widget->get_request_mode = mp_tool_options_get_request_mode;
    widget->measure = mp_tool_options_measure;
    widget->size_allocate = mp_tool_options_size_allocate;
    g_type_ensure(MP_TYPE_SWATCH);
    gtk_widget_class_set_template_from_resource(widget, APP_PATH "/ui/tool-options.ui");
    gtk_widget_class_bind_template_child(widget, MpToolOptions, square);
    gtk_widget_class_bind_template_child(widget, MpToolOptions, text_size);
    gtk_widget_class_bind_template_child(widget, MpToolOptions, ramp_sample);
    gtk_widget_class_bind_template_child(widget, MpToolOptions, font_button);
    for (guint i = 0; i < G_N_ELEMENTS(parts); i++)
        gtk_widget_class_bind_template_child_full(widget, parts[i].id, FALSE, 0);
}

static void mp_tool_options_init(MpToolOptions *self)
{
    GtkWidget *widget = GTK_WIDGET(self);

    gtk_widget_init_template(widget);
    self->name = GTK_LABEL(gtk_widget_get_template_child(widget, MP_TYPE_TOOL_OPTIONS, "name"));
    self->tone =
        GTK_CHECK_BUTTON(gtk_widget_get_template_child(widget, MP_TYPE_TOOL_OPTIONS, "tone"));
    gtk_menu_button_set_create_popup_func(
        GTK_MENU_BUTTON(gtk_widget_get_template_child(widget, MP_TYPE_TOOL_OPTIONS, "ramp")),
        on_ramps_wanted, self, NULL);
    gtk_menu_button_set_create_popup_func(self->text_size, on_sizes_wanted, self, NULL);
}
