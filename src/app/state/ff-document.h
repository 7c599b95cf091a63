/* The network being edited, as a history of immutable snapshots.
 *
 * Signals: "changed" () when the current snapshot changes; "replaced" () after that, from
 * ff_document_replace(); "history-changed" () when the committed snapshot changes. The selection
 * already fits the new snapshot when the document or the selection emits "changed".
 * "members-renamed" (const char *notice) follows a commit in which
 * ff_network_rename_old_members() had something to do.
 *
 * The current snapshot is the base or, while one is open, a scenario. Views need not care: what
 * they commit goes to the one that they edited. "loses-overrides" (const FfNetwork *edited, const
 * char *description) comes before a commit that deletes what a scenario changes. A handler that
 * returns TRUE holds the commit back, and can make it later with ff_document_commit_base(). */
#pragma once

#include "app/state/ff-selection.h"
#include "model/scenarios/ff-scenario.h"

#define FF_TYPE_DOCUMENT (ff_document_get_type ())
G_DECLARE_FINAL_TYPE (FfDocument, ff_document, FF, DOCUMENT, GObject)

FfDocument *ff_document_new (void);
/* Never NULL. Add a reference to keep it past the next change. */
const FfNetwork *ff_document_get_network (FfDocument *self);
/* The current snapshot, or during a gesture the one from before ff_document_preview(). */
const FfNetwork *ff_document_get_committed (FfDocument *self);
/* The committed base with its scenarios, whichever is open: what is saved. */
const FfNetwork *ff_document_get_base (FfDocument *self);
FfSelection *ff_document_get_selection (FfDocument *self);
/* The folder of the document's file, where its relative paths start; NULL if it has none. */
const char *ff_document_get_folder (FfDocument *self);
void ff_document_set_folder (FfDocument *self, const char *folder);

/* Starts again from @network, with no history. */
void ff_document_replace (FfDocument *self, const FfNetwork *network);
/* Makes @network current, as one undo step named by the translated @description. An equal network
 * makes no step. If nodes or arcs were removed, the selection is cleared; undo restores it. */
void ff_document_commit (FfDocument *self, const FfNetwork *network, const char *description);
/* Makes @base the base as one undo step, and opens its scenario @index, or itself for FF_NONE. */
void ff_document_commit_base (FfDocument *self, const FfNetwork *base, guint index,
                              const char *description);
/* Opens a scenario, or for FF_NONE the base. That is no undo step, but undo opens the one in which
 * its step was made. What is selected stays so. */
void ff_document_open_scenario (FfDocument *self, guint index);
/* Shows @network during a gesture, without an undo step. The gesture ends with a commit, or with
 * ff_document_roll_back(), which returns to the last committed snapshot. */
void ff_document_preview (FfDocument *self, const FfNetwork *network);
void ff_document_roll_back (FfDocument *self);

/* During a gesture, undo only rolls it back, and redo does nothing. */
gboolean ff_document_undo (FfDocument *self);
gboolean ff_document_redo (FfDocument *self);
/* The description of the step that would be undone or redone, or NULL if there is none. */
const char *ff_document_get_undo_description (FfDocument *self);
const char *ff_document_get_redo_description (FfDocument *self);
