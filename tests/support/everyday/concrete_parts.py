"""What the everyday jobs of the concrete section kinds share."""

import math


def job_of(rnd, kind, inputs):
    code = rnd.choice(["NTC2018"] * 8 + ["EN", "EN-IT"])
    materials = {"concrete": rnd.choice(["C25/30", "C25/30", "C28/35", "C30/37", "C32/40"]), "rebar": "B450C"}
    return {"kind": kind, "code": code, "input": materials | inputs}


def area(count, dia):
    return count * math.pi * dia**2 / 4


def member(rnd):
    """A beam, a flat beam, a slab or a joist: its inputs, its web and depth, and its bottom steel."""
    sort = rnd.choice(["beam", "beam", "beam", "flat", "slab", "joist"])
    if sort == "slab":
        b, h, dia, pitch = 1000, rnd.choice([160, 200, 250]), rnd.choice([12, 14]), rnd.choice([150, 200])
        bars = [{"row": f"Ø{dia}/{pitch}", "face": "bottom"}]
        return sort, {"section": {"shape": "rect", "b": b, "h": h}, "bars": bars}, b, h, area(b / pitch, dia)
    if sort == "joist":
        h, dia = rnd.choice([200, 240, 280]), rnd.choice([10, 12, 14])
        section = {"shape": "T", "b": 120, "h": h, "bf": 500, "hf": 40}
        inputs = {"section": section, "bars": [{"row": f"2Ø{dia}", "face": "bottom"}], "cover": 25, "stirrup_dia": 0}
        return sort, inputs, 120, h, area(2, dia)
    b, h = (
        (rnd.choice([600, 800]), 240) if sort == "flat" else (rnd.choice([300, 300, 400]), rnd.choice([400, 500, 600]))
    )
    count, dia = b // 100 + rnd.choice([0, 1]), rnd.choice([14, 16, 16, 18, 20])
    bars = [{"row": f"{count}Ø{dia}", "face": "bottom"}, {"row": f"{max(b // 200, 2)}Ø14", "face": "top"}]
    return sort, {"section": {"shape": "rect", "b": b, "h": h}, "bars": bars}, b, h, area(count, dia)


def moment(h, As):
    """The rule of thumb for what a beam resists, in kNm."""
    return 0.9 * (h - 45) * As * 391 / 1e6


def column(rnd):
    """Its inputs, its least side and depth, and the axial force in kN that crushes its concrete."""
    if rnd.random() < 0.15:
        d = rnd.choice([300, 400, 500])
        inputs = {"section": {"shape": "circle", "d": d}, "bars": [{"around": f"{d // 50}Ø16"}]}
        return inputs, d, d, math.pi * d * d / 4 * 0.015
    b, h = rnd.choice([(300, 300), (300, 400), (300, 500), (400, 400), (300, 600), (250, 400), (500, 500)])
    bars = [{"around": f"{8 if h < 600 else 10}Ø{rnd.choice([14, 16, 16, 20])}"}]
    return {"section": {"shape": "rect", "b": b, "h": h}, "bars": bars}, b, h, b * h * 0.015
