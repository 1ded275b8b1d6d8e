"""A slow strip integration that shares no code with the kernel.

It takes the pier's dimensions from the input, and the concrete's parameters from the printed steps.
"""

import numpy as np

from tests.members import step

STRIPS = 4000


def mander(strain, strength, peak_strain, modulus):
    r = modulus / (modulus - strength / peak_strain)
    x = np.maximum(strain, 0) / peak_strain
    return strength * x * r / (r - 1 + x**r)


def wrapped(strain, strength, modulus, slope):
    strain = np.maximum(strain, 0)
    parabola = modulus * strain - (modulus - slope) ** 2 * strain**2 / (4 * strength)
    return np.where(strain < 2 * strength / (modulus - slope), parabola, strength + slope * strain)


def strip_areas(edges, width, depth, is_round):
    """By the width at the middle of each of many finer strips."""
    y = np.abs(np.linspace(edges[0], edges[-1], 40 * STRIPS + 1)[1::2])
    radius = min(width, depth) / 2 if is_round else 0
    into_end = np.maximum(y - (depth / 2 - radius), 0)
    widths = (width - 2 * radius + 2 * np.sqrt(np.maximum(radius**2 - into_end**2, 0))) * (y < depth / 2)
    return widths.reshape(STRIPS, -1).mean(axis=1) * np.diff(edges)


def ring(width, depth, count):
    """Heights of bars evenly spaced along a finely drawn oval, from the middle of its lowest side."""
    radius, turn = min(width, depth) / 2, (np.arange(20_000) + 0.5) * 2 * np.pi / 20_000
    x = radius * np.sin(turn) + np.sign(np.sin(turn)) * (width / 2 - radius)
    y = -radius * np.cos(turn) - np.sign(np.cos(turn)) * (depth / 2 - radius)
    x, y = np.r_[0, x, 0], np.r_[-depth / 2, y, -depth / 2]
    walked = np.r_[0, np.cumsum(np.hypot(np.diff(x), np.diff(y)))]
    return np.interp(np.arange(count) * walked[-1] / count, walked, y)


class Strips:
    def __init__(self, result, jacketed=False):
        pier = result["inputs"] | result["defaults"]
        self.pier, self.load = pier, pier["axial_load_kn"] * 1000
        modulus = step(result, "E_c")
        self.cover_law = pier["fc_mpa"], step(result, "eps_0"), modulus
        core_law = step(result, "f_cc", "Concrete"), step(result, "eps_cc"), modulus
        self.core_stress = lambda strain: mander(strain, *core_law)
        is_round = "bar_count" in pier
        depth, width = (pier.get(side) or pier["diameter_mm"] for side in ("depth_mm", "width_mm"))
        hoop = pier.get("hoop_diameter_mm", 0)
        inset = 0 if jacketed else pier["cover_mm"] + hoop / 2
        self.top, self.core_top = depth / 2, depth / 2 - inset
        if jacketed:
            self.core_stress = lambda strain: wrapped(strain, pier["fc_mpa"], modulus, step(result, "E_2"))

        edges = np.linspace(-self.top, self.top, STRIPS + 1)
        self.y = (edges[1:] + edges[:-1]) / 2
        self.core = strip_areas(edges, width - 2 * inset, depth - 2 * inset, is_round)
        self.cover = strip_areas(edges, width, depth, is_round) - self.core
        if wall := pier.get("wall_mm"):
            self.core -= strip_areas(edges, width - 2 * wall, depth - 2 * wall, is_round)

        bars, bar = [], pier["bar_diameter_mm"]
        for row in range(pier["bar_rows"]):
            inward = pier["cover_mm"] + hoop + row * pier.get("row_spacing_mm", 0)
            reach = depth / 2 - inward
            if is_round:
                bars += [(y, bar) for y in ring(width - 2 * inward - bar, 2 * reach - bar, pier["bar_count"])]
                continue
            corner = pier["corner_bar_diameter_mm"]
            face = [(reach - corner / 2, corner)] * 2 + [(reach - bar / 2, bar)] * (
                pier["bars_per_end_face"] - 2
            )
            side = np.linspace(-1, 1, pier["bars_per_side_between"] + 2)[1:-1] * (reach - corner / 2)
            bars += face + [(-y, d) for y, d in face] + [(y, bar) for y in side] * 2
        self.bar_y = np.array([y for y, _ in bars])
        self.bar_area = np.array([np.pi * d**2 / 4 for _, d in bars])

    def strengths(self):
        return self.pier["fy_mpa"], self.pier["fu_mpa"]

    def steel(self, strain):
        (fy, fu), size = self.strengths(), np.abs(strain)
        hardened = np.clip((size - 0.008) / 0.112, 0, 1)
        return np.sign(strain) * (np.minimum(200_000 * size, fy) + (fu - fy) * hardened * (2 - hardened))

    def forces(self, curvature, top_strain):
        """Axial force, moment, and the sum of the sizes of all forces."""
        strain = top_strain - curvature * (self.top - self.y)
        left = np.clip((0.0064 - strain) / 0.0024, 0, 1)
        concrete = self.cover * left * mander(np.minimum(strain, 0.004), *self.cover_law)
        concrete += self.core * self.core_stress(strain)
        strain = top_strain - curvature * (self.top - self.bar_y)
        steel = self.bar_area * (self.steel(strain) - self.core_stress(strain))
        moment = concrete @ self.y + steel @ self.bar_y
        return concrete.sum() + steel.sum(), moment, concrete.sum() + np.abs(steel).sum()

    def balance(self, curvature):
        """The lowest top strain that carries the load, by a scan and bisection, and its moment."""
        low = high = -0.01
        while (found := self.forces(curvature, high))[0] < self.load:
            # Close to balance the steps are short, so as not to stride over a narrow hump.
            low, high = high, high + (2e-5 if self.load - found[0] < 0.03 * found[2] else 2e-4)
            assert low < 0.5, "the strips find no balance"
        for _ in range(24):
            middle = (low + high) / 2
            low, high = (middle, high) if self.forces(curvature, middle)[0] < self.load else (low, middle)
        return high, self.forces(curvature, high)[1]
