#include "io/network/ff-arc-csv.h"

#include "io/ff-csv-writer.h"

/* The first step after @step at which a value of @link changes, or FF_NONE. */
static guint
next_change (const FfLink *link, guint step)
{
  guint next = FF_NONE;

  FF_FOR_EACH_QUANTITY (quantity, FF_LINK_ARC)
    {
      const FfProfile *profile = link->profiles[quantity];
      const guint piece = ff_profile_find (profile, step) + 1;

      if (piece < ff_profile_n_pieces (profile))
        next = MIN (next, ff_profile_piece (profile, piece).step);
    }
  return next;
}

static void
write_arc (FfCsvWriter *writer, const FfNetwork *network, guint index)
{
  const FfArc *arc = ff_network_arc (network, index);

  for (guint step = 0; step != FF_NONE; step = next_change (arc->link, step))
    {
      ff_csv_writer_count (writer, index);
      ff_csv_writer_text (writer, ff_network_node (network, arc->from)->id);
      ff_csv_writer_text (writer, ff_network_node (network, arc->to)->id);
      ff_csv_writer_count (writer, step);
      FF_FOR_EACH_QUANTITY (quantity, FF_LINK_ARC)
        ff_csv_writer_decimal (writer, ff_link_at (arc->link, quantity, step));
      ff_csv_writer_text (writer, step == 0 ? arc->label : NULL);
      ff_csv_writer_text (writer, step == 0 ? arc->note : NULL);
      ff_csv_writer_end_row (writer);
    }
}

char *
ff_arc_csv_write (const FfNetwork *network)
{
  FfCsvWriter *writer = ff_csv_writer_new ();
  g_autoptr (GBytes) bytes = NULL;

  ff_csv_writer_text (writer, "id");
  ff_csv_writer_text (writer, "from");
  ff_csv_writer_text (writer, "to");
  ff_csv_writer_text (writer, "step");
  FF_FOR_EACH_QUANTITY (quantity, FF_LINK_ARC)
    ff_csv_writer_text (writer, ff_quantity_key (quantity));
  ff_csv_writer_text (writer, "label");
  ff_csv_writer_text (writer, "note");
  ff_csv_writer_end_row (writer);
  for (guint i = 0; i < ff_network_n_arcs (network); i++)
    write_arc (writer, network, i);
  bytes = ff_csv_writer_finish (writer);
  return g_strndup (g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes));
}
