extends: curved-strip
id: thin-ring
order: 5
title: Closed ring pulled along a diameter
summary: Find the redundant moment in a thin ring, and the change in each of its diameters.
statement: |
  A closed ring of {{material}} ({{E}}) has the **centre-line** radius {{r}}. Its section is a
  rectangle of width {{b}} and of radial depth {{h}}. Two opposite forces {{P}} pull on it along its
  vertical diameter.

  The ring is thin, so count the strain energy of bending alone. Find the bending moment at the sides
  (on the horizontal diameter) and under the loads, and the change in the whole vertical and the whole
  horizontal **diameter**, all as magnitudes. Then give the change in the **vertical** diameter as a
  formula in $P$, $r$, $E$ and $I$, the second moment of area of the section.

sound:
  - { rule: 6*M_load/(b*h^2) < 0.75*Sy, reason: The ring stays elastic under the loads. }
  - { rule: r/250 < delta_v < r/20, reason: "The deflection is small, but can be measured." }

steps:
  M_side:
    symbol: M_{\mathrm{side}}
    formula: P*r/2*(1 - 2/pi)
    unit: { si: N*m, us: lbf*in }
    domain: positive
    explain: >-
      Each side carries the pull $P/2$ and an unknown moment. At the angle $\theta$ from a side,
      $M = M_{\mathrm{side}} - \tfrac12 Pr(1 - \cos\theta)$. By symmetry neither end of a quarter
      turns, so the integral of $M$ over it is zero.
  M_load:
    symbol: M_{\mathrm{load}}
    formula: P*r/pi
    unit: { si: N*m, us: lbf*in }
    domain: positive
    explain: >-
      At $\theta = \pi/2$ the moment has changed sign, and its size is $Pr/2 - M_{\mathrm{side}}$. This
      is the largest in the ring.
  delta_v:
    symbol: \delta_v
    formula: (pi/4 - 2/pi)*P*r^3/(E*I)
    unit: { si: mm, us: in }
    domain: positive
    explain: >-
      Now $M = \tfrac12 Pr(\cos\theta - 2/\pi)$. The energy of all four quarters, differentiated by
      $P$, gives the distance by which the two loads move apart.
  delta_h:
    symbol: \delta_h
    formula: (2/pi - 1/2)*P*r^3/(E*I)
    unit: { si: mm, us: in }
    domain: positive
    explain: >-
      A pair of dummy forces $Q$ on the horizontal diameter adds the moment
      $\tfrac12 Qr(\sin\theta - 2/\pi)$. Differentiating by $Q$ gives a negative result: this diameter
      shortens, by the amount here.

parts:
  M_side: { label: Bending moment at the sides }
  M_load: { label: Bending moment under the loads }
  delta_v: { label: Change in the vertical diameter }
  delta_h: { label: Change in the horizontal diameter }
  law:
    label: Change in the vertical diameter as a formula
    symbol: \delta_v
    formula: (pi/4 - 2/pi)*P*r^3/(E*I)
    variables:
      P: { from: 10, to: 1000 }
      r: { from: 0.05, to: 0.3 }
      E: { from: 70e9, to: 210e9 }
      I: { from: 1e-10, to: 1e-8 }
    explain: >-
      With $M = \tfrac12 Pr(\cos\theta - 2/\pi)$, take four times the integral of
      $M^2 r\,d\theta/(PEI)$ from $0$ to $\pi/2$.

slips:
  whole-load-on-a-side:
    title: Whole load put through one side
    hint: Cut the ring along its horizontal diameter. How much of the load does each side carry?
    steps:
      M_side: P*r*(1 - 2/pi)
      M_load: 2*P*r/pi
  redundant-left-out:
    title: Moment at the sides left out
    hint: You have treated the sides as hinges. The ring is closed, so they carry a moment too.
    steps:
      M_load: P*r/2
      delta_v: (3*pi/4 - 2)*P*r^3/(E*I)
      law: (3*pi/4 - 2)*P*r^3/(E*I)
  radius-change:
    title: Change in the radius given
    hint: This is how far one point moves from the centre. The question asks about the whole diameter.
    steps:
      delta_v: (pi/8 - 1/pi)*P*r^3/(E*I)
      delta_h: (1/pi - 1/4)*P*r^3/(E*I)
      law: (pi/8 - 1/pi)*P*r^3/(E*I)
  axes-swapped:
    title: Sides and load points swapped
    hint: This belongs to the other diameter. Check where your angle starts.
    steps:
      M_side: P*r/pi
      M_load: P*r/2*(1 - 2/pi)
      delta_v: (2/pi - 1/2)*P*r^3/(E*I)
      delta_h: (pi/4 - 2/pi)*P*r^3/(E*I)
      law: (2/pi - 1/2)*P*r^3/(E*I)

figure:
  views:
    member:
      caption: The ring, to scale.
      alt: >-
        A closed ring of centre-line radius {{r}}. The forces {{P}} pull up at its top and down at
        its bottom.
      height: 380
      draw:
        - { kind: shape, path: [{ radius: r + h/2 }], holes: [[{ radius: r - h/2 }]] }
        - { kind: line, style: centre, path: [{ radius: r }], extend: 0 }
        - { kind: line, style: centre, path: [[-r - h/2, 0], [r + h/2, 0]], label: side }
        - { kind: line, style: centre, path: [[0, -r], [0, r]], extend: 0 }
        - { kind: cut, from: { r: r - h/2, angle: 215 }, to: { r: r + h/2, angle: 215 }, label: A }
        - { kind: radius, radius: r, angle: 45, label: "{{r}}" }
        - { kind: force, at: [0, r + h/2], angle: 90, label: "{{P}}" }
        - { kind: force, at: [0, -r - h/2], angle: -90, label: $P$ }

plots:
  moment:
    caption: >-
      The moment from one side, over the top, to the other. It is positive where it flattens the
      ring, and its mean is zero.
    x: { name: theta, label: Angle from a side $\theta$, unit: deg, from: 0, to: pi }
    y: { label: Moment $M$, unit: { si: N*m, us: lbf*in } }
    curves:
      - { label: Moment, formula: P*r/2*(abs(cos(theta)) - 2/pi) }
    marks:
      - { label: load, at: pi/2 }
