/* The style sheets and icons that are compiled into the program. */
#pragma once

#define FF_RESOURCE_PATH "/io/github/flowfront/Flowfront"

/* Adds the icons, and the style.css of every folder of ui/, to the default display. */
void ff_style_load (void);
