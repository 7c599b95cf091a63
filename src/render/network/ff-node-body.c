#include "render/network/ff-node-body.h"

#include "render/network/ff-node-text.h"

/* In ems. A longer name stands beside its node. */
#define LONGEST_NAME 11.0
#define CIRCLE_RADIUS 1.25
#define CAPSULE_HALF_HEIGHT 1.1
#define CAPSULE_PADDING 0.9
#define CARD_HALF_HEIGHT 1.3
#define CARD_PADDING 0.6
#define CARD_CORNER 0.3 /* of its half height */
/* Between two bodies there must be room for an arrow. */
#define LEAST_GAP 1.0
#define MOST_CIRCLED_CHARACTERS 2

FfLabelStyle
ff_node_body_name_style (const FfProjection *projection)
{
  return (FfLabelStyle){ .size = projection->text_size, .bold = TRUE };
}

FfOutline
ff_node_body_outline (FfBody body, FfVector center)
{
  return (FfOutline){ center, body.half,
                      body.half.y * (body.kind == FF_BODY_CARD ? CARD_CORNER : 1) };
}

static FfBody
card_for (const FfProjection *projection, const FfPaintContext *context, guint index,
          double name_width, double em)
{
  const FfNetwork *network = projection->scene->network;
  const FfLabelStyle style = { .size = FF_STATUS_SIZE * projection->text_size };
  FfBody body = { FF_BODY_CARD, { name_width / 2, CARD_HALF_HEIGHT * em } };
  double lines = -0.7;

  for (FfLinkKind kind = FF_LINK_SOURCE; kind <= FF_LINK_SINK; kind++)
    if (ff_network_node (network, index)->links[kind] != NULL)
      {
        g_autofree char *limit = ff_node_text_limits (network, (FfLinkRef){ kind, index });
        g_autofree char *progress =
            ff_node_text_widest_progress (network, (FfLinkRef){ kind, index });

        body.half.x = fmax (body.half.x, ff_label_measure (context, limit, &style).width / 2);
        body.half.x = fmax (body.half.x, ff_label_measure (context, progress, &style).width / 2);
        lines += FF_STATUS_HEIGHT + FF_BAR_HEIGHT;
      }
  body.half = ff_vector_along (body.half, (FfVector){ CARD_PADDING, lines / 2 }, em);
  body.half.x = MAX (body.half.x, body.half.y);
  return body;
}

static FfBody
wanted_body (const FfProjection *projection, const FfPaintContext *context, guint index, double em)
{
  const char *name = ff_node_name (ff_network_node (projection->scene->network, index));
  const FfLabelStyle style = ff_node_body_name_style (projection);
  const double width = ff_label_measure (context, name, &style).width;
  const double radius = CIRCLE_RADIUS * em;

  if (width > LONGEST_NAME * em)
    return (FfBody){ FF_BODY_BARE };
  if ((!projection->scene->nodes[index].named ||
       g_utf8_strlen (name, -1) <= MOST_CIRCLED_CHARACTERS) &&
      width < 1.5 * radius)
    return (FfBody){ FF_BODY_CIRCLE, { radius, radius } };
  if (projection->scene->nodes[index].terminal)
    return card_for (projection, context, index, width, em);
  return (FfBody){ FF_BODY_CAPSULE,
                   { width / 2 + CAPSULE_PADDING * em, CAPSULE_HALF_HEIGHT * em } };
}

static gboolean
collide (const FfProjection *projection, guint a, guint b, double gap)
{
  const FfVector apart = ff_vector_between (projection->scene->nodes[a].position,
                                            projection->scene->nodes[b].position);
  const FfOutline first = ff_node_body_outline (projection->bodies[a], (FfVector){ 0, 0 });
  const FfOutline second = ff_node_body_outline (projection->bodies[b], (FfVector){ 0, 0 });
  const FfOutline both = { first.center, ff_vector_along (first.half, second.half, 1),
                           first.corner + second.corner };

  return ff_outline_distance (
             both, ff_vector_along (first.center, apart, projection->viewport.scale)) < gap;
}

/* Of two bodies that collide, a card outlasts the others, and then the narrower does. */
static gboolean
gives_way (FfBody body, FfBody other)
{
  if ((body.kind == FF_BODY_CARD) != (other.kind == FF_BODY_CARD) && other.kind != FF_BODY_CIRCLE &&
      body.kind != FF_BODY_CIRCLE)
    return other.kind == FF_BODY_CARD && body.kind != FF_BODY_BARE;
  return body.half.x >= other.half.x;
}

void
ff_node_bodies_choose (FfProjection *projection, const FfPaintContext *context)
{
  const double em = FF_FONT_SIZE * context->text_scale * projection->text_size;
  const guint n_nodes = projection->scene->n_nodes;
  gboolean bare[FF_MAX_SCHEMATIC_NODES] = { FALSE };
  guint n_bare = 0;

  for (guint i = 0; i < n_nodes; i++)
    projection->bodies[i] = wanted_body (projection, context, i, em);
  for (guint i = 0; i < n_nodes; i++)
    for (guint k = 0; k < n_nodes && !bare[i]; k++)
      if (k != i && gives_way (projection->bodies[i], projection->bodies[k]) &&
          collide (projection, i, k,
                   LEAST_GAP * em * (projection->bodies[i].kind == FF_BODY_CIRCLE ? 0.2 : 1)))
        {
          bare[i] = TRUE;
          n_bare++;
        }
  /* From afar, one style for all looks calmer than a few large nodes among dots. */
  for (guint i = 0; i < n_nodes; i++)
    if (bare[i] || (n_nodes > 4 && 2 * n_bare > n_nodes))
      projection->bodies[i] = (FfBody){ FF_BODY_BARE };
}
