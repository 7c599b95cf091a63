#include "io/network/ff-data-columns.h"

#define PREFIX "data_"

/* Databases and GIS programs tell no names apart by their letter case. */
static gboolean
is_taken (const char *const *taken, const char *name)
{
  while (*taken != NULL && g_ascii_strcasecmp (*taken, name) != 0)
    taken++;
  return *taken != NULL;
}

static char *
choose_name (const char *key, const char *const *taken, GHashTable *keys)
{
  GString *name = g_string_new (key);

  if (is_taken (taken, key))
    while (g_hash_table_contains (keys, name->str))
      g_string_prepend (name, PREFIX);
  return g_string_free (name, FALSE);
}

FfDataColumns
ff_data_columns_of (const FfNetwork *network, FfLinkKinds owners, const char *const *taken)
{
  const FfDataColumns columns = { owners & FF_ON_ARCS ? ff_network_arc_keys (network)
                                                      : g_ptr_array_new (),
                                  g_ptr_array_new_with_free_func (g_free) };
  g_autoptr (GPtrArray) node_keys =
      owners & FF_ON_NODE_LINKS ? ff_network_node_keys (network) : g_ptr_array_new ();
  g_autoptr (GHashTable) keys = g_hash_table_new (g_str_hash, g_str_equal);

  for (guint i = 0; i < columns.keys->len; i++)
    g_hash_table_add (keys, columns.keys->pdata[i]);
  for (guint i = 0; i < node_keys->len; i++)
    if (g_hash_table_add (keys, node_keys->pdata[i]))
      g_ptr_array_add (columns.keys, node_keys->pdata[i]);
  for (guint i = 0; i < columns.keys->len; i++)
    g_ptr_array_add (columns.names, choose_name (columns.keys->pdata[i], taken, keys));
  return columns;
}

FfDataColumns
ff_data_columns_of_arcs (const FfNetwork *network)
{
  const FfDataColumns columns = { ff_network_arc_keys (network),
                                  g_ptr_array_new_with_free_func (g_free) };

  for (guint i = 0; i < columns.keys->len; i++)
    g_ptr_array_add (columns.names, g_strconcat (PREFIX, columns.keys->pdata[i], NULL));
  return columns;
}

void
ff_data_columns_clear (FfDataColumns *columns)
{
  g_clear_pointer (&columns->keys, g_ptr_array_unref);
  g_clear_pointer (&columns->names, g_ptr_array_unref);
}

gboolean
ff_data_columns_find (const FfDataColumns *columns, guint column, const FfNetwork *network,
                      FfLinkRef link, FfDatum *item)
{
  const FfData *data = link.kind == FF_LINK_ARC ? ff_network_arc (network, link.index)->data
                                                : ff_network_node (network, link.index)->data;

  return ff_data_find (data, columns->keys->pdata[column], item);
}

void
ff_data_columns_write_names (const FfDataColumns *columns, FfCsvWriter *csv)
{
  for (guint i = 0; i < columns->names->len; i++)
    ff_csv_writer_text (csv, columns->names->pdata[i]);
}

void
ff_data_columns_write_values (const FfDataColumns *columns, FfCsvWriter *csv,
                              const FfNetwork *network, FfLinkRef link)
{
  for (guint i = 0; i < columns->keys->len; i++)
    {
      FfDatum item = { 0 };

      ff_data_columns_find (columns, i, network, link, &item);
      ff_csv_writer_datum (csv, item);
    }
}
