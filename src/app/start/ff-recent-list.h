/* The recent files, each of which opens with win.open-uri. */
#pragma once

#include <adwaita.h>

#define FF_TYPE_RECENT_LIST (ff_recent_list_get_type ())
G_DECLARE_FINAL_TYPE (FfRecentList, ff_recent_list, FF, RECENT_LIST, AdwBin)
