"""Fill the empty cells of the section tables from each row's dimensions.

To add a section, add a row with its name, family, h, b, t_w, t_f and r, and run this.
A cell that has a value is never changed. It needs the test extra, for shapely and the mesher.
"""

import csv
from math import ceil, hypot, pi, sqrt
from pathlib import Path

import numpy as np
from scipy.optimize import brentq
from scipy.sparse import coo_array
from scipy.sparse.linalg import spsolve
from sectionproperties.pre.geometry import Geometry
from shapely import Polygon, clip_by_rect, remove_repeated_points
from shapely.geometry.polygon import orient

TABLES = Path(__file__).resolve().parents[1] / "bracing_lib" / "sections"
TO_MM = {"mm": 1.0, "cm2": 1e2, "cm3": 1e3, "cm4": 1e4, "cm6": 1e6}
Corner = tuple[float, float, float]  # y, z and the radius that rounds it


def rounded(corners: list[Corner]) -> Polygon:
    """A polygon with each corner replaced by an arc."""
    points, at = [], [complex(y, z) for y, z, _ in corners]
    for before, here, after, (*_, r) in zip(np.roll(at, 1), at, np.roll(at, -1), corners):
        into, turn = ((here - before) / abs(here - before), np.angle((after - here) / (here - before)))
        start, inwards = here - into * r * np.tan(abs(turn) / 2), 1j * into * r * np.sign(turn)
        points += list(start + inwards * (1 - np.exp(1j * np.linspace(0, turn, 49 if r else 1))))
    return remove_repeated_points(Polygon([(p.real, p.imag) for p in points]), 1e-6)


def mirrored(half: list[Corner], y: int, z: int) -> list[Corner]:
    return half + [(y * a, z * b, r) for a, b, r in reversed(half)]


def outline(family: str, h: float, b: float, t_w: float, t_f: float, r: float) -> Polygon:
    """Any shape but a pair of angles or a CHS. A hollow section's r is its outer radius."""
    if family == "L":
        toes: list[Corner] = [(h, t_w, r / 2), (t_w, t_w, r), (t_w, h, r / 2)]
        return rounded([(0, 0, 0), (h, 0, 0), *toes, (0, h, 0)])
    if family in ("UPE", "UPN"):
        slope, from_tip, toe = 0.0, 0.0, 0.0
        if family == "UPN":  # t_f is measured at `from_tip`
            slope, from_tip = (0.08, b / 2) if h <= 300 else (0.05, (b - t_w) / 2)
            toe = ceil(r) / 2
        tip = h / 2 - t_f + slope * from_tip
        root = tip - slope * (b - t_w)
        return rounded(mirrored([(0, h / 2, 0), (b, h / 2, 0), (b, tip, toe), (t_w, root, r)], 1, -1))
    if family == "T":
        flange: list[Corner] = [(b / 2, h, 0), (b / 2, h - t_f, 0), (t_w / 2, h - t_f, r)]
        return rounded(mirrored([*flange, (t_w / 2, 0, 0)], -1, 1))
    if family in ("SHS", "RHS"):
        corners = (b / 2, h / 2, r), (b / 2 - t_w, h / 2 - t_w, inner_radius(t_w, r))
        outer, inner = (rounded(mirrored(mirrored([c], 1, -1), -1, 1)) for c in corners)
        return outer - inner
    quarter: list[Corner] = [(b / 2, h / 2, 0), (b / 2, h / 2 - t_f, 0), (t_w / 2, h / 2 - t_f, r)]
    return rounded(mirrored(mirrored(quarter, 1, -1), -1, 1))


def inner_radius(t: float, r: float) -> float:
    """t if hot-finished, where r = 1.5t, and r - t if cold-formed."""
    return max(t, r - t)


def bending(shape: Polygon) -> dict[str, float]:
    """Integrals over the area, by Green's theorem."""
    shape, centre = orient(shape), shape.centroid.coords[0]
    rings = [np.array(ring.coords) - centre for ring in (shape.exterior, *shape.interiors)]
    y, z, Y, Z = np.vstack([np.hstack([ring[:-1], ring[1:]]) for ring in rings]).T
    cross = y * Z - Y * z
    I_y, I_z = cross @ (z * z + z * Z + Z * Z) / 12, cross @ (y * y + y * Y + Y * Y) / 12
    I_yz = cross @ (y * Z + 2 * y * z + 2 * Y * Z + Y * z) / 24
    return {
        "A": shape.area,
        "I_y": I_y,
        "I_z": I_z,
        "I_v": (I_y + I_z) / 2 - hypot((I_y - I_z) / 2, I_yz),
        "W_el_y": I_y / abs(z).max(),
        "W_el_z": I_z / abs(y).max(),
        "W_pl_y": plastic_modulus(shape, 1),
        "W_pl_z": plastic_modulus(shape, 0),
    }


def plastic_modulus(shape: Polygon, across: int) -> float:
    def below(cut: float) -> Polygon:
        return clip_by_rect(shape, -1e4, -1e4, *((1e4, cut) if across else (cut, 1e4)))

    half = below(brentq(lambda cut: below(cut).area - shape.area / 2, -1e3, 1e3))
    return shape.area * (shape.centroid.coords[0][across] - half.centroid.coords[0][across])


def torsion(shape: Polygon, t: float) -> dict[str, float]:
    """I_t, I_w and y_s from Saint-Venant's warping function, on six-node triangles."""
    assert shape.is_valid, "the radii do not fit the plates"
    mesh = Geometry(shape).create_mesh([t**2 / 8]).mesh
    assert mesh is not None
    nodes, cells = mesh["vertices"] - shape.centroid.coords[0], mesh["triangles"]
    # Six Gauss points, in area coordinates L. Node 3 + i lies opposite corner i.
    L = np.vstack([a + (1 - 3 * a) * np.eye(3) for a in (0.445948490915965, 0.091576213509771)])
    weights, j, k = np.repeat([0.223381589678011, 0.109951743655322], 3), [1, 2, 0], [2, 0, 1]
    corners = np.dstack([np.ones((len(cells), 3)), nodes[cells[:, :3]]])
    dA, points = np.outer(abs(np.linalg.det(corners)) / 2, weights), L @ corners
    N = np.hstack([L * (2 * L - 1), 4 * L[:, j] * L[:, k]])
    dL, L = np.linalg.inv(corners)[:, None, 1:], L[:, None]
    B = np.concatenate([(4 * L - 1) * dL, 4 * (L[..., j] * dL[..., k] + L[..., k] * dL[..., j])], axis=-1)
    twist = points[..., [2, 1]] * [1, -1]
    stiffness = np.einsum("eg,egda,egdb->eab", dA, B, B).ravel()
    K = coo_array((stiffness, (np.repeat(cells, 6, 1).ravel(), np.tile(cells, 6).ravel()))).tocsc()
    F = np.bincount(cells.ravel(), np.einsum("eg,egd,egda->ea", dA, twist, B).ravel())
    omega = np.r_[0, spsolve(K[1:, 1:], F[1:])]
    # About the shear centre, the warping has no part that is linear in y and z.
    plane, warping = points * np.sqrt(dA)[..., None], omega[cells] @ N.T * np.sqrt(dA)
    linear, rest, *_ = np.linalg.lstsq(plane.reshape(-1, 3), warping.ravel())
    I_p = (dA * (twist**2).sum(-1)).sum()
    return {"I_t": I_p - omega @ F, "I_w": rest[0], "y_s": hypot(*linear[1:])}


def properties(family: str, h: float, b: float, t_w: float, t_f: float, r: float) -> dict[str, float]:
    if family == "CHS":
        d = h - 2 * t_w
        A, I, W_pl = pi * (h**2 - d**2) / 4, pi * (h**4 - d**4) / 64, (h**3 - d**3) / 6
        both = {"I": I, "W_el": 2 * I / h, "W_pl": W_pl}
        axes = {f"{symbol}_{axis}": value for symbol, value in both.items() for axis in "yz"}
        return {"A": A, "I_t": 2 * I, "I_w": 0, **axes}
    if family == "2L":  # the angles touch, but each twists as an open section of its own
        one = properties("L", h, h, t_w, t_f, r)
        I_z = 2 * (one["I_z"] + one["A"] * (h - one["I_z"] / one["W_el_z"]) ** 2)
        twice = {symbol: 2 * one[symbol] for symbol in ("A", "I_y", "I_t", "I_w", "W_el_y")}
        return twice | {"I_z": I_z, "W_el_z": I_z / h, "y_s": one["y_s"] / sqrt(2)}
    shape = outline(family, h, b, t_w, t_f, r)
    if family in ("SHS", "RHS"):  # the catalogues' formula, on the wall's middle line
        R = (r + inner_radius(t_w, r)) / 2
        length = 2 * (b + h - 2 * t_w) - 2 * R * (4 - pi)
        enclosed = (b - t_w) * (h - t_w) - R**2 * (4 - pi)
        return bending(shape) | {"I_t": t_w**3 * length / 3 + 4 * enclosed**2 * t_w / length, "I_w": 0}
    if family in ("IPE", "HEA", "HEB"):  # their I_t and I_w are typed in
        return bending(shape)
    return bending(shape) | torsion(shape, t_w) | ({"I_w": 0} if family in ("L", "T") else {})


def fill(row: dict[str, str]) -> None:
    unused = ("I_v cm4",) if row["family"] == "2L" else ()
    empty = [column for column, text in row.items() if not text and column not in unused]
    if empty:
        sizes = (float(row[f"{symbol} mm"]) for symbol in ("h", "b", "t_w", "t_f", "r"))
        values = properties(row["family"], *sizes)
        for column in empty:
            symbol, unit = column.split()
            row[column] = f"{float(f'{values[symbol] / TO_MM[unit]:.4g}'):.10g}"


if __name__ == "__main__":
    for table in sorted(TABLES.glob("*.csv")):
        rows = list(csv.DictReader(table.read_text(encoding="utf-8").splitlines()))
        for each in rows:
            fill(each)
        with table.open("w", encoding="utf-8", newline="") as file:
            writer = csv.DictWriter(file, list(rows[0]), lineterminator="\n")
            writer.writeheader()
            writer.writerows(rows)
