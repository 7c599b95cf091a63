#include "io/import/ff-column-choice.h"

#include "io/import/ff-cell.h"
#include "io/import/ff-column-doubts.h"
#include "io/import/ff-import-report.h"
#include "io/import/ff-row-formula.h"

#include <glib/gi18n.h>
#include <string.h>

gboolean
ff_import_find_roles (const FfImportSource *source, const FfMapping *mapping,
                      guint roles[FF_N_ROLES], GError **error)
{
  const FfSheet *arcs = source->arcs;
  g_autofree char *columns = ff_sheet_list_columns (arcs);
  g_autofree char *unknown = NULL;

  memcpy (roles, arcs->roles, sizeof arcs->roles);
  for (FfRole role = 0; role < FF_N_ROLES; role++)
    {
      const char *asked = mapping->roles[role];
      const guint column = asked != NULL && *asked != '\0' ? ff_sheet_find (arcs, asked) : FF_NONE;

      if (asked == NULL)
        continue;
      if (column == FF_NONE && *asked != '\0' && unknown == NULL)
        unknown = ff_text_excerpt (asked, -1);
      /* A column can name the ends, or be the id, and give the label too. */
      for (FfRole other = 0; other < FF_N_ROLES && role != FF_ROLE_LABEL; other++)
        if (roles[other] == column && mapping->roles[other] == NULL)
          roles[other] = FF_NONE;
      roles[role] = column;
    }

  if (unknown != NULL)
    return ff_import_fail (error, arcs->name, 0, _("there is no column “%s”; the columns are: %s"),
                           unknown, columns);
  if (roles[FF_ROLE_FROM] == FF_NONE || roles[FF_ROLE_TO] == FF_NONE)
    return ff_import_fail (error, arcs->name, 0,
                           _("no header names a “from” and a “to” column; choose them (--from and "
                             "--to) among: %s"),
                           columns);
  return roles[FF_ROLE_FROM] != roles[FF_ROLE_TO] ||
         ff_import_fail (error, arcs->name, 0, _("the two ends of the arcs need two columns"));
}

static gboolean
is_free (const FfSheet *arcs, guint column, guint taken)
{
  return column != taken && !ff_sheet_has_role (arcs, column) &&
         !ff_sheet_column (arcs, column)->is_backward && ff_cell_first (arcs, column) != NULL;
}

guint
ff_find_column_about (const FfSheet *sheet, const char *const *words, guint taken)
{
  guint found = FF_NONE;

  for (guint column = 0; words != NULL && column < ff_sheet_n_columns (sheet); column++)
    {
      if (!ff_name_is_about (ff_sheet_column (sheet, column)->name, words) ||
          !is_free (sheet, column, taken) || !ff_cell_column_is_numeric (sheet, column))
        continue;
      if (found != FF_NONE)
        return FF_NONE;
      found = column;
    }
  return found;
}

static guint
find_named (const FfSheet *arcs, const FfValueNames *names, guint taken)
{
  for (const char *const *key = names->keys; *key != NULL; key++)
    {
      const guint column = ff_sheet_find_key (arcs, FF_KEYS (*key));

      if (column != FF_NONE && is_free (arcs, column, taken))
        return column;
    }
  for (const char *const *stem = names->stems; *stem != NULL; stem++)
    for (guint column = 0; column < ff_sheet_n_columns (arcs); column++)
      if (g_str_equal (ff_sheet_column (arcs, column)->stem, *stem) &&
          is_free (arcs, column, taken) && ff_cell_column_is_numeric (arcs, column))
        return column;
  return FF_NONE;
}

guint
ff_import_natural_column (const FfImportSource *source, FfQuantity quantity)
{
  const guint taken = quantity == FF_QUANTITY_COST2
                          ? ff_import_natural_column (source, FF_QUANTITY_COST1)
                          : FF_NONE;
  guint column = FF_NONE;

  for (const FfValueNames *names = ff_value_names (quantity);
       column == FF_NONE && names != NULL && names->keys != NULL; names++)
    column = find_named (source->arcs, names, taken);
  for (const FfValueNames *names = ff_value_names (quantity);
       column == FF_NONE && names != NULL && names->keys != NULL; names++)
    column = ff_find_column_about (source->arcs, names->words, taken);
  return column;
}

static gboolean
find_origin (const FfImportSource *source, FfQuantity quantity, const char *asked,
             FfValueOrigin *origin, GError **error)
{
  const FfSheet *arcs = source->arcs;
  g_autoptr (GError) cause = NULL;
  g_autofree char *shown = NULL;
  g_autofree char *columns = NULL;
  gboolean is_number;
  gboolean has_operator;

  *origin = (FfValueOrigin){ FF_NONE, ff_quantity_default (quantity) };
  if (asked == NULL)
    {
      origin->column = ff_import_natural_column (source, quantity);
      return TRUE;
    }

  origin->column = ff_sheet_find (arcs, asked);
  if (origin->column != FF_NONE &&
      g_ascii_strcasecmp (ff_sheet_column (arcs, origin->column)->name, asked) == 0)
    return TRUE;
  /* A time may have decimals, as a cost may. It is rounded to whole steps later. */
  is_number =
      ff_quantity_parse_typed (quantity == FF_QUANTITY_TRANSIT ? FF_QUANTITY_NUMBER : quantity,
                               asked, &origin->constant, NULL);
  if (is_number && (quantity != FF_QUANTITY_TRANSIT || ff_decimal_sign (origin->constant) >= 0))
    {
      origin->column = FF_NONE;
      return TRUE;
    }

  /* Names match without their punctuation, but "cost * 2" does not mean the column "cost2". */
  has_operator = strpbrk (asked, "*+/<>=,") != NULL || *asked == '-';
  if ((origin->column == FF_NONE || has_operator) &&
      strspn (asked, "-0123456789.,") < strlen (asked))
    origin->formula = ff_sheet_parse_formula (arcs, asked, &cause);
  if (origin->formula != NULL)
    {
      origin->column = FF_NONE;
      origin->formula_text = g_strdup (asked);
    }
  if (origin->formula != NULL || origin->column != FF_NONE)
    return TRUE;

  shown = ff_text_excerpt (asked, -1);
  columns = ff_sheet_list_columns (arcs);
  if (cause != NULL && (has_operator || strchr (asked, '(') != NULL))
    return ff_import_fail (error, arcs->name, 0, "%s: %s", ff_quantity_key (quantity),
                           cause->message);
  /* Translators: the first %s is "transit", "capacity", "cost1" or "cost2". */
  return ff_import_fail (error, arcs->name, 0,
                         _("%s: “%s” is neither a column nor a valid number; the columns are: %s"),
                         ff_quantity_key (quantity), shown, columns);
}

static void
name_criteria (FfImport *import, const FfSheet *arcs)
{
  for (guint i = 0; i < 2; i++)
    {
      const guint index = import->origins[ff_quantity_of_cost (i)].column;
      const FfColumn *column = index != FF_NONE ? ff_sheet_column (arcs, index) : NULL;
      g_autofree char *name = NULL;

      if (column == NULL)
        continue;
      /* "Cost per tonne" does not say what is paid. */
      if (column->unit != NULL && !g_str_has_prefix (column->unit, "1/"))
        ff_text_set (&import->network->criteria[i].unit, column->unit);
      if (g_str_equal (column->key, ff_quantity_key (ff_quantity_of_cost (i))))
        continue;
      name = g_strstrip (g_strdelimit (g_strdup (column->title), "_", ' '));
      *name = g_ascii_toupper (*name);
      ff_text_set (&import->network->criteria[i].name, name);
    }
}

gboolean
ff_origin_uses (const FfImport *import, const FfSheet *arcs, FfQuantity quantity, guint column)
{
  const FfValueOrigin *origin = &import->origins[quantity];

  if (origin->formula == NULL)
    return column == origin->column || column == ff_sheet_way_back (arcs, origin->column);
  for (guint i = 0; ff_sheet_column (arcs, column)->is_backward && i < ff_sheet_n_columns (arcs);
       i++)
    if (ff_formula_uses (origin->formula, i) && ff_sheet_way_back (arcs, i) == column)
      return TRUE;
  return ff_formula_uses (origin->formula, column);
}

gboolean
ff_import_gives_values (const FfImport *import, const FfSheet *arcs, guint column)
{
  FF_FOR_EACH_QUANTITY (quantity, FF_LINK_ARC)
    if (ff_origin_uses (import, arcs, quantity, column))
      return TRUE;
  return FALSE;
}

gboolean
ff_choose_origins (FfImport *import, const FfImportSource *source, const FfMapping *mapping,
                   GError **error)
{
  FF_FOR_EACH_QUANTITY (quantity, FF_LINK_ARC)
    if (!find_origin (source, quantity, mapping->values[quantity], &import->origins[quantity],
                      error))
      return FALSE;
  name_criteria (import, source->arcs);
  ff_notice_doubtful_columns (import, source, mapping);
  return TRUE;
}
