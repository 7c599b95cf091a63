#include "io/update/ff-remembered.h"

#include "io/ff-linked-files.h"
#include "io/import/ff-mapping-text.h"

#include <string.h>

/* A key of FfNetwork.import_mapping, beside those of ff_mapping_to_texts(). */
#define KEY_PARTS "parts"

/* FNV-1a. It is saved in files, so it cannot be g_str_hash(), which GLib is free to change. */
static guint32
hash_part (FfPart part, const char *name)
{
  const guint32 prime = 16777619;
  guint32 hash = (2166136261U ^ (guint32) part) * prime;

  for (; *name != '\0'; name++)
    hash = (hash ^ (guchar) *name) * prime;
  return hash;
}

static void
add_part (GByteArray *parts, FfPart part, const char *name)
{
  const guint32 hash = GUINT32_TO_LE (hash_part (part, name));

  g_byte_array_append (parts, (const guint8 *) &hash, sizeof hash);
}

static void
add_number (GByteArray *parts, FfPart part, FfDecimal number)
{
  g_autofree char *name = ff_decimal_to_string (number);

  add_part (parts, part, name);
}

const char *
ff_import_id_key (const FfImportRecord *record)
{
  const guint column = record->import->roles[FF_ROLE_ID];

  return column != FF_NONE ? ff_sheet_column (record->source->arcs, column)->name : NULL;
}

GPtrArray *
ff_network_name_arcs (const FfNetwork *network, const char *id_key)
{
  GPtrArray *names = g_ptr_array_new_full (ff_network_n_arcs (network), g_free);
  /* From the name of the first arc of a kind to how many there are. */
  g_autoptr (GHashTable) counts = g_hash_table_new (g_str_hash, g_str_equal);

  for (guint i = 0; i < ff_network_n_arcs (network); i++)
    {
      const FfArc *arc = ff_network_arc (network, i);
      const char *id = id_key != NULL ? ff_data_text (arc->data, id_key) : NULL;
      char *name = g_strjoin ("\n", id != NULL ? id : "", ff_network_node (network, arc->from)->id,
                              ff_network_node (network, arc->to)->id, NULL);
      const guint rank = GPOINTER_TO_UINT (g_hash_table_lookup (counts, name));

      g_hash_table_insert (counts, name, GUINT_TO_POINTER (rank + 1));
      g_ptr_array_add (names, rank == 0 ? name : g_strdup_printf ("%s\n%u", name, rank));
      if (rank > 0)
        g_free (name);
    }
  return names;
}

static char *
encode_parts (const FfNetwork *network, const FfMapping *mapping, const char *id_key)
{
  g_autoptr (GByteArray) parts = g_byte_array_new ();
  g_autoptr (GPtrArray) arcs = ff_network_name_arcs (network, id_key);

  for (guint i = 0; i < ff_network_n_nodes (network); i++)
    {
      const FfNode *node = ff_network_node (network, i);

      add_part (parts, FF_PART_NODE, node->id);
      for (FfLinkKind kind = FF_LINK_SOURCE; kind <= FF_LINK_SINK; kind++)
        if (node->links[kind] != NULL && mapping->sources == NULL && mapping->sinks == NULL)
          add_part (parts, (FfPart) kind, node->id);
    }
  for (guint i = 0; i < arcs->len; i++)
    {
      add_part (parts, FF_PART_ARC, g_ptr_array_index (arcs, i));
      if (ff_arc_is_always_closed (ff_network_arc (network, i)))
        add_part (parts, FF_PART_CLOSED_ARC, g_ptr_array_index (arcs, i));
    }
  if (ff_decimal_sign (mapping->amount) == 0)
    add_number (parts, FF_PART_AMOUNT, network->amount);
  if (!mapping->has_horizon)
    add_number (parts, FF_PART_HORIZON, ff_decimal_from_int (network->horizon));
  return g_base64_encode (parts->data, parts->len);
}

FfImportedParts *
ff_recall_parts (const FfNetwork *network)
{
  const char *text = ff_data_text (network->import_mapping, KEY_PARTS);
  g_autofree guchar *bytes = NULL;
  GHashTable *parts;
  gsize length = 0;

  if (text == NULL)
    return NULL;
  bytes = g_base64_decode (text, &length);
  parts = g_hash_table_new (NULL, NULL);
  for (gsize at = 0; at + sizeof (guint32) <= length; at += sizeof (guint32))
    {
      guint32 hash;

      memcpy (&hash, bytes + at, sizeof hash);
      g_hash_table_add (parts, GUINT_TO_POINTER (GUINT32_FROM_LE (hash)));
    }
  return parts;
}

gboolean
ff_imported_parts_have (FfImportedParts *parts, FfPart part, const char *name)
{
  return parts != NULL && g_hash_table_contains (parts, GUINT_TO_POINTER (hash_part (part, name)));
}

/* A file's text is UTF-8, and a path need not be. */
static char *
path_as_text (const char *path)
{
  g_autofree char *whole = path != NULL ? g_canonicalize_filename (path, NULL) : NULL;

  return whole != NULL ? g_filename_to_utf8 (whole, -1, NULL, NULL, NULL) : NULL;
}

void
ff_remember_import (FfNetwork *network, const FfImportRecord *record)
{
  const FfImport *import = record->import;
  const FfMapping *mapping = record->mapping;
  const FfReadOptions *options = record->options;
  g_auto (FfMapping) kept = { 0 };
  g_auto (GStrv) texts = NULL;
  g_autofree char *parts = encode_parts (import->network, mapping, ff_import_id_key (record));
  g_autofree char *source_text = path_as_text (record->path);
  g_autofree char *node_text =
      path_as_text (options->nodes != NULL ? g_file_peek_path (options->nodes) : NULL);
  g_autoptr (FfData) choices = NULL;

  ff_mapping_copy (mapping, &kept);
  /* Terminals that were named by hand took the place of these columns, and still do. */
  if (kept.sources != NULL || kept.sinks != NULL)
    {
      g_free (kept.supply);
      g_free (kept.demand);
      kept.supply = g_strdup ("");
      kept.demand = g_strdup ("");
    }
  g_clear_pointer (&kept.sources, g_strfreev);
  g_clear_pointer (&kept.sinks, g_strfreev);
  kept.amount = FF_DECIMAL_ZERO;
  kept.has_horizon = FALSE;
  /* A changed table must not get another time scale. */
  if (kept.adapt)
    {
      kept.step = import->step;
      kept.capacity_per = import->capacity_per;
    }

  texts = ff_mapping_to_texts (&kept, options);
  for (GStrv pair = texts; *pair != NULL; pair += 2)
    ff_data_put (&choices, (FfDatum){ pair[0], FF_DATUM_TEXT, pair[1] });
  ff_data_put (&choices, (FfDatum){ FF_IMPORT_KEY_NODE_FILE, FF_DATUM_TEXT, node_text });
  ff_data_put (&choices, (FfDatum){ KEY_PARTS, FF_DATUM_TEXT, parts });
  ff_data_set (&network->import_mapping, choices);
  ff_text_set (&network->import_source, source_text);
}

gboolean
ff_recall_import (const FfNetwork *network, FfMapping *mapping, FfReadOptions *options,
                  GError **error)
{
  const char *node_text = ff_data_text (network->import_mapping, FF_IMPORT_KEY_NODE_FILE);
  g_autofree char *node_path =
      node_text != NULL ? g_filename_from_utf8 (node_text, -1, NULL, NULL, NULL) : NULL;

  for (FfDatum item = { 0 }; ff_data_next (network->import_mapping, &item);)
    if (!ff_mapping_from_texts (FF_KEYS (item.key, item.text), mapping, options, error))
      return FALSE;
  if (node_path != NULL)
    options->nodes = g_vfs_get_file_for_path (g_vfs_get_local (), node_path);
  return TRUE;
}
