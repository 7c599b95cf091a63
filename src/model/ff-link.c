#include "model/ff-link.h"

const char *
ff_link_kind_key (FfLinkKind kind)
{
  static const char *const keys[] = {
    [FF_LINK_SOURCE] = "source",
    [FF_LINK_SINK] = "sink",
    [FF_LINK_WAIT] = "wait",
    [FF_LINK_ARC] = "arc",
  };

  return keys[kind];
}

/* A new link shares the profiles of this one until it is given values of its own. They last for
 * ever, so links hold no reference to them: most of a large network's profiles are these. */
static const FfLink *
default_link (void)
{
  static FfLink link;
  static gsize ready;

  if (g_once_init_enter (&ready))
    {
      for (FfQuantity quantity = 0; quantity < FF_N_LINK_QUANTITIES; quantity++)
        link.profiles[quantity] = ff_profile_new_constant (ff_quantity_default (quantity));
      g_once_init_leave (&ready, 1);
    }
  return &link;
}

static FfProfile *
hold (const FfProfile *profile, FfQuantity quantity)
{
  FfProfile *plain = default_link ()->profiles[quantity];

  return profile == plain ? plain : ff_profile_ref (profile);
}

static void
release (FfProfile *profile, FfQuantity quantity)
{
  if (profile != default_link ()->profiles[quantity])
    ff_profile_unref (profile);
}

FfLink *
ff_link_new (void)
{
  return ff_link_copy (default_link ());
}

FfLink *
ff_link_copy (const FfLink *link)
{
  FfLink *copy = g_new (FfLink, 1);

  for (FfQuantity quantity = 0; quantity < FF_N_LINK_QUANTITIES; quantity++)
    copy->profiles[quantity] = hold (link->profiles[quantity], quantity);
  copy->extra = g_strdup (link->extra);
  return copy;
}

void
ff_link_free (FfLink *link)
{
  for (FfQuantity quantity = 0; quantity < FF_N_LINK_QUANTITIES; quantity++)
    release (link->profiles[quantity], quantity);
  g_free (link->extra);
  g_free (link);
}

void
ff_link_set_profile (FfLink *link, FfQuantity quantity, const FfProfile *profile)
{
  FfProfile *old;

  g_return_if_fail (quantity < FF_N_LINK_QUANTITIES);
  g_return_if_fail (ff_quantity_info (quantity)->is_profile || ff_profile_n_pieces (profile) == 1);

  old = link->profiles[quantity];
  link->profiles[quantity] = hold (profile, quantity);
  release (old, quantity);
}

void
ff_link_set_constant (FfLink *link, FfQuantity quantity, FfDecimal value)
{
  g_autoptr (FfProfile) profile = ff_profile_new_constant (value);

  ff_link_set_profile (link, quantity, profile);
}

FfDecimal
ff_link_at (const FfLink *link, FfQuantity quantity, guint step)
{
  return ff_profile_at (link->profiles[quantity], step);
}

FfDecimal
ff_link_number (const FfLink *link, FfQuantity quantity)
{
  return ff_profile_piece (link->profiles[quantity], 0).value;
}

gboolean
ff_link_is_default (const FfLink *link, FfQuantity quantity)
{
  return ff_profile_equal (link->profiles[quantity], default_link ()->profiles[quantity]);
}

gboolean
ff_link_same_values (const FfLink *a, const FfLink *b)
{
  if (a == NULL || b == NULL)
    return a == b;
  for (guint i = 0; i < FF_N_LINK_QUANTITIES; i++)
    if (!ff_profile_equal (a->profiles[i], b->profiles[i]))
      return FALSE;
  return TRUE;
}

guint
ff_link_next_change (const FfLink *link, FfLinkKind kind, guint step)
{
  guint next = G_MAXUINT;

  FF_FOR_EACH_QUANTITY (quantity, kind)
    {
      const FfProfile *profile = link->profiles[quantity];
      const guint piece = ff_profile_find (profile, step) + 1;

      if (piece < ff_profile_n_pieces (profile))
        next = MIN (next, ff_profile_piece (profile, piece).step);
    }
  return next;
}
