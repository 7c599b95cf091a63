#include "app/state/ff-selection.h"

struct _FfSelection
{
  GObject parent_instance;
  GtkBitset *sets[2]; /* by FfItemKind */
  guint frozen;
  gboolean pending;
};

G_DEFINE_FINAL_TYPE (FfSelection, ff_selection, G_TYPE_OBJECT)

static guint changed_signal;

static void
ff_selection_finalize (GObject *object)
{
  FfSelection *self = FF_SELECTION (object);

  gtk_bitset_unref (self->sets[FF_ITEM_NODE]);
  gtk_bitset_unref (self->sets[FF_ITEM_ARC]);
  G_OBJECT_CLASS (ff_selection_parent_class)->finalize (object);
}

static void
ff_selection_class_init (FfSelectionClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = ff_selection_finalize;
  changed_signal = g_signal_new ("changed", FF_TYPE_SELECTION, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                 NULL, G_TYPE_NONE, 0);
}

static void
ff_selection_init (FfSelection *self)
{
  self->sets[FF_ITEM_NODE] = gtk_bitset_new_empty ();
  self->sets[FF_ITEM_ARC] = gtk_bitset_new_empty ();
}

FfSelection *
ff_selection_new (void)
{
  return g_object_new (FF_TYPE_SELECTION, NULL);
}

const GtkBitset *
ff_selection_get (FfSelection *self, FfItemKind kind)
{
  return self->sets[kind];
}

void
ff_selection_freeze (FfSelection *self)
{
  self->frozen++;
}

void
ff_selection_thaw (FfSelection *self)
{
  g_return_if_fail (self->frozen > 0);

  if (--self->frozen > 0 || !self->pending)
    return;
  self->pending = FALSE;
  g_signal_emit (self, changed_signal, 0);
}

void
ff_selection_set (FfSelection *self, const GtkBitset *nodes, const GtkBitset *arcs)
{
  GtkBitset *sets[] = {
    [FF_ITEM_NODE] = nodes != NULL ? gtk_bitset_copy (nodes) : gtk_bitset_new_empty (),
    [FF_ITEM_ARC] = arcs != NULL ? gtk_bitset_copy (arcs) : gtk_bitset_new_empty (),
  };

  ff_selection_freeze (self);
  for (guint kind = 0; kind < G_N_ELEMENTS (sets); kind++)
    {
      if (!gtk_bitset_equals (self->sets[kind], sets[kind]))
        {
          /* In place, so that a set that a caller holds stays valid. */
          gtk_bitset_remove_all (self->sets[kind]);
          gtk_bitset_union (self->sets[kind], sets[kind]);
          self->pending = TRUE;
        }
      gtk_bitset_unref (sets[kind]);
    }
  ff_selection_thaw (self);
}

void
ff_selection_select_only (FfSelection *self, FfItemKind kind, guint index)
{
  g_autoptr (GtkBitset) only = gtk_bitset_new_range (index, 1);

  ff_selection_set (self, kind == FF_ITEM_NODE ? only : NULL, kind == FF_ITEM_ARC ? only : NULL);
}

void
ff_selection_toggle (FfSelection *self, FfItemKind kind, guint index)
{
  ff_selection_freeze (self);
  if (!gtk_bitset_remove (self->sets[kind], index))
    gtk_bitset_add (self->sets[kind], index);
  self->pending = TRUE;
  ff_selection_thaw (self);
}
