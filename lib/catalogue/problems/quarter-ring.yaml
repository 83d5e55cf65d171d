extends: curved-strip
id: quarter-ring
order: 2
title: Thin quarter ring
summary: Find both deflections of a curved cantilever, one of them with a dummy load.
statement: |
  A strip of {{material}} ({{E}}) forms a quarter circle of **centre-line** radius {{r}}. Its section
  is a rectangle of width {{b}} and of depth {{h}} in the plane of bending. It is clamped at the end
  where its tangent is vertical, and the vertical force {{P}} acts at the free end.

  The ring is thin, so count the strain energy of bending alone. Find the second moment of area $I$,
  and the vertical and horizontal deflections of the free end, both as magnitudes. Then give the
  **vertical** deflection as a formula in $P$, $r$, $E$ and $I$.

sound:
  - { rule: 6*P*r/(b*h^2) + P/(b*h) < 0.8*Sy, reason: The ring stays elastic at the clamp. }
  - { rule: r/250 < delta_v < r/20, reason: "The deflection is small, but can be measured." }

steps:
  delta_v:
    symbol: \delta_v
    formula: pi*P*r^3/(4*E*I)
    unit: { si: mm, us: in }
    domain: positive
    explain: >-
      At the angle $\theta$ from the free end, $M = Pr\sin\theta$. Castigliano's theorem integrates
      $M\,(\partial M/\partial P)/(EI)$ along the arc, with $ds = r\,d\theta$, and
      $\sin^2\theta$ gives $\pi/4$ over a quarter turn.
  delta_h:
    symbol: \delta_h
    formula: P*r^3/(2*E*I)
    unit: { si: mm, us: in }
    domain: positive
    explain: >-
      No force acts horizontally, so add a dummy force $Q$ at the free end, with the arm
      $r(1 - \cos\theta)$. Differentiate by $Q$, then set it to zero:
      $\sin\theta\,(1 - \cos\theta)$ gives $1/2$. The end moves away from the clamp.

parts:
  I: { label: Second moment of area }
  delta_v: { label: Vertical deflection }
  delta_h: { label: Horizontal deflection }
  law:
    label: Vertical deflection as a formula
    symbol: \delta_v
    formula: pi*P*r^3/(4*E*I)
    variables:
      P: { from: 10, to: 1000 }
      r: { from: 0.05, to: 0.3 }
      E: { from: 70e9, to: 210e9 }
      I: { from: 1e-10, to: 1e-8 }
    explain: With $M = Pr\sin\theta$, the integral of $M^2 r\,d\theta/(PEI)$ runs from $0$ to $\pi/2$.

slips:
  arm-from-wrong-end:
    title: Moment arm taken from the wrong end
    hint: Check the moment arm. It is the horizontal distance from the section to the line of the load.
    steps:
      delta_v: (3*pi/4 - 2)*P*r^3/(E*I)
      law: (3*pi/4 - 2)*P*r^3/(E*I)
  straight-cantilever:
    title: Treated as a straight cantilever of length r
    hint: This is the deflection of a straight cantilever. Integrate along the arc instead.
    steps:
      delta_v: P*r^3/(3*E*I)
      law: P*r^3/(3*E*I)
  half-kept:
    title: The half in the strain energy kept
    hint: The strain energy holds the square of the moment. What does differentiating do to the half in front?
    steps:
      delta_v: pi*P*r^3/(8*E*I)
      delta_h: P*r^3/(4*E*I)
      law: pi*P*r^3/(8*E*I)
  directions-swapped:
    title: Vertical and horizontal deflections swapped
    hint: This is the deflection in the other direction. Differentiate by the force that acts in the direction asked.
    steps:
      delta_v: P*r^3/(2*E*I)
      delta_h: pi*P*r^3/(4*E*I)
      law: P*r^3/(2*E*I)

figure:
  views:
    member:
      caption: The quarter ring, to scale.
      alt: >-
        A quarter ring of centre-line radius {{r}} rises from a clamp at the lower left and curves
        over to the right. The force {{P}} pushes down on its free end, directly above the centre.
      width: 320
      height: 320
      draw:
        - { kind: bar, path: [{ radius: r, from: 180, to: 90 }], depth: h, centreLine: true }
        - { kind: clamp, at: [-r, 0], angle: -90, width: h }
        - { kind: line, style: centre, path: [[-0.85*r, 0], [0, 0], [0, 0.88*r]] }
        - { kind: cut, from: { r: r - h/2, angle: 162 }, to: { r: r + h/2, angle: 162 }, label: A }
        - { kind: radius, radius: r, angle: 130, label: "{{r}}" }
        - { kind: force, at: [0, r + h/2], angle: -90, push: true, label: "{{P}}" }

plots:
  moment:
    caption: The size of the bending moment. It grows with the arm of the load, to its peak at the clamp.
    x: { name: theta, label: Angle from the free end $\theta$, unit: deg, from: 0, to: pi/2 }
    y: { label: Moment $M$, unit: { si: N*m, us: lbf*in } }
    curves:
      - { label: Moment, formula: P*r*sin(theta) }
