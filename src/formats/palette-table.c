/* Palettes from spreadsheets, whose header says what each column holds. */
#include "formats/palette-private.h"

/* A cell in quotes may hold a separator. Between spaces there are no empty cells. */
static char **split_cells(const char *line, const char *separators)
{
    g_autoptr(GStrvBuilder) cells = g_strv_builder_new();
    g_autoptr(GString) cell = g_string_new(NULL);
    gboolean quoted = FALSE;

    for (const char *at = line;; at++) {
        if (*at == '"') {
            quoted = !quoted;
        } else if (*at && (quoted || !strchr(separators, *at))) {
            g_string_append_c(cell, *at);
        } else {
            if (*g_strstrip(cell->str) || *separators != ' ')
                g_strv_builder_add(cells, cell->str);
            g_string_truncate(cell, 0);
        }
        if (!*at)
            return g_strv_builder_end(cells);
    }
}

static int find_column(char **cells, const char *names)
{
    for (int i = 0; cells[i]; i++) {
        g_autofree char *lower = g_utf8_strdown(cells[i], -1),
                        *word = g_strconcat("|", lower, "|", NULL);

        if (*lower && strstr(names, word))
            return i;
    }
    return -1;
}

gboolean mp_palette_read_header(const char *line, MpColumns *columns)
{
    static const char *const separators[] = {"\t", ";", ",", "|", " \t"};
    static const char *const levels[] = {"|r|red|rouge|", "|g|green|v|vert|", "|b|blue|bleu|"};

    for (guint i = 0; i < G_N_ELEMENTS(separators); i++) {
        g_auto(GStrv) cells = split_cells(line, separators[i]);
        MpColumns found = {
            separators[i],
            find_column(cells, "|index|idx|i|id|#|n|n°|no|no.|nr|num|number|numéro|"),
            find_column(cells, "|hex|hex code|hexadecimal|html|rgb|")};
        gboolean has_levels = TRUE;

        for (int c = 0; c < 3; c++)
            has_levels &= (found.levels[c] = find_column(cells, levels[c])) >= 0;
        if (!has_levels)
            found.levels[0] = -1;
        if (g_strv_length(cells) > 1 &&
            (has_levels || (*line != '#' && i + 1 < G_N_ELEMENTS(separators) &&
                            (found.hex >= 0 || found.index >= 0)))) {
            *columns = found;
            return TRUE;
        }
    }
    return FALSE;
}

static const char *get_cell(char **cells, int column)
{
    return column >= 0 && column < (int)g_strv_length(cells) ? cells[column] : "";
}

char *mp_palette_read_row(const char *line, const MpColumns *columns, int *index)
{
    g_auto(GStrv) cells = split_cells(line, columns->separators);
    guint64 number;

    *index = g_ascii_string_to_unsigned(get_cell(cells, columns->index), 10, 0, MP_MOST_SWATCHES,
                                        &number, NULL)
                 ? (int)number
                 : -1;
    if (columns->levels[0] >= 0)
        return g_strjoin(" ", get_cell(cells, columns->levels[0]),
                         get_cell(cells, columns->levels[1]), get_cell(cells, columns->levels[2]),
                         NULL);
    if (columns->hex >= 0)
        return g_strdup(get_cell(cells, columns->hex));
    /* The color is in one of the other columns, whatever that is called. */
    if (*index >= 0)
        *cells[columns->index] = '\0';
    return g_strjoinv(" ", cells);
}
