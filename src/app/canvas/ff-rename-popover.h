/* Changes the name that the drawing shows for an item: its label, or the id of a node without one.
 */
#pragma once

#include "app/state/ff-document.h"

#define FF_TYPE_RENAME_POPOVER (ff_rename_popover_get_type ())
G_DECLARE_FINAL_TYPE (FfRenamePopover, ff_rename_popover, FF, RENAME_POPOVER, GtkPopover)

GtkWidget *ff_rename_popover_new (FfDocument *document);
void ff_rename_popover_open (FfRenamePopover *self, FfItemKind kind, guint index);
