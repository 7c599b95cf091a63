/* What cairo leaves out of a PNG file. */
#pragma once

#include <glib.h>

/* Records the resolution, by which word processors and LaTeX size an image. */
void ff_png_add_resolution (GString *png, double dpi);
