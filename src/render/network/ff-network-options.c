#include "render/network/ff-network-options.h"

const char *const ff_show_keys[FF_N_SHOWS + 1] = {
  [FF_SHOW_ALL] = "all",           [FF_SHOW_FLOW] = "flow",   [FF_SHOW_TRANSIT] = "transit",
  [FF_SHOW_CAPACITY] = "capacity", [FF_SHOW_COST1] = "cost1", [FF_SHOW_COST2] = "cost2",
};

FfQuantity
ff_show_quantity (FfShow show)
{
  static const FfQuantity quantities[FF_N_SHOWS] = {
    [FF_SHOW_ALL] = FF_NO_QUANTITY,          [FF_SHOW_FLOW] = FF_NO_QUANTITY,
    [FF_SHOW_TRANSIT] = FF_QUANTITY_TRANSIT, [FF_SHOW_CAPACITY] = FF_QUANTITY_CAPACITY,
    [FF_SHOW_COST1] = FF_QUANTITY_COST1,     [FF_SHOW_COST2] = FF_QUANTITY_COST2,
  };

  g_return_val_if_fail (show < FF_N_SHOWS, FF_NO_QUANTITY);

  return quantities[show];
}
