#include "render/network/ff-viewport.h"

FfVector
ff_viewport_to_picture (const FfViewport *viewport, FfVector position)
{
  return (FfVector){ viewport->width / 2 + (position.x - viewport->center.x) * viewport->scale,
                     viewport->height / 2 + (position.y - viewport->center.y) * viewport->scale };
}

FfVector
ff_viewport_to_network (const FfViewport *viewport, FfVector point)
{
  return (FfVector){ viewport->center.x + (point.x - viewport->width / 2) / viewport->scale,
                     viewport->center.y + (point.y - viewport->height / 2) / viewport->scale };
}

void
ff_viewport_pan (FfViewport *viewport, double dx, double dy)
{
  viewport->center.x -= dx / viewport->scale;
  viewport->center.y -= dy / viewport->scale;
}

void
ff_viewport_zoom (FfViewport *viewport, double scale, FfVector point)
{
  const FfVector fixed = ff_viewport_to_network (viewport, point);

  viewport->center = ff_vector_mix (fixed, viewport->center, viewport->scale / scale);
  viewport->scale = scale;
}
