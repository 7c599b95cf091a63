#include "io/import/ff-node-mapper.h"

#include "io/import/ff-cell.h"
#include "io/import/ff-ids.h"
#include "io/import/ff-import-report.h"
#include "io/import/ff-supplies.h"

#include <glib/gi18n.h>
#include <string.h>

#define POLL_INTERVAL 4096
#define MAX_LOOKALIKES_NAMED 3

typedef struct
{
  FfImport *import;
  const FfImportSource *source;
  FfNodeIndex *index;
  const GArray *arc_rows;
  GHashTable *merged_away; /* the spellings that gave way to another */
  GHashTable *linked;      /* the ids that arcs name */
  GPtrArray *linked_ids;   /* the same, in order of appearance */
} Mapper;

void
ff_node_index_free (FfNodeIndex *index)
{
  g_hash_table_unref (index->by_id);
  g_array_unref (index->rows);
  g_string_chunk_free (index->ids);
  g_clear_pointer (&index->merged, g_hash_table_unref);
  g_free (index);
}

guint
ff_node_index_find (const FfNodeIndex *index, const char *id)
{
  gpointer found = g_hash_table_lookup (index->by_id, id);
  g_autofree char *respelled = NULL;
  g_autofree char *folded = NULL;

  if (found == NULL && (respelled = ff_id_respell (id, index->is_numbers)) != NULL)
    {
      id = respelled;
      found = g_hash_table_lookup (index->by_id, id);
    }
  if (found == NULL && index->merged != NULL)
    {
      folded = ff_id_fold (id);
      id = g_hash_table_lookup (index->merged, folded);
      found = id != NULL ? g_hash_table_lookup (index->by_id, id) : NULL;
    }
  return GPOINTER_TO_UINT (found) - 1;
}

/* The id that the node in a cell gets. It lasts as long as the index. */
static const char *
id_of (Mapper *mapper, const FfSheet *sheet, guint row, FfRole role)
{
  FfNodeIndex *index = mapper->index;
  const char *id = ff_sheet_get_role (sheet, row, role);
  g_autofree char *respelled = index->is_exact ? NULL : ff_id_respell (id, index->is_numbers);
  g_autofree char *folded = NULL;
  const char *first;

  if (respelled != NULL)
    id = g_string_chunk_insert_const (index->ids, respelled);
  if (index->merged == NULL)
    return id;
  folded = ff_id_fold (id);
  first = g_hash_table_lookup (index->merged, folded);
  if (first == NULL)
    g_hash_table_insert (index->merged, g_steal_pointer (&folded), (gpointer) id);
  else if (!g_str_equal (first, id))
    g_hash_table_add (mapper->merged_away, (gpointer) id);
  return first != NULL ? first : id;
}

static gboolean
is_number (const char *id)
{
  return id[strspn (id, G_CSET_DIGITS)] == '\0';
}

static gboolean
collect_linked (Mapper *mapper, GCancellable *cancellable, GError **error)
{
  const FfSheet *arcs = mapper->source->arcs;

  for (guint i = 0; i < mapper->arc_rows->len; i++)
    {
      const guint row = g_array_index (mapper->arc_rows, guint, i);

      if (i % POLL_INTERVAL == 0 && g_cancellable_set_error_if_cancelled (cancellable, error))
        return FALSE;
      for (guint end = 0; end < 2; end++)
        {
          const FfRole role = end == 0 ? FF_ROLE_FROM : FF_ROLE_TO;
          const char *id = id_of (mapper, arcs, row, role);

          if (*id == '\0')
            {
              g_set_error_literal (error, FF_ERROR, FF_ERROR_INVALID, _("names no node"));
              return ff_sheet_locate_error (arcs, row, arcs->roles[role], error);
            }
          if (!g_hash_table_add (mapper->linked, (gpointer) id))
            continue;
          g_ptr_array_add (mapper->linked_ids, (gpointer) id);
          if (!ff_import_check_count (arcs->name, mapper->linked_ids->len, error))
            return FALSE;
        }
    }
  return TRUE;
}

static gboolean
add_node (Mapper *mapper, const char *id, guint row, GError **error)
{
  const FfSheet *sheet = mapper->source->nodes;
  const guint count = ff_network_n_nodes (mapper->import->network) + 1;
  const char *label = row != FF_NONE ? ff_sheet_get_role (sheet, row, FF_ROLE_LABEL) : "";
  const char *note = row != FF_NONE ? ff_sheet_get_role (sheet, row, FF_ROLE_NOTE) : "";
  FfNode *node;

  if (!ff_import_check_count (mapper->source->arcs->name, count, error))
    return FALSE;
  node = ff_network_add_node (mapper->import->network, id);
  g_hash_table_insert (mapper->index->by_id, (gpointer) id, GUINT_TO_POINTER (count));
  g_array_append_val (mapper->index->rows, row);

  ff_text_set (&node->label, g_str_equal (label, id) ? NULL : label);
  ff_text_set (&node->note, note);
  if (is_number (id) && g_ascii_strtoull (id, NULL, 10) < mapper->source->first_through)
    node->through = FALSE;
  if (row != FF_NONE && ff_cell_is_false (ff_sheet_get_role (sheet, row, FF_ROLE_THROUGH)))
    node->through = FALSE;
  return TRUE;
}

static gboolean
add_listed_nodes (Mapper *mapper, GCancellable *cancellable, GError **error)
{
  const FfSheet *sheet = mapper->source->nodes;
  GPtrArray *notices = mapper->import->notices;
  const gboolean is_filtered = mapper->arc_rows->len < ff_sheet_n_rows (mapper->source->arcs);
  guint n_unused = 0;
  guint n_isolated = 0;
  guint n_groups = 0;
  guint n_repeated = 0;

  for (guint row = 0; row < ff_sheet_n_rows (sheet); row++)
    {
      const char *id = id_of (mapper, sheet, row, FF_ROLE_ID);
      const gboolean linked = g_hash_table_contains (mapper->linked, id);

      if (row % POLL_INTERVAL == 0 && g_cancellable_set_error_if_cancelled (cancellable, error))
        return FALSE;
      if (*id == '\0' || g_hash_table_contains (mapper->index->by_id, id))
        n_repeated++;
      else if (!linked && mapper->source->format == FF_IMPORT_TNTP)
        n_unused++;
      else if (!linked && *ff_sheet_get_role (sheet, row, FF_ROLE_GROUP) != '\0')
        n_groups++;
      else if (add_node (mapper, id, row, error))
        n_isolated += !linked;
      else
        return FALSE;
    }

  if (n_repeated > 0 && ff_find_step_column (sheet) == FF_NONE)
    ff_import_notice (
        notices,
        ngettext ("%s: %u node has no id or repeats an earlier one, and is left out.",
                  "%s: %u nodes have no id or repeat an earlier one, and are left out.",
                  n_repeated),
        sheet->name, n_repeated);
  if (n_unused > 0 && !is_filtered)
    ff_import_notice (notices,
                      ngettext ("%s: %u node is on no link, and is left out.",
                                "%s: %u nodes are on no link, and are left out.", n_unused),
                      sheet->name, n_unused);
  if (n_isolated > 0 && !is_filtered)
    ff_import_notice (notices,
                      ngettext ("%u node is on no arc, and is kept.",
                                "%u nodes are on no arc, and are kept.", n_isolated),
                      n_isolated);
  if (n_groups > 0)
    ff_import_notice (notices,
                      ngettext ("%u group is left out; the nodes in it are kept.",
                                "%u groups are left out; the nodes in them are kept.", n_groups),
                      n_groups);
  return TRUE;
}

static int
compare_numbers (gconstpointer a, gconstpointer b)
{
  const char *first = *(const char *const *) a;
  const char *second = *(const char *const *) b;

  if (strlen (first) != strlen (second))
    return strlen (first) < strlen (second) ? -1 : 1;
  return strcmp (first, second);
}

static gboolean
add_unlisted_nodes (Mapper *mapper, GError **error)
{
  GPtrArray *ids = mapper->linked_ids;
  gboolean numbered = TRUE;
  guint count = 0;

  for (guint i = 0; i < ids->len; i++)
    numbered &= is_number (g_ptr_array_index (ids, i));
  if (numbered)
    g_ptr_array_sort (ids, compare_numbers);

  for (guint i = 0; i < ids->len; i++)
    if (!g_hash_table_contains (mapper->index->by_id, g_ptr_array_index (ids, i)))
      {
        if (!add_node (mapper, g_ptr_array_index (ids, i), FF_NONE, error))
          return FALSE;
        count++;
      }
  if (count > 0 && mapper->source->nodes != NULL)
    ff_import_notice (mapper->import->notices,
                      ngettext ("%s does not list %u node that the arcs name; it is added.",
                                "%s does not list %u nodes that the arcs name; they are added.",
                                count),
                      mapper->source->nodes->name, count);
  return TRUE;
}

/* In a list that somebody typed, "Depot" and "depot " are more likely a slip than two places. */
static void
notice_lookalikes (FfImport *import)
{
  g_autoptr (GHashTable) seen = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);

  for (guint i = 0; i < ff_network_n_nodes (import->network); i++)
    {
      const char *id = ff_network_node (import->network, i)->id;
      g_autofree char *folded = is_number (id) ? NULL : ff_id_fold (id);
      const char *twin = folded != NULL ? g_hash_table_lookup (seen, folded) : NULL;

      if (twin != NULL && import->n_lookalikes++ < MAX_LOOKALIKES_NAMED)
        {
          g_autofree char *first = ff_text_excerpt (twin, -1);
          g_autofree char *second = ff_text_excerpt (id, -1);

          ff_import_notice (import->notices,
                            _("“%s” and “%s” differ only in letter case or spaces, and are two "
                              "nodes unless you merge them (--merge)."),
                            first, second);
        }
      if (twin == NULL && folded != NULL)
        g_hash_table_insert (seen, g_steal_pointer (&folded), (gpointer) id);
    }
}

static FfNodeIndex *
index_new (const FfImportSource *source, const FfMapping *mapping)
{
  FfNodeIndex *index = g_new0 (FfNodeIndex, 1);

  index->by_id = g_hash_table_new (g_str_hash, g_str_equal);
  index->rows = g_array_new (FALSE, FALSE, sizeof (guint));
  index->ids = g_string_chunk_new (1024);
  index->is_exact = source->format == FF_IMPORT_GRAPHML || source->format == FF_IMPORT_NODE_LINK;
  index->is_numbers = !index->is_exact && ff_ids_are_numbers (source->arcs);
  if (mapping->merge_lookalikes)
    index->merged = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  return index;
}

FfNodeIndex *
ff_map_nodes (FfImport *import, const FfImportSource *source, const FfMapping *mapping,
              const GArray *rows, GCancellable *cancellable, GError **error)
{
  g_autoptr (FfNodeIndex) index = index_new (source, mapping);
  g_autoptr (GHashTable) merged_away = g_hash_table_new (g_str_hash, g_str_equal);
  g_autoptr (GHashTable) linked = g_hash_table_new (g_str_hash, g_str_equal);
  g_autoptr (GPtrArray) linked_ids = g_ptr_array_new ();
  Mapper mapper = { import, source, index, rows, merged_away, linked, linked_ids };

  /* Of lookalikes, the spelling in the list of nodes is kept. */
  if (index->merged != NULL && source->nodes != NULL)
    for (guint row = 0; row < ff_sheet_n_rows (source->nodes); row++)
      id_of (&mapper, source->nodes, row, FF_ROLE_ID);
  if (!collect_linked (&mapper, cancellable, error) ||
      (source->nodes != NULL && !add_listed_nodes (&mapper, cancellable, error)) ||
      !add_unlisted_nodes (&mapper, error))
    return NULL;

  import->n_lookalikes = g_hash_table_size (merged_away);
  if (import->n_lookalikes > 0)
    ff_import_notice (import->notices,
                      ngettext ("%u id is merged with one that differs only in letter case or "
                                "spaces.",
                                "%u ids are merged with others that differ only in letter case or "
                                "spaces.",
                                import->n_lookalikes),
                      import->n_lookalikes);
  else if (source->format == FF_IMPORT_CSV || source->format == FF_IMPORT_WORKBOOK)
    notice_lookalikes (import);
  return g_steal_pointer (&index);
}

void
ff_drop_unlinked_nodes (FfImport *import, FfNodeIndex *index, guint n_rows)
{
  FfNetwork *network = import->network;
  const guint n_nodes = ff_network_n_nodes (network);
  g_autofree gboolean *linked = g_new0 (gboolean, n_nodes + 1);
  g_autoptr (GArray) dropped = g_array_new (FALSE, FALSE, sizeof (guint));

  for (guint i = 0; i < ff_network_n_arcs (network); i++)
    linked[ff_network_arc (network, i)->from] = linked[ff_network_arc (network, i)->to] = TRUE;
  for (guint i = 0; i < n_nodes; i++)
    {
      const FfNode *node = ff_network_node (network, i);

      if (linked[i] || node->links[FF_LINK_SOURCE] != NULL || node->links[FF_LINK_SINK] != NULL)
        g_array_index (index->rows, guint, i - dropped->len) =
            g_array_index (index->rows, guint, i);
      else
        g_array_append_val (dropped, i);
    }
  g_array_set_size (index->rows, n_nodes - dropped->len);
  g_hash_table_remove_all (index->by_id);
  ff_network_remove (network, (const guint *) (gconstpointer) dropped->data, dropped->len, NULL, 0);
  ff_import_notice (import->notices,
                    ngettext ("%u row does not meet the condition, and is left out.",
                              "%u rows do not meet the condition, and are left out.", n_rows),
                    n_rows);
}

/* The node whose id is @name, or else the only one with that label. FF_NONE with @error set. */
static guint
find_terminal (const FfNetwork *network, const FfNodeIndex *index, const char *file,
               const char *name, GError **error)
{
  g_autofree char *shown = ff_text_excerpt (name, -1);
  guint found = ff_node_index_find (index, name);
  guint count = 0;

  if (found != FF_NONE)
    return found;
  for (guint node = 0; node < ff_network_n_nodes (network); node++)
    if (g_strcmp0 (ff_network_node (network, node)->label, name) == 0)
      {
        found = node;
        count++;
      }
  if (count == 1)
    return found;
  ff_import_fail (error, file, 0,
                  count == 0 ? _("there is no node “%s”")
                             : _("more than one node is labelled “%s”; give its id"),
                  shown);
  return FF_NONE;
}

gboolean
ff_map_terminals (FfImport *import, const FfNodeIndex *index, const FfImportSource *source,
                  const FfMapping *mapping, GError **error)
{
  for (FfLinkKind kind = FF_LINK_SOURCE; kind <= FF_LINK_SINK; kind++)
    for (GStrv name = kind == FF_LINK_SOURCE ? mapping->sources : mapping->sinks;
         name != NULL && *name != NULL; name++)
      {
        const guint found =
            find_terminal (import->network, index, source->arcs->name, *name, error);
        const FfNode *node;

        if (found == FF_NONE)
          return FALSE;
        ff_network_edit_link (import->network, (FfLinkRef){ kind, found });
        node = ff_network_node (import->network, found);
        if (kind == FF_LINK_SINK && !node->through && node->links[FF_LINK_SOURCE] != NULL)
          return ff_import_fail (error, source->arcs->name, 0,
                                 _("“%s” is a zone, which cannot be both a source and a sink"),
                                 *name);
      }
  return TRUE;
}
