/* The parts that a report and an exercise sheet are put together from. Each appends to a galley.
 * Private to this room. */
#pragma once

#include "render/report/ff-page-table.h"
#include "render/report/ff-topic.h"

/* ff-problem-parts.c: nothing here tells anything of the result. */

/* A sentence counts more sources, sinks or places to wait than this, and does not name them. */
#define FF_MOST_LISTED_NAMES 6

/* The network's note. */
void ff_add_story (FfTopic *topic, FfGalley *galley);
/* What @network asks to send: "900 people", or "as much as fits". */
const char *ff_describe_load (FfTopic *topic, const FfNetwork *network);
/* "From A to B, send 900 people by 10:48. Keep both Cost and Risk low." */
const char *ff_describe_task (FfTopic *topic);
/* The rules of the model that bear on this network, as an array of sentences that it borrows. */
GPtrArray *ff_list_assumptions (FfTopic *topic);

/* ff-data-parts.c: every value, for a network that ff_exercise_check() accepts. */
void ff_add_data (FfTopic *topic, FfGalley *galley);

/* ff-plan-parts.c: for a topic with a plan. */

/* The frontier's plot beside a table of at most @most_rows of its points. @text, unless NULL,
 * stands above the table. */
void ff_add_frontier (FfTopic *topic, FfGalley *galley, guint most_rows, double height,
                      const char *text);
void ff_add_flow_picture (FfTopic *topic, FfGalley *galley, double most_height);
/* What each sink gets, and when. */
void ff_add_sinks (FfTopic *topic, FfGalley *galley);
/* Amounts by source and sink. */
void ff_add_shipments (FfTopic *topic, FfGalley *galley);
/* The largest routes, each with all of its departures. */
void ff_add_main_routes (FfTopic *topic, FfGalley *galley, guint most_rows);
/* Every route, with the time at each stop. */
void ff_add_timed_routes (FfTopic *topic, FfGalley *galley);

/* ff-misfit-parts.c */

/* For a topic without a plan: why, and what would help. */
void ff_add_misfit_panel (FfTopic *topic, FfGalley *galley);
/* Whether the topic has full links or missed minimums to show. */
gboolean ff_has_bottleneck (const FfTopic *topic);
/* Lists of those, and of the sinks that go without. */
void ff_add_findings (FfTopic *topic, FfGalley *galley);
void ff_add_bottleneck_picture (FfTopic *topic, FfGalley *galley, double most_height);

/* ff-scenario-parts.c: these add nothing where there is nothing to tell. */

/* A sentence on what the network changes, if it is a scenario. */
void ff_add_own_scenario (FfTopic *topic, FfGalley *galley);
/* A line for each of the first few scenarios. */
void ff_add_scenario_headlines (FfTopic *topic, FfGalley *galley);
/* A section with what they change, a table, and their shared plot. */
void ff_add_scenarios (FfTopic *topic, FfGalley *galley);

/* ff-report-pages.c and ff-exercise-pages.c */
FfGalley *ff_compose_report (FfTopic *topic);
FfGalley *ff_compose_exercise (FfTopic *topic);
