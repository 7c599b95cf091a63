#include "render/report/ff-handout.h"

#include "render/report/ff-parts.h"

FfPages *
ff_handout_new (const FfHandoutSpec *spec, GCancellable *cancellable, GError **error)
{
  g_autoptr (FfTopic) topic = NULL;
  g_autoptr (FfGalley) galley = NULL;

  g_return_val_if_fail (spec != NULL && spec->network != NULL && spec->frontier != NULL, NULL);
  g_return_val_if_fail (ff_frontier_status (spec->frontier) != FF_STATUS_PARTIAL, NULL);

  if (spec->kind == FF_HANDOUT_EXERCISE && !ff_exercise_check (spec->network, error))
    return NULL;
  topic = ff_topic_new (spec, cancellable, error);
  if (topic == NULL)
    return NULL;

  galley =
      spec->kind == FF_HANDOUT_EXERCISE ? ff_compose_exercise (topic) : ff_compose_report (topic);
  if (g_cancellable_set_error_if_cancelled (cancellable, error))
    return NULL;
  if (topic->failure != NULL)
    {
      g_propagate_error (error, g_steal_pointer (&topic->failure));
      return NULL;
    }
  return ff_pages_new (g_steal_pointer (&galley), spec->paper, topic->title);
}
