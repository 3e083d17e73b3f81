#include "app/widgets/settings.h"

#include <glib/gi18n.h>

#include "host/locale.h"

/* The schema is beside the program in a build tree, and under the prefix once installed. */
static GSettings *open_settings(void)
{
    g_autofree char *built = mp_find_beside_program("data/gschemas.compiled");
    g_autofree char *folder = built ? g_path_get_dirname(built) : mp_find_installed(PACKAGE_FOLDER);
    GSettingsSchemaSource *system = g_settings_schema_source_get_default();
    g_autoptr(GSettingsSchemaSource) ours =
        g_settings_schema_source_new_from_directory(folder, system, TRUE, NULL);
    g_autoptr(GSettingsSchema) schema =
        ours || system ? g_settings_schema_source_lookup(ours ? ours : system, APP_ID, TRUE) : NULL;

    if (!schema) {
        g_printerr(_("mauvepaint: the settings schema is missing from %s\n"), folder);
        exit(EXIT_FAILURE);
    }
    return g_settings_new_full(schema, NULL, NULL);
}

GSettings *mp_get_settings(void)
{
    static GSettings *settings;

    if (!settings)
        settings = open_settings();
    return settings;
}

GArray *mp_load_kept(const char *list)
{
    g_autoptr(GVariant) setting = g_settings_get_value(mp_get_settings(), list);
    gsize count;
    const guint64 *values = g_variant_get_fixed_array(setting, &count, sizeof *values);

    return g_array_append_vals(g_array_new(FALSE, FALSE, sizeof *values), values, count);
}

gboolean mp_is_kept(const char *list, guint64 value)
{
    g_autoptr(GArray) values = mp_load_kept(list);

    for (guint i = 0; i < values->len; i++)
        if (g_array_index(values, guint64, i) == value)
            return TRUE;
    return FALSE;
}

void mp_keep(const char *list, guint64 value, gboolean kept)
{
    g_autoptr(GArray) values = mp_load_kept(list);

    for (int i = values->len - 1; i >= 0; i--)
        if (g_array_index(values, guint64, i) == value)
            g_array_remove_index(values, i);
    if (kept)
        g_array_append_val(values, value);
    g_settings_set_value(
        mp_get_settings(), list,
        g_variant_new_fixed_array(G_VARIANT_TYPE_UINT64, values->data, values->len, sizeof value));
}
