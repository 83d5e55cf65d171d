format: 1
id: open-s-link
title: Open S link
topic: hooks-and-links
order: 1
summary: Find which bend of an S of round rod governs, and its largest tensile and shear stresses.
statement: |
  An open S link is bent from {{material}} rod of diameter {{d}} and is pulled apart by a force
  {{P}}. Its two bends have the radii {{ra}} and {{rb}}, both measured to the **centre line** of the
  rod. The load line passes through both centres of curvature.

  Sections A and B cut the two bends where they lie farthest from the load line. At each,
  use curved-beam theory to find the distance $e$ from the centroid to the neutral axis of bending,
  and the normal stress at the **inner** fibre. Then give the largest tensile stress and the largest
  shear stress in the link. Tension is positive.
keepFigures: 6

tables:
  material:
    - { name: AISI 1018 cold-drawn steel, si: { Sy: 370 MPa }, us: { Sy: 54 ksi } }
    - { name: AISI 1045 cold-drawn steel, si: { Sy: 530 MPa }, us: { Sy: 77 ksi } }
    - { name: annealed 304 stainless steel, si: { Sy: 215 MPa }, us: { Sy: 31 ksi } }

givens:
  d:
    label: Rod diameter
    symbol: d
    si: { from: 10, to: 36, step: 1, unit: mm }
    us: { from: 0.375, to: 1.5, step: 0.0625, unit: in }
  ra:
    label: Centre-line radius of bend A
    symbol: r_a
    si: { from: 1.5*d, to: 4*d, step: 1, unit: mm }
    us: { from: 1.5*d, to: 4*d, step: 0.125, unit: in }
  rb:
    label: Centre-line radius of bend B
    symbol: r_b
    si: { from: 1.5*d, to: 4*d, step: 1, unit: mm }
    us: { from: 1.5*d, to: 4*d, step: 0.125, unit: in }
  P:
    label: Load
    symbol: P
    domain: non-negative
    si: { from: 0.2, to: 8, step: 0.05, unit: kN }
    us: { from: 50, to: 1800, step: 10, unit: lbf }

possible:
  - { rule: e_a < d/2, message: The neutral axis at A must lie inside the rod. }
  - { rule: e_b < d/2, message: The neutral axis at B must lie inside the rod. }
  - {
      rule: ra > d/2,
      message: The centre-line radius ra must be more than half the rod diameter d.,
    }
  - {
      rule: rb > d/2,
      message: The centre-line radius rb must be more than half the rod diameter d.,
    }

sound:
  - rule: min(ra, rb)/d >= 0.6 and max(ra, rb)/d <= 8
    reason: Both bends are curved beams.
  - rule: max(ra, rb) >= 1.15*min(ra, rb) and max(ra, rb) <= 1.8*min(ra, rb)
    reason: One bend clearly governs, and the link still has the shape of an S.
  - { rule: sigma_max < 0.8*Sy, reason: The link stays elastic. }
  - { rule: sigma_max > 0.1*Sy, reason: The rod is not needlessly heavy for its load. }

steps:
  A:
    symbol: A
    formula: pi*d^2/4
    unit: { si: mm^2, us: in^2 }
    domain: positive
    explain: Both sections are circles of diameter $d$.
  rn_a:
    symbol: r_{n,a}
    formula: (ra + sqrt(ra^2 - d^2/4))/2
    unit: { si: mm, us: in }
    domain: positive
    explain: The neutral radius of a curved beam is $A/\int dA/r$, which has a closed form for a circle.
  e_a:
    symbol: e_a
    formula: ra - rn_a
    unit: { si: mm, us: in }
    domain: positive
    explain: >-
      The neutral axis lies a little inside the centroid. The two radii nearly cancel, so subtract
      before rounding.
  sigma_a:
    symbol: \sigma_a
    formula: P/A + P*ra*(d/2 - e_a)/(A*e_a*(ra - d/2))
    unit: { si: MPa, us: ksi }
    domain: positive
    explain: >-
      Section A carries the pull $P$ and the moment $P r_a$ about its centroid. Both stretch the
      inner fibre, which lies $d/2 - e_a$ from the neutral axis at the radius $r_a - d/2$.
  rn_b:
    symbol: r_{n,b}
    formula: (rb + sqrt(rb^2 - d^2/4))/2
    unit: { si: mm, us: in }
    domain: positive
    explain: Bend B has the same section on another radius, so it has its own neutral radius.
  e_b:
    symbol: e_b
    formula: rb - rn_b
    unit: { si: mm, us: in }
    domain: positive
    explain: The gentler a bend is, the closer its neutral axis comes to the centroid.
  sigma_b:
    symbol: \sigma_b
    formula: P/A + P*rb*(d/2 - e_b)/(A*e_b*(rb - d/2))
    unit: { si: MPa, us: ksi }
    domain: positive
    explain: Section B carries the same pull, and the moment $P r_b$.
  sigma_max:
    symbol: \sigma_{\max}
    formula: max(sigma_a, sigma_b)
    unit: { si: MPa, us: ksi }
    domain: positive
    explain: >-
      The larger stress governs. The tighter bend concentrates stress more, but here that counts for
      less than the longer moment arm of the wider bend.
  tau_max:
    symbol: \tau_{\max}
    formula: sigma_max/2
    unit: { si: MPa, us: ksi }
    domain: positive
    explain: >-
      The inner fibre is in simple tension, so the largest shear stress is half the normal stress,
      on planes at 45° to the fibre.

parts:
  e_a: { label: Shift of the neutral axis at A }
  sigma_a: { label: Stress at the inner fibre of A }
  e_b: { label: Shift of the neutral axis at B }
  sigma_b: { label: Stress at the inner fibre of B }
  sigma_max: { label: Largest tensile stress }
  tau_max: { label: Largest shear stress }

slips:
  straight-beam:
    title: Straight-beam formula
    hint: >-
      This is what Mc/I gives for a straight bar. In a bend the stress is not linear across the
      section, so use the curved-beam formula.
    steps:
      sigma_a: P/A + 32*P*ra/(pi*d^3)
      sigma_b: P/A + 32*P*rb/(pi*d^3)
  axial-left-out:
    title: Direct stress left out
    hint: This is the bending stress alone. The section also carries the load as a direct pull.
    steps:
      sigma_a: P*ra*(d/2 - e_a)/(A*e_a*(ra - d/2))
      sigma_b: P*rb*(d/2 - e_b)/(A*e_b*(rb - d/2))
  inner-radius-arm:
    title: Inner radius used as the moment arm
    hint: The moment arm runs from the load line to the centroid of the section, not to its inner edge.
    steps:
      sigma_a: P/A + P*(d/2 - e_a)/(A*e_a)
      sigma_b: P/A + P*(d/2 - e_b)/(A*e_b)
  outer-fibre:
    title: Outer fibre taken
    hint: This is the stress at the outer fibre. The question asks about the inside of the bend.
    steps:
      sigma_a: P/A - P*ra*(d/2 + e_a)/(A*e_a*(ra + d/2))
      sigma_b: P/A - P*rb*(d/2 + e_b)/(A*e_b*(rb + d/2))

figure:
  views:
    link:
      caption: The link, to scale. Both radii run to the centre line.
      alt: >-
        An S of round rod, pulled up at the top and down at the bottom by {{P}} along the line through
        the centres of its bends. The upper bend has the centre-line radius {{ra}}, with section A at
        its far left. The lower bend has {{rb}}, with section B at its far right.
      height: 420
      draw:
        - kind: bar
          path:
            - { centre: [0, ra], radius: ra, from: 50, to: 270 }
            - { centre: [0, -rb], radius: rb, from: 90, to: -130 }
          depth: d
          centreLine: true
        - { kind: line, style: centre, path: [[0, 2*ra + d/2], [0, -2*rb - d/2]], extend: 0 }
        - { kind: cut, from: [-ra - d/2, ra], to: [-ra + d/2, ra], label: A }
        - { kind: cut, from: [rb - d/2, -rb], to: [rb + d/2, -rb], label: B }
        - { kind: point, at: [0, ra] }
        - { kind: point, at: [0, -rb] }
        - { kind: radius, centre: [0, ra], radius: ra, angle: 130, label: "{{ra}}" }
        - { kind: radius, centre: [0, -rb], radius: rb, angle: -50, label: "{{rb}}" }
        - { kind: force, at: [0, 2*ra + d/2], angle: 90, label: "{{P}}" }
        - { kind: force, at: [0, -2*rb - d/2], angle: -90, label: $P$ }
    section:
      caption: Sections A–A and B–B.
      alt: A solid circle of diameter {{d}}.
      width: 180
      height: 140
      draw:
        - { kind: shape, path: [{ radius: d/2 }], fill: hatch }
        - { kind: line, style: centre, path: [[-d/2, 0], [d/2, 0]] }
        - { kind: line, style: centre, path: [[0, -d/2], [0, d/2]] }
        - {
            kind: dimension,
            from: [-d/2, 0],
            to: [d/2, 0],
            side: below,
            beyond: -d/2,
            label: "{{d}}",
          }

plots:
  stress:
    caption: >-
      The stress across the section that governs. Curvature raises the tension at the inner fibre,
      on the left, and eases the compression at the outer.
    let:
      rc: if(sigma_a > sigma_b, ra, rb)
      e: if(sigma_a > sigma_b, e_a, e_b)
    x: { name: r, label: Radius $r$, unit: { si: mm, us: in }, from: rc - d/2, to: rc + d/2 }
    y: { label: Normal stress $\sigma$, unit: { si: MPa, us: ksi } }
    curves:
      - { label: Curved beam, formula: P/A + P*rc*(rc - e - r)/(A*e*r) }
      - { label: Straight beam, formula: P/A + 64*P*rc*(rc - r)/(pi*d^4) }
    marks:
      - { label: centroid, at: rc }
