/* The options of the export dialog. It shows only those that apply to the kind and the content.
 *
 * Signal: "changed" (). */
#pragma once

#include "app/export/ff-export-job.h"

#include <adwaita.h>

#define FF_TYPE_EXPORT_FORM (ff_export_form_get_type ())
G_DECLARE_FINAL_TYPE (FfExportForm, ff_export_form, FF, EXPORT_FORM, AdwBin)

FfExportOptions ff_export_form_get_options (FfExportForm *self);
void ff_export_form_set_options (FfExportForm *self, const FfExportOptions *options);
/* Offers what @workspace has now: its steps, a flow, marks and scenarios. */
void ff_export_form_offer (FfExportForm *self, FfWorkspace *workspace);
