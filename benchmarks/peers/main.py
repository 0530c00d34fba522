"""Times one kind of work on the JSON inputs on stdin; prints its milliseconds and summed answers."""

import json
import sys
import time
from typing import Any, Callable

import centers
import compare
import distances
import dynamic
import steiner
from routes import Input, graph_of

# For each kind: what is prepared off the clock, and what is timed.
WORK: dict[str, tuple[Callable[[Input], Any], Callable[[Any], float]]] = {
    "networkx": (graph_of, distances.by_networkx),
    "scipy": (distances.matrix_of, distances.by_scipy),
    "igraph": (distances.igraph_of, distances.by_igraph),
    "waxman": (lambda given: given["seed"], distances.make_and_route),
    "centers": (graph_of, centers.trial),
    "compare": (graph_of, compare.trial),
    "failures": (graph_of, compare.failures),
    "dynamic": (graph_of, dynamic.trial),
    "steiner": (graph_of, steiner.trial),
}


def main() -> None:
    prepare, work = WORK[sys.argv[1]]
    inputs = [prepare(given) for given in json.load(sys.stdin)]
    seconds: list[float] = []
    total = 0.0
    # Quick work is repeated for as long as SideBySide repeats the Java side, and the fastest round counts.
    while sum(seconds) < 1.4 or (len(seconds) < 3 and sum(seconds) < 5):
        start = time.process_time()
        total = sum(work(each) for each in inputs)
        seconds.append(time.process_time() - start)
    print(1000 * min(seconds), total)


if __name__ == "__main__":
    main()
