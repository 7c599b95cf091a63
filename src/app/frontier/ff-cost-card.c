#include "app/frontier/ff-cost-card.h"

#include "app/common/ff-object.h"
#include "app/common/ff-style.h"
#include "app/common/ff-tooltip.h"
#include "model/ff-display.h"
#include "render/ff-wording.h"

#include <glib/gi18n.h>

/* In the width of a card, a digit of the figure takes about as much as 1.7 letters of the unit. */
#define ROOM_IN_LETTERS 23
#define LETTERS_PER_DIGIT 1.7

struct _FfCostCard
{
  GtkButton parent_instance;

  GtkLabel *criterion_name;
  GtkLabel *figure;
  GtkLabel *excess;

  FfWorkspace *workspace;
  guint criterion;
  char *exact;
};

G_DEFINE_FINAL_TYPE (FfCostCard, ff_cost_card, GTK_TYPE_BUTTON)

static void
refresh (FfCostCard *self)
{
  FfResults *results = ff_workspace_get_results (self->workspace);
  const FfNetwork *network = ff_workspace_get_network (self->workspace);
  const FfFrontier *frontier = ff_results_get_frontier (results);
  const FfChoice choice = ff_results_get_choice (results);

  if (choice.point == FF_NONE)
    return;
  g_free (self->exact);
  self->exact = ff_decimal_format (ff_choice_cost (frontier, choice, self->criterion));

  g_autofree char *unit = ff_display_total_unit (network, self->criterion);
  g_autofree char *figure = ff_choice_format_cost (frontier, choice, self->criterion, NULL);
  g_autofree char *excess = ff_choice_describe_excess (frontier, choice, self->criterion);
  g_autofree char *spoken = ff_choice_describe_cost (network, frontier, choice, self->criterion);
  g_autofree char *tooltip = g_strdup_printf (_("Click to copy the exact figure, %s"), self->exact);
  const char *name = ff_network_criterion_name (network, self->criterion);
  const gboolean unit_fits =
      unit != NULL &&
      LETTERS_PER_DIGIT * (double) g_utf8_strlen (figure, -1) + (double) g_utf8_strlen (unit, -1) <=
          ROOM_IN_LETTERS;
  g_autofree char *heading =
      unit == NULL || unit_fits ? g_strdup (name) : g_strdup_printf ("%s (%s)", name, unit);
  /* One label for both, so that the unit is shortened before the figure is. */
  g_autofree char *markup =
      g_markup_printf_escaped ("<span size='160%%' weight='bold'>%s</span>%s%s", figure,
                               unit_fits ? " " : "", unit_fits ? unit : "");

  gtk_label_set_text (self->criterion_name, heading);
  gtk_label_set_markup (self->figure, markup);
  gtk_label_set_text (self->excess, excess);
  ff_set_changing_tooltip (GTK_WIDGET (self), tooltip);
  gtk_accessible_update_property (GTK_ACCESSIBLE (self), GTK_ACCESSIBLE_PROPERTY_LABEL, spoken, -1);
}

static void
ff_cost_card_clicked (GtkButton *button)
{
  FfCostCard *self = FF_COST_CARD (button);
  g_autofree char *message = g_strdup_printf (_("Copied %s"), self->exact);

  gdk_clipboard_set_text (gtk_widget_get_clipboard (GTK_WIDGET (self)), self->exact);
  ff_workspace_tell (self->workspace, message);
}

void
ff_cost_card_attach (FfCostCard *self, FfWorkspace *workspace, guint criterion)
{
  self->workspace = ff_hold (self, workspace);
  self->criterion = criterion;
  ff_connect (ff_workspace_get_results (workspace), "choice-changed", G_CALLBACK (refresh), self);
  ff_connect (ff_workspace_get_document (workspace), "changed", G_CALLBACK (refresh), self);
  refresh (self);
}

static void
ff_cost_card_finalize (GObject *object)
{
  g_free (FF_COST_CARD (object)->exact);
  G_OBJECT_CLASS (ff_cost_card_parent_class)->finalize (object);
}

static void
ff_cost_card_class_init (FfCostCardClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = ff_cost_card_finalize;
  GTK_BUTTON_CLASS (klass)->clicked = ff_cost_card_clicked;
  ff_set_template (widget_class, "frontier/ff-cost-card.ui");
  gtk_widget_class_bind_template_child (widget_class, FfCostCard, criterion_name);
  gtk_widget_class_bind_template_child (widget_class, FfCostCard, figure);
  gtk_widget_class_bind_template_child (widget_class, FfCostCard, excess);
}

static void
ff_cost_card_init (FfCostCard *self)
{
  self->exact = g_strdup ("");
  gtk_widget_init_template (GTK_WIDGET (self));
}
