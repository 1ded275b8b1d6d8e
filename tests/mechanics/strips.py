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


def strip_areas(edges, width, depth, is_round):
    y = np.clip(edges, -depth / 2, depth / 2)
    radius = depth / 2
    below = y * np.sqrt(radius**2 - y**2) + radius**2 * np.arcsin(y / radius) if is_round else width * y
    return np.diff(below)


class Strips:
    def __init__(self, result):
        pier = result["inputs"] | result["defaults"]
        self.pier, self.load = pier, pier["axial_load_kn"] * 1000
        self.cover_law = pier["fc_mpa"], step(result, "eps_0"), step(result, "E_c")
        self.core_law = step(result, "f_cc"), step(result, "eps_cc"), step(result, "E_c")
        is_round = pier["shape"] == "circular"
        depth = pier["diameter_mm"] if is_round else pier["depth_mm"]
        width = depth if is_round else pier["width_mm"]
        hoop = pier.get("hoop_diameter_mm", 0)
        inset = pier["cover_mm"] + hoop / 2
        self.top, self.core_top = depth / 2, depth / 2 - inset

        edges = np.linspace(-self.top, self.top, STRIPS + 1)
        self.y = (edges[1:] + edges[:-1]) / 2
        self.core = strip_areas(edges, width - 2 * inset, depth - 2 * inset, is_round)
        self.cover = strip_areas(edges, width, depth, is_round) - self.core

        reach, bar = self.core_top - hoop / 2, pier["bar_diameter_mm"]
        if is_round:
            angles = np.linspace(0, 2 * np.pi, pier["bar_count"], endpoint=False)
            bars = [(-(reach - bar / 2) * np.cos(angle), bar) for angle in angles]
        else:
            corner = pier["corner_bar_diameter_mm"]
            face = [(reach - corner / 2, corner)] * 2 + [(reach - bar / 2, bar)] * (
                pier["bars_per_end_face"] - 2
            )
            side = np.linspace(-1, 1, pier["bars_per_side_between"] + 2)[1:-1] * (reach - corner / 2)
            bars = face + [(-y, d) for y, d in face] + [(y, bar) for y in side] * 2
        self.bar_y = np.array([y for y, _ in bars])
        self.bar_area = np.array([np.pi * d**2 / 4 for _, d in bars])

    def steel(self, strain):
        fy, fu, size = self.pier["fy_mpa"], self.pier["fu_mpa"], np.abs(strain)
        hardened = np.clip((size - 0.008) / 0.112, 0, 1)
        return np.sign(strain) * (np.minimum(200_000 * size, fy) + (fu - fy) * hardened * (2 - hardened))

    def forces(self, curvature, top_strain):
        """Axial force, moment, and the sum of the sizes of all forces."""
        strain = top_strain - curvature * (self.top - self.y)
        left = np.clip((0.0064 - strain) / 0.0024, 0, 1)
        concrete = self.cover * left * mander(np.minimum(strain, 0.004), *self.cover_law)
        concrete += self.core * mander(strain, *self.core_law)
        strain = top_strain - curvature * (self.top - self.bar_y)
        steel = self.bar_area * (self.steel(strain) - mander(strain, *self.core_law))
        moment = concrete @ self.y + steel @ self.bar_y
        return concrete.sum() + steel.sum(), moment, concrete.sum() + np.abs(steel).sum()

    def balance(self, curvature):
        """The lowest top strain that carries the load, by a scan and bisection, and its moment."""
        low = -0.01
        while self.forces(curvature, low + 2e-4)[0] < self.load:
            low += 2e-4
            assert low < 0.5, "the strips find no balance"
        high = low + 2e-4
        for _ in range(24):
            middle = (low + high) / 2
            low, high = (middle, high) if self.forces(curvature, middle)[0] < self.load else (low, middle)
        return high, self.forces(curvature, high)[1]
