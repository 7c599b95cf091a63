#include "app/state/ff-document.h"

#include "io/ff-network-file.h"

/* A snapshot, with what was selected in it. */
typedef struct
{
  FfNetwork *network;
  GtkBitset *nodes;
  GtkBitset *arcs;
  char *description; /* of the edit between this snapshot and its neighbour */
} Step;

struct _FfDocument
{
  GObject parent_instance;
  FfNetwork *network;
  FfSelection *selection;
  Step *gesture;    /* the state before the previews under way, or NULL */
  GPtrArray *undos; /* of Step, the next one last */
  GPtrArray *redos;
  char *folder;
};

G_DEFINE_FINAL_TYPE (FfDocument, ff_document, G_TYPE_OBJECT)

enum
{
  CHANGED,
  REPLACED,
  HISTORY_CHANGED,
  MEMBERS_RENAMED,
  LOSES_OVERRIDES,
  N_SIGNALS
};

static guint signals[N_SIGNALS];

static Step *
capture (FfDocument *self)
{
  Step *step = g_new0 (Step, 1);

  step->network = ff_network_ref (self->network);
  step->nodes = gtk_bitset_copy (ff_selection_get (self->selection, FF_ITEM_NODE));
  step->arcs = gtk_bitset_copy (ff_selection_get (self->selection, FF_ITEM_ARC));
  return step;
}

static void
step_free (gpointer data)
{
  Step *step = data;

  ff_network_unref (step->network);
  gtk_bitset_unref (step->nodes);
  gtk_bitset_unref (step->arcs);
  g_free (step->description);
  g_free (step);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (Step, step_free)

/* The document emits "changed" before the selection does, so that no view looks up a newly selected
 * index in data that it derived from the old snapshot. */
static void
show (FfDocument *self, const FfNetwork *network, const GtkBitset *nodes, const GtkBitset *arcs)
{
  FfNetwork *old = self->network;

  self->network = ff_network_ref (network);
  ff_selection_freeze (self->selection);
  ff_selection_set (self->selection, nodes, arcs);
  if (old != network)
    g_signal_emit (self, signals[CHANGED], 0);
  ff_selection_thaw (self->selection);
  ff_network_unref (old);
}

static void
show_edit (FfDocument *self, const FfNetwork *network)
{
  const gboolean removes_items =
      ff_network_n_nodes (network) < ff_network_n_nodes (self->network) ||
      ff_network_n_arcs (network) < ff_network_n_arcs (self->network);

  if (removes_items)
    show (self, network, NULL, NULL);
  else
    show (self, network, ff_selection_get (self->selection, FF_ITEM_NODE),
          ff_selection_get (self->selection, FF_ITEM_ARC));
}

/* The indices in @serials of the selected items of @kind. */
static GtkBitset *
carry_selection (FfDocument *self, FfItemKind kind, FfSerialIndex *serials)
{
  GtkBitset *carried = gtk_bitset_new_empty ();
  GtkBitsetIter iter;
  guint index;

  for (gboolean more =
           gtk_bitset_iter_init_first (&iter, ff_selection_get (self->selection, kind), &index);
       more; more = gtk_bitset_iter_next (&iter, &index))
    {
      const guint found = ff_serial_index_find (
          serials, kind == FF_ITEM_ARC ? ff_network_arc (self->network, index)->serial
                                       : ff_network_node (self->network, index)->serial);

      if (found != FF_NONE)
        gtk_bitset_add (carried, found);
    }
  return carried;
}

/* Another scenario can have the selected items at other indices. */
static void
show_other (FfDocument *self, const FfNetwork *network)
{
  g_autoptr (FfSerialIndex) serials = ff_serial_index_new (network);
  g_autoptr (GtkBitset) nodes = carry_selection (self, FF_ITEM_NODE, serials);
  g_autoptr (GtkBitset) arcs = carry_selection (self, FF_ITEM_ARC, serials);

  show (self, network, nodes, arcs);
}

static void
show_base (FfDocument *self, const FfNetwork *base, guint index)
{
  g_autoptr (FfNetwork) opened =
      index != FF_NONE ? ff_scenario_open (base, index) : ff_network_ref (base);

  if (index == ff_scenario_index (self->network) &&
      ff_scenario_count (base) == ff_scenario_count (self->network))
    show_edit (self, opened);
  else
    show_other (self, opened);
}

static void
ff_document_finalize (GObject *object)
{
  FfDocument *self = FF_DOCUMENT (object);

  g_clear_pointer (&self->gesture, step_free);
  g_ptr_array_unref (self->undos);
  g_ptr_array_unref (self->redos);
  ff_network_unref (self->network);
  g_object_unref (self->selection);
  g_free (self->folder);
  G_OBJECT_CLASS (ff_document_parent_class)->finalize (object);
}

static void
ff_document_class_init (FfDocumentClass *klass)
{
  static const char *const names[] = {
    [CHANGED] = "changed", [REPLACED] = "replaced", [HISTORY_CHANGED] = "history-changed"
  };

  G_OBJECT_CLASS (klass)->finalize = ff_document_finalize;
  for (guint i = 0; i < G_N_ELEMENTS (names); i++)
    signals[i] = g_signal_new (names[i], FF_TYPE_DOCUMENT, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                               G_TYPE_NONE, 0);
  signals[MEMBERS_RENAMED] = g_signal_new ("members-renamed", FF_TYPE_DOCUMENT, G_SIGNAL_RUN_LAST,
                                           0, NULL, NULL, NULL, G_TYPE_NONE, 1, G_TYPE_STRING);
  signals[LOSES_OVERRIDES] = g_signal_new ("loses-overrides", FF_TYPE_DOCUMENT, G_SIGNAL_RUN_LAST,
                                           0, g_signal_accumulator_true_handled, NULL, NULL,
                                           G_TYPE_BOOLEAN, 2, G_TYPE_POINTER, G_TYPE_STRING);
}

static void
ff_document_init (FfDocument *self)
{
  self->network = ff_network_new ();
  self->selection = ff_selection_new ();
  self->undos = g_ptr_array_new_with_free_func (step_free);
  self->redos = g_ptr_array_new_with_free_func (step_free);
}

FfDocument *
ff_document_new (void)
{
  return g_object_new (FF_TYPE_DOCUMENT, NULL);
}

const FfNetwork *
ff_document_get_network (FfDocument *self)
{
  g_return_val_if_fail (FF_IS_DOCUMENT (self), NULL);

  return self->network;
}

const FfNetwork *
ff_document_get_committed (FfDocument *self)
{
  g_return_val_if_fail (FF_IS_DOCUMENT (self), NULL);

  return self->gesture != NULL ? self->gesture->network : self->network;
}

const FfNetwork *
ff_document_get_base (FfDocument *self)
{
  g_return_val_if_fail (FF_IS_DOCUMENT (self), NULL);

  return ff_scenario_base (ff_document_get_committed (self));
}

FfSelection *
ff_document_get_selection (FfDocument *self)
{
  g_return_val_if_fail (FF_IS_DOCUMENT (self), NULL);

  return self->selection;
}

const char *
ff_document_get_folder (FfDocument *self)
{
  g_return_val_if_fail (FF_IS_DOCUMENT (self), NULL);

  return self->folder;
}

void
ff_document_set_folder (FfDocument *self, const char *folder)
{
  g_return_if_fail (FF_IS_DOCUMENT (self));

  ff_text_set (&self->folder, folder);
}

void
ff_document_replace (FfDocument *self, const FfNetwork *network)
{
  g_return_if_fail (FF_IS_DOCUMENT (self));
  g_return_if_fail (network != NULL);

  g_clear_pointer (&self->gesture, step_free);
  g_ptr_array_set_size (self->undos, 0);
  g_ptr_array_set_size (self->redos, 0);
  show (self, network, NULL, NULL);
  g_signal_emit (self, signals[REPLACED], 0);
  g_signal_emit (self, signals[HISTORY_CHANGED], 0);
}

void
ff_document_commit_base (FfDocument *self, const FfNetwork *base, guint index,
                         const char *description)
{
  g_return_if_fail (FF_IS_DOCUMENT (self));
  g_return_if_fail (base != NULL && base->base == NULL && description != NULL);

  g_autoptr (Step) before =
      self->gesture != NULL ? g_steal_pointer (&self->gesture) : capture (self);
  if (ff_network_equal (ff_scenario_base (before->network), base))
    {
      show_edit (self, before->network);
      return;
    }

  g_autofree char *notice = NULL;
  g_autoptr (FfNetwork) renamed = ff_network_rename_old_members (base, &notice);

  before->description = g_strdup (description);
  g_ptr_array_add (self->undos, g_steal_pointer (&before));
  g_ptr_array_set_size (self->redos, 0);
  show_base (self, renamed, index);
  g_signal_emit (self, signals[HISTORY_CHANGED], 0);
  if (notice != NULL)
    g_signal_emit (self, signals[MEMBERS_RENAMED], 0, notice);
}

void
ff_document_commit (FfDocument *self, const FfNetwork *network, const char *description)
{
  g_autoptr (FfNetwork) base = NULL;
  g_autofree char *affected = NULL;
  gboolean is_held_back = FALSE;

  g_return_if_fail (FF_IS_DOCUMENT (self));
  g_return_if_fail (network != NULL && description != NULL);

  base = network->base != NULL ? ff_scenario_take_edit (network) : ff_network_ref (network);
  affected = ff_scenario_list_affected (ff_document_get_base (self), base, NULL);
  if (affected != NULL)
    g_signal_emit (self, signals[LOSES_OVERRIDES], 0, base, description, &is_held_back);
  if (is_held_back)
    ff_document_roll_back (self);
  else
    ff_document_commit_base (self, base, ff_scenario_index (network), description);
}

void
ff_document_open_scenario (FfDocument *self, guint index)
{
  g_autoptr (FfNetwork) base = NULL;

  g_return_if_fail (FF_IS_DOCUMENT (self));
  g_return_if_fail (index == FF_NONE || index < ff_scenario_count (self->network));

  if (index == ff_scenario_index (self->network))
    return;
  ff_document_roll_back (self);
  base = ff_network_ref (ff_document_get_base (self));
  show_base (self, base, index);
  g_signal_emit (self, signals[HISTORY_CHANGED], 0);
}

void
ff_document_preview (FfDocument *self, const FfNetwork *network)
{
  g_return_if_fail (FF_IS_DOCUMENT (self));
  g_return_if_fail (network != NULL);

  if (self->gesture == NULL)
    self->gesture = capture (self);
  show_edit (self, network);
}

void
ff_document_roll_back (FfDocument *self)
{
  g_return_if_fail (FF_IS_DOCUMENT (self));

  g_autoptr (Step) before = g_steal_pointer (&self->gesture);

  if (before != NULL)
    show (self, before->network, before->nodes, before->arcs);
}

static gboolean
travel (FfDocument *self, GPtrArray *from, GPtrArray *to)
{
  if (from->len == 0)
    return FALSE;

  g_autoptr (Step) target = g_ptr_array_steal_index (from, from->len - 1);
  Step *current = capture (self);
  current->description = g_steal_pointer (&target->description);
  g_ptr_array_add (to, current);
  show (self, target->network, target->nodes, target->arcs);
  g_signal_emit (self, signals[HISTORY_CHANGED], 0);
  return TRUE;
}

gboolean
ff_document_undo (FfDocument *self)
{
  g_return_val_if_fail (FF_IS_DOCUMENT (self), FALSE);

  if (self->gesture == NULL)
    return travel (self, self->undos, self->redos);
  ff_document_roll_back (self);
  return TRUE;
}

gboolean
ff_document_redo (FfDocument *self)
{
  g_return_val_if_fail (FF_IS_DOCUMENT (self), FALSE);

  return self->gesture == NULL && travel (self, self->redos, self->undos);
}

static const char *
next_description (const GPtrArray *steps)
{
  if (steps->len == 0)
    return NULL;
  return ((const Step *) g_ptr_array_index (steps, steps->len - 1))->description;
}

const char *
ff_document_get_undo_description (FfDocument *self)
{
  g_return_val_if_fail (FF_IS_DOCUMENT (self), NULL);

  return next_description (self->undos);
}

const char *
ff_document_get_redo_description (FfDocument *self)
{
  g_return_val_if_fail (FF_IS_DOCUMENT (self), NULL);

  return next_description (self->redos);
}
