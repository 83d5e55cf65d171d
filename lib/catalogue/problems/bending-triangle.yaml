extends: bending
id: bending-triangle
title: Curved beam of triangular section
order: 2
summary: Find the neutral axis and the extreme stresses in a curved beam whose section tapers to a point.
statement: |
  Its section is an isosceles triangle of radial depth {{h}}. The base, of width {{b}}, is on the
  **inside** of the curve, and the apex is the outer fibre.

givens:
  ri: {}
  h: {}
  b:
    label: Width of the base
    symbol: b
    si: { from: 0.6*h, to: 1.1*h, step: 5, unit: mm }
    us: { from: 0.6*h, to: 1.1*h, step: 0.25, unit: in }

steps:
  A: { formula: b*h/2, explain: The triangle fills half of the rectangle around it. }
  rc:
    formula: ri + h/3
    explain: The centroid of a triangle lies a third of its depth from the base, which is on the inside.
  Am:
    formula: b*ro/h*ln(ro/ri) - b
    explain: The width at the radius $r$ is $b(r_o - r)/h$. Dividing by $r$ and integrating gives $A_m = \int dA/r$.
  I: { formula: b*h^3/36 }

slips:
  common-logarithm:
    steps: { Am: b*ro/h*log10(ro/ri) - b }
  centroid-from-apex:
    title: Centroid measured from the apex
    hint: The centroid of a triangle lies nearer its base than its apex. Which of them is on the inside?
    steps: { rc: ri + 2*h/3 }

figure:
  let: { inner: b/2, widest: b/2 }
  views:
    section:
      alt: A triangle of radial depth {{h}} that points outwards. Its base, of width {{b}}, lies at {{ri}}.
      draw:
        - { kind: shape, path: [[0, b/2], [h, 0], [0, -b/2]], fill: hatch }
        - { kind: dimension, from: [0, -b/2], to: [h, 0], side: below, label: "{{h}}" }
        - { kind: dimension, from: [0, -b/2], to: [0, b/2], side: left, label: "{{b}}" }
