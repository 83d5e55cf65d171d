extends: curved-strip
id: u-spring
order: 4
title: U-shaped spring
summary: Add the energy of two straight legs and a bend to find how far a spring opens.
statement: |
  A spring of {{material}} ({{E}}) is a half circle of **centre-line** radius {{r}} with two straight,
  parallel legs, each of length {{l}}. Its section is a rectangle of width {{b}} and of depth {{h}} in
  the plane of bending. Two opposite forces {{P}}, at right angles to the legs, pull their ends apart.

  The spring is thin, so count the strain energy of bending alone. Find the second moment of area
  $I$, the largest bending moment and the **gain in the distance between the two ends**, all as
  magnitudes. Then give that gain as a formula in $P$, $r$, $l$, $E$ and $I$.

givens:
  r:
    si: { from: 40, to: 120, step: 5, unit: mm }
    us: { from: 1.5, to: 5, step: 0.125, unit: in }
  l:
    label: Length of each leg
    symbol: l
    si: { from: 1.2*r, to: 2.6*r, step: 5, unit: mm }
    us: { from: 1.2*r, to: 2.6*r, step: 0.25, unit: in }
    domain: non-negative
  b:
    si: { from: 0.15*r, to: 0.4*r, step: 1, unit: mm }
    us: { from: 0.15*r, to: 0.4*r, step: 0.125, unit: in }
  h:
    si: { from: r/18, to: r/10, step: 0.5, unit: mm }
    us: { from: r/18, to: r/10, step: 0.01, unit: in }

sound:
  - { rule: 6*M_max/(b*h^2) + P/(b*h) < 0.8*Sy, reason: The spring stays elastic in its bend. }
  - { rule: r/60 < delta < r/10, reason: "The deflection is small, but can be measured." }

steps:
  M_max:
    symbol: M_{\max}
    formula: P*(l + r)
    unit: { si: N*m, us: lbf*in }
    domain: positive
    explain: The middle of the bend lies farthest from the line of the forces.
  delta:
    symbol: \delta
    formula: 2*P/(E*I)*(l^3/3 + r*(pi*l^2/2 + 2*r*l + pi*r^2/4))
    unit: { si: mm, us: in }
    domain: positive
    explain: >-
      In a leg $M = Px$, and at the angle $\theta$ into the bend $M = P(l + r\sin\theta)$. Integrate
      $M\,(\partial M/\partial P)/(EI)$ over one leg and a quarter turn, then double it for the other
      half of the spring.

parts:
  I: { label: Second moment of area }
  M_max: { label: Largest bending moment }
  delta: { label: Gain in the distance between the ends }
  law:
    label: Gain in the distance as a formula
    symbol: \delta
    formula: 2*P/(E*I)*(l^3/3 + r*(pi*l^2/2 + 2*r*l + pi*r^2/4))
    variables:
      P: { from: 10, to: 1000 }
      r: { from: 0.02, to: 0.3 }
      l: { from: 0.02, to: 0.3 }
      E: { from: 70e9, to: 210e9 }
      I: { from: 1e-10, to: 1e-8 }
    explain: >-
      Each leg gives $l^3/3$. The three terms of $(l + r\sin\theta)^2$, integrated with
      $ds = r\,d\theta$, give the rest.

slips:
  one-half-only:
    title: Only one half of the spring counted
    hint: This is how far one end moves from the line of symmetry. Both ends move.
    steps:
      delta: P/(E*I)*(l^3/3 + r*(pi*l^2/2 + 2*r*l + pi*r^2/4))
      law: P/(E*I)*(l^3/3 + r*(pi*l^2/2 + 2*r*l + pi*r^2/4))
  legs-left-out:
    title: Energy of the legs left out
    hint: You have the share of the bend. The straight legs bend too.
    steps:
      delta: 2*P*r/(E*I)*(pi*l^2/2 + 2*r*l + pi*r^2/4)
      law: 2*P*r/(E*I)*(pi*l^2/2 + 2*r*l + pi*r^2/4)
  cross-term-lost:
    title: Cross term lost in squaring the moment
    hint: The moment in the bend is a sum of two terms. Check how you squared it.
    steps:
      delta: 2*P/(E*I)*(l^3/3 + r*(pi*l^2/2 + pi*r^2/4))
      law: 2*P/(E*I)*(l^3/3 + r*(pi*l^2/2 + pi*r^2/4))
  arm-stops-at-bend:
    title: Moment arm taken as the leg alone
    hint: The moment goes on growing past the end of the leg. Which section is farthest from the line of the forces?
    steps:
      M_max: P*l
      delta: 2*P/(E*I)*(l^3/3 + r*pi*l^2/2)
      law: 2*P/(E*I)*(l^3/3 + r*pi*l^2/2)

figure:
  views:
    member:
      caption: The spring, to scale.
      alt: >-
        A U lies on its side, with its bend of centre-line radius {{r}} on the left and two legs of
        length {{l}} to the right. At their ends, the forces {{P}} pull the upper leg up and the
        lower leg down.
      height: 360
      draw:
        - kind: bar
          path: [[l, r], { radius: r, from: 90, to: 270 }, [l, -r]]
          depth: h
          centreLine: true
        - { kind: line, style: centre, path: [[0, -r], [0, r]] }
        - { kind: cut, from: [-r + h/2, 0], to: [-r - h/2, 0], label: A }
        - { kind: radius, radius: r, angle: 128, label: "{{r}}" }
        - { kind: dimension, from: [0, -r + h/2], to: [l, -r + h/2], side: above, label: "{{l}}" }
        - { kind: force, at: [l, r + h/2], angle: 90, label: "{{P}}" }
        - { kind: force, at: [l, -r - h/2], angle: -90, label: $P$ }

plots:
  moment:
    caption: The size of the bending moment from one end to the other. It peaks in the middle of the bend.
    let:
      fromEnd: min(s, 2*l + pi*r - s)
    x:
      name: s
      label: Distance along the spring $s$
      unit: { si: mm, us: in }
      from: 0
      to: 2*l + pi*r
    y: { label: Moment $M$, unit: { si: N*m, us: lbf*in } }
    curves:
      - { label: Moment, formula: "P*if(fromEnd < l, fromEnd, l + r*sin((fromEnd - l)/r))" }
    marks:
      - { label: bend starts, at: l }
      - { label: bend ends, at: l + pi*r }
