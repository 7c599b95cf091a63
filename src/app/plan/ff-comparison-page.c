#include "app/plan/ff-comparison-page.h"

#include "app/common/ff-background.h"
#include "app/common/ff-object.h"
#include "app/common/ff-style.h"
#include "app/plan/ff-comparison-line.h"
#include "model/ff-display.h"

#include <glib/gi18n.h>

#define HEADING_CHARS 9

typedef struct
{
  FfComparison *comparison; /* NULL for no question */
  FfPreference preference;
  FfChoice choice;    /* of the current entry; its point is FF_NONE if it follows the preference */
  gboolean is_proven; /* FALSE while a search may still improve that choice */
} Question;

struct _FfComparisonPage
{
  GtkBox parent_instance;

  GtkWidget *headings;
  GtkLabel *basis;
  GtkScrolledWindow *scroller;
  GtkListBox *lines;
  GtkLabel *titles[FF_N_COMPARED_FIGURES];
  GtkSizeGroup *columns[FF_N_COMPARED_FIGURES];

  FfWorkspace *workspace;
  GCancellable *working;
  Question asked;
  GArray *rows;   /* the answer to it, or NULL while that is sought */
  guint revealed; /* the line that was last scrolled to */
};

G_DEFINE_FINAL_TYPE (FfComparisonPage, ff_comparison_page, GTK_TYPE_BOX)

static FfScenarioSolver *
solver_of (FfComparisonPage *self)
{
  return ff_results_get_scenario_solver (ff_workspace_get_results (self->workspace));
}

static FfComparisonLine *
line_at (FfComparisonPage *self, guint index)
{
  return FF_COMPARISON_LINE (gtk_list_box_get_row_at_index (self->lines, (int) index));
}

static void
show_headings (FfComparisonPage *self, const FfNetwork *network)
{
  g_autofree char *basis = ff_comparison_describe_basis (&self->asked.preference, network);

  gtk_widget_set_visible (self->headings, self->asked.comparison != NULL);
  gtk_label_set_text (self->basis, basis);
  gtk_widget_set_tooltip_text (GTK_WIDGET (self->basis), basis);
  for (guint i = 0; i < 2; i++)
    {
      const char *name = ff_network_criterion_name (network, i);
      g_autofree char *unit = ff_display_total_unit (network, i);
      g_autofree char *full = unit != NULL ? g_strdup_printf ("%s (%s)", name, unit) : NULL;

      gtk_label_set_text (self->titles[i], name);
      gtk_widget_set_tooltip_text (GTK_WIDGET (self->titles[i]), full != NULL ? full : name);
    }
}

/* A tick comes before the layout of its frame, so a new line has its place only at the second. */
static gboolean
reveal_line (GtkWidget *widget, GdkFrameClock *clock, gpointer data)
{
  FfComparisonPage *self = FF_COMPARISON_PAGE (widget);
  GtkWidget *line = GTK_WIDGET (line_at (self, self->revealed));
  graphene_rect_t bounds;

  if (line == NULL || !gtk_widget_get_mapped (line))
    return G_SOURCE_REMOVE;
  if (gtk_widget_get_height (line) == 0 ||
      !gtk_widget_compute_bounds (line, GTK_WIDGET (self->lines), &bounds))
    return G_SOURCE_CONTINUE;
  gtk_adjustment_clamp_page (gtk_scrolled_window_get_vadjustment (self->scroller), bounds.origin.y,
                             bounds.origin.y + bounds.size.height);
  return G_SOURCE_REMOVE;
}

/* The lines are reused, so that the one with the focus keeps it. */
static void
show_rows (FfComparisonPage *self)
{
  const FfComparison *comparison = self->asked.comparison;
  const FfNetwork *network = ff_workspace_get_network (self->workspace);
  const guint count = ff_comparison_count (comparison);
  const gboolean is_busy = ff_scenario_solver_is_busy (solver_of (self));

  show_headings (self, network);
  ff_set_css_class (self->lines, "outdated", FALSE);
  while (line_at (self, count) != NULL)
    gtk_list_box_remove (self->lines, GTK_WIDGET (line_at (self, count)));
  for (guint i = 0; i < count; i++)
    {
      const FfCompared *entry = ff_comparison_entry (comparison, i);
      const gboolean is_coming = is_busy && entry->frontier == NULL && entry->failure == NULL;

      if (line_at (self, i) == NULL)
        gtk_list_box_append (self->lines, GTK_WIDGET (ff_comparison_line_new (self->columns)));
      ff_comparison_line_set (line_at (self, i), comparison, i,
                              is_coming ? NULL : &g_array_index (self->rows, FfComparisonRow, i),
                              network);
    }
  if (count > 0 && comparison->current != self->revealed)
    {
      self->revealed = comparison->current;
      gtk_widget_add_tick_callback (GTK_WIDGET (self), reveal_line, NULL, NULL);
    }
}

static gpointer
find_rows (gpointer input, GCancellable *cancellable, GError **error)
{
  const Question *question = input;

  return ff_comparison_find_rows (question->comparison, &question->preference,
                                  question->choice.point != FF_NONE ? &question->choice : NULL,
                                  cancellable);
}

static void
free_question (gpointer question)
{
  ff_comparison_unref (((Question *) question)->comparison);
  g_free (question);
}

static void
on_rows_found (gpointer owner, gpointer rows, const GError *error)
{
  FfComparisonPage *self = owner;

  self->rows = rows;
  show_rows (self);
}

static void
forget_question (FfComparisonPage *self)
{
  ff_background_stop (&self->working);
  g_clear_pointer (&self->asked.comparison, ff_comparison_unref);
  g_clear_pointer (&self->rows, g_array_unref);
}

static gboolean
is_same_question (const Question *a, const Question *b)
{
  const FfPreference *x = &a->preference;
  const FfPreference *y = &b->preference;

  /* More whole points would start the work again before it is done. */
  return ff_comparison_equal (a->comparison, b->comparison, FALSE) &&
         a->is_proven == b->is_proven && ff_choice_equal (a->choice, b->choice) &&
         ff_fraction_compare (x->lambda, y->lambda) == 0 && x->has_budget == y->has_budget &&
         x->criterion == y->criterion && ff_decimal_equal (x->budget, y->budget);
}

static Question
make_question (FfComparisonPage *self)
{
  FfResults *results = ff_workspace_get_results (self->workspace);
  const FfComparison *comparison = ff_scenario_solver_get_comparison (solver_of (self));
  /* The choice belongs to one frontier, which for a moment can be another than the entry's. */
  const gboolean has_choice =
      comparison != NULL && ff_comparison_entry (comparison, comparison->current)->frontier ==
                                ff_results_get_frontier (results);
  const FfChoice choice = has_choice ? ff_results_get_choice (results) : ff_choice_point (FF_NONE);
  const FfPreference preference =
      ff_preference_for_comparing (ff_results_get_preference (results), choice);

  return (Question){ (FfComparison *) comparison, preference, choice,
                     !has_choice ||
                         ff_preference_is_proven (&preference, ff_results_get_frontier (results)) };
}

static void
refresh (FfComparisonPage *self)
{
  static const FfBackgroundWork work = { find_rows, free_question, (GDestroyNotify) g_array_unref,
                                         on_rows_found };
  Question question;

  if (!gtk_widget_get_mapped (GTK_WIDGET (self)))
    return;
  question = make_question (self);
  if (question.comparison == NULL)
    forget_question (self);
  else if (!is_same_question (&question, &self->asked))
    {
      forget_question (self);
      self->asked = question;
      /* One reference for the page, and one for the thread. */
      ff_comparison_ref (question.comparison);
      ff_comparison_ref (question.comparison);
      ff_background_start (&self->working, &work, g_memdup2 (&question, sizeof question), self);
      ff_set_css_class (self->lines, "outdated", TRUE);
    }
  if (self->working == NULL)
    show_rows (self);
}

static void
on_line_activated (FfComparisonPage *self, GtkListBoxRow *line)
{
  FfDocument *document = ff_workspace_get_document (self->workspace);
  const guint index = (guint) gtk_list_box_row_get_index (line);

  if (index <= ff_scenario_count (ff_document_get_committed (document)))
    ff_document_open_scenario (document, index > 0 ? index - 1 : FF_NONE);
}

static void
ff_comparison_page_finalize (GObject *object)
{
  FfComparisonPage *self = FF_COMPARISON_PAGE (object);

  forget_question (self);
  for (guint i = 0; i < FF_N_COMPARED_FIGURES; i++)
    g_object_unref (self->columns[i]);
  G_OBJECT_CLASS (ff_comparison_page_parent_class)->finalize (object);
}

static void
ff_comparison_page_class_init (FfComparisonPageClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = ff_comparison_page_finalize;
  ff_set_template (widget_class, "plan/ff-comparison-page.ui");
  gtk_widget_class_bind_template_child (widget_class, FfComparisonPage, headings);
  gtk_widget_class_bind_template_child (widget_class, FfComparisonPage, basis);
  gtk_widget_class_bind_template_child (widget_class, FfComparisonPage, scroller);
  gtk_widget_class_bind_template_child (widget_class, FfComparisonPage, lines);
  gtk_widget_class_bind_template_callback (widget_class, on_line_activated);
}

static void
ff_comparison_page_init (FfComparisonPage *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  for (guint i = 0; i < FF_N_COMPARED_FIGURES; i++)
    {
      self->titles[i] = g_object_new (GTK_TYPE_LABEL, "xalign", 1.0, "yalign", 1.0, "ellipsize",
                                      PANGO_ELLIPSIZE_END, "max-width-chars", HEADING_CHARS, NULL);
      self->columns[i] = gtk_size_group_new (GTK_SIZE_GROUP_HORIZONTAL);
      gtk_size_group_add_widget (self->columns[i], GTK_WIDGET (self->titles[i]));
      gtk_box_append (GTK_BOX (self->headings), GTK_WIDGET (self->titles[i]));
    }
  /* Translators: a narrow column with the time of the last arrival. */
  gtk_label_set_text (self->titles[2], C_("column", "Last in"));
  gtk_widget_set_tooltip_text (GTK_WIDGET (self->titles[2]), _("Last arrival"));
}

void
ff_comparison_page_attach (FfComparisonPage *self, FfWorkspace *workspace)
{
  self->workspace = ff_hold (self, workspace);
  ff_connect (solver_of (self), "changed", G_CALLBACK (refresh), self);
  ff_connect (ff_workspace_get_results (workspace), "choice-changed", G_CALLBACK (refresh), self);
  ff_connect (ff_workspace_get_document (workspace), "history-changed", G_CALLBACK (refresh), self);
  g_signal_connect_after (self, "map", G_CALLBACK (refresh), NULL);
  g_signal_connect (self, "unmap", G_CALLBACK (forget_question), NULL);
}
