#include "app/frontier/ff-whole-bar.h"

#include "app/common/ff-object.h"
#include "app/common/ff-style.h"
#include "app/common/ff-tooltip.h"
#include "solve/analysis/ff-whole-wording.h"

#include <glib/gi18n.h>

/* A search that ends sooner than this is never shown, so that the plot does not jump. */
#define PATIENCE_MILLISECONDS 700

struct _FfWholeBar
{
  AdwBin parent_instance;

  GtkLabel *open_text;
  GtkButton *search_button;

  FfWorkspace *workspace;
  FfResults *results;
  FfWholeSearch *search;
  guint waiting;
};

G_DEFINE_FINAL_TYPE (FfWholeBar, ff_whole_bar, ADW_TYPE_BIN)

/* NULL if all is proven. */
static char *
describe_what_is_open (FfWholeBar *self)
{
  const FfFrontier *frontier = ff_results_get_frontier (self->results);
  const FfPreference *preference = ff_results_get_preference (self->results);
  const GError *error = ff_whole_search_get_error (self->search);
  const guint n_open = ff_frontier_n_open_stretches (frontier);

  if (n_open == 0)
    return NULL;
  if (error != NULL)
    return g_strdup_printf (_("The search failed: %s"), error->message);
  if (!ff_preference_is_proven (preference, frontier))
    return ff_whole_bound_describe (ff_workspace_get_network (self->workspace), frontier,
                                    preference->criterion, preference->budget);
  if (!ff_whole_search_is_running (self->search))
    return ff_whole_points_describe (frontier);
  return g_strdup_printf (ngettext ("Searching: %u of %u stretches is still open.",
                                    "Searching: %u of %u stretches are still open.", n_open),
                          n_open, ff_frontier_n_points (frontier) - 1);
}

static void
on_waited (gpointer data)
{
  FfWholeBar *self = data;

  self->waiting = 0;
  gtk_widget_set_visible (GTK_WIDGET (self), TRUE);
}

static void
refresh (FfWholeBar *self)
{
  const gboolean applies = ff_whole_search_applies (self->search);
  const gboolean is_running = ff_whole_search_is_running (self->search);
  g_autofree char *text = applies ? describe_what_is_open (self) : NULL;

  if (text == NULL || !is_running)
    {
      g_clear_handle_id (&self->waiting, g_source_remove);
      gtk_widget_set_visible (GTK_WIDGET (self), text != NULL);
    }
  else if (self->waiting == 0 && !gtk_widget_get_visible (GTK_WIDGET (self)))
    self->waiting = g_timeout_add_once (PATIENCE_MILLISECONDS, on_waited, self);
  gtk_label_set_text (self->open_text, text != NULL ? text : "");
  ff_set_changing_tooltip (GTK_WIDGET (self->open_text), text);
  gtk_button_set_label (self->search_button, is_running ? _("Stop") : _("Search Longer"));
  ff_set_changing_tooltip (GTK_WIDGET (self->search_button),
                           is_running ? _("Stop searching, and keep the points found so far")
                                      : _("Search again near the chosen point, for twice as long"));
}

static void
on_clicked (FfWholeBar *self)
{
  if (ff_whole_search_is_running (self->search))
    ff_whole_search_stop (self->search);
  else
    ff_whole_search_longer (self->search);
}

void
ff_whole_bar_attach (FfWholeBar *self, FfWorkspace *workspace)
{
  self->workspace = ff_hold (self, workspace);
  self->results = ff_workspace_get_results (workspace);
  self->search = ff_results_get_search (self->results);
  ff_connect (self->results, "choice-changed", G_CALLBACK (refresh), self);
  ff_connect (self->search, "found", G_CALLBACK (refresh), self);
  ff_connect (self->search, "status-changed", G_CALLBACK (refresh), self);
  refresh (self);
}

static void
ff_whole_bar_dispose (GObject *object)
{
  g_clear_handle_id (&FF_WHOLE_BAR (object)->waiting, g_source_remove);
  G_OBJECT_CLASS (ff_whole_bar_parent_class)->dispose (object);
}

static void
ff_whole_bar_class_init (FfWholeBarClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = ff_whole_bar_dispose;
  ff_set_template (widget_class, "frontier/ff-whole-bar.ui");
  gtk_widget_class_bind_template_child (widget_class, FfWholeBar, open_text);
  gtk_widget_class_bind_template_child (widget_class, FfWholeBar, search_button);
  gtk_widget_class_bind_template_callback (widget_class, on_clicked);
}

static void
ff_whole_bar_init (FfWholeBar *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
