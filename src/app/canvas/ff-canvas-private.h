/* What the files of the canvas share: ff-canvas.c keeps the state, -view.c pans and zooms,
 * -paint.c draws, -gesture.c edits step by step, -pointer.c and -keys.c read the input, and
 * -picture.c handles the picture behind the network. */
#pragma once

#include "app/canvas/ff-canvas.h"
#include "render/network/ff-network-painter.h"

#define FF_CANVAS_HANDLE_RADIUS 8.0
/* Of the picture. In the number of a corner, 1 is for the right and 2 for the bottom. */
#define FF_N_CORNERS 4

typedef enum
{
  FF_GESTURE_NONE,
  FF_GESTURE_MOVE, /* of the selected nodes */
  FF_GESTURE_BOX,
  FF_GESTURE_ARC,
  FF_GESTURE_BEND,
  FF_GESTURE_LABEL, /* along its arc */
  FF_GESTURE_PICTURE,
} FfGestureKind;

/* An edit that takes several events. It becomes one undo step, or leaves no trace. */
typedef struct
{
  FfGestureKind kind;
  FfVector start; /* these two are network positions */
  FfVector end;
  FfNetwork *base; /* what the edit started from, if the gesture previews one */
  const char *description;
  guint node;         /* that a move holds, or that an arc leaves */
  guint target;       /* of an arc, or FF_NONE */
  guint arc;          /* that is bent, or whose label is dragged */
  guint corner;       /* of the picture, or FF_NONE for all of it */
  GtkBitset *kept[2]; /* what was selected before, by FfItemKind */
  gboolean extends;   /* a box adds to that */
  gboolean by_keyboard;
} FfGesture;

struct _FfCanvas
{
  GtkWidget parent_instance;
  FfWorkspace *workspace;
  FfDocument *document; /* these two are the workspace's */
  FfSelection *selection;
  FfNetworkPainter *painter;
  guint loading_picture; /* an idle source */

  FfTool tool;
  gboolean snap;
  gboolean show_values;
  gboolean show_legend;

  FfViewport viewport;
  gboolean fitted; /* the view follows the whole network; see ff_canvas_fit() */
  double top_inset;
  double legend_inset;

  gboolean has_pointer;
  FfVector pointer; /* in the widget */
  FfItem hovered;
  gboolean on_handle;  /* of the hovered node */
  gboolean on_label;   /* of the hovered arc */
  FfQuantity on_value; /* of that label, or FF_NO_QUANTITY */

  FfGesture gesture;
  gboolean editing;     /* the document is being changed by the gesture */
  FfNetwork *committed; /* as last seen, to notice which arc was edited */
  FfLink *last_values;  /* for new arcs, or NULL */
  guint walked_node;    /* where the keyboard last went, or FF_NONE */
};

/* ff-canvas.c */
const FfNetwork *ff_canvas_network (FfCanvas *self);
const FfScene *ff_canvas_scene (FfCanvas *self);
FfNetworkOptions ff_canvas_options (FfCanvas *self);
/* A pill is the label of an arc while the canvas shows one quantity. */
gboolean ff_canvas_shows_pills (FfCanvas *self);
/* The indices (guint) of the selected items of one kind. */
GArray *ff_canvas_selected (FfCanvas *self, FfItemKind kind);
/* Selects what the network has beyond its first @n_nodes nodes and @n_arcs arcs. */
void ff_canvas_select_added (FfCanvas *self, guint n_nodes, guint n_arcs);
/* Commits an edit made on the canvas. The view stays where it is. */
void ff_canvas_commit (FfCanvas *self, const FfNetwork *network, const char *description);

/* ff-canvas-view.c */
void ff_canvas_add_view_controllers (FfCanvas *self);
/* After a change of the widget's size or of the network. */
void ff_canvas_update_view (FfCanvas *self);
/* As presenting begins: a network that is wholly in view fills the screen, and a close-up stays. */
void ff_canvas_fit_for_presenting (FfCanvas *self);
/* Pans, if need be, so that @item can be seen. */
void ff_canvas_reveal (FfCanvas *self, FfItem item);
/* The middle of an item, in the widget. */
FfVector ff_canvas_locate (FfCanvas *self, FfItem item);
/* The box around all the values that an arc shows. */
FfRect ff_canvas_locate_values (FfCanvas *self, guint arc);
/* A label counts as its arc. @hit, unless NULL, says more. */
FfItem ff_canvas_pick (FfCanvas *self, FfVector point, FfHit *hit);
/* The distance between grid lines. It is 20, unless the network is drawn in quite another unit. */
double ff_canvas_grid (FfCanvas *self);
/* @position on the grid if snapping is on, and otherwise rounded to a tidy number. */
FfVector ff_canvas_snap (FfCanvas *self, FfVector position);
/* The first of @position, @position + @stride, … that is clear of every node. */
FfVector ff_canvas_find_free_place (FfCanvas *self, FfVector position, FfVector stride);

/* ff-canvas-paint.c */
void ff_canvas_snapshot (GtkWidget *widget, GtkSnapshot *snapshot);
/* Brings the painter up to date, and returns the options of the frame, without emphasis. */
FfNetworkOptions ff_canvas_prepare_frame (FfCanvas *self);
/* The strip that the legend covers, for a picture seen through @viewport. */
FfRect ff_canvas_legend_box (FfCanvas *self, const FfViewport *viewport);
/* What one drags from a hovered node to draw an arc. Its radius is 0 if there is none. */
FfCircle ff_canvas_handle (FfCanvas *self);

/* ff-canvas-gesture.c. Positions are those of the network. */
void ff_canvas_begin_move (FfCanvas *self, guint node, FfVector position);
/* Adds a node and begins to move it, so that adding and placing are one undo step. */
void ff_canvas_begin_node (FfCanvas *self, FfVector position);
void ff_canvas_begin_box (FfCanvas *self, FfVector position, gboolean extends);
void ff_canvas_begin_arc (FfCanvas *self, guint node);
/* @kind is FF_GESTURE_BEND or FF_GESTURE_LABEL. */
void ff_canvas_begin_reshape (FfCanvas *self, FfGestureKind kind, guint arc, FfVector position);
void ff_canvas_begin_picture (FfCanvas *self, guint corner, FfVector position);
/* @target is the node that an arc would end at. */
void ff_canvas_update_gesture (FfCanvas *self, FfVector position, guint target);
void ff_canvas_finish_gesture (FfCanvas *self);
/* Puts back the network and the selection. FALSE if there was no gesture. */
gboolean ff_canvas_cancel_gesture (FfCanvas *self);
/* Forgets the gesture without committing it or rolling it back. */
void ff_canvas_drop_gesture (FfCanvas *self);

/* ff-canvas-picture.c */
void ff_canvas_add_picture_actions (FfCanvas *self, GActionMap *map);
/* Gives the painter the network's picture, before the next frame. */
void ff_canvas_load_picture (FfCanvas *self);
FfVector ff_canvas_picture_corner (const FfMapPicture *picture, guint corner);
/* The corner at a @point of the widget, or FF_NONE. */
guint ff_canvas_pick_picture_corner (FfCanvas *self, FfVector point);
/* Changes @picture as dragging a @corner does, or with FF_NONE as dragging all of it does. */
void ff_canvas_drag_picture (FfCanvas *self, FfMapPicture *picture, guint corner, FfVector shift);

/* ff-canvas-pointer.c */
void ff_canvas_add_pointer_controllers (FfCanvas *self);
/* After the pointer, or what is under it, has moved. */
void ff_canvas_update_hover (FfCanvas *self);

/* ff-canvas-keys.c */
void ff_canvas_add_key_controllers (FfCanvas *self);
