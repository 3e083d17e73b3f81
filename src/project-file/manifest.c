#include "project-file/manifest.h"

#include "host/path.h"

const MpName mp_truths[] = {{"false"}, {"true"}, {0}};

static const MpField look_fields[] = {
    {"display", offsetof(MpLook, display), mp_displays},
    {"palette", offsetof(MpLook, palette), mp_palettes},
    {"tv", offsetof(MpLook, tv), mp_tvs},
    {"tv-hue", offsetof(MpLook, hue), NULL, -180, 180},
    {"tv-saturation", offsetof(MpLook, saturation), NULL, -100, 100},
    {0},
};

const MpField mp_layer_fields[] = {
    {"visible", offsetof(MpLayer, visible), mp_truths},
    {"locked", offsetof(MpLayer, locked), mp_truths},
    {"stencil", offsetof(MpLayer, stencil), mp_truths},
    {0},
};

const MpField mp_constant_fields[] = {{"constant", offsetof(MpLayer, constant), mp_truths}, {0}};
const MpField mp_range_fields[] = {{"bounces", offsetof(MpRange, bounces), mp_truths}, {0}};

#define OPTION(member) offsetof(MpConvertOptions, member)

static const MpField option_fields[] = {
    {"mode", OPTION(mode), mp_modes},
    {"style", OPTION(style), mp_styles},
    {"mixing", OPTION(mixing), mp_mixings},
    {"quality", OPTION(quality), mp_qualities},
    {"dither", OPTION(dither), mp_dithers},
    {"strength", OPTION(strength), NULL, 0, 100},
    {"color-noise", OPTION(color_noise), NULL, 0, 100},
    {"fit", OPTION(fitting.fit), mp_fits},
    {"background", OPTION(fitting.background), NULL, 0, MP_WHITE},
    {"brightness", OPTION(adjustments.brightness), NULL, -100, 100},
    {"contrast", OPTION(adjustments.contrast), NULL, -100, 100},
    {"saturation", OPTION(adjustments.saturation), NULL, -100, 100},
    {"gamma", OPTION(adjustments.gamma), NULL, -100, 100},
    {"sharpness", OPTION(adjustments.sharpness), NULL, -100, 100},
    {0},
};

static const MpField row_fields[] = {{"rows", OPTION(fitting.above_text), mp_row_choices}, {0}};
static const MpField trim_fields[] = {{"trim", OPTION(fitting.trims), mp_truths}, {0}};
static const MpField pixel_fields[] = {{"pixel-width", OPTION(pixel.x), NULL, 1, MP_LARGEST_PIXEL},
                                       {"pixel-height", OPTION(pixel.y), NULL, 1, MP_LARGEST_PIXEL},
                                       {0}};
static const MpField second_fields[] = {{"also-for", OPTION(second), mp_displays}, {0}};

void mp_manifest_need_version(GKeyFile *manifest, int version)
{
    if (g_key_file_get_integer(manifest, MP_MANIFEST_GROUP, "version", NULL) < version)
        g_key_file_set_integer(manifest, MP_MANIFEST_GROUP, "version", version);
}

MpKey mp_key(const char *format, ...)
{
    va_list arguments;
    MpKey key;

    va_start(arguments, format);
    g_vsnprintf(key.text, sizeof key.text, format, arguments);
    va_end(arguments);
    return key;
}

MpKey mp_screen_member(const char *folder, int number, MpMode mode)
{
    return mp_key("%s/%04d.%s", folder, number, mp_kind(mode)->stem);
}

void mp_manifest_set_fields(GKeyFile *manifest, const char *group, const MpField *fields,
                            gconstpointer from)
{
    for (const MpField *field = fields; field->key; field++) {
        int value = G_STRUCT_MEMBER(int, from, field->offset);

        if (field->names)
            g_key_file_set_value(manifest, group, field->key,
                                 field->names[field->names == mp_truths ? value != 0 : value].name);
        else
            g_key_file_set_integer(manifest, group, field->key, value);
    }
}

static gboolean get_choice(GKeyFile *manifest, const char *group, const MpField *field, int *choice)
{
    g_autofree char *name = g_key_file_get_value(manifest, group, field->key, NULL);
    int found = mp_names_find(field->names, name);

    if (found >= 0)
        *choice = found;
    return found >= 0;
}

gboolean mp_manifest_get_fields(GKeyFile *manifest, const char *group, const MpField *fields,
                                gpointer to)
{
    gboolean whole = TRUE;

    for (const MpField *field = fields; field->key; field++) {
        int *value = G_STRUCT_MEMBER_P(to, field->offset);

        whole &= field->names ? get_choice(manifest, group, field, value)
                              : mp_manifest_get_numbers(manifest, group, field->key, field->least,
                                                        field->most, value, 1);
    }
    return whole;
}

gboolean mp_manifest_get_optional(GKeyFile *manifest, const char *group, const MpField *field,
                                  gpointer to)
{
    return !g_key_file_has_key(manifest, group, field->key, NULL) ||
           mp_manifest_get_fields(manifest, group, field, to);
}

/* A custom palette has a key of its own, so that a reader that knows only names finds one. */
void mp_manifest_set_look(GKeyFile *manifest, const char *group, const MpLook *look)
{
    MpLook named = *look;

    if (mp_palette_is_custom(look->palette))
        named.palette = MP_PALETTE_FELINE;
    mp_manifest_set_fields(manifest, group, look_fields, &named);
    if (named.palette != look->palette)
        g_key_file_set_value(manifest, group, "palette-colors",
                             mp_palette_get_name(look->palette)->name);
}

gboolean mp_manifest_get_look(GKeyFile *manifest, const char *group, MpLook *look)
{
    gboolean whole = mp_manifest_get_fields(manifest, group, look_fields, look);
    g_autofree char *colors = g_key_file_get_value(manifest, group, "palette-colors", NULL);
    int palette = mp_palette_find(colors);

    if (palette >= 0)
        look->palette = palette;
    return whole && (!colors || palette >= 0);
}

void mp_manifest_set_numbers(GKeyFile *manifest, const char *group, const char *key,
                             const int *numbers, int count)
{
    g_autoptr(GString) list = g_string_new(NULL);

    for (int i = 0; i < count; i++)
        g_string_append(list, mp_key(i ? ",%d" : "%d", numbers[i]).text);
    g_key_file_set_value(manifest, group, key, list->str);
}

/* NULL unless there are `count` parts. */
static char **split(GKeyFile *manifest, const char *group, const char *key, int count)
{
    g_autofree char *list = g_key_file_get_value(manifest, group, key, NULL);
    g_auto(GStrv) parts = g_strsplit(list ? list : "", ",", count + 1);

    return (int)g_strv_length(parts) == count ? g_steal_pointer(&parts) : NULL;
}

gboolean mp_manifest_get_numbers(GKeyFile *manifest, const char *group, const char *key, int least,
                                 int most, int *numbers, int count)
{
    g_auto(GStrv) parts = split(manifest, group, key, count);
    g_autofree int *found = g_new(int, count);

    if (!parts)
        return FALSE;
    for (int i = 0; i < count; i++) {
        gint64 number;

        if (!g_ascii_string_to_signed(parts[i], 10, least, most, &number, NULL))
            return FALSE;
        found[i] = number;
    }
    memcpy(numbers, found, count * sizeof *found);
    return TRUE;
}

void mp_manifest_set_rect(GKeyFile *manifest, const char *group, const char *key, MpRect rect)
{
    mp_manifest_set_numbers(manifest, group, key, (int[]){rect.x, rect.y, rect.width, rect.height},
                            4);
}

gboolean mp_manifest_get_rect(GKeyFile *manifest, const char *group, const char *key, MpRect *rect)
{
    int sides[4];

    if (!mp_manifest_get_numbers(manifest, group, key, G_MININT16, G_MAXINT16, sides, 4))
        return FALSE;
    MpRect found = {sides[0], sides[1], sides[2], sides[3]};

    if (found.width < 1 || found.height < 1 ||
        !mp_rect_equal(mp_rect_union(found, MP_CEL_LIMITS), MP_CEL_LIMITS))
        return FALSE;
    *rect = found;
    return TRUE;
}

gboolean mp_manifest_get_screen_rect(GKeyFile *manifest, const char *group, MpRect *rect)
{
    return mp_manifest_get_rect(manifest, group, "rect", rect) && mp_rect_is_on_screen(*rect);
}

static void set_crop(GKeyFile *manifest, const char *group, MpCrop crop)
{
    char parts[4][G_ASCII_DTOSTR_BUF_SIZE];
    g_autofree char *list = g_strjoin(",", g_ascii_dtostr(parts[0], sizeof *parts, crop.x),
                                      g_ascii_dtostr(parts[1], sizeof *parts, crop.y),
                                      g_ascii_dtostr(parts[2], sizeof *parts, crop.width),
                                      g_ascii_dtostr(parts[3], sizeof *parts, crop.height), NULL);

    g_key_file_set_value(manifest, group, "crop", list);
}

/* It allows for rounding, and is false for what is not a number. */
static gboolean is_span(double start, double length)
{
    return start >= -1e-6 && length >= 1e-9 && start + length <= 1 + 1e-6;
}

static gboolean get_crop(GKeyFile *manifest, const char *group, MpCrop *crop)
{
    g_auto(GStrv) parts = split(manifest, group, "crop", 4);
    double sides[4];

    if (!parts)
        return FALSE;
    for (int i = 0; i < 4; i++) {
        char *end;

        sides[i] = g_ascii_strtod(parts[i], &end);
        if (*end || end == parts[i])
            return FALSE;
    }
    if (!is_span(sides[0], sides[2]) || !is_span(sides[1], sides[3]))
        return FALSE;
    *crop = (MpCrop){sides[0], sides[1], sides[2], sides[3]};
    return TRUE;
}

static int count_refills(const MpConvertOptions *options)
{
    int count = 0;

    while (count < MP_MOST_FLATS && options->refills[count].flat)
        count++;
    return count;
}

void mp_manifest_set_options(GKeyFile *manifest, const char *group, const MpConvertOptions *options)
{
    mp_manifest_set_fields(manifest, group, option_fields, options);
    mp_manifest_set_look(manifest, group, &options->look);
    set_crop(manifest, group, options->fitting.crop);
    if (options->fitting.above_text)
        mp_manifest_set_fields(manifest, group, row_fields, options);
    if (options->fitting.trims)
        mp_manifest_set_fields(manifest, group, trim_fields, options);
    if (options->pixel.x > 0)
        mp_manifest_set_fields(manifest, group, pixel_fields, options);
    if (options->fitting.trims || options->pixel.x > 0 || options->style > MP_STYLE_ART)
        mp_manifest_need_version(manifest, 2);
    if (options->has_second)
        mp_manifest_set_fields(manifest, group, second_fields, options);
    for (int i = 0; i < count_refills(options); i++)
        g_key_file_set_value(manifest, group, mp_key("refill-%d", i + 1).text,
                             mp_key("%06X,%06X", options->refills[i].flat & 0xFFFFFF,
                                    options->refills[i].wanted & 0xFFFFFF)
                                 .text);
}

static gboolean get_refill(GKeyFile *manifest, const char *group, const char *key,
                           MpConvertOptions *options)
{
    g_auto(GStrv) parts = split(manifest, group, key, 2);
    guint64 rgb[2];

    for (int i = 0; i < 2; i++)
        if (!parts || !g_ascii_string_to_unsigned(parts[i], 16, 0, 0xFFFFFF, rgb + i, NULL))
            return FALSE;
    options->refills[count_refills(options)] =
        (MpRefill){mp_rgb(0, 0, 0) | rgb[0], mp_rgb(0, 0, 0) | rgb[1]};
    return TRUE;
}

gboolean mp_manifest_get_options(GKeyFile *manifest, const char *group, MpConvertOptions *options)
{
    gboolean whole = mp_manifest_get_fields(manifest, group, option_fields, options);

    whole &= mp_manifest_get_look(manifest, group, &options->look);
    whole &= get_crop(manifest, group, &options->fitting.crop);
    whole &= mp_manifest_get_optional(manifest, group, row_fields, options);
    whole &= mp_manifest_get_optional(manifest, group, trim_fields, options);
    if (!mp_manifest_get_optional(manifest, group, pixel_fields, options)) {
        options->pixel = (MpPoint){0};
        whole = FALSE;
    }
    options->has_second = mp_manifest_get_fields(manifest, group, second_fields, options);
    whole &= options->has_second || !g_key_file_has_key(manifest, group, second_fields->key, NULL);
    for (int i = 1; i <= MP_MOST_FLATS; i++) {
        MpKey key = mp_key("refill-%d", i);

        if (g_key_file_has_key(manifest, group, key.text, NULL))
            whole &= get_refill(manifest, group, key.text, options);
    }
    return whole;
}

void mp_manifest_set_text(GKeyFile *manifest, const char *group, const char *key, const char *text)
{
    g_autofree char *escaped = text ? g_uri_escape_string(text, "/", TRUE) : NULL;

    if (escaped)
        g_key_file_set_value(manifest, group, key, escaped);
}

char *mp_manifest_get_text(GKeyFile *manifest, const char *group, const char *key)
{
    g_autofree char *escaped = g_key_file_get_value(manifest, group, key, NULL);

    return g_uri_unescape_string(escaped, NULL);
}

void mp_manifest_set_path(GKeyFile *manifest, const char *group, const char *key, const char *path,
                          const char *base)
{
    g_autofree char *stored = path ? mp_path_to_stored(path, base) : NULL;

    mp_manifest_set_text(manifest, group, key, stored);
}

char *mp_manifest_get_path(GKeyFile *manifest, const char *group, const char *key, const char *base)
{
    g_autofree char *path = mp_manifest_get_text(manifest, group, key);

    return path && *path ? mp_path_from_stored(path, base) : NULL;
}
