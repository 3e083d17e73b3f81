/* The flags of all commands, and their parsing. */
#include "cli/cli.h"

#include "disk/slideshow.h"
#include "formats/sprite.h"

static const MpName sizes[] = {{"140k"}, {"800k"}, {0}};
static const MpName mixings[] = {[MP_MIXING_CELL] = {"cell"}, [MP_MIXING_BYTE] = {"byte"}, {0}};

/* A flag takes a choice, some numbers, any text (only `value` is set) or nothing. */
static const struct {
    const char *name, *help;
    const MpName *choices;
    const char *value;
    int count, least, most;
} flags[N_FLAGS] = {
    [FLAG_FORMAT] = {"format", N_("The format to write; by default from the name"), mp_formats},
    [FLAG_MODE] = {"mode", N_("The mode; by default from the picture"), mp_modes},
    [FLAG_SWAP_BANKS] = {"swap-banks", N_("Mend a picture that was stored main bank first")},
    [FLAG_MARK_COLOR] = {"mark-color",
                         N_("Set every bit 7, so that Chat Mauve shows it all in color")},
    [FLAG_DISPLAY] = {"display", N_("The display to draw on, or to solve for"), mp_displays},
    [FLAG_PALETTE] = {"palette", N_("The colors of every display but composite"), mp_palettes},
    [FLAG_TV] = {"tv", N_("The composite monitor to imitate"), mp_tvs},
    [FLAG_HUE] = {"tv-hue", N_("Its hue knob, in degrees"), NULL, "-180..180", 1, -180, 180},
    [FLAG_TV_SATURATION] = {"tv-saturation", N_("Its saturation knob"), NULL, "-100..100", 1, -100,
                            100},
    [FLAG_NATIVE] = {"native", N_("Write PNG at 560x192, not 560x384")},
    [FLAG_QUALITY] = {"quality", N_("How hard to search; by default best"), mp_qualities},
    [FLAG_MIXING] = {"mixing", N_("Where Chat Mauve may change between color and mono"), mixings},
    [FLAG_FIT] = {"fit", N_("How an image meets the screen; by default fit"), mp_fits},
    [FLAG_CROP] = {"crop", N_("Use only this part of an image, in its pixels"), NULL, "X,Y,W,H", 4,
                   0, MP_IMAGE_PIXEL_LIMIT},
    [FLAG_BACKGROUND] = {"background", N_("The color under transparency and in margins"), NULL,
                         "0..15", 1, 0, MP_WHITE},
    [FLAG_BRIGHTNESS] = {"brightness", N_("Brightness"), NULL, "-100..100", 1, -100, 100},
    [FLAG_CONTRAST] = {"contrast", N_("Contrast"), NULL, "-100..100", 1, -100, 100},
    [FLAG_SATURATION] = {"saturation", N_("Saturation"), NULL, "-100..100", 1, -100, 100},
    [FLAG_GAMMA] = {"gamma", N_("Gamma: above 0 lightens the middle tones"), NULL, "-100..100", 1,
                    -100, 100},
    [FLAG_SHARPNESS] = {"sharpness", N_("Sharpness"), NULL, "-100..100", 1, -100, 100},
    [FLAG_DITHER] = {"dither", N_("The dither; by default search"), mp_dithers},
    [FLAG_STRENGTH] = {"strength", N_("The dither's strength; by default 100"), NULL, "0..100", 1,
                       0, 100},
    [FLAG_COLOR_NOISE] = {"color-noise", N_("How freely other hues are mixed in; by default 50"),
                          NULL, "0..100", 1, 0, 100},
    [FLAG_FS] = {"fs", N_("The file system; by default prodos"), mp_file_systems},
    [FLAG_SIZE] = {"size", N_("The size; by default 140k"), sizes},
    [FLAG_NAME] = {"name", N_("The name to give it; by default from the file's"), NULL, N_("NAME")},
    [FLAG_REPLACE] = {"replace", N_("Replace what has that name already")},
    [FLAG_DELAY] = {"delay", N_("Move on after this long; by default only at a key"), NULL,
                    N_("SECONDS"), 1, 0, MP_LONGEST_DELAY},
    [FLAG_RECT] = {"rect", N_("The area: in dots, or in bits for hi-res"), NULL, "X,Y,W,H", 4, 0,
                   G_MAXINT16},
    [FLAG_SYNTAX] = {"syntax", N_("The language; by default from the name, or else ca65"),
                     mp_syntaxes},
    [FLAG_SHIFTS] = {"shifts", N_("Write seven copies, one pixel apart")},
    [FLAG_MASK] = {"mask", N_("Write an AND mask after each copy")},
    [FLAG_TRANSPARENT] = {"transparent", N_("The color that the mask leaves out; by default 0"),
                          NULL, "0..15", 1, 0, MP_WHITE},
    [FLAG_APART] = {"apart", N_("Write the aux bytes, then the main bytes")},
    [FLAG_FRAMES] = {"frames", N_("Cut the area into equal frames"), NULL, N_("ACROSS,DOWN"), 2, 1,
                     MP_MOST_FRAMES},
};

static gboolean read_numbers(MpFlag flag, const char *text, int *numbers)
{
    g_auto(GStrv) parts = g_strsplit(text, ",", -1);

    if ((int)g_strv_length(parts) != flags[flag].count)
        return FALSE;
    for (int i = 0; parts[i]; i++) {
        gint64 number;

        if (!g_ascii_string_to_signed(g_strstrip(parts[i]), 10, flags[flag].least, flags[flag].most,
                                      &number, NULL))
            return FALSE;
        numbers[i] = number;
    }
    return TRUE;
}

static gboolean read_value(MpCall *call, MpFlag flag, const char *expected, GError **error)
{
    const char *text = call->flags[flag].text;
    int *numbers = call->flags[flag].numbers;

    call->flags[flag].given = text || numbers[0];
    if (text && flags[flag].choices)
        numbers[0] = mp_names_find(flags[flag].choices, text);
    if (text && (numbers[0] < 0 || (flags[flag].count && !read_numbers(flag, text, numbers))))
        return mp_cli_misuse(error, _("--%s takes %s, not “%s”"), flags[flag].name, expected, text);
    return TRUE;
}

gboolean mp_call_parse(MpCall *call, const MpCommand *command, int argc, char **argv,
                       GError **error)
{
    g_autoptr(GOptionContext) context = g_option_context_new(NULL);
    g_autoptr(GPtrArray) values = g_ptr_array_new_with_free_func(g_free);
    g_autofree char *program = g_strconcat("mauvepaint-cli ", command->name, NULL);
    /* Every value is taken as a file name, which is to say as bytes in no particular encoding. */
    GOptionEntry entries[N_FLAGS + 2] = {{G_OPTION_REMAINING, 0, 0, G_OPTION_ARG_FILENAME_ARRAY,
                                          &call->arguments, NULL, command->arguments}},
                                   *entry = entries;

    for (int i = 0; i < N_FLAGS; i++) {
        char *value = flags[i].choices ? mp_names_join(flags[i].choices)
                      : flags[i].value ? g_strdup(_(flags[i].value))
                                       : NULL;

        g_ptr_array_add(values, value);
        if (command->flags >> i & 1)
            *++entry =
                (GOptionEntry){flags[i].name,
                               0,
                               0,
                               value ? G_OPTION_ARG_FILENAME : G_OPTION_ARG_NONE,
                               value ? (gpointer)&call->flags[i].text : call->flags[i].numbers,
                               flags[i].help,
                               value};
    }
    g_set_prgname(program);
    g_option_context_set_summary(context, _(command->summary));
    g_option_context_add_main_entries(context, entries, PACKAGE);
    if (!g_option_context_parse(context, &argc, &argv, error))
        return FALSE;
    for (int i = 0; i < N_FLAGS; i++)
        if (!read_value(call, i, values->pdata[i], error))
            return FALSE;

    int count = call->arguments ? g_strv_length(call->arguments) : 0;

    if (count < command->least || count > command->most)
        return mp_cli_misuse(error, _("usage: %s %s"), program, _(command->arguments));
    return TRUE;
}

const char *mp_call_find_given(const MpCall *call, guint64 among)
{
    for (int i = 0; i < N_FLAGS; i++)
        if (among >> i & 1 && call->flags[i].given)
            return flags[i].name;
    return NULL;
}

void mp_call_clear(MpCall *call)
{
    g_strfreev(call->arguments);
    for (int i = 0; i < N_FLAGS; i++)
        g_free(call->flags[i].text);
}
