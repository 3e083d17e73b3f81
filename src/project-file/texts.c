#include "project-file/texts.h"

#include "formats/zip.h"
#include "ink/clipboard.h"
#include "project-file/manifest.h"

#define TEXT(member) offsetof(MpText, member)

static const MpField fields[] = {
    {"size", TEXT(style.size), NULL, 1, MP_LARGEST_TEXT},
    {"align", TEXT(style.align), mp_aligns},
    {"outline", TEXT(style.outline), mp_truths},
    {"shadow", TEXT(style.shadow), mp_truths},
    {"backing", TEXT(style.backing), mp_truths},
    {"first-ink", TEXT(inks[0]), NULL, MP_INK_DOT_BLACK, MP_N_INKS - 1},
    {"second-ink", TEXT(inks[1]), NULL, MP_INK_DOT_BLACK, MP_N_INKS - 1},
    {"any-color", TEXT(true_color), mp_truths},
    {"mixing", TEXT(mixing), mp_mixings},
    {"ground", TEXT(ground), mp_grounds},
    {0},
};

static MpKey name_group(MpTextOwner owner)
{
    return mp_key(owner.of_cel ? "Text of Cel %d" : "Text %d", owner.number);
}

static MpKey name_member(const char *folder, MpTextOwner owner)
{
    return mp_key(owner.of_cel ? "%s/cel-%05d" : "%s/%02d", folder, owner.number);
}

static void set_hex(GKeyFile *manifest, const char *group, const char *key, guint64 number)
{
    g_key_file_set_value(manifest, group, key, mp_key("%" G_GINT64_MODIFIER "X", number).text);
}

static gboolean get_hex(GKeyFile *manifest, const char *group, const char *key, guint64 *number)
{
    g_autofree char *digits = g_key_file_get_value(manifest, group, key, NULL);

    return digits && g_ascii_string_to_unsigned(digits, 16, 0, G_MAXUINT64, number, NULL);
}

void mp_project_write_text(const MpText *text, MpTextOwner owner, GKeyFile *manifest,
                           GPtrArray *members)
{
    MpKey key = name_group(owner);
    const char *group = key.text;
    const MpFont *font = text->style.font;

    mp_manifest_set_text(manifest, group, "words", text->words);
    mp_manifest_set_text(manifest, group, "font", font->name);
    mp_manifest_set_numbers(manifest, group, "anchor", (int[]){text->anchor.x, text->anchor.y}, 2);
    mp_manifest_set_fields(manifest, group, fields, text);
    set_hex(manifest, group, "rgb", text->rgb & 0xFFFFFF);
    set_hex(manifest, group, "pattern", text->pattern);
    g_key_file_set_boolean(manifest, group, "tile", text->motif != NULL);
    if (font->file)
        mp_members_add(members, -1, name_member("fonts", owner).text, g_bytes_ref(font->file),
                       TRUE);
    if (text->motif)
        mp_members_add(members, -1, name_member("tiles", owner).text, mp_clip_to_bytes(text->motif),
                       TRUE);
}

static const MpFont *read_font(const char *name, GBytes *file)
{
    if (!g_str_has_prefix(name, MP_FONT_FILE_PREFIX))
        return mp_font_get(name);
    return file ? mp_font_from_file(name + strlen(MP_FONT_FILE_PREFIX), file) : NULL;
}

gboolean mp_project_has_text(MpTextOwner owner, GKeyFile *manifest)
{
    return g_key_file_has_group(manifest, name_group(owner).text);
}

gboolean mp_project_read_text(MpText *result, MpTextOwner owner, GKeyFile *manifest,
                              GHashTable *members)
{
    MpKey key = name_group(owner);
    const char *group = key.text;
    g_autofree char *stored = mp_manifest_get_text(manifest, group, "words"),
                    *font = mp_manifest_get_text(manifest, group, "font");
    g_autofree char *words =
        stored && strlen(stored) <= MP_LONGEST_TEXT ? mp_text_clean(stored) : NULL;
    gboolean has_motif = g_key_file_get_boolean(manifest, group, "tile", NULL);
    MpText text = {0};
    int anchor[2];
    guint64 rgb;

    if (!words || !font || g_strlcpy(text.words, words, sizeof text.words) > MP_LONGEST_TEXT ||
        !mp_manifest_get_fields(manifest, group, fields, &text) ||
        !mp_manifest_get_numbers(manifest, group, "anchor", G_MININT16, G_MAXINT16, anchor, 2) ||
        !get_hex(manifest, group, "rgb", &rgb) ||
        !get_hex(manifest, group, "pattern", &text.pattern))
        return FALSE;
    text.anchor = (MpPoint){anchor[0], anchor[1]};
    text.rgb = rgb | 0xFF000000;
    text.style.font =
        read_font(font, g_hash_table_lookup(members, name_member("fonts", owner).text));
    text.motif =
        has_motif
            ? mp_motif_from_bytes(g_hash_table_lookup(members, name_member("tiles", owner).text))
            : NULL;
    if (!text.style.font || (has_motif && !text.motif) ||
        !mp_rect_contains(MP_CEL_LIMITS, text.anchor))
        return FALSE;
    *result = text;
    return TRUE;
}
