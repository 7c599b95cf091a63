#include "io/network/ff-arc-csv.h"

#include "io/network/ff-data-columns.h"
#include "model/fields/ff-table.h"

/* The quantities of version 2 come after the label and the note, and only if an arc uses them, so
 * that the table of an older network keeps its columns. */
typedef enum
{
  PLACE_NONE,
  PLACE_EARLY,
  PLACE_LAST,
} ColumnPlace;

static ColumnPlace
place_of (const FfNetwork *network, FfQuantity quantity)
{
  if (!ff_quantity_info (quantity)->needs_version_2)
    return PLACE_EARLY;
  for (guint i = 0; i < ff_network_n_arcs (network); i++)
    if (!ff_link_is_default (ff_network_arc (network, i)->link, quantity))
      return PLACE_LAST;
  return PLACE_NONE;
}

static void
write_keys (FfCsvWriter *writer, const ColumnPlace *places, ColumnPlace place)
{
  FF_FOR_EACH_QUANTITY (quantity, FF_LINK_ARC)
    if (places[quantity] == place)
      ff_csv_writer_text (writer, ff_quantity_key (quantity));
}

static void
write_values (FfCsvWriter *writer, const FfLink *link, guint step, const ColumnPlace *places,
              ColumnPlace place)
{
  FF_FOR_EACH_QUANTITY (quantity, FF_LINK_ARC)
    if (places[quantity] == place)
      ff_csv_writer_decimal (writer, ff_link_at (link, quantity, step));
}

static void
write_arc (FfCsvWriter *writer, const FfNetwork *network, guint index, const ColumnPlace *places,
           const FfDataColumns *data)
{
  const FfArc *arc = ff_network_arc (network, index);

  for (guint step = 0; step != FF_NONE; step = ff_link_next_change (arc->link, FF_LINK_ARC, step))
    {
      ff_csv_writer_count (writer, index);
      ff_csv_writer_text (writer, ff_network_node (network, arc->from)->id);
      ff_csv_writer_text (writer, ff_network_node (network, arc->to)->id);
      ff_csv_writer_count (writer, step);
      write_values (writer, arc->link, step, places, PLACE_EARLY);
      ff_csv_writer_text (writer, step == 0 ? arc->label : NULL);
      ff_csv_writer_text (writer, step == 0 ? arc->note : NULL);
      write_values (writer, arc->link, step, places, PLACE_LAST);
      ff_data_columns_write_values (data, writer, network, (FfLinkRef){ FF_LINK_ARC, index });
      ff_csv_writer_end_row (writer);
    }
}

GBytes *
ff_arc_csv_write_rows (const FfNetwork *network, const GArray *rows)
{
  FfCsvWriter *writer = ff_csv_writer_new ();
  g_auto (FfDataColumns) data = ff_data_columns_of_arcs (network);
  ColumnPlace places[FF_N_LINK_QUANTITIES] = { 0 };

  FF_FOR_EACH_QUANTITY (quantity, FF_LINK_ARC)
    places[quantity] = place_of (network, quantity);
  ff_csv_writer_text (writer, "id");
  ff_csv_writer_text (writer, "from");
  ff_csv_writer_text (writer, "to");
  ff_csv_writer_text (writer, "step");
  write_keys (writer, places, PLACE_EARLY);
  ff_csv_writer_text (writer, "label");
  ff_csv_writer_text (writer, "note");
  write_keys (writer, places, PLACE_LAST);
  ff_data_columns_write_names (&data, writer);
  ff_csv_writer_end_row (writer);
  for (guint i = 0; i < rows->len; i++)
    write_arc (writer, network, g_array_index (rows, FfLinkRef, i).index, places, &data);
  return ff_csv_writer_finish (writer);
}

char *
ff_arc_csv_write (const FfNetwork *network)
{
  g_autoptr (GArray) rows = ff_table_list_rows (FF_TABLE_ARCS, network);
  g_autoptr (GBytes) bytes = ff_arc_csv_write_rows (network, rows);

  return g_strndup (g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes));
}
