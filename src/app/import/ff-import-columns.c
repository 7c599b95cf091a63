#include "app/import/ff-import-columns.h"

#include "app/common/ff-style.h"
#include "io/ff-text.h"
#include "io/import/ff-cell.h"
#include "io/import/ff-import-summary.h"
#include "io/import/ff-supplies.h"

#include <glib/gi18n.h>

/* Each listed column takes three labels, and a table can have a thousand. */
#define MAX_LISTED 200

/* What can be chosen beside the roles of the arcs' columns. */
enum
{
  CHOICE_SUPPLY = FF_N_ROLES,
  CHOICE_DEMAND,
};

/* In two columns, row by row. */
static const struct
{
  guint choice; /* an FfRole, or one of the above */
  const char *name;
  const char *label;
  const char *help;
} choices[] = {
  { FF_ROLE_FROM, "from_column", N_("From"), N_("The node where an arc starts") },
  { FF_ROLE_TO, "to_column", N_("To"), N_("The node where an arc ends") },
  { FF_ROLE_DIRECTED, "direction_column", N_("Direction"), N_("Whether a row is one-way") },
  { FF_ROLE_STEP, "step_column", N_("Step"), N_("The step from which a row’s values hold") },
  { FF_ROLE_ID, "id_column", N_("Id"), N_("What an arc is recognised by in an update") },
  { FF_ROLE_LABEL, "label_column", N_("Label"), N_("The name of an arc") },
  { CHOICE_SUPPLY, "supply_column", N_("Supply"), N_("What a node can send, in a table of nodes") },
  { CHOICE_DEMAND, "demand_column", N_("Demand"), N_("What a node needs, in a table of nodes") },
};

#define N_CHOICES G_N_ELEMENTS (choices)

struct _FfImportColumns
{
  GtkBox parent_instance;

  GtkDropDown *lists[N_CHOICES]; /* the first row of each is no column */
  gboolean is_by_hand[N_CHOICES];
  GtkWidget *merge;
  GtkGrid *table;
  gboolean filling;
};

G_DEFINE_FINAL_TYPE (FfImportColumns, ff_import_columns, GTK_TYPE_BOX)

enum
{
  CHANGED,
  N_SIGNALS,
};

static guint signals[N_SIGNALS];

GtkDropDown *
ff_column_drop_down_new (const char *name, const char *label, const char *tooltip)
{
  g_autoptr (GtkListItemFactory) factory = gtk_builder_list_item_factory_new_from_resource (
      NULL, FF_RESOURCE_PATH "/import/ff-import-choice.ui");
  GtkDropDown *list = g_object_new (GTK_TYPE_DROP_DOWN, "hexpand", TRUE, "factory", factory, "name",
                                    name, "tooltip-text", tooltip, NULL);

  gtk_accessible_update_property (GTK_ACCESSIBLE (list), GTK_ACCESSIBLE_PROPERTY_LABEL, label, -1);
  return list;
}

static void
on_chosen (FfImportColumns *self, GParamSpec *property, gpointer widget)
{
  if (self->filling)
    return;
  for (guint i = 0; i < N_CHOICES; i++)
    self->is_by_hand[i] |= self->lists[i] == widget;
  g_signal_emit (self, signals[CHANGED], 0);
}

void
ff_import_columns_reset (FfImportColumns *self)
{
  self->filling = TRUE;
  for (guint i = 0; i < N_CHOICES; i++)
    {
      gtk_drop_down_set_model (self->lists[i], NULL);
      self->is_by_hand[i] = FALSE;
    }
  gtk_check_button_set_active (GTK_CHECK_BUTTON (self->merge), FALSE);
  self->filling = FALSE;
}

/* Every table but that of the arcs. */
static GPtrArray *
list_node_tables (const FfImportSource *source)
{
  GPtrArray *tables = g_ptr_array_new ();

  if (source->nodes != NULL)
    g_ptr_array_add (tables, source->nodes);
  g_ptr_array_extend (tables, source->tables, NULL, NULL);
  return tables;
}

static guint
find_row (GListModel *rows, const char *name)
{
  for (guint i = 1; name != NULL && i < g_list_model_get_n_items (rows); i++)
    if (g_str_equal (gtk_string_list_get_string (GTK_STRING_LIST (rows), i), name))
      return i;
  return 0;
}

static gboolean
has_same_rows (GListModel *a, GtkStringList *b)
{
  const guint n_rows = g_list_model_get_n_items (G_LIST_MODEL (b));

  if (a == NULL || g_list_model_get_n_items (a) != n_rows)
    return FALSE;
  for (guint i = 0; i < n_rows; i++)
    if (!g_str_equal (gtk_string_list_get_string (GTK_STRING_LIST (a), i),
                      gtk_string_list_get_string (b, i)))
      return FALSE;
  return TRUE;
}

static const char *
name_of (const FfSheet *sheet, guint column)
{
  return sheet != NULL && column != FF_NONE ? ff_sheet_column (sheet, column)->name : NULL;
}

static const char *
found_column (const FfImportOutcome *outcome, guint choice)
{
  const FfNodeColumn *found;

  if (choice < FF_N_ROLES)
    return name_of (outcome->source->arcs, outcome->roles[choice]);
  if (outcome->import == NULL)
    return NULL;
  found = choice == CHOICE_SUPPLY ? &outcome->import->supply : &outcome->import->demand;
  return name_of (found->table, found->column);
}

/* "" for no column. */
static const char *
chosen_column (GtkDropDown *list)
{
  GtkStringObject *item = gtk_drop_down_get_selected_item (list);

  return item != NULL && gtk_drop_down_get_selected (list) > 0 ? gtk_string_object_get_string (item)
                                                               : "";
}

static void
show_choices (FfImportColumns *self, const FfImportOutcome *outcome, const GPtrArray *node_tables)
{
  const FfSheet *arcs = outcome->source->arcs;
  /* Translators: in a list of columns. */
  const char *const none[] = { _("No column"), NULL };
  g_autoptr (GtkStringList) of_arcs = gtk_string_list_new (none);
  g_autoptr (GtkStringList) of_nodes = gtk_string_list_new (none);

  for (guint column = 0; column < ff_sheet_n_columns (arcs); column++)
    gtk_string_list_append (of_arcs, name_of (arcs, column));
  for (guint i = 0; i < node_tables->len; i++)
    {
      const FfSheet *table = g_ptr_array_index (node_tables, i);

      for (guint column = 0; column < ff_sheet_n_columns (table); column++)
        if (!ff_sheet_has_role (table, column) &&
            find_row (G_LIST_MODEL (of_nodes), name_of (table, column)) == 0)
          gtk_string_list_append (of_nodes, name_of (table, column));
    }
  for (guint i = 0; i < N_CHOICES; i++)
    {
      GtkDropDown *list = self->lists[i];
      GtkStringList *rows = choices[i].choice < FF_N_ROLES ? of_arcs : of_nodes;
      g_autofree char *name = g_strdup (
          self->is_by_hand[i] ? chosen_column (list) : found_column (outcome, choices[i].choice));

      if (!has_same_rows (gtk_drop_down_get_model (list), rows))
        gtk_drop_down_set_model (list, G_LIST_MODEL (rows));
      gtk_drop_down_set_selected (list, find_row (G_LIST_MODEL (rows), name));
      gtk_widget_set_sensitive (GTK_WIDGET (list),
                                g_list_model_get_n_items (G_LIST_MODEL (rows)) > 1);
    }
}

static void
add_cell (GtkGrid *table, int column, int row, const char *text, const char *style)
{
  GtkWidget *label = g_object_new (GTK_TYPE_LABEL, "label", text, "tooltip-text", text, "xalign",
                                   0.0, "hexpand", column == 2, "ellipsize", PANGO_ELLIPSIZE_END,
                                   "max-width-chars", 22, "single-line-mode", TRUE, NULL);

  gtk_widget_add_css_class (label, style);
  gtk_grid_attach (table, label, column, row, 1, 1);
}

static gboolean
is_column (FfNodeColumn used, const FfSheet *sheet, guint column)
{
  return used.table != NULL &&
         g_str_equal (name_of (used.table, used.column), name_of (sheet, column));
}

/* NULL for a column without a role. */
static char *
describe_column (const FfImportOutcome *outcome, const FfSheet *sheet, guint column)
{
  static const char *const node_roles[FF_N_ROLES] = {
    [FF_ROLE_ID] = N_("id"),        [FF_ROLE_LABEL] = N_("label"), [FF_ROLE_NOTE] = N_("note"),
    [FF_ROLE_X] = N_("position"),   [FF_ROLE_Y] = N_("position"),  [FF_ROLE_SHAPE] = N_("position"),
    [FF_ROLE_THROUGH] = N_("zone"), [FF_ROLE_GROUP] = N_("group"),
  };

  if (sheet == outcome->source->arcs)
    return ff_import_describe_column (outcome->import, outcome->source, column);
  if (is_column (outcome->import->supply, sheet, column))
    return g_strdup (_("supply"));
  if (is_column (outcome->import->demand, sheet, column))
    return g_strdup (_("demand"));
  if (column == ff_find_step_column (sheet))
    return g_strdup (C_("role of a column", "step"));
  for (FfRole role = 0; role < FF_N_ROLES; role++)
    if (sheet->roles[role] == column && node_roles[role] != NULL)
      return g_strdup (_(node_roles[role]));
  return NULL;
}

/* Returns the next free row. */
static int
list_sheet (GtkGrid *table, int row, const FfImportOutcome *outcome, const FfSheet *sheet)
{
  add_cell (table, 0, row, sheet->name, "caption-heading");
  add_cell (table, 1, row, _("First value"), "caption-heading");
  add_cell (table, 2, row, _("Role"), "caption-heading");
  for (guint column = 0; column < MIN (ff_sheet_n_columns (sheet), MAX_LISTED); column++)
    {
      const char *first = ff_cell_first (sheet, column);
      g_autofree char *sample = ff_text_excerpt (first != NULL ? first : "", -1);
      g_autofree char *role =
          outcome->import != NULL ? describe_column (outcome, sheet, column) : NULL;

      add_cell (table, 0, ++row, name_of (sheet, column), "body");
      add_cell (table, 1, row, sample, "dim-label");
      if (outcome->import != NULL)
        add_cell (table, 2, row, role != NULL ? role : _("not used"),
                  role != NULL ? "body" : "dim-label");
    }
  if (ff_sheet_n_columns (sheet) > MAX_LISTED)
    add_cell (table, 0, ++row, "…", "body");
  add_cell (table, 0, ++row, NULL, "caption");
  return row + 1;
}

void
ff_import_columns_show (FfImportColumns *self, const FfImportOutcome *outcome)
{
  g_autoptr (GPtrArray) node_tables = list_node_tables (outcome->source);
  GtkWidget *child;
  int row;

  self->filling = TRUE;
  show_choices (self, outcome, node_tables);
  self->filling = FALSE;
  gtk_widget_set_visible (self->merge,
                          gtk_check_button_get_active (GTK_CHECK_BUTTON (self->merge)) ||
                              (outcome->import != NULL && outcome->import->n_lookalikes > 0));

  while ((child = gtk_widget_get_first_child (GTK_WIDGET (self->table))) != NULL)
    gtk_grid_remove (self->table, child);
  row = list_sheet (self->table, 0, outcome, outcome->source->arcs);
  for (guint i = 0; i < node_tables->len; i++)
    row = list_sheet (self->table, row, outcome, g_ptr_array_index (node_tables, i));
}

void
ff_import_columns_read (FfImportColumns *self, FfMapping *mapping)
{
  for (guint i = 0; i < N_CHOICES; i++)
    {
      char *name = self->is_by_hand[i] ? g_strdup (chosen_column (self->lists[i])) : NULL;

      if (choices[i].choice < FF_N_ROLES)
        mapping->roles[choices[i].choice] = name;
      else if (choices[i].choice == CHOICE_SUPPLY)
        mapping->supply = name;
      else
        mapping->demand = name;
    }
  mapping->merge_lookalikes = gtk_check_button_get_active (GTK_CHECK_BUTTON (self->merge));
}

static void
ff_import_columns_dispose (GObject *object)
{
  FF_IMPORT_COLUMNS (object)->filling = TRUE;
  G_OBJECT_CLASS (ff_import_columns_parent_class)->dispose (object);
}

static void
ff_import_columns_class_init (FfImportColumnsClass *klass)
{
  G_OBJECT_CLASS (klass)->dispose = ff_import_columns_dispose;
  signals[CHANGED] = g_signal_new ("changed", FF_TYPE_IMPORT_COLUMNS, G_SIGNAL_RUN_LAST, 0, NULL,
                                   NULL, NULL, G_TYPE_NONE, 0);
}

static void
ff_import_columns_init (FfImportColumns *self)
{
  GtkGrid *grid = g_object_new (GTK_TYPE_GRID, "row-spacing", 4, "column-spacing", 12, NULL);
  g_autoptr (GtkSizeGroup) widths = gtk_size_group_new (GTK_SIZE_GROUP_HORIZONTAL);

  for (guint i = 0; i < N_CHOICES; i++)
    {
      const char *title = _(choices[i].label);
      GtkDropDown *list = ff_column_drop_down_new (choices[i].name, title, _(choices[i].help));
      const int column = (int) (i % 2 * 2);

      gtk_grid_attach (grid, g_object_new (GTK_TYPE_LABEL, "label", title, "xalign", 0.0, NULL),
                       column, (int) (i / 2), 1, 1);
      gtk_grid_attach (grid, GTK_WIDGET (list), column + 1, (int) (i / 2), 1, 1);
      gtk_size_group_add_widget (widths, GTK_WIDGET (list));
      g_signal_connect_swapped (list, "notify::selected", G_CALLBACK (on_chosen), self);
      self->lists[i] = list;
    }
  self->merge = g_object_new (GTK_TYPE_CHECK_BUTTON, "label",
                              _("Join ids that differ only in case or spaces"), "tooltip-text",
                              _("Take “Depot” and “depot ” as one node"), "visible", FALSE, NULL);
  g_signal_connect_swapped (self->merge, "notify::active", G_CALLBACK (on_chosen), self);
  self->table = g_object_new (GTK_TYPE_GRID, "row-spacing", 3, "column-spacing", 18, NULL);

  g_object_set (self, "orientation", GTK_ORIENTATION_VERTICAL, "spacing", 14, NULL);
  gtk_box_append (GTK_BOX (self), GTK_WIDGET (grid));
  gtk_box_append (GTK_BOX (self), self->merge);
  gtk_box_append (GTK_BOX (self), GTK_WIDGET (self->table));
}
