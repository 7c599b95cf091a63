#include "app/flow/ff-time-space-view.h"

#include "app/common/ff-style.h"
#include "app/flow/ff-time-space-area.h"

struct _FfTimeSpaceView
{
  AdwBin parent_instance;

  FfTimeSpaceArea *area;
};

G_DEFINE_FINAL_TYPE (FfTimeSpaceView, ff_time_space_view, ADW_TYPE_BIN)

static void
ff_time_space_view_class_init (FfTimeSpaceViewClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  g_type_ensure (FF_TYPE_TIME_SPACE_AREA);
  gtk_widget_class_set_template_from_resource (widget_class,
                                               FF_RESOURCE_PATH "/flow/ff-time-space-view.ui");
  gtk_widget_class_bind_template_child (widget_class, FfTimeSpaceView, area);
}

static void
ff_time_space_view_init (FfTimeSpaceView *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

GtkWidget *
ff_time_space_view_new (FfWorkspace *workspace)
{
  FfTimeSpaceView *self = g_object_new (FF_TYPE_TIME_SPACE_VIEW, NULL);

  ff_time_space_area_attach (self->area, workspace);
  return GTK_WIDGET (self);
}
