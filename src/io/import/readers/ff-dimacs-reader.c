#include "io/import/readers/ff-dimacs-reader.h"

#include "io/import/ff-import-report.h"

#include <glib/gi18n.h>
#include <string.h>

#define POLL_INTERVAL 4096
#define MAX_LINE_BYTES 400
#define MAX_WORDS 8 /* one more than the longest line has */

/* In the order of the numbers on an "a" line, which cost 2 can follow. */
enum
{
  ARC_FROM,
  ARC_TO,
  ARC_MINIMUM,
  ARC_CAPACITY,
  ARC_COST1,
  N_ARC_NUMBERS,
};

enum
{
  NODE_ID,
  NODE_SUPPLY,
  NODE_DEMAND,
};

typedef struct
{
  const char *rest; /* of the file */
  guint number;
  char text[MAX_LINE_BYTES + 1];
  char *words[MAX_WORDS];
  guint n_words; /* MAX_WORDS for a line that is too long */
} Line;

typedef struct
{
  guint line; /* of its "n" line, or else where it is first named */
  gboolean has_balance;
  FfDecimal balance;
} Node;

typedef struct
{
  FfImportSource *source;
  const char *name;
  Line line;
  GTree *nodes; /* of Node, by number */
  gboolean has_problem;
  guint declared_nodes;
  guint declared_arcs;
  guint n_arc_numbers;
  gboolean has_negative_capacity;
  gboolean has_negative_cost;
  FfDecimal supply;
  FfDecimal demand;
} Reader;

/* Moves to the next line that is neither empty nor a comment. */
static gboolean
next_line (Line *line)
{
  while (*line->rest != '\0')
    {
      const char *start = line->rest + strspn (line->rest, " \t");
      const gsize length = strcspn (start, "\r\n");
      char *state = NULL;

      line->number++;
      line->rest = start + length;
      line->rest += *line->rest == '\r';
      line->rest += *line->rest == '\n';
      if (length == 0 || g_ascii_tolower (*start) == 'c')
        continue;

      memcpy (line->text, start, MIN (length, MAX_LINE_BYTES));
      line->text[MIN (length, MAX_LINE_BYTES)] = '\0';
      line->n_words = 0;
      for (char *word = strtok_r (line->text, " \t", &state);
           word != NULL && line->n_words < MAX_WORDS; word = strtok_r (NULL, " \t", &state))
        line->words[line->n_words++] = word;
      if (length > MAX_LINE_BYTES)
        line->n_words = MAX_WORDS;
      return TRUE;
    }
  return FALSE;
}

static gboolean
is_kind (const Line *line, const char *letter)
{
  return g_ascii_strcasecmp (line->words[0], letter) == 0;
}

static gboolean
parse_count (const char *word, guint *count)
{
  guint64 value = 0;
  const gboolean valid = g_ascii_string_to_unsigned (word, 10, 0, G_MAXUINT, &value, NULL);

  *count = (guint) value;
  return valid;
}

gboolean
ff_dimacs_recognises (const char *text)
{
  Line line = { .rest = text };
  guint count;

  if (!next_line (&line) || line.n_words < 3 || line.n_words == MAX_WORDS)
    return FALSE;
  if (is_kind (&line, "p"))
    return parse_count (line.words[2], &count) && g_ascii_isalpha (*line.words[1]);
  return parse_count (line.words[1], &count) &&
         (is_kind (&line, "n") || (is_kind (&line, "a") && line.n_words > N_ARC_NUMBERS));
}

static gboolean
refuse (const Reader *reader, const char *cause, GError **error)
{
  return ff_import_fail (error, reader->name, reader->line.number, "%s", cause);
}

static gboolean
read_number (const Reader *reader, const char *word, FfDecimal *value, GError **error)
{
  g_autofree char *shown = NULL;

  if (ff_decimal_parse (word, -1, value) != FF_DECIMAL_NOT_A_NUMBER)
    return TRUE;
  shown = ff_text_excerpt (word, -1);
  return ff_import_fail (error, reader->name, reader->line.number, _("“%s” is not a number"),
                         shown);
}

/* The node that @word names, which is added if it is new. NULL with @error set. */
static Node *
find_node (Reader *reader, const char *word, GError **error)
{
  g_autofree char *shown = NULL;
  Node *node;
  guint number;

  if (!parse_count (word, &number) || (reader->has_problem && number > reader->declared_nodes))
    {
      shown = ff_text_excerpt (word, -1);
      ff_import_fail (error, reader->name, reader->line.number,
                      reader->has_problem ? _("“%s” is not one of the nodes of the “p” line")
                                          : _("“%s” is not the number of a node"),
                      shown);
      return NULL;
    }
  node = g_tree_lookup (reader->nodes, GUINT_TO_POINTER (number));
  if (node != NULL)
    return node;
  if (!ff_import_check_count (reader->name, (gsize) g_tree_nnodes (reader->nodes) + 1, error))
    return NULL;
  node = g_new0 (Node, 1);
  node->line = reader->line.number;
  g_tree_insert (reader->nodes, GUINT_TO_POINTER (number), node);
  return node;
}

static gboolean
read_problem (Reader *reader, GError **error)
{
  const Line *line = &reader->line;

  if (reader->has_problem)
    return refuse (reader, _("there is a second “p” line; a file holds one problem"), error);
  if (line->n_words == 4 && g_ascii_strcasecmp (line->words[1], "min") != 0)
    return refuse (reader,
                   _("of the DIMACS problems, only minimum cost flow (“p min”) can be imported"),
                   error);
  reader->has_problem = TRUE;
  return (line->n_words == 4 && parse_count (line->words[2], &reader->declared_nodes) &&
          parse_count (line->words[3], &reader->declared_arcs)) ||
         refuse (reader, _("the line must read “p min NODES ARCS”"), error);
}

static gboolean
read_node (Reader *reader, GError **error)
{
  const Line *line = &reader->line;
  Node *node;
  gboolean fits;

  if (line->n_words != 3)
    return refuse (reader, _("the line must read “n NODE SUPPLY”"), error);
  node = find_node (reader, line->words[1], error);
  if (node == NULL || !read_number (reader, line->words[2], &node->balance, error))
    return FALSE;
  if (node->has_balance)
    return ff_import_fail (error, reader->name, line->number,
                           _("line %u has given this node's supply already"), node->line);
  node->has_balance = TRUE;
  node->line = line->number;
  fits = ff_decimal_sign (node->balance) > 0
             ? ff_decimal_add (reader->supply, node->balance, &reader->supply)
             : ff_decimal_subtract (reader->demand, node->balance, &reader->demand);
  return fits || refuse (reader, _("the supplies are too large to add up"), error);
}

static gboolean
add_columns (FfSheet *sheet, const char *const *names, GError **error)
{
  for (; *names != NULL; names++)
    if (ff_sheet_add_column (sheet, *names, error) == FF_NONE)
      return FALSE;
  return TRUE;
}

static gboolean
read_arc_number (Reader *reader, guint row, guint column, GError **error)
{
  const char *word = reader->line.words[column + 1];
  FfDecimal value;

  if (column <= ARC_TO)
    {
      if (find_node (reader, word, error) == NULL)
        return FALSE;
      while (word[0] == '0' && word[1] != '\0')
        word++;
    }
  else if (!read_number (reader, word, &value, error))
    return FALSE;
  else if (ff_decimal_sign (value) < 0 && column == ARC_MINIMUM)
    return refuse (reader,
                   _("a lower bound cannot be negative; give flow in the other direction an arc of "
                     "its own"),
                   error);
  else if (ff_decimal_sign (value) < 0 && column == ARC_CAPACITY)
    {
      reader->has_negative_capacity = TRUE;
      word = "inf";
    }
  else
    reader->has_negative_cost |= ff_decimal_sign (value) < 0;
  ff_sheet_set (reader->source->arcs, row, column, word);
  return TRUE;
}

static gboolean
read_arc (Reader *reader, GError **error)
{
  FfSheet *arcs = reader->source->arcs;
  const guint n_numbers = reader->line.n_words - 1;
  guint row;

  if (n_numbers != N_ARC_NUMBERS && n_numbers != N_ARC_NUMBERS + 1)
    return refuse (reader,
                   _("the line must read “a FROM TO LOW CAPACITY COST”, and can end in a second "
                     "cost"),
                   error);
  if (reader->n_arc_numbers == 0 && n_numbers > N_ARC_NUMBERS &&
      !add_columns (arcs, FF_KEYS ("cost2"), error))
    return FALSE;
  if (reader->n_arc_numbers != 0 && n_numbers != reader->n_arc_numbers)
    return refuse (reader, _("either every arc has a second cost, or none has"), error);
  reader->n_arc_numbers = n_numbers;

  row = ff_sheet_add_row (arcs, reader->line.number, error);
  if (row == FF_NONE || !ff_import_check_count (reader->name, row + 1, error))
    return FALSE;
  for (guint column = 0; column < n_numbers; column++)
    if (!read_arc_number (reader, row, column, error))
      return FALSE;
  return TRUE;
}

static gboolean
read_line (Reader *reader, GError **error)
{
  if (is_kind (&reader->line, "a"))
    return read_arc (reader, error);
  if (is_kind (&reader->line, "n"))
    return read_node (reader, error);
  if (is_kind (&reader->line, "p"))
    return read_problem (reader, error);
  return refuse (reader, _("a line of a DIMACS file starts with “c”, “p”, “n” or “a”"), error);
}

static gboolean
add_node (FfSheet *nodes, const char *id, const Node *node, GError **error)
{
  const guint row = ff_sheet_add_row (nodes, node->line, error);
  g_autofree char *balance = ff_decimal_to_string (node->balance);

  if (row == FF_NONE)
    return FALSE;
  ff_sheet_set (nodes, row, NODE_ID, id);
  if (ff_decimal_sign (node->balance) > 0)
    ff_sheet_set (nodes, row, NODE_SUPPLY, balance);
  else if (ff_decimal_sign (node->balance) < 0)
    ff_sheet_set (nodes, row, NODE_DEMAND, balance + strlen ("-"));
  return TRUE;
}

static gboolean
list_nodes (const Reader *reader, GError **error)
{
  for (GTreeNode *at = g_tree_node_first (reader->nodes); at != NULL; at = g_tree_node_next (at))
    {
      g_autofree char *id = g_strdup_printf ("%u", GPOINTER_TO_UINT (g_tree_node_key (at)));

      if (!add_node (reader->source->nodes, id, g_tree_node_value (at), error))
        return FALSE;
    }
  return TRUE;
}

/* A network must send something, and a circulation sends nothing. One free unit between two nodes
 * of its own changes neither the flows on the file's arcs nor their cost. */
static gboolean
add_idle_unit (FfImportSource *source, GError **error)
{
  const guint row = ff_sheet_add_row (source->arcs, 0, error);

  if (row == FF_NONE)
    return FALSE;
  for (guint column = ARC_MINIMUM; column < ff_sheet_n_columns (source->arcs); column++)
    ff_sheet_set (source->arcs, row, column, column == ARC_CAPACITY ? "1" : "0");
  ff_sheet_set (source->arcs, row, ARC_FROM, "start");
  ff_sheet_set (source->arcs, row, ARC_TO, "end");
  ff_import_notice (source->notices,
                    _("No node has a supply or a demand: this is a circulation. A network must "
                      "send something, so one unit goes from “start” to “end”, apart from the rest "
                      "and at no cost."));
  return add_node (source->nodes, "start", &(Node){ .balance = ff_decimal_from_int (1) }, error) &&
         add_node (source->nodes, "end", &(Node){ .balance = ff_decimal_from_int (-1) }, error);
}

static void
report (const Reader *reader)
{
  GPtrArray *notices = reader->source->notices;
  const guint n_arcs = ff_sheet_n_rows (reader->source->arcs);
  const int surplus = ff_decimal_compare (reader->supply, reader->demand);
  g_autofree char *supply = ff_decimal_format (reader->supply);
  g_autofree char *demand = ff_decimal_format (reader->demand);

  if (reader->has_problem && n_arcs != reader->declared_arcs)
    ff_import_notice (notices,
                      _("The “p” line gives the number of arcs as %u, but the file lists %u. Check "
                        "that it is complete."),
                      reader->declared_arcs, n_arcs);
  if (surplus != 0)
    ff_import_notice (notices,
                      surplus > 0
                          ? _("The supplies add up to %s and the demands to %s, so the DIMACS "
                              "problem has no solution. Here a supply need not be used up.")
                          : _("The supplies add up to %s and the demands to %s, so there is no "
                              "solution. Solving shows which demands go short."),
                      supply, demand);
  if (reader->has_negative_capacity)
    ff_import_notice (notices, _("A negative capacity is read as unlimited."));
  if (reader->has_negative_cost)
    ff_import_notice (notices, _("Some costs are negative. If those of a cycle add up to less than "
                                 "0, the network cannot be solved, and solving names the cycle."));
}

static int
compare_numbers (gconstpointer a, gconstpointer b, gpointer unused)
{
  return (GPOINTER_TO_UINT (a) > GPOINTER_TO_UINT (b)) -
         (GPOINTER_TO_UINT (a) < GPOINTER_TO_UINT (b));
}

gboolean
ff_dimacs_read (FfImportSource *source, const char *name, const char *text,
                GCancellable *cancellable, GError **error)
{
  g_autoptr (GTree) nodes = g_tree_new_full (compare_numbers, NULL, NULL, g_free);
  Reader reader = { .source = source, .name = name, .line.rest = text, .nodes = nodes };
  guint transit;

  source->format = FF_IMPORT_DIMACS;
  source->is_static = TRUE;
  source->arcs = ff_sheet_new (name);
  source->nodes = ff_sheet_new (name);
  if (!add_columns (source->arcs, FF_KEYS ("from", "to", "minimum", "capacity", "cost1"), error) ||
      !add_columns (source->nodes, FF_KEYS ("id", "supply", "demand"), error))
    return FALSE;
  for (guint n = 1; next_line (&reader.line); n++)
    if ((n % POLL_INTERVAL == 0 && g_cancellable_set_error_if_cancelled (cancellable, error)) ||
        !read_line (&reader, error))
      return FALSE;
  if (reader.n_arc_numbers == 0)
    return ff_import_fail (error, name, 0, _("the file lists no arcs"));

  report (&reader);
  if (!list_nodes (&reader, error) ||
      (ff_decimal_sign (reader.supply) == 0 && ff_decimal_sign (reader.demand) == 0 &&
       !add_idle_unit (source, error)))
    return FALSE;
  transit = ff_sheet_add_column (source->arcs, "transit", error);
  if (transit == FF_NONE)
    return FALSE;
  ff_sheet_set_fallback (source->arcs, transit, "0");
  ff_sheet_find_arc_roles (source->arcs);
  ff_sheet_find_node_roles (source->nodes);
  return TRUE;
}
