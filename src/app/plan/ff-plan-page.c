#include "app/plan/ff-plan-page.h"

#include "app/common/ff-object.h"
#include "app/common/ff-style.h"

#include <glib/gi18n.h>

typedef struct
{
  GtkStack *stack;
  GtkLabel *notice;
  GtkWidget *content;

  FfWorkspace *workspace;
  GCancellable *working;
  FfPlanQuestion *pending; /* being worked on */
  FfPlanQuestion *answered;
  gpointer answer; /* NULL if the work failed */
  char *failure;
} FfPlanPagePrivate;

G_DEFINE_ABSTRACT_TYPE_WITH_PRIVATE (FfPlanPage, ff_plan_page, GTK_TYPE_BOX)

static FfPlanQuestion *
copy_question (const FfPlanQuestion *question)
{
  ff_network_ref (question->network);
  if (question->frontier != NULL)
    ff_frontier_ref (question->frontier);
  if (question->flow != NULL)
    ff_flow_ref (question->flow);
  return g_memdup2 (question, sizeof *question);
}

static void
free_question (gpointer data)
{
  FfPlanQuestion *question = data;

  ff_network_unref ((FfNetwork *) question->network);
  if (question->frontier != NULL)
    ff_frontier_unref ((FfFrontier *) question->frontier);
  if (question->flow != NULL)
    ff_flow_unref ((FfFlow *) question->flow);
  g_free (question);
}

static gboolean
is_same_question (const FfPlanQuestion *a, const FfPlanQuestion *b)
{
  return a != NULL && a->frontier == b->frontier && a->flow == b->flow &&
         ff_fraction_compare (a->lambda, b->lambda) == 0 &&
         ff_decimal_equal (a->extra_capacity, b->extra_capacity) &&
         a->last_horizon == b->last_horizon && ff_network_same_problem (a->network, b->network);
}

static void
stop_work (FfPlanPage *self)
{
  FfPlanPagePrivate *priv = ff_plan_page_get_instance_private (self);

  ff_background_stop (&priv->working);
  g_clear_pointer (&priv->pending, free_question);
}

static void
forget_answer (FfPlanPage *self)
{
  FfPlanPagePrivate *priv = ff_plan_page_get_instance_private (self);

  g_clear_pointer (&priv->answer, FF_PLAN_PAGE_GET_CLASS (self)->background.free_output);
  g_clear_pointer (&priv->answered, free_question);
  g_clear_pointer (&priv->failure, g_free);
}

/* NULL shows the content. */
static void
show_notice (FfPlanPage *self, const char *notice)
{
  FfPlanPagePrivate *priv = ff_plan_page_get_instance_private (self);

  gtk_label_set_text (priv->notice, notice != NULL ? notice : "");
  gtk_stack_set_visible_child (priv->stack,
                               notice != NULL ? GTK_WIDGET (priv->notice) : priv->content);
}

static void
present_answer (FfPlanPage *self)
{
  FfPlanPagePrivate *priv = ff_plan_page_get_instance_private (self);
  FfNetwork *named_before = (FfNetwork *) priv->answered->network;

  priv->answered->network = ff_network_ref (ff_workspace_get_network (priv->workspace));
  ff_network_unref (named_before);
  ff_set_css_class (priv->content, "outdated", FALSE);
  show_notice (self, priv->answer != NULL ? FF_PLAN_PAGE_GET_CLASS (self)->present (self)
                                          : priv->failure);
}

static void
on_answered (gpointer owner, gpointer answer, const GError *error)
{
  FfPlanPage *self = owner;
  FfPlanPagePrivate *priv = ff_plan_page_get_instance_private (self);

  forget_answer (self);
  priv->answered = g_steal_pointer (&priv->pending);
  priv->answer = answer;
  priv->failure = error != NULL ? g_strdup (error->message) : NULL;
  present_answer (self);
}

static void
start_work (FfPlanPage *self, const FfPlanQuestion *question)
{
  FfPlanPagePrivate *priv = ff_plan_page_get_instance_private (self);

  stop_work (self);
  priv->pending = copy_question (question);
  ff_background_start (&priv->working, &FF_PLAN_PAGE_GET_CLASS (self)->background,
                       copy_question (question), self);
  /* Another answer about the same problem stays meanwhile, so that the page does not flicker. */
  if (priv->answer != NULL && ff_network_same_problem (priv->answered->network, question->network))
    ff_set_css_class (priv->content, "outdated", TRUE);
  else
    {
      forget_answer (self);
      show_notice (self, _("Working it out…"));
    }
}

void
ff_plan_page_ask_again (FfPlanPage *self)
{
  FfPlanPagePrivate *priv = ff_plan_page_get_instance_private (self);

  if (!gtk_widget_get_mapped (GTK_WIDGET (self)))
    return;

  FfResults *results = ff_workspace_get_results (priv->workspace);
  /* Without its whole points, which would start the work again each time that more are found. */
  const FfFrontier *frontier = ff_live_solver_get_frontier (ff_results_get_solver (results));
  FfPlanQuestion question = { ff_workspace_get_network (priv->workspace), .lambda = { 0, 1 } };
  /* The document tells of an edit before the results know that they are stale. */
  const gboolean is_solved =
      frontier != NULL &&
      ff_network_same_problem (ff_frontier_network (frontier), question.network);
  const char *notice = is_solved ? FF_PLAN_PAGE_GET_CLASS (self)->ask (self, frontier, &question)
                                 : _("This is shown once the network is solved.");

  if (notice != NULL)
    {
      stop_work (self);
      forget_answer (self);
      show_notice (self, notice);
    }
  else if (is_same_question (priv->answered, &question))
    {
      /* A drag changes the network with every frame, but no name. */
      const gboolean can_be_renamed =
          question.network != priv->answered->network &&
          question.network ==
              ff_document_get_committed (ff_workspace_get_document (priv->workspace));

      stop_work (self);
      if (can_be_renamed || gtk_widget_has_css_class (priv->content, "outdated"))
        present_answer (self);
    }
  else if (!is_same_question (priv->pending, &question))
    start_work (self, &question);
}

void
ff_plan_page_class_set_work (FfPlanPageClass *klass,
                             gpointer (*work) (gpointer, GCancellable *, GError **),
                             GDestroyNotify free_answer)
{
  klass->background = (FfBackgroundWork){ work, free_question, free_answer, on_answered };
}

void
ff_plan_page_set_content (FfPlanPage *self, GtkWidget *content)
{
  FfPlanPagePrivate *priv = ff_plan_page_get_instance_private (self);

  priv->content = content;
  gtk_stack_add_child (priv->stack, content);
}

void
ff_plan_page_attach (FfPlanPage *self, FfWorkspace *workspace)
{
  FfPlanPagePrivate *priv = ff_plan_page_get_instance_private (self);
  FfResults *results = ff_workspace_get_results (workspace);
  const GCallback ask_again = G_CALLBACK (ff_plan_page_ask_again);

  priv->workspace = ff_hold (self, workspace);
  ff_connect (ff_workspace_get_document (workspace), "changed", ask_again, self);
  ff_connect (ff_workspace_get_document (workspace), "history-changed", ask_again, self);
  ff_connect (ff_results_get_solver (results), "status-changed", ask_again, self);
  ff_connect (results, "frontier-changed", ask_again, self);
  ff_connect (results, "choice-changed", ask_again, self);
  ff_connect (results, "flow-changed", ask_again, self);
  g_signal_connect_after (self, "map", ask_again, NULL);
  g_signal_connect (self, "unmap", G_CALLBACK (stop_work), NULL);
  if (FF_PLAN_PAGE_GET_CLASS (self)->attached != NULL)
    FF_PLAN_PAGE_GET_CLASS (self)->attached (self);
}

FfWorkspace *
ff_plan_page_get_workspace (FfPlanPage *self)
{
  const FfPlanPagePrivate *priv = ff_plan_page_get_instance_private (self);

  return priv->workspace;
}

gconstpointer
ff_plan_page_get_answer (FfPlanPage *self)
{
  const FfPlanPagePrivate *priv = ff_plan_page_get_instance_private (self);

  return priv->answer;
}

const FfPlanQuestion *
ff_plan_page_get_question (FfPlanPage *self)
{
  const FfPlanPagePrivate *priv = ff_plan_page_get_instance_private (self);

  return priv->answered;
}

static void
ff_plan_page_finalize (GObject *object)
{
  stop_work (FF_PLAN_PAGE (object));
  forget_answer (FF_PLAN_PAGE (object));
  G_OBJECT_CLASS (ff_plan_page_parent_class)->finalize (object);
}

static void
ff_plan_page_class_init (FfPlanPageClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = ff_plan_page_finalize;
  ff_set_template (widget_class, "plan/ff-plan-page.ui");
  gtk_widget_class_bind_template_child_private (widget_class, FfPlanPage, stack);
  gtk_widget_class_bind_template_child_private (widget_class, FfPlanPage, notice);
}

static void
ff_plan_page_init (FfPlanPage *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
