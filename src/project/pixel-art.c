#include "project/pixel-art.h"

#include <glib/gi18n.h>

#include "convert/drawing/pixels.h"

static MpImage *cut(const MpImage *sheet, MpRect rect, gboolean *is_empty)
{
    MpImage *piece = mp_image_new(rect.width, rect.height);

    for (int y = 0; y < rect.height; y++)
        memcpy(mp_image_at(piece, 0, y), mp_image_at(sheet, rect.x, rect.y + y),
               (gsize)4 * rect.width);
    *is_empty = TRUE;
    for (int i = 0; i < rect.width * rect.height; i++)
        *is_empty &= piece->rgba[4 * i + 3] == 0;
    return piece;
}

MpPixelArt *mp_pixel_art_from_sheet(const MpImage *sheet, MpPoint size, const char *name)
{
    int columns = sheet->width / size.x, used = 1,
        count = MIN(columns * (sheet->height / size.y), MP_MOST_PROJECT_FRAMES);
    MpPixelArt *art = mp_pixel_art_new(size.x, size.y, count, MP_USUAL_DURATION);
    MpArtLayer *layer = mp_pixel_art_add_layer(art, name);

    for (int i = 0; i < count; i++) {
        gboolean is_empty;

        mp_art_layer_get_cel(layer, i)->image = cut(
            sheet, (MpRect){i % columns * size.x, i / columns * size.y, size.x, size.y}, &is_empty);
        used = is_empty ? used : i + 1;
    }
    g_array_set_size(layer->cels, used);
    g_array_set_size(art->durations, used);
    return art;
}

/* Each image once, though several frames may share it. */
static GPtrArray *list_images(const MpPixelArt *art)
{
    g_autoptr(GHashTable) seen = g_hash_table_new(NULL, NULL);
    GPtrArray *images = g_ptr_array_new();

    for (guint i = 0; i < art->layers->len; i++) {
        for (guint frame = 0; frame < art->durations->len; frame++) {
            MpImage *image =
                mp_art_layer_get_cel(&g_array_index(art->layers, MpArtLayer, i), frame)->image;

            if (image && g_hash_table_add(seen, image))
                g_ptr_array_add(images, image);
        }
    }
    return images;
}

void mp_pixel_art_suggest(const MpPixelArt *art, MpConvertOptions *options)
{
    g_autoptr(GPtrArray) images = list_images(art);
    gboolean is_mono = art->width > MP_WIDTH / MP_PIXEL_DOTS;

    for (guint i = 0; i < images->len; i++) {
        const MpImage *image = images->pdata[i];

        for (const guint8 *at = image->rgba; is_mono && at < mp_image_at(image, 0, image->height);
             at += 4)
            is_mono = !at[3] || (at[0] == at[1] && at[1] == at[2]);
    }
    mp_pixel_options_init(options, is_mono ? MP_MODE_MONO : MP_MODE_COLOR);
}

static MpRect to_dots(MpRect rect, MpPoint pixel)
{
    return (MpRect){rect.x * pixel.x, rect.y * pixel.y, rect.width * pixel.x,
                    rect.height * pixel.y};
}

/* An ink in a layer says what it needs of bit 7. Only a color does, where that bit shows. */
static MpInk add_claim(MpInk ink, MpMode mode)
{
    if (ink == MP_INK_NONE)
        return ink;
    if (mode == MP_MODE_MIXED)
        return ink | mp_ink_carry(mp_ink_is_color(ink));
    if (mode == MP_MODE_HGR && mp_ink_color(ink) % MP_WHITE != 0)
        return ink | mp_ink_carry((ink - MP_INK_HGR) >> 2);
    return ink | MP_INK_REACH;
}

static MpCel *make_cel(MpInker *inker, const MpArtCel *cel, MpMode mode)
{
    MpPoint pixel = mp_inker_get_pixel(inker);
    /* The limits are in dots, so no pixel beyond them could show. */
    MpRect pixels = mp_rect_intersect(
               (MpRect){cel->at.x, cel->at.y, cel->image->width, cel->image->height},
               MP_CEL_LIMITS),
           rect = mp_rect_intersect(to_dots(pixels, pixel), MP_CEL_LIMITS);
    g_autofree MpClip *clip = rect.width ? mp_clip_new(rect, mp_mode_bit_dots(mode)) : NULL;

    for (int y = 0; clip && y < rect.height; y++)
        for (int x = 0; x < rect.width; x++)
            mp_clip_row(clip, y)[x] =
                add_claim(mp_inker_get_ink(
                              inker,
                              mp_image_at(cel->image, mp_floor_div(rect.x + x, pixel.x) - cel->at.x,
                                          mp_floor_div(rect.y + y, pixel.y) - cel->at.y),
                              (MpPoint){rect.x + x, rect.y + y}),
                          mode);
    return clip ? mp_cel_from_clip(clip) : NULL;
}

static void add_layer(MpProject *project, const MpArtLayer *layer, MpInker *inker)
{
    g_autoptr(GHashTable) made =
        g_hash_table_new_full(NULL, NULL, NULL, (GDestroyNotify)mp_cel_unref);
    int index = project->n_layers;

    mp_project_insert_layer(project, index, *layer->name ? layer->name : NULL);
    project->layers[index].visible = layer->visible;
    project->layers[index].locked = layer->locked;
    for (int frame = 0; frame < mp_project_count_frames(project); frame++) {
        const MpArtCel *cel = mp_art_layer_get_cel(layer, frame);

        if (cel->image && !g_hash_table_contains(made, cel->image))
            g_hash_table_insert(made, cel->image, make_cel(inker, cel, project->mode));
        mp_project_set_cel(project, index, frame, g_hash_table_lookup(made, cel->image));
    }
}

static void add_groups(MpProject *project, const GArray *layers)
{
    for (int first = 0, end; first < (int)layers->len; first = end) {
        const MpArtLayer *layer = &g_array_index(layers, MpArtLayer, first);

        for (end = first + 1; end < (int)layers->len &&
                              g_array_index(layers, MpArtLayer, end).group == layer->group;)
            end++;
        if (!layer->group)
            continue;
        mp_project_make_group(project, (MpSpan){first + 1, end},
                              *layer->group_name ? layer->group_name : NULL);
        if (!layer->group_visible)
            mp_project_show_group(project, first + 1, FALSE);
    }
}

static void tell_of_part(char **notice, const char *format, const MpArtPart *part)
{
    g_autofree char *name = mp_printable(part->name);

    mp_add_line(notice, format, name);
}

static void add_parts(MpProject *project, const MpPixelArt *art, MpPoint pixel, char **notice)
{
    for (guint i = 0; i < art->runs->len; i++) {
        const MpArtPart *run = &g_array_index(art->runs, MpArtPart, i);
        MpRange range = {"", run->first, run->last, run->bounces};

        mp_range_set_name(&range, *run->name ? run->name : "?");
        if (run->first <= run->last && run->last < mp_project_count_frames(project) &&
            project->ranges->len < MP_MOST_RANGES && mp_project_find_range(project, range.name) < 0)
            mp_project_add_range(project, &range);
        else
            tell_of_part(notice, _("The tag “%s” was left out."), run);
    }
    for (guint i = 0; i < art->areas->len; i++) {
        const MpArtPart *area = &g_array_index(art->areas, MpArtPart, i);
        MpRect rect = mp_rect_intersect(to_dots(area->rect, pixel), MP_SCREEN_RECT);

        if (!rect.width || mp_project_find_area(project, area->name) >= 0 ||
            !mp_project_set_area(project, area->name, rect, NULL))
            tell_of_part(notice, _("The slice “%s” was left out."), area);
    }
}

MpProject *mp_project_from_pixel_art(const MpPixelArt *art, const MpConvertOptions *options,
                                     char **notice)
{
    MpProject *project = mp_project_new(&(MpPicture){.mode = options->mode});
    g_autoptr(MpInker) inker = mp_inker_new(options);
    g_autoptr(GPtrArray) images = list_images(art);
    MpPoint pixel = mp_inker_get_pixel(inker);
    MpRect whole = to_dots((MpRect){0, 0, art->width, art->height}, pixel);

    for (guint i = 0; i < images->len; i++)
        mp_inker_study(inker, images->pdata[i]);
    mp_project_lengthen(project, (int)art->durations->len);
    for (guint frame = 0; frame < art->durations->len; frame++)
        mp_project_set_duration(project, (int)frame, g_array_index(art->durations, int, frame));
    for (guint i = 0; i < art->layers->len; i++)
        add_layer(project, &g_array_index(art->layers, MpArtLayer, i), inker);
    add_groups(project, art->layers);
    add_parts(project, art, pixel, notice);
    mp_project_set_canvas(project, (MpPoint){whole.width, whole.height});
    project->frame = 0;
    if (!mp_rect_is_on_screen(whole))
        mp_add_line(notice, _("Only %d by %d of its %d by %d pixels are on the screen."),
                    MIN(art->width, MP_WIDTH / pixel.x), MIN(art->height, MP_HEIGHT / pixel.y),
                    art->width, art->height);
    return project;
}

gboolean mp_sheet_holds_sprites(const MpImage *sheet, MpPoint size, const MpConvertOptions *options)
{
    MpRect piece = to_dots((MpRect){0, 0, size.x, size.y}, mp_get_art_pixel(options));

    return mp_rect_is_on_screen(piece) && !mp_rect_equal(piece, MP_SCREEN_RECT) &&
           mp_check_unreduced(sheet, NULL) && mp_image_is_pixel_art(sheet);
}

MpProject *mp_project_new_sprite(MpMode mode, MpPoint size)
{
    MpProject *project = mp_project_new(&(MpPicture){.mode = mode});

    mp_project_insert_layer(project, MP_BACKGROUND + 1, NULL);
    mp_project_set_canvas(project, size);
    return project;
}
