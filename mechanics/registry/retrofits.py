"""The retrofits of piers."""

from mechanics.registry.method import Method

UNTESTED = "Not measured: no tests of jacketed columns were found."

JACKET = Method(
    name="jacket",
    title="Carbon sheet jacket",
    short_source="ACI 440.2R form",
    source="The forms of ACI 440.2R-17. Shear is second-hand, and confinement unconfirmed.",
    evidence="second-hand",
    range="A closed wrap. It confines a solid circle, or a solid rectangle of up to 900 mm and 1.5 to 1.",
    accuracy="No tests of jacketed columns were found. On 76 wrapped beams, test over predicted "
    "shear strength is 1.73 on average, with a COV of 0.21. Two are overrated, the worst at 0.64.",
)
AXIAL_SHEET = Method(
    name="axial_sheet",
    title="Sheet along the axis at a cut-off",
    short_source="Japanese practice",
    source="The rule of Japanese expressways, with the debonding strain of ACI 440.2R-17. It counts the "
    "sheet at its design stress, and not at the lower one that it has when the bars first yield.",
    evidence="unconfirmed",
    range="A cut-off with room for the bond length clear of the hinge.",
    accuracy=UNTESTED,
)
STEEL_JACKET = Method(
    name="steel_jacket",
    title="Steel jacket",
    short_source="Priestley, Seible and Calvi",
    source="Round and elliptical jackets after Priestley, Seible and Calvi. Flat plates after Italy's "
    "Circolare 7/2019, C8.7.4. Anchor bars and ties as in Japanese practice.",
    evidence="unconfirmed",
    range="A welded, grouted jacket with a gap at its foot. Flat plates over 900 mm wide confine only with "
    "ties.",
    accuracy=UNTESTED,
)
CONCRETE_JACKET = Method(
    name="concrete_jacket",
    title="Concrete jacket",
    short_source="Japanese practice",
    source="One section of old and new concrete, at the lower of their strengths, with the sizes and "
    "details of Japanese practice.",
    evidence="unconfirmed",
    range="A jacket over the whole height, cast against the footing, with closed hoops.",
    accuracy="Its section is within 0.5 % of a separate strip integration. No tests of jacketed columns "
    "were found.",
)
DETAILING = Method(
    name="detailing",
    title="Detailing of jackets",
    short_source="Usual practice",
    source="Limits on cover, clear spacing, congestion, anchors, through-ties and flat plates. They are "
    "assumptions, recalled from practice, and are not those of any standard.",
    evidence="assumption",
    range="Concrete and steel jackets. The places of the footing's own bars are not known.",
    accuracy=UNTESTED,
)
PULL_OUT = Method(
    name="anchor_pull_out",
    title="Pull-out of anchors as a group",
    short_source="ACI 318 form",
    source="The concrete cone of ACI 318, for post-installed anchors in cracked concrete, with no safety "
    "factor. It gives a caution, and decides nothing.",
    evidence="unconfirmed",
    range="Anchors far from the footing's edges. The footing's own bars are given no credit.",
    accuracy="Not measured against tests of anchors.",
)
CLAMPING = Method(
    name="lap_clamping",
    title="Clamping of a lap splice",
    short_source="Priestley, Seible and Calvi",
    source="The pressure that keeps a lap from splitting: after Priestley for steel, and after Seible and "
    "Eurocode 8, Part 3, for sheet.",
    evidence="unconfirmed",
    range="A round or elliptical jacket, or sheet on a rectangle of up to 900 mm and 1.5 to 1.",
    accuracy=UNTESTED,
)
