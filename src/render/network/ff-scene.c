#include "render/network/ff-scene.h"

#include "model/layout/ff-layout.h"

/* A network with more arcs than this is drawn as a map, as is one with more nodes than this that
 * lie at longitudes and latitudes. */
#define MAX_SCHEMATIC_ARCS 400
#define MAX_SCHEMATIC_PLACES 30
/* The directions around a node, clockwise from the right. */
#define N_SECTORS 16
#define SECTOR_UP 12
#define SECTORS_CLEAR 3
#define SPACING_SAMPLES 501
#define MAX_SWEEP 200

/* ff_bounds_add() without its calls of fmin() and fmax(): a scene is made for each frame of a drag.
 */
static inline void
include (FfBounds *bounds, FfVector point)
{
  bounds->least = (FfVector){ MIN (bounds->least.x, point.x), MIN (bounds->least.y, point.y) };
  bounds->most = (FfVector){ MAX (bounds->most.x, point.x), MAX (bounds->most.y, point.y) };
}

static gboolean
is_number (const char *text)
{
  while (g_ascii_isdigit (*text))
    text++;
  return *text == '\0';
}

static void
place_nodes (FfScene *scene)
{
  const double ring = FF_LAYOUT_SPACING * MAX (scene->n_nodes / (2 * G_PI), 1);

  for (guint i = 0; i < scene->n_nodes; i++)
    {
      const FfNode *node = ff_network_node (scene->network, i);
      FfVector position = { node->x, node->y };

      if (!node->has_position)
        position = ff_vector_along ((FfVector){ 0, 0 },
                                    ff_vector_at_angle (2 * G_PI * i / scene->n_nodes), -ring);
      scene->nodes[i] = (FfSceneNode){
        .position = position,
        .named = !is_number (ff_node_name (node)),
        .terminal = node->links[FF_LINK_SOURCE] != NULL || node->links[FF_LINK_SINK] != NULL,
      };
      for (guint kind = 0; kind < FF_N_NODE_LINKS; kind++)
        scene->has_link[kind] |= node->links[kind] != NULL;
      scene->has_zones |= !node->through;
    }
}

static void
find_bounds (FfScene *scene)
{
  const gboolean all_nodes = !scene->large || scene->n_arcs == 0;
  const FfMapPicture *picture = &scene->network->map.picture;
  FfBounds bounds = FF_BOUNDS_EMPTY;

  for (guint i = 0; i < scene->n_nodes; i++)
    if (all_nodes || scene->nodes[i].terminal)
      include (&bounds, scene->nodes[i].position);
  for (guint i = 0; i < scene->n_arcs; i++)
    {
      include (&bounds, scene->arcs[i].bounds.least);
      include (&bounds, scene->arcs[i].bounds.most);
    }
  if (picture->path != NULL)
    {
      include (&bounds, picture->position);
      include (&bounds, ff_vector_along (picture->position, picture->size, 1));
    }
  if (bounds.least.x <= bounds.most.x)
    scene->bounds = (FfRect){ bounds.least.x, bounds.least.y, bounds.most.x - bounds.least.x,
                              bounds.most.y - bounds.least.y };
}

static double
arc_length (const FfScene *scene, guint arc)
{
  return ff_vector_distance (scene->nodes[scene->arcs[arc].from].position,
                             scene->nodes[scene->arcs[arc].to].position);
}

static void
note_values (FfScene *scene, const FfLink *link)
{
  const guint horizon = scene->network->horizon;
  const FfProfile *capacity = link->profiles[FF_QUANTITY_CAPACITY];
  gboolean closes = FALSE;

  for (FfQuantity quantity = 0; quantity <= FF_QUANTITY_MINIMUM; quantity++)
    scene->varies[quantity] |= link->profiles[quantity]->n_pieces > 1 &&
                               ff_profile_varies (link->profiles[quantity], horizon);
  for (guint i = ff_profile_find (capacity, horizon) + 1; !closes && i > 0; i--)
    closes = ff_decimal_equal (ff_profile_piece (capacity, i - 1).value, FF_DECIMAL_ZERO);
  scene->n_closing_arcs += closes ? 1 : 0;
  scene->has_shut_arcs |= closes && !ff_profile_varies (capacity, horizon);
  scene->has_minimums |= !ff_link_is_default (link, FF_QUANTITY_MINIMUM);
}

static void
copy_arcs (FfScene *scene)
{
  for (guint i = 0; i < scene->n_arcs; i++)
    {
      const FfArc *arc = ff_network_arc (scene->network, i);
      FfSceneNode *from = &scene->nodes[arc->from];
      FfSceneNode *to = &scene->nodes[arc->to];
      FfSceneArc *placed = &scene->arcs[i];

      *placed = (FfSceneArc){ .from = arc->from,
                              .to = arc->to,
                              .obstacle = FF_NONE,
                              .bends = arc->bends,
                              .bounds = { from->position, from->position } };
      include (&placed->bounds, to->position);
      for (guint k = 0; k < ff_bends_count (arc->bends); k++)
        include (&placed->bounds, arc->bends->points[k]);
      from->connected = TRUE;
      to->connected = TRUE;
      to->entered = TRUE;
      note_values (scene, arc->link);
      scene->has_bends |= arc->bends != NULL;
      scene->has_loops |= arc->from == arc->to && arc->bends == NULL;
    }
}

static double
usual_distance (const FfScene *scene)
{
  const double extent = MAX (scene->bounds.width, scene->bounds.height);
  const guint n_samples = MIN (scene->n_arcs, SPACING_SAMPLES);
  double lengths[SPACING_SAMPLES];
  guint n = 0;

  for (guint i = 0; i < n_samples; i++)
    {
      lengths[n] = arc_length (scene, (guint) ((guint64) i * scene->n_arcs / n_samples));
      n += lengths[n] > 0 ? 1 : 0;
    }
  if (n == 0)
    return extent > 0 ? extent / sqrt (scene->n_nodes) : FF_LAYOUT_SPACING;
  qsort (lengths, n, sizeof (double), ff_compare_doubles);
  /* Where arcs cross the whole drawing, nodes are closer than their arcs are long. */
  return scene->large ? MIN (lengths[n / 2], 1.2 * extent / sqrt (scene->n_nodes)) : lengths[n / 2];
}

static double
choose_spacing (const FfScene *scene)
{
  const double usual = usual_distance (scene);

  if (scene->large)
    return usual;
  /* A fixed spacing keeps symbols the same size while the user draws. It gives way only if the
   * coordinates are on a very different scale. */
  return CLAMP (FF_LAYOUT_SPACING, usual / 6, usual * 2.5);
}

static int
compare_from_left (const void *a, const void *b)
{
  return ff_compare_doubles (&(*(FfSceneNode *const *) a)->position.x,
                             &(*(FfSceneNode *const *) b)->position.x);
}

/* Sets each node's room by a sweep from left to right. It looks at no more than MAX_SWEEP
 * neighbours: room only affects how a node is drawn, so an estimate will do. */
static void
measure_room (FfScene *scene)
{
  g_autofree FfSceneNode **order = g_new (FfSceneNode *, scene->n_nodes + 1);

  for (guint i = 0; i < scene->n_nodes; i++)
    {
      order[i] = &scene->nodes[i];
      order[i]->room = scene->spacing;
    }
  qsort (order, scene->n_nodes, sizeof (FfSceneNode *), compare_from_left);
  for (guint i = 0; i < scene->n_nodes; i++)
    for (guint k = i + 1; k < MIN (scene->n_nodes, i + MAX_SWEEP) &&
                          order[k]->position.x - order[i]->position.x < scene->spacing;
         k++)
      if (fabs (order[k]->position.y - order[i]->position.y) < scene->spacing)
        {
          const double distance = ff_vector_distance (order[i]->position, order[k]->position);

          order[i]->room = MIN (order[i]->room, distance);
          order[k]->room = MIN (order[k]->room, distance);
        }
}

/* Sorts arcs by their lower node index, then their higher one, and then puts those from the higher
 * to the lower first. */
static int
compare_arcs (gconstpointer first, gconstpointer second, gpointer arcs)
{
  const FfSceneArc *a = (const FfSceneArc *) arcs + *(const guint *) first;
  const FfSceneArc *b = (const FfSceneArc *) arcs + *(const guint *) second;

  if (MIN (a->from, a->to) != MIN (b->from, b->to))
    return MIN (a->from, a->to) < MIN (b->from, b->to) ? -1 : 1;
  if (MAX (a->from, a->to) != MAX (b->from, b->to))
    return MAX (a->from, a->to) < MAX (b->from, b->to) ? -1 : 1;
  return (a->from < a->to) - (b->from < b->to);
}

static gboolean
are_siblings (const FfSceneArc *a, const FfSceneArc *b)
{
  return (a->from == b->from && a->to == b->to) || (a->from == b->to && a->to == b->from);
}

/* Opposite arcs keep to their right, as traffic does. */
static void
assign_lanes (FfScene *scene)
{
  g_autofree guint *order = g_new (guint, scene->n_arcs + 1);
  guint end = 0;

  for (guint i = 0; i < scene->n_arcs; i++)
    order[i] = i;
  g_qsort_with_data (order, (int) scene->n_arcs, sizeof (guint), compare_arcs, scene->arcs);
  for (guint first = 0; first < scene->n_arcs; first = end)
    {
      while (end < scene->n_arcs &&
             are_siblings (&scene->arcs[order[first]], &scene->arcs[order[end]]))
        end++;
      scene->most_siblings = MAX (scene->most_siblings, end - first);
      for (guint i = first; i < end; i++)
        {
          FfSceneArc *arc = &scene->arcs[order[i]];

          arc->rank = i - first;
          arc->siblings = end - first;
          arc->lane = (arc->rank - (arc->siblings - 1) / 2.0) * (arc->from < arc->to ? 1 : -1);
        }
    }
}

static guint
find_obstacle (const FfScene *scene, guint index)
{
  const FfSceneArc *arc = &scene->arcs[index];
  const FfVector from = scene->nodes[arc->from].position;
  const FfVector ahead = ff_vector_direction (from, scene->nodes[arc->to].position);
  const double length = arc_length (scene, index);
  double least = scene->spacing / 2;
  guint obstacle = FF_NONE;

  for (guint i = 0; i < scene->n_nodes; i++)
    {
      const FfVector towards = ff_vector_between (from, scene->nodes[i].position);
      const double along = ff_vector_dot (towards, ahead);
      const double aside = fabs (ff_vector_dot (towards, ff_vector_right (ahead)));

      if (along > 0.08 * length && along < 0.92 * length && aside < least)
        {
          least = aside;
          obstacle = i;
        }
    }
  return obstacle;
}

static guint
sector_bit (int sector)
{
  return 1U << ((guint) sector % N_SECTORS);
}

/* Returns the angle of the sector nearest to @preferred that is SECTORS_CLEAR away from those in
 * the bit set @taken, or else of the one furthest from them. */
static double
free_direction (guint taken, int preferred)
{
  int best = preferred;
  int most_clear = -1;

  for (int i = 0; i < N_SECTORS; i++)
    {
      const int sector = preferred + (i % 2 == 0 ? i / 2 : -(i + 1) / 2);
      int clear = 0;

      while (clear < SECTORS_CLEAR &&
             (taken & (sector_bit (sector + clear) | sector_bit (sector - clear))) == 0)
        clear++;
      if (clear > most_clear)
        {
          most_clear = clear;
          best = sector;
        }
    }
  return best * 2 * G_PI / N_SECTORS;
}

static void
find_free_sides (FfScene *scene)
{
  g_autofree guint *taken = g_new0 (guint, scene->n_nodes + 1);

  for (guint i = 0; i < scene->n_arcs; i++)
    {
      const FfSceneArc *arc = &scene->arcs[i];
      const FfSceneNode *from = &scene->nodes[arc->from];
      const FfSceneNode *to = &scene->nodes[arc->to];
      int sector;

      if (from == to)
        continue;
      sector = (int) lround (
          atan2 (to->position.y - from->position.y, to->position.x - from->position.x) * N_SECTORS /
          (2 * G_PI));
      taken[arc->from] |= sector_bit (sector);
      taken[arc->to] |= sector_bit (sector + N_SECTORS / 2);
    }
  for (guint i = 0; i < scene->n_nodes; i++)
    scene->nodes[i].loop_angle = free_direction (taken[i], SECTOR_UP);
}

FfScene *
ff_scene_new (const FfNetwork *network)
{
  FfScene *scene = g_new0 (FfScene, 1);

  scene->network = ff_network_ref (network);
  scene->n_nodes = ff_network_n_nodes (network);
  scene->n_arcs = ff_network_n_arcs (network);
  scene->nodes = g_new0 (FfSceneNode, scene->n_nodes + 1);
  scene->arcs = g_new0 (FfSceneArc, scene->n_arcs + 1);
  scene->large =
      scene->n_nodes > (network->map.coordinates == FF_MAP_DEGREES ? MAX_SCHEMATIC_PLACES
                                                                   : FF_MAX_SCHEMATIC_NODES) ||
      scene->n_arcs > MAX_SCHEMATIC_ARCS;
  place_nodes (scene);
  copy_arcs (scene);
  find_bounds (scene);
  scene->spacing = choose_spacing (scene);
  measure_room (scene);
  assign_lanes (scene);
  for (guint i = 0; !scene->large && i < scene->n_arcs; i++)
    scene->arcs[i].obstacle = find_obstacle (scene, i);
  if (scene->has_loops)
    find_free_sides (scene);
  return scene;
}

void
ff_scene_free (FfScene *scene)
{
  ff_network_unref (scene->network);
  g_free (scene->nodes);
  g_free (scene->arcs);
  g_free (scene);
}
