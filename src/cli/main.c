#include "cli/cli.h"

#include <errno.h>
#include <signal.h>

#include "base/locale.h"

enum {
    EXIT_MISUSE = 2
};

static const MpCommand commands[] = {
    {"info", N_("FILE"), N_("Describe a picture, an image or a disk"), 1, 1, 0, mp_cli_info},
    {"convert", N_("IN OUT"), N_("Convert a picture or an image"), 2, 2,
     READING_FLAGS | FLAG(FORMAT) | FLAG(NATIVE), mp_cli_convert},
    {"disk new", N_("IMAGE"), N_("Make an empty disk image"), 1, 1,
     FLAG(FS) | FLAG(SIZE) | FLAG(REPLACE), mp_cli_disk_new},
    {"disk list", N_("IMAGE"), N_("List the files on a disk"), 1, 1, 0, mp_cli_disk_list},
    {"disk get", N_("IMAGE NAME OUT"), N_("Take a picture from a disk"), 3, 3,
     READING_FLAGS | FLAG(FORMAT) | FLAG(NATIVE), mp_cli_disk_get},
    {"disk put", N_("IMAGE PICTURE"), N_("Put a picture on a disk"), 2, 2,
     READING_FLAGS | FLAG(FORMAT) | FLAG(NAME) | FLAG(REPLACE), mp_cli_disk_put},
    {"disk remove", N_("IMAGE NAME"), N_("Remove a file from a disk"), 2, 2, 0, mp_cli_disk_remove},
    {"disk lock", N_("IMAGE NAME"), N_("Lock a file on a disk"), 2, 2, 0, mp_cli_disk_lock},
    {"disk unlock", N_("IMAGE NAME"), N_("Unlock a file on a disk"), 2, 2, 0, mp_cli_disk_unlock},
    {"disk rename", N_("IMAGE NAME NEW"), N_("Rename a file on a disk"), 3, 3, 0,
     mp_cli_disk_rename},
    {"slideshow", N_("OUT.dsk PICTURE..."), N_("Make a disk that boots and shows pictures"), 2,
     G_MAXINT, READING_FLAGS | FLAG(DELAY) | FLAG(REPLACE), mp_cli_slideshow},
    {"sprite", N_("PICTURE OUT --rect X,Y,W,H"), N_("Write an area as source code or bytes"), 2, 2,
     FLAG(MODE) | FLAG(SWAP_BANKS) | FLAG(NAME) | FLAG(RECT) | FLAG(SYNTAX) | FLAG(SHIFTS) |
         FLAG(MASK) | FLAG(TRANSPARENT) | FLAG(APART) | FLAG(FRAMES),
     mp_cli_sprite},
    {"palette", N_("OUT.gpl"), N_("Write the sixteen colors as a GIMP palette"), 1, 1,
     FLAG(PALETTE), mp_cli_palette},
};

gboolean mp_cli_misuse(GError **error, const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    g_propagate_error(
        error, g_error_new_valist(G_OPTION_ERROR, G_OPTION_ERROR_BAD_VALUE, format, arguments));
    va_end(arguments);
    return FALSE;
}

static void print_help(void)
{
    printf("%s\n\n", _("Usage: mauvepaint-cli COMMAND [ARGUMENT...] [OPTION...]"));
    for (guint i = 0; i < G_N_ELEMENTS(commands); i++)
        printf("  %s %s\n      %s\n", commands[i].name, _(commands[i].arguments),
               _(commands[i].summary));
    printf("\n%s\n", _("Add --help to a command for its options."));
}

static gboolean run(int argc, char **argv, GError **error)
{
    int words = argc > 2 && g_str_equal(argv[1], "disk") ? 2 : 1;
    g_autofree char *name =
        argc > 1 ? g_strjoin(" ", argv[1], words == 2 ? argv[2] : NULL, NULL) : NULL;
    g_auto(MpCall) call = {0};

    if (!name || g_str_equal(name, "disk"))
        return mp_cli_misuse(error, _("a command is missing; try --help"));
    if (g_str_equal(name, "--version")) {
        puts("mauvepaint-cli " VERSION);
        return TRUE;
    }
    if (g_strv_contains((const char *[]){"--help", "-h", "help", NULL}, argv[words])) {
        print_help();
        return TRUE;
    }
    for (guint i = 0; i < G_N_ELEMENTS(commands); i++)
        if (g_str_equal(commands[i].name, name))
            return mp_call_parse(&call, commands + i, argc - words, argv + words, error) &&
                   commands[i].run(&call, error);
    return mp_cli_misuse(error, _("there is no command “%s”; try --help"), name);
}

int main(int argc, char **argv)
{
    g_autoptr(GError) error = NULL;

    mp_locale_init();
    /* A file size limit then fails the write, which cleans up, instead of killing us. */
    signal(SIGXFSZ, SIG_IGN);
    if (run(argc, argv, &error) && fflush(stdout) != 0)
        mp_fail(&error, MP_ERROR_LIMIT, _("standard output: %s"), g_strerror(errno));
    if (!error)
        return EXIT_SUCCESS;

    g_autofree char *message = mp_printable(error->message);

    fprintf(stderr, "mauvepaint-cli: %s\n", message);
    return error->domain == G_OPTION_ERROR ? EXIT_MISUSE : EXIT_FAILURE;
}
