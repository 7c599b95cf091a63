#include "app/formula/ff-formula-entry.h"

#include "app/common/ff-style.h"

#include <string.h>

void
ff_formula_entry_mark (GtkEditable *entry, const FfFormulaPlace *place)
{
  g_autoptr (PangoAttrList) attributes = pango_attr_list_new ();

  if (place != NULL)
    {
      PangoAttribute *underline = pango_attr_underline_new (PANGO_UNDERLINE_ERROR);

      underline->start_index = place->start;
      underline->end_index = place->end;
      pango_attr_list_insert (attributes, underline);
    }
  gtk_entry_set_attributes (GTK_ENTRY (entry), attributes);
  ff_set_css_class (entry, "error", place != NULL);
}

gboolean
ff_formula_entry_is_blank (GtkEditable *entry)
{
  const char *text = gtk_editable_get_text (entry);

  return text[strspn (text, " ")] == '\0';
}
