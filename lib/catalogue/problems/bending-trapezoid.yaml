extends: bending
id: bending-trapezoid
title: Curved beam of trapezoidal section
order: 3
summary: Find the neutral axis and the extreme stresses in the tapered section that hooks use.
statement: |
  Its section is a symmetric trapezoid of radial depth {{h}}, with the width {{bi}} at the inner
  surface and {{bo}} at the outer.

givens:
  ri: {}
  h: {}
  bi:
    label: Inner width
    symbol: b_i
    domain: non-negative
    si: { from: 0.6*h, to: 0.95*h, step: 5, unit: mm }
    us: { from: 0.6*h, to: 0.95*h, step: 0.25, unit: in }
  bo:
    label: Outer width
    symbol: b_o
    domain: non-negative
    si: { from: 0.25*bi, to: 0.6*bi, step: 2, unit: mm }
    us: { from: 0.25*bi, to: 0.6*bi, step: 0.125, unit: in }

possible:
  - { rule: bi + bo > 0, message: The widths bi and bo cannot both be zero. }

steps:
  A: { formula: (bi + bo)*h/2, explain: The area of a trapezoid is its mean width times its depth. }
  rc:
    formula: ri + h*(bi + 2*bo)/(3*(bi + bo))
    explain: >-
      A diagonal splits the section into two triangles, with their centroids $h/3$ and $2h/3$ from the
      inner surface. Weight these by the bases $b_i$ and $b_o$.
  Am:
    formula: (bi*ro - bo*ri)/h*ln(ro/ri) - bi + bo
    explain: The width runs linearly from $b_i$ to $b_o$. Dividing it by $r$ and integrating gives $A_m = \int dA/r$.
  I: { formula: h^3*(bi^2 + 4*bi*bo + bo^2)/(36*(bi + bo)) }

slips:
  common-logarithm:
    steps: { Am: (bi*ro - bo*ri)/h*log10(ro/ri) - bi + bo }
  centroid-from-outside:
    title: Centroid measured from the outer side
    hint: The centroid of a trapezoid lies nearer its wider side. Check which width goes where in your formula.
    steps: { rc: ri + h*(2*bi + bo)/(3*(bi + bo)) }

figure:
  let: { inner: bi/2, widest: "max(bi, bo)/2" }
  views:
    section:
      alt: A trapezoid of radial depth {{h}}. Its inner side, at {{ri}}, has the width {{bi}}, and its outer side {{bo}}.
      draw:
        - { kind: shape, path: [[0, bi/2], [h, bo/2]], mirror: true, fill: hatch }
        - { kind: dimension, from: [0, -bi/2], to: [h, -bo/2], side: below, label: "{{h}}" }
        - { kind: dimension, from: [0, -bi/2], to: [0, bi/2], side: left, label: "{{bi}}" }
        - { kind: dimension, from: [h, -bo/2], to: [h, bo/2], side: right, label: "{{bo}}" }
