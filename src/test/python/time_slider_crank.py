"""Times a million builds of the slider and crank with no stop, by its closed form and by a solver, and prints both in ms."""
import timeit

import numpy as np
from scipy.optimize import fsolve

BUILDS = 1_000_000
SOLVED = 2_000
# The guide, crank, rod, boss and angle.
MEANS = np.array([12, 20, 70, 10, 60.0])
SIGMAS = np.array([0.05, 0.05, 0.1, 0.05, 0.5]) / 3


def draw(builds):
    random = np.random.default_rng(1)
    guide, crank, rod, boss, turn = (random.normal(mean, sigma, builds) for mean, sigma in zip(MEANS, SIGMAS))
    return boss - guide, crank, rod, np.radians(turn)


def closed_form():
    height, crank, rod, turn = draw(BUILDS)
    place = crank * np.cos(turn) + np.sqrt(rod**2 - (crank * np.sin(turn) - height) ** 2)
    return np.quantile(place, [0.00135, 0.99865])


def loop(unknowns, height, crank, rod, turn):
    place, slant = unknowns
    return [
        crank * np.cos(turn) + rod * np.cos(slant) - place,
        crank * np.sin(turn) + rod * np.sin(slant) - height,
    ]


def solver():
    return [fsolve(loop, [77.28, -0.28], args=build)[0] for build in zip(*draw(SOLVED))]


def best(work):
    return 1000 * min(timeit.repeat(work, number=1, repeat=5))


print(best(closed_form), best(solver) * BUILDS / SOLVED, *closed_form())
