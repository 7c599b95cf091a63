/* Shows the pictures of a preview: it plays an animation, and leafs through pages or steps. */
#pragma once

#include "app/export/ff-export-preview.h"

#include <adwaita.h>

#define FF_TYPE_EXPORT_VIEWER (ff_export_viewer_get_type ())
G_DECLARE_FINAL_TYPE (FfExportViewer, ff_export_viewer, FF, EXPORT_VIEWER, AdwBin)

/* NULL, or one without pictures, shows nothing. */
void ff_export_viewer_set_preview (FfExportViewer *self, FfExportPreview *preview);
void ff_export_viewer_pause (FfExportViewer *self);
