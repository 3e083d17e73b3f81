#include "cli/command.h"

typedef struct {
    const MpFlag *flag;
    char *expected; /* How the help shows its value; NULL if it takes none. */
    char **texts;
    int numbers[4]; /* One for a number, a choice, or a flag without a value. */
    gboolean is_heeded;
} Value;

const MpFlag mp_replace_flag = {"replace",
                                N_("Replace what has that name already, whatever it is")};

gboolean mp_misuse(GError **error, const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    g_propagate_error(
        error, g_error_new_valist(G_OPTION_ERROR, G_OPTION_ERROR_BAD_VALUE, format, arguments));
    va_end(arguments);
    return FALSE;
}

static void tell(const char *path, const char *text, const char *format)
{
    g_auto(GStrv) lines = g_strsplit(text, "\n", -1);
    g_autofree char *name = path ? mp_printable(path) : NULL,
                    *prefix = path ? g_strdup_printf(_("%s: "), name) : g_strdup("");

    for (char **line = lines; *line; line++)
        fprintf(stderr, format, prefix, *line);
}

void mp_warn(const char *path, const char *warning)
{
    tell(path, warning, _("mauvepaint-cli: %swarning: %s\n"));
}

void mp_note(const char *path, const char *note)
{
    tell(path, note, _("mauvepaint-cli: %s%s\n"));
}

static const Value *find_value(const MpCall *call, const MpFlag *flag)
{
    static const Value absent;

    for (guint i = 0; i < call->values->len; i++)
        if (g_array_index(call->values, Value, i).flag == flag)
            return &g_array_index(call->values, Value, i);
    return &absent;
}

gboolean mp_call_has(const MpCall *call, const MpFlag *flag)
{
    const Value *value = find_value(call, flag);

    return value->texts || value->numbers[0];
}

void mp_call_heed_all(const MpCall *call, const MpFlag *const *flags)
{
    for (; *flags; flags++)
        for (guint i = 0; i < call->values->len; i++)
            g_array_index(call->values, Value, i).is_heeded |=
                g_array_index(call->values, Value, i).flag == *flags;
}

void mp_call_warn_of_unheeded(const MpCall *call)
{
    for (guint i = 0; i < call->values->len; i++) {
        const Value *value = &g_array_index(call->values, Value, i);

        if (value->flag->only_for && !value->is_heeded && mp_call_has(call, value->flag)) {
            g_autofree char *warning = g_strdup_printf(_("--%s has no effect here. It is for %s."),
                                                       value->flag->name, _(value->flag->only_for));

            mp_warn(NULL, warning);
        }
    }
}

int mp_call_get(const MpCall *call, const MpFlag *flag, int fallback)
{
    return mp_call_has(call, flag) ? mp_call_get_numbers(call, flag)[0] : fallback;
}

const int *mp_call_get_numbers(const MpCall *call, const MpFlag *flag)
{
    return find_value(call, flag)->numbers;
}

const char *mp_call_get_text(const MpCall *call, const MpFlag *flag)
{
    char **texts = find_value(call, flag)->texts;

    return texts ? texts[g_strv_length(texts) - 1] : NULL;
}

const char *const *mp_call_get_texts(const MpCall *call, const MpFlag *flag)
{
    static const char *const none[] = {NULL};
    char **texts = find_value(call, flag)->texts;

    return texts ? (const char *const *)texts : none;
}

static gboolean read_numbers(const MpFlag *flag, const char *text, int *numbers)
{
    g_auto(GStrv) parts = g_strsplit(text, ",", -1);

    if ((int)g_strv_length(parts) != flag->count)
        return FALSE;
    for (int i = 0; parts[i]; i++) {
        gint64 number;

        if (!g_ascii_string_to_signed(g_strstrip(parts[i]), 10, flag->least, flag->most, &number,
                                      NULL))
            return FALSE;
        numbers[i] = number;
    }
    return TRUE;
}

static gboolean read_value(const MpCall *call, Value *value, GError **error)
{
    const MpFlag *flag = value->flag;
    const char *text = mp_call_get_text(call, flag);

    if (!text)
        return TRUE;
    if (flag->choices)
        value->numbers[0] = mp_names_find(flag->choices, text);
    if (value->numbers[0] < 0 && flag->read_other &&
        !flag->read_other(text, value->numbers, error) && *error)
        return FALSE;
    if (value->numbers[0] < 0 || (flag->count && !read_numbers(flag, text, value->numbers)))
        return mp_misuse(error, _("--%s takes %s, not “%s”"), flag->name, value->expected, text);
    return TRUE;
}

static char *describe_value(const MpFlag *flag)
{
    g_autofree char *choices = flag->choices ? mp_names_join(flag->choices) : NULL;

    if (!flag->value)
        return g_steal_pointer(&choices);
    return choices ? g_strconcat(choices, "|", _(flag->value), NULL) : g_strdup(_(flag->value));
}

static void add_values(MpCall *call, const MpFlag *const *flags)
{
    for (; flags && *flags; flags++) {
        Value value = {*flags, describe_value(*flags)};

        g_array_append_val(call->values, value);
    }
}

static void clear_value(gpointer value)
{
    g_free(((Value *)value)->expected);
    g_strfreev(((Value *)value)->texts);
}

/* Every value is taken as a file name, which is to say as bytes in no particular encoding. */
static GOptionEntry make_entry(Value *value)
{
    return (GOptionEntry){
        .long_name = value->flag->name,
        .arg = value->expected ? G_OPTION_ARG_FILENAME_ARRAY : G_OPTION_ARG_NONE,
        .arg_data = value->expected ? (gpointer)&value->texts : value->numbers,
        .description = value->flag->help,
        .arg_description = value->expected,
    };
}

gboolean mp_call_parse(MpCall *call, const MpCommand *command, char **words, GError **error)
{
    g_autoptr(GOptionContext) context = g_option_context_new(NULL);
    g_autofree char *program = g_strconcat("mauvepaint-cli ", command->name, NULL);
    g_auto(GStrv) left = g_strdupv(words);

    call->output = g_new0(MpOutput, 1);
    call->values = g_array_new(FALSE, FALSE, sizeof(Value));
    g_array_set_clear_func(call->values, clear_value);
    add_values(call, command->flags);
    add_values(call, command->shared_flags);
    add_values(call, command->only_reads ? NULL : MP_FLAGS(&mp_replace_flag));

    g_autofree GOptionEntry *entries = g_new0(GOptionEntry, call->values->len + 2);

    entries[0] =
        (GOptionEntry){G_OPTION_REMAINING, .arg = G_OPTION_ARG_FILENAME_ARRAY,
                       .arg_data = &call->arguments, .arg_description = command->arguments};
    for (guint i = 0; i < call->values->len; i++)
        entries[i + 1] = make_entry(&g_array_index(call->values, Value, i));
    g_set_prgname(program);
    g_option_context_set_summary(context, _(command->summary));
    g_option_context_add_main_entries(context, entries, PACKAGE);
    if (!g_option_context_parse_strv(context, &left, error))
        return FALSE;
    for (guint i = 0; i < call->values->len; i++)
        if (!read_value(call, &g_array_index(call->values, Value, i), error))
            return FALSE;

    call->output->replaces = mp_call_has(call, &mp_replace_flag);

    int count = call->arguments ? g_strv_length(call->arguments) : 0;

    if (count < command->least || count > command->most)
        return mp_misuse(error, _("usage: %s %s"), program, _(command->arguments));
    return TRUE;
}

void mp_call_clear(MpCall *call)
{
    g_strfreev(call->arguments);
    if (call->output)
        mp_output_clear(call->output);
    g_free(call->output);
    g_clear_pointer(&call->values, g_array_unref);
}
