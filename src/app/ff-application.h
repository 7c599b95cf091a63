/* The program: its command line, its settings, and what belongs to no one window. */
#pragma once

#include <adwaita.h>

#define FF_TYPE_APPLICATION (ff_application_get_type ())
G_DECLARE_FINAL_TYPE (FfApplication, ff_application, FF, APPLICATION, AdwApplication)

FfApplication *ff_application_new (void);
