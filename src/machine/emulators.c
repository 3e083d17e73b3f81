#include "machine/emulators.h"

#include <glib/gi18n.h>

#include "base/error.h"
#include "base/names.h"
#include "host/host.h"
#include "host/programs.h"
#include "host/replace.h"

static const char script[] = {
#include "machine/mame.inc"
};

enum {
    MOST_LINES = 8,
    LONGEST_LOG = 1 << 24,
};

/* In the arguments, "|" stands between words, %f for the disk, and %s for our script. */
typedef struct {
    const char *name;
    const char *program; /* A path is that of an application of macOS. */
    const char *always, *floppy, *hard_disk, *rgb_card;
} Emulator;

/* MAME's Mockingboard would need a ROM that few people have. */
static const Emulator emulators[] = {
    {"AppleWin", "AppleWin", NULL, "-d1|%f", "-h1|%f",
     "-video-mode=rgb-videocard|-rgb-card-type|feline"},
    {"AppleWin (sa2)", "sa2", NULL, "--d1|%f", "--h1|%f", "-r|Configuration.Video Emulation=2"},
    {MP_MAME, "mame",
     "apple2ee|-window|-nomaximize|-nomouse|-skip_gameinfo|-sl4||-autoboot_script|%s", "-flop1|%f",
     "-sl7|cffa2|-hard1|%f"},
    {"POM2", "POM2", NULL, "%f", NULL, "--preset|iic-pal"},
    {"izapple2", "izapple2", NULL, "%f", "%f", "-rgb"},
    {"LinApple", "linapple", "--autoboot", "--d1|%f"},
    {"Virtual ][", "/Applications/Virtual ][.app", NULL, "%f"},
    {"OpenEmulator", "/Applications/OpenEmulator.app", NULL, "%f"},
};

static const Emulator *find_emulator(const char *name)
{
    for (guint i = 0; i < G_N_ELEMENTS(emulators); i++)
        if (g_str_equal(emulators[i].name, name))
            return emulators + i;
    return NULL;
}

/* Debian keeps games out of the way. */
static char *find_program(const Emulator *emulator)
{
    g_autofree char *game = g_build_filename("/usr/games", emulator->program, NULL);
    char *found = g_find_program_in_path(emulator->program);

    if (*emulator->program == '/')
        return g_file_test(emulator->program, G_FILE_TEST_IS_DIR) ? g_strdup("open") : found;
    return found ? found : g_find_program_in_path(game);
}

char **mp_find_emulators(void)
{
    g_autoptr(GStrvBuilder) names = g_strv_builder_new();

    for (guint i = 0; i < G_N_ELEMENTS(emulators); i++) {
        g_autofree char *program = find_program(emulators + i);

        if (program)
            g_strv_builder_add(names, emulators[i].name);
    }
    return g_strv_builder_end(names);
}

gboolean mp_emulator_is_known(const char *choice)
{
    return find_emulator(choice) != NULL;
}

gboolean mp_emulator_takes_hard_disks(const char *choice)
{
    return find_emulator(choice) && find_emulator(choice)->hard_disk;
}

static void add_arguments(GStrvBuilder *builder, const char *arguments, const char *disk,
                          const char *script_path)
{
    g_auto(GStrv) words = g_strsplit(arguments ? arguments : "", "|", -1);

    for (char **word = words; *word; word++)
        g_strv_builder_add(builder, g_str_equal(*word, "%f")   ? disk
                                    : g_str_equal(*word, "%s") ? script_path
                                                               : *word);
}

static gboolean add_known(GStrvBuilder *builder, const Emulator *emulator, const MpLaunch *launch,
                          GError **error)
{
    g_autofree char *program = find_program(emulator), *path = mp_host_cache_path("mame.lua");
    g_autoptr(GBytes) text = g_bytes_new_static(script, strlen(script));

    if (!program)
        return mp_fail(error, MP_ERROR_UNSUPPORTED, _("it is not installed"));
    if (g_str_equal(emulator->name, MP_MAME) && !mp_host_write(path, text, error))
        return FALSE;
    g_strv_builder_add(builder, program);
    if (*emulator->program == '/')
        g_strv_builder_add_many(builder, "-a", emulator->program, NULL);
    add_arguments(builder, emulator->always, NULL, path);
    add_arguments(builder, launch->needs_rgb_card ? emulator->rgb_card : NULL, NULL, NULL);
    /* With no disk, the machine waits for one and leaves the screen alone. */
    add_arguments(builder,
                  !launch->disk          ? "-sound|none"
                  : launch->is_hard_disk ? emulator->hard_disk
                                         : emulator->floppy,
                  launch->disk, NULL);
    return TRUE;
}

/* The command is split before the path goes in, so the path is never split. */
static gboolean add_command(GStrvBuilder *builder, const char *command, const char *disk,
                            GError **error)
{
    g_auto(GStrv) words = mp_system_split_command(command, error);
    guint places = 0;

    for (char **word = words; word && *word; word++) {
        g_autoptr(GString) filled = g_string_new(*word);

        places += g_string_replace(filled, "%f", disk, 0);
        g_strv_builder_add(builder, filled->str);
    }
    if (places == 0)
        g_strv_builder_add(builder, disk);
    return words != NULL;
}

GSubprocess *mp_emulator_start(const char *choice, const MpLaunch *launch, const char *log,
                               GError **error)
{
    const Emulator *emulator = find_emulator(choice);
    g_autoptr(GStrvBuilder) builder = g_strv_builder_new();
    gboolean is_spelled = emulator ? add_known(builder, emulator, launch, error)
                                   : add_command(builder, choice, launch->disk, error);
    g_auto(GStrv) words = g_strv_builder_end(builder);
    const char *variables[] = {launch->live_file ? "MAUVE_LIVE" : "MAUVE_RGB",
                               launch->live_file ? launch->live_file : "1", NULL};
    gboolean has_variable = emulator && (launch->live_file || launch->needs_rgb_card);
    GSubprocess *process = is_spelled
                               ? mp_host_start((const char *const *)words,
                                               has_variable ? variables : NULL, log, 0, error)
                               : NULL;

    if (!process)
        mp_blame(error, choice);
    return process;
}

char *mp_emulator_read_complaint(const char *log)
{
    g_autoptr(GBytes) bytes = mp_host_read(log, LONGEST_LOG, NULL);
    gsize size = 0;
    const char *data = bytes ? g_bytes_get_data(bytes, &size) : NULL;
    g_autofree char *text = g_strndup(size ? data : "", size);
    g_auto(GStrv) lines = g_strsplit(g_strstrip(text), "\n", -1);
    char *complaint = NULL;

    for (char **line = lines + MAX((int)g_strv_length(lines) - MOST_LINES, 0); *line; line++) {
        g_autofree char *cut = g_strndup(g_strchomp(*line), 200), *shown = mp_printable(cut);

        mp_add_line(&complaint, "%s", shown);
    }
    return complaint;
}
