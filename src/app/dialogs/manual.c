#include "app/dialogs/manual.h"

#include "app/dialogs/dialog.h"
#include "app/dialogs/primer.h"
#include "app/widgets/markdown.h"
#include "app/widgets/shortcuts.h"
#include "app/widgets/tooltips.h"

#define FOLDER APP_PATH "/docs"
#define PRIMER "primer"

static const MpName pages[] = {
    {"tutorial.md", N_("Tutorial")},
    {"guide.md", N_("Guide")},
    {PRIMER, N_("The Screen, Close Up")},
    {"touch-up.md", N_("Touching Up")},
    {"animation.md", N_("Animation")},
    {"machine.md", N_("On the Machine")},
    {"programming.md", N_("In Your Own Program")},
    {"sprites.md", N_("Sprites and Tiles")},
    {"command-line.md", N_("Command Line")},
    {"displays.md", N_("Displays")},
    {"converter.md", N_("Converter")},
    {"formats.md", N_("Formats")},
    {"project-format.md", N_("The Project File")},
    {"systems.md", N_("Systems")},
    {"performance.md", N_("Performance")},
    {"architecture.md", N_("Architecture")},
    {0},
};

/* Where the reader was before following a link. */
typedef struct {
    int page;
    double top;
} Spot;

struct _MpManual {
    GtkWindow parent;
    int page;
    GArray *trail; /* Spot. */

    /* What to scroll to once the page is laid out: a block of it, or else a height. */
    GtkWidget *block;
    double top;
    int ticks;

    GtkEditable *entry;
    GtkListBox *list;
    GtkWidget *back, *scroller;
    GtkViewport *viewport;
};

G_DEFINE_FINAL_TYPE(MpManual, mp_manual, GTK_TYPE_WINDOW)

static gboolean follow_link(MpManual *self, const char *address);

static GtkAdjustment *get_adjustment(MpManual *self)
{
    return gtk_scrollable_get_vadjustment(GTK_SCROLLABLE(self->viewport));
}

/* A tick comes before its frame's layout, so it is the second that finds the page laid out. */
static gboolean scroll(GtkWidget *widget, G_GNUC_UNUSED GdkFrameClock *clock,
                       G_GNUC_UNUSED gpointer data)
{
    MpManual *self = MP_MANUAL(widget);
    graphene_point_t at = {0, (float)self->top};

    if (self->ticks++ == 0)
        return G_SOURCE_CONTINUE;
    if (!self->block ||
        gtk_widget_compute_point(self->block, gtk_viewport_get_child(self->viewport),
                                 graphene_point_zero(), &at))
        gtk_adjustment_set_value(get_adjustment(self), at.y);
    return G_SOURCE_REMOVE;
}

/* NULL for the primer. */
static GBytes *read_page(int page)
{
    g_autofree char *path = g_strconcat(FOLDER "/", pages[page].name, NULL);

    return g_resources_lookup_data(path, 0, NULL);
}

static GtkWidget *make_page(MpManual *self, int page)
{
    g_autoptr(GBytes) text = read_page(page);

    return text ? mp_markdown_new(text, FOLDER, G_CALLBACK(follow_link), self) : mp_primer_new();
}

static gboolean drop(G_GNUC_UNUSED gpointer widget)
{
    return G_SOURCE_REMOVE;
}

/* `anchor` may be NULL. */
static void go_to(MpManual *self, Spot spot, const char *anchor)
{
    GtkWidget *old = gtk_viewport_get_child(self->viewport);

    gtk_widget_grab_focus(self->scroller);
    if (!old || spot.page != self->page) {
        /* The label whose link was clicked is still at work. */
        if (old)
            g_idle_add_full(G_PRIORITY_DEFAULT, drop, g_object_ref(old), g_object_unref);
        gtk_viewport_set_child(self->viewport, make_page(self, spot.page));
    }
    self->block =
        anchor ? gtk_widget_get_first_child(gtk_viewport_get_child(self->viewport)) : NULL;
    while (self->block && g_strcmp0(gtk_widget_get_name(self->block), anchor) != 0)
        self->block = gtk_widget_get_next_sibling(self->block);
    self->page = spot.page;
    self->top = spot.top;
    self->ticks = 0;
    gtk_widget_add_tick_callback(GTK_WIDGET(self), scroll, NULL, NULL);
    gtk_list_box_select_row(self->list, gtk_list_box_get_row_at_index(self->list, spot.page));
    gtk_widget_set_sensitive(self->back, self->trail->len > 0);
}

/* Gives FALSE for an address outside the manual, which GTK then opens. */
static gboolean follow_link(MpManual *self, const char *address)
{
    const char *anchor = strchr(address, '#');
    g_autofree char *name = g_strndup(address, strcspn(address, "#"));
    int page = *name ? mp_names_find(pages, name) : self->page;
    Spot here = {self->page, gtk_adjustment_get_value(get_adjustment(self))};

    if (page < 0)
        return FALSE;
    if (gtk_viewport_get_child(self->viewport))
        g_array_append_val(self->trail, here);
    go_to(self, (Spot){page}, anchor ? anchor + 1 : NULL);
    return TRUE;
}

static void on_back(MpManual *self)
{
    Spot spot = g_array_index(self->trail, Spot, self->trail->len - 1);

    g_array_set_size(self->trail, self->trail->len - 1);
    go_to(self, spot, NULL);
}

static void on_row_activated(MpManual *self, GtkListBoxRow *row)
{
    follow_link(self, pages[gtk_list_box_row_get_index(row)].name);
}

/* Selects the words in the first label that has them. */
static gboolean mark(GtkWidget *widget, const GRegex *words)
{
    const char *text = GTK_IS_LABEL(widget) ? gtk_label_get_text(GTK_LABEL(widget)) : "";
    g_autoptr(GMatchInfo) found = NULL;
    int start, end;

    if (g_regex_match(words, text, 0, &found) && g_match_info_fetch_pos(found, 0, &start, &end)) {
        gtk_label_select_region(GTK_LABEL(widget), (int)g_utf8_strlen(text, start),
                                (int)g_utf8_strlen(text, end));
        return TRUE;
    }
    for (GtkWidget *child = gtk_widget_get_first_child(widget); child;
         child = gtk_widget_get_next_sibling(child))
        if (mark(child, words))
            return TRUE;
    return FALSE;
}

/* It looks from the block after the last one found. */
static gboolean find_on_page(MpManual *self, const GRegex *words)
{
    GtkWidget *block = self->block
                           ? gtk_widget_get_next_sibling(self->block)
                           : gtk_widget_get_first_child(gtk_viewport_get_child(self->viewport));

    while (block && !mark(block, words))
        block = gtk_widget_get_next_sibling(block);
    if (block) {
        go_to(self, (Spot){self->page}, NULL);
        self->block = block;
    }
    return block != NULL;
}

static void on_search(MpManual *self)
{
    const int count = G_N_ELEMENTS(pages) - 1, first = self->page;
    g_autofree char *escaped = g_regex_escape_string(gtk_editable_get_text(self->entry), -1);
    g_autoptr(GRegex) words = g_regex_new(escaped, G_REGEX_CASELESS, 0, NULL);
    gboolean found = !*escaped || find_on_page(self, words);

    for (int i = 1; !found && i <= count; i++) {
        g_autoptr(GBytes) text = read_page((first + i) % count);

        if (text && g_regex_match(words, g_bytes_get_data(text, NULL), 0, NULL)) {
            follow_link(self, pages[(first + i) % count].name);
            found = find_on_page(self, words);
        }
    }
    (found ? gtk_widget_remove_css_class : gtk_widget_add_css_class)(GTK_WIDGET(self->entry),
                                                                     "error");
    gtk_widget_grab_focus(GTK_WIDGET(self->entry));
}

static gboolean focus_search(GtkWidget *self, G_GNUC_UNUSED GVariant *arguments,
                             G_GNUC_UNUSED gpointer data)
{
    return gtk_widget_grab_focus(GTK_WIDGET(MP_MANUAL(self)->entry));
}

static void forget(G_GNUC_UNUSED MpManual *self, MpManual **shown)
{
    *shown = NULL;
}

/* It belongs to no one window, so that it can stand beside any. */
void mp_manual_show(const char *address)
{
    static MpManual *shown;

    if (!shown) {
        shown = g_object_new(MP_TYPE_MANUAL, NULL);
        g_signal_connect(shown, "unrealize", G_CALLBACK(forget), &shown);
    }
    gtk_window_present(GTK_WINDOW(shown));
    follow_link(shown, address);
}

static void mp_manual_finalize(GObject *object)
{
    g_array_unref(MP_MANUAL(object)->trail);
    G_OBJECT_CLASS(mp_manual_parent_class)->finalize(object);
}

static void mp_manual_class_init(MpManualClass *class)
{
    GtkWidgetClass *widget = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->finalize = mp_manual_finalize;
    mp_dialog_class_init(widget, APP_PATH "/ui/manual.ui");
    gtk_widget_class_add_binding(widget, GDK_KEY_f, mp_get_command_mask(), focus_search, NULL);
    gtk_widget_class_bind_template_callback(widget, on_search);
    gtk_widget_class_bind_template_child(widget, MpManual, entry);
    gtk_widget_class_bind_template_child(widget, MpManual, list);
    gtk_widget_class_bind_template_child(widget, MpManual, back);
    gtk_widget_class_bind_template_child(widget, MpManual, scroller);
    gtk_widget_class_bind_template_child(widget, MpManual, viewport);
    gtk_widget_class_bind_template_callback(widget, on_back);
    gtk_widget_class_bind_template_callback(widget, on_row_activated);
}

static void mp_manual_init(MpManual *self)
{
    self->trail = g_array_new(FALSE, FALSE, sizeof(Spot));
    gtk_widget_init_template(GTK_WIDGET(self));
    for (const MpName *page = pages; page->name; page++)
        gtk_list_box_append(
            self->list, g_object_new(GTK_TYPE_LABEL, "label", _(page->label), "xalign", 0.0, NULL));
    mp_describe_controls(GTK_WIDGET(self));
}
