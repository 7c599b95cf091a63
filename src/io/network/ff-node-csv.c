#include "io/network/ff-node-csv.h"

#include "io/ff-csv-writer.h"
#include "io/network/ff-data-columns.h"
#include "model/fields/ff-profile-edit.h"

static void
write_flag (FfCsvWriter *writer, gboolean flag)
{
  ff_csv_writer_text (writer, flag ? "true" : "false");
}

GBytes *
ff_node_csv_write (const FfNetwork *network, const GArray *rows)
{
  static const char *const headings[] = { "id", "source", "sink",  "wait", "zone",
                                          "x",  "y",      "label", "note", NULL };
  FfCsvWriter *writer = ff_csv_writer_new ();
  g_auto (FfDataColumns) data = ff_data_columns_of (network, FF_ON_NODE_LINKS, headings);

  for (guint i = 0; headings[i] != NULL; i++)
    ff_csv_writer_text (writer, headings[i]);
  ff_data_columns_write_names (&data, writer);
  ff_csv_writer_end_row (writer);
  for (guint row = 0; row < rows->len; row++)
    {
      const guint index = g_array_index (rows, FfLinkRef, row).index;
      const FfNode *node = ff_network_node (network, index);

      ff_csv_writer_text (writer, node->id);
      for (FfLinkKind kind = 0; kind < FF_N_NODE_LINKS; kind++)
        write_flag (writer, node->links[kind] != NULL);
      write_flag (writer, !node->through);
      ff_csv_writer_decimal (writer, ff_decimal_from_double (node->x));
      ff_csv_writer_decimal (writer, ff_decimal_from_double (node->y));
      ff_csv_writer_text (writer, node->label);
      ff_csv_writer_text (writer, node->note);
      ff_data_columns_write_values (&data, writer, network, (FfLinkRef){ FF_LINK_SOURCE, index });
      ff_csv_writer_end_row (writer);
    }
  return ff_csv_writer_finish (writer);
}

/* Returns the last step for which the row holds. */
static guint
write_terminal_row (FfCsvWriter *writer, const FfNetwork *network, FfLinkRef ref, guint step)
{
  const FfLink *link = ff_network_link (network, ref);
  guint last = FF_NONE;

  ff_csv_writer_text (writer, ff_network_node (network, ref.index)->id);
  ff_csv_writer_text (writer, ff_link_kind_key (ref.kind));
  ff_csv_writer_count (writer, step);
  FF_FOR_EACH_QUANTITY (quantity, FF_LINK_SOURCE)
    {
      if (ff_quantity_applies (quantity, ref.kind) &&
          (step == 0 || ff_quantity_info (quantity)->is_profile))
        ff_csv_writer_decimal (writer, ff_link_at (link, quantity, step));
      else
        ff_csv_writer_text (writer, NULL);
      last = MIN (last, ff_profile_stretch (link->profiles[quantity], step).last);
    }
  ff_csv_writer_end_row (writer);
  return last;
}

GBytes *
ff_terminal_csv_write (const FfNetwork *network, const GArray *rows)
{
  FfCsvWriter *writer = ff_csv_writer_new ();

  ff_csv_writer_text (writer, "node");
  ff_csv_writer_text (writer, "kind");
  ff_csv_writer_text (writer, "step");
  FF_FOR_EACH_QUANTITY (quantity, FF_LINK_SOURCE)
    ff_csv_writer_text (writer, ff_quantity_key (quantity));
  ff_csv_writer_end_row (writer);
  for (guint i = 0; i < rows->len; i++)
    for (guint step = 0, last = 0; last != FF_NONE; step = last + 1)
      last = write_terminal_row (writer, network, g_array_index (rows, FfLinkRef, i), step);
  return ff_csv_writer_finish (writer);
}
