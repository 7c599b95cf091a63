#include "app/plan/ff-plan-pane.h"

#include "app/common/ff-style.h"
#include "app/plan/ff-arrivals-page.h"
#include "app/plan/ff-comparison-page.h"
#include "app/plan/ff-reach-page.h"
#include "app/plan/ff-shipments-page.h"
#include "app/plan/ff-widening-page.h"

struct _FfPlanPane
{
  AdwBin parent_instance;

  GtkStack *levels; /* "overview" or "detail" */
  GtkStack *details;
  GtkLabel *title;
  GtkWidget *back;
  FfPlanPage *arrivals;
  FfPlanPage *shipments;
  FfPlanPage *widening;
  FfPlanPage *reach;
  FfComparisonPage *comparison;
  GtkWidget *open_comparison;

  GtkWidget *opener; /* the button that led to the detail */
};

G_DEFINE_FINAL_TYPE (FfPlanPane, ff_plan_pane, ADW_TYPE_BIN)

static void
open_detail (GtkWidget *page, GtkWidget *button)
{
  FfPlanPane *self = FF_PLAN_PANE (gtk_widget_get_ancestor (page, FF_TYPE_PLAN_PANE));

  self->opener = button;
  gtk_label_set_text (self->title,
                      gtk_stack_page_get_title (gtk_stack_get_page (self->details, page)));
  gtk_stack_set_visible_child (self->details, page);
  gtk_stack_set_visible_child_name (self->levels, "detail");
  gtk_widget_grab_focus (self->back);
}

static void
go_back (FfPlanPane *self)
{
  gtk_stack_set_visible_child_name (self->levels, "overview");
  gtk_widget_grab_focus (self->opener);
}

static gboolean
on_detail_key (FfPlanPane *self, guint key)
{
  if (key != GDK_KEY_Escape)
    return FALSE;
  go_back (self);
  return TRUE;
}

static void
ff_plan_pane_class_init (FfPlanPaneClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  g_type_ensure (FF_TYPE_ARRIVALS_PAGE);
  g_type_ensure (FF_TYPE_COMPARISON_PAGE);
  g_type_ensure (FF_TYPE_REACH_PAGE);
  g_type_ensure (FF_TYPE_SHIPMENTS_PAGE);
  g_type_ensure (FF_TYPE_WIDENING_PAGE);
  ff_set_template (widget_class, "plan/ff-plan-pane.ui");
  gtk_widget_class_bind_template_child (widget_class, FfPlanPane, levels);
  gtk_widget_class_bind_template_child (widget_class, FfPlanPane, details);
  gtk_widget_class_bind_template_child (widget_class, FfPlanPane, title);
  gtk_widget_class_bind_template_child (widget_class, FfPlanPane, back);
  gtk_widget_class_bind_template_child (widget_class, FfPlanPane, arrivals);
  gtk_widget_class_bind_template_child (widget_class, FfPlanPane, shipments);
  gtk_widget_class_bind_template_child (widget_class, FfPlanPane, widening);
  gtk_widget_class_bind_template_child (widget_class, FfPlanPane, reach);
  gtk_widget_class_bind_template_child (widget_class, FfPlanPane, comparison);
  gtk_widget_class_bind_template_child (widget_class, FfPlanPane, open_comparison);
  gtk_widget_class_bind_template_callback (widget_class, open_detail);
  gtk_widget_class_bind_template_callback (widget_class, go_back);
  gtk_widget_class_bind_template_callback (widget_class, on_detail_key);
}

static void
ff_plan_pane_init (FfPlanPane *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

GtkWidget *
ff_plan_pane_new (FfWorkspace *workspace)
{
  FfPlanPane *self = g_object_new (FF_TYPE_PLAN_PANE, NULL);

  ff_plan_page_attach (self->arrivals, workspace);
  ff_plan_page_attach (self->shipments, workspace);
  ff_plan_page_attach (self->widening, workspace);
  ff_plan_page_attach (self->reach, workspace);
  ff_comparison_page_attach (self->comparison, workspace);
  return GTK_WIDGET (self);
}

void
ff_plan_pane_show_comparison (FfPlanPane *self)
{
  g_return_if_fail (FF_IS_PLAN_PANE (self));

  open_detail (GTK_WIDGET (self->comparison), self->open_comparison);
}
