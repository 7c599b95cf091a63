/* Which parts of a result to write. The text, JSON and CSV writers share it. */
#pragma once

#include "io/ff-output.h"
#include "solve/analysis/ff-choice.h"
#include "solve/ff-diagnosis.h"

/* The details that can be written for one flow. */
typedef enum
{
  FF_DETAIL_FLOWS = 1 << 0,
  FF_DETAIL_ROUTES = 1 << 1,
  FF_DETAIL_CHANGES = 1 << 2,
  FF_DETAIL_CUMULATIVE = 1 << 3,
  FF_DETAIL_SUMMARY = 1 << 4,
  FF_DETAIL_LOAD = 1 << 5, /* of FfReport.link */
} FfDetails;

typedef enum
{
  FF_FOCUS_ALL,    /* every point has the details */
  FF_FOCUS_POINT,  /* the point of FfReport.choice has them */
  FF_FOCUS_CHOICE, /* FfReport.choice, found by λ or by a budget, has them */
  FF_FOCUS_UNMET,  /* a budget cannot be met */
} FfFocus;

typedef struct
{
  const FfFrontier *frontier;
  const FfDiagnosis *diagnosis; /* of an infeasible frontier, or NULL */
  const FfFlow *minimum_cut;    /* that limits "as much as fits", or NULL */
  gboolean has_least_horizon;   /* the horizon was searched for */
  const GArray *widenings;      /* of FfWidening, or NULL */
  FfDecimal widening_extra;
  FfFraction widening_lambda;
  FfFocus focus;
  FfChoice choice;
  guint budgeted; /* with FF_FOCUS_CHOICE: the criterion that has a budget, or FF_NONE */
  FfDecimal budget;
  gboolean lists_whole_points;
  FfDetails details;
  FfLinkRef link;
} FfReport;

/* Whether the choice is a whole flow that meets a budget, and so has an ff_choice_bound(). */
gboolean ff_report_has_bound (const FfReport *report);
/* The extreme point that @choice is compared with: the one before it. FF_NONE for the first. */
guint ff_report_previous_point (FfChoice choice);
/* The flow of @choice to report: the earliest, unless the report holds very many. */
FfFlow *ff_report_flow (const FfReport *report, FfChoice choice);
/* @flow, the flow of @choice, minus that of the previous point. Empty for the first point. */
FfFlow *ff_report_changes (const FfReport *report, FfChoice choice, const FfFlow *flow);

/* The same in every locale. Flows are written one point at a time. */
void ff_report_write_json (const FfReport *report, FfOutput *output);
/* Appends the members "cost1" and "cost2". */
void ff_report_append_costs (GString *json, const FfDecimal cost[2]);
/* Appends the member "lambda", with the ends of an interval. */
void ff_report_append_interval (GString *json, const FfFraction lambda[2]);
