/* Shared by the parts of the import dialog. */
#pragma once

#include "app/dialogs/candidate-row.h"
#include "app/dialogs/crop-fields.h"
#include "app/dialogs/dialog.h"
#include "app/dialogs/flat-list.h"
#include "app/dialogs/import-dialog.h"

typedef enum {
    NO_SECOND,
    ALSO_COMPOSITE,
    ALSO_RGB,
} Second;

typedef struct {
    MpConvertOptions options;
    MpImportUse use;
    int size; /* Percent, for a layer or a selection. */
    MpCropFields crop;
    Second second;
    int pixel;      /* An index of `pixels`. */
    gboolean keeps; /* The touch-up, when converting again. */
} Values;

typedef enum {
    TO_IMPORT,
    TO_RECONVERT,
    TO_ATTACH,
} Purpose;

struct _MpImportDialog {
    GtkWindow parent;
    Purpose purpose;
    MpSource *source;
    char *name;
    GBytes *file;
    MpFootage *footage;     /* Or NULL. */
    MpSource *other_source; /* With that, an image's first frame or its sample: whichever is not in
                               use. */
    Values values;
    MpForm *form;
    gboolean is_drafting;
    MpConversion *finished;   /* With the options as they are; or NULL. */
    gboolean was_screenshot;  /* The mode that suits the screenshot has been suggested. */
    gboolean has_mixing;      /* The artist chose it, so it does not follow the style. */
    gboolean keeps_ground;    /* The same for the background. */
    gboolean keeps_crispness; /* And for the sharpness and the strength. */
    gboolean stale;           /* The options have changed since the draft began. */

    MpCropView *image;
    MpMonitor *result;
    GtkLabel *note;
    MpFlatList *flats;
    MpCandidateRow *candidates;
    GtkGrid *style_grid, *dots_grid;
    GtkWidget *accept, *use_row, *flat_part, *as_frames, *keep, *trim;
    GtkProgressBar *bar;
};

static inline MpEditor *get_editor(MpImportDialog *self)
{
    return mp_workspace_get_document(mp_dialog_get_workspace(self))->editor;
}

static inline gboolean makes_new_picture(MpImportDialog *self)
{
    return self->purpose == TO_IMPORT &&
           (self->values.use == MP_IMPORT_AS_PICTURE || self->values.use == MP_IMPORT_AS_FRAMES);
}

static inline const MpMask *get_scope(MpImportDialog *self)
{
    MpEditor *editor = get_editor(self);

    return self->purpose == TO_RECONVERT && mp_editor_get_project(editor)->layer == MP_BACKGROUND
               ? mp_editor_get_selection(editor)
               : NULL;
}

static inline gboolean has_free_mode(MpImportDialog *self)
{
    return makes_new_picture(self) || (self->purpose == TO_RECONVERT && !get_scope(self));
}

/* Only the background has a ground. */
static inline gboolean has_ground(MpImportDialog *self)
{
    return self->purpose == TO_IMPORT
               ? makes_new_picture(self)
               : mp_editor_get_project(get_editor(self))->layer == MP_BACKGROUND;
}

static inline gboolean follows_crispness(MpImportDialog *self)
{
    return self->purpose == TO_IMPORT && self->values.use != MP_IMPORT_AS_FRAMES &&
           !self->keeps_crispness;
}

void mp_import_dialog_init_form(MpImportDialog *self);

/* Settles the options after a change that did not come through the form, and previews them. */
void mp_import_dialog_update(MpImportDialog *self);
void mp_import_dialog_preview(MpImportDialog *self);
