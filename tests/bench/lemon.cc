extern "C"
{
#include "lemon.h"
}

#include <lemon/network_simplex.h>
#include <lemon/smart_graph.h>

#include <algorithm>

using Graph = lemon::SmartDigraph;
using Simplex = lemon::NetworkSimplex<Graph, int64_t, int64_t>;

/* An array, read as LEMON reads a map. */
struct Values
{
  using Key = Graph::Arc;
  using Value = int64_t;

  const int64_t *values;
  int64_t most;

  int64_t
  operator[] (Key arc) const
  {
    return std::min (values[Graph::id (arc)], most);
  }
};

struct Lemon
{
  Graph graph;
  Simplex *simplex = nullptr;
};

Lemon *
lemon_new (uint32_t n_nodes, uint32_t n_arcs, const uint32_t *tails, const uint32_t *heads,
           const int64_t *capacities, uint32_t origin, uint32_t destination, int64_t amount)
{
  Lemon *lemon = new Lemon;

  for (uint32_t node = 0; node < n_nodes; node++)
    lemon->graph.addNode ();
  for (uint32_t arc = 0; arc < n_arcs; arc++)
    lemon->graph.addArc (Graph::nodeFromId (tails[arc]), Graph::nodeFromId (heads[arc]));
  lemon->simplex = new Simplex (lemon->graph);
  lemon->simplex->upperMap (Values{ capacities, amount })
      .stSupply (Graph::nodeFromId (origin), Graph::nodeFromId (destination), amount);
  return lemon;
}

bool
lemon_solve (Lemon *lemon, LemonRule rule, const int64_t *costs, int64_t *flows)
{
  static const Simplex::PivotRule rules[LEMON_N_RULES] = { Simplex::BLOCK_SEARCH,
                                                           Simplex::CANDIDATE_LIST,
                                                           Simplex::ALTERING_LIST };

  if (lemon->simplex->costMap (Values{ costs, INT64_MAX }).run (rules[rule]) != Simplex::OPTIMAL)
    return false;
  for (int arc = 0; arc < lemon->graph.arcNum (); arc++)
    flows[arc] = lemon->simplex->flow (Graph::arcFromId (arc));
  return true;
}

void
lemon_free (Lemon *lemon)
{
  delete lemon->simplex;
  delete lemon;
}
