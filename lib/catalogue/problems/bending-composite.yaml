extends: bending
id: bending-composite
title: Curved beam of composite section
order: 8
summary: Build up the neutral axis and the extreme stresses of a section from a rectangle and a triangle.
statement: |
  Its section is one solid piece. On the **inside** is a rectangle of width {{b}} and radial depth
  {{h1}}. An isosceles triangle on the same width adds the depth {{h2}}, and its apex is the outer
  fibre.

givens:
  ri: {}
  h: null
  b:
    label: Width
    symbol: b
    si: { from: 30, to: 70, step: 5, unit: mm }
    us: { from: 1.25, to: 2.75, step: 0.25, unit: in }
  h1:
    label: Depth of the rectangle
    symbol: h_1
    domain: non-negative
    si: { from: 0.7*b, to: 1.3*b, step: 5, unit: mm }
    us: { from: 0.7*b, to: 1.3*b, step: 0.25, unit: in }
  h2:
    label: Depth of the triangle
    symbol: h_2
    si: { from: 0.5*b, to: b, step: 5, unit: mm }
    us: { from: 0.5*b, to: b, step: 0.25, unit: in }

steps:
  r1:
    symbol: r_1
    formula: ri + h1
    unit: { si: mm, us: in }
    domain: positive
    explain: The rectangle ends, and the triangle begins, at this radius.
  ro: { formula: r1 + h2, explain: The apex of the triangle is the outer fibre. }
  A: { formula: b*h1 + b*h2/2, explain: Add the rectangle and the triangle. }
  rc2:
    symbol: r_{c,2}
    formula: r1 + h2/3
    unit: { si: mm, us: in }
    domain: positive
    explain: The centroid of the triangle lies a third of its depth beyond its base.
  rc:
    formula: (b*h1*(ri + h1/2) + b*h2/2*rc2)/A
    explain: Weight the radius to each piece's centroid by its area.
  Am:
    formula: b*ln(r1/ri) + b*ro/h2*ln(ro/r1) - b
    explain: >-
      The integral $A_m = \int dA/r$ adds up piece by piece, as the area does: the rectangle from $r_i$
      to $r_1$, and the triangle from $r_1$ to $r_o$.
  I: { formula: b*h1^3/3 + b*h2^3/36 + b*h2/2*(h1 + h2/3)^2 - A*(rc - ri)^2 }

slips:
  common-logarithm:
    steps: { Am: b*log10(r1/ri) + b*ro/h2*log10(ro/r1) - b }
  centroid-from-apex:
    title: Triangle's centroid measured from the apex
    hint: Check where you put the centroid of the triangle. It lies nearer the base than the apex.
    steps: { rc2: r1 + 2*h2/3 }

figure:
  let: { inner: b/2, widest: b/2 }
  views:
    beam:
      draw:
        - { kind: line, path: [{ radius: r1, from: -sweep, to: sweep }], style: outline }
    section:
      alt: >-
        A rectangle of width {{b}} and depth {{h1}}, whose inner side lies at {{ri}}, capped on the
        outside by a triangle of depth {{h2}}.
      draw:
        - { kind: shape, path: [[0, b/2], [h1, b/2], [depth, 0]], mirror: true, fill: hatch }
        - { kind: dimension, from: [0, b/2], to: [h1, b/2], side: above, label: "{{h1}}" }
        - { kind: dimension, from: [h1, -b/2], to: [depth, 0], side: below, label: "{{h2}}" }
        - { kind: dimension, from: [0, -b/2], to: [0, b/2], side: left, label: "{{b}}" }
