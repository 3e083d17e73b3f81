#include "app/widgets/settings.h"

#include <glib/gi18n.h>

#include "base/locale.h"

/* The schema is beside the program in a build tree, and under the prefix once installed. */
static GSettings *open_settings(void)
{
    g_autofree char *built = mp_find_beside_program("data/gschemas.compiled");
    g_autofree char *folder =
        built ? g_path_get_dirname(built) : mp_find_installed(DATADIR "/" PACKAGE);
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

GArray *mp_load_patterns(void)
{
    g_autoptr(GVariant) setting = g_settings_get_value(mp_get_settings(), "patterns");
    gsize count;
    const MpPattern *patterns = g_variant_get_fixed_array(setting, &count, sizeof *patterns);

    return g_array_append_vals(g_array_new(FALSE, FALSE, sizeof *patterns), patterns, count);
}

void mp_keep_pattern(MpPattern pattern, gboolean kept)
{
    g_autoptr(GArray) patterns = mp_load_patterns();

    for (int i = patterns->len - 1; i >= 0; i--)
        if (g_array_index(patterns, MpPattern, i) == pattern)
            g_array_remove_index(patterns, i);
    if (kept)
        g_array_append_val(patterns, pattern);
    g_settings_set_value(mp_get_settings(), "patterns",
                         g_variant_new_fixed_array(G_VARIANT_TYPE_UINT64, patterns->data,
                                                   patterns->len, sizeof pattern));
}
