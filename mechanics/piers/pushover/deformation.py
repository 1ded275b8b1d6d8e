"""The force and displacement of a pier at any state of its critical section.

The parts of a displacement belong to a cantilever as long as the shear span. Their sum is scaled to
the pier's height, which doubles it for a pier fixed at both ends.
"""

from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from mechanics.equations import AT_ONCE, QUIET, Record, equation
from mechanics.piers.column import Column
from mechanics.piers.pushover.points import Point, Points
from mechanics.registry.method import STATICS
from mechanics.registry.piers import ENVELOPE
from mechanics.sections.kernel import STEEL_MODULUS
from mechanics.sections.moment_curvature import SOLVED, MomentCurvature, State, write_moment
from mechanics.shear.kowalsky_priestley import cracking_force

PRIESTLEY = ENVELOPE.cite()
CUMBIA = ENVELOPE.cite("as in CUMBIA")


@equation("L_sp", "mm", "Strain penetration", PRIESTLEY)
def strain_penetration(f_y: float, d_b: float) -> float:
    return 0.022 * f_y * d_b


@equation("k", "", "Spread of plasticity", PRIESTLEY)
def spread_factor(f_u: float, f_y: float) -> float:
    return min(0.2 * (f_u / f_y - 1), 0.08)


@equation("L_p", "mm", "Plastic hinge length", PRIESTLEY)
def hinge_length(k: float, a: float, L_sp: float) -> float:
    return max(k * a + L_sp, 2 * L_sp)


@equation("L_p", "mm", "Plastic hinge length, as far as yielding can spread", ENVELOPE.assume())
def shortened_hinge(L_pj: float, L_p: float) -> float:
    return min(L_pj, L_p)


@equation("L_p", "mm", "Plastic hinge length, where yielding gathers at the base", ENVELOPE.assume())
def gathered_hinge(k_Lp: float, L_p: float) -> float:
    return k_Lp * L_p


@equation("K_s", "N/mm", "Shear stiffness before diagonal cracking", CUMBIA)
def uncracked_stiffness(A_q: float, M_n: float, phi_y: float, I_g: float, a: float) -> float:
    return 0.43 * A_q * M_n / (phi_y * I_g * a)  # E_c cancels against I_eff = M_n / (E_c phi_y)


@equation("K_cr", "N/mm", "Shear stiffness after it", CUMBIA)
def cracked_stiffness(rho_w: float, E_s: float, A_w: float, a: float) -> float:
    return rho_w * E_s * A_w / ((1 + 40 * rho_w) * a)


# K_cr is that of elastic hoops, and tends to zero with few of them. Their yield strain bounds its effect.
@equation("delta_h", "mm", "Most that cracking may add: the hoops' yield strain", ENVELOPE.assume())
def cracking_bound(a: float, f_yt: float, E_s: float) -> float:
    return a * f_yt / E_s


@equation("V", "N", "Lateral force", STATICS)
def lateral_force(M: float, a: float) -> float:
    return M / a


@equation("delta_f", "mm", "Flexural displacement", PRIESTLEY)
def elastic_flexure(phi: float, a: float, L_sp: float) -> float:
    return phi * (a + L_sp) ** 2 / 3


@equation("phi_e", "1/mm", "Elastic part of the curvature", PRIESTLEY)
def elastic_curvature(phi_1: float, M: float, M_y: float) -> float:
    return phi_1 * M / M_y


@equation("delta_f", "mm", "Flexural displacement", PRIESTLEY)
def plastic_flexure(phi_e: float, a: float, L_sp: float, phi: float, L_p: float) -> float:
    return phi_e * (a + L_sp) ** 2 / 3 + (phi - phi_e) * L_p * (a + L_sp - L_p / 2)


@equation("delta_s", "mm", "Shear displacement, uncracked", CUMBIA)
def uncracked_shear(V: float, K_s: float) -> float:
    return V / K_s


@equation("delta_c", "mm", "Added by diagonal cracking", CUMBIA)
def cracked_shear(V: float, V_cr: float, K_cr: float, K_s: float, delta_h: float) -> float:
    return 0 if V_cr >= V else min((V - V_cr) * max(1 / K_cr - 1 / K_s, 0), delta_h)


@equation("k_s", "", "Ratio of uncracked shear to flexure, held from here on", CUMBIA)
def shear_ratio(delta_s: float, delta_f: float) -> float:
    return delta_s / delta_f


@equation("k_c", "", "Ratio of cracked shear to flexure, held from here on", CUMBIA)
def cracking_ratio(delta_c: float, delta_f: float) -> float:
    return delta_c / delta_f


@equation("delta_s", "mm", "Shear displacement, uncracked", CUMBIA)
def grown_shear(k_s: float, delta_f: float) -> float:
    return k_s * delta_f


@equation("delta_c", "mm", "Added by diagonal cracking", CUMBIA)
def grown_cracking(k_c: float, delta_f: float) -> float:
    return k_c * delta_f


@equation("delta", "mm", "Displacement of the pier", STATICS)
def displacement(H: float, a: float, delta_f: float, delta_s: float, delta_c: float) -> float:
    return (delta_f + delta_s + delta_c) * H / a


@equation("delta_net", "mm", "Displacement without what cracking adds", ENVELOPE.assume())
def net_displacement(H: float, a: float, delta_f: float, delta_s: float) -> float:
    return (delta_f + delta_s) * H / a


@dataclass(frozen=True)
class Cracking:
    force: float
    stiffness: float
    bound: float


@dataclass(frozen=True)
class Deformation:
    curve: MomentCurvature
    height: float
    shear_span: float
    strain_penetration: float
    hinge_length: float
    shear_stiffness: float
    cracking: Cracking | None
    _solved: dict[float, Point] = field(default_factory=dict, repr=False, compare=False)

    def point(self, state: State, record: Record = QUIET) -> Point:
        a, L_sp, first_yield = self.shear_span, self.strain_penetration, self.curve.first_yield
        phi, _, M = state
        if record.writes:
            record.value("phi", phi, "1/mm", "Curvature", SOLVED)
            write_moment("M", "Moment", self.curve.model, state, record)
        V = record(lateral_force, M, a)
        if phi <= first_yield.curvature:
            delta_f = record(elastic_flexure, phi, a, L_sp)
        else:
            phi_e = record(elastic_curvature, first_yield.curvature, M, first_yield.moment)
            delta_f = record(plastic_flexure, phi_e, a, L_sp, phi, self.hinge_length)

        if phi > self.curve.nominal.curvature:
            k_s, k_c = self._held_ratios
            delta_s, delta_c = record(grown_shear, k_s, delta_f), record(grown_cracking, k_c, delta_f)
        else:
            K_s = self.shear_stiffness
            delta_s = record(uncracked_shear, V, K_s)
            if cracking := self.cracking:
                delta_c = record(cracked_shear, V, cracking.force, cracking.stiffness, K_s, cracking.bound)
            else:
                delta_c = record.value("delta_c", 0.0, "mm", "Added by cracking: no hoops", ENVELOPE.assume())
        delta = record(displacement, self.height, a, delta_f, delta_s, delta_c)
        return Point(state, V, delta, delta_f, delta_s, delta_c)

    def at(self, curvature: float) -> Point:
        """Every method searches the same envelope, so what is solved is kept."""
        if (point := self._solved.get(curvature)) is None:
            point = self._solved[curvature] = self.point(self.curve.at(curvature))
        return point

    def points(self) -> Points:
        """One for each state of the curve. It is `point` for all at once, which a search has most need of."""
        a, L_sp, K_s, first_yield = (
            self.shear_span,
            self.strain_penetration,
            self.shear_stiffness,
            self.curve.first_yield,
        )
        phi, top_strain, M = self.curve.table.T
        V, phi_e = (
            AT_ONCE(lateral_force, M, a),
            AT_ONCE(elastic_curvature, first_yield.curvature, M, first_yield.moment),
        )
        delta_f = np.where(
            phi <= first_yield.curvature,
            AT_ONCE(elastic_flexure, phi, a, L_sp),
            AT_ONCE(plastic_flexure, phi_e, a, L_sp, phi, self.hinge_length),
        )
        cracked = 0.0
        if cracking := self.cracking:
            cracked = AT_ONCE(cracked_shear, V, cracking.force, cracking.stiffness, K_s, cracking.bound)
        (k_s, k_c), is_held = self._held_ratios, phi > self.curve.nominal.curvature
        delta_s = np.where(is_held, AT_ONCE(grown_shear, k_s, delta_f), AT_ONCE(uncracked_shear, V, K_s))
        delta_c = np.where(is_held, AT_ONCE(grown_cracking, k_c, delta_f), cracked)
        delta = AT_ONCE(displacement, self.height, a, delta_f, delta_s, delta_c)
        table = np.array([phi, top_strain, M, V, delta, delta_f, delta_s, delta_c])
        return Points(table.T, self._solved)

    def net(self, point: Point, record: Record = QUIET) -> float:
        return record(net_displacement, self.height, self.shear_span, point.flexure, point.shear)

    def nominal_ratios(self, record: Record) -> tuple[float, float]:
        nominal = self.point(self.curve.nominal, record)
        return (
            record(shear_ratio, nominal.shear, nominal.flexure),
            record(cracking_ratio, nominal.cracking, nominal.flexure),
        )

    @cached_property
    def _held_ratios(self) -> tuple[float, float]:
        return self.nominal_ratios(QUIET)


def of(column: Column, curve: MomentCurvature, record: Record) -> Deformation:
    pier, a, section = column.pier, column.shear_span, column.section
    L_sp = record(strain_penetration, pier.fy, pier.bar_diameter)
    L_p = record(hinge_length, record(spread_factor, pier.fu, pier.fy), a, L_sp)
    if column.hinge_share != 1:
        L_p = record(gathered_hinge, column.hinge_share, L_p)
    if column.longest_hinge is not None:
        L_p = record(shortened_hinge, column.longest_hinge, L_p)
    M_n = curve.nominal.moment
    K_s = record(uncracked_stiffness, section.shear_area, M_n, curve.yield_curvature, section.inertia, a)
    cracking = None
    if pier.hoops:
        web = section.confinement
        cracking = Cracking(
            force=cracking_force(a, section, pier.fc, record),
            stiffness=record(cracked_stiffness, web.web_ratio, STEEL_MODULUS, web.web_area, a),
            bound=record(cracking_bound, a, pier.hoops.fyt, STEEL_MODULUS),
        )
    return Deformation(curve, pier.height, a, L_sp, L_p, K_s, cracking)
