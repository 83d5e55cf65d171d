# A thin strip of rectangular section, bent to a radius. Each problem adds its shape and its load.
format: 1
topic: deflections

tables:
  material:
    - name: AISI 1095 spring steel
      si: { E: 207 GPa, Sy: 770 MPa }
      us: { E: 30e6 psi, Sy: 112 ksi }
    - name: half-hard 301 stainless steel
      si: { E: 193 GPa, Sy: 760 MPa }
      us: { E: 28e6 psi, Sy: 110 ksi }
    - name: hard phosphor bronze
      si: { E: 110 GPa, Sy: 515 MPa }
      us: { E: 16e6 psi, Sy: 75 ksi }
    - name: 7075-T6 aluminium
      si: { E: 72 GPa, Sy: 500 MPa }
      us: { E: 10.4e6 psi, Sy: 73 ksi }

givens:
  r:
    label: Centre-line radius
    symbol: r
    si: { from: 60, to: 250, step: 5, unit: mm }
    us: { from: 2.5, to: 10, step: 0.25, unit: in }
  b:
    label: Width, across the plane of bending
    symbol: b
    si: { from: 0.09*r, to: 0.25*r, step: 1, unit: mm }
    us: { from: 0.09*r, to: 0.25*r, step: 0.125, unit: in }
  h:
    label: Depth, in the plane of bending
    symbol: h
    si: { from: r/24, to: r/12, step: 0.5, unit: mm }
    us: { from: r/24, to: r/12, step: 0.02, unit: in }
  E: { label: Young's modulus, symbol: E, table: material }
  P:
    label: Load
    symbol: P
    # prettier-ignore
    si: { unit: N, values: [
      10, 12, 15, 18, 20, 25, 30, 35, 40, 45, 50, 60, 70, 80, 90,
      100, 120, 150, 180, 200, 250, 300, 350, 400, 450, 500, 600, 700, 800, 900,
      1000, 1200, 1500, 1800, 2000, 2500, 3000 ] }
    # prettier-ignore
    us: { unit: lbf, values: [
      2, 2.5, 3, 4, 5, 6, 7, 8, 9,
      10, 12, 15, 18, 20, 25, 30, 35, 40, 45, 50, 60, 70, 80, 90,
      100, 120, 150, 180, 200, 250, 300, 350, 400, 450, 500, 600, 700 ] }
    domain: non-negative

possible:
  - { rule: r > h/2, message: The centre-line radius r must be more than half the depth h. }

sound:
  - { rule: r/h >= 10, reason: The member is thin. }
  - { rule: 1.5 <= b/h <= 5, reason: "The section is a flat bar, neither a square nor a plate." }

steps:
  I:
    symbol: I
    formula: b*h^3/12
    unit: { si: mm^4, us: in^4 }
    domain: positive
    explain: The strip bends in its own plane, so the depth $h$ is the side that is cubed.

slips:
  sides-swapped:
    title: Width and depth swapped
    hint: Check which side of the section you cubed. Which of them lies in the plane of bending?
    steps:
      I: h*b^3/12

figure:
  views:
    member:
      draw:
        - { kind: point, at: [0, 0], mark: cross }
    section:
      caption: Section A–A, enlarged.
      alt: A rectangle of depth {{h}} in the plane of bending, and of width {{b}} across it.
      width: 190
      height: 190
      draw:
        - { kind: shape, path: [[0, b/2], [h, b/2]], mirror: true, fill: hatch }
        - { kind: dimension, from: [0, -b/2], to: [h, -b/2], side: below, label: "{{h}}" }
        - { kind: dimension, from: [h, -b/2], to: [h, b/2], side: right, label: "{{b}}" }
