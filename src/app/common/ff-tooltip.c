#include "app/common/ff-tooltip.h"

#include "app/common/ff-announce.h"

#define TEXT_KEY "ff-tooltip"

static gboolean
on_query (GtkWidget *widget, int x, int y, gboolean by_keyboard, GtkTooltip *tooltip, gpointer data)
{
  const char *text = g_object_get_data (G_OBJECT (widget), TEXT_KEY);

  gtk_tooltip_set_text (tooltip, text);
  return *text != '\0';
}

void
ff_set_changing_tooltip (GtkWidget *widget, const char *text)
{
  if (text == NULL)
    text = "";
  if (g_object_get_data (G_OBJECT (widget), TEXT_KEY) == NULL)
    {
      gtk_widget_set_has_tooltip (widget, TRUE);
      g_signal_connect (widget, "query-tooltip", G_CALLBACK (on_query), NULL);
    }
  g_object_set_data_full (G_OBJECT (widget), TEXT_KEY, g_strdup (text), g_free);
  ff_describe (widget, text);
}
