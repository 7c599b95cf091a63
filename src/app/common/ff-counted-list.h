/* A list model whose items are alike, so that only their positions mean anything. */
#pragma once

#include <gio/gio.h>

#define FF_TYPE_COUNTED_LIST (ff_counted_list_get_type ())
G_DECLARE_FINAL_TYPE (FfCountedList, ff_counted_list, FF, COUNTED_LIST, GObject)

/* Adds or removes at the end, so that a view keeps the widgets that it has. */
void ff_counted_list_set_count (FfCountedList *self, guint count);
