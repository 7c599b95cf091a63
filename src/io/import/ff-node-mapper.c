#include "io/import/ff-node-mapper.h"

#include "io/import/ff-cell.h"
#include "io/import/ff-import-report.h"

#include <glib/gi18n.h>
#include <string.h>

#define POLL_INTERVAL 4096

typedef struct
{
  FfImport *import;
  const FfImportSource *source;
  FfNodeIndex *index;
  GHashTable *linked;    /* the ids that arcs name */
  GPtrArray *linked_ids; /* the same, in order of appearance */
} Mapper;

void
ff_node_index_free (FfNodeIndex *index)
{
  g_hash_table_unref (index->by_id);
  g_array_unref (index->rows);
  g_free (index);
}

guint
ff_node_index_find (const FfNodeIndex *index, const char *id)
{
  return GPOINTER_TO_UINT (g_hash_table_lookup (index->by_id, id)) - 1;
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

  for (guint row = 0; row < ff_sheet_n_rows (arcs); row++)
    {
      if (row % POLL_INTERVAL == 0 && g_cancellable_set_error_if_cancelled (cancellable, error))
        return FALSE;
      for (guint end = 0; end < 2; end++)
        {
          const FfRole role = end == 0 ? FF_ROLE_FROM : FF_ROLE_TO;
          const char *id = ff_sheet_get_role (arcs, row, role);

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
  guint n_unused = 0;
  guint n_isolated = 0;
  guint n_groups = 0;
  guint n_repeated = 0;

  for (guint row = 0; row < ff_sheet_n_rows (sheet); row++)
    {
      const char *id = ff_sheet_get_role (sheet, row, FF_ROLE_ID);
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

  if (n_repeated > 0)
    ff_import_notice (
        notices,
        ngettext ("%s: %u node has no id or repeats an earlier one, and is left out.",
                  "%s: %u nodes have no id or repeat an earlier one, and are left out.",
                  n_repeated),
        sheet->name, n_repeated);
  if (n_unused > 0)
    ff_import_notice (notices,
                      ngettext ("%s: %u node is on no link, and is left out.",
                                "%s: %u nodes are on no link, and are left out.", n_unused),
                      sheet->name, n_unused);
  if (n_isolated > 0)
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
notice_lookalikes (const Mapper *mapper)
{
  g_autoptr (GHashTable) seen = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);

  for (guint i = 0; i < mapper->linked_ids->len; i++)
    {
      const char *id = g_ptr_array_index (mapper->linked_ids, i);
      g_autofree char *folded = is_number (id) ? NULL : g_strstrip (g_utf8_casefold (id, -1));
      const char *twin = folded != NULL ? g_hash_table_lookup (seen, folded) : NULL;

      if (twin != NULL)
        {
          g_autofree char *first = ff_text_excerpt (twin, -1);
          g_autofree char *second = ff_text_excerpt (id, -1);

          ff_import_notice (mapper->import->notices,
                            _("“%s” and “%s” differ only in letter case or spaces, and are two "
                              "nodes."),
                            first, second);
          return;
        }
      if (folded != NULL)
        g_hash_table_insert (seen, g_steal_pointer (&folded), (gpointer) id);
    }
}

FfNodeIndex *
ff_map_nodes (FfImport *import, const FfImportSource *source, GCancellable *cancellable,
              GError **error)
{
  g_autoptr (FfNodeIndex) index = g_new (FfNodeIndex, 1);
  g_autoptr (GHashTable) linked = g_hash_table_new (g_str_hash, g_str_equal);
  g_autoptr (GPtrArray) linked_ids = g_ptr_array_new ();
  Mapper mapper = { import, source, index, linked, linked_ids };

  index->by_id = g_hash_table_new (g_str_hash, g_str_equal);
  index->rows = g_array_new (FALSE, FALSE, sizeof (guint));
  if (!collect_linked (&mapper, cancellable, error) ||
      (source->nodes != NULL && !add_listed_nodes (&mapper, cancellable, error)) ||
      !add_unlisted_nodes (&mapper, error))
    return NULL;
  if (source->format == FF_IMPORT_CSV)
    notice_lookalikes (&mapper);
  return g_steal_pointer (&index);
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
