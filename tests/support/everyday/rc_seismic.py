"""Beams and columns of ordinary frames, mostly in CD B, with the hoops that a draughtsman would first try."""

import math


def _column(rnd, cd, fck):
    b, h = rnd.choice([(300, 300), (300, 400), (300, 500), (300, 600), (350, 350), (400, 400), (400, 600), (500, 500)])
    pitch = 150 if cd == "A" else 200
    across, along = (max(3, math.ceil((side - 85) / pitch) + 1) for side in (b, h))
    count = 2 * (across + along) - 4
    dia = next(d for d in (14, 16, 18, 20, 22, 24) if count * math.pi * d * d / 4 >= 0.0105 * b * h)
    dia = max(dia, rnd.choice([14, 16, 16, 18, 20]))
    bars = [{"row": f"{across}Ø{dia}", "face": face} for face in ("bottom", "top")] + [{"sides": f"{along - 2}Ø{dia}"}]
    hoops = {"dia": rnd.choice([8, 8, 10]), "s": rnd.choice([60, 80] if cd == "A" else [70, 80, 100, 100, 120])}
    inputs = {"section": {"shape": "rect", "b": b, "h": h}, "bars": bars}
    inputs["stirrups"] = hoops | {"legs": across, "legs_y": along}
    inputs |= {"L": rnd.randint(24, 34) / 10, "N": round(rnd.uniform(0.08, 0.42) * b * h * 0.567 * fck / 1e3, -1)}
    return inputs | ({"base": False} if rnd.random() < 0.4 else {})


def _beam(rnd, cd):
    flat = cd == "B" and rnd.random() < 0.2
    b, h = (rnd.choice([500, 600, 800]), rnd.choice([240, 280])) if flat else (300, rnd.choice([450, 500, 600]))
    As, L = rnd.uniform(0.004, 0.008) * b * h, rnd.randint(30, 48 if flat else 60) / 10
    # The thinnest bars that fit in one row.
    counts = {dia: max(3, round(As / (math.pi * dia**2 / 4))) for dia in (16, 18, 20)}
    dia, top = next((dia, count) for dia, count in counts.items() if count <= b / 60)
    bars = [{"row": f"{max(2, top - 1)}Ø{dia}", "face": "bottom"}, {"row": f"{top}Ø{dia}", "face": "top"}]
    hoops = {"dia": 8, "s": 50 if flat else rnd.choice([80, 100, 100, 120])}
    inputs = {"section": {"shape": "rect", "b": b, "h": h}, "bars": bars, "stirrups": hoops, "L": L}
    return inputs | ({"V_g": round(rnd.uniform(15, 45) * L / 2)} if rnd.random() < 0.7 else {})


def job(rnd):
    member, cd = rnd.choice(["beam", "column"]), "A" if rnd.random() < 0.15 else "B"
    fck, concrete = rnd.choice([(25, "C25/30"), (28, "C28/35"), (28, "C28/35"), (32, "C32/40")])
    inputs = _beam(rnd, cd) if member == "beam" else _column(rnd, cd, fck)
    inputs |= {"member": member, "CD": cd, "concrete": concrete, "rebar": "B450C"}
    inputs |= {"q0": rnd.choice([4.5, 5.85] if cd == "A" else [3, 3.3, 3.9])}
    inputs |= {"T1": rnd.randint(35, 90) / 100, "TC": rnd.choice([0.35, 0.45, 0.5])}
    return {"kind": "rc.seismic", "input": inputs}
