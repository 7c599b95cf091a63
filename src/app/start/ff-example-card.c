#include "app/start/ff-example-card.h"

#include "app/common/ff-style.h"
#include "app/common/ff-widget-paint.h"
#include "app/storage/ff-examples.h"
#include "io/ff-network-file.h"
#include "render/network/ff-network-painter.h"

#include <glib/gi18n.h>

/* The drawing is painted larger and then scaled down, so that its symbols shrink with it. */
#define MINIATURE 0.34

struct _FfExampleCard
{
  GtkButton parent_instance;
  FfNetworkPainter *painter;
  GtkDrawingArea *drawing;
  GtkLabel *title;
  GtkLabel *summary;
};

G_DEFINE_FINAL_TYPE (FfExampleCard, ff_example_card, GTK_TYPE_BUTTON)

static void
draw (GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer data)
{
  FfExampleCard *self = data;
  FfPaintContext context = ff_widget_paint_context (GTK_WIDGET (area));
  const FfNetworkOptions options = { .hide_values = TRUE };
  FfViewport viewport;

  context.text_scale = 1;
  cairo_scale (cr, MINIATURE, MINIATURE);
  viewport =
      ff_network_painter_fit (self->painter, &context, width / MINIATURE, height / MINIATURE);
  ff_network_painter_paint (self->painter, cr, &context, &viewport, &options);
}

static void
ff_example_card_finalize (GObject *object)
{
  ff_network_painter_free (FF_EXAMPLE_CARD (object)->painter);
  G_OBJECT_CLASS (ff_example_card_parent_class)->finalize (object);
}

static void
ff_example_card_class_init (FfExampleCardClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = ff_example_card_finalize;
  ff_set_template (widget_class, "start/ff-example-card.ui");
  gtk_widget_class_bind_template_child (widget_class, FfExampleCard, drawing);
  gtk_widget_class_bind_template_child (widget_class, FfExampleCard, title);
  gtk_widget_class_bind_template_child (widget_class, FfExampleCard, summary);
}

static void
ff_example_card_init (FfExampleCard *self)
{
  self->painter = ff_network_painter_new ();
  gtk_widget_init_template (GTK_WIDGET (self));
  gtk_drawing_area_set_draw_func (self->drawing, draw, self, NULL);
  ff_widget_follow_style (GTK_WIDGET (self->drawing));
}

/* The files are in English, so the captions are here. A file without one shows its own title. */
static void
set_caption (FfExampleCard *self, const char *name, const char *own_title)
{
  static const struct
  {
    const char *name;
    const char *title;
    const char *summary;
  } captions[] = {
    { "paper", N_("The Paper’s Network"), N_("Parpalea (2011), Figure 1") },
    { "hazardous-freight", N_("Hazardous Freight"), N_("Cost against risk (made up)") },
    { "evacuation", N_("Evacuation"), N_("Time against smoke (made up)") },
    { "rush-hour", N_("Rush Hour"), N_("Time against tolls (made up)") },
    { "transportation", N_("Transportation"), N_("Exact demands (made up)") },
    { "assignment", N_("Assignment"), N_("People to jobs (made up)") },
    { "production", N_("Production and Stock"), N_("A week’s plan (made up)") },
    { "quickest-evacuation", N_("Quickest Evacuation"), N_("The least horizon (made up)") },
    { "turbine-blades", N_("Turbine Blades"), N_("In whole units (made up)") },
  };
  const char *title = own_title;

  for (guint i = 0; i < G_N_ELEMENTS (captions); i++)
    if (g_str_equal (captions[i].name, name))
      {
        title = _(captions[i].title);
        gtk_label_set_text (self->summary, _(captions[i].summary));
      }
  gtk_label_set_text (self->title, title);
  gtk_accessible_update_property (GTK_ACCESSIBLE (self), GTK_ACCESSIBLE_PROPERTY_LABEL, title, -1);
}

GtkWidget *
ff_example_card_new (const char *name)
{
  FfExampleCard *self = g_object_new (FF_TYPE_EXAMPLE_CARD, "name", name, NULL);
  g_autoptr (GFile) file = ff_example_file (name);
  g_autofree char *uri = g_file_get_uri (file);
  g_autoptr (GError) error = NULL;
  g_autoptr (FfNetwork) network = ff_network_load_file (file, NULL, NULL, &error);

  g_assert_no_error (error);
  ff_network_painter_set (self->painter, network, NULL, NULL, FF_MARKS_ROUTE);
  set_caption (self, name, network->title);
  gtk_actionable_set_action_target (GTK_ACTIONABLE (self), "s", uri);
  gtk_actionable_set_action_name (GTK_ACTIONABLE (self), "win.open-uri");
  return GTK_WIDGET (self);
}
