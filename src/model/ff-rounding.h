/* The bounds that hold for flow in whole units: capacities and totals rounded down, and minimums
 * rounded up. A network keeps the numbers that were typed. The solver and the verifier both read
 * it through ff_network_round(). */
#pragma once

#include "model/ff-network.h"

/* What @value of @quantity comes to in @network: itself, unless it is a bound and flow is whole. */
FfDecimal ff_network_round_bound (const FfNetwork *network, FfQuantity quantity, FfDecimal value);
/* The most that can enter a link at @step. */
FfDecimal ff_network_usable_capacity (const FfNetwork *network, FfLinkRef ref, guint step);
/* A snapshot with the same flows as @network, and only whole bounds if its flow is whole. It is
 * @network itself where nothing has to be rounded. O(the size of the profiles). */
FfNetwork *ff_network_round (const FfNetwork *network);
/* Whether two links have the same numbers once their bounds are whole. Either can be NULL. */
gboolean ff_link_same_when_rounded (const FfLink *a, const FfLink *b);
/* A translated sentence if ff_network_round() changes anything. Otherwise NULL. */
char *ff_network_warn_of_rounding (const FfNetwork *network);
/* Refuses an @amount of flow that is a fraction, if flow is whole. The error gives the cause; the
 * caller prefixes the place. */
gboolean ff_network_check_whole (const FfNetwork *network, FfDecimal amount, GError **error);
