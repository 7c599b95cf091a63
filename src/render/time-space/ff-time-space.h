/* The old names of ff-diagram.h, until its callers have moved. */
#pragma once
#include "render/time-space/ff-diagram.h"
#define FfTimeSpace FfDiagram
#define FfTimeSpaceViewport FfDiagramViewport
#define FfTimeSpaceHit FfDiagramHit
#define ff_time_space_new ff_diagram_new
#define ff_time_space_free ff_diagram_free
#define ff_time_space_n_rows ff_diagram_n_rows
#define ff_time_space_row_node ff_diagram_row_node
#define ff_time_space_measure ff_diagram_measure
#define ff_time_space_paint ff_diagram_paint
#define ff_time_space_pick ff_diagram_pick
#define ff_time_space_locate_time ff_diagram_locate_time
