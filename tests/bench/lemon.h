/* LEMON's network simplex, which the benchmark measures Flowfront against. */
#pragma once

#include <stdbool.h>
#include <stdint.h>

typedef struct Lemon Lemon;

/* The pivot rules that can be the fastest. The first is LEMON's default. */
typedef enum
{
  LEMON_BLOCK_SEARCH,
  LEMON_CANDIDATE_LIST,
  LEMON_ALTERING_LIST,
  LEMON_N_RULES,
} LemonRule;

/* @amount goes from node @origin to node @destination. */
Lemon *lemon_new (uint32_t n_nodes, uint32_t n_arcs, const uint32_t *tails, const uint32_t *heads,
                  const int64_t *capacities, uint32_t origin, uint32_t destination, int64_t amount);
/* Returns false if the amount does not fit. */
bool lemon_solve (Lemon *lemon, LemonRule rule, const int64_t *costs, int64_t *flows);
void lemon_free (Lemon *lemon);
