"""Works templates/precast-beam.md without Calcbook, and prints precast-beam.csv.

Run it as: python3 precast-beam.py > precast-beam.csv
Newtons, millimetres and days. The beam is solved by the three-moment equation and the sections by thin strips.
"""
from math import exp, log, radians, sqrt, tan

# EN 1992-1-1 Table 3.1: f_ck, f_ctk_005, E_cm, epsilon_c2, epsilon_cu2, n
CLASSES = [(30, 2.0, 33e3, .002, .0035, 2), (35, 2.2, 34e3, .002, .0035, 2), (40, 2.5, 35e3, .002, .0035, 2),
           (45, 2.7, 36e3, .002, .0035, 2), (50, 2.9, 37e3, .002, .0035, 2), (55, 3.0, 38e3, .0022, .0031, 1.75),
           (60, 3.1, 39e3, .0023, .0029, 1.6)]


def grade(f):
    """Design values of concrete with the strength f, interpolated between the classes."""
    low, high = next(pair for pair in zip(CLASSES, CLASSES[1:]) if pair[0][0] <= f <= pair[1][0])
    _, fctk, E, ec, ecu, n = (a + (b - a) * (f - low[0]) / 5 for a, b in zip(low, high))
    return dict(fcd=.85 * f / 1.5, fctd=.85 * fctk / 1.5, E=E, ec=ec, ecu=ecu, n=n)


def creep(f, h0, rh, t0, t, rapid):
    """Creep coefficient by Annex B, for a mean strength above 35 MPa. The cement is of class R if rapid, and else N."""
    a = 35 / (f + 8)
    age = t0 * (9 / (2 + t0**1.2) + 1) if rapid else t0
    final = (1 + (1 - rh) / (.1 * h0**(1 / 3)) * a**.7) * a**.2 * 16.8 / sqrt(f + 8) / (.1 + age**.2)
    beta = min(1.5 * (1 + (1.2 * rh)**18) * h0 + 250 * a**.5, 1500 * a**.5)
    return final * ((t - t0) / (beta + t - t0))**.3


def shrinkage(f, h0, rh, ts, t, rapid):
    """Drying and autogenous strain by 3.1.4(6) and B.2."""
    a1, a2 = (6, .11) if rapid else (4, .12)
    kh = .85 - (h0 - 200) / 1000 if h0 < 300 else max(.75 - (h0 - 300) / 4000, .7)
    drying = .85 * (220 + 110 * a1) * exp(-a2 * (f + 8) / 10) * 1.55 * (1 - rh**3) * kh * (t - ts) / (t - ts + .04 * h0**1.5)
    return (drying + 2.5 * (f - 10) * (1 - exp(-.2 * sqrt(t)))) * 1e-6


def properties(parts):
    """Area, centroid and second moment of (area, level, own second moment) parts."""
    A = sum(a for a, _, _ in parts)
    c = sum(a * y for a, y, _ in parts) / A
    return A, c, sum(i + a * (y - c)**2 for a, y, i in parts)


def resistance(blocks, layers, N, centre, sagging):
    """Moment resistance about the level centre under the force N, by bisection on the depth x of the neutral axis.

    Blocks are (width, bottom, top, grade), and layers (area, level, E, strength, prestrain).
    """
    s = 1 if sagging else -1
    face, crushed = (blocks[-1][2], blocks[-1][3]) if sagging else (0, blocks[0][3])
    depth = blocks[-1][2]

    def forces(x):
        pivot = (1 - crushed['ec'] / crushed['ecu']) * depth
        curvature = crushed['ecu'] / x if x <= depth else crushed['ec'] / (x - pivot)
        strain = lambda y: curvature * (x - s * (face - y))
        found = [(A * max(-f, min(f, E * (strain(y) - e0))), y) for A, y, E, f, e0 in layers]
        for b, low, high, g in blocks:
            for y in (low + (high - low) * (i + .5) / 3000 for i in range(3000)):
                found.append((b * (high - low) / 3000 * g['fcd'] * (1 - (1 - max(0, min(1, strain(y) / g['ec'])))**g['n']), y))
        return sum(F for F, _ in found), sum(F * (y - centre) for F, y in found)

    low, high = 1, 1e5
    for _ in range(45):
        x = (low + high) / 2
        low, high = (x, high) if forces(x)[0] < N else (low, x)
    return s * forces(x)[1]


def traffic(a, L, axle, lane):
    """Greatest midspan-region moment, support moment and shear of the middle span L, between side spans a, from influence lines."""
    def supports(p):
        """Moments at the two inner supports from a unit load at p."""
        if not 0 <= p <= 2 * a + L:
            return 0, 0
        turn = lambda u, l: u * (l * l - u * u) / l
        B, C = (turn(p, a), 0) if p < a else (turn(a + L - p, L), turn(p - a, L)) if p < a + L else (0, turn(2 * a + L - p, a))
        k = 2 * (a + L)
        return (L * C - k * B) / (k * k - L * L), (L * B - k * C) / (k * k - L * L)

    def moment(x, p):
        B, C = supports(p)
        return B + (C - B) * x / L + max(0, min(x * (a + L - p), (p - a) * (L - x)) / L)

    def shear(p):
        B, C = supports(p)
        return (C - B) / L + ((a + L - p) / L if a <= p <= a + L else 0)

    def worst(line, places):
        return axle * max(line(p) + line(p + 1200) for p in places) + lane * 20 * sum(max(0, line(p + 10)) for p in range(0, 2 * a + L, 20))

    everywhere = range(0, 2 * a + L, 10)
    span = max(worst(lambda p: moment(x, p), [a + x, a + x - 1200]) for x in range(L // 2 - 500, L // 2 + 1, 10))
    return span, -worst(lambda p: -supports(p)[0], everywhere), worst(shear, everywhere)


def work(L=28400, a=24500, h=1000, bf=980, hd=240, nb=30, fck=55, rh=.7, t0=3, tc=28, As=4909, vb=26):
    """Results by the unit that they are printed in. Ap, yp and the forces list the bottom strands, then the top ones."""
    # Materials and sections. C is the beam, D the deck and Y the beam at release; 1 is the beam alone, and 2 with its deck.
    bw, hf, Ep, fpd, fyd, b = 220, 260, 195e3, 1636 / 1.15, 500 / 1.15, bf + 20
    Ap, yp, ages = [140 * nb, 280], [88, h - 60], [tc, tc + 10, 56, 200, 365, 1825, 36500]
    C, D = grade(fck), grade(45)
    ratio = exp(.2 * (1 - sqrt(28 / t0)))
    Y, E0 = grade(ratio * (fck + 8) - 8), ratio**.3 * C['E']
    box = lambda w, low, high: (w * (high - low), (low + high) / 2, w * (high - low)**3 / 12)
    gross = [box(bf, 0, hf), box(bw, hf, h)]
    A1, y1, I1 = properties(gross)
    A2, y2, I2 = properties(gross + [box(b * D['E'] / C['E'], h, h + hd)])
    EI = C['E'] * I2

    # Actions. kg is the support moment per line load, and kM that per moment which bends the free beam.
    g1, g2, g3 = 25e-6 * A1, 25e-6 * b * hd, 25e-6 * b * 140
    kg, kM = -(a**3 + L**3) / 4 / (2 * a + 3 * L), 3 * (a + L) / (2 * a + 3 * L)
    simple = L * L / 8
    MQ, MQB, VQ = traffic(a, L, 300e3 * b / 3000, .0054 * b)
    heat, cool = (kM * EI * 1e-5 * dT / (h + hd) for dT in (15 * .54, -8))
    qW = (1 + 7 / log(200)) * .625 * (.19 * log(200) * vb)**2 * 1e-6 * .9 * b

    # Prestress: P1 before release, P0 after it, and P[i] at ages[i].
    P1 = [A * (200e3 / 140 - 17.8e-5 * Ep) for A in Ap]
    transformed = lambda E: properties(gross + [((Ep / E - 1) * A, y, 0) for A, y in zip(Ap, yp)])

    def strain(E, y, M):
        A, c, I = transformed(E)
        return (sum(P1) / A + (M + sum(P * (z - c) for P, z in zip(P1, yp))) * (y - c) / I) / E

    P0 = [P - Ep * A * strain(E0, y, 0) for P, A, y in zip(P1, Ap, yp)]
    h0 = A1 / (bf + h)
    phi0, phic = ([creep(fck, h0, rh, start, t, True) for t in ages] for start in (t0, tc))
    cs = [shrinkage(fck, h0, rh, t0, t, True) - shrinkage(fck, h0, rh, t0, t0, True) for t in ages]

    def force(i, j):
        E, mu = C['E'] / (1 + phi0[i]), P0[j] / Ap[j] / 1860
        A, c, I = transformed(E)
        shortening = cs[i] * (1 - Ep * Ap[j] / E * (1 / A + (yp[j] - c)**2 / I))
        shortening += strain(E, yp[j], g1 * simple) - strain(C['E'], yp[j], g1 * simple) + phic[i] * g2 * simple * (yp[j] - y2) / EI
        return P0[j] * (1 - 1.65e-5 * exp(9.1 * mu) * (ages[i] * .024)**(.75 * (1 - mu))) - Ep * Ap[j] * shortening

    P = [[force(i, j) for j in (0, 1)] for i in range(7)]
    about = lambda forces, c: sum(F * (y - c) for F, y in zip(forces, yp))
    MP = [about(forces, y2) for forces in P]

    def moved(i):
        """Support moment from redistribution at ages[i]."""
        t = max(ages[i] - tc, 3)
        free = shrinkage(45, 2 * hd, rh, 3, t, False) - shrinkage(45, 2 * hd, rh, 3, 3, False) - cs[i] + cs[0]
        deck = free * D['E'] * b * hd * (h + hd / 2 - y2) / (1 + .8 * creep(45, 2 * hd, rh, 3, t, False))
        return ((kg * g1 - kM * MP[0]) * (phi0[i] - phi0[0]) + kg * g2 * phic[i]) / (1 + .8 * phic[i]) - kM * (MP[i] - MP[0] + deck)

    Ms = [moved(i) for i in range(7)]

    # Combinations, stresses in two stages, and the parts of the sections for resistance.
    variable = lambda *Q: .7 * sum(Q) + .3 * max(Q)

    def uls(G, Q, T, W):
        return max(1.35 * G + .7 * (1.35 * Q + 1.2 * T + 1.6 * W), .89 * 1.35 * G + variable(1.35 * Q, 1.2 * T, 1.6 * W))

    MEd = uls((g1 + g2 + g3) * simple + g3 * kg, MQ, heat, qW * (simple + kg)) + max(0, *Ms[2:])
    MEdB = -uls(-g3 * kg, -MQB, -cool, -qW * kg) + min(0, *Ms[2:])
    late = MP[6] - MP[0] + Ms[6] + g3 * (simple + kg) + variable(MQ, heat, qW * (simple + kg))
    opening = MP[2] - MP[0] + Ms[2] + g3 * kg - variable(-MQB, -cool, -qW * kg)
    first = lambda forces, M, y: sum(forces) / A1 + (about(forces, y1) + M) * (y - y1) / I1
    second = lambda i, M, y: (sum(P[i]) - sum(P[0])) / A2 + M * (y - y2) / I2
    shape = lambda g: [(bf, 0, hf, g), (bw, hf, h, g)]
    slab, top, deck_bars = [(b, h, h + hd, D)], [(804, h - 60, 2e5, fyd, 0)], [(As, h + hd - 90, 2e5, fyd, 0)]
    strands = lambda i: [(A, y, Ep, fpd, F / A / Ep) for A, y, F in zip(Ap, yp, P[i])]
    S = bw * (h - y1)**2 / 2
    return {
        'kN*m^2': {'EI': EI},
        'kN': {'P_0b': P0[0], 'P_0t': P0[1], 'P_cast': sum(P[0]), 'P_open': sum(P[2]), 'P_end': sum(P[6]), 'P_t[7]': P[6][1], 'V_Q': VQ,
               'service_V.E_d': uls((g1 + g2 + g3) * L / 2, VQ, 0, qW * L / 2),
               'V_Rd': 226 / 300 * .9 * (h + hd - 90) * fyd / tan(radians(21.8)),
               'V_Rd_uncracked': I1 * bw / S * sqrt(C['fctd']**2 + sum(P[0]) / A1 * C['fctd'])},
        'kNm': {'M_Q_span': MQ, 'M_Q_sup': MQB, 'M_T_heat': heat, 'M_T_cool': cool, 'M_W_simple': qW * simple,
                'M_s_open': Ms[2], 'M_s_year': Ms[4], 'M_s_end': Ms[6], 'casting.E_d': uls((g1 + g2) * simple, 0, 0, qW * simple),
                'M_Ed_span': MEd, 'M_Ed_sup': MEdB, 'M_Ed_0': 1.1 * about(P0, y1), 'M_Ed_B': MEdB + 1.1 * MP[2],
                'M_Rd_beam': resistance(shape(C), strands(0) + top, 0, y1, True),
                'M_Rd_span': resistance(shape(C) + slab, strands(6) + top, 0, y2, True),
                'M_Rd_0': resistance(shape(Y), top, 1.1 * sum(P0), y1, False),
                'M_Rd_B': resistance(shape(C) + slab, top + deck_bars, 1.1 * sum(P[2]), y2, False),
                'M_Rd_joint': resistance(shape(D) + slab, deck_bars, 0, y2, False)},
        'MPa': {'sigma_release': first(P0, 0, 0), 'sigma_top[2]': first(P[0], (g1 + g2) * simple, h),
                'sigma_soffit[3]': first(P[0], 0, 0) + second(2, opening, 0),
                'sigma_deck[3]': second(2, opening, h + hd) * D['E'] / C['E'],
                'sigma_soffit[5]': first(P[0], (g1 + g2) * simple, 0) + second(6, late, 0),
                'sigma_top[5]': first(P[0], (g1 + g2) * simple, h) + second(6, late, h)},
        'mm': {'camber': (-about(P[0], y1) * simple - 5 * g1 * L**4 / 384) / C['E'] / I1},
    }


default = work()
# The inputs of precast-beam.inputs.yaml.
changed = work(L=26000, a=22000, h=1100, bf=1180, hd=260, nb=26, fck=60, rh=.8, t0=5, tc=28, As=6000, vb=30)
print('name,unit,correct,changed')
for unit, scale in {'kN*m^2': 1e9, 'kN': 1e3, 'kNm': 1e6, 'MPa': 1, 'mm': 1}.items():
    for name in default[unit]:
        print(f'{name},{unit},{default[unit][name] / scale:.7g},{changed[unit][name] / scale:.7g}')
