#include "io/import/ff-periods.h"

#include "io/import/ff-cell.h"
#include "io/import/ff-gmns.h"
#include "io/import/ff-import-report.h"
#include "io/import/ff-time-scale.h"
#include "model/ff-memory.h"

#include <glib/gi18n.h>
#include <math.h>
#include <string.h>

#define DAY 86400
#define HOLIDAY 7
/* The changes of this many days from the start are imported, at most. */
#define MOST_DAYS 7
/* For the rows that one period adds on one day, and for their part of the profiles. */
#define BYTES_PER_SPAN 2000

/* The steps from first up to end, during which a row of the periods holds. */
typedef struct
{
  guint first;
  guint end;
  guint row;
} Span;

typedef struct
{
  const FfSheet *links;
  const FfSheet *periods;
  FfSheet *timed;
  guint day;
  double start; /* in seconds, as are the next two */
  double step;
  double length;
} Expansion;

/* Reads "01111100_0700_0900": a digit for each day from Sunday, one for holidays, and two times. */
static gboolean
parse_time_day (const char *text, guint *from, guint *until)
{
  guint *const times[] = { from, until };

  if (!g_regex_match_simple ("^[01]{7,8}(_[0-2][0-9]:?[0-5][0-9]){2}$", text, 0, 0))
    return FALSE;
  for (guint i = 0; i < 2; i++)
    {
      const char *minutes;

      text = strchr (text, '_') + 1;
      minutes = text + (text[2] == ':' ? 3 : 2);
      *times[i] = (guint) (36000 * (text[0] - '0') + 3600 * (text[1] - '0') +
                           600 * (minutes[0] - '0') + 60 * (minutes[1] - '0'));
    }
  *until += *until <= *from ? DAY : 0;
  return TRUE;
}

static guint
step_at (const Expansion *expansion, double seconds)
{
  return (guint) CLAMP (ceil (seconds / expansion->step - 1e-9), 0, FF_MAX_STEP);
}

/* From yesterday on, since a period can run past midnight. */
static gboolean
add_spans (const Expansion *expansion, guint row, GArray *spans)
{
  const FfSheet *periods = expansion->periods;
  const char *when = ff_sheet_get (periods, row, ff_sheet_find (periods, "time_day"));
  guint from;
  guint until;

  if (!parse_time_day (when, &from, &until))
    return FALSE;
  for (int offset = -1; offset <= MOST_DAYS; offset++)
    {
      const guint day =
          expansion->day == HOLIDAY ? HOLIDAY : (expansion->day + (guint) (offset + 7)) % 7;
      const double midnight = (double) offset * DAY - expansion->start;
      const Span span = { step_at (expansion, midnight + from),
                          step_at (expansion, midnight + until), row };

      if (when[day] == '1' && span.first < span.end && midnight + from < expansion->length)
        g_array_append_val (spans, span);
    }
  return TRUE;
}

static void
apply_period (const Expansion *expansion, guint row, guint period)
{
  static const char *const names[][2] = {
    { "capacity", "lane_capacity" },    { "lanes", "lanes" },
    { "free_speed", "free_speed" },     { "toll", "toll" },
    { "allowed_uses", "allowed_uses" },
  };
  FfSheet *timed = expansion->timed;
  const guint speed = ff_sheet_find (timed, "free_speed");
  const guint time = ff_sheet_find (timed, "time");
  double minutes;
  double speeds[2];

  ff_cell_read_double (timed, row, speed, &speeds[0], NULL);
  for (guint i = 0; i < G_N_ELEMENTS (names); i++)
    {
      const char *text = ff_sheet_get (expansion->periods, period,
                                       ff_sheet_find (expansion->periods, names[i][0]));
      const guint column = ff_sheet_find (timed, names[i][1]);

      if (column != FF_NONE && !ff_cell_is_missing (text))
        ff_sheet_set (timed, row, column, text);
    }
  ff_cell_read_double (timed, row, speed, &speeds[1], NULL);
  ff_cell_read_double (timed, row, time, &minutes, NULL);
  if (speeds[1] > 0 && isfinite (minutes * speeds[0]))
    ff_cell_write_double (timed, row, time, minutes * speeds[0] / speeds[1]);
  else if (speeds[1] == 0 && time != FF_NONE)
    ff_sheet_set (timed, row, time, "inf");
}

/* Fills @row with the link in the source's row @link, as it is at @step. */
static gboolean
write_row (const Expansion *expansion, guint row, guint link, guint step, const GArray *spans,
           GError **error)
{
  FfSheet *timed = expansion->timed;
  gboolean is_changed = FALSE;

  for (guint column = 0; column < ff_sheet_n_columns (expansion->links); column++)
    if (column != timed->roles[FF_ROLE_SHAPE])
      ff_sheet_set (timed, row, column, ff_sheet_get (expansion->links, link, column));
  ff_cell_write_double (timed, row, timed->roles[FF_ROLE_STEP], step);
  for (guint i = 0; spans != NULL && i < spans->len; i++)
    {
      const Span *span = &g_array_index (spans, Span, i);

      if (span->first <= step && step < span->end)
        {
          apply_period (expansion, row, span->row);
          is_changed = TRUE;
        }
    }
  return !is_changed || ff_gmns_update_capacity (timed, row, error);
}

static gboolean
add_changes (const Expansion *expansion, guint link, const GArray *spans, GArray *rows,
             GError **error)
{
  g_autoptr (GHashTable) steps = g_hash_table_new (NULL, NULL);

  for (guint i = 0; spans != NULL && i < 2 * spans->len; i++)
    {
      const Span *span = &g_array_index (spans, Span, i / 2);
      const guint step = i % 2 == 0 ? span->first : span->end;
      guint row;

      if (step == 0 || !g_hash_table_add (steps, GUINT_TO_POINTER (step)))
        continue;
      row = ff_sheet_add_row (expansion->timed,
                              g_array_index (expansion->links->lines, guint, link), error);
      if (row == FF_NONE || !write_row (expansion, row, link, step, spans, error))
        return FALSE;
      g_array_append_val (rows, row);
    }
  return TRUE;
}

/* From a link's id to its spans. */
static GHashTable *
collect_spans (const Expansion *expansion, GPtrArray *notices)
{
  const FfSheet *periods = expansion->periods;
  const guint link = ff_sheet_find (periods, "link_id");
  GHashTable *by_link =
      g_hash_table_new_full (g_str_hash, g_str_equal, NULL, (GDestroyNotify) g_array_unref);
  guint n_unread = 0;

  for (guint row = 0; row < ff_sheet_n_rows (periods); row++)
    {
      const char *id = ff_sheet_get (periods, row, link);

      if (!g_hash_table_contains (by_link, id))
        g_hash_table_insert (by_link, (gpointer) id, g_array_new (FALSE, FALSE, sizeof (Span)));
      n_unread += !add_spans (expansion, row, g_hash_table_lookup (by_link, id));
    }
  if (n_unread > 0)
    ff_import_notice (notices,
                      ngettext ("%s: %u row has no “time_day” such as 01111100_0700_0900, and is "
                                "not used.",
                                "%s: %u rows have no “time_day” such as 01111100_0700_0900, and "
                                "are not used.",
                                n_unread),
                      periods->name, n_unread);
  return by_link;
}

/* The links at step 0, in the same rows and columns as in the source. */
static gboolean
expand (const Expansion *expansion, GHashTable *spans, GArray *rows, GError **error)
{
  const FfSheet *links = expansion->links;
  FfSheet *timed = expansion->timed;
  const guint n_kept = rows->len;

  memcpy (timed->roles, links->roles, sizeof timed->roles);
  timed->decimal_mark = links->decimal_mark;
  timed->usual_mark = links->usual_mark;
  for (guint i = 0; i < ff_sheet_n_columns (links); i++)
    {
      if (ff_sheet_add_column (timed, ff_sheet_column (links, i)->name, error) == FF_NONE)
        return FALSE;
      ff_text_set (&ff_sheet_column (timed, i)->unit, ff_sheet_column (links, i)->unit);
      ff_sheet_column (timed, i)->clock_seconds = ff_sheet_column (links, i)->clock_seconds;
    }
  timed->roles[FF_ROLE_STEP] = ff_sheet_add_column (timed, "step", error);
  if (timed->roles[FF_ROLE_STEP] == FF_NONE)
    return FALSE;

  for (guint row = 0; row < ff_sheet_n_rows (links); row++)
    if (ff_sheet_add_row (timed, g_array_index (links->lines, guint, row), error) == FF_NONE)
      return FALSE;
  for (guint i = 0; i < n_kept; i++)
    {
      const guint row = g_array_index (rows, guint, i);
      const GArray *own = g_hash_table_lookup (spans, ff_sheet_get_role (links, row, FF_ROLE_ID));

      if (!write_row (expansion, row, row, 0, own, error) ||
          !add_changes (expansion, row, own, rows, error))
        return FALSE;
    }
  return TRUE;
}

gboolean
ff_expand_periods (FfImport *import, const FfImportSource *source, const FfMapping *mapping,
                   GArray *rows, FfSheet **timed, GError **error)
{
  const double step =
      ff_decimal_to_double (import->step) * ff_import_unit_seconds (import, source->arcs);
  Expansion expansion = { source->arcs, source->periods, .step = step };
  g_autoptr (GHashTable) spans = NULL;
  guint start;

  if (source->periods == NULL)
    return TRUE;
  if (mapping->start == NULL || step == 0 || source->arcs->roles[FF_ROLE_STEP] != FF_NONE)
    {
      ff_import_notice (
          import->notices,
          _("%s changes links with the time of day. It is used only with a start time "
            "(--start) and times in a known unit."),
          source->periods->name);
      return TRUE;
    }
  if (!ff_parse_start (mapping->start, &expansion.day, &start, error))
    return FALSE;
  expansion.start = start;
  expansion.length =
      CLAMP (mapping->has_horizon ? (mapping->horizon + 1) * step : 0, DAY, MOST_DAYS * DAY);
  if (!ff_memory_check ((guint64) ff_sheet_n_rows (source->periods) * BYTES_PER_SPAN *
                            (guint64) (expansion.length / DAY + 2),
                        error))
    return ff_import_locate_error (source->periods->name, 0, error);

  ff_import_notice (import->notices, _("%s gives the changes in the %.0f hours from the start."),
                    source->periods->name, expansion.length / 3600);
  spans = collect_spans (&expansion, import->notices);
  *timed = expansion.timed = ff_sheet_new (source->arcs->name);
  return expand (&expansion, spans, rows, error);
}
