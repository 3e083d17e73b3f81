#include "app/widgets/markdown.h"

#include <md4c.h>

typedef struct {
    GtkBox *page;
    const char *folder;
    GCallback on_link;
    gpointer data;

    GString *markup; /* Of the block so far. */
    int depth;       /* Of lists. */
    int number;      /* Of the next item, or 0 in a list that has none. */
    char *bullet;    /* For the next block, or NULL. */
    GtkGrid *table;
    int column, row;
    gboolean in_image;
} Layout;

static GtkWidget *take_label(Layout *layout, const char *style)
{
    GtkWidget *label =
        g_object_new(GTK_TYPE_LABEL, "use-markup", TRUE, "label", g_strchomp(layout->markup->str),
                     "xalign", 0.0, "yalign", 0.0, "wrap", TRUE, "wrap-mode", PANGO_WRAP_WORD_CHAR,
                     "selectable", TRUE, "focusable", FALSE, "hexpand", TRUE, NULL);

    if (style)
        gtk_widget_add_css_class(label, style);
    g_signal_connect_swapped(label, "activate-link", layout->on_link, layout->data);
    g_string_truncate(layout->markup, 0);
    return label;
}

static void end_paragraph(Layout *layout)
{
    if (layout->markup->len == 0)
        return;
    GtkBox *line = g_object_new(GTK_TYPE_BOX, "margin-start", 22 * MAX(layout->depth - 1, 0), NULL);

    if (layout->depth > 0)
        gtk_box_append(line, g_object_new(GTK_TYPE_LABEL, "label", layout->bullet, "yalign", 0.0,
                                          "xalign", 0.0, "width-request", 26, NULL));
    g_clear_pointer(&layout->bullet, g_free);
    gtk_box_append(line, take_label(layout, NULL));
    gtk_box_append(layout->page, GTK_WIDGET(line));
}

static void end_heading(Layout *layout, guint level)
{
    GtkWidget *label = take_label(layout, level == 1   ? "title-1"
                                          : level == 2 ? "title-2"
                                                       : "title-4");
    g_autoptr(GString) anchor = g_string_new(NULL);

    for (const char *at = gtk_label_get_text(GTK_LABEL(label)); *at; at++)
        if (g_ascii_isalnum(*at) || strchr("-_ ", *at))
            g_string_append_c(anchor, *at == ' ' ? '-' : g_ascii_tolower(*at));
    g_object_set(label, "name", anchor->str, "margin-top", 14, NULL);
    gtk_box_append(layout->page, label);
}

static int enter_block(MD_BLOCKTYPE type, void *detail, void *data)
{
    Layout *layout = data;

    end_paragraph(layout);
    if (type == MD_BLOCK_UL || type == MD_BLOCK_OL) {
        layout->depth++;
        layout->number = type == MD_BLOCK_OL ? (int)((MD_BLOCK_OL_DETAIL *)detail)->start : 0;
    } else if (type == MD_BLOCK_LI) {
        g_free(layout->bullet);
        layout->bullet = layout->number ? g_strdup_printf("%d.", layout->number++) : g_strdup("•");
    } else if (type == MD_BLOCK_TABLE) {
        layout->table =
            g_object_new(GTK_TYPE_GRID, "css-classes", (const char *[]){"table", NULL}, NULL);
        layout->row = 0;
        gtk_box_append(layout->page, GTK_WIDGET(layout->table));
    }
    return 0;
}

static int leave_block(MD_BLOCKTYPE type, void *detail, void *data)
{
    Layout *layout = data;

    if (type == MD_BLOCK_H) {
        end_heading(layout, ((MD_BLOCK_H_DETAIL *)detail)->level);
    } else if (type == MD_BLOCK_CODE) {
        gtk_box_append(layout->page, take_label(layout, "code"));
    } else if (type == MD_BLOCK_TH || type == MD_BLOCK_TD) {
        GtkWidget *cell = take_label(layout, type == MD_BLOCK_TH ? "heading" : NULL);

        gtk_grid_attach(layout->table, cell, layout->column++, layout->row, 1, 1);
    } else if (type == MD_BLOCK_TR) {
        layout->column = 0;
        layout->row++;
    } else {
        end_paragraph(layout);
        layout->depth -= type == MD_BLOCK_UL || type == MD_BLOCK_OL;
    }
    return 0;
}

static void append_escaped(Layout *layout, const char *text, guint size)
{
    g_autofree char *escaped = g_markup_escape_text(text, size);

    g_string_append(layout->markup, escaped);
}

static const char *get_tag(MD_SPANTYPE type)
{
    return type == MD_SPAN_EM ? "i" : type == MD_SPAN_STRONG ? "b" : type == MD_SPAN_A ? "a" : "tt";
}

static int enter_span(MD_SPANTYPE type, void *detail, void *data)
{
    Layout *layout = data;

    if (type == MD_SPAN_IMG) {
        end_paragraph(layout);
        layout->in_image = TRUE;
    } else if (type == MD_SPAN_A) {
        const MD_ATTRIBUTE *address = &((MD_SPAN_A_DETAIL *)detail)->href;

        g_string_append(layout->markup, "<a href='");
        append_escaped(layout, address->text, address->size);
        g_string_append(layout->markup, "'>");
    } else if (!layout->in_image) {
        g_string_append_printf(layout->markup, "<%s>", get_tag(type));
    }
    return 0;
}

/* Its words go beneath it. */
static void add_picture(Layout *layout, const MD_ATTRIBUTE *name)
{
    g_autofree char *path = g_strdup_printf("%s/%.*s", layout->folder, (int)name->size, name->text);
    g_autoptr(GdkTexture) texture = gdk_texture_new_from_resource(path);
    GtkWidget *caption = take_label(layout, "dim-label");

    gtk_box_append(layout->page, g_object_new(GTK_TYPE_PICTURE, "paintable", texture, "content-fit",
                                              GTK_CONTENT_FIT_SCALE_DOWN, "alternative-text",
                                              gtk_label_get_text(GTK_LABEL(caption)), NULL));
    gtk_label_set_xalign(GTK_LABEL(caption), 0.5F);
    gtk_box_append(layout->page, caption);
    layout->in_image = FALSE;
}

static int leave_span(MD_SPANTYPE type, void *detail, void *data)
{
    Layout *layout = data;

    if (type == MD_SPAN_IMG)
        add_picture(layout, &((MD_SPAN_IMG_DETAIL *)detail)->src);
    else if (!layout->in_image)
        g_string_append_printf(layout->markup, "</%s>", get_tag(type));
    return 0;
}

static int add_text(MD_TEXTTYPE type, const MD_CHAR *text, MD_SIZE size, void *data)
{
    append_escaped(data, type == MD_TEXT_SOFTBR ? " " : text, type == MD_TEXT_SOFTBR ? 1 : size);
    return 0;
}

GtkWidget *mp_markdown_new(GBytes *text, const char *folder, GCallback on_link, gpointer data)
{
    static const MD_PARSER parser = {.flags = MD_FLAG_TABLES | MD_FLAG_NOHTML,
                                     .enter_block = enter_block,
                                     .leave_block = leave_block,
                                     .enter_span = enter_span,
                                     .leave_span = leave_span,
                                     .text = add_text};
    g_autoptr(GString) markup = g_string_new(NULL);
    Layout layout = {g_object_new(GTK_TYPE_BOX, "orientation", GTK_ORIENTATION_VERTICAL, "spacing",
                                  10, "css-classes", (const char *[]){"help", NULL}, NULL),
                     folder, on_link, data, markup};

    md_parse(g_bytes_get_data(text, NULL), g_bytes_get_size(text), &parser, &layout);
    g_free(layout.bullet);
    return GTK_WIDGET(layout.page);
}
