#include "io/export/ff-solver-file.h"

#include "io/ff-text.h"
#include "io/json/ff-json.h"
#include "model/ff-error.h"
#include "model/ff-memory.h"
#include "solve/ff-static-problem.h"

#include <glib/gi18n.h>

/* Some solvers take no line of more than 255 characters. */
#define TERMS_IN_A_LINE 4

typedef struct
{
  const FfNetwork *network;
  const FfStaticProblem *problem;
  GString *text;
  GCancellable *cancellable;
  GError *error;
} Writer;

/* Call before each line of a long list. */
static gboolean
can_go_on (Writer *writer)
{
  if (writer->error != NULL ||
      g_cancellable_set_error_if_cancelled (writer->cancellable, &writer->error))
    return FALSE;
  if (ff_memory_grow_text (writer->text))
    return TRUE;
  g_set_error_literal (&writer->error, FF_ERROR, FF_ERROR_NO_MEMORY,
                       _("there is not enough memory to write this file"));
  return FALSE;
}

/* A user's text must not end the comment that it is in. */
static void
append_name (GString *text, const char *name)
{
  g_autofree char *shown = ff_text_excerpt (name, -1);

  for (const char *at = shown; *at != '\0'; at++)
    g_string_append_c (text, g_ascii_iscntrl (*at) ? ' ' : *at);
}

static void
write_heading (Writer *writer, const char *comment, FfFraction lambda)
{
  g_autofree char *weight = ff_fraction_to_string (lambda);

  g_string_append_printf (writer->text, "%s Flowfront's time-space network, for horizon %u",
                          comment, writer->network->horizon);
  if (writer->network->title != NULL)
    append_name (g_string_append (writer->text, ", of: "), writer->network->title);
  g_string_append_printf (
      writer->text, "\n%s The cost is (1 - lambda) * cost1 + lambda * cost2, with lambda = %s\n",
      comment, weight);
}

static gboolean
is_contradictory (const FfStaticArc *arc)
{
  return arc->minimum > arc->capacity;
}

static void
describe_dimacs_node (Writer *writer, guint index)
{
  static const char *const roles[] = {
    [FF_STATIC_DESTINATION] = "the destination",
    [FF_STATIC_ORIGIN] = "the origin",
    [FF_STATIC_PAIR] = "",
    [FF_STATIC_SOURCE_HUB] = "the total of source ",
    [FF_STATIC_SINK_HUB] = "the total of sink ",
  };
  const FfStaticNode *node = &writer->problem->nodes[index];

  g_string_append_printf (writer->text, "c node %u is %s", index + 1, roles[node->kind]);
  if (node->kind > FF_STATIC_ORIGIN)
    append_name (writer->text, ff_network_node (writer->network, node->node)->id);
  if (node->kind == FF_STATIC_PAIR)
    g_string_append_printf (writer->text, " at step %u", node->step);
  g_string_append_c (writer->text, '\n');
}

static void
write_dimacs_arc (GString *text, FfStaticArc arc)
{
  g_string_append_printf (text, "a %u %u %" G_GINT64_FORMAT " %" G_GINT64_FORMAT " ", arc.tail + 1,
                          arc.head + 1, arc.minimum, arc.capacity);
  ff_int128_append (text, arc.cost);
  g_string_append_c (text, '\n');
}

static void
write_dimacs (Writer *writer, FfFraction lambda)
{
  const FfStaticProblem *problem = writer->problem;
  GString *text = writer->text;
  guint next_node = problem->n_nodes;
  guint n_contradictory = 0;
  /* No cycle pays, so some best flow has no more on an arc than the amount and all minimums. */
  gint64 enough = problem->amount;

  for (guint i = 0; i < problem->n_arcs; i++)
    {
      n_contradictory += is_contradictory (&problem->arcs[i]) ? 1 : 0;
      enough += problem->arcs[i].minimum;
    }
  write_heading (writer, "c", lambda);
  g_string_append_printf (text, "c flow factor %" G_GINT64_FORMAT "\nc cost factor ",
                          problem->flow_factor);
  ff_int128_append (text, problem->cost_factor);
  g_string_append_printf (text,
                          "\nc Divide a flow by the flow factor, and the least cost by both.\n"
                          "c An unlimited capacity is written as %" G_GINT64_FORMAT ".\n",
                          enough);
  for (guint i = 0; i < problem->n_nodes && can_go_on (writer); i++)
    describe_dimacs_node (writer, i);
  g_string_append_printf (text, "p min %u %u\n", problem->n_nodes + n_contradictory,
                          MAX (problem->n_arcs, 1) + n_contradictory);
  g_string_append_printf (text, "n %d %" G_GINT64_FORMAT "\nn %d %" G_GINT64_FORMAT "\n",
                          FF_STATIC_DESTINATION + 1, -problem->amount, FF_STATIC_ORIGIN + 1,
                          problem->amount);
  /* Solvers refuse a file without arcs, so it gets a closed one. */
  if (problem->n_arcs == 0)
    write_dimacs_arc (text,
                      (FfStaticArc){ .tail = FF_STATIC_ORIGIN, .head = FF_STATIC_DESTINATION });
  for (guint i = 0; i < problem->n_arcs && can_go_on (writer); i++)
    {
      FfStaticArc arc = problem->arcs[i];

      if (arc.capacity == FF_STATIC_UNLIMITED)
        arc.capacity = enough;
      /* Solvers take crossed bounds for bad input. Two arcs in a row are merely infeasible. */
      if (is_contradictory (&arc))
        {
          write_dimacs_arc (
              text, (FfStaticArc){ .tail = next_node, .head = arc.head, .capacity = arc.capacity });
          arc.head = next_node++;
          arc.capacity = arc.minimum;
        }
      write_dimacs_arc (text, arc);
    }
}

static void
append_variable (GString *text, const FfStaticArc *arc)
{
  g_string_append_printf (text, "%s%u_", ff_link_kind_key (arc->link.kind), arc->link.index);
  if (arc->step == FF_STEP_TOTAL)
    g_string_append (text, "total");
  else
    g_string_append_printf (text, "t%u", arc->step);
}

static void
append_row_name (GString *text, const FfStaticNode *node)
{
  if (node->kind == FF_STATIC_PAIR)
    g_string_append_printf (text, " node%u_t%u:", node->node, node->step);
  else if (node->kind > FF_STATIC_ORIGIN)
    g_string_append_printf (
        text, " %s%u_sum:", node->kind == FF_STATIC_SOURCE_HUB ? "source" : "sink", node->node);
  else
    g_string_append (text, node->kind == FF_STATIC_ORIGIN ? " origin:" : " destination:");
}

/* Solvers of linear programs read doubles, so a third is as good in decimals. */
static void
append_quotient (GString *text, FfInt128 dividend, FfInt128 divisor)
{
  if (dividend % divisor == 0)
    ff_int128_append (text, dividend / divisor);
  else
    ff_json_append_double (text, (double) dividend / (double) divisor);
}

static void
append_flow (Writer *writer, gint64 flow)
{
  append_quotient (writer->text, flow, writer->problem->flow_factor);
}

static void
begin_term (GString *text, gboolean is_negative, guint *n_terms)
{
  if (*n_terms > 0 && *n_terms % TERMS_IN_A_LINE == 0)
    g_string_append (text, "\n  ");
  g_string_append (text, is_negative ? " - " : " + ");
  (*n_terms)++;
}

/* The format has no way to write an empty sum. */
static void
end_sum (GString *text, guint n_terms)
{
  if (n_terms == 0)
    g_string_append (text, " 0 nothing");
}

static void
write_objective (Writer *writer)
{
  const FfStaticProblem *problem = writer->problem;
  guint n_terms = 0;

  g_string_append (writer->text, "Minimize\n cost:");
  for (guint i = 0; i < problem->n_arcs && can_go_on (writer); i++)
    {
      const FfStaticArc *arc = &problem->arcs[i];

      begin_term (writer->text, arc->cost < 0, &n_terms);
      append_quotient (writer->text, ABS (arc->cost), problem->cost_factor);
      append_variable (g_string_append_c (writer->text, ' '), arc);
    }
  end_sum (writer->text, n_terms);
}

/* The ends of arcs at each node, as linked lists. End 2 × i + 1 is the tail of arc i, end 2 × i + 2
 * is its head, and 0 closes a list. A loop is in no list, since it leaves the balance as it is. */
static void
link_ends (const FfStaticProblem *problem, guint *first, guint *next)
{
  for (guint end = 2 * problem->n_arcs; end > 0; end--)
    {
      const FfStaticArc *arc = &problem->arcs[(end - 1) / 2];
      const guint node = end % 2 == 1 ? arc->tail : arc->head;

      if (arc->tail == arc->head)
        continue;
      next[end] = first[node];
      first[node] = end;
    }
}

static void
write_balances (Writer *writer)
{
  const FfStaticProblem *problem = writer->problem;
  const gsize n_slots = problem->n_nodes + 2 * (gsize) problem->n_arcs + 1;
  g_autofree guint *first = NULL;
  guint *next;

  if (writer->error != NULL || !ff_memory_check (n_slots * sizeof *first, &writer->error))
    return;
  first = g_new0 (guint, n_slots);
  next = first + problem->n_nodes;
  link_ends (problem, first, next);
  for (guint node = 0; node < problem->n_nodes; node++)
    {
      const gint64 demand = node == FF_STATIC_DESTINATION ? problem->amount : 0;
      guint n_terms = 0;

      append_row_name (writer->text, &problem->nodes[node]);
      for (guint end = first[node]; end != 0 && can_go_on (writer); end = next[end])
        {
          begin_term (writer->text, end % 2 == 0, &n_terms);
          append_variable (writer->text, &problem->arcs[(end - 1) / 2]);
        }
      end_sum (writer->text, n_terms);
      g_string_append (writer->text, " = ");
      append_flow (writer, node == FF_STATIC_ORIGIN ? problem->amount : -demand);
      g_string_append_c (writer->text, '\n');
    }
}

static void
write_bound (Writer *writer, const FfStaticArc *arc)
{
  const gboolean has_capacity = arc->capacity != FF_STATIC_UNLIMITED;

  if (arc->minimum == 0 && !has_capacity)
    return;
  g_string_append_c (writer->text, ' ');
  append_flow (writer, is_contradictory (arc) ? 0 : arc->minimum);
  append_variable (g_string_append (writer->text, " <= "), arc);
  g_string_append (writer->text, " <= ");
  if (has_capacity)
    append_flow (writer, arc->capacity);
  g_string_append (writer->text, has_capacity ? "\n" : "+inf\n");
}

static void
write_integers (Writer *writer)
{
  const FfStaticProblem *problem = writer->problem;

  g_string_append (writer->text, "General\n");
  for (guint i = 0; i < problem->n_arcs && can_go_on (writer); i++)
    {
      append_variable (g_string_append_c (writer->text, ' '), &problem->arcs[i]);
      g_string_append_c (writer->text, '\n');
    }
}

static void
write_lp (Writer *writer, FfFraction lambda)
{
  const FfStaticProblem *problem = writer->problem;
  GString *text = writer->text;

  write_heading (writer, "\\", lambda);
  g_string_append (text, "\\ arc3_t2 is the flow that enters arc 3 at step 2. Sources, sinks and "
                         "waiting\n\\ have the number of their node. Both count from 0.\n");
  for (guint i = 0; i < ff_network_n_nodes (writer->network) && can_go_on (writer); i++)
    {
      g_string_append_printf (text, "\\ node %u is ", i);
      append_name (text, ff_network_node (writer->network, i)->id);
      g_string_append_c (text, '\n');
    }
  write_objective (writer);
  g_string_append (text, "\nSubject To\n");
  write_balances (writer);
  /* Solvers take crossed bounds for bad input. As a row, the minimum is merely infeasible. */
  for (guint i = 0; i < problem->n_arcs; i++)
    if (is_contradictory (&problem->arcs[i]) && can_go_on (writer))
      {
        append_variable (g_string_append (text, " least_"), &problem->arcs[i]);
        append_variable (g_string_append (text, ": "), &problem->arcs[i]);
        g_string_append (text, " >= ");
        append_flow (writer, problem->arcs[i].minimum);
        g_string_append_c (text, '\n');
      }
  g_string_append (text, "Bounds\n");
  for (guint i = 0; i < problem->n_arcs && can_go_on (writer); i++)
    write_bound (writer, &problem->arcs[i]);
  if (writer->network->whole)
    write_integers (writer);
  g_string_append (text, "End\n");
}

GBytes *
ff_solver_file_write (const FfNetwork *network, FfFraction lambda, FfSolverFormat format,
                      GCancellable *cancellable, GError **error)
{
  g_autoptr (FfStaticProblem) problem = ff_static_problem_new (network, lambda, cancellable, error);
  Writer writer = { network, problem, NULL, cancellable, NULL };

  if (problem == NULL)
    return NULL;
  writer.text = g_string_new (NULL);
  if (format == FF_SOLVER_FORMAT_DIMACS)
    write_dimacs (&writer, lambda);
  else
    write_lp (&writer, lambda);
  if (writer.error == NULL)
    return g_string_free_to_bytes (writer.text);
  g_propagate_error (error, writer.error);
  g_string_free (writer.text, TRUE);
  return NULL;
}
