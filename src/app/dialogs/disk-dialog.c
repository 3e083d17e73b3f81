#include "app/dialogs/disk-dialog.h"

#include "app/dialogs/dialog.h"
#include "app/dialogs/writing.h"
#include "app/widgets/settings.h"
#include "base/error.h"
#include "host/path.h"
#include "machine/slideshow.h"

typedef enum {
    KIND_PRODOS,
    KIND_PRODOS_800K,
    KIND_DOS33,
    N_KINDS,
} Kind;

typedef struct {
    MpFormat format;
    Kind kind;
    gboolean loader, text_window, feline;
} Values;

struct _MpDiskDialog {
    GtkWindow parent;
    Values values;
    MpForm *form;
    MpMode mode;
    gboolean has_selection;
    char *path;
    MpDisk *disk;
    gboolean is_new; /* A new disk is not written until Save. */

    GtkLabel *about, *legal;
    GtkEditable *name;
    GtkWidget *save, *new_disk, *feline;
};

G_DEFINE_FINAL_TYPE(MpDiskDialog, mp_disk_dialog, GTK_TYPE_WINDOW)

static const MpName kinds[] = {[KIND_PRODOS] = {"prodos", N_("ProDOS, 140K")},
                               [KIND_PRODOS_800K] = {"prodos-800k", N_("ProDOS, 800K")},
                               [KIND_DOS33] = {"dos33", N_("DOS 3.3, 140K")},
                               [N_KINDS] = {0}};

static MpPlace *make_place(MpDiskDialog *self)
{
    MpPlace *place = mp_place_new_on_disk(self->path, self->disk, gtk_editable_get_text(self->name),
                                          self->values.format);

    mp_place_keep_types(place, mp_workspace_get_document(mp_dialog_get_workspace(self))->place,
                        self->mode);
    if (self->values.loader && mp_loader_can_show(self->values.format))
        place->loader = self->values.text_window ? MP_LOADER_TEXT_WINDOW
                        : self->values.feline    ? MP_LOADER_FELINE
                                                 : MP_LOADER_PLAIN;
    return place;
}

static char *list_names(MpDiskDialog *self, const MpPlace *place)
{
    MpLoader loader = mp_place_get_loader(place, self->mode);
    g_autofree char *own = g_strjoin(" + ", place->names[0], place->names[1], NULL);
    g_auto(GStrv) paths = g_new0(char *, 3);

    if (loader.kind)
        mp_loader_name_files(&loader, self->disk, paths);
    return g_strjoin(" + ", own, paths[0], paths[1], NULL);
}

static void refresh(MpDiskDialog *self)
{
    g_autoptr(GError) error = NULL;

    gtk_widget_set_sensitive(self->save, self->disk && mp_disk_check_writable(self->disk, &error));
    gtk_window_set_default_widget(GTK_WINDOW(self), self->disk ? self->save : self->new_disk);
    mp_form_enable(self->form, "kind", !self->disk || self->is_new);
    mp_form_enable(self->form, "disk-loader", mp_loader_can_show(self->values.format));
    mp_form_enable(self->form, "loader-text-window",
                   self->values.loader && mp_loader_can_show(self->values.format));
    mp_form_enable(self->form, "loader-feline",
                   self->values.loader && mp_loader_can_show(self->values.format) &&
                       !self->values.text_window);
    if (!self->disk)
        return;
    g_autoptr(MpPlace) place = make_place(self);
    g_autofree char *name = mp_printable(mp_path_get_name(self->path)),
                    *volume = mp_disk_describe(self->disk);
    g_autofree char *about =
        g_strdup_printf(_("%s: %s, %zuK free"), name, volume, mp_disk_get_room(self->disk) / 1024);
    const char *warning = mp_slideshow_warn_of(self->disk, self->mode);
    g_autofree char *names = list_names(self, place);
    g_autofree char *legal = g_strdup_printf(
        mp_disk_find(self->disk, place->names[0]) ? _("Replaces %s") : _("Will be saved as %s"),
        names);

    gtk_label_set_text(self->about, about);
    gtk_label_set_text(self->legal, error ? error->message : warning ? warning : legal);
    gtk_widget_set_css_classes(GTK_WIDGET(self->legal),
                               (const char *[]){error ? "error" : "dim-label", NULL});
}

static MpDisk *make_disk(Kind kind, const char *path, GError **error)
{
    return mp_disk_new(kind == KIND_DOS33 ? MP_FS_DOS33 : MP_FS_PRODOS,
                       kind == KIND_PRODOS_800K ? MP_BLOCKS_800K : MP_BLOCKS_140K, path, error);
}

static void use_disk(MpDiskDialog *self, const char *path, gboolean is_new)
{
    g_autoptr(GError) error = NULL;
    MpDisk *disk = is_new ? make_disk(self->values.kind, path, &error) : mp_disk_load(path, &error);
    if (!disk) {
        mp_tell(GTK_WINDOW(self), _("Cannot Use This File"), error->message);
        return;
    }
    g_clear_pointer(&self->disk, mp_disk_free);
    self->disk = disk;
    /* `path` can be the old one. */
    char *copy = g_strdup(path);

    g_free(self->path);
    self->path = copy;
    self->is_new = is_new;
    refresh(self);
}

static void on_existing_chosen(GtkWindow *self, const char *path)
{
    use_disk(MP_DISK_DIALOG(self), path, FALSE);
}

static void on_new_chosen(GtkWindow *self, const char *path)
{
    use_disk(MP_DISK_DIALOG(self), path, TRUE);
}

static void on_existing(MpDiskDialog *self)
{
    mp_choose_file(GTK_WINDOW(self), &(MpChooser){_("Choose a Disk Image"), MP_FILES_DISKS},
                   on_existing_chosen);
}

static void on_new(MpDiskDialog *self)
{
    mp_choose_destination(GTK_WINDOW(self), _("New Disk Image"),
                          self->values.kind == KIND_PRODOS_800K ? _("pictures.po")
                                                                : _("pictures.dsk"),
                          on_new_chosen);
}

static void save_picture(GtkWindow *window)
{
    MpDiskDialog *self = MP_DISK_DIALOG(window);
    MpWorkspace *workspace = mp_dialog_get_workspace(self);
    MpPlace *place = make_place(self);
    g_autofree char *uri = g_filename_to_uri(self->path, NULL, NULL);

    g_settings_set_string(mp_get_settings(), "last-disk", uri ? uri : "");
    gtk_window_destroy(window);
    mp_workspace_save_to(workspace, place);
}

static void on_save(MpDiskDialog *self)
{
    if (!self->is_new) {
        save_picture(GTK_WINDOW(self));
        return;
    }
    g_autoptr(GError) error = NULL;
    MpDisk *disk = make_disk(self->values.kind, self->path, &error);

    mp_write_disk(GTK_WINDOW(self), self->path, disk, error, save_picture);
}

static void on_changed(GtkWidget *widget, const MpField *field)
{
    MpDiskDialog *self = MP_DISK_DIALOG(widget);

    if (field->names == kinds && self->is_new)
        use_disk(self, self->path, TRUE);
    refresh(self);
}

static gboolean offers(GtkWidget *self, const MpField *field, int value)
{
    return field->names == kinds ||
           (mp_format_suits_disks(value, MP_DISK_DIALOG(self)->mode) &&
            (!mp_codecs[value]->holds_part || MP_DISK_DIALOG(self)->has_selection));
}

/* One that has gone or cannot be read is passed over in silence. */
static void use_last_disk(MpDiskDialog *self)
{
    g_autofree char *uri = g_settings_get_string(mp_get_settings(), "last-disk");

    self->path = g_filename_from_uri(uri, NULL, NULL);
    self->disk = self->path ? mp_disk_load(self->path, NULL) : NULL;
    refresh(self);
}

void mp_disk_dialog_show(MpWorkspace *workspace)
{
    MpDiskDialog *self = g_object_new(MP_TYPE_DISK_DIALOG, NULL);
    const MpDocument *document = mp_workspace_get_document(workspace);

    self->mode = mp_editor_get_picture(document->editor)->mode;
    self->has_selection = mp_editor_get_selection(document->editor) != NULL;
    self->values.format = !document->place && self->mode == MP_MODE_MIXED
                              ? MP_FORMAT_EXTASIE
                              : mp_place_choose_disk_format(document->place, self->mode);

    g_autofree char *name = document->place
                                ? mp_place_get_disk_name(document->place, self->values.format)
                                : mp_document_make_name(document, "");

    gtk_widget_set_visible(self->feline, self->mode == MP_MODE_HGR_MONO);
    mp_form_sync(self->form);
    gtk_editable_set_text(self->name, name);
    gtk_widget_grab_focus(GTK_WIDGET(self->name));
    mp_dialog_present(self, workspace);
    if (document->place && document->place->disk)
        use_disk(self, document->place->disk, FALSE);
    else
        use_last_disk(self);
}

static void mp_disk_dialog_finalize(GObject *object)
{
    g_clear_pointer(&MP_DISK_DIALOG(object)->disk, mp_disk_free);
    g_free(MP_DISK_DIALOG(object)->path);
    G_OBJECT_CLASS(mp_disk_dialog_parent_class)->finalize(object);
}

static void mp_disk_dialog_class_init(MpDiskDialogClass *class)
{
    GtkWidgetClass *widget = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->finalize = mp_disk_dialog_finalize;
    mp_dialog_class_init(widget, APP_PATH "/ui/disk-dialog.ui");
    gtk_widget_class_bind_template_child(widget, MpDiskDialog, about);
    gtk_widget_class_bind_template_child(widget, MpDiskDialog, legal);
    gtk_widget_class_bind_template_child(widget, MpDiskDialog, name);
    gtk_widget_class_bind_template_child(widget, MpDiskDialog, save);
    gtk_widget_class_bind_template_child(widget, MpDiskDialog, new_disk);
    gtk_widget_class_bind_template_child(widget, MpDiskDialog, feline);
    gtk_widget_class_bind_template_callback(widget, on_existing);
    gtk_widget_class_bind_template_callback(widget, on_new);
    gtk_widget_class_bind_template_callback(widget, on_save);
    gtk_widget_class_bind_template_callback(widget, refresh);
}

static void mp_disk_dialog_init(MpDiskDialog *self)
{
    static const MpField fields[] = {{"format", offsetof(Values, format), mp_formats},
                                     {"kind", offsetof(Values, kind), kinds},
                                     {"disk-loader", offsetof(Values, loader), .remembered = TRUE},
                                     {"loader-text-window", offsetof(Values, text_window)},
                                     {"loader-feline", offsetof(Values, feline)},
                                     {0}};
    static const MpFormClass class = {fields, on_changed, offers};

    self->form = mp_form_new(GTK_WIDGET(self), &class, &self->values);
    gtk_widget_init_template(GTK_WIDGET(self));
}
