#include "io/import/ff-import-summary.h"

#include <glib/gi18n.h>

char *
ff_import_describe_size (const FfImport *import)
{
  const guint n_nodes = ff_network_n_nodes (import->network);
  const guint n_arcs = ff_network_n_arcs (import->network);
  GString *text = g_string_new (NULL);
  guint n_zones = 0;

  for (guint node = 0; node < n_nodes; node++)
    n_zones += !ff_network_node (import->network, node)->through;
  g_string_append_printf (text, ngettext ("%u node", "%u nodes", n_nodes), n_nodes);
  g_string_append (text, ", ");
  g_string_append_printf (text, ngettext ("%u arc", "%u arcs", n_arcs), n_arcs);
  if (n_zones > 0)
    g_string_append_printf (g_string_append (text, ", "), ngettext ("%u zone", "%u zones", n_zones),
                            n_zones);
  return g_string_free (text, FALSE);
}

char *
ff_import_describe_transits (const FfImport *import)
{
  g_autofree char *mean = NULL;
  guint least = G_MAXUINT;
  guint most = 0;
  guint count = 0;
  gint64 sum = 0;
  FfDecimal average;

  for (guint arc = 0; arc < ff_network_n_arcs (import->network); arc++)
    {
      const FfLink *link = ff_network_arc (import->network, arc)->link;
      const guint transit = (guint) ff_link_at (link, FF_QUANTITY_TRANSIT, 0).units;

      if (ff_decimal_sign (ff_link_at (link, FF_QUANTITY_CAPACITY, 0)) == 0)
        continue;
      least = MIN (least, transit);
      most = MAX (most, transit);
      sum += transit;
      count++;
    }
  if (count == 0)
    return NULL;
  if (least == most)
    return g_strdup_printf (
        ngettext ("Every open arc takes %u step.", "Every open arc takes %u steps.", most), most);
  average = ff_decimal_make ((10 * sum + count / 2) / count, 1);
  mean = ff_decimal_format (average);
  return g_strdup_printf (_("Transit times run from %u to %u steps, with a mean of %s."), least,
                          most, mean);
}

char *
ff_import_describe_horizon (const FfImport *import)
{
  if (import->suggested_horizon == FF_NONE)
    return NULL;
  if (import->min_horizon == FF_NONE)
    return g_strdup_printf (_("Going by the quickest route alone, a horizon of %u is suggested."),
                            import->suggested_horizon);
  return g_strdup_printf (_("The amount needs a horizon of at least %u. To leave room for slower "
                            "routes, %u is suggested."),
                          import->min_horizon, import->suggested_horizon);
}
