extends: bending
id: bending-tee
title: Curved beam of T section
order: 5
summary: Find the neutral axis and the extreme stresses in a curved T with its flange on the inside.
statement: |
  Its section is a T of **overall** radial depth {{h}}. The flange, of width {{bi}} and thickness
  {{ti}}, is on the **inside** of the curve, and the web has the thickness {{tw}}. Ignore fillets.

givens:
  ri: {}
  h: {}
  bi:
    label: Width of the flange
    symbol: b_i
    si: { from: 0.68*h, to: 0.95*h, step: 5, unit: mm }
    us: { from: 0.68*h, to: 0.95*h, step: 0.25, unit: in }
  ti:
    label: Thickness of the flange
    symbol: t_i
    si: { from: 0.14*h, to: 0.26*h, step: 2, unit: mm }
    us: { from: 0.14*h, to: 0.26*h, step: 0.125, unit: in }
  tw:
    label: Thickness of the web
    symbol: t_w
    si: { from: 0.12*h, to: 0.22*h, step: 2, unit: mm }
    us: { from: 0.12*h, to: 0.22*h, step: 0.125, unit: in }

possible:
  - { rule: ti <= h, message: The flange thickness ti cannot be more than the overall depth h. }

sound:
  - { rule: ti < h/3 and tw < bi/2, reason: The flange and the web make a T. }
  - { rule: (bi - tw)^2/4 < 0.6*ri*ti, reason: The flange is stocky enough to keep its shape. }

steps:
  A:
    formula: bi*ti + tw*(h - ti)
    explain: Add the flange and the web, which takes up the rest of the depth.
  rc:
    formula: ri + (bi*ti^2 + tw*(h^2 - ti^2))/(2*A)
    explain: Take the first moments of the flange and the web about the inner surface, and divide by the area.
  Am:
    formula: bi*ln((ri + ti)/ri) + tw*ln(ro/(ri + ti))
    explain: Each rectangle adds to $A_m = \int dA/r$ its width times the logarithm of its outer radius over its inner.
  I: { formula: (tw*h^3 + (bi - tw)*ti^3)/3 - A*(rc - ri)^2 }

slips:
  centroid-at-mid-depth:
    title: Centroid taken at mid-depth
    hint: The flange draws the centroid away from the middle of the depth. Take first moments of area.
    steps: { rc: ri + h/2 }

figure:
  let: { inner: bi/2, widest: "max(bi, tw)/2" }
  views:
    beam:
      draw:
        - { kind: line, path: [{ radius: ri + ti, from: -sweep, to: sweep }], style: outline }
    section:
      alt: >-
        A T of overall depth {{h}}. Its flange, {{bi}} by {{ti}}, lies on the inside at {{ri}}, and its
        web, of thickness {{tw}}, points outwards.
      draw:
        - kind: shape
          path: [[0, bi/2], [ti, bi/2], [ti, tw/2], [h, tw/2]]
          mirror: true
          fill: hatch
        - { kind: dimension, from: [0, -bi/2], to: [h, -tw/2], side: below, label: "{{h}}" }
        - { kind: dimension, from: [0, -bi/2], to: [0, bi/2], side: left, label: "{{bi}}" }
        - { kind: dimension, from: [0, bi/2], to: [ti, bi/2], side: above, label: "{{ti}}" }
        - { kind: dimension, from: [h, -tw/2], to: [h, tw/2], side: right, label: "{{tw}}" }
