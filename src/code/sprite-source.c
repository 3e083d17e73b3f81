/* Spells sprites as source. */
#include "code/sprite.h"

#include <glib/gi18n.h>

#include "base/error.h"
#include "code/compiled.h"
#include "code/routines.h"

typedef struct {
    MpListing listing;
    const MpSprite *sprite;
    int width, height, planes, frames, shifts;
    int blocks; /* Of one copy. */
} Writing;

/* A negative `frame` gives the label of the table of all copies. */
static char *make_label(const Writing *writing, int frame, int shift, int block)
{
    gboolean terse = mp_listing_is_terse(&writing->listing), mask = block / writing->planes,
             main = block % writing->planes;
    GString *label = g_string_new(writing->listing.stem);

    g_string_append(label, terse ? (mask ? "_M" : "_D") : (mask ? "_mask" : "_data"));
    if (frame >= 0 && writing->frames > 1)
        g_string_append_printf(label, terse ? "%02d" : "_f%d", frame);
    if (frame >= 0 && writing->shifts > 1)
        g_string_append_printf(label, terse ? "%d" : "_s%d", shift);
    if (writing->planes > 1)
        g_string_append(label, terse ? (main ? "M" : "A") : (main ? "_main" : "_aux"));
    if (frame < 0)
        g_string_append(label, terse ? "T" : "_table");
    return g_string_free(label, FALSE);
}

static void write_sizes(const Writing *writing)
{
    mp_listing_add_constant(&writing->listing, "width", writing->width);
    mp_listing_add_constant(&writing->listing, "height", writing->height);
    if (writing->frames > 1)
        mp_listing_add_constant(&writing->listing, "frames", writing->frames);
    if (writing->shifts > 1)
        mp_listing_add_constant(&writing->listing, "shifts", writing->shifts);
}

static void write_frame(const Writing *writing, const MpPicture *picture, int frame,
                        MpDrawing *drawing)
{
    int size = writing->width * writing->height, planes = writing->planes;
    g_autofree guint8 *bytes = g_malloc(2 * size);

    for (int shift = 0; shift < writing->shifts; shift++) {
        mp_sprite_cut(writing->sprite, picture, frame, shift, bytes, bytes + size);
        for (int i = 0; i < writing->blocks; i++) {
            char *label = make_label(writing, frame, shift, i);

            mp_listing_add_block(&writing->listing, label,
                                 (MpBlock){bytes + i / planes * size + i % planes,
                                           writing->width / planes, writing->height, planes});
            g_ptr_array_add(drawing->labels, label);
        }
    }
    if (writing->sprite->routine) {
        drawing->columns[drawing->frames] = writing->width / planes;
        drawing->rows[drawing->frames++] = writing->height;
    }
}

static void write_table(const Writing *writing, int block)
{
    g_autofree char *name = make_label(writing, -1, 0, block);
    g_autoptr(GPtrArray) labels = g_ptr_array_new_with_free_func(g_free);

    for (int copy = 0; copy < writing->frames * writing->shifts; copy++)
        g_ptr_array_add(labels,
                        make_label(writing, copy / writing->shifts, copy % writing->shifts, block));
    mp_listing_add_addresses(&writing->listing, name, labels);
}

static void write_sprite(MpListing listing, const MpSprite *sprite, const MpPicture *picture,
                         MpDrawing *drawing)
{
    int planes = mp_sprite_count_planes(sprite, picture->mode);
    Writing writing = {
        .listing = listing,
        .sprite = sprite,
        .width = mp_sprite_get_width(sprite, picture->mode),
        .height = mp_sprite_get_height(sprite, picture->mode),
        .planes = planes,
        .frames = mp_sprite_count_frames(sprite),
        .shifts = mp_sprite_count_shifts(sprite, picture->mode),
        .blocks = (sprite->mask ? 2 : 1) * planes,
    };

    write_sizes(&writing);
    if (sprite->compiled && !sprite->routine)
        return;
    for (int frame = 0; frame < writing.frames; frame++)
        write_frame(&writing, picture, frame, drawing);
    for (int i = 0; writing.frames * writing.shifts > 1 && i < writing.blocks; i++)
        write_table(&writing, i);
}

static gboolean check_sprites(const MpSprite *sprites, int count, gboolean are_areas, MpMode mode,
                              GError **error)
{
    if (sprites->routine && sprites->syntax == MP_SYNTAX_BIN)
        return mp_fail(error, MP_ERROR_UNSUPPORTED,
                       _("plain bytes cannot hold a routine; choose a language"));
    if (sprites->compiled && !mp_check_assembly(sprites->syntax, error))
        return FALSE;
    for (int i = 0; i < count; i++)
        if (!mp_sprite_check(sprites + i, mode, error))
            return are_areas && mp_blame(error, sprites[i].name);
    if (sprites->routine && count * mp_sprite_count_frames(sprites) > MP_MOST_DRAWN_FRAMES)
        return mp_fail(error, MP_ERROR_LIMIT,
                       _("a routine draws at most %d frames, of all the areas together"),
                       MP_MOST_DRAWN_FRAMES);
    if (sprites->compiled &&
        count * mp_sprite_count_frames(sprites) * mp_sprite_count_shifts(sprites, mode) >
            MP_MOST_DRAWN_FRAMES)
        return mp_fail(error, MP_ERROR_LIMIT,
                       _("at most %d copies can be compiled, counting each shift of each frame"),
                       MP_MOST_DRAWN_FRAMES);
    return TRUE;
}

/* Areas have labels of their own; `name` is then only for the routines. */
static GBytes *export(const MpSprite *sprites, int count, const char *name,
                      const MpPicture *picture, GError **error)
{
    const MpKind *kind = mp_kind(picture->mode);
    gboolean are_areas = name != NULL;
    g_autofree char *about = g_strdup_printf("%c%s sprite from Mauve Paint.",
                                             g_ascii_toupper(*kind->name), kind->name + 1);

    if (!check_sprites(sprites, count, are_areas, picture->mode, error))
        return NULL;
    MpListing listing = mp_listing_start(sprites->syntax, are_areas ? name : sprites->name);
    g_autoptr(GHashTable) stems = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    g_autoptr(GPtrArray) labels = g_ptr_array_new_with_free_func(g_free);
    MpDrawing drawing = {picture->mode, sprites->shifts, sprites->mask, labels};

    mp_listing_add_comment(&listing, about);
    mp_listing_add_comment(&listing, kind->banks == 1
                                         ? "The width is in bytes."
                                         : "The width is in bytes, aux and main together.");
    if (kind->has_blocks)
        mp_listing_add_comment(&listing, "So is the height: each has two blocks.");
    for (int i = 0; i < count; i++) {
        MpListing own = mp_listing_branch(&listing, sprites[i].name, stems);

        if (are_areas && listing.syntax != MP_SYNTAX_BIN)
            g_string_append_c(listing.out, '\n');
        if (are_areas && (sprites->routine || sprites->compiled))
            mp_listing_add_constant(&own, "number", i * mp_sprite_count_frames(sprites));
        write_sprite(own, sprites + i, picture, &drawing);
    }
    if (sprites->routine)
        mp_add_drawing_routines(&listing, &drawing);
    if (sprites->compiled)
        mp_add_compiled(&listing, sprites, count, picture);
    return mp_listing_finish(&listing);
}

GBytes *mp_sprite_export(const MpSprite *sprite, const MpPicture *picture, GError **error)
{
    return export(sprite, 1, NULL, picture, error);
}

GBytes *mp_sprite_export_areas(const MpSprite *model, const MpProject *project,
                               const MpPicture *picture, GError **error)
{
    int count = project->areas->len;
    MpPoint unit = {mp_mode_bit_dots(picture->mode), mp_mode_rows(picture->mode)};
    g_autofree MpSprite *sprites = g_new(MpSprite, count);

    if (count == 0) {
        mp_fail(error, MP_ERROR_UNSUPPORTED, _("there are no named areas"));
        return NULL;
    }
    for (int i = 0; i < count; i++) {
        const MpArea *area = mp_project_get_area(project, i);

        sprites[i] = *model;
        sprites[i].name = area->name;
        /* It may have been named in another kind, and end inside a bit or a block. */
        sprites[i].rect = mp_rect_round_out(area->rect, unit);
    }
    return export(sprites, count, model->name, picture, error);
}
