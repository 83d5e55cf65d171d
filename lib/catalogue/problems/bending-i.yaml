extends: bending
id: bending-i
title: Curved beam of I section
order: 6
summary: Find the neutral axis and the extreme stresses in a curved I with unequal flanges.
statement: |
  Its section is an I of **overall** radial depth {{h}}. The inner flange has the width {{bi}} and
  the thickness {{ti}}, the outer flange has {{bo}} and {{to}}, and the web between them has the
  thickness {{tw}}. Ignore fillets.

givens:
  ri: {}
  h: {}
  bi:
    label: Width of the inner flange
    symbol: b_i
    si: { from: 0.65*h, to: 0.9*h, step: 5, unit: mm }
    us: { from: 0.65*h, to: 0.9*h, step: 0.25, unit: in }
  ti:
    label: Thickness of the inner flange
    symbol: t_i
    si: { from: 0.12*h, to: 0.22*h, step: 2, unit: mm }
    us: { from: 0.12*h, to: 0.22*h, step: 0.125, unit: in }
  bo:
    label: Width of the outer flange
    symbol: b_o
    si: { from: 0.55*bi, to: 0.85*bi, step: 5, unit: mm }
    us: { from: 0.55*bi, to: 0.85*bi, step: 0.25, unit: in }
  to:
    label: Thickness of the outer flange
    symbol: t_o
    si: { from: 0.1*h, to: ti, step: 2, unit: mm }
    us: { from: 0.1*h, to: ti, step: 0.125, unit: in }
  tw:
    label: Thickness of the web
    symbol: t_w
    si: { from: 0.1*h, to: 0.17*h, step: 2, unit: mm }
    us: { from: 0.1*h, to: 0.17*h, step: 0.125, unit: in }

possible:
  - rule: ti + to <= h
    message: The flange thicknesses ti and to cannot add up to more than the overall depth h.

sound:
  - { rule: ti + to <= 0.38*h and tw <= bo/2, reason: The flanges and the web make an I. }
  - rule: (bi - tw)^2/4 < 0.6*ri*ti and (bo - tw)^2/4 < 0.6*ro*to
    reason: The flanges are stocky enough to keep their shape.

steps:
  A:
    formula: bi*ti + bo*to + tw*(h - ti - to)
    explain: Add the two flanges and the web that runs between them.
  rc:
    formula: ri + (tw*h^2/2 + (bi - tw)*ti^2/2 + (bo - tw)*to*(h - to/2))/A
    explain: >-
      Take first moments about the inner surface, of a web that runs the whole depth and of the parts
      of each flange that overhang it. Divide by the area.
  Am:
    formula: bi*ln((ri + ti)/ri) + tw*ln((ro - to)/(ri + ti)) + bo*ln(ro/(ro - to))
    explain: >-
      Each of the three rectangles adds to $A_m = \int dA/r$ its width times the logarithm of its outer
      radius over its inner.
  I: { formula: (tw*h^3 + (bi - tw)*ti^3 + (bo - tw)*(h^3 - (h - to)^3))/3 - A*(rc - ri)^2 }

slips:
  centroid-at-mid-depth:
    title: Centroid taken at mid-depth
    hint: The flanges are unequal, so the centroid is not at the middle of the depth. Take first moments of area.
    steps: { rc: ri + h/2 }

figure:
  let: { inner: bi/2, widest: "max(bi, bo, tw)/2", web: (ti + h - to)/2 }
  views:
    beam:
      draw:
        - { kind: line, path: [{ radius: ri + ti, from: -sweep, to: sweep }], style: outline }
        - { kind: line, path: [{ radius: ro - to, from: -sweep, to: sweep }], style: outline }
    section:
      alt: >-
        An I of overall depth {{h}}. A web of thickness {{tw}} joins the inner flange, {{bi}} by {{ti}},
        which lies at {{ri}}, to the outer flange, {{bo}} by {{to}}.
      draw:
        - kind: shape
          path: [[0, bi/2], [ti, bi/2], [ti, tw/2], [h - to, tw/2], [h - to, bo/2], [h, bo/2]]
          mirror: true
          fill: hatch
        - { kind: dimension, from: [0, -bi/2], to: [h, -bo/2], side: below, label: "{{h}}" }
        - { kind: dimension, from: [0, -bi/2], to: [0, bi/2], side: left, label: "{{bi}}" }
        - { kind: dimension, from: [h, -bo/2], to: [h, bo/2], side: right, label: "{{bo}}" }
        - { kind: dimension, from: [0, bi/2], to: [ti, bi/2], side: above, label: "{{ti}}" }
        - kind: dimension
          from: [h - to, bo/2]
          to: [h, bo/2]
          side: above
          beyond: widest
          label: "{{to}}"
        - { kind: dimension, from: [web, -tw/2], to: [web, tw/2], label: "{{tw}}" }
