/* The file chooser for anything that can be imported. */
#pragma once

#include "app/common/ff-file-chooser.h"

/* It starts in the folder of @near, which can be NULL. */
void ff_import_chooser_run (GtkWidget *owner, const char *title, GFile *near,
                            FfFileChosenFunc chosen);
