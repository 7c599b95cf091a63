#include "app/state/ff-selection.h"

struct _FfSelection
{
  GObject parent_instance;
  GtkBitset *sets[2]; /* by FfItemKind */
  guint frozen;
  gboolean pending;
};

G_DEFINE_FINAL_TYPE (FfSelection, ff_selection, G_TYPE_OBJECT)

enum
{
  CHANGED,
  N_SIGNALS,
};

static guint signals[N_SIGNALS];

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
  signals[CHANGED] = g_signal_new ("changed", FF_TYPE_SELECTION, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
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
  g_return_val_if_fail (FF_IS_SELECTION (self), NULL);

  return self->sets[kind];
}

guint
ff_selection_count (FfSelection *self, FfItemKind kind)
{
  g_return_val_if_fail (FF_IS_SELECTION (self), 0);

  return (guint) gtk_bitset_get_size (self->sets[kind]);
}

FfItem
ff_selection_get_only (FfSelection *self)
{
  g_return_val_if_fail (FF_IS_SELECTION (self), FF_NO_ITEM);

  const guint n_arcs = ff_selection_count (self, FF_ITEM_ARC);
  const FfItemKind kind = n_arcs > 0 ? FF_ITEM_ARC : FF_ITEM_NODE;

  if (ff_selection_count (self, FF_ITEM_NODE) + n_arcs != 1)
    return FF_NO_ITEM;
  return (FfItem){ kind, gtk_bitset_get_minimum (self->sets[kind]) };
}

void
ff_selection_freeze (FfSelection *self)
{
  g_return_if_fail (FF_IS_SELECTION (self));

  self->frozen++;
}

void
ff_selection_thaw (FfSelection *self)
{
  g_return_if_fail (FF_IS_SELECTION (self));
  g_return_if_fail (self->frozen > 0);

  if (--self->frozen > 0 || !self->pending)
    return;
  self->pending = FALSE;
  g_signal_emit (self, signals[CHANGED], 0);
}

void
ff_selection_set (FfSelection *self, const GtkBitset *nodes, const GtkBitset *arcs)
{
  g_return_if_fail (FF_IS_SELECTION (self));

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
  g_return_if_fail (FF_IS_SELECTION (self));

  g_autoptr (GtkBitset) only = gtk_bitset_new_range (index, 1);

  ff_selection_set (self, kind == FF_ITEM_NODE ? only : NULL, kind == FF_ITEM_ARC ? only : NULL);
}

void
ff_selection_select_link (FfSelection *self, FfLinkRef link)
{
  g_return_if_fail (FF_IS_SELECTION (self));

  ff_selection_select_only (self, link.kind == FF_LINK_ARC ? FF_ITEM_ARC : FF_ITEM_NODE,
                            link.index);
}

void
ff_selection_toggle (FfSelection *self, FfItemKind kind, guint index)
{
  g_return_if_fail (FF_IS_SELECTION (self));

  ff_selection_freeze (self);
  if (!gtk_bitset_remove (self->sets[kind], index))
    gtk_bitset_add (self->sets[kind], index);
  self->pending = TRUE;
  ff_selection_thaw (self);
}
