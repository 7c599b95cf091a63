#include "cli/ff-cli-import-text.h"

#include "io/import/ff-cell.h"
#include "io/import/ff-directions.h"
#include "io/import/ff-import-summary.h"
#include "io/tables/ff-text-table.h"

#include <glib/gi18n.h>
#include <string.h>

/* The headings are the names of flags, and so are not translated. */
static void
append_heading (GString *report, const char *heading)
{
  g_string_append_printf (report, "  %-9s ", heading);
}

static const char *
name_of (const FfSheet *sheet, guint column)
{
  return ff_sheet_column (sheet, column)->name;
}

static void
append_direction (GString *report, const FfSheet *arcs)
{
  const FfDirections directions = ff_directions_of (arcs);
  g_autofree char *code = ff_directions_describe (&directions);

  append_heading (report, "direction");
  if (code != NULL)
    ff_append_line_printf (report, _("from the column “%s” (%s)"),
                           name_of (arcs, arcs->roles[FF_ROLE_DIRECTED]), code);
  else if (directions.twins[0] != FF_NONE)
    ff_append_line_printf (report, _("from the columns “%s” and “%s”"),
                           name_of (arcs, directions.twins[0]),
                           name_of (arcs, directions.twins[1]));
  else
    ff_append_line (report, _("forward on every arc"));
}

static void
append_roles (GString *report, const FfSheet *arcs)
{
  static const char *const headings[FF_N_ROLES] = {
    [FF_ROLE_ID] = "id",     [FF_ROLE_LABEL] = "label", [FF_ROLE_NOTE] = "note",
    [FF_ROLE_STEP] = "step", [FF_ROLE_SHAPE] = "shape",
  };

  append_heading (report, "from, to");
  ff_append_line_printf (report, _("from the columns “%s” and “%s”"),
                         name_of (arcs, arcs->roles[FF_ROLE_FROM]),
                         name_of (arcs, arcs->roles[FF_ROLE_TO]));
  append_direction (report, arcs);
  for (FfRole role = 0; role < FF_N_ROLES; role++)
    if (headings[role] != NULL && arcs->roles[role] != FF_NONE)
      {
        append_heading (report, headings[role]);
        ff_append_line_printf (report, _("from the column “%s”"),
                               name_of (arcs, arcs->roles[role]));
      }
}

static void
append_origins (GString *report, const FfImport *import, const FfSheet *arcs)
{
  FF_FOR_EACH_QUANTITY (quantity, FF_LINK_ARC)
    {
      const FfValueOrigin *origin = &import->origins[quantity];
      const guint back = ff_sheet_way_back (arcs, origin->column);
      const gboolean is_constant = origin->column == FF_NONE && origin->formula == NULL;
      g_autofree char *constant = ff_decimal_format (origin->constant);

      if (ff_quantity_info (quantity)->needs_version_2 && is_constant &&
          ff_decimal_equal (origin->constant, ff_quantity_default (quantity)))
        continue;
      append_heading (report, ff_quantity_key (quantity));
      if (is_constant)
        ff_append_line_printf (report, _("%s on every arc"), constant);
      else if (origin->formula != NULL)
        ff_append_line_printf (report, _("from the formula “%s”"), origin->formula_text);
      else if (back != origin->column)
        ff_append_line_printf (report, _("from the column “%s”, and for the way back “%s”"),
                               name_of (arcs, origin->column), name_of (arcs, back));
      else
        ff_append_line_printf (report, _("from the column “%s”"), name_of (arcs, origin->column));
    }
}

static void
append_node_column (GString *report, const char *heading, FfNodeColumn from)
{
  if (from.table == NULL)
    return;
  append_heading (report, heading);
  ff_append_line_printf (report, _("from the column “%s” of %s"), name_of (from.table, from.column),
                         from.table->name);
}

static void
append_unused (GString *report, const FfImport *import, const FfImportSource *source)
{
  g_autoptr (GString) names = g_string_new (NULL);

  for (guint column = 0; column < ff_sheet_n_columns (source->arcs); column++)
    {
      g_autofree char *use = ff_import_describe_column (import, source, column);

      if (use == NULL)
        g_string_append_printf (names, "%s%s", names->len > 0 ? ", " : "",
                                name_of (source->arcs, column));
    }
  if (names->len > 0)
    ff_append_line_printf (report, _("Not used, and kept as data: %s."), names->str);
}

static void
append_unused_of_nodes (GString *report, const FfImport *import, const FfSheet *nodes)
{
  g_autoptr (GString) names = g_string_new (NULL);

  for (guint column = 0; nodes != NULL && column < ff_sheet_n_columns (nodes); column++)
    {
      const gboolean is_supply = import->supply.table == nodes && import->supply.column == column;
      const gboolean is_demand = import->demand.table == nodes && import->demand.column == column;

      if (!is_supply && !is_demand && !ff_sheet_has_role (nodes, column) &&
          ff_cell_first (nodes, column) != NULL)
        g_string_append_printf (names, "%s%s", names->len > 0 ? ", " : "", name_of (nodes, column));
    }
  if (names->len > 0)
    ff_append_line_printf (report, _("Columns of the nodes that are not used: %s."), names->str);
}

static void
append_sentence (GString *report, char *owned)
{
  if (owned != NULL)
    ff_append_line (report, owned);
  g_free (owned);
}

char *
ff_cli_describe_import (const FfImport *import, const FfImportSource *source)
{
  g_autofree char *size = ff_import_describe_size (import);
  g_autofree char *amount = ff_decimal_format (import->network->amount);
  GString *report = g_string_new (NULL);
  FfSheet arcs = *source->arcs;

  memcpy (arcs.roles, import->roles, sizeof arcs.roles);
  ff_append_line_printf (report, "%s (%s): %s", arcs.name, ff_import_format_name (source->format),
                         size);
  append_roles (report, &arcs);
  append_origins (report, import, &arcs);
  append_node_column (report, "supply", import->supply);
  append_node_column (report, "demand", import->demand);
  append_unused (report, import, source);
  append_unused_of_nodes (report, import, source->nodes);
  if (source->nodes != NULL && !g_str_equal (source->nodes->name, arcs.name))
    ff_append_line_printf (report, _("The node file is %s."), source->nodes->name);
  append_sentence (report, ff_import_describe_transits (import));
  append_sentence (report, ff_import_describe_distortion (import, source));
  if (ff_network_amount_kind (import->network) == FF_AMOUNT_LEAST)
    ff_append_line_printf (report, _("The horizon is %u, and the amount is what is asked for."),
                           import->network->horizon);
  else
    ff_append_line_printf (report, _("The horizon is %u, and the amount %s."),
                           import->network->horizon, amount);
  append_sentence (report, ff_import_describe_horizon (import));
  return g_string_free (report, FALSE);
}
