#include "app/panels/cel-model.h"

struct _MpCelModel {
    GObject parent;
    GtkWidget *owner;
    MpProject *project;
    MpBatch batch;
};

static void init_list(GListModelInterface *interface);
static void init_selection(GtkSelectionModelInterface *interface);

G_DEFINE_FINAL_TYPE_WITH_CODE(MpCelModel, mp_cel_model, G_TYPE_OBJECT,
                              G_IMPLEMENT_INTERFACE(G_TYPE_LIST_MODEL, init_list)
                                  G_IMPLEMENT_INTERFACE(GTK_TYPE_SELECTION_MODEL, init_selection))

static guint count_cels(GListModel *list)
{
    const MpProject *project = MP_CEL_MODEL(list)->project;

    return project ? project->n_layers * mp_project_count_frames(project) : 0;
}

static GType get_item_type(G_GNUC_UNUSED GListModel *list)
{
    return G_TYPE_OBJECT;
}

/* Its position says all. */
static gpointer get_item(GListModel *list, guint position)
{
    return position < count_cels(list) ? g_object_new(G_TYPE_OBJECT, NULL) : NULL;
}

static void init_list(GListModelInterface *interface)
{
    interface->get_item_type = get_item_type;
    interface->get_n_items = count_cels;
    interface->get_item = get_item;
}

MpCelPlace mp_cel_model_locate(MpCelModel *self, guint position)
{
    int rows = self->project->n_layers;

    return (MpCelPlace){rows - 1 - (int)position % rows, (int)position / rows};
}

static gboolean is_selected(GtkSelectionModel *model, guint position)
{
    MpCelPlace place = mp_cel_model_locate(MP_CEL_MODEL(model), position);

    return mp_batch_contains(MP_CEL_MODEL(model)->batch, place.layer, place.frame);
}

void mp_cel_model_select(MpCelModel *self, MpCelPlace place)
{
    gtk_widget_activate_action(self->owner, "win.select-cel", "(ii)", place.layer, place.frame + 1);
}

static gboolean select_item(GtkSelectionModel *model, guint position, G_GNUC_UNUSED gboolean alone)
{
    mp_cel_model_select(MP_CEL_MODEL(model), mp_cel_model_locate(MP_CEL_MODEL(model), position));
    return TRUE;
}

/* The ends of the run are the corners of the batch. The active cel stays, if it is one of them. */
static gboolean select_range(GtkSelectionModel *model, guint position, guint count,
                             G_GNUC_UNUSED gboolean alone)
{
    MpCelModel *self = MP_CEL_MODEL(model);
    MpCelPlace first = mp_cel_model_locate(self, position),
               last = mp_cel_model_locate(self, position + count - 1);
    gboolean goes_back = last.layer == self->project->layer && last.frame == self->project->frame;
    MpCelPlace end = goes_back ? first : last;

    mp_cel_model_select(self, goes_back ? last : first);
    gtk_widget_activate_action(self->owner, "win.select-layers-to", "i", end.layer);
    gtk_widget_activate_action(self->owner, "win.select-frames-to", "i", end.frame + 1);
    return TRUE;
}

static gboolean select_all(GtkSelectionModel *model)
{
    return select_range(model, 0, count_cels(G_LIST_MODEL(model)), TRUE);
}

static void init_selection(GtkSelectionModelInterface *interface)
{
    interface->is_selected = is_selected;
    interface->select_item = select_item;
    interface->select_range = select_range;
    interface->select_all = select_all;
}

gboolean mp_cel_model_update(MpCelModel *self, MpEditor *editor)
{
    MpBatch batch = mp_editor_get_batch(editor);
    guint old_count = count_cels(G_LIST_MODEL(self));

    if (self->project == mp_editor_get_project(editor) &&
        memcmp(&batch, &self->batch, sizeof batch) == 0)
        return FALSE;
    g_clear_pointer(&self->project, mp_project_unref);
    self->project = mp_project_ref(mp_editor_get_project(editor));
    self->batch = batch;

    guint count = count_cels(G_LIST_MODEL(self)), kept = MIN(count, old_count);

    if (count != old_count)
        g_list_model_items_changed(G_LIST_MODEL(self), kept, old_count - kept, count - kept);
    gtk_selection_model_selection_changed(GTK_SELECTION_MODEL(self), 0, count);
    return TRUE;
}

const MpProject *mp_cel_model_get_project(MpCelModel *self)
{
    return self->project;
}

MpBatch mp_cel_model_get_batch(MpCelModel *self)
{
    return self->batch;
}

MpCelModel *mp_cel_model_new(GtkWidget *owner)
{
    MpCelModel *self = g_object_new(MP_TYPE_CEL_MODEL, NULL);

    self->owner = owner;
    return self;
}

static void mp_cel_model_finalize(GObject *object)
{
    g_clear_pointer(&MP_CEL_MODEL(object)->project, mp_project_unref);
    G_OBJECT_CLASS(mp_cel_model_parent_class)->finalize(object);
}

static void mp_cel_model_class_init(MpCelModelClass *class)
{
    G_OBJECT_CLASS(class)->finalize = mp_cel_model_finalize;
}

static void mp_cel_model_init(G_GNUC_UNUSED MpCelModel *self)
{
}
