#include "io/result/ff-result-reader.h"

#include "io/json/ff-json-reader.h"
#include "model/ff-memory.h"

#include <glib/gi18n.h>

struct _FfResultReader
{
  FfJsonReader json;
  const FfNetwork *network;
  GHashTable *ids;
  FfPoint *points;
  FfJson *flows; /* by point */
  FfWholePoint *whole_points;
  FfJson *whole_flows; /* by whole point */
  FfWholePoint choice;
  FfJson choice_flows;
  FfFlow *shortfall;
  FfClaim claim;
};

/* clang-format off */
enum { STATUS, AMOUNT, POINTS, MAX_AMOUNT, MIN_AMOUNT, SHORTFALL, WHOLE_POINTS, CHOICE };
static const char *const result_names[] = { "status", "amount", "points", "max_amount",
                                            "min_amount", "shortfall", "whole_points", "choice" };

enum { COST1, COST2, LAMBDA, FLOWS };
static const char *const point_names[] = { "cost1", "cost2", "lambda", "flows" };
/* A whole point has its kind in place of λ. */
enum { KIND = LAMBDA };
static const char *const whole_names[] = { "cost1", "cost2", "kind", "flows" };

/* The links stand in the order of FfLinkKind. */
enum { STEP, FLOW, FIRST_LINK };
static const char *const entry_names[] = { "step", "flow", "source", "sink", "wait", "arc" };
static const char *const short_names[] = { "step", "short", "source", "sink", "wait", "arc" };
/* clang-format on */

static const FfJsonShape result_shape = { result_names, G_N_ELEMENTS (result_names), STATUS + 1 };
static const FfJsonShape point_shape = { point_names, G_N_ELEMENTS (point_names), LAMBDA + 1 };
static const FfJsonShape whole_shape = { whole_names, G_N_ELEMENTS (whole_names), KIND + 1 };
static const FfJsonShape entry_shape = { entry_names, G_N_ELEMENTS (entry_names), FLOW + 1 };
static const FfJsonShape short_shape = { short_names, G_N_ELEMENTS (short_names), FLOW + 1 };

static gboolean
read_exact (const FfResultReader *reader, FfJson value, FfDecimal *number, GError **error)
{
  return ff_json_reader_expect (&reader->json, value, FF_JSON_NUMBER, error) &&
         (ff_decimal_parse_exact (value.start, (gssize) ff_json_length (value), number) ||
          ff_json_reader_refuse (&reader->json, value, error,
                                 _("must be a finite number of at most 38 digits")));
}

/* Makes @error an FF_VERIFY_ERROR: the result is wrong, not malformed. Returns FALSE. */
static gboolean
as_wrong_flow (GError **error)
{
  if (error != NULL)
    {
      (*error)->domain = FF_VERIFY_ERROR;
      (*error)->code = FF_VERIFY_ERROR_FLOW;
    }
  return FALSE;
}

/* Reads a whole number below @limit. @complaint is translated only if it is needed. */
static gboolean
read_index (const FfResultReader *reader, FfJson value, guint limit, const char *complaint,
            guint *index, GError **error)
{
  FfDecimal number;

  if (!read_exact (reader, value, &number, error))
    return FALSE;
  if (number.places > 0 || number.units < 0 || number.units >= limit)
    return ff_json_reader_refuse (&reader->json, value, error, "%s", _(complaint)) ||
           as_wrong_flow (error);
  *index = (guint) number.units;
  return TRUE;
}

static gboolean
read_link (FfResultReader *reader, FfJson entry, const FfJson *names, FfLinkRef *link,
           GError **error)
{
  guint n_given = 0;
  FfJson name;

  for (FfLinkKind kind = 0; kind <= FF_LINK_ARC; kind++)
    if (names[kind].start != NULL)
      {
        link->kind = kind;
        n_given++;
      }
  if (n_given != 1)
    return ff_json_reader_refuse (&reader->json, entry, error,
                                  _("needs one of “arc”, “source”, “sink” and “wait”"));
  name = names[link->kind];
  if (link->kind == FF_LINK_ARC)
    return read_index (reader, name, ff_network_n_arcs (reader->network),
                       N_("the network has no such arc"), &link->index, error);
  if (!ff_json_reader_node (&reader->json, name, reader->ids, &link->index, error))
    return as_wrong_flow (error);
  return ff_network_link (reader->network, *link) != NULL ||
         ff_json_reader_refuse (&reader->json, name, error, _("this node has no such link")) ||
         as_wrong_flow (error);
}

static gboolean
read_entry (FfResultReader *reader, FfJson object, const FfJsonShape *shape, FfFlowEntry *entry,
            GError **error)
{
  FfJson values[G_N_ELEMENTS (entry_names)];

  if (!ff_json_reader_members (&reader->json, object, shape, values, NULL, error) ||
      !read_link (reader, object, &values[FIRST_LINK], &entry->link, error))
    return FALSE;
  if (shape == &short_shape && ff_json_type (values[STEP]) == FF_JSON_NULL)
    entry->step = FF_STEP_TOTAL;
  else if (!read_index (reader, values[STEP], reader->network->horizon + 1,
                        N_("is not a step from 0 to the horizon"), &entry->step, error))
    return FALSE;
  return read_exact (reader, values[FLOW], &entry->amount, error);
}

static FfFlow *
read_entries (FfResultReader *reader, FfJson array, const FfJsonShape *shape, GError **error)
{
  const guint most = ff_json_count (array);
  g_autofree FfFlowEntry *entries = NULL;
  guint count = 0;

  /* For this list, the flow's copy of it, sorting that, and one node's id at a time. */
  if (!ff_memory_check (3 * sizeof *entries * most + reader->json.tally.longest_text, error))
    return NULL;
  entries = g_new0 (FfFlowEntry, most + 1);
  for (FfJson item = { 0 }; ff_json_next (array, NULL, &item);)
    {
      if (!read_entry (reader, item, shape, &entries[count], error))
        return NULL;
      if (ff_decimal_sign (entries[count].amount) != 0)
        count++;
    }
  return ff_flow_new (entries, count);
}

static FfFlow *
load_flow (gpointer source, guint point, GError **error)
{
  FfResultReader *reader = source;

  return read_entries (reader, reader->flows[point], &entry_shape, error);
}

static FfFlow *
load_whole_flow (gpointer source, guint index, GError **error)
{
  FfResultReader *reader = source;
  const FfJson flows = index == FF_NONE ? reader->choice_flows : reader->whole_flows[index];

  return flows.start != NULL ? read_entries (reader, flows, &entry_shape, error) : NULL;
}

static gboolean
refuse_without_flows (const FfResultReader *reader, FfJson object, GError **error)
{
  return ff_json_reader_refuse (&reader->json, object, error,
                                _("has no “flows”; solve with --json --flows, without --point"));
}

static gboolean
read_fraction (FfResultReader *reader, FfJson value, FfFraction *fraction, GError **error)
{
  g_autofree char *text = NULL;
  FfDecimal number;

  if (ff_json_type (value) == FF_JSON_NUMBER)
    {
      if (!read_exact (reader, value, &number, error))
        return FALSE;
      *fraction = ff_fraction_make (number.units, ff_int128_power_of_ten (number.places));
      return TRUE;
    }
  text = ff_json_reader_text (&reader->json, value, error);
  return text != NULL && (ff_fraction_parse (text, fraction) ||
                          ff_json_reader_refuse (&reader->json, value, error,
                                                 _("must be a fraction, such as \"1/6\"")));
}

static gboolean
read_point (FfResultReader *reader, FfJson object, guint index, GError **error)
{
  const FfJsonReader *json = &reader->json;
  FfPoint *point = &reader->points[index];
  FfJson values[G_N_ELEMENTS (point_names)];
  guint end = 0;

  if (!ff_json_reader_members (json, object, &point_shape, values, NULL, error) ||
      !read_exact (reader, values[COST1], &point->cost[0], error) ||
      !read_exact (reader, values[COST2], &point->cost[1], error))
    return FALSE;
  if (ff_json_type (values[LAMBDA]) != FF_JSON_ARRAY || ff_json_count (values[LAMBDA]) != 2)
    return ff_json_reader_refuse (json, values[LAMBDA], error,
                                  _("must be an array of two fractions"));
  for (FfJson item = { 0 }; ff_json_next (values[LAMBDA], NULL, &item);)
    if (!read_fraction (reader, item, &point->lambda[end++], error))
      return FALSE;
  if (values[FLOWS].start == NULL)
    return refuse_without_flows (reader, object, error);
  reader->flows[index] = values[FLOWS];
  return ff_json_reader_expect (json, values[FLOWS], FF_JSON_ARRAY, error);
}

static gboolean
read_points (FfResultReader *reader, FfJson array, GCancellable *cancellable, GError **error)
{
  gsize count;

  if (!ff_json_reader_expect (&reader->json, array, FF_JSON_ARRAY, error))
    return FALSE;
  count = ff_json_count (array);
  if (!ff_memory_check (
          count * (sizeof (FfPoint) + sizeof (FfJson)) + reader->json.tally.longest_text, error))
    return FALSE;
  reader->claim.points = reader->points = g_new0 (FfPoint, count + 1);
  reader->flows = g_new0 (FfJson, count + 1);
  for (FfJson item = { 0 }; ff_json_next (array, NULL, &item);)
    if (g_cancellable_set_error_if_cancelled (cancellable, error) ||
        !read_point (reader, item, reader->claim.n_points++, error))
      return FALSE;
  return TRUE;
}

static gboolean
read_whole_point (FfResultReader *reader, FfJson object, FfWholePoint *point, FfJson *flows,
                  GError **error)
{
  const FfJsonReader *json = &reader->json;
  FfJson values[G_N_ELEMENTS (whole_names)];
  guint kind;

  if (!ff_json_reader_members (json, object, &whole_shape, values, NULL, error) ||
      !read_exact (reader, values[COST1], &point->cost[0], error) ||
      !read_exact (reader, values[COST2], &point->cost[1], error) ||
      !ff_json_reader_expect (json, values[KIND], FF_JSON_STRING, error))
    return FALSE;
  kind = ff_json_lookup (values[KIND], ff_whole_kind_keys, FF_N_WHOLE_KINDS);
  if (kind == FF_N_WHOLE_KINDS)
    return ff_json_reader_refuse (json, values[KIND], error,
                                  _("must be \"extreme\", \"supported\" or \"unsupported\""));
  point->kind = kind;
  *flows = values[FLOWS];
  if (flows->start == NULL)
    return kind == FF_WHOLE_EXTREME || refuse_without_flows (reader, object, error);
  return ff_json_reader_expect (json, *flows, FF_JSON_ARRAY, error);
}

static gboolean
read_whole_points (FfResultReader *reader, FfJson array, GError **error)
{
  gsize count;

  if (array.start == NULL)
    return TRUE;
  if (!ff_json_reader_expect (&reader->json, array, FF_JSON_ARRAY, error))
    return FALSE;
  count = ff_json_count (array);
  if (!ff_memory_check (count * (sizeof (FfWholePoint) + sizeof (FfJson)), error))
    return FALSE;
  reader->claim.whole_points = reader->whole_points = g_new0 (FfWholePoint, count + 1);
  reader->whole_flows = g_new0 (FfJson, count + 1);
  for (FfJson item = { 0 }; ff_json_next (array, NULL, &item);)
    {
      const guint index = reader->claim.n_whole_points++;

      if (!read_whole_point (reader, item, &reader->whole_points[index],
                             &reader->whole_flows[index], error))
        return FALSE;
    }
  return TRUE;
}

static gboolean
has_kind (FfJson object)
{
  for (FfJson key = { 0 }, value = { 0 }; ff_json_next (object, &key, &value);)
    if (ff_json_lookup (key, whole_names, G_N_ELEMENTS (whole_names)) == KIND)
      return TRUE;
  return FALSE;
}

/* A mixture follows from two points that are proved, so only a whole choice is read. */
static gboolean
read_choice (FfResultReader *reader, FfJson object, GError **error)
{
  if (object.start == NULL || ff_json_type (object) != FF_JSON_OBJECT ||
      (!reader->network->whole && !has_kind (object)))
    return TRUE;
  if (!has_kind (object))
    return ff_json_reader_refuse (
        &reader->json, object, error,
        _("has no “kind”, so it was not made in whole units; solve with --whole"));
  reader->claim.whole_choice = &reader->choice;
  return read_whole_point (reader, object, &reader->choice, &reader->choice_flows, error);
}

static gboolean
require (const FfResultReader *reader, const FfJson *values, guint member, GError **error)
{
  return values[member].start != NULL ||
         ff_json_reader_refuse (&reader->json, reader->json.root, error, _("“%s” is missing"),
                                result_names[member]);
}

/* The result's amount must be the network's, unless the network asks for "max" or "min". */
static gboolean
check_asked_amount (const FfResultReader *reader, FfJson value, GError **error)
{
  FfDecimal asked;

  if (ff_network_amount_kind (reader->network) != FF_AMOUNT_GIVEN || value.start == NULL)
    return TRUE;
  if (ff_json_type (value) == FF_JSON_NUMBER && read_exact (reader, value, &asked, NULL) &&
      ff_decimal_equal (asked, reader->network->amount))
    return TRUE;
  g_set_error_literal (error, FF_VERIFY_ERROR, FF_VERIFY_ERROR_AMOUNT,
                       _("is not the network's amount"));
  return ff_json_reader_blame (&reader->json, value, error);
}

static gboolean
read_shortfall (FfResultReader *reader, FfJson array, GError **error)
{
  reader->claim.misfit = FF_MISFIT_SHORTFALL;
  if (ff_json_reader_expect (&reader->json, array, FF_JSON_ARRAY, error))
    reader->claim.shortfall = reader->shortfall = read_entries (reader, array, &short_shape, error);
  return reader->shortfall != NULL;
}

static gboolean
read_amount_range (FfResultReader *reader, const FfJson *values, GError **error)
{
  static const char *const unlimited = "inf";
  FfClaim *claim = &reader->claim;

  if (!require (reader, values, MAX_AMOUNT, error))
    return FALSE;
  /* A result that was not diagnosed says that no amount meets the minimums, but not by how much. */
  if (ff_json_type (values[MAX_AMOUNT]) == FF_JSON_NULL &&
      ff_network_has_minimums (reader->network))
    {
      claim->misfit = FF_MISFIT_SHORTFALL;
      return TRUE;
    }
  if (ff_json_type (values[MAX_AMOUNT]) == FF_JSON_STRING &&
      ff_json_lookup (values[MAX_AMOUNT], &unlimited, 1) == 0)
    claim->amount = FF_DECIMAL_UNLIMITED;
  else if (!read_exact (reader, values[MAX_AMOUNT], &claim->amount, error))
    return FALSE;
  if (!ff_network_has_minimums (reader->network))
    return TRUE;
  if (!require (reader, values, MIN_AMOUNT, error) ||
      !read_exact (reader, values[MIN_AMOUNT], &claim->least_amount, error))
    return FALSE;
  if (ff_decimal_compare (reader->network->amount, claim->least_amount) < 0)
    claim->misfit = FF_MISFIT_TOO_LITTLE;
  return TRUE;
}

static gboolean
read_result (FfResultReader *reader, GCancellable *cancellable, GError **error)
{
  static const char *const statuses[] = { "optimal", "infeasible" };
  FfJson values[G_N_ELEMENTS (result_names)];
  guint status;

  if (!ff_json_reader_members (&reader->json, reader->json.root, &result_shape, values, NULL,
                               error) ||
      !ff_json_reader_expect (&reader->json, values[STATUS], FF_JSON_STRING, error))
    return FALSE;
  status = ff_json_lookup (values[STATUS], statuses, G_N_ELEMENTS (statuses));
  if (status == G_N_ELEMENTS (statuses))
    return ff_json_reader_refuse (&reader->json, values[STATUS], error,
                                  _("must be \"optimal\" or \"infeasible\""));
  reader->claim.status = status == 0 ? FF_STATUS_OPTIMAL : FF_STATUS_INFEASIBLE;
  if (reader->claim.status == FF_STATUS_INFEASIBLE)
    return (values[SHORTFALL].start != NULL ? read_shortfall (reader, values[SHORTFALL], error)
                                            : read_amount_range (reader, values, error)) &&
           check_asked_amount (reader, values[AMOUNT], error);
  return require (reader, values, AMOUNT, error) && require (reader, values, POINTS, error) &&
         read_exact (reader, values[AMOUNT], &reader->claim.amount, error) &&
         read_points (reader, values[POINTS], cancellable, error) &&
         read_whole_points (reader, values[WHOLE_POINTS], error) &&
         read_choice (reader, values[CHOICE], error);
}

FfResultReader *
ff_result_reader_new (GBytes *bytes, const FfNetwork *network, GCancellable *cancellable,
                      GError **error)
{
  g_return_val_if_fail (bytes != NULL && network != NULL, NULL);

  g_autoptr (FfResultReader) reader = g_new0 (FfResultReader, 1);

  reader->network = network;
  reader->claim =
      (FfClaim){ .load_flow = load_flow, .source = reader, .load_whole_flow = load_whole_flow };
  reader->ids = g_hash_table_new (g_str_hash, g_str_equal);
  for (guint i = 0; i < ff_network_n_nodes (network); i++)
    g_hash_table_insert (reader->ids, ff_network_node (network, i)->id, GUINT_TO_POINTER (i + 1));
  if (!ff_json_reader_init (&reader->json, bytes, cancellable, error) ||
      !read_result (reader, cancellable, error))
    return NULL;
  return g_steal_pointer (&reader);
}

void
ff_result_reader_free (FfResultReader *reader)
{
  ff_json_reader_clear (&reader->json);
  g_hash_table_unref (reader->ids);
  g_free (reader->points);
  g_free (reader->flows);
  g_free (reader->whole_points);
  g_free (reader->whole_flows);
  g_clear_pointer (&reader->shortfall, ff_flow_unref);
  g_free (reader);
}

const FfClaim *
ff_result_reader_claim (const FfResultReader *reader)
{
  return &reader->claim;
}
