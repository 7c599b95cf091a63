#include "app/state/ff-playback.h"

#include "app/common/ff-object.h"

#include <math.h>

/* At speed 1 a step takes a second, or less where the horizon would take longer than this. */
#define LONGEST_SECONDS 30.0

struct _FfPlayback
{
  GObject parent_instance;

  FfDocument *document;
  double time;
  double unshown; /* the part of a step that has passed, while time moves in whole steps */
  double speed;
  gboolean playing;
  gboolean totals;
  gboolean held; /* the user has paused, or gone to a moment, and has not played since */
};

G_DEFINE_FINAL_TYPE (FfPlayback, ff_playback, G_TYPE_OBJECT)

enum
{
  PROP_0,
  PROP_TIME,
  PROP_PLAYING,
  PROP_SPEED,
  PROP_TOTALS,
  N_PROPS,
};

static GParamSpec *properties[N_PROPS];

static double
horizon (FfPlayback *self)
{
  return ff_document_get_network (self->document)->horizon;
}

static void
move_to (FfPlayback *self, double time)
{
  time = CLAMP (time, 0, horizon (self));
  self->unshown = 0;
  if (time == self->time)
    return;
  self->time = time;
  g_object_notify_by_pspec (G_OBJECT (self), properties[PROP_TIME]);
}

static void
set_running (FfPlayback *self, gboolean playing)
{
  if (playing == self->playing)
    return;
  self->playing = playing;
  g_object_notify_by_pspec (G_OBJECT (self), properties[PROP_PLAYING]);
}

static void
set_totals (FfPlayback *self, gboolean totals)
{
  if (totals == self->totals)
    return;
  self->totals = totals;
  if (totals)
    set_running (self, FALSE);
  g_object_notify_by_pspec (G_OBJECT (self), properties[PROP_TOTALS]);
}

double
ff_playback_get_time (FfPlayback *self)
{
  g_return_val_if_fail (FF_IS_PLAYBACK (self), 0);

  return self->time;
}

void
ff_playback_set_time (FfPlayback *self, double time)
{
  g_return_if_fail (FF_IS_PLAYBACK (self));

  if (isnan (time))
    return;
  self->held = !self->playing;
  set_totals (self, FALSE);
  move_to (self, time);
}

void
ff_playback_step (FfPlayback *self, int steps)
{
  g_return_if_fail (FF_IS_PLAYBACK (self));

  ff_playback_set_playing (self, FALSE);
  ff_playback_set_time (self, (steps > 0 ? floor (self->time) : ceil (self->time)) + steps);
}

gboolean
ff_playback_get_playing (FfPlayback *self)
{
  g_return_val_if_fail (FF_IS_PLAYBACK (self), FALSE);

  return self->playing;
}

void
ff_playback_set_playing (FfPlayback *self, gboolean playing)
{
  g_return_if_fail (FF_IS_PLAYBACK (self));

  playing = playing && horizon (self) > 0;
  if (playing == self->playing)
    return;
  self->held = !playing;
  if (playing)
    {
      set_totals (self, FALSE);
      move_to (self, self->time < horizon (self) ? self->time : 0);
    }
  set_running (self, playing);
}

void
ff_playback_replay (FfPlayback *self)
{
  g_return_if_fail (FF_IS_PLAYBACK (self));

  if (self->held || self->totals)
    return;
  move_to (self, 0);
  ff_playback_set_playing (self, TRUE);
}

gboolean
ff_playback_get_totals (FfPlayback *self)
{
  g_return_val_if_fail (FF_IS_PLAYBACK (self), FALSE);

  return self->totals;
}

void
ff_playback_advance (FfPlayback *self, double seconds, gboolean smooth)
{
  g_return_if_fail (FF_IS_PLAYBACK (self));

  const double steps_per_second = self->speed * MAX (1, horizon (self) / LONGEST_SECONDS);
  const double reached = self->time + self->unshown + seconds * steps_per_second;

  if (!self->playing)
    return;
  move_to (self, smooth ? reached : MAX (floor (reached), self->time));
  self->unshown = reached - self->time;
  if (self->time >= horizon (self))
    set_running (self, FALSE);
}

static void
on_document_changed (FfPlayback *self)
{
  if (self->time > horizon (self))
    move_to (self, horizon (self));
}

static void
on_document_replaced (FfPlayback *self)
{
  self->held = FALSE;
  set_running (self, FALSE);
  move_to (self, 0);
}

static void
ff_playback_get_property (GObject *object, guint id, GValue *value, GParamSpec *pspec)
{
  FfPlayback *self = FF_PLAYBACK (object);

  switch (id)
    {
    case PROP_TIME:
      g_value_set_double (value, self->time);
      break;
    case PROP_PLAYING:
      g_value_set_boolean (value, self->playing);
      break;
    case PROP_SPEED:
      g_value_set_double (value, self->speed);
      break;
    case PROP_TOTALS:
      g_value_set_boolean (value, self->totals);
      break;
    default:
      G_OBJECT_WARN_INVALID_PROPERTY_ID (object, id, pspec);
    }
}

static void
ff_playback_set_property (GObject *object, guint id, const GValue *value, GParamSpec *pspec)
{
  FfPlayback *self = FF_PLAYBACK (object);

  switch (id)
    {
    case PROP_TIME:
      ff_playback_set_time (self, g_value_get_double (value));
      break;
    case PROP_PLAYING:
      ff_playback_set_playing (self, g_value_get_boolean (value));
      break;
    case PROP_SPEED:
      self->speed = g_value_get_double (value);
      g_object_notify_by_pspec (object, pspec);
      break;
    case PROP_TOTALS:
      set_totals (self, g_value_get_boolean (value));
      break;
    default:
      G_OBJECT_WARN_INVALID_PROPERTY_ID (object, id, pspec);
    }
}

static void
ff_playback_dispose (GObject *object)
{
  g_clear_object (&FF_PLAYBACK (object)->document);
  G_OBJECT_CLASS (ff_playback_parent_class)->dispose (object);
}

static void
ff_playback_class_init (FfPlaybackClass *klass)
{
  const GParamFlags flags = G_PARAM_READWRITE | G_PARAM_EXPLICIT_NOTIFY | G_PARAM_STATIC_STRINGS;
  GObjectClass *object_class = G_OBJECT_CLASS (klass);

  object_class->get_property = ff_playback_get_property;
  object_class->set_property = ff_playback_set_property;
  object_class->dispose = ff_playback_dispose;

  properties[PROP_TIME] = g_param_spec_double ("time", NULL, NULL, 0, FF_MAX_HORIZON, 0, flags);
  properties[PROP_PLAYING] = g_param_spec_boolean ("playing", NULL, NULL, FALSE, flags);
  properties[PROP_SPEED] = g_param_spec_double ("speed", NULL, NULL, 0.01, 100, 1, flags);
  properties[PROP_TOTALS] = g_param_spec_boolean ("totals", NULL, NULL, FALSE, flags);
  g_object_class_install_properties (object_class, N_PROPS, properties);
}

static void
ff_playback_init (FfPlayback *self)
{
  self->speed = 1;
}

FfPlayback *
ff_playback_new (FfDocument *document)
{
  FfPlayback *self = g_object_new (FF_TYPE_PLAYBACK, NULL);

  self->document = g_object_ref (document);
  ff_connect (document, "changed", G_CALLBACK (on_document_changed), self);
  ff_connect (document, "replaced", G_CALLBACK (on_document_replaced), self);
  return self;
}
