/* Keeps the zoom, the grids and the panes with the project that they were chosen for. */
#include "app/window-private.h"

#include "storage/views.h"

static const char *const states[] = {
    "grid-dots",    "grid-pixels", "grid-bytes",  "grid-cells",      "grid-tiles",
    "tile-width",   "tile-height", "text-window", "monitor-display", "second-display",
    "side-by-side", "cel-grid",    "onion-skin",
};

void mp_window_remember_view(MpWindow *self)
{
    g_auto(GVariantDict) view = G_VARIANT_DICT_INIT(NULL);
    MpPoint center = mp_view_get_center(self->view);

    if (!self->document->project_path)
        return;
    for (guint i = 0; i < G_N_ELEMENTS(states); i++) {
        g_autoptr(GVariant) state =
            g_action_group_get_action_state(G_ACTION_GROUP(self), states[i]);

        g_variant_dict_insert_value(&view, states[i], state);
    }
    if (!mp_view_is_fitted(self->view))
        g_variant_dict_insert(&view, "zoom", "(iii)", (int)mp_view_get_zoom(self->view), center.x,
                              center.y);
    mp_remember_view(self->document->project_path, g_variant_dict_end(&view));
}

void mp_window_recall_view(MpWorkspace *workspace)
{
    MpWindow *self = MP_WINDOW(workspace);
    const char *path = self->document->project_path;
    g_autoptr(GVariant) view = path ? mp_recall_view(path) : NULL;
    MpPoint center;
    int zoom;

    for (guint i = 0; view && i < G_N_ELEMENTS(states); i++) {
        GAction *action = g_action_map_lookup_action(G_ACTION_MAP(self), states[i]);
        g_autoptr(GVariant) state =
            g_variant_lookup_value(view, states[i], g_action_get_state_type(action));

        if (state)
            g_action_change_state(action, state);
    }
    if (view && g_variant_lookup(view, "zoom", "(iii)", &zoom, &center.x, &center.y)) {
        mp_view_set_zoom(self->view, zoom);
        mp_view_center_on(self->view, center.x, center.y);
    } else {
        mp_view_fit(self->view);
    }
}

/* Two panes that show the same would tell nothing. */
void mp_window_part_panes(MpWindow *self)
{
    MpScene *scene = &self->scene;
    MpDisplay first = mp_editor_get_look(self->editor)->display,
              own = mp_display_for_mode(mp_window_get_mode(self));

    if (!scene->side_by_side ||
        (scene->second_display == MP_SIGHT_SOURCE && mp_editor_has_source(self->editor)) ||
        mp_look_on_display(self->editor, scene->second_display).display != first)
        return;
    scene->second_display = first != MP_DISPLAY_COMPOSITE ? MP_DISPLAY_COMPOSITE
                            : own != first                ? (int)own
                                                          : MP_DISPLAY_RGB;
}
