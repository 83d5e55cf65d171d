extends: bending
id: bending-circle
title: Curved beam of circular section
order: 4
summary: Find the neutral axis and the extreme stresses in a bent round bar.
statement: |
  Its section is a solid circle of **diameter** {{d}}.

givens:
  ri: {}
  h: null
  d:
    label: Diameter
    symbol: d
    si: { from: 40, to: 110, step: 2, unit: mm }
    us: { from: 1.5, to: 4.5, step: 0.125, unit: in }

steps:
  ro: { formula: ri + d }
  A: { formula: pi*d^2/4, explain: The section is a circle of diameter $d$. }
  rc: { formula: ri + d/2, explain: The centroid lies half a diameter beyond the inner surface. }
  Am:
    formula: 2*pi*(rc - sqrt(rc^2 - d^2/4))
    explain: Over a circle whose centre lies at $r_c$, the integral $A_m = \int dA/r$ has a closed form.
  I: { formula: pi*d^4/64 }

slips:
  common-logarithm: null
  rectangle-formula:
    title: Neutral radius of a rectangle used
    hint: This follows from the neutral radius of a rectangle of the same depth. A circle has a formula of its own.
    steps: { Am: A/d*ln(ro/ri) }
  diameter-as-radius:
    title: Diameter used as the radius
    hint: You were given the diameter of the section, not its radius.
    steps:
      ro: ri + 2*d
      A: pi*d^2
      rc: ri + d
      Am: 2*pi*(rc - sqrt(rc^2 - d^2))

figure:
  let: { inner: 0*d, widest: d/2 }
  views:
    section:
      alt: A solid circle of diameter {{d}}, whose innermost point lies at {{ri}}.
      draw:
        - { kind: shape, path: [{ centre: [d/2, 0], radius: d/2 }], fill: hatch }
        - { kind: line, style: centre, path: [[d/2, -d/2], [d/2, d/2]] }
        - { kind: dimension, from: [0, 0], to: [d, 0], side: below, beyond: -d/2, label: "{{d}}" }
