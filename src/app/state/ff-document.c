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
ff_document_commit (FfDocument *self, const FfNetwork *network, const char *description)
{
  g_return_if_fail (FF_IS_DOCUMENT (self));
  g_return_if_fail (network != NULL && description != NULL);

  g_autoptr (Step) before =
      self->gesture != NULL ? g_steal_pointer (&self->gesture) : capture (self);
  if (ff_network_equal (before->network, network))
    {
      show_edit (self, before->network);
      return;
    }

  g_autofree char *notice = NULL;
  g_autoptr (FfNetwork) renamed = ff_network_rename_old_members (network, &notice);

  before->description = g_strdup (description);
  g_ptr_array_add (self->undos, g_steal_pointer (&before));
  g_ptr_array_set_size (self->redos, 0);
  show_edit (self, renamed);
  g_signal_emit (self, signals[HISTORY_CHANGED], 0);
  if (notice != NULL)
    g_signal_emit (self, signals[MEMBERS_RENAMED], 0, notice);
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
