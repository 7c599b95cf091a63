"""The usual way to get every non-dominated whole point, for bench-whole.c to measure against.

It makes cost 1 least with HiGHS, holds cost 2 below that of the point found, and repeats.

The file has a line "NODES AMOUNT", and then a line "TAIL HEAD MINIMUM CAPACITY COST1 COST2" for
each arc. Flow goes from node 1 to node 0. The output is the processor time in seconds, and then a
line with the two costs of each point.
"""
import sys
import time

import numpy
from scipy.optimize import Bounds, LinearConstraint, milp
from scipy.sparse import coo_matrix


def find_points(n_nodes, amount, arcs):
    tails, heads, minimums, capacities, cost1, cost2 = arcs.T
    columns = numpy.arange(len(arcs))
    incidence = coo_matrix(
        (numpy.repeat([1, -1], len(arcs)), (numpy.append(tails, heads), numpy.tile(columns, 2))),
        shape=(n_nodes, len(arcs)))
    supplies = numpy.zeros(n_nodes)
    supplies[:2] = -amount, amount
    conservation = LinearConstraint(incidence, supplies, supplies)
    points = []
    while True:
        most = points[-1][1] - 1 if points else numpy.inf
        result = milp(cost1, integrality=numpy.ones(len(arcs)), bounds=Bounds(minimums, capacities),
                      constraints=[conservation, LinearConstraint(cost2, -numpy.inf, most)],
                      options={"mip_rel_gap": 0})
        if result.x is None:
            return points
        flow = numpy.rint(result.x).astype(numpy.int64)
        if points and points[-1][0] == cost1 @ flow:
            points.pop()
        points.append((cost1 @ flow, cost2 @ flow))


def main():
    with open(sys.argv[1], encoding="ascii") as file:
        n_nodes, amount = map(int, file.readline().split())
        arcs = numpy.loadtxt(file, dtype=numpy.int64, ndmin=2)
    start = time.process_time()
    points = find_points(n_nodes, amount, arcs)
    print(time.process_time() - start)
    for point in points:
        print(*point)


main()
