#include "project-file/read-private.h"

#include "base/parallel.h"
#include "project-file/texts.h"
#include "project-file/touches.h"

MpCel *mp_reader_get_screen(Reader *reader, const char *folder, int number, MpMode mode)
{
    MpKey name = mp_screen_member(folder, number, mode);
    MpCel *cel = g_hash_table_lookup(reader->cels, name.text);
    GBytes *memory = g_hash_table_lookup(reader->members, name.text);
    MpPicture picture = {.mode = mode};

    if (cel || !memory || g_bytes_get_size(memory) != mp_picture_memory_size(&picture))
        return cel;
    mp_picture_from_memory(&picture, mode, g_bytes_get_data(memory, NULL));
    cel = mp_cel_from_picture(&picture);
    g_hash_table_insert(reader->cels, g_strdup(name.text), cel);
    return cel;
}

/* A new reference, without its text; or NULL. */
static MpCel *make_inks(const Reader *reader, int number)
{
    MpKey key = mp_key("%d", number);
    GBytes *packed = g_hash_table_lookup(reader->members, mp_key(MP_CEL_MEMBER, number).text);
    g_autofree char *place = g_key_file_get_value(reader->manifest, "Cels", key.text, NULL);
    MpRect rect;

    if (g_strcmp0(place, MP_EMPTY_CEL) == 0)
        return mp_cel_new_empty();
    return packed && mp_manifest_get_rect(reader->manifest, "Cels", key.text, &rect)
               ? mp_cel_from_packed(packed, rect)
               : NULL;
}

typedef struct {
    int number;
    MpCel *cel;
    gboolean is_broken;
} Check;

static void check_inks(gpointer checks, int index)
{
    Check *check = (Check *)checks + index;

    check->is_broken = !mp_cel_is_empty(check->cel) && !mp_cel_is_whole(check->cel);
}

void mp_reader_drop_broken_inks(Reader *reader)
{
    gsize count = 0;
    g_auto(GStrv) keys = g_key_file_get_keys(reader->manifest, "Cels", &count, NULL);
    g_autofree Check *checks = g_new0(Check, count + 1);

    /* No project has more, and a key can be there any number of times. */
    count = MIN(count, MP_MOST_LAYERS * MP_MOST_PROJECT_FRAMES);
    for (gsize i = 0; i < count; i++) {
        checks[i].number = g_ascii_strtoull(keys[i], NULL, 10) & G_MAXINT;
        checks[i].cel = make_inks(reader, checks[i].number);
    }
    mp_run_in_parallel(check_inks, checks, count);
    for (gsize i = 0; i < count; i++) {
        if (checks[i].is_broken)
            g_hash_table_remove(reader->members, mp_key(MP_CEL_MEMBER, checks[i].number).text);
        mp_cel_unref(checks[i].cel);
    }
}

/* Takes `cel` over, which may be NULL, and gives it with the text of `owner`, if that has one. */
static MpCel *add_text(Reader *reader, MpCel *cel, MpTextOwner owner, int layer)
{
    MpText text;

    if (!mp_project_has_text(owner, reader->manifest))
        return cel;
    if (!mp_project_read_text(&text, owner, reader->manifest, reader->members)) {
        mp_reader_lose(reader, _("The layer “%s” can no longer be edited as text."),
                       reader->file->project->layers[layer].name);
        return cel;
    }
    g_autoptr(MpCel) inks = cel;

    return mp_cel_with_text(inks, &text);
}

/* For a cel that only the reader has so far, and which may be NULL. */
static void add_touches(Reader *reader, MpCel *cel, int layer, int number)
{
    MpKey name = mp_touches_member(layer == MP_BACKGROUND, number);
    GBytes *member = g_hash_table_lookup(reader->members, name.text);

    if (!cel || !g_key_file_remove_key(reader->manifest, "Touched", name.text, NULL))
        return;
    mp_cel_give_touches(cel, member ? mp_touches_from_bytes(member) : NULL);
    if (!cel->touches)
        mp_reader_lose(reader, _("The touch-up of the layer “%s” is lost, but for its dots."),
                       reader->file->project->layers[layer].name);
}

/* The cel of that number, which is 0 for none, as the layer has it. It belongs to the reader. */
static MpCel *get_inks(Reader *reader, int layer, int number)
{
    gboolean is_text = mp_project_has_text((MpTextOwner){.number = layer}, reader->manifest);
    MpKey key = mp_key("%d in %d", number, is_text ? layer : 0);
    MpCel *cel = NULL;

    if (g_hash_table_lookup_extended(reader->cels, key.text, NULL, (gpointer *)&cel))
        return cel;
    cel = number ? make_inks(reader, number) : NULL;
    if (cel || !number)
        cel = add_text(reader, cel, (MpTextOwner){!is_text, is_text ? layer : number}, layer);
    add_touches(reader, cel, layer, number);
    g_hash_table_insert(reader->cels, g_strdup(key.text), cel);
    return cel;
}

/* No other project shares the layer's array yet, so it is filled where it is. */
void mp_reader_put_cel(Reader *reader, int layer, int frame, MpCel *cel)
{
    gpointer *slot = reader->file->project->layers[layer].cels->pdata + frame;

    if (cel) {
        mp_cel_unref(*slot);
        *slot = mp_cel_ref(cel);
        reader->has_art = TRUE;
    }
}

static void read_background(Reader *reader, const int *numbers)
{
    MpMode mode = reader->file->project->mode;
    int flattened = 0, lost = 0;

    for (int frame = 0; frame < reader->n_frames; frame++) {
        MpCel *cel = mp_reader_get_screen(reader, "backgrounds", numbers[frame], mode);

        add_touches(reader, cel, MP_BACKGROUND, numbers[frame]);
        if (!cel) {
            cel = mp_reader_get_screen(reader, "frames", frame + 1, mode);
            flattened += cel != NULL;
            lost += cel == NULL;
        }
        mp_reader_put_cel(reader, MP_BACKGROUND, frame, cel);
    }
    if (flattened)
        mp_reader_lose(
            reader,
            ngettext("The background of %d frame is lost; the flattened picture stands in.",
                     "The background of %d frames is lost; the flattened pictures stand in.",
                     flattened),
            flattened);
    if (lost)
        mp_reader_lose(reader,
                       ngettext("The background of %d frame is lost.",
                                "The background of %d frames is lost.", lost),
                       lost);
}

void mp_reader_read_cels(Reader *reader, int layer, const char *group)
{
    int numbers[MP_MOST_PROJECT_FRAMES] = {0}, lost = 0;
    gboolean listed = mp_manifest_get_numbers(reader->manifest, group, "cels", 0, G_MAXINT, numbers,
                                              reader->n_frames);

    if (layer == MP_BACKGROUND) {
        read_background(reader, numbers);
        return;
    }
    for (int frame = 0; frame < reader->n_frames; frame++) {
        MpCel *cel = get_inks(reader, layer, numbers[frame]);

        lost += !listed || (numbers[frame] && !cel);
        mp_reader_put_cel(reader, layer, frame, cel);
    }
    if (lost)
        mp_reader_lose(reader,
                       ngettext("The layer “%s” is lost in %d frame.",
                                "The layer “%s” is lost in %d frames.", lost),
                       reader->file->project->layers[layer].name, lost);
}
