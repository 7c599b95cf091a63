#include "io/import/ff-import-summary.h"

#include "io/import/ff-directions.h"

#include <glib/gi18n.h>
#include <math.h>
#include <string.h>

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
  if (import->min_horizon == FF_NONE || import->min_horizon == import->suggested_horizon)
    return g_strdup_printf (_("A horizon of %u is suggested: the amount fits within it."),
                            import->suggested_horizon);
  return g_strdup_printf (_("The amount needs a horizon of at least %u. To leave room for slower "
                            "routes, %u is suggested."),
                          import->min_horizon, import->suggested_horizon);
}

static char *
format_time (double time, const char *unit)
{
  g_autofree char *number =
      ff_decimal_format (ff_decimal_round (ff_decimal_from_double (time), time < 1    ? 4
                                                                          : time < 10 ? 2
                                                                                      : 1));

  return g_strjoin (" ", number, unit, NULL);
}

char *
ff_import_describe_distortion (const FfImport *import, const FfImportSource *source)
{
  const FfDistortion times = import->distortion;
  const guint column = import->origins[FF_QUANTITY_TRANSIT].column;
  const char *unit = column != FF_NONE ? ff_sheet_column (source->arcs, column)->unit : NULL;
  const double percent = times.exact > 0 ? 100 * (times.rounded / times.exact - 1) : 0;
  g_autofree char *exact = NULL;
  g_autofree char *rounded = NULL;

  if (fabs (percent) < 0.5)
    return NULL;
  exact = format_time (times.exact, unit);
  rounded = format_time (times.rounded, unit);
  return g_strdup_printf (
      times.is_across ? _("Rounding to steps takes a route across the network from %s to %s "
                          "(%+.0f %%).")
                      : _("Rounding to steps takes the quickest route from %s to %s "
                          "(%+.0f %%)."),
      exact, rounded, percent);
}

static void
append_use (GString *text, const char *use)
{
  g_string_append_printf (text, "%s%s", text->len > 0 ? ", " : "", use);
}

char *
ff_import_describe_column (const FfImport *import, const FfImportSource *source, guint column)
{
  const char *const role_names[FF_N_ROLES] = {
    [FF_ROLE_ID] = _("id"),
    [FF_ROLE_LABEL] = _("label"),
    [FF_ROLE_NOTE] = _("note"),
    [FF_ROLE_FROM] = C_("end of an arc", "from"),
    [FF_ROLE_TO] = C_("end of an arc", "to"),
    [FF_ROLE_STEP] = C_("role of a column", "step"),
    [FF_ROLE_DIRECTED] = _("direction"),
    [FF_ROLE_SHAPE] = _("shape"),
  };
  GString *text = g_string_new (NULL);
  FfSheet arcs = *source->arcs;

  memcpy (arcs.roles, import->roles, sizeof arcs.roles);
  for (FfRole role = 0; role < FF_N_ROLES; role++)
    if (arcs.roles[role] == column && role_names[role] != NULL)
      append_use (text, role_names[role]);
  if (column == arcs.roles[FF_ROLE_DIRECTED])
    {
      const FfDirections directions = ff_directions_of (&arcs);
      g_autofree char *code = ff_directions_describe (&directions);

      g_string_append_printf (text, " (%s)", code);
    }
  FF_FOR_EACH_QUANTITY (quantity, FF_LINK_ARC)
    if (ff_origin_uses (import, &arcs, quantity, column))
      append_use (text, ff_quantity_key (quantity));
  if (ff_sheet_column (&arcs, column)->is_backward && text->len > 0)
    g_string_append_printf (text, " %s", _("of the way back"));
  if (text->len == 0 && ff_sheet_column (&arcs, column)->gives != NULL)
    g_string_printf (text, _("gives “%s”"), ff_sheet_column (&arcs, column)->gives);
  if (import->filters[column])
    append_use (text, _("condition"));
  if (g_str_equal (ff_sheet_column (&arcs, column)->key, "alloweduses"))
    append_use (text, _("modes of travel"));
  return g_string_free (text, text->len == 0);
}
