#include "io/import/ff-mapping.h"

void
ff_mapping_copy (const FfMapping *mapping, FfMapping *copy)
{
  *copy = *mapping;
  FF_FOR_EACH_QUANTITY (quantity, FF_LINK_ARC)
    copy->values[quantity] = g_strdup (mapping->values[quantity]);
  for (FfRole role = 0; role < FF_N_ROLES; role++)
    copy->roles[role] = g_strdup (mapping->roles[role]);
  copy->supply = g_strdup (mapping->supply);
  copy->demand = g_strdup (mapping->demand);
  copy->where = g_strdup (mapping->where);
  copy->mode = g_strdup (mapping->mode);
  copy->start = g_strdup (mapping->start);
  copy->sources = g_strdupv (mapping->sources);
  copy->sinks = g_strdupv (mapping->sinks);
}

void
ff_mapping_clear (FfMapping *mapping)
{
  FF_FOR_EACH_QUANTITY (quantity, FF_LINK_ARC)
    g_free (mapping->values[quantity]);
  for (FfRole role = 0; role < FF_N_ROLES; role++)
    g_free (mapping->roles[role]);
  g_free (mapping->supply);
  g_free (mapping->demand);
  g_free (mapping->where);
  g_free (mapping->mode);
  g_free (mapping->start);
  g_strfreev (mapping->sources);
  g_strfreev (mapping->sinks);
  *mapping = (FfMapping){ 0 };
}
