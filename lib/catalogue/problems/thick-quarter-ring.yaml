format: 1
id: thick-quarter-ring
order: 6
title: Thick quarter ring
topic: deflections
summary: See how far thin-ring theory misses when normal and shear forces store energy too.
statement: |
  A bracket of {{material}} ({{E}}, {{nu}}) is a quarter ring of **centre-line** radius {{r}}. Its
  section is a rectangle of width {{b}} and of radial depth {{h}}. It is clamped at the end where its
  tangent is vertical, and the vertical force {{P}} acts at the free end.

  Find the distance $e$ from the centroid to the neutral axis of bending. Then find the **vertical**
  deflection of the free end in two ways, as magnitudes: first as if the ring were thin, from bending
  alone, and then as a thick curved beam. For the thick beam, count the energy of the moment, the
  normal force, the coupling of these two, and the shear force, with a shear factor of $6/5$.
keepFigures: 5

tables:
  material:
    - name: AISI 4140 steel
      si: { E: 207 GPa, nu: "0.29", Sy: 655 MPa }
      us: { E: 30e6 psi, nu: "0.29", Sy: 95 ksi }
    - name: 80-55-06 ductile iron
      si: { E: 168 GPa, nu: "0.28", Sy: 380 MPa }
      us: { E: 24.4e6 psi, nu: "0.28", Sy: 55 ksi }
    - name: 7075-T6 aluminium
      si: { E: 72 GPa, nu: "0.33", Sy: 500 MPa }
      us: { E: 10.4e6 psi, nu: "0.33", Sy: 73 ksi }

givens:
  r:
    label: Centre-line radius
    symbol: r
    si: { from: 40, to: 120, step: 5, unit: mm }
    us: { from: 1.75, to: 5, step: 0.25, unit: in }
  b:
    label: Width, across the plane of bending
    symbol: b
    si: { from: 0.3*r, to: 0.55*r, step: 1, unit: mm }
    us: { from: 0.3*r, to: 0.55*r, step: 0.125, unit: in }
  h:
    label: Radial depth
    symbol: h
    si: { from: 0.7*r, to: 1.2*r, step: 2, unit: mm }
    us: { from: 0.7*r, to: 1.2*r, step: 0.125, unit: in }
  E: { label: Young's modulus, symbol: E, table: material }
  nu: { label: Poisson's ratio, symbol: \nu, table: material, domain: any }
  P:
    label: Load
    symbol: P
    si: { from: "8[MPa]*b*h^2/r", to: "35[MPa]*b*h^2/r", step: 1, unit: kN }
    us: { from: "8[MPa]*b*h^2/r", to: "35[MPa]*b*h^2/r", step: 0.5, unit: kip }
    domain: non-negative

possible:
  - { rule: r > h/2, message: The centre-line radius r must be more than half the depth h. }
  - { rule: -1 < nu <= 0.5, message: Poisson's ratio nu must lie between -1 and 0.5. }

sound:
  - { rule: 0.6 <= r/h <= 8, reason: The ring is a curved beam. }
  - {
      rule: delta > 1.04*delta_thin,
      reason: Thin theory misses by clearly more than the tolerance.,
    }
  - rule: P/(b*h)*(1 + r*(h/2 - e)/(e*(r - h/2))) < 0.8*Sy
    reason: The inner fibre stays elastic at the clamp.
  - { rule: delta < r/10, reason: The deflection is small. }

steps:
  rn:
    symbol: r_n
    formula: h/ln((r + h/2)/(r - h/2))
    unit: { si: mm, us: in }
    domain: positive
    explain: The neutral radius is $A/\int dA/r$, taken from the inner radius to the outer.
  e:
    symbol: e
    formula: r - rn
    unit: { si: mm, us: in }
    domain: positive
    explain: >-
      The neutral axis lies a little inside the centroid. The two radii nearly cancel, so subtract
      before rounding.
  delta_thin:
    symbol: \delta_{\mathrm{thin}}
    formula: 3*pi*P*r^3/(E*b*h^3)
    unit: { si: mm, us: in }
    domain: positive
    explain: >-
      At the angle $\theta$ from the free end the moment has the size $Pr\sin\theta$. Thin theory
      takes its energy as in a straight beam, with $I = bh^3/12$.
  delta:
    symbol: \delta
    formula: pi*P*r/(4*b*h*E)*(r/e + 2.4*(1 + nu) - 1)
    unit: { si: mm, us: in }
    domain: positive
    explain: >-
      The normal force has the size $P\sin\theta$ and the shear force $P\cos\theta$, so every
      integral gives $\pi/4$. In the bracket, the moment gives $r/e$, the normal force $+1$, their
      coupling $-2$, and shear $\tfrac65 E/G$, where $E/G = 2(1 + \nu)$.

parts:
  e: { label: Distance from centroid to neutral axis }
  delta_thin: { label: Deflection by thin theory }
  delta: { label: Deflection as a thick curved beam }

slips:
  log-base-ten:
    title: Common logarithm for the natural one
    hint: The neutral radius needs the natural logarithm. Check which key you pressed.
    steps:
      e: r - h/log10((r + h/2)/(r - h/2))
  radius-as-inner:
    title: Centre-line radius taken as the inner radius
    hint: The radius given runs to the centre line. Find the inner and outer radii from it first.
    steps:
      e: r + h/2 - h/ln((r + h)/r)
  shear-left-out:
    title: Shear energy left out
    hint: In so deep a ring the shear force stores energy too.
    steps:
      delta: pi*P*r/(4*b*h*E)*(r/e - 1)
  coupling-left-out:
    title: Coupling of moment and normal force left out
    hint: In a curved beam the moment also stretches the centre line, so the normal force does work through it.
    steps:
      delta: pi*P*r/(4*b*h*E)*(r/e + 2.4*(1 + nu) + 1)
  coupling-sign:
    title: Sign of the coupling term
    hint: Check the sign of the term that holds both the moment and the normal force.
    steps:
      delta: pi*P*r/(4*b*h*E)*(r/e + 2.4*(1 + nu) + 3)

figure:
  views:
    member:
      caption: The bracket, to scale.
      alt: >-
        A deep quarter ring of centre-line radius {{r}} rises from a clamp at the lower left and
        curves over to the right. The force {{P}} pushes down along its free end, directly above the
        centre.
      width: 320
      height: 320
      draw:
        - { kind: bar, path: [{ radius: r, from: 180, to: 90 }], depth: h, centreLine: true }
        - { kind: clamp, at: [-r, 0], angle: -90, width: h }
        - { kind: point, at: [0, 0], mark: cross }
        - { kind: line, style: centre, path: [[0, 0], [0, r - h/2]], extend: 0 }
        - { kind: cut, from: { r: r - h/2, angle: 155 }, to: { r: r + h/2, angle: 155 }, label: A }
        - { kind: radius, radius: r, angle: 122, label: "{{r}}" }
        - { kind: force, at: [0, r + h/2], angle: -90, push: true, label: "{{P}}" }
    section:
      caption: Section A–A, to its own scale.
      alt: A rectangle of radial depth {{h}} and width {{b}}.
      width: 240
      height: 170
      draw:
        - { kind: shape, path: [[0, b/2], [h, b/2]], mirror: true, fill: hatch }
        - { kind: dimension, from: [0, -b/2], to: [h, -b/2], side: below, label: "{{h}}" }
        - { kind: dimension, from: [h, -b/2], to: [h, b/2], side: right, label: "{{b}}" }

plots:
  moment:
    caption: The size of the bending moment along the ring. It peaks at the clamp.
    x: &around
      name: theta
      label: Angle from the free end $\theta$
      unit: deg
      from: 0
      to: pi/2
    y: { label: Moment $M$, unit: { si: kN*m, us: kip*in } }
    curves:
      - { label: Moment, formula: P*r*sin(theta) }
  forces:
    caption: The sizes of the two forces that thin theory leaves out.
    x: *around
    y: { label: Force, unit: { si: kN, us: kip } }
    curves:
      - { label: Normal force $N$, formula: P*sin(theta) }
      - { label: Shear force $V$, formula: P*cos(theta) }
