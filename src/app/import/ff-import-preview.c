#include "app/import/ff-import-preview.h"

#include "app/common/ff-announce.h"
#include "app/import/ff-import-rows.h"

void
ff_import_preview_bind (GtkWidgetClass *widget_class, gssize offset)
{
  static const struct
  {
    const char *name;
    gssize offset;
  } children[] = {
    { "unused", G_STRUCT_OFFSET (FfImportPreview, unused) },
    { "map", G_STRUCT_OFFSET (FfImportPreview, map) },
    { "size", G_STRUCT_OFFSET (FfImportPreview, size) },
    { "transits", G_STRUCT_OFFSET (FfImportPreview, transits) },
    { "rows", G_STRUCT_OFFSET (FfImportPreview, rows) },
    { "remarks", G_STRUCT_OFFSET (FfImportPreview, remarks) },
    { "remarks_text", G_STRUCT_OFFSET (FfImportPreview, remarks_text) },
  };

  for (guint i = 0; i < G_N_ELEMENTS (children); i++)
    gtk_widget_class_bind_template_child_full (widget_class, children[i].name, FALSE,
                                               offset + children[i].offset);
}

void
ff_import_preview_remark (FfImportPreview *self, const char *text, const char *style)
{
  gtk_label_set_text (self->remarks_text, text);
  gtk_widget_set_css_classes (self->remarks, (const char *[]){ style, NULL });
  gtk_widget_set_visible (self->remarks, *text != '\0');
}

void
ff_import_preview_show (FfImportPreview *self, const FfImportOutcome *outcome)
{
  g_autoptr (GString) notices = g_string_new (NULL);
  g_autofree char *size =
      g_strdup_printf ("%s · %s", ff_import_format_name (outcome->source->format), outcome->size);

  for (guint i = 0; i < outcome->import->notices->len; i++)
    g_string_append_printf (notices, "%s• %s", i > 0 ? "\n" : "",
                            (const char *) g_ptr_array_index (outcome->import->notices, i));
  ff_import_preview_remark (self, notices->str, "import-notices");
  gtk_label_set_text (self->size, size);
  gtk_label_set_text (self->transits, outcome->transits != NULL ? outcome->transits : "");
  gtk_label_set_text (self->unused, outcome->unused != NULL ? outcome->unused : "");
  gtk_widget_set_visible (GTK_WIDGET (self->unused), outcome->unused != NULL);
  ff_import_rows_fill (self->rows, outcome->import, outcome->source);
  ff_import_map_set_network (self->map, outcome->import->network);
  ff_describe (self->map, outcome->size);
  gtk_widget_set_visible (GTK_WIDGET (self->rows), TRUE);
}

void
ff_import_preview_clear (FfImportPreview *self)
{
  gtk_widget_set_visible (GTK_WIDGET (self->unused), FALSE);
  ff_import_map_set_network (self->map, NULL);
  gtk_label_set_text (self->size, "");
  gtk_label_set_text (self->transits, "");
  gtk_widget_set_visible (GTK_WIDGET (self->rows), FALSE);
}
