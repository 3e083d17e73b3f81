#include "cli/command.h"

#include <errno.h>

#include "cli/table.h"
#include "host/locale.h"
#include "host/replace.h"
#include "host/system.h"

enum {
    EXIT_MISUSE = 2
};

#define DECLARE(descriptor) extern const MpCommand descriptor;
#define POINT_TO(descriptor) &(descriptor),
MP_COMMANDS(DECLARE)

static const MpCommand *const commands[] = {MP_COMMANDS(POINT_TO)};

/* Whether `word` is the first of a command's two, as "disk" is. */
static gboolean is_group(const char *word)
{
    g_autofree char *prefix = g_strconcat(word, " ", NULL);

    for (guint i = 0; i < G_N_ELEMENTS(commands); i++)
        if (g_str_has_prefix(commands[i]->name, prefix))
            return TRUE;
    return FALSE;
}

static void print_help(void)
{
    printf("%s\n\n", _("Usage: mauvepaint-cli COMMAND [ARGUMENT...] [OPTION...]"));
    for (guint i = 0; i < G_N_ELEMENTS(commands); i++)
        printf("  %s %s\n      %s\n", commands[i]->name, _(commands[i]->arguments),
               _(commands[i]->summary));
    printf("\n%s\n", _("Add --help to a command for its options."));
}

static gboolean carry_out(const MpCommand *command, const MpCall *call, GError **error)
{
    if (!command->run(call, error))
        return FALSE;
    if (call->output->notes)
        mp_note(NULL, call->output->notes);
    mp_call_warn_of_unheeded(call);
    return TRUE;
}

static gboolean run(int argc, char **argv, GError **error)
{
    int words = argc > 2 && is_group(argv[1]) ? 2 : 1;
    g_autofree char *name =
        argc > 1 ? g_strjoin(" ", argv[1], words == 2 ? argv[2] : NULL, NULL) : NULL;
    g_auto(MpCall) call = {0};

    if (!name || is_group(name))
        return mp_misuse(error, _("a command is missing; try --help"));
    if (g_str_equal(name, "--version")) {
        puts("mauvepaint-cli " VERSION);
        return TRUE;
    }
    if (g_strv_contains((const char *[]){"--help", "-h", "help", NULL}, argv[words])) {
        print_help();
        return TRUE;
    }
    for (guint i = 0; i < G_N_ELEMENTS(commands); i++)
        if (g_str_equal(commands[i]->name, name))
            return mp_call_parse(&call, commands[i], argv + words, error) &&
                   carry_out(commands[i], &call, error);
    return mp_misuse(error, _("there is no command “%s”; try --help"), name);
}

int main(G_GNUC_UNUSED int argc, char **argv)
{
    g_auto(GStrv) arguments = mp_system_start(argv);
    g_autoptr(GError) error = NULL;

    mp_locale_init();
    mp_host_guard_writes();
    if (run(g_strv_length(arguments), arguments, &error) && fflush(stdout) != 0)
        mp_fail(&error, MP_ERROR_LIMIT, _("standard output: %s"), g_strerror(errno));
    if (!error)
        return EXIT_SUCCESS;

    g_autofree char *message = mp_printable(error->message);

    fprintf(stderr,
            g_error_matches(error, MP_ERROR, MP_ERROR_WOULD_LOSE)
                ? _("mauvepaint-cli: %s; choose another name, or add --replace to replace it\n")
                : "mauvepaint-cli: %s\n",
            message);
    return error->domain == G_OPTION_ERROR ? EXIT_MISUSE : EXIT_FAILURE;
}
