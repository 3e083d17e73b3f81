#include "storage/saving.h"

#include "storage/exporting.h"
#include "storage/exports.h"
#include "storage/project-store.h"

static MpSave *start(MpDocument *document, MpSaveKind kind)
{
    MpSave *save = g_new0(MpSave, 1);

    mp_editor_commit(document->editor);
    save->kind = kind;
    save->work = g_new(MpProjectFile, 1);
    *save->work = (MpProjectFile){
        mp_editor_take_snapshot(document->editor), *mp_editor_get_look(document->editor),
        g_strdup(document->project_path), .exports = mp_exports_copy(document->exports),
        .fingerprint = document->fingerprint};
    return save;
}

MpSave *mp_save_flat(MpDocument *document, const MpPlace *place)
{
    MpSave *save = start(document, MP_SAVE_FLAT);

    save->place = mp_place_copy(place);
    return save;
}

/* The files that the exports name belong to the project that stays behind. */
static void disown_exports(MpProjectFile *work)
{
    for (guint i = 0; i < work->exports->len; i++) {
        MpExport *export = work->exports->pdata[i];

        if (!export->made_for)
            export->made_for = g_path_get_basename(work->path);
    }
}

MpSave *mp_save_project(MpDocument *document, const char *path)
{
    MpSave *save = start(document, MP_SAVE_PROJECT);

    save->path = g_canonicalize_filename(path, NULL);
    if (save->work->path && !g_str_equal(save->work->path, save->path))
        disown_exports(save->work);
    return save;
}

MpSave *mp_save_picture_export(MpDocument *document, const MpPlace *place)
{
    MpSave *save = start(document, MP_SAVE_EXPORT);

    save->place = mp_place_copy(place);
    save->export = mp_export_from_place(place);
    save->export->take = mp_take_as_shown(save->work->project, MP_TAKE_FRAME);
    return save;
}

MpSave *mp_save_export(MpDocument *document, const MpExport *export)
{
    MpSave *save = start(document, MP_SAVE_EXPORT);

    save->export = mp_export_copy(export);
    return save;
}

MpSave *mp_save_repeat(MpDocument *document)
{
    return start(document, MP_SAVE_REPEAT);
}

void mp_save_free(MpSave *save)
{
    mp_project_file_free(save->work);
    g_clear_pointer(&save->place, mp_place_free);
    g_clear_pointer(&save->export, mp_export_free);
    g_free(save->path);
    g_free(save);
}

static gboolean write_picture(MpSave *save, MpOutput *output, GError **error)
{
    const MpProject *project = save->work->project;
    MpPicture picture;

    mp_project_flatten(project, project->frame, &picture);
    if (!mp_place_save(save->place, &picture, output, error))
        return FALSE;
    if (save->kind == MP_SAVE_EXPORT)
        mp_remember_mode_if_needed(save->place, picture.mode, save->work->look.display);
    return TRUE;
}

gboolean mp_save_run(MpSave *save, MpOutput *output, MpProgress *progress, GError **error)
{
    MpProjectFile *work = save->work;
    g_autoptr(GPtrArray) one = g_ptr_array_new();

    if (save->kind == MP_SAVE_PROJECT)
        return mp_project_save(work, save->path, output, error);
    if (save->export && work->path && !mp_exports_check_room(work->exports, save->export, error))
        return FALSE;
    if (save->place)
        return write_picture(save, output, error);
    g_ptr_array_add(one, save->export);
    return mp_exports_write(save->export ? one : work->exports, work->project, work->look.display,
                            output, progress, error);
}

void mp_save_finish(MpSave *save, MpDocument *document)
{
    g_autoptr(MpProject) now = mp_editor_take_snapshot(document->editor);

    if (save->kind == MP_SAVE_FLAT)
        mp_document_take_place(document, g_steal_pointer(&save->place));
    else if (save->kind == MP_SAVE_PROJECT)
        mp_document_take_project_file(document, save->work);
    else if (save->export && document->project_path &&
             mp_exports_remember(document->exports, save->export, save->work->project))
        mp_editor_mark_modified(document->editor);
    /* What was drawn while it ran is not in the file. */
    if (!save->export && save->kind != MP_SAVE_REPEAT &&
        !mp_project_is_unchanged(now, save->work->project))
        mp_editor_mark_modified(document->editor);
}
