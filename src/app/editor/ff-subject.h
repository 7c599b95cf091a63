/* What fields show and edit: the selected nodes and arcs, and the network itself. Every edit
 * changes all of the selection that its field applies to, as one undo step.
 *
 * Signals: "leaving" () while the old selection can still be edited, and "changed" (gboolean
 * moved), where @moved says that other items are now meant. */
#pragma once

#include "app/state/ff-workspace.h"
#include "model/fields/ff-bound.h"
#include "model/fields/ff-field.h"
#include "model/fields/ff-preset.h"
#include "model/fields/ff-profile-edit.h"

typedef enum
{
  FF_READING_NONE, /* the field applies to nothing */
  FF_READING_SAME,
  FF_READING_MIXED,
} FfReading;

#define FF_TYPE_SUBJECT (ff_subject_get_type ())
G_DECLARE_FINAL_TYPE (FfSubject, ff_subject, FF, SUBJECT, GObject)

/* Call once, before anything else. */
void ff_subject_attach (FfSubject *self, FfWorkspace *workspace);
FfWorkspace *ff_subject_get_workspace (FfSubject *self);
FfDocument *ff_subject_get_document (FfSubject *self);
FfSelection *ff_subject_get_selection (FfSubject *self);
const FfNetwork *ff_subject_get_network (FfSubject *self);
/* The selected indices (guint), rising. The network is its own one item. */
const GArray *ff_subject_get_items (FfSubject *self, FfOwner owner);

/* @value is that of the first item, and holds until the document changes. */
FfReading ff_subject_read (FfSubject *self, FfField field, FfFieldValue *value);
/* For people: "A → B", "source A" or "3 arcs". @field is a link's. */
char *ff_subject_describe (FfSubject *self, FfField field);

gboolean ff_subject_set_text (FfSubject *self, FfField field, const char *text, GError **error);
/* These two tell the user if the edit is refused. */
void ff_subject_set_value (FfSubject *self, FfField field, const FfFieldValue *value);
void ff_subject_set_flag (FfSubject *self, FfField field, gboolean flag);
/* @field is an upper bound; see ff_bound_restate(). */
void ff_subject_restate_bounds (FfSubject *self, FfField field, FfBound bound);
/* Each link keeps its own values at the steps that @edit leaves alone. */
void ff_subject_edit_profile (FfSubject *self, FfField field, const FfProfileEdit *edit);
/* The same as part of a gesture; see ff_document_preview(). @edit is that of the whole gesture. */
void ff_subject_preview_profile (FfSubject *self, FfField field, const FfProfileEdit *edit);
gboolean ff_subject_apply_preset (FfSubject *self, FfField field, const FfPreset *preset,
                                  GError **error);
/* Commits @network, and tells the user if a demand in it has changed the amount. */
void ff_subject_commit (FfSubject *self, const FfNetwork *network, const char *description);
