extends: bending
id: bending-rectangle
title: Curved beam of rectangular section
order: 1
summary: Find the neutral axis and the extreme stresses in a curved beam of rectangular section.
statement: |
  Its section is a rectangle of radial depth {{h}} and width {{b}}.

givens:
  ri: {}
  h: {}
  b:
    label: Width
    symbol: b
    si: { from: 0.3*h, to: 0.75*h, step: 2, unit: mm }
    us: { from: 0.3*h, to: 0.75*h, step: 0.125, unit: in }

steps:
  A: { formula: b*h, explain: The section is a rectangle. }
  rc: { formula: ri + h/2, explain: The centroid of a rectangle lies at half its depth. }
  Am:
    formula: b*ln(ro/ri)
    explain: A strip at the radius $r$ has the area $b\,dr$, so $A_m = \int dA/r$ is a natural logarithm.
  I: { formula: b*h^3/12 }

figure:
  let: { inner: b/2, widest: b/2 }
  views:
    section:
      alt: A rectangle of radial depth {{h}} and width {{b}}, whose inner side lies at {{ri}}.
      draw:
        - { kind: shape, path: [[0, b/2], [h, b/2]], mirror: true, fill: hatch }
        - { kind: dimension, from: [0, -b/2], to: [h, -b/2], side: below, label: "{{h}}" }
        - { kind: dimension, from: [h, -b/2], to: [h, b/2], side: right, label: "{{b}}" }
