#include "machine/applesoft.h"

#include "base/bytes.h"

enum {
    REMARK = 0xB2
};

static const struct {
    const char *word;
    guint8 token;
} tokens[] = {
    {"CALL", 0x8C},  {"HOME", 0x97}, {"IF", 0xAD},  {"REM", REMARK}, {"WAIT", 0xB5}, {"POKE", 0xB9},
    {"PRINT", 0xBA}, {"THEN", 0xC4}, {"+", 0xC8},   {"-", 0xC9},     {"*", 0xCA},    {"/", 0xCB},
    {">", 0xCF},     {"=", 0xD0},    {"INT", 0xD3}, {"PEEK", 0xE2},  {"STR$", 0xE4}, {"CHR$", 0xE7},
};

/* Returns the byte for what is at `*text`, and moves past it. */
static guint8 take_token(const char **text)
{
    for (guint i = 0; i < G_N_ELEMENTS(tokens); i++) {
        if (g_str_has_prefix(*text, tokens[i].word)) {
            *text += strlen(tokens[i].word);
            return tokens[i].token;
        }
    }
    return *(*text)++;
}

static void append_statements(GByteArray *out, const char *text)
{
    gboolean quoted = FALSE, remark = FALSE;

    while (*text) {
        guint8 byte = quoted || remark ? *text++ : take_token(&text);

        if (byte != ' ' || quoted || remark)
            mp_append8(out, byte);
        quoted ^= byte == '"';
        remark |= byte == REMARK;
    }
}

GBytes *mp_applesoft_tokenize(const char *text)
{
    g_auto(GStrv) lines = g_strsplit(text, "\n", -1);
    GByteArray *out = g_byte_array_new();

    for (int i = 0; lines[i] && *lines[i]; i++) {
        guint link = out->len;

        mp_append16(out, 0);
        mp_append16(out, 10 * (i + 1));
        append_statements(out, lines[i]);
        mp_append8(out, 0);
        mp_put16(out->data + link, MP_APPLESOFT_ADDRESS + out->len);
    }
    mp_append16(out, 0);
    return g_byte_array_free_to_bytes(out);
}

char *mp_applesoft_quote(const char *text)
{
    GString *quoted = g_string_new(text);

    g_string_replace(quoted, "\"", "\" + CHR$(34) + \"", 0);
    return g_string_free(g_string_append_c(g_string_prepend_c(quoted, '"'), '"'), FALSE);
}
