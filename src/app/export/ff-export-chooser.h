/* Asks where an export goes. */
#pragma once

#include "app/common/ff-file-chooser.h"
#include "app/export/ff-export-job.h"

/* Shows a file chooser over @dialog. @chosen gets the file as it was typed, or NULL. */
void ff_export_choose_file (GtkWidget *dialog, const FfExportJob *job, FfFileChosenFunc chosen);
/* Gives @typed an extension if it has none, and calls @ready with it. If a file would be replaced
 * that the chooser has not asked about, it asks first. */
void ff_export_confirm_file (GtkWidget *dialog, const FfExportJob *job, GFile *typed,
                             FfFileChosenFunc ready);
