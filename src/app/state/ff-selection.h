/* The nodes and arcs that are selected, shared by the canvas, the table and the inspector.
 *
 * Signal: "changed" (). */
#pragma once

#include "model/ff-network.h"

#include <gtk/gtk.h>

typedef enum
{
  FF_ITEM_NODE,
  FF_ITEM_ARC,
} FfItemKind;

typedef struct
{
  FfItemKind kind;
  guint index; /* FF_NONE for no item */
} FfItem;

#define FF_NO_ITEM ((FfItem){ FF_ITEM_NODE, FF_NONE })

#define FF_TYPE_SELECTION (ff_selection_get_type ())
G_DECLARE_FINAL_TYPE (FfSelection, ff_selection, FF, SELECTION, GObject)

FfSelection *ff_selection_new (void);
/* Indices into the document's network. Do not change the set. */
const GtkBitset *ff_selection_get (FfSelection *self, FfItemKind kind);
guint ff_selection_count (FfSelection *self, FfItemKind kind);
/* The selected item if there is exactly one, or else FF_NO_ITEM. */
FfItem ff_selection_get_only (FfSelection *self);
/* Copies both sets; NULL is empty. Emits "changed" only if something did. */
void ff_selection_set (FfSelection *self, const GtkBitset *nodes, const GtkBitset *arcs);
void ff_selection_select_only (FfSelection *self, FfItemKind kind, guint index);
/* Selects only the arc or node that has @link. */
void ff_selection_select_link (FfSelection *self, FfLinkRef link);
void ff_selection_toggle (FfSelection *self, FfItemKind kind, guint index);
/* Holds "changed" back until the matching thaw. */
void ff_selection_freeze (FfSelection *self);
void ff_selection_thaw (FfSelection *self);
