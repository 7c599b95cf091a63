/* What fields show and edit: the selected nodes and arcs, and the network itself. Every edit
 * changes all of the selection that its field applies to, as one undo step.
 *
 * Signals: "leaving" () while the old selection can still be edited, and "changed" (gboolean
 * moved), where @moved says that other items are now meant. */
#pragma once

#include "app/state/ff-workspace.h"
#include "model/fields/ff-field.h"
#include "model/fields/ff-preset.h"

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
void ff_subject_set_flag (FfSubject *self, FfField field, gboolean flag);
void ff_subject_set_profile (FfSubject *self, FfField field, const FfProfile *profile);
/* Part of a gesture; see ff_document_preview(). */
void ff_subject_preview_profile (FfSubject *self, FfField field, const FfProfile *profile);
gboolean ff_subject_apply_preset (FfSubject *self, FfField field, const FfPreset *preset,
                                  GError **error);
