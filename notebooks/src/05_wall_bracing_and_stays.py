# %% [markdown]
# # 05 · Wall bracing and stays
#
# **Pinned columns stand in a row, with one braced bay. What must its diagonals carry?**
# Each column has a compression $N_\mathrm{Ed}$.

# %% tags=["fold", "opening"]
# Set-up, and the picture
import sympy as sp

from bracing_lib import eurocode, published, views
from bracing_lib import units as u
from bracing_lib.models import RoofBracing, Stay, WallBracing, strut_resistance
from bracing_lib.sections import section
from bracing_lib.teaching import Lesson
from bracing_lib.views import explorers

lesson = Lesson("05")
m, bay, height, N_Ed = 11, 6 * u.m, 6 * u.m, 160 * u.kN
views.side_wall(m, bay, height, N_Ed, leaning=False)

# %% [markdown] tags=["predict"]
# ## Predict

# %% tags=["fold"]
lesson.predict()

# %% [markdown] tags=["experiment"]
# ## Experiment

# %% tags=["fold"]
lesson.experiment()

# %% tags=["fold"]
lesson.finding()

# %% [markdown]
# ## A leaning column pushes sideways
#
# No column is exactly vertical. If it leans by a small angle $\phi$, its load $N$ acts $\phi h$ beside its foot.
# A pinned column cannot resist that moment, so a force $H$ at its head must. Take moments about the foot:

# %% tags=["fold"]
views.side_wall(m, bay, height, N_Ed)

# %%
N, H, h, angle = sp.symbols("N H h phi", positive=True)
sp.Eq(H, sp.solve(N * angle * h - H * h, H)[0])

# %% [markdown] tags=["formula"]
# **Every** column needs such a force, and the *eaves strut*, the bar along their heads, collects them all for the one braced bay. The Eurocode starts
# from a lean of 1/200, and reduces it for tall columns and for many columns:
#
# $$ H = \phi\,\Sigma N_\mathrm{Ed}, \qquad \phi = \frac{\alpha_\mathrm{h}\,\alpha_\mathrm{m}}{200} $$

# %% [markdown] tags=["example"]
# ## Worked example
#
# Take the wall in the picture. The factor $\alpha_\mathrm{h} = 2/\sqrt{h}$ takes $h$ in metres, and must lie between 2/3 and 1.
# The working below has $h$ in mm, so it divides by 1000:

# %%
phi = views.show(eurocode.sway_imperfection, h=height, m=m)
H_phi = views.show(eurocode.sway_force, phi, N_Ed_sum=m * N_Ed)

# %% [markdown] tags=["exercise"]
# **Exercise 1.** A wall has 8 columns, each 7.5 m high and carrying 240 kN. Find the force from their lean, in kN.

# %% tags=["fold"]
lesson.exercise(1)

# %%
F_wind, steel = 82.184 * u.kN, "S235"
column, strut = section("HEA 240"), section("SHS 100x100x4")
rod, tube = section("RD 30"), section("CHS 139.7x4")
f_y, f_u = eurocode.strengths(steel, t=rod.h)

# %% tags=["fold"]
# Text
if eurocode.sway_is_negligible(H_Ed=F_wind, V_Ed=m * N_Ed):
    words = "it is, but we keep the lean"
else:
    words = "it is not"
views.prose(f"""
You may ignore the lean if the horizontal load is at least 15 % of the vertical one.
For this wall's wind of {F_wind / u.kN:g} kN {words}.

So the bay carries the wind, plus the lean. We take {column.name} columns and an eaves strut {strut.name}, in {steel}.
We try both kinds of diagonal: rods Ø{rod.h:g}, and tubes {tube.name}.
""")

# %% tags=["fold"]
F = F_wind + H_phi
with_rods = WallBracing(height, bay, column.A, strut.A, rod.A, tension_only=True)
with_tubes = WallBracing(height, bay, column.A, strut.A, tube.A, tension_only=False)
views.wall_forces(with_rods, with_tubes, F)

# %% [markdown]
# With rods, the load first crosses the **eaves strut**, then goes down the rod. The rod also pulls the
# leeward column down, and pulls the windward foundation up. Check each link; the rod's bolts and welds wait for [lesson 12](12_the_joint.ipynb).

# %%
rods, tubes = with_rods.solve(F), with_tubes.solve(F)
N_t_Rd = views.show(eurocode.tension_resistance, rod.A, f_y)
views.verdict("Rod, gross section", rods.diagonals.max(), N_t_Rd)

# %%
thread = eurocode.thread_size(rod.h)
A_s = eurocode.stress_area(thread)
F_t_Rd = views.show(eurocode.thread_resistance, A_s, f_u)
views.verdict(f"Rod, at its M{thread} thread", rods.diagonals.max(), F_t_Rd)

# %%
views.verdict("Eaves strut, buckling", -rods.strut, strut_resistance(strut, bay, f_y))

# %% [markdown]
# The column already carries $N_\mathrm{Ed}$. Moments about the windward foot add $F\,h/b$ to that. We check it here for axial force only. That proves little:
# bending from wind across the hall usually decides a column.

# %%
N_column = N_Ed - rods.columns.min()
views.verdict("Leeward column, axial force alone", N_column, strut_resistance(column, height, f_y))

# %% [markdown] tags=["exercise"]
# **Exercise 2.** A bay with rods is 5 m wide and 8 m high, and takes 60 kN at its head. Its columns
# already carry 200 kN each. Find the total compression in the leeward column, in kN.

# %% tags=["fold"]
lesson.exercise(2)

# %% [markdown]
# Now the tubes. A tube must not buckle. Besides its share of the load, it is squeezed as the columns shorten.

# %%
N_tube = -(tubes.diagonals + with_tubes.squeeze(N_Ed)).min()
N_b_tube = strut_resistance(tube, with_tubes.diagonal_length, f_y)
views.verdict("Tube instead of the rod, buckling", N_tube, N_b_tube)

# %% [markdown]
# As the rod stretches, the columns lean further and push harder. This is the same feedback as in
# [lesson 04](04_wind_and_imperfection.ipynb). Let $\alpha_\mathrm{cr}$ be the factor on the vertical load at which the wall
# would buckle by swaying. $\delta_\mathrm{H}$ is the sway under the horizontal load $H_\mathrm{Ed}$. You may ignore the feedback if $\alpha_\mathrm{cr} \ge 10$ (15 in a plastic analysis):

# %%
alpha_cr = views.show(eurocode.sway_critical_factor, H_Ed=F, V_Ed=m * N_Ed, h=height, delta_H=rods.sway)

# %% tags=["fold"]
# Text
views.prose(
    "So here you may ignore it."
    if alpha_cr >= 10
    else "So here you must allow for it: the forces above are too low."
)

# %%
columns, N_each, storey = 12, 900 * u.kN, 3.5 * u.m

# %% tags=["fold"]
# Text
views.prose(rf"""
**A floor** does the job of the eaves strut in a building with storeys. The clause for leaning columns gives the force
that it must pass to the bracing: $\phi$ times the load in the columns that it holds. For {columns} columns
of {N_each / u.kN:g} kN each, in a storey {storey / u.m:g} m high:
""")

# %%
phi_floor = eurocode.sway_imperfection(h=storey, m=columns)
H_floor = views.show(eurocode.sway_force, phi_floor, N_Ed_sum=columns * N_each)

# %% [markdown] tags=["explore"]
# ## Explore the wall
#
# The eaves strut is always checked for the whole load, which it carries on its way to the braced bay.
# Here its check also includes its own weight, which the check above leaves out.

# %% tags=["fold"]
explorers.wall_bracing().with_goals()

# %% [markdown]
# ## Stays to a bottom flange
#
# Near a rigid corner of a frame the moment is *hogging* (negative), so the **bottom** flange is in compression.
# The purlins sit on the other one. A **stay** (or fly brace) links the two. Its usual slope is from 45° to 60°.

# %% tags=["fold"]
views.close_up("stay")

# %%
girder, M_Ed = section("HEA 550"), 900 * u.kNm
stay_bar, slope = section("L 60x60x6"), 45 * u.deg
spacing, girders = 2 * u.m, 6  # of the purlins; and how many girders one bracing holds

# %% tags=["fold"]
# Text
views.prose(
    f"Take a girder {girder.name} with a hogging moment of {M_Ed / u.kNm:g} kNm, and stays at {slope / u.deg:g}°."
)

# %% tags=["fold"]
stay = Stay(depth=girder.h, angle=slope, purlin_span=bay)
views.stay_section(stay)

# %% [markdown]
# A stay also props the purlin, whether you want it to or not. A rule of practice: if $L_2 \ge 8 L_1$, you
# may ignore this. If not, analyse purlin and stays as one frame, in which both the stays and the
# middle of the purlin are in compression.

# %%
views.verdict("8·L_1 / L_2", 8 * stay.L_1 / u.m, stay.L_2 / u.m, "m")

# %% [markdown]
# ### How far apart?
#
# Treat the compressed flange, with a third of the compressed web, as a strut between two stays.
# We take a constant moment, $k_\mathrm{c} = 1$, which is on the safe side.

# %%
i_f_z = views.show(eurocode.flange_radius, girder.b, girder.t_f, girder.h, girder.t_w)
M_c_Rd = girder.W_pl_y * f_y
L_c = views.show(eurocode.restraint_spacing, i_f_z, f_y, M_c_Rd, M_y_Ed=min(M_Ed, M_c_Rd))

# %% tags=["fold"]
# Text
purlins = int(L_c // spacing)
if M_Ed > M_c_Rd:
    words = f"or at any other spacing, this girder fails: it resists only {M_c_Rd / u.kNm:.0f} kNm, which the working above uses"
elif purlins == 0:
    words = "even a stay at every purlin is not enough"
else:
    words = (
        f"a stay every {purlins * spacing / u.m:g} m will do, if those purlins meet nodes of the roof bracing"
    )
views.prose(f"With purlins at {spacing / u.m:g} m, {words}.")

# %% [markdown]
# ### How strong?
#
# Clause 6.3.5.2 is written for a **plastic hinge
# that rotates**, where the yielded flange has no stiffness left. There the flange force comes from the
# full plastic moment: $N_\mathrm{f,Ed} = M_\mathrm{pl}/h$, for a girder of depth $h$. The stay and its bolts take 2.5 % of it. The bracing system behind them takes
# $Q_\mathrm{m}$ from each of the $m$ girders that it holds. That check is **in addition** to the one for the bow.

# %%
N_f_hinge = eurocode.flange_force(M_c_Rd, girder.h)
F_con = views.show(eurocode.hinge_connection_force, N_f_hinge)
Q_m = views.show(eurocode.hinge_bracing_force, N_f_hinge, m=girders)

# %% [markdown]
# The spacing $L_\mathrm{c}$ above is for an elastic design. Next to a hinge, the next stay must be within the **stable length**.
# Here $\psi$ is the ratio of the moments at the two ends of that length:

# %%
L_stable = views.show(eurocode.stable_length, girder.i_z, f_y)

# %% [markdown]
# In an **elastic** design there is no hinge, and the imperfections of 5.3.3 apply. We take its local
# force, 1 % of the flange force for one girder.
#
# In either design, call the force on the flange $Q$; at a hinge it is $F_\mathrm{con}$. The stay is at an angle $\alpha$ to the purlin, so it carries $Q/\cos\alpha$.
# (Its L-section has two bolts in one leg at each end, which weakens it; Annex BB.1.2 allows for that.) The stay also
# pushes the purlin up or down, with $Q \tan\alpha$. Check the purlin for that, even if $L_2 \ge 8 L_1$.

# %% tags=["fold"]
Q_elastic = eurocode.splice_force(eurocode.flange_force(M_Ed, girder.h), m=1)
N_b_stay = strut_resistance(stay_bar, stay.length, f_y)
views.table(
    ["Design", "On the flange [kN]", "In the stay [kN]", f"{stay_bar.name} resists [kN]"],
    [
        (name, Q / u.kN, stay.force(Q) / u.kN, N_b_stay / u.kN)
        for name, Q in [("elastic", Q_elastic), ("plastic hinge", F_con)]
    ],
)

# %% [markdown] tags=["exercise"]
# **Exercise 3.** A plastic hinge with a moment of 780 kNm forms in a girder 600 mm deep. One stay holds
# it, at 50° to the purlin. Find the force in the stay, in kN.

# %% tags=["fold"]
lesson.exercise(3)

# %% [markdown] tags=["explore"]
# ## Explore the stays
#
# Press **Play** to see the flange with no stays.

# %% tags=["fold"]
explorers.stays().with_goals()

# %% [markdown]
# ## A bottom chord under uplift

# %%
chord, tie = section("CHS 108x10"), section("CHS 88.9x4")
span, depth, panels = 22.2 * u.m, 3.65 * u.m, 6
N_up, trusses = 52.789 * u.kN, 6.5

# %% tags=["fold"]
# Text
views.prose(f"""
Wind can lift a light roof. Take trusses like those of lesson 04, with a span of {span / u.m:g} m and chords {chord.name}.
The wind puts {N_up / u.kN:g} kN of **compression** into the bottom chord, and nothing holds this chord sideways.
""")

# %% tags=["fold"]
holds = {
    "nothing": span,
    "a vertical bracing at the ridge": span / 2,
    "a lower transverse bracing": span / panels,
}
resistances = {f"held by {name}": strut_resistance(chord, L_cr, f_y) / u.kN for name, L_cr in holds.items()}
views.bar_chart("Buckling resistance of the bottom chord [kN]", resistances, (N_up / u.kN, "N_Ed"))

# %% tags=["fold"]
# Text
alone, with_vertical, with_lower = (each * u.kN >= N_up for each in resistances.values())
if alone:
    words = "This chord needs no bracing. One would hold it only"
elif with_vertical:
    words = "Either bracing will do,"
elif with_lower:
    words = "Only the lower transverse bracing will do, and only"
else:
    words = "Neither bracing is enough, so the chord must be larger. Each holds it only"
views.prose(f"""
{words} if lines of **ties** join the other bottom chords to it: there are no purlins down
here. We use {tie.name}, and each of the hall's bracings then holds {trusses:g} trusses.
""")

# %% [markdown]
# You can already calculate both. The **lower transverse** bracing is the
# flat truss of lesson 04 with the bottom chords' force. Here no gable post leans on it, so it has no wind.

# %% tags=["fold"]
lower = RoofBracing(span, panels, bay, chord.A, tie.A, section("RD 16").A)
lower_forces = lower.stabilise(N_up, trusses, wind=[0] * (panels + 1)).forces
views.bracing_forces(lower, lower_forces, "Lower transverse bracing")

# %% [markdown]
# The **vertical** bracing is a wall bracing hung upside down from the roof, as deep as the truss. It holds all the
# bottom chords at one point, so we give it the local force of 5.3.3(4) from each. Use rigid bars here. During erection it must also carry the wind on the bare trusses.

# %%
tube_small = section("CHS 60.3x5")
F_ridge = trusses * eurocode.splice_force(N_up, trusses)
vertical = WallBracing(depth, bay, chord.A, tie.A, tube_small.A, tension_only=False)
N_b_vertical = strut_resistance(tube_small, vertical.diagonal_length, f_y)
views.verdict(
    f"Diagonal {tube_small.name} of the vertical bracing",
    -vertical.solve(F_ridge).diagonals.min(),
    N_b_vertical,
)

# %% tags=["fold"]
# Text
largest = max(F_ridge, lower_forces.diagonals.max())
views.prose(f"""
These forces are at most {100 * largest / N_up:.0f} % of one chord's compression. What matters is that the bracing **is there**.
""")

# %% [markdown] tags=["exercise"]
# ## Design
#
# **Exercise 4 (design).** A girder in S355 ($f_\mathrm{y}$ = 355 MPa) has $i_\mathrm{f,z}$ = 52 mm and
# $M_\mathrm{c,Rd}$ = 780 kNm. It carries a constant 520 kNm. How far apart, in m, may the stays be?

# %% tags=["fold"]
lesson.exercise(4)

# %% [markdown] tags=["summary"]
# ## What to remember
#
# - A wall bracing carries the wind plus $\phi$ times the load in **all** the columns that lean on it.
# - Follow its forces into the eaves strut, the columns and the foundations.
# - A compressed bottom flange needs stays. The forces of 6.3.5.2 are for plastic hinges.
# - Uplift compresses a bottom chord, and then it needs a vertical or a lower transverse bracing.

# %% tags=["fold", "sources"]
views.folded(
    "The source and this lesson",
    """The wall is Example 3 of the lecture. Its 6 m bay is *inferred*, and it gives no sections. It sends all of the wind on the
    hall to the two side walls, which is on the safe side, and checks the rod's gross section only. It uses the forces of
    6.3.5.2 for all stays, with or without a hinge. Which lengths its rule for stays compares is *inferred*.""",
    views.compare(published.figures("lecture_members", "3 α", "force [kN]", "3 rigid", "3 column")),
    """**References.** Michałowski, T. (2025), *Metal Structures, Lecture X: Bracing systems*, Example 3 and the additional notices. EN 1993-1-1:2005, 5.2.1, 5.3.2, 6.3.2.4 and 6.3.5.2.""",
)
