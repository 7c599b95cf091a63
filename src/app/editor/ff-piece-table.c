#include "app/editor/ff-piece-table.h"

#include "app/common/ff-object.h"
#include "model/ff-error.h"
#include "model/fields/ff-profile-edit.h"
#include "model/fields/ff-profile-text.h"

#include <glib/gi18n.h>
#include <string.h>

enum
{
  COLUMN_STEP,
  COLUMN_VALUE,
  N_COLUMNS
};

struct _FfPieceTable
{
  GObject parent_instance;
  FfCellGrid *grid;
  FfSubject *subject;
  FfField field;
  FfProfile *profile; /* NULL once the link is gone */
  guint new_step;     /* typed into the empty row, or FF_NONE */
};

G_DEFINE_FINAL_TYPE (FfPieceTable, ff_piece_table, G_TYPE_OBJECT)

static guint
count_rows (gpointer data)
{
  const FfPieceTable *self = data;

  return self->profile != NULL ? ff_profile_n_pieces (self->profile) + 1 : 0;
}

static guint
count_columns (gpointer data)
{
  return N_COLUMNS;
}

static FfGridColumn
get_column (gpointer data, guint column)
{
  const FfPieceTable *self = data;
  const gboolean has_clock = ff_subject_get_network (self->subject)->clock.enabled;
  const char *from = has_clock ? _("From") : _("From step");

  return (FfGridColumn){ .title = column == COLUMN_STEP ? from : _("Value"),
                         .chars = column == COLUMN_STEP && has_clock ? 15 : 7,
                         .grows = TRUE };
}

static guint
step_of (const FfPieceTable *self, guint row)
{
  if (row < ff_profile_n_pieces (self->profile))
    return ff_profile_piece (self->profile, row).step;
  if (self->new_step != FF_NONE)
    return self->new_step;
  return MIN (ff_profile_piece (self->profile, row - 1).step + 1, FF_MAX_STEP);
}

static void
get_cell (gpointer data, guint row, guint column, FfGridCell *cell)
{
  const FfPieceTable *self = data;
  const FfNetwork *network = ff_subject_get_network (self->subject);
  const gboolean is_new = row == ff_profile_n_pieces (self->profile);
  const guint step = step_of (self, row);

  cell->kind = row == 0 && column == COLUMN_STEP ? FF_CELL_FIXED : FF_CELL_TEXT;
  cell->muted = step > network->horizon;
  if (column == COLUMN_VALUE)
    cell->text = is_new ? NULL
                        : ff_value_format (ff_profile_piece (self->profile, row).value,
                                           self->field.quantity, network);
  else if (is_new && self->new_step == FF_NONE)
    cell->aside = g_strdup (_("Add…"));
  else
    {
      char *time = ff_step_format_time (network, step);

      cell->text = time != NULL ? time : g_strdup_printf ("%u", step);
      cell->aside = time != NULL ? g_strdup_printf (_("step %u"), step) : NULL;
    }
}

/* Equal neighbours merge and rows keep in order, so an edit can move the row under the cursor. */
static void
store (FfPieceTable *self, const FfProfile *profile, guint step, guint column)
{
  const FfProfileEdit edit = { self->profile, profile,
                               column == COLUMN_VALUE ? ff_profile_stretch (self->profile, step)
                                                      : FF_NO_STEPS };

  ff_subject_edit_profile (self->subject, self->field, &edit);
  ff_cell_grid_set_cursor (self->grid, ff_profile_find (profile, step), column);
}

static gboolean
apply_step (FfPieceTable *self, guint row, const char *text, GError **error)
{
  g_autoptr (FfProfile) profile = NULL;
  guint step;
  guint holder;

  if (!ff_step_parse_typed (&ff_subject_get_network (self->subject)->clock, text, &step, error))
    return FALSE;
  holder = ff_profile_find (self->profile, step);
  if (holder != row && ff_profile_piece (self->profile, holder).step == step)
    {
      g_set_error (error, FF_ERROR, FF_ERROR_INVALID, _("step %u already has a row"), step);
      return FALSE;
    }
  if (row == ff_profile_n_pieces (self->profile))
    {
      self->new_step = step;
      ff_cell_grid_set_cursor (self->grid, row, COLUMN_VALUE);
      return TRUE;
    }
  profile = ff_profile_with_piece_moved (self->profile, row, step);
  store (self, profile, step, COLUMN_STEP);
  return TRUE;
}

static gboolean
apply (gpointer data, guint row, guint column, const char *text, GError **error)
{
  FfPieceTable *self = data;
  const guint step = step_of (self, row);
  g_autoptr (FfProfile) profile = NULL;
  FfDecimal value;

  if (strpbrk (text, "\t\r\n") != NULL)
    return ff_subject_set_text (self->subject, self->field, text, error);
  if (column == COLUMN_STEP)
    return apply_step (self, row, text, error);
  if (!ff_value_parse_typed (self->field.quantity, ff_subject_get_network (self->subject), text,
                             &value, error))
    return FALSE;
  profile = ff_profile_with_change (self->profile, step, value);
  self->new_step = FF_NONE;
  store (self, profile, step, COLUMN_VALUE);
  return TRUE;
}

static void
insert_row (gpointer data)
{
  FfPieceTable *self = data;

  if (self->profile == NULL)
    return;
  ff_cell_grid_set_cursor (self->grid, ff_profile_n_pieces (self->profile), COLUMN_STEP);
  ff_cell_grid_edit (self->grid);
}

static void
remove_row (gpointer data)
{
  FfPieceTable *self = data;
  const guint row = ff_cell_grid_get_row (self->grid);
  g_autoptr (FfProfile) profile = NULL;

  self->new_step = FF_NONE;
  if (self->profile != NULL && row < ff_profile_n_pieces (self->profile))
    {
      profile = ff_profile_without_piece (self->profile, row);
      ff_subject_edit_profile (self->subject, self->field,
                               &(FfProfileEdit){ self->profile, profile, FF_NO_STEPS });
    }
  ff_cell_grid_refresh (self->grid);
}

static const FfGridSource source = { .count_rows = count_rows,
                                     .count_columns = count_columns,
                                     .get_column = get_column,
                                     .get_cell = get_cell,
                                     .apply = apply,
                                     .insert_row = insert_row,
                                     .remove_rows = remove_row };

static void
reload (FfPieceTable *self)
{
  FfFieldValue value;

  g_clear_pointer (&self->profile, ff_profile_unref);
  if (ff_subject_read (self->subject, self->field, &value) != FF_READING_NONE)
    self->profile = ff_profile_ref (value.profile);
  ff_cell_grid_refresh (self->grid);
}

static void
ff_piece_table_finalize (GObject *object)
{
  g_clear_pointer (&FF_PIECE_TABLE (object)->profile, ff_profile_unref);
  G_OBJECT_CLASS (ff_piece_table_parent_class)->finalize (object);
}

static void
ff_piece_table_class_init (FfPieceTableClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = ff_piece_table_finalize;
}

static void
ff_piece_table_init (FfPieceTable *self)
{
  self->new_step = FF_NONE;
}

void
ff_piece_table_attach (FfCellGrid *grid, FfSubject *subject, FfField field)
{
  g_autoptr (FfPieceTable) self = g_object_new (FF_TYPE_PIECE_TABLE, NULL);

  self->grid = grid;
  self->subject = ff_hold (self, subject);
  self->field = field;
  ff_cell_grid_set_source (grid, &source, self);
  ff_connect (subject, "changed", G_CALLBACK (reload), self);
  reload (self);
  ff_cell_grid_set_cursor (grid, 0, COLUMN_VALUE);
}
