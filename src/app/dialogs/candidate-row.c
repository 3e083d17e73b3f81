#include "app/dialogs/candidate-row.h"

#include <glib/gi18n.h>

#include "app/widgets/job.h"
#include "app/widgets/texture.h"

enum {
    WIDTH = 85,
    HEIGHT = 58,
};

struct _MpCandidateRow {
    GtkBox parent;
    GtkProgressBar *bar; /* For its job. It never shows. */
    MpSource *source;    /* Its own, so that the main preview keeps what it has scaled. */
    MpCandidate candidates[MP_MOST_CANDIDATES];
    int count;
    GtkButton *buttons[MP_MOST_CANDIDATES];
};

G_DEFINE_FINAL_TYPE(MpCandidateRow, mp_candidate_row, GTK_TYPE_BOX)

typedef struct {
    MpCandidateRow *row; /* Only for when it is done. */
    int index;
    MpSource *source;
    MpConvertOptions options;
    MpPicture picture;
} Draft;

static void free_draft(gpointer draft)
{
    mp_source_unref(((Draft *)draft)->source);
    g_free(draft);
}

static gboolean run_draft(gpointer data, MpProgress *progress, GError **error)
{
    Draft *draft = data;

    draft->options.quality = MP_QUALITY_DRAFT;
    mp_source_convert(draft->source, &draft->options, &progress->canceled, &draft->picture);
    return mp_progress_advance(progress, 1, 1, error);
}

static GtkWidget *get_thumbnail(MpCandidateRow *self, int index)
{
    return gtk_widget_get_next_sibling(
        gtk_widget_get_first_child(gtk_button_get_child(self->buttons[index])));
}

static void start_draft(MpCandidateRow *self, int index);

static void on_drafted(G_GNUC_UNUSED GtkWindow *window, gpointer data, const GError *error)
{
    const Draft *draft = data;

    if (error)
        return;
    int scale = gtk_widget_get_scale_factor(GTK_WIDGET(draft->row));
    g_autoptr(GdkTexture) texture = mp_texture_from_picture(&draft->picture, &draft->options.look,
                                                            scale * WIDTH, scale * HEIGHT);

    gtk_picture_set_paintable(GTK_PICTURE(get_thumbnail(draft->row, draft->index)),
                              GDK_PAINTABLE(texture));
    gtk_widget_set_opacity(get_thumbnail(draft->row, draft->index), 1);
    if (draft->index + 1 < draft->row->count)
        start_draft(draft->row, draft->index + 1);
}

static void start_draft(MpCandidateRow *self, int index)
{
    static const MpJobClass class = {run_draft, on_drafted, free_draft};
    Draft draft = {self, index, mp_source_ref(self->source), self->candidates[index].options};

    /* Only a bar that is realized learns that its window has closed. */
    gtk_widget_realize(GTK_WIDGET(self->bar));
    mp_job_start(self->bar, &class, g_memdup2(&draft, sizeof draft));
}

void mp_candidate_row_show(MpCandidateRow *self, const MpImage *image,
                           const MpCandidate *candidates, int count)
{
    if (self->source && mp_source_get_image(self->source) != image)
        g_clear_pointer(&self->source, mp_source_unref);
    if (!self->source)
        self->source = mp_source_new((MpImage *)image);
    memcpy(self->candidates, candidates, count * sizeof *candidates);
    self->count = count;
    for (int i = 0; i < MP_MOST_CANDIDATES; i++) {
        GtkWidget *button = GTK_WIDGET(self->buttons[i]), *thumbnail = get_thumbnail(self, i);
        g_autofree char *tip =
            i < count ? g_strdup_printf(_("Take This One: %s"), _(candidates[i].label)) : NULL;

        gtk_widget_set_visible(button, i < count);
        gtk_widget_set_tooltip_text(button, tip);
        gtk_accessible_update_property(GTK_ACCESSIBLE(button), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                       tip ? tip : "", -1);
        gtk_label_set_text(GTK_LABEL(gtk_widget_get_next_sibling(thumbnail)),
                           i < count ? _(candidates[i].label) : "");
        gtk_widget_set_opacity(thumbnail, 0.4);
    }
    start_draft(self, 0);
}

static void on_clicked(GtkButton *button, MpCandidateRow *self)
{
    for (int i = 0; i < self->count; i++) {
        MpConvertOptions options = self->candidates[i].options;

        if (self->buttons[i] == button)
            g_signal_emit_by_name(self, "chosen", &options);
    }
}

/* The thumbnail and its label are overlays, so that neither has a say in its size. */
static GtkButton *make_button(void)
{
    GtkOverlay *overlay = g_object_new(
        GTK_TYPE_OVERLAY, "child", g_object_new(GTK_TYPE_BOX, "width-request", WIDTH, NULL), NULL);

    gtk_overlay_add_overlay(overlay, gtk_picture_new());
    gtk_overlay_add_overlay(overlay, g_object_new(GTK_TYPE_LABEL, "valign", GTK_ALIGN_END, NULL));
    return g_object_new(GTK_TYPE_BUTTON, "child", overlay, "css-classes",
                        (const char *[]){"candidate", NULL}, NULL);
}

static void mp_candidate_row_finalize(GObject *object)
{
    g_clear_pointer(&MP_CANDIDATE_ROW(object)->source, mp_source_unref);
    G_OBJECT_CLASS(mp_candidate_row_parent_class)->finalize(object);
}

static void mp_candidate_row_class_init(MpCandidateRowClass *class)
{
    G_OBJECT_CLASS(class)->finalize = mp_candidate_row_finalize;
    g_signal_new("chosen", MP_TYPE_CANDIDATE_ROW, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                 G_TYPE_NONE, 1, G_TYPE_POINTER);
}

static void mp_candidate_row_init(MpCandidateRow *self)
{
    self->bar = g_object_new(GTK_TYPE_PROGRESS_BAR, "visible", FALSE, NULL);
    gtk_box_append(GTK_BOX(self), GTK_WIDGET(self->bar));
    for (int i = 0; i < MP_MOST_CANDIDATES; i++) {
        self->buttons[i] = make_button();
        gtk_box_append(GTK_BOX(self), GTK_WIDGET(self->buttons[i]));
        gtk_widget_hide(GTK_WIDGET(self->buttons[i]));
        g_signal_connect(self->buttons[i], "clicked", G_CALLBACK(on_clicked), self);
    }
}
