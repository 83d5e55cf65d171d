extends: hook
id: hook-capacity
order: 4
title: Capacity of a forged hook
summary: Build up a forged section from three shapes, and find the load that the hook may lift.
statement: |
  A hook is forged from {{material}}, with the yield strength {{Sy}}. The load line passes through
  the centre of curvature, and the radius to the **inner surface** is {{ri}}. From the inside out,
  section A–A is made of:

  1. half an ellipse, of radial depth {{h1}} and full width {{bi}};
  2. a trapezoid, of depth {{h2}}, whose width goes from $b_i$ to {{bo}};
  3. a circular segment, of rise {{h3}}, on the chord $b_o$.

  Find the area of the section, the radius to its centroid, and $A_m = \int dA/r$, where $r$ is
  measured from the centre of curvature. Then use curved-beam theory to find the largest load $P$
  that leaves the safety factor {{SF}} against first yield at the inner fibre of A–A.
keepFigures: 6

tables:
  material:
    - { name: normalised AISI 1030 steel, si: { Sy: 345 MPa }, us: { Sy: 50 ksi } }
    - { name: normalised AISI 1040 steel, si: { Sy: 370 MPa }, us: { Sy: 54 ksi } }
    - { name: normalised AISI 4130 steel, si: { Sy: 435 MPa }, us: { Sy: 63 ksi } }
    - { name: normalised AISI 4140 steel, si: { Sy: 655 MPa }, us: { Sy: 95 ksi } }

givens:
  ri:
    si: { from: 36, to: 110, step: 2, unit: mm }
    us: { from: 1.5, to: 4.5, step: 0.125, unit: in }
  h1:
    label: Depth of the half ellipse
    symbol: h_1
    si: { from: 0.28*ri, to: 0.42*ri, step: 1, unit: mm }
    us: { from: 0.28*ri, to: 0.42*ri, step: 0.05, unit: in }
  bi:
    label: Inner width of the trapezoid
    symbol: b_i
    si: { from: ri, to: 1.4*ri, step: 2, unit: mm }
    us: { from: ri, to: 1.4*ri, step: 0.125, unit: in }
  h2:
    label: Depth of the trapezoid
    symbol: h_2
    si: { from: ri, to: 1.35*ri, step: 2, unit: mm }
    us: { from: ri, to: 1.35*ri, step: 0.125, unit: in }
  bo:
    label: Outer width of the trapezoid
    symbol: b_o
    si: { from: 0.36*bi, to: 0.55*bi, step: 2, unit: mm }
    us: { from: 0.36*bi, to: 0.55*bi, step: 0.125, unit: in }
  h3:
    label: Rise of the segment
    symbol: h_3
    si: { from: 0.16*bo, to: 0.32*bo, step: 1, unit: mm }
    us: { from: 0.16*bo, to: 0.32*bo, step: 0.05, unit: in }
  Sy: { label: Yield strength, symbol: S_y, table: material }
  SF:
    label: Safety factor
    symbol: \mathrm{SF}
    si: &factors { values: [2, 2.5, 3, 3.5, 4, 5] }
    us: *factors

sound:
  - { rule: c > s, reason: The usual formula for the segment holds. }
  - { rule: SF >= 2, reason: The hook stays elastic with a margin. }

steps:
  r1:
    symbol: r_1
    formula: ri + h1
    unit: &length { si: mm, us: in }
    domain: positive
    explain: The half ellipse meets the trapezoid at this radius.
  r2:
    symbol: r_2
    formula: r1 + h2
    unit: *length
    domain: positive
    explain: The trapezoid meets the segment at this radius.
  ro:
    symbol: r_o
    formula: r2 + h3
    unit: *length
    domain: positive
    explain: The crown of the segment is the outer fibre.
  s:
    symbol: s
    formula: (bo^2/4 + h3^2)/(2*h3)
    unit: *length
    domain: positive
    explain: The radius of the segment's arc follows from its chord and its rise, by Pythagoras.
  th:
    symbol: \theta
    formula: acos(1 - h3/s)
    unit: rad
    domain: positive
    explain: This is half the angle that the arc spans. The formulas below need it in radians.
  c:
    symbol: c
    formula: ro - s
    unit: *length
    explain: The centre of that arc lies $s$ inside the outer fibre.
  A1:
    symbol: A_1
    formula: pi*bi*h1/4
    unit: &area { si: mm^2, us: in^2 }
    domain: positive
    explain: The half ellipse has the semi-axes $h_1$ and $b_i/2$.
  A2:
    symbol: A_2
    formula: (bi + bo)*h2/2
    unit: *area
    domain: positive
    explain: The area of the trapezoid is its mean width times its depth.
  A3:
    symbol: A_3
    formula: s^2*(th - sin(2*th)/2)
    unit: *area
    domain: positive
    explain: The segment is a sector less the triangle under its chord.
  A:
    symbol: A
    formula: A1 + A2 + A3
    unit: *area
    domain: positive
    explain: The three pieces make up the section.
  rc1:
    symbol: r_{c1}
    formula: r1 - 4*h1/(3*pi)
    unit: *length
    domain: positive
    explain: The half ellipse bulges inwards, so its centroid lies inside its flat side.
  rc2:
    symbol: r_{c2}
    formula: r1 + h2*(bi + 2*bo)/(3*(bi + bo))
    unit: *length
    domain: positive
    explain: The centroid of the trapezoid is nearer its wider side.
  rc3:
    symbol: r_{c3}
    formula: c + 2*(s*sin(th))^3/(3*A3)
    unit: *length
    domain: positive
    explain: The centroid of the segment is found from the centre of its arc.
  rc:
    symbol: r_c
    formula: (A1*rc1 + A2*rc2 + A3*rc3)/A
    unit: *length
    domain: positive
    explain: The centroid of the section is the mean of the three, weighted by area.
  w1:
    symbol: w_1
    formula: sqrt(r1^2 - h1^2)
    unit: *length
    domain: positive
    explain: This root appears twice in the integral over the half ellipse.
  Am1:
    symbol: A_{m1}
    formula: bi + pi*bi/(2*h1)*(r1 - w1) - bi/h1*w1*asin(h1/r1)
    unit: *length
    domain: positive
    explain: This is $\int dA/r$ over the half ellipse, with the arcsine in radians.
  Am2:
    symbol: A_{m2}
    formula: (bi*r2 - bo*r1)/h2*ln(r2/r1) - bi + bo
    unit: *length
    domain: positive
    explain: The width of the trapezoid is linear in $r$, so its integral has a natural logarithm.
  w3:
    symbol: w_3
    formula: sqrt(abs(c^2 - s^2))
    unit: *length
    explain: The integral over the segment has a root of the same kind.
  u:
    symbol: u
    formula: s + c*cos(th)
    unit: *length
    explain: This length shortens the next formula.
  psi:
    symbol: \psi
    formula: if(c > s, acos(u/r2), ln(r2/(u + w3*sin(th))))
    explain: >-
      The last term of the integral holds this angle, in radians. Its form depends on whether $c > s$,
      that is, whether the centre of curvature lies outside the segment's circle.
  Am3:
    symbol: A_{m3}
    formula: 2*c*th - 2*s*sin(th) - 2*w3*psi
    unit: *length
    domain: positive
    explain: The segment is small and far out, so it adds little. As a check, this is close to $A_3/r_{c3}$.
  Am:
    symbol: A_m
    formula: Am1 + Am2 + Am3
    unit: *length
    domain: positive
    explain: An integral over the section is the sum of those over its pieces.
  P_max:
    symbol: P_{\max}
    formula: Sy/SF/(1/A + rc*(A/ri - Am)/(A*(rc*Am - A)))
    unit: { si: kN, us: kip }
    domain: positive
    explain: >-
      The inner fibre carries the direct stress $P/A$ and the bending stress of $M = P r_c$. Both
      grow in step with $P$, so divide the allowable stress by the stress of a unit load.

parts:
  A: { label: Area of the section }
  rc: { label: Radius to the centroid }
  Am: { label: Integral of dA/r }
  P_max: { label: Largest load }

slips:
  axial-left-out:
    title: Direct stress left out
    hint: Bending cannot have all of the allowable stress. The section also carries the load as a direct pull.
    steps:
      P_max: Sy/SF*A*(rc*Am - A)/(rc*(A/ri - Am))
  safety-factor-left-out:
    title: Safety factor left out
    hint: At this load the inner fibre just yields. The hook must keep a margin against that.
    steps:
      P_max: P_max*SF
  inner-radius-arm:
    title: Inner radius used as the moment arm
    hint: The moment arm runs from the load line to the centroid of the section, not to its inner edge.
    steps:
      P_max: Sy/SF/(1/A + ri*(A/ri - Am)/(A*(rc*Am - A)))
  ellipse-doubled:
    title: Area of the half ellipse doubled
    hint: Check the area of the inner piece. It is only half of an ellipse, and its width is a whole axis.
    steps:
      A: 2*A1 + A2 + A3
  trapezoid-centroid-midway:
    title: Trapezoid's centroid put at half its depth
    hint: The trapezoid is wider on one side, so its centroid is not at half its depth.
    steps:
      rc: (A1*rc1 + A2*(r1 + h2/2) + A3*rc3)/A

figure:
  views:
    hook:
      draw:
        - { kind: force, at: [0, slingEnd], angle: -90, length: 36, gap: 6, label: $P$ }
    section:
      caption: Section A–A, to scale, with the inner fibre on the left.
      alt: >-
        A rounded wedge. From the inner fibre: half an ellipse of depth {{h1}}, a trapezoid of depth
        {{h2}} whose width goes from {{bi}} to {{bo}}, and a circular segment of rise {{h3}}.
      width: 350
      height: 270
      draw:
        - kind: shape
          path:
            - { centre: [r1, 0], radius: [h1, bi/2], from: 180, to: 90 }
            - { centre: [c, 0], radius: s, from: "th/1[deg]", to: 0 }
          mirror: true
          fill: hatch
        - { kind: line, path: [[r1, -bi/2], [r1, bi/2]] }
        - { kind: line, path: [[r2, -bo/2], [r2, bo/2]] }
        - { kind: line, style: centre, path: [[ri, 0], [ro, 0]] }
        - { kind: dimension, from: [ri, 0], to: [r1, bi/2], side: above, label: "{{h1}}" }
        - { kind: dimension, from: [r1, -bi/2], to: [r2, -bo/2], side: below, label: "{{h2}}" }
        - {
            kind: dimension,
            from: [r2, bo/2],
            to: [ro, 0],
            side: above,
            beyond: bi/2,
            label: "{{h3}}",
          }
        - {
            kind: dimension,
            from: [r1, -bi/2],
            to: [r1, bi/2],
            side: left,
            beyond: ri,
            label: "{{bi}}",
          }
        - {
            kind: dimension,
            from: [r2, -bo/2],
            to: [r2, bo/2],
            side: right,
            beyond: ro,
            label: "{{bo}}",
          }

plots:
  stress:
    caption: >-
      The stress across section A–A at the largest load. The inner fibre, on the left, is at the
      allowable stress. That is why the forging is widest near the inside.
    x: { name: r, label: Radius $r$, unit: *length, from: ri, to: ro }
    y: { label: Normal stress $\sigma$, unit: { si: MPa, us: ksi } }
    curves:
      - { label: Curved beam, formula: P_max/A + P_max*rc*(A/r - Am)/(A*(rc*Am - A)) }
      - { label: Allowable stress, formula: Sy/SF }
    marks:
      - { label: centroid, at: rc }
