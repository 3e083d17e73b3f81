/* docs/formats.md describes the file. */
#include "storage/views.h"

#include "storage/state-file.h"

#define GROUP "Views"

static const MpStateFile views_file = {"views.ini", 1};

static void note_view(GKeyFile *views, gpointer data)
{
    char **entry = data;

    mp_state_set(views, GROUP, entry[0], entry[1]);
}

void mp_remember_view(const char *path, GVariant *view)
{
    g_autoptr(GVariant) held = g_variant_ref_sink(view);
    g_autofree char *key = mp_state_make_key(path, ""), *text = g_variant_print(held, FALSE);

    mp_state_file_change(&views_file, note_view, (char *[]){key, text});
}

GVariant *mp_recall_view(const char *path)
{
    g_autoptr(GKeyFile) views = mp_state_file_load(&views_file);
    g_autofree char *key = mp_state_make_key(path, ""),
                    *text = views ? g_key_file_get_string(views, GROUP, key, NULL) : NULL;

    return text ? g_variant_parse(G_VARIANT_TYPE_VARDICT, text, NULL, NULL, NULL) : NULL;
}
