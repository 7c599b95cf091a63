/* What a window without a document shows. */
#pragma once

#include <adwaita.h>

#define FF_TYPE_START_PAGE (ff_start_page_get_type ())
G_DECLARE_FINAL_TYPE (FfStartPage, ff_start_page, FF, START_PAGE, AdwBin)
