/* The window's stateful actions. The mode, the kit, the look and the layers are the editor's, so
 * their forms only make requests; the scene is the window's own. */
#include "app/window-private.h"

#include "app/widgets/palette-choice.h"
#include "display/quirks.h"
#include "storage/shelf.h"

#define KIT(member) offsetof(MpKit, member)
#define LOOK(member) offsetof(MpLook, member)
#define SCENE(member) offsetof(MpScene, member)

static const MpName sights[] = {
    MP_DISPLAYS(MP_ROW_NAME)[MP_SIGHT_SOURCE] = {"source", N_("Source")}, {0}};

static const MpField mode_fields[] = {{"mode", offsetof(MpPicture, mode), mp_modes}, {0}};

static const MpField kit_fields[] = {
    {"tool", KIT(tool), mp_tool_names},
    {"mixing", KIT(mixing), mp_mixings, .remembered = TRUE},
    {"ground", KIT(ground), mp_grounds, .remembered = TRUE},
    {"size", KIT(size), NULL, 1, MP_LARGEST_BRUSH, TRUE},
    {"square", KIT(square), .remembered = TRUE},
    {"pixel-perfect", KIT(pixel_perfect), .remembered = TRUE},
    {"filled", KIT(filled), .remembered = TRUE},
    {"corners", KIT(corners), NULL, 0, 48, TRUE},
    {"stabilizer", KIT(stabilizer), NULL, 0, 32, TRUE},
    {"pressure", KIT(pressure), mp_pressure_uses, .remembered = TRUE},
    {"snap", KIT(snaps), .remembered = TRUE},
    {"mirror-horizontal", KIT(mirror_across), .remembered = TRUE},
    {"mirror-vertical", KIT(mirror_down), .remembered = TRUE},
    {"spray-size", KIT(spray_size), NULL, 4, 64, TRUE},
    {"strength", KIT(strength), NULL, 1, 100, TRUE},
    {"radial", KIT(radial), .remembered = TRUE},
    {"contiguous", KIT(joined), .remembered = TRUE},
    {"wand-contiguous", KIT(wand_joined), .remembered = TRUE},
    {"dithered", KIT(dithered), .remembered = TRUE},
    {"to-outline", KIT(to_outline)},
    {"outline-color", KIT(outline_color), mp_colors},
    {"by-source", KIT(by_source), .remembered = TRUE},
    {"tolerance", KIT(tolerance), NULL, 0, 100, TRUE},
    {"soft-edge", KIT(soft_edge), .remembered = TRUE},
    {"adjustment", KIT(adjustment), mp_adjustments},
    {"reversed", KIT(reversed)},
    {"combine", KIT(combine), mp_combines},
    {"transparent", KIT(transparent), .remembered = TRUE},
    {"text-size", KIT(text.size), NULL, 1, MP_LARGEST_TEXT, TRUE},
    {"text-align", KIT(text.align), mp_aligns},
    {"text-outline", KIT(text.outline)},
    {"text-shadow", KIT(text.shadow)},
    {"text-backing", KIT(text.backing)},
    {"text-layer", KIT(text_layer)},
    {"grid-tiles", KIT(tiled), .remembered = TRUE},
    {"tile-width", KIT(tile_size.width), NULL, 2, MP_WIDTH, TRUE},
    {"tile-height", KIT(tile_size.height), NULL, 1, MP_HEIGHT, TRUE},
    {"paint-alike", KIT(paints_alike)},
    {"all-layers", KIT(all_layers), .remembered = TRUE},
    {0},
};

static const MpField look_fields[] = {
    {"display", LOOK(display), mp_displays},
    {"palette", LOOK(palette), mp_palettes, .remembered = TRUE, .open = &mp_palette_choice},
    {"tv", LOOK(tv), mp_tvs, .remembered = TRUE},
    {"hue", LOOK(hue), NULL, -90, 90, TRUE},
    {"saturation", LOOK(saturation), NULL, -100, 100, TRUE},
    {0},
};

static const MpField scene_fields[] = {
    {"second-display", SCENE(second_display), sights, .remembered = TRUE},
    {"monitor-display", SCENE(monitor_display), sights, .remembered = TRUE},
    {"side-by-side", SCENE(side_by_side), .remembered = TRUE},
    {"hide-panels", SCENE(hides_panels)},
    {"grid-dots", SCENE(grids[MP_GRID_DOTS]), .remembered = TRUE},
    {"grid-pixels", SCENE(grids[MP_GRID_PIXELS]), .remembered = TRUE},
    {"grid-bytes", SCENE(grids[MP_GRID_BYTES]), .remembered = TRUE},
    {"grid-cells", SCENE(grids[MP_GRID_CELLS]), .remembered = TRUE},
    {"bits", SCENE(bits), .remembered = TRUE},
    {"show-areas", SCENE(areas), .remembered = TRUE},
    {"text-window", SCENE(text_guide), .remembered = TRUE},
    {"mask-text-window", SCENE(masks_text)},
    {"show-source", SCENE(source)},
    {"show-misses", SCENE(misses)},
    {"tint", SCENE(tint)},
    {"fringes", SCENE(fringes)},
    {"seams", SCENE(seams)},
    {"claims", SCENE(claims)},
    {"history", SCENE(history)},
    {"inspector", SCENE(inspector), .remembered = TRUE},
    {"pin-cell", SCENE(pinned)},
    {"tracing-over", SCENE(tracing_over), .remembered = TRUE},
    {"tracing-opacity", SCENE(tracing_opacity), NULL, 0, 100, TRUE},
    {"cel-grid", SCENE(cel_grid), .remembered = TRUE},
    {"play", SCENE(plays)},
    {"play-in-monitor", SCENE(plays_in_monitor)},
    {"play-all", SCENE(plays_all)},
    {"onion-skin", SCENE(onion_skin)},
    {"onion-reach", SCENE(onion_style.reach), NULL, 1, MP_LONGEST_ONION, TRUE},
    {"onion-strength", SCENE(onion_style.strength), NULL, 10, 100, TRUE},
    {"onion-ways", SCENE(onion_style.ways), mp_onion_ways, .remembered = TRUE},
    {0},
};

static const MpField layer_fields[] = {
    {"lock-layer", offsetof(MpLayer, locked)},
    {"stencil", offsetof(MpLayer, stencil)},
    {"constant-layer", offsetof(MpLayer, constant)},
    {0},
};

/* The one that its file was made for, or else the one that it is on. */
static MpDisplay get_own_display(MpWindow *self)
{
    const MpPlace *place = self->document->place;

    return place && mp_display_types[place->encoding.made_for]->is_eves
               ? place->encoding.made_for
               : mp_editor_get_look(self->editor)->display;
}

static gboolean offers(GtkWidget *widget, const MpField *field, int value)
{
    MpMode mode = mp_window_get_mode(MP_WINDOW(widget));

    if (field->names == mp_modes)
        return mp_same_kind(value, mode);
    if (field->names == mp_colors)
        return mp_ink_color(mp_ink_for_mode(MP_INK_COLOR + value, mode)) == value;
    if (field->names == mp_adjustments)
        return value < MP_ADJUST_MONO || mode == MP_MODE_MIXED;
    if (field->names == sights && value == MP_SIGHT_SOURCE)
        return mp_editor_has_source(MP_WINDOW(widget)->editor);
    return (field->names != mp_displays && field->names != sights) ||
           mp_display_is_offered(value, mode, get_own_display(MP_WINDOW(widget)));
}

static gconstpointer get_picture(GtkWidget *widget)
{
    return mp_window_get_picture(MP_WINDOW(widget));
}

static gconstpointer get_kit(GtkWidget *widget)
{
    return mp_editor_get_kit(MP_WINDOW(widget)->editor);
}

static gconstpointer get_look(GtkWidget *widget)
{
    return mp_editor_get_look(MP_WINDOW(widget)->editor);
}

static void request_mode(GtkWidget *widget, G_GNUC_UNUSED const MpField *field, int mode)
{
    MpWindow *self = MP_WINDOW(widget);
    MpMode old = mp_window_get_mode(self);

    mp_editor_set_mode(self->editor, mode);
    if (self->document->project_path)
        mp_editor_mark_modified(self->editor);
    mp_document_remember_mode(self->document);

    const MpOriginal *original =
        mp_project_get_active(mp_editor_get_project(self->editor))->original;

    gtk_revealer_set_reveal_child(self->banner, FALSE);
    if (original && original->options.mode != (MpMode)mode)
        mp_window_offer(
            self,
            _("These dots were solved for another mode. Converting them anew keeps your touch-up."),
            _("_Reconvert…"), "win.reconvert");
    else if (old == MP_MODE_COLOR && mode == MP_MODE_MIXED &&
             mp_picture_is_unmarked(mp_window_get_picture(self)))
        mp_window_offer(
            self, _("Chat Mauve shows these colors as mono dots, because their bit 7 is clear."),
            _("_Mark All as Color"), "win.mark-color");
}

/* A tool that needs something first says what. */
static void request_tool(MpWindow *self, MpToolId tool)
{
    gtk_revealer_set_reveal_child(self->banner, FALSE);
    if (mp_tools[tool]->needs_bit7 && !mp_mode_uses_bit7(mp_window_get_mode(self)))
        mp_window_offer(self,
                        _("The mode brush paints bit 7, which shows only in Chat Mauve mode."),
                        NULL, NULL);
    else if (mp_tools[tool]->needs_image &&
             !mp_project_get_active(mp_editor_get_project(self->editor))->original)
        mp_window_offer(
            self, _("The restore brush paints an imported image back in, and this layer has none."),
            _("_Attach an Image…"), "win.attach-image");
    else if (mp_tools[tool]->needs_source && !mp_editor_has_source(self->editor))
        mp_window_say(self, "%s", _(MP_NEEDS_A_SOURCE));
    else
        mp_editor_set_tool(self->editor, tool);
}

static void request_kit(GtkWidget *widget, const MpField *field, int value)
{
    MpWindow *self = MP_WINDOW(widget);
    MpKit kit = *mp_editor_get_kit(self->editor);

    if (field->names == mp_tool_names) {
        request_tool(self, value);
        return;
    }
    mp_field_set(field, &kit, value);
    mp_editor_set_kit(self->editor, &kit);
}

static void request_look(GtkWidget *widget, const MpField *field, int value)
{
    MpWindow *self = MP_WINDOW(widget);
    MpLook look = *mp_editor_get_look(self->editor);

    mp_field_set(field, &look, value);
    mp_editor_set_look(self->editor, &look);
    if (field->names == mp_displays)
        mp_document_remember_mode(self->document);
}

static gconstpointer get_layer(GtkWidget *widget)
{
    return mp_project_get_active(mp_editor_get_project(MP_WINDOW(widget)->editor));
}

static void request_layer(GtkWidget *widget, const MpField *field, int value)
{
    static const char *const operations[] = {"set-layer-locked", "set-layer-stencil",
                                             "set-layer-constant"};

    mp_workspace_operate(MP_WORKSPACE(widget), operations[field - layer_fields],
                         &(MpRequest){g_variant_new_boolean(value)});
}

static void on_scene_changed(GtkWidget *widget, const MpField *field)
{
    if (field->offset == SCENE(plays) || field->offset == SCENE(plays_in_monitor))
        mp_projector_take_switch(MP_WINDOW(widget)->projector,
                                 field->offset == SCENE(plays_in_monitor));
    if (field->offset == SCENE(side_by_side))
        mp_window_part_panes(MP_WINDOW(widget));
    if (field->offset == SCENE(hides_panels))
        mp_window_show_panels(MP_WINDOW(widget));
    mp_window_refresh_scene(MP_WINDOW(widget));
}

void mp_window_add_choices(MpWindow *self)
{
    static const MpFormClass forms[] =
        {
            {mode_fields, NULL, offers, get_picture, request_mode},
            {kit_fields, NULL, offers, get_kit, request_kit},
            {look_fields, NULL, offers, get_look, request_look},
            {layer_fields, NULL, NULL, get_layer, request_layer},
        },
                             scene_form = {scene_fields, on_scene_changed, offers};
    g_autofree char *font = g_settings_get_string(mp_get_settings(), "font");
    MpKit kit = *mp_editor_get_kit(self->editor);

    /* The font comes first, as it decides which sizes there are. */
    kit.text.font = mp_shelf_find_font(font);
    kit.ramp = g_settings_get_uint64(mp_get_settings(), "ramp");
    mp_editor_set_kit(self->editor, &kit);
    for (guint i = 0; i < G_N_ELEMENTS(forms); i++)
        mp_form_new(GTK_WIDGET(self), forms + i, NULL);
    self->form = mp_form_new(GTK_WIDGET(self), &scene_form, &self->scene);
    kit = *mp_editor_get_kit(self->editor);
    /* It would look as if nothing painted. */
    if (kit.mixing == MP_MIXING_PROTECT)
        kit.mixing = MP_MIXING_CELL;
    mp_editor_set_kit(self->editor, &kit);
}
