format: 1
id: offset-link
order: 6
title: Offset link of elliptical section
topic: hooks-and-links
summary: Find the stresses in a gently curved link, by the large-radius approximation and in full.
defaultUnits: us
statement: |
  A curved link of {{material}} carries the tensile load {{P}}. Section A–A is an ellipse whose
  **full** axes are {{h}}, in the radial direction, and {{b}}. The radius to its **inner surface** is
  {{ri}}, and its **centroid** lies {{x}} from the load line.

  Find the normal stresses at the inner and outer fibres of A–A in two ways. First use the
  large-radius approximation: take the shift of the neutral axis as $e \approx I/(r_c A)$, and
  neglect $e$ beside $h/2$ in the distance to each fibre. Then use curved-beam theory in full, with
  the exact $e$. Tension is positive.
keepFigures: 6

tables:
  material:
    - { name: AISI 1045 hot-rolled steel, si: { Sy: 310 MPa }, us: { Sy: 45 ksi } }
    - { name: normalised AISI 4140 steel, si: { Sy: 655 MPa }, us: { Sy: 95 ksi } }
    - { name: 7075-T6 aluminium, si: { Sy: 505 MPa }, us: { Sy: 73 ksi } }

givens:
  ri:
    label: Inner radius
    symbol: r_i
    si: { from: 120, to: 400, step: 10, unit: mm }
    us: { from: 5, to: 16, step: 0.5, unit: in }
  h:
    label: Radial axis of the ellipse
    symbol: h
    si: { from: 0.22*ri, to: 0.36*ri, step: 2, unit: mm }
    us: { from: 0.22*ri, to: 0.36*ri, step: 0.125, unit: in }
  b:
    label: Other axis of the ellipse
    symbol: b
    si: { from: 0.4*h, to: 0.7*h, step: 2, unit: mm }
    us: { from: 0.4*h, to: 0.7*h, step: 0.125, unit: in }
  x:
    label: Offset of the centroid from the load line
    symbol: x
    domain: any
    si: { from: 1.3*h, to: "min(2*h, 0.52*ri)", step: 5, unit: mm }
    us: { from: 1.3*h, to: "min(2*h, 0.52*ri)", step: 0.25, unit: in }
  P:
    label: Load
    symbol: P
    domain: any
    si: { from: "5[MPa]*b*h", to: "22[MPa]*b*h", step: 0.5, unit: kN }
    us: { from: "0.7[ksi]*b*h", to: "3.2[ksi]*b*h", step: 0.1, unit: kip }

sound:
  - { rule: rc/h >= 0.6 and rc/h <= 8, reason: The link is a curved beam. }
  - { rule: sigma_i < 0.67*Sy, reason: The link stays elastic with a margin. }
  - rule: sigma_i_approx > 1.02*sigma_i and abs(sigma_o_approx) < 0.98*abs(sigma_o)
    reason: The two methods differ by more than the tolerance.

steps:
  A:
    symbol: A
    formula: pi*b*h/4
    unit: { si: mm^2, us: in^2 }
    domain: positive
    explain: The ellipse has the semi-axes $h/2$ and $b/2$.
  I:
    symbol: I
    formula: pi*b*h^3/64
    unit: { si: mm^4, us: in^4 }
    domain: positive
    explain: The link bends in its own plane, so the radial axis $h$ is the one that is cubed.
  rc:
    symbol: r_c
    formula: ri + h/2
    unit: { si: mm, us: in }
    domain: positive
    explain: The centroid is at the centre of the ellipse.
  ro:
    symbol: r_o
    formula: ri + h
    unit: { si: mm, us: in }
    domain: positive
    explain: The outer fibre lies one depth beyond the inner surface.
  M:
    symbol: M
    formula: P*x
    unit: { si: N*m, us: lbf*in }
    explain: The arm is the offset of the centroid from the load line. The moment tends to straighten the link.
  sigma_i_approx:
    symbol: \sigma_{i,\mathrm{approx}}
    formula: P/A + M*(h/2)*rc/(I*ri)
    unit: { si: MPa, us: ksi }
    explain: >-
      With $Ae \approx I/r_c$, the bending stress is that of a straight beam times $r_c/r$. At the
      inner fibre it adds to the direct pull.
  sigma_o_approx:
    symbol: \sigma_{o,\mathrm{approx}}
    formula: P/A - M*(h/2)*rc/(I*ro)
    unit: { si: MPa, us: ksi }
    explain: At the outer fibre the moment compresses, and the factor $r_c/r$ is less than one.
  rn:
    symbol: r_n
    formula: (rc + sqrt(rc^2 - h^2/4))/2
    unit: { si: mm, us: in }
    domain: positive
    explain: >-
      The width cancels from $A/\int dA/r$, so the ellipse has the neutral radius of a circle of
      diameter $h$.
  e:
    symbol: e
    formula: rc - rn
    unit: { si: mm, us: in }
    domain: positive
    explain: In so gentle a curve the two radii very nearly cancel, so subtract before rounding.
  sigma_i:
    symbol: \sigma_i
    formula: P/A + M*(h/2 - e)/(A*e*ri)
    unit: { si: MPa, us: ksi }
    explain: >-
      The inner fibre is only $h/2 - e$ from the neutral axis, so the approximation overstates its
      stress a little.
  sigma_o:
    symbol: \sigma_o
    formula: P/A - M*(h/2 + e)/(A*e*ro)
    unit: { si: MPa, us: ksi }
    explain: >-
      The outer fibre is $h/2 + e$ from the neutral axis, so the approximation understates its
      compression a little.

parts:
  sigma_i_approx: { label: "Stress at the inner fibre, approximate" }
  sigma_o_approx: { label: "Stress at the outer fibre, approximate" }
  sigma_i: { label: "Stress at the inner fibre, in full" }
  sigma_o: { label: "Stress at the outer fibre, in full" }

slips:
  straight-beam:
    title: Straight-beam formula
    hint: >-
      This is what Mc/I gives for a straight bar. The large-radius approximation still allows for
      the radius of each fibre.
    steps:
      sigma_i_approx: P/A + M*(h/2)/I
      sigma_o_approx: P/A - M*(h/2)/I
  axial-left-out:
    title: Direct stress left out
    hint: This is the bending stress alone. The section also carries the load as a direct pull.
    steps:
      sigma_i_approx: M*(h/2)*rc/(I*ri)
      sigma_o_approx: -M*(h/2)*rc/(I*ro)
      sigma_i: M*(h/2 - e)/(A*e*ri)
      sigma_o: -M*(h/2 + e)/(A*e*ro)
  radius-as-arm:
    title: Centroidal radius used as the moment arm
    hint: This load line does not pass through the centre of curvature. Measure the arm from the load line.
    steps:
      M: P*rc
  axes-swapped:
    title: Second moment taken about the other axis
    hint: Check which axis of the ellipse you cubed. The link bends in the plane of its curve.
    steps:
      I: pi*h*b^3/64
  approximation-kept:
    title: Approximation given for the full theory
    hint: This is the approximate stress. In the full theory, each fibre's distance is measured from the neutral axis.
    steps:
      sigma_i: P/A + M*(h/2)*rc/(I*ri)
      sigma_o: P/A - M*(h/2)*rc/(I*ro)

figure:
  let:
    # The origin is the centre of curvature. Each eye sits where the centre line meets the load line.
    axis: rc - x
    eyeY: sqrt(rc^2 - axis^2)
    eye: 0.8*h
    turn: atan2(eyeY, axis)/1[deg]
    # Where each edge meets an eye: the angle at the origin, and at the eye from the line to the origin.
    innerEnd: turn - acos((ri^2 + rc^2 - eye^2)/(2*ri*rc))/1[deg]
    outerEnd: turn - acos((ro^2 + rc^2 - eye^2)/(2*ro*rc))/1[deg]
    innerJoin: turn + 180 + acos((eye^2 + rc^2 - ri^2)/(2*eye*rc))/1[deg]
    outerJoin: turn - 180 + acos((eye^2 + rc^2 - ro^2)/(2*eye*rc))/1[deg]
  views:
    link:
      caption: The link, to scale.
      alt: >-
        A link with an eye at each end is pulled by {{P}} along the upright line through the eyes.
        It bows to the right on the inner radius {{ri}}. At its middle, section A–A, the centroid is
        {{x}} from the load line.
      height: 480
      draw:
        - kind: shape
          path:
            - { radius: ro, from: -outerEnd, to: outerEnd }
            - { centre: [axis, eyeY], radius: eye, from: outerJoin, to: innerJoin }
            - { radius: ri, from: innerEnd, to: -innerEnd }
            - { centre: [axis, -eyeY], radius: eye, from: -innerJoin, to: -outerJoin }
        - { kind: shape, path: [{ centre: [axis, eyeY], radius: 0.45*eye }], fill: shade }
        - { kind: shape, path: [{ centre: [axis, -eyeY], radius: 0.45*eye }], fill: shade }
        - { kind: line, style: centre, path: [{ radius: rc, from: -turn, to: turn }], extend: 0 }
        - { kind: line, style: centre, path: [[axis, -eyeY], [axis, eyeY]], extend: 0 }
        - { kind: cut, from: [ri, 0], to: [ro, 0], label: A }
        - { kind: point, at: [0, 0] }
        - { kind: point, at: [rc, 0] }
        - { kind: radius, radius: ri, angle: 0.55*innerEnd, label: "{{ri}}" }
        - {
            kind: dimension,
            from: [axis, -eyeY],
            to: [rc, 0],
            side: below,
            beyond: -eyeY - eye,
            offset: 12,
            label: "{{x}}",
          }
        - { kind: force, at: [axis, eyeY], angle: 90, length: 84, label: "{{P}}" }
        - { kind: force, at: [axis, -eyeY], angle: -90, length: 84, label: $P$ }
    section:
      caption: Section A–A, with the inner fibre on the left.
      alt: An ellipse whose full axes are {{h}}, in the radial direction, and {{b}}.
      width: 230
      height: 150
      draw:
        - { kind: shape, path: [{ radius: [h/2, b/2] }], fill: hatch }
        - { kind: line, style: centre, path: [[-h/2, 0], [h/2, 0]] }
        - { kind: line, style: centre, path: [[0, -b/2], [0, b/2]] }
        - {
            kind: dimension,
            from: [-h/2, 0],
            to: [h/2, 0],
            side: below,
            beyond: -b/2,
            label: "{{h}}",
          }
        - {
            kind: dimension,
            from: [0, -b/2],
            to: [0, b/2],
            side: right,
            beyond: h/2,
            label: "{{b}}",
          }

plots:
  stress:
    caption: >-
      The stress across section A–A. The approximation follows the full theory closely, a little on
      the tensile side. The straight-beam line falls short at the inner fibre, on the left.
    x: { name: r, label: Radius $r$, unit: { si: mm, us: in }, from: ri, to: ro }
    y: { label: Normal stress $\sigma$, unit: { si: MPa, us: ksi } }
    curves:
      - { label: Curved beam, formula: P/A + M*(rn - r)/(A*e*r) }
      - { label: Straight beam, formula: P/A + M*(rc - r)/I }
      - { label: Approximation, formula: P/A + M*(rc - r)*rc/(I*r) }
    marks:
      - { label: centroid, at: rc }
