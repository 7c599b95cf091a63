/* The widgets of the Import dialog that show what an import would give. */
#pragma once

#include "app/import/ff-import-job.h"
#include "app/import/ff-import-map.h"

/* Each is the child of that name in the dialog's template. */
typedef struct
{
  FfImportMap *map;
  GtkLabel *size;
  GtkLabel *transits;
  GtkLabel *unused;
  GtkGrid *rows;
  GtkWidget *remarks; /* holds the problem, or else the notices */
  GtkLabel *remarks_text;
} FfImportPreview;

/* For a class whose instances have an FfImportPreview at @offset. */
void ff_import_preview_bind (GtkWidgetClass *widget_class, gssize offset);

/* @outcome has an import. */
void ff_import_preview_show (FfImportPreview *self, const FfImportOutcome *outcome);
void ff_import_preview_clear (FfImportPreview *self);
/* @style is a CSS class. */
void ff_import_preview_remark (FfImportPreview *self, const char *text, const char *style);
