/* The network that people draw.
 *
 * A network is built or edited through a non-const pointer by its only owner, and is immutable
 * from the moment it is shared: such a snapshot is safe to read from any thread. To change one,
 * take ff_network_copy() and use the ff_network_edit_*() functions, which copy only what they
 * touch. Fields are read directly. Text is UTF-8, and NULL when absent. */
#pragma once

#include "model/ff-bends.h"
#include "model/ff-clock.h"
#include "model/ff-data.h"
#include "model/ff-link.h"
#include "model/ff-map.h"

/* The most that (nodes + arcs) × (horizon + 1) can be. */
#define FF_MAX_SIZE 50000000
/* No node, arc or point. */
#define FF_NONE G_MAXUINT

typedef struct
{
  gatomicrefcount references;
  /* Tells a node or an arc from every other in the program, and stays through its edits. It is
   * never 0, and is not saved. */
  guint serial;
  char *id;
  char *label;
  char *note;
  char *extra;
  gboolean has_position;
  double x;
  double y;
  gboolean through;
  FfLink *links[FF_N_NODE_LINKS]; /* by FfLinkKind; NULL where the node has none */
  FfData *data;                   /* the columns that an import kept */
} FfNode;

typedef struct
{
  gatomicrefcount references;
  guint serial; /* see FfNode */
  guint from;   /* node indices */
  guint to;
  char *label;
  char *note;
  FfLink *link; /* its extra holds the arc's unknown members */
  FfData *data; /* the columns that an import kept */
  FfBends *bends;
  double label_position; /* the share of the arc's length before its label; 0 for automatic */
} FfArc;

typedef struct
{
  char *name;
  char *unit;
  char *extra;
  FfDecimal arrival; /* a unit that reaches any sink at step θ pays this × θ more */
} FfCriterion;

typedef enum
{
  FF_AMOUNT_GIVEN,
  FF_AMOUNT_LEAST, /* "what is asked for": the least that meets every minimum */
  FF_AMOUNT_MOST,  /* "as much as fits" */
} FfAmountKind;

typedef struct _FfNetwork FfNetwork;

struct _FfNetwork
{
  char *title;
  char *note;
  /* Members of the file that this version does not know, as JSON text without the braces. They
   * are carried through every edit so that a save writes them back. */
  char *extra;
  guint horizon;
  FfDecimal amount; /* see ff_network_amount_kind() */
  gboolean whole;   /* flow comes in whole units; see ff-rounding.h */
  char *unit;       /* what flows, such as "people" */
  FfCriterion criteria[2];
  FfClock clock;
  FfMap map;
  /* The file that the network was imported from, and the choices that were made, by name. */
  char *import_source;
  FfData *import_mapping;
  GPtrArray *nodes; /* of FfNode, shared with other snapshots */
  GPtrArray *arcs;  /* of FfArc, likewise */
  /* See model/scenarios/ff-scenario.h. A network has scenarios or a base, never both. */
  GArray *scenarios; /* of FfScenario, shared with other snapshots; or NULL */
  FfNetwork *base;   /* NULL, or the network that this one is a scenario of */
  guint scenario;    /* its index there */
};

/* An empty draft with horizon 10 and amount 1. */
FfNetwork *ff_network_new (void);
/* An editable network that shares every node and arc with @network. O(nodes + arcs). */
FfNetwork *ff_network_copy (const FfNetwork *network);
FfNetwork *ff_network_ref (const FfNetwork *network);
void ff_network_unref (FfNetwork *network);

static inline guint
ff_network_n_nodes (const FfNetwork *network)
{
  return network->nodes->len;
}

static inline guint
ff_network_n_arcs (const FfNetwork *network)
{
  return network->arcs->len;
}

static inline const FfNode *
ff_network_node (const FfNetwork *network, guint index)
{
  return g_ptr_array_index (network->nodes, index);
}

static inline const FfArc *
ff_network_arc (const FfNetwork *network, guint index)
{
  return g_ptr_array_index (network->arcs, index);
}

static inline FfAmountKind
ff_network_amount_kind (const FfNetwork *network)
{
  if (ff_decimal_equal (network->amount, FF_AMOUNT_VALUE_MOST))
    return FF_AMOUNT_MOST;
  return ff_decimal_equal (network->amount, FF_AMOUNT_VALUE_LEAST) ? FF_AMOUNT_LEAST
                                                                   : FF_AMOUNT_GIVEN;
}

/* NULL for a source, sink or waiting link that the node does not have. */
const FfLink *ff_network_link (const FfNetwork *network, FfLinkRef ref);
/* FF_NONE if there is no such node. O(nodes). */
guint ff_network_find_node (const FfNetwork *network, const char *id);
/* The label, or else the id. */
const char *ff_node_name (const FfNode *node);
/* The name of criterion 0 or 1, or else its translated default. */
const char *ff_network_criterion_name (const FfNetwork *network, guint criterion);
/* Translated. The title of a cost is the name of its criterion. */
const char *ff_network_quantity_title (const FfNetwork *network, FfQuantity quantity);
/* For people: "A → B", or "waiting at A". */
char *ff_network_describe_link (const FfNetwork *network, FfLinkRef ref);
/* The step at which flow that enters a link at @step leaves it. It can be past the horizon. */
guint ff_network_arrival (const FfNetwork *network, FfLinkRef ref, guint step);
/* What one unit pays in @criterion to enter a link at @step, with a sink's cost of arrival. */
FfDecimal ff_network_unit_cost (const FfNetwork *network, FfLinkRef ref, guint criterion,
                                guint step);
/* Whether any link differs from the default of @quantity. @first, if given, is set to one that
 * does. O(nodes + arcs). */
gboolean ff_network_find_quantity (const FfNetwork *network, FfQuantity quantity, FfLinkRef *first);
/* Whether any link has a minimum or a least total. O(nodes + arcs). */
gboolean ff_network_has_minimums (const FfNetwork *network);
/* A translated sentence if a minimum holds only at steps that the horizon cuts off, and so does not
 * count. Otherwise NULL. */
char *ff_network_warn_of_late_minimums (const FfNetwork *network);
/* The keys in the data of all nodes, or all arcs, in the order in which they first occur. The
 * strings belong to @network. O(the size of the data). */
GPtrArray *ff_network_node_keys (const FfNetwork *network);
GPtrArray *ff_network_arc_keys (const FfNetwork *network);

/* These append an item with the format's defaults, and return it for editing. The caller keeps
 * ids unique. */
FfNode *ff_network_add_node (FfNetwork *network, const char *id);
FfArc *ff_network_add_arc (FfNetwork *network, guint from, guint to);
FfNode *ff_network_edit_node (FfNetwork *network, guint index);
FfArc *ff_network_edit_arc (FfNetwork *network, guint index);
/* Gives a node the link, with the defaults, if it has none. */
FfLink *ff_network_edit_link (FfNetwork *network, FfLinkRef ref);
/* Takes a source, sink or waiting link from its node. */
void ff_network_remove_link (FfNetwork *network, FfLinkRef ref);
/* These append a copy of an item from any network, with a new serial, and return it for editing. */
FfNode *ff_network_add_node_copy (FfNetwork *network, const FfNode *node);
FfArc *ff_network_add_arc_copy (FfNetwork *network, const FfArc *arc, guint from, guint to);
/* Removes the given nodes and arcs, and the arcs at those nodes. The rest keep their order. */
void ff_network_remove (FfNetwork *network, const guint *nodes, guint n_nodes, const guint *arcs,
                        guint n_arcs);
/* Rounds to what a file can hold, so that saving changes nothing. */
void ff_node_set_position (FfNode *node, double x, double y);
/* Rounds @share to a thousandth, and keeps it off the ends of the arc. 0 is automatic. */
void ff_arc_set_label_position (FfArc *arc, double share);
/* Replaces a text field with a copy of @text. Empty text clears it. */
void ff_text_set (char **field, const char *text);

/* Whether every member is the same. */
gboolean ff_network_equal (const FfNetwork *a, const FfNetwork *b);
/* Whether the two have the same numbers and links: names, notes and positions can differ. */
gboolean ff_network_same_values (const FfNetwork *a, const FfNetwork *b);
/* Whether the two have the same frontier and flows: so can fractions that whole units round off. */
gboolean ff_network_same_problem (const FfNetwork *a, const FfNetwork *b);

/* Refuses a size past FF_MAX_SIZE. */
gboolean ff_network_check_size (guint64 n_nodes, guint64 n_arcs, guint horizon, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FfNetwork, ff_network_unref)
