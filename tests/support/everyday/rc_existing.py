"""Columns and beams of Italian frames of 1960 to 1990, with the demands of an assessment."""


def _column(rnd, fcm):
    b, h = rnd.choice([(300, 300), (300, 300), (300, 400), (400, 300), (300, 500), (500, 300), (400, 400)])
    count = 4 if b * h <= 120_000 else rnd.choice([6, 8])
    inputs = {"section": {"shape": "rect", "b": b, "h": h}, "bars": [{"around": f"{count}Ø{rnd.choice([12, 14, 16])}"}]}
    return inputs | {"Lv": rnd.randint(13, 17) / 10, "N": round(rnd.uniform(0.04, 0.25) * b * h * fcm / 1e3, -1)}


def _beam(rnd):
    b, h = rnd.choice([(300, 500), (300, 500), (300, 600), (250, 450), (700, 240)])
    dia = rnd.choice([14, 16])
    bars = [
        {"row": f"{rnd.randint(2, 3)}Ø14", "face": "bottom"},
        {"row": f"{rnd.randint(3, 5)}Ø{dia}", "face": "top"},
    ]
    return {"section": {"shape": "rect", "b": b, "h": h}, "bars": bars, "Lv": rnd.randint(17, 27) / 10}


def job(rnd):
    fcm, beam = rnd.randint(15, 30), rnd.random() < 0.35
    inputs = _beam(rnd) if beam else _column(rnd, fcm)
    inputs["stirrups"] = {"dia": rnd.choice([6, 8, 8]), "s": rnd.choice([150, 150, 200, 200, 250])}
    inputs |= {"concrete": {"fcm": fcm}, "rebar": {"fym": rnd.randrange(320, 490, 10)}}
    inputs["theta"] = rnd.randint(3, 18) / 1000
    if rnd.random() < 0.5:
        section = inputs["section"]
        inputs["V"] = round(rnd.uniform(0.3, 0.8) * section["b"] * section["h"] / 1e3)
    return {"kind": "rc.existing", "existing": {"level": rnd.choice(["LC1", "LC2", "LC2", "LC3"])}, "input": inputs}
