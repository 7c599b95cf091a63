#include "solve/analysis/ff-cure.h"

gboolean
ff_cure_is_possible (FfCure cure, const FfNetwork *network, const FfDiagnosis *diagnosis)
{
  if (cure == FF_CURE_AMOUNT)
    return ff_decimal_sign (diagnosis->max_amount) > 0;
  return diagnosis->min_horizon <= FF_MAX_HORIZON &&
         ff_network_check_size (ff_network_n_nodes (network), ff_network_n_arcs (network),
                                diagnosis->min_horizon, NULL);
}

FfNetwork *
ff_cure_apply (FfCure cure, const FfNetwork *network, const FfDiagnosis *diagnosis)
{
  const FfDecimal most = diagnosis->max_amount;
  FfNetwork *cured = ff_network_copy (network);

  if (cure == FF_CURE_HORIZON)
    cured->horizon = diagnosis->min_horizon;
  else if (ff_decimal_equal (most, ff_decimal_round_to_input (most)))
    cured->amount = most;
  else
    /* A file cannot hold so many digits, but "as much as fits" means the same. */
    cured->amount = FF_DECIMAL_UNLIMITED;
  return cured;
}
