#include "app/export/ff-export-viewer.h"

#include "app/common/ff-style.h"

#include <glib/gi18n.h>
#include <math.h>

#define MICROSECONDS_PER_HUNDREDTH 10000

struct _FfExportViewer
{
  AdwBin parent_instance;

  GtkScrolledWindow *scroller;
  GtkScrollable *viewport;
  GtkPicture *picture;
  GtkWidget *controls;
  GtkButton *play_button;
  GtkWidget *previous_button;
  GtkWidget *next_button;
  GtkAdjustment *position;

  FfExportPreview *preview;
  guint shown; /* the picture on show, or being painted */
  /* One lasting thread, and not ff_background_start(): each new thread would look for its fonts
   * and shape its labels again, which takes longer than a frame. */
  GThreadPool *painter;
  GCancellable *painting;
  guint tick;        /* not 0 while it plays */
  gint64 loop_start; /* by g_get_monotonic_time() */
};

G_DEFINE_FINAL_TYPE (FfExportViewer, ff_export_viewer, ADW_TYPE_BIN)

typedef struct
{
  FfExportPreview *preview;
  guint index;
} Order;

static void
order_free (gpointer data)
{
  ff_export_preview_unref (((Order *) data)->preview);
  g_free (data);
}

static void
paint_in_thread (gpointer data, gpointer unused)
{
  g_autoptr (GTask) task = data;
  const Order *order = g_task_get_task_data (task);

  g_task_return_pointer (task, ff_export_preview_paint (order->preview, order->index, NULL),
                         g_object_unref);
}

static guint
wanted_index (FfExportViewer *self)
{
  return (guint) lround (gtk_adjustment_get_value (self->position));
}

static void catch_up (FfExportViewer *self);

static void
on_painted (GObject *source, GAsyncResult *result, gpointer data)
{
  FfExportViewer *self = data;
  g_autoptr (GdkTexture) picture = NULL;

  /* @self can be gone by then. */
  if (g_cancellable_is_cancelled (g_task_get_cancellable (G_TASK (result))))
    return;
  g_clear_object (&self->painting);
  picture = g_task_propagate_pointer (G_TASK (result), NULL);
  if (picture != NULL)
    gtk_picture_set_paintable (self->picture, GDK_PAINTABLE (picture));
  catch_up (self);
}

/* One picture at a time. Those that are passed meanwhile are skipped. */
static void
catch_up (FfExportViewer *self)
{
  Order order;
  GTask *task;

  if (self->preview == NULL || self->painting != NULL || wanted_index (self) == self->shown)
    return;

  self->shown = wanted_index (self);
  self->painting = g_cancellable_new ();
  order = (Order){ ff_export_preview_ref (self->preview), self->shown };
  task = g_task_new (NULL, self->painting, on_painted, self);
  g_task_set_task_data (task, g_memdup2 (&order, sizeof order), order_free);
  g_thread_pool_push (self->painter, task, NULL);
}

static gboolean
on_tick (GtkWidget *widget, GdkFrameClock *clock, gpointer unused)
{
  FfExportViewer *self = FF_EXPORT_VIEWER (widget);
  const FfExportPreview *preview = self->preview;
  const gint64 elapsed = (g_get_monotonic_time () - self->loop_start) / MICROSECONDS_PER_HUNDREDTH;
  const gint64 moment = elapsed % ff_export_preview_start (preview, preview->n_pictures);
  guint index = 0;

  while (ff_export_preview_start (preview, index + 1) <= moment)
    index++;
  gtk_adjustment_set_value (self->position, index);
  return G_SOURCE_CONTINUE;
}

static void
set_playing (FfExportViewer *self, gboolean playing)
{
  const char *label = playing ? _("Pause") : _("Play");

  if (self->tick != 0)
    gtk_widget_remove_tick_callback (GTK_WIDGET (self), self->tick);
  self->tick = playing ? gtk_widget_add_tick_callback (GTK_WIDGET (self), on_tick, NULL, NULL) : 0;
  if (playing)
    self->loop_start =
        g_get_monotonic_time () - (gint64) MICROSECONDS_PER_HUNDREDTH *
                                      ff_export_preview_start (self->preview, wanted_index (self));
  gtk_button_set_icon_name (self->play_button, playing ? "media-playback-pause-symbolic"
                                                       : "media-playback-start-symbolic");
  gtk_widget_set_tooltip_text (GTK_WIDGET (self->play_button), label);
  gtk_accessible_update_property (GTK_ACCESSIBLE (self->play_button), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  label, -1);
}

void
ff_export_viewer_pause (FfExportViewer *self)
{
  set_playing (self, FALSE);
}

static void
on_play_clicked (FfExportViewer *self)
{
  set_playing (self, self->tick == 0);
}

static gboolean
on_slider_moved (FfExportViewer *self)
{
  ff_export_viewer_pause (self);
  return GDK_EVENT_PROPAGATE;
}

static void
on_leaf_clicked (FfExportViewer *self, GtkWidget *button)
{
  gtk_adjustment_set_value (gtk_scrolled_window_get_vadjustment (self->scroller), 0);
  gtk_adjustment_set_value (self->position,
                            wanted_index (self) + (button == self->next_button ? 1.0 : -1.0));
}

static void
drop_preview (FfExportViewer *self)
{
  g_cancellable_cancel (self->painting);
  g_clear_object (&self->painting);
  g_clear_pointer (&self->preview, ff_export_preview_unref);
}

void
ff_export_viewer_set_preview (FfExportViewer *self, FfExportPreview *preview)
{
  const guint count = preview != NULL ? preview->n_pictures : 0;
  const gboolean plays = count > 1 && preview->plays;
  /* A change of options keeps the place, and a pause. */
  const gboolean same_pictures = count > 1 && self->preview != NULL &&
                                 self->preview->n_pictures == count &&
                                 self->preview->plays == plays;
  const guint index = same_pictures ? wanted_index (self) : 0;
  gboolean moves = self->tick != 0;

  if (!same_pictures)
    g_object_get (gtk_widget_get_settings (GTK_WIDGET (self)), "gtk-enable-animations", &moves,
                  NULL);
  drop_preview (self);
  gtk_adjustment_configure (self->position, index, 0, MAX (count, 1) - 1, 1, MAX (count / 10, 1),
                            0);
  self->preview = count > 0 ? ff_export_preview_ref (preview) : NULL;
  self->shown = 0;
  if (index == 0)
    gtk_picture_set_paintable (self->picture,
                               count > 0 ? GDK_PAINTABLE (preview->first_picture) : NULL);
  /* A page of text fills the width, so that it can be read. A figure is shown whole. */
  gtk_scrollable_set_vscroll_policy (
      self->viewport, count > 0 && preview->is_document ? GTK_SCROLL_NATURAL : GTK_SCROLL_MINIMUM);
  gtk_widget_set_visible (self->controls, count > 1);
  gtk_widget_set_visible (GTK_WIDGET (self->play_button), plays);
  gtk_widget_set_visible (self->previous_button, !plays);
  gtk_widget_set_visible (self->next_button, !plays);
  set_playing (self, plays && moves);
  catch_up (self);
}

static void
ff_export_viewer_dispose (GObject *object)
{
  FfExportViewer *self = FF_EXPORT_VIEWER (object);

  drop_preview (self);
  if (self->painter != NULL)
    g_thread_pool_free (g_steal_pointer (&self->painter), FALSE, FALSE);
  G_OBJECT_CLASS (ff_export_viewer_parent_class)->dispose (object);
}

static void
ff_export_viewer_class_init (FfExportViewerClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = ff_export_viewer_dispose;

  ff_set_template (widget_class, "export/ff-export-viewer.ui");
  gtk_widget_class_bind_template_child (widget_class, FfExportViewer, scroller);
  gtk_widget_class_bind_template_child (widget_class, FfExportViewer, viewport);
  gtk_widget_class_bind_template_child (widget_class, FfExportViewer, picture);
  gtk_widget_class_bind_template_child (widget_class, FfExportViewer, controls);
  gtk_widget_class_bind_template_child (widget_class, FfExportViewer, play_button);
  gtk_widget_class_bind_template_child (widget_class, FfExportViewer, previous_button);
  gtk_widget_class_bind_template_child (widget_class, FfExportViewer, next_button);
  gtk_widget_class_bind_template_child (widget_class, FfExportViewer, position);
  gtk_widget_class_bind_template_callback (widget_class, catch_up);
  gtk_widget_class_bind_template_callback (widget_class, on_play_clicked);
  gtk_widget_class_bind_template_callback (widget_class, on_slider_moved);
  gtk_widget_class_bind_template_callback (widget_class, on_leaf_clicked);
}

static void
ff_export_viewer_init (FfExportViewer *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  self->painter = g_thread_pool_new (paint_in_thread, NULL, 1, TRUE, NULL);
}
