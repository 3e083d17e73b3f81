#include "app/flows/kit.h"

#include "app/dialogs/dialog.h"
#include "app/widgets/settings.h"
#include "storage/shelf.h"

MP_ACTION(mp_set_ramp)
{
    MpKit kit = *mp_editor_get_kit(mp_workspace_get_editor(workspace));

    kit.ramp = g_variant_get_uint64(parameter);
    g_settings_set_uint64(mp_get_settings(), "ramp", kit.ramp);
    mp_editor_set_kit(mp_workspace_get_editor(workspace), &kit);
}

MP_ACTION(mp_use_as_pattern)
{
    g_autoptr(GError) error = NULL;

    if (!mp_editor_use_as_pattern(mp_workspace_get_editor(workspace)))
        return;
    if (!mp_shelf_keep_motif(mp_editor_get_kit(mp_workspace_get_editor(workspace))->motif, &error))
        mp_tell(GTK_WINDOW(workspace), _("Could Not Keep the Pattern"), error->message);
}

MP_ACTION(mp_forget_pattern)
{
    MpKit kit = *mp_editor_get_kit(mp_workspace_get_editor(workspace));

    mp_shelf_forget_motif(kit.motif);
    kit.motif = NULL;
    mp_editor_set_kit(mp_workspace_get_editor(workspace), &kit);
}

MP_ACTION(mp_take_brush)
{
    g_autoptr(GPtrArray) brushes = mp_shelf_list_brushes();
    guint index = g_variant_get_int32(parameter);

    if (index < brushes->len)
        mp_editor_set_brush(mp_workspace_get_editor(workspace),
                            mp_clip_copy(brushes->pdata[index]));
}

MP_ACTION(mp_keep_brush)
{
    g_autoptr(GError) error = NULL;

    if (!mp_shelf_keep_brush(mp_editor_get_brush(mp_workspace_get_editor(workspace))->shown,
                             &error))
        mp_tell(GTK_WINDOW(workspace), _("Could Not Keep the Brush"), error->message);
}

/* It stays in hand, so a slip is mended by keeping it again. */
MP_ACTION(mp_forget_brush)
{
    mp_shelf_forget_brush(mp_editor_get_brush(mp_workspace_get_editor(workspace))->shown);
}

MP_ACTION(mp_step_size)
{
    const MpKit *kit = mp_editor_get_kit(mp_workspace_get_editor(workspace));
    int options = mp_editor_get_tool(mp_workspace_get_editor(workspace))->options,
        step = g_variant_get_int32(parameter) < 0 ? -1 : 1;

    if (mp_editor_holds_brush(mp_workspace_get_editor(workspace)))
        mp_editor_transform_brush(mp_workspace_get_editor(workspace),
                                  step > 0 ? MP_TRANSFORM_DOUBLE : MP_TRANSFORM_HALVE);
    else if (options & MP_OPTION_SPRAY)
        gtk_widget_activate_action(GTK_WIDGET(workspace), "win.spray-size", "i",
                                   kit->spray_size + 2 * step);
    else if (options & MP_OPTION_FONT)
        gtk_widget_activate_action(GTK_WIDGET(workspace), "win.text-size", "i",
                                   kit->text.size + step * mp_font_get_step(kit->text.font));
    else
        gtk_widget_activate_action(GTK_WIDGET(workspace), "win.size", "i", kit->size + step);
}

/* From one font of dots to another, the letters keep their magnification. */
static void set_font(MpWorkspace *workspace, const MpFont *font)
{
    MpKit kit = *mp_editor_get_kit(mp_workspace_get_editor(workspace));
    MpTextStyle *style = &kit.text;

    if (font->height && style->font->height)
        style->size = style->size / style->font->height * font->height;
    style->font = font;
    mp_editor_set_kit(mp_workspace_get_editor(workspace), &kit);
    g_settings_set_string(mp_get_settings(), "font", font->name);
    g_settings_set_int(mp_get_settings(), "text-size", mp_font_fit_size(font, style->size));
}

MP_ACTION(mp_set_font)
{
    set_font(workspace, mp_shelf_find_font(g_variant_get_string(parameter, NULL)));
}

MP_ACTION(mp_use_own_font)
{
    set_font(workspace, &mp_small_font);
}
