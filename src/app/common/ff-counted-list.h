/* A GListModel of placeholder items, for a view that looks its rows up by position. */
#pragma once

#include <gio/gio.h>

#define FF_TYPE_COUNTED_LIST (ff_counted_list_get_type ())
G_DECLARE_FINAL_TYPE (FfCountedList, ff_counted_list, FF, COUNTED_LIST, GObject)

/* Adds or removes at the end, so that a view keeps the widgets that it has. */
void ff_counted_list_set_count (FfCountedList *self, guint count);
