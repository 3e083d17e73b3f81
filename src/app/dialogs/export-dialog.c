#include "app/dialogs/export-dialog.h"

#include "app/dialogs/dialog.h"

struct _MpExportDialog {
    GtkWindow parent;
    MpExportFunc *func;
    GtkLabel *sizes[MP_N_FORMATS]; /* NULL for a format that is not offered. */

    GtkListBox *usual, *others;
    GtkProgressBar *bar;
};

G_DEFINE_FINAL_TYPE(MpExportDialog, mp_export_dialog, GTK_TYPE_WINDOW)

typedef struct {
    MpPicture picture;
    gsize sizes[MP_N_FORMATS];
} Measuring;

/* Packing can take most of a second. */
static gboolean measure(gpointer data, MpProgress *progress, GError **error)
{
    Measuring *measuring = data;

    for (int format = 0; format < MP_N_FORMATS; format++) {
        if (mp_codecs[format]->purpose)
            measuring->sizes[format] = mp_format_measure(format, &measuring->picture);
        if (!mp_progress_advance(progress, 1, MP_N_FORMATS, error))
            return FALSE;
    }
    return TRUE;
}

static void on_measured(GtkWindow *window, gpointer data, const GError *error)
{
    MpExportDialog *self = MP_EXPORT_DIALOG(window);
    const Measuring *measuring = data;

    for (int format = 0; !error && format < MP_N_FORMATS; format++) {
        g_autofree char *size =
            g_strdup_printf(_("%s bytes"), mp_spell_count((int)measuring->sizes[format]).text);

        if (self->sizes[format])
            gtk_label_set_text(self->sizes[format], size);
    }
}

static GtkWidget *make_label(const char *text, const char *style)
{
    return g_object_new(GTK_TYPE_LABEL, "label", text, "xalign", 0.0, "wrap", TRUE, "hexpand", TRUE,
                        "css-classes", (const char *[]){style, NULL}, NULL);
}

/* Returns the label for its size. `warning` may be NULL. */
static GtkLabel *add_row(GtkListBox *list, int way, const char *name, const char *purpose,
                         const char *warning)
{
    GtkGrid *grid = g_object_new(GTK_TYPE_GRID, "column-spacing", 12, NULL);
    GtkWidget *row = g_object_new(GTK_TYPE_LIST_BOX_ROW, "child", grid, NULL),
              *size = gtk_label_new(NULL);

    gtk_grid_attach(grid, make_label(name, "heading"), 0, 0, 1, 1);
    gtk_grid_attach(grid, size, 1, 0, 1, 1);
    gtk_grid_attach(grid, make_label(purpose, "dim-label"), 0, 1, 2, 1);
    if (warning)
        gtk_grid_attach(grid, make_label(warning, "warning"), 0, 2, 2, 1);
    g_object_set_data_full(G_OBJECT(row), "way", g_memdup2(&way, sizeof way), g_free);
    gtk_list_box_append(list, row);
    return GTK_LABEL(size);
}

static void add_format(MpExportDialog *self, MpFormat format, const MpPicture *picture)
{
    g_auto(MpEncoding) encoding = {0};

    mp_encoding_init(&encoding, format, NULL);

    g_autofree char *warning = mp_format_warning(&encoding, picture);

    self->sizes[format] =
        add_row(format == MP_FORMAT_RAW || format == MP_FORMAT_EXTASIE ? self->usual : self->others,
                (int)format, mp_format_label(format, picture->mode), _(mp_codecs[format]->purpose),
                warning);
}

static void on_row_activated(MpExportDialog *self, GObject *row)
{
    int way = *(int *)g_object_get_data(row, "way");
    MpWorkspace *workspace = mp_dialog_get_workspace(self);
    MpExportFunc *func = self->func;

    gtk_window_destroy(GTK_WINDOW(self));
    func(workspace, way);
}

void mp_export_dialog_show(MpWorkspace *workspace, MpExportFunc *func)
{
    static const MpJobClass class = {measure, on_measured, g_free};
    MpExportDialog *self = g_object_new(MP_TYPE_EXPORT_DIALOG, NULL);
    MpEditor *editor = mp_workspace_get_editor(workspace);
    Measuring *measuring = g_new0(Measuring, 1);

    mp_editor_commit(editor);
    measuring->picture = *mp_editor_get_picture(editor);
    self->func = func;
    gtk_label_set_text(
        add_row(
            self->usual, MP_EXPORT_BOOT_DISK, _("Disk That Boots"),
            mp_project_count_frames(mp_editor_get_project(editor)) > 1
                ? _("Starts by itself, in an emulator or on the machine, and plays the frames")
                : _("Starts by itself, in an emulator or on the machine, and shows the picture"),
            NULL),
        _("140K"));
    for (int format = 0; format < MP_N_FORMATS; format++)
        if (mp_codecs[format]->purpose && mp_format_can_write(format, measuring->picture.mode))
            add_format(self, format, &measuring->picture);
    add_row(self->usual, MP_EXPORT_SLIDE_SHOW, _("Slide Show"),
            _("A disk that boots and shows several pictures in turn"), NULL);
    add_row(self->usual, MP_EXPORT_OWN_DISK, _("Onto a Disk of Yours"),
            _("Adds the picture to a ProDOS or DOS 3.3 disk image"), NULL);
    gtk_window_set_focus(GTK_WINDOW(self), gtk_widget_get_first_child(GTK_WIDGET(self->usual)));
    mp_dialog_present(self, workspace);
    gtk_widget_realize(GTK_WIDGET(self->bar));
    mp_job_start(self->bar, &class, measuring);
}

static void mp_export_dialog_class_init(MpExportDialogClass *class)
{
    GtkWidgetClass *widget = GTK_WIDGET_CLASS(class);

    mp_dialog_class_init(widget, APP_PATH "/ui/export-dialog.ui");
    gtk_widget_class_bind_template_child(widget, MpExportDialog, usual);
    gtk_widget_class_bind_template_child(widget, MpExportDialog, others);
    gtk_widget_class_bind_template_child(widget, MpExportDialog, bar);
    gtk_widget_class_bind_template_callback(widget, on_row_activated);
}

static void mp_export_dialog_init(MpExportDialog *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
