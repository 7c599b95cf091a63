#include "app/start/ff-start-page.h"

#include "app/common/ff-style.h"
#include "app/start/ff-example-card.h"
#include "app/start/ff-recent-list.h"
#include "app/storage/ff-examples.h"

#define CARDS_IN_A_ROW 5

struct _FfStartPage
{
  AdwBin parent_instance;
  GtkBox *examples;
};

G_DEFINE_FINAL_TYPE (FfStartPage, ff_start_page, ADW_TYPE_BIN)

static void
ff_start_page_class_init (FfStartPageClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  g_type_ensure (FF_TYPE_RECENT_LIST);
  ff_set_template (widget_class, "start/ff-start-page.ui");
  gtk_widget_class_bind_template_child (widget_class, FfStartPage, examples);
}

static void
ff_start_page_init (FfStartPage *self)
{
  g_auto (GStrv) names = ff_examples_list ();
  GtkBox *row = NULL;

  gtk_widget_init_template (GTK_WIDGET (self));
  /* Not a GtkGrid: beside other widgets, GTK 4.22 measures one with wrapping labels wrongly. */
  for (int i = 0; names[i] != NULL; i++)
    {
      if (i % CARDS_IN_A_ROW == 0)
        {
          row = g_object_new (GTK_TYPE_BOX, "homogeneous", TRUE, "spacing", 12, NULL);
          gtk_box_append (self->examples, GTK_WIDGET (row));
        }
      gtk_box_append (row, ff_example_card_new (names[i]));
    }
  /* Blanks keep the cards of a short last row as wide as the others. */
  for (guint i = g_strv_length (names); i % CARDS_IN_A_ROW != 0; i++)
    gtk_box_append (row, adw_bin_new ());
}
