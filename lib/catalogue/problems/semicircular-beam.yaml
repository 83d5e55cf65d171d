format: 1
id: semicircular-beam
order: 3
title: Semicircular cantilever
topic: deflections
summary: Find the largest moment and the end deflection of a half circle of round rod.
statement: |
  A rod of {{material}} ({{E}}) has the **diameter** {{d}} and is bent into a half circle of
  **centre-line** radius {{r}}. One end is clamped. At the free end the force {{P}} acts in the plane
  of the half circle, at right angles to the line that joins the two ends.

  The rod is thin, so count the strain energy of bending alone. Find the second moment of area $I$,
  the largest bending moment, and the deflection of the free end **in the direction of the force**,
  all as magnitudes. Then give that deflection as a formula in $P$, $r$, $E$ and $I$.

tables:
  material:
    - name: AISI 1045 cold-drawn steel
      si: { E: 207 GPa, Sy: 530 MPa }
      us: { E: 30e6 psi, Sy: 77 ksi }
    - name: cold-drawn 304 stainless steel
      si: { E: 193 GPa, Sy: 415 MPa }
      us: { E: 28e6 psi, Sy: 60 ksi }
    - name: half-hard C360 brass
      si: { E: 97 GPa, Sy: 310 MPa }
      us: { E: 14e6 psi, Sy: 45 ksi }
    - name: 6061-T6 aluminium
      si: { E: 69 GPa, Sy: 275 MPa }
      us: { E: 10e6 psi, Sy: 40 ksi }

givens:
  r:
    label: Centre-line radius
    symbol: r
    si: { from: 120, to: 400, step: 5, unit: mm }
    us: { from: 7, to: 20, step: 0.25, unit: in }
  d:
    label: Rod diameter
    symbol: d
    si: { from: r/22, to: r/10, step: 0.5, unit: mm }
    us: { from: r/22, to: r/10, step: 0.0625, unit: in }
  E: { label: Young's modulus, symbol: E, table: material }
  P:
    label: Load
    symbol: P
    si: { from: 0.00012*E*d^4/r^2, to: "min(0.0006*E*d^4/r^2, 1[kN])", step: 5, unit: N }
    us: { from: 0.00012*E*d^4/r^2, to: 0.0006*E*d^4/r^2, step: 2, unit: lbf }
    domain: non-negative

possible:
  - { rule: r > d/2, message: The centre-line radius r must be more than half the rod diameter d. }

sound:
  - { rule: r/d >= 10, reason: The rod is thin. }
  - { rule: M_max*d/(2*I) < 0.75*Sy, reason: The rod stays elastic at the clamp. }
  - { rule: delta < r/10, reason: The deflection is small. }

steps:
  I:
    symbol: I
    formula: pi*d^4/64
    unit: { si: mm^4, us: in^4 }
    domain: positive
    explain: The rod bends about a diameter of its section.
  M_max:
    symbol: M_{\max}
    formula: 2*P*r
    unit: { si: N*m, us: lbf*in }
    domain: positive
    explain: >-
      At the angle $\theta$ from the free end, $M = Pr(1 - \cos\theta)$. The arm is longest at the
      clamp, a whole diameter from the load.
  delta:
    symbol: \delta
    formula: 3*pi*P*r^3/(2*E*I)
    unit: { si: mm, us: in }
    domain: positive
    explain: >-
      Castigliano's theorem integrates $M\,(\partial M/\partial P)/(EI)$ along the arc, with
      $ds = r\,d\theta$, and $(1 - \cos\theta)^2$ gives $3\pi/2$ over a half turn.

parts:
  I: { label: Second moment of area }
  M_max: { label: Largest bending moment }
  delta: { label: Deflection along the force }
  law:
    label: Deflection as a formula
    symbol: \delta
    formula: 3*pi*P*r^3/(2*E*I)
    variables:
      P: { from: 10, to: 1000 }
      r: { from: 0.05, to: 0.4 }
      E: { from: 70e9, to: 210e9 }
      I: { from: 1e-10, to: 1e-8 }
    explain: With $M = Pr(1 - \cos\theta)$, the integral of $M^2 r\,d\theta/(PEI)$ runs from $0$ to $\pi$.

slips:
  polar-moment:
    title: Polar second moment used
    hint: This is the polar second moment, which belongs to torsion. Bending takes the one about a diameter.
    steps:
      I: pi*d^4/32
  diameter-as-radius:
    title: Rod diameter used as its radius
    hint: The size given for the rod is its diameter. Check which one your formula expects.
    steps:
      I: pi*d^4/4
  arm-of-other-load:
    title: Moment arm of a force along the diameter
    hint: Check the moment arm. It is the distance from the section to the line of the force, all the way to the clamp.
    steps:
      M_max: P*r
      delta: pi*P*r^3/(2*E*I)
      law: pi*P*r^3/(2*E*I)
  quarter-turn:
    title: Integrated over a quarter turn
    hint: Check the limits of your integral. The whole rod bends, from the free end to the clamp.
    steps:
      delta: (3*pi/4 - 2)*P*r^3/(E*I)
      law: (3*pi/4 - 2)*P*r^3/(E*I)

figure:
  views:
    member:
      caption: The half circle, to scale.
      alt: >-
        A half circle of centre-line radius {{r}} arches from a clamp on the left to a free end on
        the right, at the same level. The force {{P}} pulls the free end straight down.
      draw:
        - { kind: bar, path: [{ radius: r, from: 180, to: 0 }], depth: d, centreLine: true }
        - { kind: clamp, at: [-r, 0], angle: -90, width: d }
        - { kind: line, style: centre, path: [[-0.78*r, 0], [0.85*r, 0]] }
        - { kind: point, at: [0, 0], mark: cross }
        - { kind: cut, from: { r: r - d/2, angle: 145 }, to: { r: r + d/2, angle: 145 }, label: A }
        - { kind: radius, radius: r, angle: 55, label: "{{r}}" }
        - { kind: force, at: [r, 0], angle: -90, label: "{{P}}" }
    section:
      caption: Section A–A, enlarged.
      alt: A solid circle of diameter {{d}}.
      width: 200
      height: 130
      draw:
        - { kind: shape, path: [{ radius: d/2 }], fill: hatch }
        - {
            kind: dimension,
            from: [-d/2, 0],
            to: [d/2, 0],
            side: below,
            beyond: -d/2,
            label: "{{d}}",
          }

plots:
  moment:
    caption: The size of the bending moment. The half nearer the clamp stores most of the energy.
    x: { name: theta, label: Angle from the free end $\theta$, unit: deg, from: 0, to: pi }
    y: { label: Moment $M$, unit: { si: N*m, us: lbf*in } }
    curves:
      - { label: Moment, formula: P*r*(1 - cos(theta)) }
