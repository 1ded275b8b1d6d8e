"""A solved point of a section: its strains as a drawing, and its forces as a table that adds up."""

from django.template.loader import render_to_string

from assessments.report.blocks import Block, table
from mechanics.results.layout.common import Balance
from projects.wording import t

PARTS = ("Concrete", "Bars in compression", "Bars in tension")
TOP, HEIGHT, STRAIN_AT, FORCES_AT, REACH = 16, 62, 95, 250, 42


def _signed(value: float, form: str) -> str:
    return format(value, form).replace("-", "−")


def drawing(balance: Balance) -> str:
    top: float = balance["top_mm"]
    depth: float = balance["top_mm"] - balance["bar_mm"]
    at_top, at_bar = balance["top_strain"], balance["bar_strain"]
    scale = REACH / max(abs(at_top), abs(at_bar), 1e-9)
    largest = max(*map(abs, balance["forces_kn"]), 1e-9)

    def down(height: float) -> float:
        return round(TOP + HEIGHT * (top - height) / depth, 1)

    neutral = depth * at_top / (at_top - at_bar) if at_top > 0 > at_bar else None
    forces = [
        (
            down(arm),
            round(-(6 + REACH * abs(force) / largest) if force > 0 else 6 + REACH * -force / largest, 1),
            letter,
        )
        for force, arm, letter in zip(balance["forces_kn"], balance["arms_mm"], ("C", "C′", "T"), strict=True)
        if force
    ]
    context = {
        "top": TOP,
        "bottom": TOP + HEIGHT,
        "strain_at": STRAIN_AT,
        "forces_at": FORCES_AT,
        "corners": (round(STRAIN_AT + at_top * scale, 1), round(STRAIN_AT + at_bar * scale, 1)),
        "strains": (_signed(at_top, ".5f"), _signed(at_bar, ".5f")),
        "neutral": neutral and (down(top - neutral), f"{neutral:.0f}"),
        "depth": f"{depth:.0f}",
        "centre": down(0),
        "forces": forces,
    }
    return render_to_string("charts/balance.svg", context)


def forces(balance: Balance) -> Block:
    parts = list(zip(PARTS, ("C", "C′", "T"), balance["forces_kn"], balance["arms_mm"], strict=True))
    rows = [
        [
            f"{letter}  {t(name)}",
            _signed(force, ",.1f"),
            _signed(arm, ",.1f"),
            _signed(force * arm / 1e3, ",.1f"),
        ]
        for name, letter, force, arm in parts
    ]
    total, moment = sum(balance["forces_kn"]), sum(force * arm for *_, force, arm in parts) / 1e3
    rows.append([t("Sum"), _signed(round(total, 1) + 0, ",.1f"), "", _signed(moment, ",.1f")])
    rows.append([t("Axial load"), _signed(balance["axial_load_kn"], ",.1f"), "", ""])
    return table(["", "Resultant (kN)", "Arm (mm)", "Moment (kN·m)"], rows)
