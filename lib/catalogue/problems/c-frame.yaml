format: 1
id: c-frame
order: 5
title: C frame
topic: hooks-and-links
summary: Find the stresses in the back of a C frame, and the radius at which the stress is zero.
statement: |
  A C frame of {{material}} is pulled open by two forces {{P}}. Their line lies {{L}} from the
  **centre of curvature**, towards the opening. Section A–A, in the back of the frame, is a rectangle
  of radial depth {{h}} and thickness {{b}}, and the radius to its **inner surface** is {{ri}}.

  Use curved-beam theory to find, at A–A, the bending moment about the centroid, the normal stresses
  at the inner and outer fibres, and the radius $r_0$, from the centre of curvature, at which the
  **total** normal stress is zero. Tension is positive, and so is a moment that opens the frame.
keepFigures: 5

tables:
  material:
    - { name: ASTM A36 steel, si: { Sy: 250 MPa }, us: { Sy: 36 ksi } }
    - { name: AISI 1045 hot-rolled steel, si: { Sy: 310 MPa }, us: { Sy: 45 ksi } }
    - { name: 65-45-12 ductile iron, si: { Sy: 310 MPa }, us: { Sy: 45 ksi } }

givens:
  ri:
    label: Inner radius
    symbol: r_i
    si: { from: 20, to: 80, step: 2, unit: mm }
    us: { from: 0.75, to: 3.25, step: 0.125, unit: in }
  h:
    label: Radial depth
    symbol: h
    si: { from: 1.2*ri, to: 1.8*ri, step: 2, unit: mm }
    us: { from: 1.2*ri, to: 1.8*ri, step: 0.125, unit: in }
  b:
    label: Thickness
    symbol: b
    si: { from: 0.4*h, to: h, step: 2, unit: mm }
    us: { from: 0.4*h, to: h, step: 0.125, unit: in }
  L:
    label: Distance from the centre of curvature to the load line
    symbol: L
    domain: any
    si: { from: 1.2*h, to: 2.1*h, step: 5, unit: mm }
    us: { from: 1.2*h, to: 2.1*h, step: 0.25, unit: in }
  P:
    label: Load
    symbol: P
    domain: any
    si: { from: "2[MPa]*b*h", to: "7[MPa]*b*h", step: 0.5, unit: kN }
    us: { from: "0.3[ksi]*b*h", to: "1[ksi]*b*h", step: 0.1, unit: kip }

possible:
  - rule: L >= -ri
    message: The load line would pass behind the inner surface of the frame. L must be at least -ri.
  - rule: P != 0
    message: With no load P the stress is zero everywhere, so there is no one radius r0.

sound:
  - { rule: rc/h >= 0.6 and rc/h <= 8, reason: The back of the frame is a curved beam. }
  - { rule: sigma_i < 0.67*Sy, reason: The frame stays elastic with a margin. }
  - rule: r0 > 1.015*A/Am and r0 < 0.985*rc
    reason: Neither the neutral radius of bending nor the centroid passes for the answer.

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
  Am:
    symbol: A_m
    formula: b*ln(ro/ri)
    unit: { si: mm, us: in }
    domain: positive
    explain: >-
      This is $\int dA/r$ over the rectangle. Keep its figures, because $r_c A_m - A$ below is a
      small difference.
  M:
    symbol: M
    formula: P*(L + rc)
    unit: { si: N*m, us: lbf*in }
    explain: The arm runs from the load line, past the centre of curvature, to the centroid of A–A.
  sigma_i:
    symbol: \sigma_i
    formula: P/A + M*(A/ri - Am)/(A*(rc*Am - A))
    unit: { si: MPa, us: ksi }
    explain: The section carries the direct pull $P$ and the moment. Both stretch the inner fibre.
  sigma_o:
    symbol: \sigma_o
    formula: P/A + M*(A/ro - Am)/(A*(rc*Am - A))
    unit: { si: MPa, us: ksi }
    explain: At the outer radius $A/r$ is less than $A_m$, so the same formula gives compression.
  r0:
    symbol: r_0
    formula: M*A/(M*Am + P*(A - rc*Am))
    unit: { si: mm, us: in }
    domain: positive
    explain: >-
      Set the stress to zero and solve for the radius. The direct pull moves the zero outwards from
      $A/A_m$, where bending alone would put it.

parts:
  M: { label: Bending moment }
  sigma_i: { label: Stress at the inner fibre }
  sigma_o: { label: Stress at the outer fibre }
  r0: { label: Radius of zero stress }

slips:
  arm-to-centre:
    title: Moment taken about the centre of curvature
    hint: The moment arm does not stop at the centre of curvature. Take the moment about the centroid of the section.
    steps:
      M: P*L
  arm-to-inner-edge:
    title: Moment taken about the inner edge
    hint: The moment arm runs from the load line to the centroid of the section, not to its inner edge.
    steps:
      M: P*(L + ri)
  straight-beam:
    title: Straight-beam formula
    hint: >-
      This is what Mc/I gives for a straight bar. In the back of the frame the stress is not linear
      across the section, so use the curved-beam formula.
    steps:
      sigma_i: P/A + 6*M/(b*h^2)
      sigma_o: P/A - 6*M/(b*h^2)
      r0: rc + P*h^2/(12*M)
  axial-left-out:
    title: Direct stress left out
    hint: This is for bending alone. The section also carries the load as a direct pull.
    steps:
      sigma_i: M*(A/ri - Am)/(A*(rc*Am - A))
      sigma_o: M*(A/ro - Am)/(A*(rc*Am - A))
      r0: A/Am

figure:
  views:
    frame:
      caption: The frame, to scale.
      alt: >-
        A C frame opens to the left, where {{P}} pulls its upper arm up and its lower arm down. The
        load line is {{L}} to the left of the centre of curvature. Section A–A cuts the back of the
        frame, on the right, where the inner radius is {{ri}}.
      width: 375
      height: 380
      draw:
        - kind: bar
          path: [[-L, -rc], { radius: rc, from: -90, to: 90 }, [-L, rc]]
          depth: h
          ends: [round, round]
        - { kind: shape, path: [{ centre: [-L, rc], radius: 0.17*h }], fill: shade }
        - { kind: shape, path: [{ centre: [-L, -rc], radius: 0.17*h }], fill: shade }
        - { kind: line, style: centre, path: [[-L, -rc], [-L, rc]], extend: 0 }
        - { kind: cut, from: [ri, 0], to: [ro, 0], label: A }
        - { kind: point, at: [0, 0] }
        - { kind: dimension, from: [-L, 0], to: [0, 0], label: "{{L}}" }
        - { kind: radius, radius: ri, angle: -55, label: "{{ri}}" }
        - { kind: force, at: [-L, rc], angle: 90, length: 72, label: "{{P}}" }
        - { kind: force, at: [-L, -rc], angle: -90, length: 72, label: $P$ }
    section:
      caption: Section A–A, with the inner fibre on the left.
      alt: A rectangle of radial depth {{h}} and thickness {{b}}.
      width: 220
      height: 160
      draw:
        - { kind: shape, path: [[0, b/2], [h, b/2]], mirror: true, fill: hatch }
        - { kind: dimension, from: [0, -b/2], to: [h, -b/2], side: below, label: "{{h}}" }
        - { kind: dimension, from: [h, -b/2], to: [h, b/2], side: right, label: "{{b}}" }

plots:
  stress:
    caption: >-
      The stress across section A–A. Curvature raises the tension at the inner fibre, on the left,
      and draws the point of zero stress inwards.
    x: { name: r, label: Radius $r$, unit: { si: mm, us: in }, from: ri, to: ro }
    y: { label: Normal stress $\sigma$, unit: { si: MPa, us: ksi } }
    curves:
      - { label: Curved beam, formula: P/A + M*(A/r - Am)/(A*(rc*Am - A)) }
      - { label: Straight beam, formula: P/A + 12*M*(rc - r)/(b*h^3) }
    marks:
      - { label: $r_0$, at: r0 }
