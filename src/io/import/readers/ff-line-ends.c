#include "io/import/readers/ff-line-ends.h"

#include "io/import/ff-cell.h"
#include "io/import/ff-import-report.h"
#include "io/import/readers/ff-places.h"
#include "io/import/readers/ff-wkt.h"
#include "model/ff-memory.h"

#include <glib/gi18n.h>
#include <string.h>

/* In metres. Six decimals of a degree, which is usual, are rounded by up to 8 cm. */
#define SAME_PLACE 0.1
#define POINT_REACH 100
/* In a unit that is not known, only the error of rounding is allowed for. */
#define SAME_PLACE_IN_ANY_UNIT 1e-6
/* A point can be as short as "0 0, ", and takes a Vertex, a place and its share of the lines. */
#define BYTES_PER_TEXT_BYTE 40

typedef struct
{
  FfVector point;
  guint neighbours[2]; /* FF_NONE until they are known */
  gboolean is_end;
  gboolean is_fork; /* it has a third neighbour */
  guint node;       /* a row of the source's nodes, or FF_NONE */
} Vertex;

typedef struct
{
  guint row;
  GArray *points;  /* of FfVector */
  guint *vertices; /* for each point */
} Line;

typedef struct
{
  FfImportSource *source;
  GCancellable *cancellable;
  double same_place;
  GArray *vertices;
  GArray *lines;
  gboolean may_cut;
  GHashTable *ids; /* of the nodes */
  guint last_id;
  FfSheet *stretches;
} Joiner;

static void
line_clear (gpointer data)
{
  Line *line = data;

  g_array_unref (line->points);
  g_free (line->vertices);
}

static Vertex *
vertex_at (const Joiner *joiner, guint index)
{
  return &g_array_index (joiner->vertices, Vertex, index);
}

static void
add_neighbour (Vertex *vertex, guint neighbour)
{
  for (guint i = 0; i < 2; i++)
    if (vertex->neighbours[i] == neighbour || vertex->neighbours[i] == FF_NONE)
      {
        vertex->neighbours[i] = neighbour;
        return;
      }
  vertex->is_fork = TRUE;
}

static void
add_line (Joiner *joiner, FfPlaces *places, guint row, GArray *points)
{
  const Line line = { row, g_array_ref (points), g_new0 (guint, points->len) };

  for (guint i = 0; i < points->len; i++)
    {
      const FfVector point = g_array_index (points, FfVector, i);
      guint index = ff_places_find (places, point);

      if (index == FF_NONE)
        {
          const Vertex vertex = { point, { FF_NONE, FF_NONE }, .node = FF_NONE };

          index = joiner->vertices->len;
          g_array_append_val (joiner->vertices, vertex);
          ff_places_add (places, point, index);
        }
      line.vertices[i] = index;
      vertex_at (joiner, index)->is_end |= i == 0 || i == points->len - 1;
      if (i > 0 && line.vertices[i - 1] != index)
        {
          add_neighbour (vertex_at (joiner, index), line.vertices[i - 1]);
          add_neighbour (vertex_at (joiner, line.vertices[i - 1]), index);
        }
    }
  g_array_append_val (joiner->lines, line);
}

static gboolean
gather_lines (Joiner *joiner, GError **error)
{
  const FfSheet *arcs = joiner->source->arcs;
  g_autoptr (FfPlaces) places = ff_places_new (joiner->source, joiner->same_place);

  for (guint row = 0; row < ff_sheet_n_rows (arcs); row++)
    {
      g_autoptr (GPtrArray) pieces =
          ff_wkt_read (ff_sheet_get_role (arcs, row, FF_ROLE_SHAPE), NULL);

      if (g_cancellable_set_error_if_cancelled (joiner->cancellable, error))
        return FALSE;
      if (pieces == NULL)
        {
          g_set_error_literal (error, FF_ERROR, FF_ERROR_INVALID,
                               _("there is no line to join to the others"));
          return ff_sheet_locate_error (arcs, row, FF_NONE, error);
        }
      for (guint i = 0; i < pieces->len; i++)
        add_line (joiner, places, row, g_ptr_array_index (pieces, i));
    }
  return TRUE;
}

/* A column whose numbers are sums along a line, and would be wrong for a part of it; or FF_NONE. */
static guint
find_summed_column (const FfSheet *arcs)
{
  static const char *const parts[] = { "leng", "läng",     "dist",    "time",  "zeit",
                                       "cost", "duration", "transit", "minute" };

  for (guint column = 0; column < ff_sheet_n_columns (arcs); column++)
    {
      const char *key = ff_sheet_column (arcs, column)->key;
      gboolean is_sum = g_str_equal (key, "weight");

      for (guint i = 0; i < G_N_ELEMENTS (parts); i++)
        is_sum |= strstr (key, parts[i]) != NULL;
      if (is_sum && !g_strv_contains (FF_KEYS ("maxlength", "timestamp", "district"), key) &&
          ff_cell_column_is_numeric (arcs, column))
        return column;
    }
  return FF_NONE;
}

/* Whether lines meet at this point of a line, other than at its ends. */
static gboolean
meets_within (const Joiner *joiner, const Line *line, guint i)
{
  const Vertex *vertex = vertex_at (joiner, line->vertices[i]);
  const guint last = line->points->len - 1;
  const gboolean repeats = i == 0 || line->vertices[i] == line->vertices[i - 1];
  const gboolean only_repeats_follow =
      i == last || (line->vertices[i] == line->vertices[last] && i + 1 == last);

  return !repeats && !only_repeats_follow && (vertex->is_end || vertex->is_fork);
}

static void
report_meetings (const Joiner *joiner, guint summed)
{
  const FfSheet *arcs = joiner->source->arcs;
  guint count = 0;

  for (guint n = 0; n < joiner->lines->len; n++)
    {
      const Line *line = &g_array_index (joiner->lines, Line, n);
      gboolean meets = FALSE;

      for (guint i = 0; i < line->points->len; i++)
        meets |= meets_within (joiner, line, i);
      count += meets ? 1 : 0;
    }
  if (count > 0 && joiner->may_cut)
    ff_import_notice (joiner->source->notices,
                      ngettext ("%u line is cut where others meet it.",
                                "%u lines are cut where others meet them.", count),
                      count);
  else if (count > 0)
    ff_import_notice (joiner->source->notices,
                      ngettext ("%u line meets another between its ends. It is not joined there, "
                                "because “%s” holds for the whole line.",
                                "%u lines meet others between their ends. They are not joined "
                                "there, because “%s” holds for a whole line.",
                                count),
                      count, ff_sheet_column (arcs, summed)->name);
  if (joiner->lines->len > ff_sheet_n_rows (arcs))
    ff_import_notice (joiner->source->notices,
                      _("Some lines have parts that do not touch. Each part is an arc with all the "
                        "values of its line."));
}

static gboolean
need_role (FfSheet *sheet, FfRole role, const char *name, GError **error)
{
  if (sheet->roles[role] == FF_NONE)
    sheet->roles[role] = ff_sheet_add_column (sheet, name, error);
  return sheet->roles[role] != FF_NONE;
}

/* Gives a node the next number that is no other node's id. */
static void
number_node (Joiner *joiner, guint row)
{
  FfSheet *nodes = joiner->source->nodes;
  char id[G_ASCII_DTOSTR_BUF_SIZE];

  do
    g_snprintf (id, sizeof id, "%u", ++joiner->last_id);
  while (g_hash_table_contains (joiner->ids, id));
  ff_sheet_set (nodes, row, nodes->roles[FF_ROLE_ID], id);
}

static gboolean
prepare_nodes (Joiner *joiner, GError **error)
{
  FfImportSource *source = joiner->source;
  g_autoptr (GArray) unnamed = g_array_new (FALSE, FALSE, sizeof (guint));

  if (source->nodes == NULL)
    source->nodes = ff_sheet_new (source->arcs->name);
  if (!need_role (source->nodes, FF_ROLE_ID, "id", error) ||
      !need_role (source->nodes, FF_ROLE_X, "x", error) ||
      !need_role (source->nodes, FF_ROLE_Y, "y", error))
    return FALSE;
  /* Points are told apart by their places, so two can well have the same name. */
  for (guint row = 0; row < ff_sheet_n_rows (source->nodes); row++)
    {
      const char *id = ff_sheet_get_role (source->nodes, row, FF_ROLE_ID);

      if (*id == '\0' || !g_hash_table_add (joiner->ids, g_strdup (id)))
        g_array_append_val (unnamed, row);
    }
  for (guint i = 0; i < unnamed->len; i++)
    number_node (joiner, g_array_index (unnamed, guint, i));
  return TRUE;
}

/* Makes each point that is not yet @placed the node of the nearest free vertex within @reach.
 * Returns how many it placed. */
static guint
place_points (Joiner *joiner, double reach, gboolean *placed)
{
  const FfSheet *nodes = joiner->source->nodes;
  g_autoptr (FfPlaces) places = ff_places_new (joiner->source, reach);
  guint count = 0;

  for (guint i = 0; i < joiner->vertices->len; i++)
    if (vertex_at (joiner, i)->node == FF_NONE &&
        (joiner->may_cut || vertex_at (joiner, i)->is_end))
      ff_places_add (places, vertex_at (joiner, i)->point, i);
  for (guint row = 0;
       row < ff_sheet_n_rows (nodes) && !g_cancellable_is_cancelled (joiner->cancellable); row++)
    {
      FfVector point = { NAN, NAN };
      guint index;

      ff_cell_read_double (nodes, row, nodes->roles[FF_ROLE_X], &point.x, NULL);
      ff_cell_read_double (nodes, row, nodes->roles[FF_ROLE_Y], &point.y, NULL);
      if (placed[row] || isnan (point.x) || isnan (point.y))
        continue;
      index = ff_places_find (places, point);
      if (index == FF_NONE || vertex_at (joiner, index)->node != FF_NONE)
        continue;
      vertex_at (joiner, index)->node = row;
      placed[row] = TRUE;
      count++;
    }
  return count;
}

static void
place_all_points (Joiner *joiner)
{
  const guint n_points = ff_sheet_n_rows (joiner->source->nodes);
  g_autofree gboolean *placed = g_new0 (gboolean, n_points);
  guint n_near;

  if (n_points == 0 || place_points (joiner, joiner->same_place, placed) == n_points ||
      !ff_places_are_in_metres (joiner->source))
    return;
  n_near = place_points (joiner, POINT_REACH, placed);
  if (n_near > 0)
    ff_import_notice (joiner->source->notices,
                      ngettext ("%u point lies beside the lines, and is joined to the nearest "
                                "within 100 m.",
                                "%u points lie beside the lines, and are joined to the nearest "
                                "within 100 m.",
                                n_near),
                      n_near);
}

/* Names the node at @vertex, which is added if there is none yet, as an end of the last stretch. */
static gboolean
set_end (Joiner *joiner, FfRole role, Vertex *vertex, guint place, GError **error)
{
  FfSheet *nodes = joiner->source->nodes;
  char number[G_ASCII_DTOSTR_BUF_SIZE];

  if (vertex->node == FF_NONE)
    {
      vertex->node = ff_sheet_add_row (nodes, place, error);
      if (vertex->node == FF_NONE)
        return FALSE;
      number_node (joiner, vertex->node);
      /* Nine decimals cannot be taken for thousands, whatever the sheet's decimal mark. */
      ff_sheet_set (nodes, vertex->node, nodes->roles[FF_ROLE_X],
                    g_ascii_formatd (number, sizeof number, "%.9f", vertex->point.x));
      ff_sheet_set (nodes, vertex->node, nodes->roles[FF_ROLE_Y],
                    g_ascii_formatd (number, sizeof number, "%.9f", vertex->point.y));
    }
  ff_sheet_set (joiner->stretches, ff_sheet_n_rows (joiner->stretches) - 1,
                joiner->stretches->roles[role],
                ff_sheet_get_role (nodes, vertex->node, FF_ROLE_ID));
  return TRUE;
}

/* Adds the points of @line from @first to @last, as the stretch of its row that is number @nth. */
static gboolean
add_stretch (Joiner *joiner, const Line *line, guint first, guint last, guint nth, GError **error)
{
  const FfSheet *arcs = joiner->source->arcs;
  FfSheet *stretches = joiner->stretches;
  const guint place = g_array_index (arcs->lines, guint, line->row);
  const guint row = ff_sheet_add_row (stretches, place, error);
  const char *id = ff_sheet_get_role (arcs, line->row, FF_ROLE_ID);
  g_autofree char *shape =
      ff_wkt_write_line (&g_array_index (line->points, FfVector, first), last - first + 1);

  if (row == FF_NONE || !ff_import_check_count (arcs->name, row + 1, error))
    return FALSE;
  for (guint column = 0; column < ff_sheet_n_columns (arcs); column++)
    {
      const char *text =
          column == arcs->roles[FF_ROLE_SHAPE] ? shape : ff_sheet_get (arcs, line->row, column);

      if (*text != '\0')
        ff_sheet_set (stretches, row, column, text);
    }
  if (nth > 1 && *id != '\0')
    {
      g_autofree char *own_id = g_strdup_printf ("%s#%u", id, nth);

      ff_sheet_set (stretches, row, arcs->roles[FF_ROLE_ID], own_id);
    }
  return set_end (joiner, FF_ROLE_FROM, vertex_at (joiner, line->vertices[first]), place, error) &&
         set_end (joiner, FF_ROLE_TO, vertex_at (joiner, line->vertices[last]), place, error);
}

static gboolean
add_stretches (Joiner *joiner, GError **error)
{
  guint nth = 0;

  for (guint i = 0; i < joiner->vertices->len; i++)
    vertex_at (joiner, i)->is_end |= vertex_at (joiner, i)->node != FF_NONE;
  for (guint n = 0; n < joiner->lines->len; n++)
    {
      const Line *line = &g_array_index (joiner->lines, Line, n);
      guint first = 0;

      if (g_cancellable_set_error_if_cancelled (joiner->cancellable, error))
        return FALSE;
      if (n > 0 && line[-1].row != line->row)
        nth = 0;
      for (guint i = 1; i < line->points->len; i++)
        if (i == line->points->len - 1 || (joiner->may_cut && meets_within (joiner, line, i)))
          {
            if (!add_stretch (joiner, line, first, i, ++nth, error))
              return FALSE;
            first = i;
          }
    }
  return TRUE;
}

/* Gives @stretches the columns of @arcs, and two more for the ends. */
static gboolean
copy_columns (FfSheet *stretches, const FfSheet *arcs, GError **error)
{
  for (guint column = 0; column < ff_sheet_n_columns (arcs); column++)
    if (ff_sheet_add_column (stretches, ff_sheet_column (arcs, column)->name, error) == FF_NONE)
      return FALSE;
  stretches->row_kind = arcs->row_kind;
  memcpy (stretches->roles, arcs->roles, sizeof arcs->roles);
  stretches->roles[FF_ROLE_FROM] = stretches->roles[FF_ROLE_TO] = FF_NONE;
  return need_role (stretches, FF_ROLE_FROM, "from_node", error) &&
         need_role (stretches, FF_ROLE_TO, "to_node", error);
}

gboolean
ff_join_by_ends (FfImportSource *source, GCancellable *cancellable, GError **error)
{
  const guint summed = find_summed_column (source->arcs);
  g_autoptr (GArray) vertices = g_array_new (FALSE, FALSE, sizeof (Vertex));
  g_autoptr (GArray) lines = g_array_new (FALSE, FALSE, sizeof (Line));
  g_autoptr (GHashTable) ids = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  g_autoptr (FfSheet) stretches = ff_sheet_new (source->arcs->name);
  Joiner joiner = {
    .source = source,
    .cancellable = cancellable,
    .same_place = ff_places_are_in_metres (source) ? SAME_PLACE : SAME_PLACE_IN_ANY_UNIT,
    .vertices = vertices,
    .lines = lines,
    .may_cut = summed == FF_NONE,
    .ids = ids,
    .stretches = stretches,
  };

  g_array_set_clear_func (lines, line_clear);
  if (!ff_memory_check ((guint64) source->arcs->text->len * BYTES_PER_TEXT_BYTE, error))
    return ff_import_locate_error (source->arcs->name, 0, error);
  if (!gather_lines (&joiner, error) || !prepare_nodes (&joiner, error) ||
      !copy_columns (stretches, source->arcs, error))
    return FALSE;
  ff_import_notice (source->notices, _("Lines are joined where their ends meet."));
  report_meetings (&joiner, summed);
  place_all_points (&joiner);
  if (!add_stretches (&joiner, error))
    return FALSE;
  source->made_up_ids = joiner.last_id > 0;
  ff_sheet_free (source->arcs);
  source->arcs = g_steal_pointer (&stretches);
  return TRUE;
}
