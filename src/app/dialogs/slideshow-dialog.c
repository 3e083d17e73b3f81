#include "app/dialogs/slideshow-dialog.h"

#include "app/dialogs/dialog.h"
#include "app/dialogs/reading.h"
#include "app/dialogs/writing.h"
#include "app/widgets/list.h"
#include "app/widgets/texture.h"
#include "base/error.h"
#include "host/path.h"
#include "machine/slideshow.h"

struct _MpSlideshowDialog {
    GtkWindow parent;
    GArray *slides;
    MpSlideshow show; /* Without its slides. */

    GtkListBox *list;
    GtkLevelBar *level;
    GtkLabel *room;
    GtkWidget *export, *feline;
};

G_DEFINE_FINAL_TYPE(MpSlideshowDialog, mp_slideshow_dialog, GTK_TYPE_WINDOW)

static void clear_slide(gpointer slide)
{
    g_free(((MpSlide *)slide)->name);
}

static MpSlideshow get_show(const MpSlideshowDialog *self)
{
    return (MpSlideshow){(MpSlide *)self->slides->data, self->slides->len, self->show.delay,
                         self->show.medium, self->show.asks_feline};
}

static void show_room(MpSlideshowDialog *self)
{
    MpSlideshow show = get_show(self);
    g_autoptr(GError) error = NULL;
    int room;
    gboolean fits = mp_slideshow_check(&show, &room, &error);
    g_autofree char *text = fits ? g_strdup_printf(_("%dK left on the disk"), room / 2)
                                 : mp_as_sentence(error->message);

    gboolean has_mono = FALSE;

    for (int i = 0; i < show.count; i++)
        has_mono |= show.slides[i].picture.mode == MP_MODE_HGR_MONO;
    gtk_widget_set_visible(self->feline, has_mono);
    gtk_label_set_text(self->room, text);
    gtk_widget_set_css_classes(GTK_WIDGET(self->room),
                               (const char *[]){fits ? NULL : "error", NULL});
    gtk_level_bar_set_value(self->level,
                            MIN(1 - (double)room / mp_medium_count_blocks(show.medium), 1));
    gtk_widget_set_sensitive(self->export, fits && show.count > 0);
}

static void insert_row(MpSlideshowDialog *self, int index)
{
    const MpSlide *slide = &g_array_index(self->slides, MpSlide, index);
    g_autoptr(GdkTexture) texture = mp_texture_from_picture(
        &slide->picture, &(MpLook){mp_display_for_mode(slide->picture.mode)}, 70, 48);
    GtkBox *row = g_object_new(GTK_TYPE_BOX, "spacing", 12, NULL);

    gtk_box_append(row,
                   g_object_new(GTK_TYPE_PICTURE, "paintable", texture, "can-shrink", FALSE, NULL));
    gtk_box_append(row, g_object_new(GTK_TYPE_LABEL, "label", slide->name, "ellipsize",
                                     PANGO_ELLIPSIZE_MIDDLE, "hexpand", TRUE, "xalign", 0.0, NULL));
    gtk_box_append(row, gtk_label_new(_(mp_modes[slide->picture.mode].label)));
    gtk_list_box_insert(self->list, GTK_WIDGET(row), index);
    mp_select_and_reveal(self->list, gtk_list_box_get_row_at_index(self->list, index));
}

/* One more than the most is let in, for the dialog to say that it is too many. */
static void add_slide(MpSlideshowDialog *self, const char *name, const MpPicture *picture)
{
    if (self->slides->len > MP_MOST_SLIDES)
        return;
    g_array_append_vals(self->slides, &(MpSlide){mp_printable(name), *picture}, 1);
    insert_row(self, self->slides->len - 1);
}

static void add_disk(MpSlideshowDialog *self, const char *path, const MpDisk *disk)
{
    const GPtrArray *entries = mp_disk_get_entries(disk);

    for (guint i = 0; i < entries->len && self->slides->len <= MP_MOST_SLIDES; i++) {
        const MpEntry *entry = entries->pdata[i];
        g_auto(MpOpened) opened = {0};

        if (mp_open_on_disk(path, disk, entry->path, &opened, NULL) &&
            g_str_equal(opened.place->names[0], entry->path))
            add_slide(self, entry->name, &opened.picture);
    }
}

static void on_read(GtkWindow *window, MpReading *reading)
{
    MpSlideshowDialog *self = MP_SLIDESHOW_DIALOG(window);
    const char *path = reading->paths[0];

    if (reading->opened.disk)
        add_disk(self, path, reading->opened.disk);
    else
        add_slide(self, mp_path_get_name(path), &reading->opened.picture);
    show_room(self);
}

static void on_file_chosen(GtkWindow *window, const char *path)
{
    mp_read(window,
            &(MpReading){on_read, MP_READ_CONVERTED, .paths = (char *[]){(char *)path, NULL}});
}

static void on_add(MpSlideshowDialog *self)
{
    mp_choose_file(
        GTK_WINDOW(self),
        &(MpChooser){_("Add Pictures"), MP_FILES_PICTURES | MP_FILES_IMAGES | MP_FILES_DISKS, TRUE},
        on_file_chosen);
}

/* The parameter is how far the chosen slide moves; 0 removes it. */
static void move_slide(GtkWidget *widget, G_GNUC_UNUSED const char *action, GVariant *parameter)
{
    MpSlideshowDialog *self = MP_SLIDESHOW_DIALOG(widget);
    GtkListBoxRow *row = gtk_list_box_get_selected_row(self->list);
    int from = row ? gtk_list_box_row_get_index(row) : -1,
        to = from + g_variant_get_int32(parameter);

    if (!row || to < 0 || to >= (int)self->slides->len)
        return;
    MpSlide *slides = (MpSlide *)self->slides->data, moved = slides[from];

    gtk_list_box_remove(self->list, GTK_WIDGET(row));
    slides[from] = slides[to];
    slides[to] = moved;
    if (to != from) {
        insert_row(self, to);
        return;
    }
    g_array_remove_index(self->slides, from);
    gtk_list_box_select_row(self->list,
                            gtk_list_box_get_row_at_index(self->list, MAX(from - 1, 0)));
    show_room(self);
}

static void write_disk(GtkWindow *window, const char *path)
{
    MpSlideshowDialog *self = MP_SLIDESHOW_DIALOG(window);
    g_autoptr(GError) error = NULL;
    MpSlideshow show = get_show(self);

    show.medium = mp_medium_for_name(show.medium, path);

    MpDisk *disk = mp_slideshow_new(&show, path, &error);

    mp_blame(&error, path);
    mp_write_disk(window, path, disk, error, mp_dialog_finish);
}

static void on_export(MpSlideshowDialog *self)
{
    g_autofree char *name =
        g_strconcat(_("slideshow"), mp_medium_get_suffix(self->show.medium), NULL);

    mp_choose_destination(GTK_WINDOW(self), _("Export Slide Show"), name, write_disk);
}

static int compare_age(gconstpointer a, gconstpointer b)
{
    return (int)gtk_application_window_get_id((GtkApplicationWindow *)a) -
           (int)gtk_application_window_get_id((GtkApplicationWindow *)b);
}

void mp_slideshow_dialog_show(MpWorkspace *workspace)
{
    MpSlideshowDialog *self = g_object_new(MP_TYPE_SLIDESHOW_DIALOG, NULL);
    g_autoptr(GList) windows = g_list_sort(
        g_list_copy(gtk_application_get_windows(gtk_window_get_application(GTK_WINDOW(workspace)))),
        compare_age);

    for (GList *link = windows; link; link = link->next) {
        const MpDocument *document =
            MP_IS_WORKSPACE(link->data) ? mp_workspace_get_document(link->data) : NULL;

        if (document && !mp_document_is_blank(document))
            add_slide(self, document->title, mp_editor_get_picture(document->editor));
    }
    show_room(self);
    mp_dialog_present(self, workspace);
}

static void mp_slideshow_dialog_finalize(GObject *object)
{
    g_array_unref(MP_SLIDESHOW_DIALOG(object)->slides);
    G_OBJECT_CLASS(mp_slideshow_dialog_parent_class)->finalize(object);
}

static void mp_slideshow_dialog_class_init(MpSlideshowDialogClass *class)
{
    GtkWidgetClass *widget = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->finalize = mp_slideshow_dialog_finalize;
    mp_dialog_class_init(widget, APP_PATH "/ui/slideshow-dialog.ui");
    gtk_widget_class_bind_template_child(widget, MpSlideshowDialog, list);
    gtk_widget_class_bind_template_child(widget, MpSlideshowDialog, level);
    gtk_widget_class_bind_template_child(widget, MpSlideshowDialog, room);
    gtk_widget_class_bind_template_child(widget, MpSlideshowDialog, export);
    gtk_widget_class_bind_template_child(widget, MpSlideshowDialog, feline);
    gtk_widget_class_bind_template_callback(widget, on_add);
    gtk_widget_class_bind_template_callback(widget, on_export);
    gtk_widget_class_install_action(widget, "slides.move", "i", move_slide);
}

static void on_changed(GtkWidget *owner, G_GNUC_UNUSED const MpField *field)
{
    if (MP_SLIDESHOW_DIALOG(owner)->level)
        show_room(MP_SLIDESHOW_DIALOG(owner));
}

static void mp_slideshow_dialog_init(MpSlideshowDialog *self)
{
    static const MpField fields[] = {
        {"slide-delay", offsetof(MpSlideshow, delay), NULL, 0, MP_LONGEST_DELAY, TRUE},
        {"feline", offsetof(MpSlideshow, asks_feline)},
        {"medium", offsetof(MpSlideshow, medium), mp_media, .remembered = TRUE},
        {0}};
    static const MpFormClass class = {fields, on_changed};

    self->slides = g_array_new(FALSE, FALSE, sizeof(MpSlide));
    g_array_set_clear_func(self->slides, clear_slide);
    mp_form_new(GTK_WIDGET(self), &class, &self->show);
    gtk_widget_init_template(GTK_WIDGET(self));
    /* It would turn green. */
    gtk_level_bar_remove_offset_value(self->level, GTK_LEVEL_BAR_OFFSET_FULL);
}
