extends: hook
id: crane-hook
order: 3
title: Crane hook
summary: Find the stresses at the inner and outer fibres of a hook of rectangular section.
statement: |
  A crane hook cut from {{material}} plate lifts the load {{P}}. The load line passes through the
  centre of curvature. Section A–A is a rectangle of radial depth {{h}} and thickness {{b}}, and the
  radius to its **inner surface** is {{ri}}.

  Use curved-beam theory to find, at A–A, the distance $e$ from the centroid to the neutral axis of
  bending, the bending moment about the centroid, and the normal stresses at the inner and outer
  fibres. Tension is positive, and so is a moment that straightens the hook.
keepFigures: 5

tables:
  material:
    - { name: ASTM A36 steel, si: { Sy: 250 MPa }, us: { Sy: 36 ksi } }
    - { name: ASTM A572 grade 50 steel, si: { Sy: 345 MPa }, us: { Sy: 50 ksi } }

givens:
  ri:
    si: { from: 30, to: 100, step: 2, unit: mm }
    us: { from: 1.25, to: 4, step: 0.125, unit: in }
  h:
    label: Radial depth
    symbol: h
    si: { from: 1.1*ri, to: 1.8*ri, step: 2, unit: mm }
    us: { from: 1.1*ri, to: 1.8*ri, step: 0.125, unit: in }
  b:
    label: Thickness
    symbol: b
    si: { from: 0.2*h, to: 0.5*h, step: 2, unit: mm }
    us: { from: 0.2*h, to: 0.5*h, step: 0.125, unit: in }
  P:
    label: Load
    symbol: P
    domain: non-negative
    si: { from: "5[MPa]*b*h", to: "18[MPa]*b*h", step: 0.5, unit: kN }
    us: { from: "0.7[ksi]*b*h", to: "2.6[ksi]*b*h", step: 0.1, unit: kip }

sound:
  - { rule: sigma_i < 0.67*Sy, reason: The hook stays elastic with a margin. }

steps:
  A:
    symbol: A
    formula: b*h
    unit: { si: mm^2, us: in^2 }
    domain: positive
    explain: The section is a rectangle.
  ro:
    symbol: r_o
    formula: ri + h
    unit: { si: mm, us: in }
    domain: positive
    explain: The outer fibre lies one depth beyond the inner surface.
  rc:
    symbol: r_c
    formula: ri + h/2
    unit: { si: mm, us: in }
    domain: positive
    explain: The centroid of a rectangle is at half its depth.
  rn:
    symbol: r_n
    formula: h/ln(ro/ri)
    unit: { si: mm, us: in }
    domain: positive
    explain: The neutral radius is $A/\int dA/r$. In a rectangle the thickness cancels.
  e:
    symbol: e
    formula: rc - rn
    unit: { si: mm, us: in }
    domain: positive
    explain: >-
      The neutral axis of bending lies inside the centroid. The two radii are close, so subtract
      before rounding.
  M:
    symbol: M
    formula: P*rc
    unit: { si: N*m, us: lbf*in }
    domain: positive
    explain: >-
      The load line passes through the centre of curvature, so its arm about the centroid is $r_c$.
      The moment tends to straighten the hook.
  sigma_i:
    symbol: \sigma_i
    formula: P/A + M*(h/2 - e)/(A*e*ri)
    unit: { si: MPa, us: ksi }
    explain: >-
      The direct pull and the moment both stretch the inner fibre, which lies $h/2 - e$ from the
      neutral axis.
  sigma_o:
    symbol: \sigma_o
    formula: P/A - M*(h/2 + e)/(A*e*ro)
    unit: { si: MPa, us: ksi }
    explain: >-
      The moment compresses the outer fibre, $h/2 + e$ from the neutral axis, and the direct pull
      takes back part of that.

parts:
  e: { label: Shift of the neutral axis }
  M: { label: Bending moment }
  sigma_i: { label: Stress at the inner fibre }
  sigma_o: { label: Stress at the outer fibre }

slips:
  straight-beam:
    title: Straight-beam formula
    hint: >-
      This is what Mc/I gives for a straight bar. In a hook the stress is not linear across the
      section, so use the curved-beam formula.
    steps:
      sigma_i: P/A + 6*M/(b*h^2)
      sigma_o: P/A - 6*M/(b*h^2)
  axial-left-out:
    title: Direct stress left out
    hint: This is the bending stress alone. The section also carries the load as a direct pull.
    steps:
      sigma_i: M*(h/2 - e)/(A*e*ri)
      sigma_o: -M*(h/2 + e)/(A*e*ro)
  inner-radius-arm:
    title: Inner radius used as the moment arm
    hint: The moment arm runs from the load line to the centroid of the section, not to its inner edge.
    steps:
      M: P*ri
  neutral-radius-arm:
    title: Neutral radius used as the moment arm
    hint: Take the moment about the centroid, where the direct pull acts, and not about the neutral axis.
    steps:
      M: P*rn
  fibres-from-centroid:
    title: Fibre distances measured from the centroid
    hint: In the curved-beam formula, a fibre's distance is measured from the neutral axis, not from the centroid.
    steps:
      sigma_i: P/A + M*(h/2)/(A*e*ri)
      sigma_o: P/A - M*(h/2)/(A*e*ro)

figure:
  views:
    hook:
      draw:
        - { kind: force, at: [0, slingEnd], angle: -90, length: 36, gap: 6, label: "{{P}}" }
    section:
      caption: Section A–A, with the inner fibre on the left.
      alt: A rectangle of radial depth {{h}} and thickness {{b}}.
      width: 250
      height: 140
      draw:
        - { kind: shape, path: [[0, b/2], [h, b/2]], mirror: true, fill: hatch }
        - { kind: dimension, from: [0, -b/2], to: [h, -b/2], side: below, label: "{{h}}" }
        - { kind: dimension, from: [h, -b/2], to: [h, b/2], side: right, label: "{{b}}" }

plots:
  stress:
    caption: >-
      The stress across section A–A. The straight-beam formula misses much of the tension at the
      inner fibre, on the left. With this load line, the stress is zero at the centroid.
    x: { name: r, label: Radius $r$, unit: { si: mm, us: in }, from: ri, to: ro }
    y: { label: Normal stress $\sigma$, unit: { si: MPa, us: ksi } }
    curves:
      - { label: Curved beam, formula: P/A + M*(rn - r)/(A*e*r) }
      - { label: Straight beam, formula: P/A + 12*M*(rc - r)/(b*h^3) }
    marks:
      - { label: centroid, at: rc }
