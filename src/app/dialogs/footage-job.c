#include "app/dialogs/footage-job.h"

#include "app/dialogs/dialog.h"
#include "app/widgets/job.h"
#include "project/films.h"

typedef struct {
    MpFootage *footage;
    MpConvertOptions options;
    char *title, *notice;
    MpProject *project;
} Work;

static gboolean convert(gpointer data, MpProgress *progress, GError **error)
{
    Work *work = data;
    g_autoptr(MpFilm) film =
        mp_footage_convert(work->footage, &work->options, &work->notice, progress, error);

    work->project = film ? mp_project_from_film(film) : NULL;
    return film != NULL;
}

static void on_converted(GtkWindow *window, gpointer data, const GError *error)
{
    const Work *work = data;

    if (error) {
        mp_tell_failure(window, _("Could Not Open the File"), error);
        return;
    }
    MpWorkspace *room = mp_workspace_find_room(MP_WORKSPACE(window));
    MpDocument *document = mp_workspace_get_document(room);

    mp_document_load(document, work->project, NULL, work->title);
    if (work->footage->sample.image)
        mp_editor_set_look(document->editor, &work->options.look);
    if (work->notice)
        mp_workspace_offer(room, work->notice, NULL, NULL);
}

static void free_work(gpointer data)
{
    g_autofree Work *work = data;

    mp_footage_unref(work->footage);
    g_free(work->title);
    g_free(work->notice);
    g_clear_pointer(&work->project, mp_project_unref);
}

void mp_start_converting_footage(MpWorkspace *workspace, MpFootage *footage,
                                 const MpConvertOptions *options, const char *name)
{
    static const MpJobClass class = {convert, on_converted, free_work};
    Work work = {mp_footage_ref(footage), *options, mp_format_stem(name),
                 g_strdup(footage->notice)};

    mp_workspace_run(workspace, _("Converting…"), &class, g_memdup2(&work, sizeof work));
}
