#include "machine/loader-text.h"

#include "machine/applesoft.h"

enum {
    SWITCHES = 0xC000,
    CALL_BOTH = 768, /* The entries of unpack.s. */
    CALL_MAIN = 771,
};

typedef struct {
    const MpLoader *loader;
    MpFs fs;
    const int *types;
    GString *text;
} Writing;

#define say(writing, ...) g_string_append_printf((writing)->text, __VA_ARGS__)

MpUnpacker mp_loader_choose_unpacker(MpFormat format, MpMode mode)
{
    switch (format) {
    case MP_FORMAT_RAW:
    case MP_FORMAT_PAIR:
        return mp_mode_has_blocks(mode) ? MP_UNPACKER_BLOCKS : MP_UNPACKER_RAW;
    case MP_FORMAT_EXTASIE:
        return MP_UNPACKER_EXTASIE;
    case MP_FORMAT_ZX02:
    case MP_FORMAT_ZX02_PAIR:
        return MP_UNPACKER_ZX02;
    default:
        return MP_N_UNPACKERS;
    }
}

/* No drive may be called while the aux bank is switched in. DOS 3.3 and a drive's firmware keep
 * their state in the screen holes, and a IIc has the settings of its ports in those of the aux
 * bank. */
const char *mp_loader_get_binary(const MpLoader *loader, MpFs fs)
{
    static const char *const names[MP_N_UNPACKERS + 1] = {"UNPACK.RAW", "UNPACK.F2", "UNPACK.ZX02",
                                                          "UNPACK.GR"};
    MpUnpacker unpacker = mp_loader_choose_unpacker(loader->format, loader->mode);
    gboolean basic_suffices =
        (loader->is_outdated && fs == MP_FS_PRODOS) || !mp_mode_has_aux(loader->mode);

    return unpacker == MP_UNPACKER_RAW && basic_suffices ? NULL : names[unpacker];
}

char *mp_loader_place(const MpLoader *loader, MpFs fs, const char *name)
{
    const char *path = loader->names[0], *slash = fs == MP_FS_PRODOS ? strrchr(path, '/') : NULL;

    return g_strdup_printf("%.*s%s", slash ? (int)(slash + 1 - path) : 0, path, name);
}

/* DOS 3.3 stays with the drive that it used last. ProDOS would go back to its prefix. */
static void write_start(const Writing *writing)
{
    for (int half = 0; half < 2 && writing->loader->names[half]; half++) {
        g_autofree char *name = mp_applesoft_quote(writing->loader->names[half]);

        say(writing, "%s = %s: ", half ? "A$" : "N$", name);
    }
    say(writing, "D$ = CHR$(4)\n");
    if (writing->fs == MP_FS_PRODOS)
        say(writing, "U = PEEK(48944): D = U > 127: U$ = \",S\" + STR$(INT(U / 16) - 8 * D) + "
                     "\",D\" + STR$(D + 1): REM THIS DRIVE\n");
    say(writing, "C = PEEK(49183) > 127: S = PEEK(49176) > 127: REM 80COL AND 80STORE NOW\n");
}

static void write_bload(const Writing *writing, int half, const char *options)
{
    gboolean prodos = writing->fs == MP_FS_PRODOS;

    say(writing, "PRINT D$\"BLOAD \"%s\"%s", half ? "A$" : "N$", options);
    if (prodos && writing->types[half] != MP_TYPE_BINARY)
        say(writing, ",T$%02X", writing->types[half]);
    say(writing, "\"%s", prodos ? "U$" : "");
}

/* All is loaded before any of it goes to the screen, which printing could scroll. */
static void write_loading_blocks(const Writing *writing)
{
    gboolean is_pair = writing->loader->names[1] != NULL;

    write_bload(writing, is_pair, ",A$4000");
    say(writing, "\n");
    if (is_pair) {
        write_bload(writing, 0, ",A$4400");
        say(writing, "\n");
    }
}

static void write_unpacking(const Writing *writing)
{
    const MpLoader *loader = writing->loader;

    for (int half = loader->names[1] != NULL; half >= 0; half--) {
        if (loader->names[1] && !half && !loader->is_outdated)
            say(writing, "POKE 49236,0: POKE 49152 + S,0: REM MAIN BANK FOR THE DRIVE\n");
        write_bload(writing, half, ",A$4000");
        say(writing, ": CALL %d\n",
            !mp_mode_has_aux(loader->mode) || (loader->names[1] && !half) ? CALL_MAIN : CALL_BOTH);
    }
}

/* Double hi-res comes here only in an outdated loader. */
static void write_loading(const Writing *writing)
{
    gboolean is_single = !mp_mode_has_aux(writing->loader->mode),
             is_pair = writing->loader->names[1] != NULL;

    write_bload(writing, 0, is_single || is_pair ? ",A$2000" : ",A$2000,B$2000");
    say(writing, "\n");
    if (is_single)
        return;
    say(writing, "POKE 49153,0: POKE 49239,0: POKE 49237,0: REM $2000 IS NOW AUX\n");
    write_bload(writing, is_pair, is_pair ? ",A$2000" : ",A$2000,L$2000");
    say(writing, "\nPOKE 49236,0: REM MAIN AGAIN\n");
}

static void write_latch(const Writing *writing, MpMode mode)
{
    for (const guint8 *low = mp_mode_types[mode]->switches; *low; low++)
        say(writing, "POKE %d,0: ", SWITCHES + *low);
}

static void write_showing(const Writing *writing)
{
    const MpLoader *loader = writing->loader;
    gboolean window = loader->kind == MP_LOADER_TEXT_WINDOW,
             is_single = !mp_mode_has_aux(loader->mode);
    g_autofree char *mode = g_ascii_strup(mp_modes[loader->mode].name, -1);

    say(writing, "POKE 49278,0: "); /* Or a IIc would not see the switches that follow. */
    write_latch(writing, loader->mode);
    say(writing, "%sREM MODE %s\n", window && is_single ? "POKE 49164 + C,0: " : "", mode);
    if (loader->kind == MP_LOADER_FELINE && loader->mode == MP_MODE_HGR_MONO)
        say(writing, "POKE 49246,0: REM NO COLORS ON A FELINE\n");
    say(writing, "POKE %d,0: POKE 49236,0: POKE %d,0: POKE 49232,0: REM SHOW IT\n",
        window ? 49235 : 49234, SWITCHES + mp_kind(loader->mode)->graphics);
    if (window)
        say(writing, "POKE 34,20: HOME\nPRINT N$: REM YOUR FOUR LINES GO HERE\n");
    say(writing, "POKE 49168,0: WAIT 49152,128: POKE 49168,0: REM WAIT FOR A KEY\n");
}

/* The latch cannot be read, so it goes back to color, which other programs expect. */
static void write_ending(const Writing *writing)
{
    say(writing, "POKE 49233,0: POKE 49238,0: ");
    write_latch(writing, MP_MODE_HGR);
    say(writing, "REM TEXT\n");
    if (writing->loader->kind == MP_LOADER_TEXT_WINDOW)
        say(writing, "POKE 49234,0: POKE 34,0%s\n",
            mp_mode_has_aux(writing->loader->mode) ? ": IF C = 0 THEN PRINT CHR$(21)" : "");
    say(writing, "POKE 49164 + C,0: POKE 49152 + S,0: REM AS THEY WERE\n");
    if (mp_mode_has_blocks(writing->loader->mode))
        say(writing, "HOME: REM THE BLOCKS WOULD SHOW AS LETTERS\n");
}

char *mp_loader_write(const MpLoader *loader, MpFs fs, const int types[2])
{
    Writing writing = {loader, fs, types, g_string_new(NULL)};
    const char *binary = mp_loader_get_binary(loader, fs);
    g_autofree char *path = binary ? mp_loader_place(loader, fs, binary) : NULL;
    gboolean has_blocks = mp_mode_has_blocks(loader->mode);

    write_start(&writing);
    if (binary)
        say(&writing, "PRINT D$\"BLOAD %s\"%s\n", path, fs == MP_FS_PRODOS ? "U$" : "");
    if (has_blocks)
        write_loading_blocks(&writing);
    else if (binary)
        write_unpacking(&writing);
    else
        write_loading(&writing);
    /* Under a double mode, text always has 80 columns. */
    if (loader->kind == MP_LOADER_TEXT_WINDOW && mp_mode_has_aux(loader->mode))
        say(&writing, "IF C = 0 THEN PRINT D$\"PR#3\": PRINT\n");
    if (has_blocks)
        say(&writing, "CALL %d\n", mp_mode_has_aux(loader->mode) ? CALL_BOTH : CALL_MAIN);
    write_showing(&writing);
    write_ending(&writing);
    return g_string_free(writing.text, FALSE);
}
