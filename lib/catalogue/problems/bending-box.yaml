extends: bending
id: bending-box
title: Curved beam of box section
order: 7
summary: Find the neutral axis and the extreme stresses in a hollow rectangular curved beam.
statement: |
  Its section is a hollow rectangle of **overall** radial depth {{h}} and overall width {{b}}. The
  inner wall has the thickness {{ti}}, the outer wall {{to}}, and **each** of the two side walls
  {{tw}}. Take the corners as square.

givens:
  ri: {}
  h: {}
  b:
    label: Overall width
    symbol: b
    si: { from: 0.68*h, to: 0.95*h, step: 5, unit: mm }
    us: { from: 0.68*h, to: 0.95*h, step: 0.25, unit: in }
  ti:
    label: Thickness of the inner wall
    symbol: t_i
    si: { from: 0.12*h, to: 0.22*h, step: 2, unit: mm }
    us: { from: 0.12*h, to: 0.22*h, step: 0.125, unit: in }
  to:
    label: Thickness of the outer wall
    symbol: t_o
    si: { from: 0.08*h, to: ti, step: 2, unit: mm }
    us: { from: 0.08*h, to: ti, step: 0.125, unit: in }
  tw:
    label: Thickness of each side wall
    symbol: t_w
    si: { from: 0.06*h, to: 0.12*h, step: 1, unit: mm }
    us: { from: 0.06*h, to: 0.12*h, step: 0.0625, unit: in }

possible:
  - rule: ti + to <= h
    message: The wall thicknesses ti and to cannot add up to more than the overall depth h.
  - rule: 2*tw <= b
    message: The two side walls, each tw thick, cannot add up to more than the overall width b.

sound:
  - { rule: ti + to <= h/2 and tw <= b/5, reason: The walls leave the box hollow. }
  - { rule: to < ti, reason: The inner wall is the thicker because it works harder. }
  - rule: (b - 2*tw)^2/4 < 0.6*min(ri*ti, ro*to)
    reason: The walls are stocky enough to keep their shape.

steps:
  A:
    formula: b*(ti + to) + 2*tw*(h - ti - to)
    explain: Add the inner and outer walls, at full width, and the two side walls between them.
  rc:
    formula: ri + (tw*h^2 + (b - 2*tw)*(ti^2/2 + to*(h - to/2)))/A
    explain: >-
      Take first moments about the inner surface, of two side walls that run the whole depth and of
      the inner and outer walls between them. Divide by the area.
  Am:
    formula: b*ln((ri + ti)/ri) + 2*tw*ln((ro - to)/(ri + ti)) + b*ln(ro/(ro - to))
    explain: >-
      Only the total width at each radius matters to $A_m = \int dA/r$, so the box acts as an I whose
      web is $2t_w$ thick. Each rectangle adds its width times the logarithm of its ratio of radii.
  I: { formula: (2*tw*h^3 + (b - 2*tw)*(ti^3 + h^3 - (h - to)^3))/3 - A*(rc - ri)^2 }

slips:
  one-side-wall:
    title: One side wall counted
    hint: The box has two side walls, and the thickness given is that of each.
    steps:
      A: b*(ti + to) + tw*(h - ti - to)
      rc: ri + (tw*h^2/2 + (b - tw)*(ti^2/2 + to*(h - to/2)))/A
      Am: Am - tw*ln((ro - to)/(ri + ti))

figure:
  let: { inner: b/2, widest: b/2 }
  views:
    beam:
      draw:
        - { kind: line, path: [{ radius: ri + ti, from: -sweep, to: sweep }], style: hidden }
        - { kind: line, path: [{ radius: ro - to, from: -sweep, to: sweep }], style: hidden }
    section:
      alt: >-
        A hollow rectangle of depth {{h}} and width {{b}}. Its inner wall, at {{ri}}, has the thickness
        {{ti}}, its outer wall {{to}} and each side wall {{tw}}.
      draw:
        - kind: shape
          path: [[0, b/2], [h, b/2]]
          holes: [[[ti, b/2 - tw], [h - to, b/2 - tw]]]
          mirror: true
          fill: hatch
        - { kind: dimension, from: [0, -b/2], to: [h, -b/2], side: below, label: "{{h}}" }
        - { kind: dimension, from: [0, -b/2], to: [0, b/2], side: left, label: "{{b}}" }
        - { kind: dimension, from: [0, b/2], to: [ti, b/2 - tw], side: above, label: "{{ti}}" }
        - { kind: dimension, from: [h - to, b/2 - tw], to: [h, b/2], side: above, label: "{{to}}" }
        - { kind: dimension, from: [h - to, tw - b/2], to: [h, -b/2], side: right, label: "{{tw}}" }
