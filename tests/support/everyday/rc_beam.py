"""Beams, flat beams, joists, slabs and balconies of Italian buildings, with their steel from M/(0.9·d·fyd)."""

import math

FYD = 391
# The share of q·L² in a span and over a support, by the number of spans.
MOMENTS = {1: (1 / 8, 0), 2: (1 / 11.5, 1 / 8), 3: (1 / 11, 1 / 9)}


def area(dia):
    return math.pi * dia**2 / 4


def by_number(As, dias, fewest, most):
    """The thinnest bars of which no more than `most` are enough."""
    dia = next((dia for dia in dias if As <= most * area(dia)), dias[-1])
    return f"{max(math.ceil(As / area(dia)), fewest)}Ø{dia}"


def by_spacing(As):
    rows = [(1000 / pitch * area(dia), f"Ø{dia}/{pitch // 10}") for dia in (10, 12, 14, 16) for pitch in (200, 150)]
    return min((row for row in rows if row[0] >= As), default=max(rows))[1]


def job(rnd):
    member = rnd.choices(["beam", "tee", "flat", "joist", "slab", "balcony"], [7, 2, 3, 4, 3, 1])[0]
    count = 1 if member == "balcony" else rnd.choices([1, 2, 3], [5, 3, 2])[0]
    L = (
        rnd.randrange(10, 19) / 10
        if member == "balcony"
        else rnd.randrange(35, 61 if member in ("beam", "tee") else 53) / 10
    )
    spans = [L] + [round(L * rnd.uniform(0.85, 1), 1) for _ in range(count - 1)]
    category, qk = ("A-stairs", 4) if member == "balcony" else rnd.choice([("A", 2), ("A", 2), ("B1", 2), ("B2", 3)])
    g1, g2, width = 3.0, rnd.choice([2.0, 2.5, 3.0]), rnd.randrange(25, 51, 5) / 10
    if member in ("beam", "tee"):
        section = {"shape": "rect", "b": 300, "h": max(50 * round(L * 1000 / 11 / 50), 400)}
        section |= {"shape": "T", "bf": rnd.choice([700, 800, 900]), "hf": 120} if member == "tee" else {}
    elif member == "flat":
        section, width = (
            {"shape": "rect", "b": rnd.choice([700, 800, 900]), "h": 240 if L < 4.5 else 280},
            min(width, 4),
        )
    elif member == "joist":
        section = {"shape": "T", "b": 120, "h": 240 if L < 4.8 else 280, "bf": 500, "hf": 40}
        g1, width = 0.8, 0.5
    else:
        h = 20 * math.ceil(L * 1000 / (9 if member == "balcony" else 24) / 20)
        section, g1, width = {"shape": "rect", "b": 1000, "h": max(h, 140)}, 0, 1
    b, h = section["b"], section["h"]
    own = 25e-6 * (b * h + (section.get("bf", b) - b) * section.get("hf", 0))
    q = 1.3 * (own + g1 * width) + 1.5 * (g2 + qk) * width
    spare, shares = rnd.uniform(1, 1.5), (0, 1 / 2) if member == "balcony" else MOMENTS[count]
    sagging, hogging = (spare * share * q * L**2 * 1e6 / (0.9 * (h - 40) * FYD) for share in shares)

    def row(As):
        As = max(As, 0.0016 * b * h)
        if member in ("slab", "balcony"):
            return by_spacing(As)
        if member == "joist":
            return by_number(As, (10, 12, 14, 16), 2, 2)
        return by_number(As, (14, 16, 18, 20, 24), 2 + 2 * (member == "flat"), 4 if b == 300 else b // 90)

    loading = [{"type": "G1", "q_area": g1}] * bool(g1) + [{"type": "G2", "q_area": g2}]
    inputs = {"spans": spans, "width": width, "loading": [*loading, {"type": "Q", "category": category}]}
    inputs |= {"section": section, "bottom": row(sagging), "concrete": rnd.choice(["C25/30", "C28/35", "C30/37"])}
    inputs |= {"rebar": "B450C"} | ({"ends": "fixed-free"} if member == "balcony" else {})
    if hogging:
        inputs["top"] = row(hogging)
    if count > 1:
        # The top of a continuous member is stretched beyond its supports' bars, so its running bars are typed.
        # Left out they are asked for, and about a third of all these jobs are then incomplete.
        inputs["hangers"] = {"slab": "Ø10/25", "joist": "1Ø12", "flat": "4Ø14"}.get(member, "3Ø14")
    if member in ("beam", "tee", "flat"):
        inputs["stirrups"] = (
            {"dia": 8, "s": 150, "legs": 4} if member == "flat" else {"dia": 8, "s": rnd.choice([150, 200])}
        )
    return {"kind": "rc.beam", "code": rnd.choices(["NTC2018", "EN", "EN-IT"], [8, 1, 1])[0], "input": inputs}
