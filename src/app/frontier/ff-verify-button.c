#include "app/frontier/ff-verify-button.h"

#include "app/common/ff-background.h"
#include "app/common/ff-object.h"
#include "app/common/ff-style.h"
#include "solve/analysis/ff-whole-wording.h"
#include "solve/verify/ff-verify.h"

#include <glib/gi18n.h>

#define PROGRESS_MILLISECONDS 250

/* Shared with the thread that verifies. */
typedef struct
{
  FfFrontier *frontier;
  int percent; /* atomic */
} Check;

struct _FfVerifyButton
{
  AdwBin parent_instance;

  GtkButton *verify;

  FfWorkspace *workspace;
  FfResults *results;
  Check *check; /* the one under way, or the last */
  GCancellable *verifying;
  guint progress;
};

G_DEFINE_FINAL_TYPE (FfVerifyButton, ff_verify_button, ADW_TYPE_BIN)

static void
clear_check (gpointer check)
{
  ff_frontier_unref (((Check *) check)->frontier);
}

static void
release_check (gpointer check)
{
  g_atomic_rc_box_release_full (check, clear_check);
}

static void
stop (FfVerifyButton *self)
{
  ff_background_stop (&self->verifying);
  g_clear_handle_id (&self->progress, g_source_remove);
  g_clear_pointer (&self->check, release_check);
}

static void
show (FfVerifyButton *self, const char *label, const char *tooltip, const char *style)
{
  const char *classes[] = { "flat", "text-button", style, NULL };

  gtk_button_set_label (self->verify, label);
  gtk_widget_set_tooltip_text (GTK_WIDGET (self->verify), tooltip);
  gtk_widget_set_css_classes (GTK_WIDGET (self->verify), classes);
}

static void
reset (FfVerifyButton *self)
{
  stop (self);
  show (self, _("Verify"), _("Prove the frontier with an independent check"), NULL);
}

static void
store_progress (double fraction, gpointer check)
{
  g_atomic_int_set (&((Check *) check)->percent, (int) (fraction * 100));
}

static gpointer
verify_in_thread (gpointer data, GCancellable *cancellable, GError **error)
{
  Check *check = data;

  ff_verify_frontier (check->frontier, store_progress, check, cancellable, error);
  return NULL;
}

static gboolean
show_progress (gpointer data)
{
  FfVerifyButton *self = data;
  /* Translators: how far the verification has come, in per cent. */
  g_autofree char *label = g_strdup_printf (_("%d%%"), g_atomic_int_get (&self->check->percent));

  show (self, label, _("Stop verifying"), "numeric");
  return G_SOURCE_CONTINUE;
}

static char *
describe_verdict (const FfFrontier *frontier, const GError *error)
{
  const guint n_points = ff_frontier_n_points (frontier);

  if (error != NULL && error->domain == FF_VERIFY_ERROR)
    return g_strdup_printf (_("The frontier is wrong: %s"), error->message);
  if (error != NULL)
    return g_strdup_printf (_("The frontier could not be verified: %s"), error->message);
  if (ff_frontier_has_whole_points (frontier))
    {
      g_autofree FfClaim *claim = ff_claim_new (frontier);

      return ff_whole_verdict_describe (claim);
    }
  if (ff_frontier_status (frontier) == FF_STATUS_PARTIAL)
    return g_strdup_printf (ngettext ("Verified: the %u point found so far is optimal",
                                      "Verified: the %u points found so far are optimal", n_points),
                            n_points);
  return g_strdup_printf (ngettext ("Verified: %u point is optimal, and none is missing",
                                    "Verified: all %u points are optimal, and none is missing",
                                    n_points),
                          n_points);
}

static void
on_verified (gpointer owner, gpointer nothing, const GError *error)
{
  FfVerifyButton *self = owner;
  g_autofree char *verdict = describe_verdict (self->check->frontier, error);

  g_clear_handle_id (&self->progress, g_source_remove);
  if (error == NULL)
    show (self, _("Verified"), verdict, "success");
  else
    show (self, _("Failed"), verdict, "error");
  ff_workspace_tell (self->workspace, verdict);
}

static void
on_clicked (FfVerifyButton *self)
{
  static const FfBackgroundWork work = { verify_in_thread, release_check, NULL, on_verified };
  const gboolean was_running = self->verifying != NULL;

  reset (self);
  if (was_running)
    return;
  self->check = g_atomic_rc_box_new0 (Check);
  self->check->frontier = ff_frontier_ref (ff_results_get_frontier (self->results));
  self->progress = g_timeout_add (PROGRESS_MILLISECONDS, show_progress, self);
  ff_background_start (&self->verifying, &work, g_atomic_rc_box_acquire (self->check), self);
}

static void
refresh (FfVerifyButton *self)
{
  const gboolean usable =
      ff_results_get_point (self->results) != FF_NONE && !ff_results_is_stale (self->results) &&
      ff_live_solver_get_activity (ff_results_get_solver (self->results)) == FF_ACTIVITY_IDLE;

  gtk_widget_set_sensitive (GTK_WIDGET (self->verify), usable);
  if (self->check == NULL)
    return;

  const FfFrontier *frontier = ff_results_get_frontier (self->results);
  /* More whole points outdate a verdict, but do not stop a check of those found before. */
  const gboolean is_current =
      usable && (self->verifying != NULL ? ff_frontier_as_solved (self->check->frontier) ==
                                               ff_frontier_as_solved (frontier)
                                         : self->check->frontier == frontier);

  if (!is_current)
    reset (self);
}

void
ff_verify_button_attach (FfVerifyButton *self, FfWorkspace *workspace)
{
  self->workspace = g_object_ref (workspace);
  self->results = ff_workspace_get_results (workspace);
  ff_connect (ff_results_get_solver (self->results), "status-changed", G_CALLBACK (refresh), self);
  ff_connect (ff_results_get_search (self->results), "found", G_CALLBACK (refresh), self);
  reset (self);
  refresh (self);
}

static void
ff_verify_button_dispose (GObject *object)
{
  FfVerifyButton *self = FF_VERIFY_BUTTON (object);

  stop (self);
  g_clear_object (&self->workspace);
  G_OBJECT_CLASS (ff_verify_button_parent_class)->dispose (object);
}

static void
ff_verify_button_class_init (FfVerifyButtonClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = ff_verify_button_dispose;
  ff_set_template (widget_class, "frontier/ff-verify-button.ui");
  gtk_widget_class_bind_template_child (widget_class, FfVerifyButton, verify);
  gtk_widget_class_bind_template_callback (widget_class, on_clicked);
}

static void
ff_verify_button_init (FfVerifyButton *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
