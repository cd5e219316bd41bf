"""An end block: its face, and a view for each direction of bursting."""

from prestress.render.cells import Answer
from prestress.render.drawings.canvas import Canvas, Figure, View
from prestress.render.drawings.section import TOP, Known
from prestress.render.figures import measure, quantity


def end_block(answer: Answer) -> list[Figure]:
    known, canvas, rows = Known(answer), Canvas(), answer["results"]["anchors"]
    b, h, anchors = known.get("block_b") or known["b"], known["h"], answer["inputs"]["anchors"]
    reach = {
        way: 1.1 * max(row["zone_end"] for row in rows if row["direction"] == way) for way in ("vertical", "horizontal")
    }
    scale = min(230 / max(b, h), 430 / (b + sum(reach.values())))
    face = View(46, TOP, scale, scale)
    canvas.text((face.x(b / 2), 10), "Face", style="heading")
    canvas.box("concrete", face(0, 0), face(b, h))
    canvas.dimension((face.left, TOP - 12), (face.x(b), TOP - 12), b)
    canvas.dimension((face.left - 14, TOP), (face.left - 14, face.y(h)), h)
    for index, anchor in enumerate(anchors, 1):
        x, y = anchor["x"], anchor["depth"]
        if sides := [row["prism_side"] for row in rows if row["anchor"] == index and "prism_side" in row]:
            canvas.box("second", face(x - sides[1] / 2, y - sides[0] / 2), face(x + sides[1] / 2, y + sides[0] / 2))
        if "diameter" in anchor:
            canvas.circle("plate", face(x, y), anchor["diameter"] / 2 * scale)
        else:
            half_b, half_h = anchor["plate_b"] / 2, anchor["plate_h"] / 2
            canvas.box("plate", face(x - half_b, y - half_h), face(x + half_b, y + half_h))
        canvas.circle("void", face(x, y), anchor["duct_diameter"] / 2 * scale)
        if anchor.get("diameter", anchor.get("plate_h")) * scale > 14:
            canvas.text(face(x, y), str(index))

    left = face.x(b) + 90
    for way, title, size, place, plate in (
        ("vertical", "Side", h, "depth", "plate_h"),
        ("horizontal", "Plan", b, "x", "plate_b"),
    ):
        view = View(left, TOP, scale, scale)
        canvas.text((view.x(reach[way] / 2), 10), title, style="heading")
        canvas.box("concrete", view(0, 0), view(reach[way], size))
        these = [row for row in rows if row["direction"] == way]
        lines: dict[float, float] = {}
        for row, anchor in zip(these, anchors, strict=True):
            centre, half = anchor[place], anchor.get(plate, anchor.get("diameter")) / 2
            side = row.get("prism_side")
            low, high = (centre - side / 2, centre + side / 2) if side else (0, size)
            if centre not in lines and (side or not lines):
                canvas.box("tension", view(row["zone_start"], low), view(row["zone_end"], high))
            if not side:
                canvas.line("limit", view(0, row["plane_depth"]), view(reach[way], row["plane_depth"]))
            canvas.box("plate", (left - 4, view.y(centre - half)), view(0, centre + half))
            lines[centre] = lines.get(centre, 0) + anchor["force"]
        for centre, force in lines.items():
            canvas.arrow((left - 50, view.y(centre)), (left - 5, view.y(centre)))
            canvas.text((left - 9, view.y(centre) - 9), quantity(force, "kN"), "end")
        worst = max(these, key=lambda row: row["bursting_force"])
        zone = f"steel from {measure(worst['zone_start'])} to {measure(worst['zone_end'])}"
        canvas.text((view.x(reach[way] / 2), TOP - 14), zone)
        canvas.text((view.x(reach[way] / 2), view.y(size) + 12), f"{way} bursting")
        canvas.text((view.x(reach[way] / 2), view.y(size) + 25), f"{quantity(worst['bursting_force'], 'kN')} at most")
        left = view.x(reach[way]) + 100
    lines_drawn = "Prisms are dashed blue" if "prism_side" in rows[0] else "The planes of largest moment are dashed"
    return [canvas.figure(f"End block to scale, in mm. {lines_drawn}, and the zones for bursting steel are red.")]
