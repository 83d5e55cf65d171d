format: 1
id: offset-bar
title: Tension bar bent around an obstacle
topic: hooks-and-links
order: 2
summary: Find how far a round bar in tension may be offset before it reaches its allowable stress.
statement: |
  A round bar of {{material}}, of diameter {{d}}, carries a tensile load {{P}} and is bent to clear
  an obstacle. At the crown of the bend, section A–A, the radius to the **inner surface** is {{ri}},
  and the **centroid** of the section lies a distance $x$ from the load line.

  The tensile stress at A–A must not exceed {{sigma_allow}}. Use curved-beam theory to find the
  distance $e$ from the centroid to the neutral axis of bending, the largest bending moment that the
  section may carry together with the pull $P$, and the largest offset $x$. All three are magnitudes.
keepFigures: 6

tables:
  material:
    - { name: AISI 1020 hot-rolled steel, si: { Sy: 210 MPa }, us: { Sy: 30 ksi } }
    - { name: AISI 1045 hot-rolled steel, si: { Sy: 310 MPa }, us: { Sy: 45 ksi } }
    - { name: 6061-T6 aluminium, si: { Sy: 275 MPa }, us: { Sy: 40 ksi } }

givens:
  d:
    label: Bar diameter
    symbol: d
    si: { from: 30, to: 100, step: 2, unit: mm }
    us: { from: 1.25, to: 4, step: 0.125, unit: in }
  ri:
    label: Inner radius of the bend
    symbol: r_i
    si: { from: 0.6*d, to: 2*d, step: 5, unit: mm }
    us: { from: 0.6*d, to: 2*d, step: 0.25, unit: in }
  P:
    label: Load
    symbol: P
    si: { from: 2, to: 60, step: 0.5, unit: kN }
    us: { from: 0.5, to: 14, step: 0.1, unit: kip }
  sigma_allow:
    label: Allowable tensile stress
    symbol: \sigma_{\mathrm{allow}}
    si: { from: 60, to: 180, step: 5, unit: MPa }
    us: { from: 9, to: 26, step: 0.5, unit: ksi }

possible:
  - { rule: e < d/2, message: The neutral axis must lie inside the bar. }
  - rule: sigma_allow > 4*P/(pi*d^2)
    message: The load P alone already stresses the bar to sigma_allow or beyond, so no offset is possible.

sound:
  - { rule: rc/d >= 0.6 and rc/d <= 8, reason: The bend is a curved beam. }
  - { rule: sigma_allow <= 0.67*Sy, reason: The allowable stress leaves a margin against yield. }
  - { rule: P/A >= 0.025*sigma_allow, reason: The direct stress is large enough to matter. }
  - { rule: x_max >= d, reason: The offset is large enough to clear something. }

steps:
  A:
    symbol: A
    formula: pi*d^2/4
    unit: { si: mm^2, us: in^2 }
    domain: positive
    explain: The section is a circle of diameter $d$.
  rc:
    symbol: r_c
    formula: ri + d/2
    unit: { si: mm, us: in }
    domain: positive
    explain: The centroid lies half a diameter beyond the inner surface.
  rn:
    symbol: r_n
    formula: (rc + sqrt(rc^2 - d^2/4))/2
    unit: { si: mm, us: in }
    domain: positive
    explain: The neutral radius of a curved beam is $A/\int dA/r$, which has a closed form for a circle.
  e:
    symbol: e
    formula: rc - rn
    unit: { si: mm, us: in }
    domain: positive
    explain: >-
      The neutral axis lies a little inside the centroid. The two radii nearly cancel, so subtract
      before rounding.
  M_max:
    symbol: M_{\max}
    formula: (sigma_allow - P/A)*A*e*ri/(d/2 - e)
    unit: { si: N*m, us: lbf*in }
    domain: positive
    explain: >-
      The pull and the moment both stretch the inner fibre. The pull takes $P/A$ of the allowable
      stress, and the bending stress $M(d/2 - e)/(A e r_i)$ may take the rest.
  x_max:
    symbol: x_{\max}
    formula: M_max/P
    unit: { si: mm, us: in }
    domain: positive
    explain: The moment about the centroid is the load times its offset, $M = Px$.

parts:
  e: { label: Shift of the neutral axis }
  M_max: { label: Largest bending moment }
  x_max: { label: Largest offset }

slips:
  straight-beam:
    title: Straight-beam formula
    hint: >-
      This is what Mc/I allows in a straight bar. A bend raises the stress at its inner fibre, so use
      the curved-beam formula.
    steps:
      M_max: (sigma_allow - P/A)*pi*d^3/32
  axial-left-out:
    title: Direct stress left out
    hint: Bending cannot have all of the allowable stress. The section also carries the load as a direct pull.
    steps:
      M_max: sigma_allow*A*e*ri/(d/2 - e)
  axial-added:
    title: Direct stress added to the allowable stress
    hint: Check the sign of the direct stress. Does the pull leave more of the allowable stress for bending, or less?
    steps:
      M_max: (sigma_allow + P/A)*A*e*ri/(d/2 - e)
  inner-radius-as-centroidal:
    title: Inner radius taken for the centroidal radius
    hint: The radius you were given runs to the inner surface. The neutral radius is found from the radius to the centroid.
    steps:
      rc: ri

figure:
  let:
    # The offset is an answer, so it is drawn at a nominal size. The origin is the centre of curvature.
    knee: 0.9*d
    axis: -knee - 0.45*rc
    end: rc + knee + 0.5*d
  views:
    bar:
      caption: The bar. The offset $x$ is not to scale.
      alt: >-
        An upright round bar, pulled at both ends by {{P}}, swings to the right in a U around an
        obstacle. The crown of the U, section A–A, has the inner radius {{ri}}, and its centroid is
        $x$ from the load line.
      height: 440
      draw:
        - kind: shape
          path: [[axis - 0.5*rc, 0.6*ri], [axis + 0.75*knee, 0.6*ri]]
          mirror: true
          fill: shade
          style: thin
        - kind: bar
          path:
            - [axis, -end]
            - { centre: [axis + knee, -rc - knee], radius: knee, from: 180, to: 90 }
            - { radius: rc, from: -90, to: 90 }
            - { centre: [axis + knee, rc + knee], radius: knee, from: 270, to: 180 }
            - [axis, end]
          depth: d
          ends: [broken, broken]
          centreLine: true
        - { kind: line, style: centre, path: [[axis, -rc - knee], [axis, rc + knee]], extend: 0 }
        - { kind: cut, from: [ri, 0], to: [ri + d, 0], label: A }
        - { kind: point, at: [0, 0] }
        - { kind: point, at: [rc, 0] }
        - { kind: radius, radius: ri, angle: -55, label: "{{ri}}" }
        - kind: dimension
          from: [axis, end]
          to: [rc, 0]
          side: above
          offset: 24
          broken: true
          label: $x$
        - { kind: leader, at: [axis - 0.3*rc, 0.3*ri], angle: 130, label: obstacle }
        - { kind: force, at: [axis, end], angle: 90, gap: 9, label: "{{P}}" }
        - { kind: force, at: [axis, -end], angle: -90, gap: 9, label: $P$ }
    section:
      caption: Section A–A.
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
      The stress across section A–A at the largest offset. The inner fibre, on the left, is at the
      allowable stress, which the straight-beam formula would not have shown.
    x: { name: r, label: Radius $r$, unit: { si: mm, us: in }, from: ri, to: ri + d }
    y: { label: Normal stress $\sigma$, unit: { si: MPa, us: ksi } }
    curves:
      - { label: Curved beam, formula: P/A + M_max*(rn - r)/(A*e*r) }
      - { label: Straight beam, formula: P/A + 64*M_max*(rc - r)/(pi*d^4) }
    marks:
      - { label: centroid, at: rc }
