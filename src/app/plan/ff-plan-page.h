/* The base of the Plan pane's pages. Each asks one question of the solver, which is answered off
 * the main thread, and only while the page is in view. A notice stands in for a missing answer. */
#pragma once

#include "app/common/ff-background.h"
#include "app/state/ff-workspace.h"

#include <adwaita.h>

/* A page fills in what its answer depends on. While that and the problem stay, so does the answer.
 */
typedef struct
{
  const FfNetwork *network; /* always filled in */
  const FfFrontier *frontier;
  const FfFlow *flow;
  FfFraction lambda;
  FfDecimal extra_capacity;
  guint last_horizon;
} FfPlanQuestion;

#define FF_TYPE_PLAN_PAGE (ff_plan_page_get_type ())
G_DECLARE_DERIVABLE_TYPE (FfPlanPage, ff_plan_page, FF, PLAN_PAGE, GtkBox)

struct _FfPlanPageClass
{
  GtkBoxClass parent_class;

  /* Called once the page has its workspace. It can be NULL. */
  void (*attached) (FfPlanPage *self);
  /* Called only with a frontier that is not stale. Returns NULL, or a notice that says why there is
   * nothing to ask. */
  const char *(*ask) (FfPlanPage *self, const FfFrontier *frontier, FfPlanQuestion *question);
  /* Called for a new answer, and again when names or units can have changed. Returns NULL, or a
   * notice to show instead. */
  const char *(*present) (FfPlanPage *self);

  FfBackgroundWork background; /* see ff_plan_page_class_set_work() */
};

/* @work gets an FfPlanQuestion, on a thread, and returns the answer. */
void ff_plan_page_class_set_work (FfPlanPageClass *klass,
                                  gpointer (*work) (gpointer, GCancellable *, GError **),
                                  GDestroyNotify free_answer);

/* Call each of these once, before the page is shown. */
void ff_plan_page_set_content (FfPlanPage *self, GtkWidget *content);
void ff_plan_page_attach (FfPlanPage *self, FfWorkspace *workspace);
/* For a change that the workspace does not know of. */
void ff_plan_page_ask_again (FfPlanPage *self);

FfWorkspace *ff_plan_page_get_workspace (FfPlanPage *self);
/* The answer that was last presented, or NULL. */
gconstpointer ff_plan_page_get_answer (FfPlanPage *self);
/* The question of that answer. Its network has the latest names. */
const FfPlanQuestion *ff_plan_page_get_question (FfPlanPage *self);
