/* Makes projects for the tests of their files. */
#pragma once

#include "hand.h"

#include "storage/project-store.h"
#include "storage/saving.h"

G_DEFINE_AUTOPTR_CLEANUP_FUNC(MpDocument, mp_document_free)

/* Three painted layers over a background, by four frames, with shared cels and an original. */
MpProject *make_rich_project(MpMode mode);
void save_project(const MpProject *project, const char *path);
MpProjectFile *load_project(const char *path);
MpDocument *open_document(const char *path);
/* Does at once what the window does as a job, and frees `save`. */
gboolean carry_out(MpDocument *document, MpSave *save, GError **error);
MpPicture flattened(const MpProject *project, int frame);

/* An orange PNG that is twice as tall as it is wide. */
void write_photo(const char *path);

/* Zips `from` anew as `to` with Python, after `edit` has changed the dictionary `m` of members. */
void rezip(const char *from, const char *to, const char *edit);
