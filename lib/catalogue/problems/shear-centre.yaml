format: 1
id: shear-centre
order: 1
title: Shear centre of an unequal channel
topic: thin-walled
summary: Find the second moments, the flange force and the shear centre of a channel with unequal flanges.
statement: |
  A channel is folded from {{material}} of thickness {{t}}. Measured along the **centre line** of the
  wall, its web is {{h}} high, its top flange is {{b1}} wide and its bottom flange is {{b2}} wide.
  The origin $O$ is where the centre lines of the web and the bottom flange meet. Both flanges point
  along $+x$, and $y$ is up. Treat the wall as thin, and drop terms in $t^3$.

  Find $I_x$, $I_y$ and $I_{xy}$ about axes through the **centroid**, parallel to $x$ and $y$. The
  product $I_{xy}$ is $+\int (x - x_c)(y - y_c)\,dA$. A vertical shear force {{V}} acts through the
  shear centre $S$: find the **magnitude** of the force that its shear flow puts in the top flange.
  Then give the coordinates of $S$, **from $O$** and with their signs.

tables:
  material:
    - { name: ASTM A36 steel, si: { Sy: 250 MPa }, us: { Sy: 36 ksi } }
    - { name: 5052-H32 aluminium, si: { Sy: 195 MPa }, us: { Sy: 28 ksi } }
    - { name: annealed 304 stainless steel, si: { Sy: 215 MPa }, us: { Sy: 31 ksi } }

givens:
  h:
    label: Height of the web
    symbol: h
    si: { from: 100, to: 300, step: 10, unit: mm }
    us: { from: 4, to: 12, step: 0.5, unit: in }
  b1:
    label: Width of the top flange
    symbol: b_1
    domain: non-negative
    si: &flange-si { from: 0.25*h, to: 0.7*h, step: 5, unit: mm }
    us: &flange-us { from: 0.25*h, to: 0.7*h, step: 0.25, unit: in }
  b2:
    label: Width of the bottom flange
    symbol: b_2
    domain: non-negative
    si: *flange-si
    us: *flange-us
  t:
    label: Wall thickness
    symbol: t
    si: { values: [2, 2.5, 3, 4, 5, 6], unit: mm }
    us: { values: [0.08, 0.1, 0.125, 0.16, 0.19, 0.25], unit: in }
  V:
    label: Vertical shear force
    symbol: V
    si: { from: "8[MPa]*h*t", to: "35[MPa]*h*t", step: 0.5, unit: kN }
    us: { from: "1.2[ksi]*h*t", to: "5[ksi]*h*t", step: 0.1, unit: kip }

possible:
  - { rule: t < h, message: The flanges would overlap. The wall t must be less than the height h. }
  - { rule: b1 + b2 > 0, message: At least one of the flanges b1 and b2 must have a width. }
  - rule: (b1 == 0 or b1 > t/2) and (b2 == 0 or b2 > t/2)
    message: A flange would end inside the web. Each of b1 and b2 must be zero or more than half the wall t.

sound:
  - { rule: "min(b1, b2) >= 12*t", reason: The wall is thin. }
  - { rule: h <= 70*t, reason: The web is not so slender that it buckles. }
  - rule: max(b1, b2) >= 1.3*min(b1, b2) and max(b1, b2) <= 2.2*min(b1, b2)
    reason: The flanges clearly differ, and the section is still a channel.
  - { rule: 1.5*V/(h*t) < 0.3*Sy, reason: The web stays elastic. }

steps:
  A:
    symbol: A
    formula: t*(h + b1 + b2)
    unit: { si: mm^2, us: in^2 }
    domain: positive
    explain: The area of a thin wall is its thickness times the length of its centre line.
  xc:
    symbol: x_c
    formula: t*(b1^2 + b2^2)/(2*A)
    unit: &length { si: mm, us: in }
    domain: positive
    explain: The web lies on the $y$ axis, so only the flanges have a first moment about it.
  yc:
    symbol: y_c
    formula: t*h*(h/2 + b1)/A
    unit: *length
    domain: positive
    explain: The web counts at half its height, the top flange at the full height, and the bottom flange not at all.
  Ix:
    symbol: I_x
    formula: t*h^2*(h/3 + b1) - A*yc^2
    unit: &inertia { si: mm^4, us: in^4 }
    domain: positive
    explain: Add up the web and the top flange about the $x$ axis, then move to the centroid by the parallel-axis theorem.
  Iy:
    symbol: I_y
    formula: t*(b1^3 + b2^3)/3 - A*xc^2
    unit: *inertia
    domain: positive
    explain: Each flange is a strip with one end on the $y$ axis. Move their sum to the centroid in the same way.
  Ixy:
    symbol: I_{xy}
    formula: t*b1^2*h/2 - A*xc*yc
    unit: *inertia
    explain: >-
      About $O$, only the top flange is off both axes. About the centroid, the product is positive
      if the top flange is the wider, and negative if the bottom one is.
  D:
    symbol: D
    formula: Ix*Iy - Ixy^2
    unit: { si: mm^8, us: in^8 }
    domain: positive
    explain: The axes are not principal, so the shear flow has this denominator.
  F_top:
    symbol: F_{\mathrm{top}}
    formula: V*t*b1^2*abs(Iy*(h - yc)/2 - Ixy*(b1/3 - xc/2))/D
    unit: { si: kN, us: kip }
    domain: positive
    explain: >-
      The shear flow has the size $V(I_y Q_x - I_{xy} Q_y)/D$, where $Q_x$ and $Q_y$ are the first
      moments of the wall from the free edge. Integrate it along the top flange.
  xs:
    symbol: x_s
    formula: -h*F_top/V
    unit: *length
    explain: >-
      Take moments about $O$, through which the forces in the web and the bottom flange pass. The top
      flange's force points along $+x$ and turns clockwise, so the upward $V$ must act behind the web.
  ys:
    symbol: y_s
    formula: h*t*b1^2*(Ix*(b1/3 - xc/2) - Ixy*(h - yc)/2)/D
    unit: *length
    explain: >-
      Repeat the working for a unit horizontal shear. Its moment about $O$ is again that of the top
      flange's force, on the arm $h$.

parts:
  Ix: { label: Second moment about the horizontal centroidal axis }
  Iy: { label: Second moment about the vertical centroidal axis }
  Ixy: { label: Product of area }
  F_top: { label: Force in the top flange }
  xs: { label: Horizontal coordinate of the shear centre }
  ys: { label: Vertical coordinate of the shear centre }

slips:
  about-the-origin:
    title: Second moments left about the origin
    hint: This is about the axes through O. Move it to the centroid with the parallel-axis theorem.
    steps:
      Ix: t*h^2*(h/3 + b1)
      Iy: t*(b1^3 + b2^3)/3
      Ixy: t*b1^2*h/2
  product-left-out:
    title: Product of area left out of the shear flow
    hint: VQ/I holds only about principal axes. With unequal flanges, the product of area enters the shear flow.
    steps:
      F_top: V*t*b1^2*(h - yc)/(2*Ix)
      ys: h*t*b1^2*(b1/3 - xc/2)/Iy
  from-the-centroid:
    title: Shear centre measured from the centroid
    hint: This is measured from the centroid. The question asks for coordinates from O.
    steps:
      xs: -h*F_top/V - xc
      ys: ys - yc
  level-with-centroid:
    title: Shear centre put level with the centroid
    hint: >-
      That is the height of the centroid. This section has no axis of symmetry, so find the height
      of the shear centre from a horizontal shear.
    steps:
      ys: yc

figure:
  let:
    # The shear centre is an answer, so it is drawn at a nominal place.
    nominalX: -0.24*h
    nominalY: 0.5*h
  views:
    section:
      caption: The section, to scale. The shear centre $S$ is not drawn in its true place.
      alt: >-
        A channel that opens to the right, with a wall {{t}} thick. The web is {{h}} high, the top
        flange {{b1}} wide and the bottom flange {{b2}} wide. The origin is at the foot of the web,
        with $x$ to the right and $y$ up. The force {{V}} acts upwards through the shear centre.
      width: 370
      height: 380
      draw:
        - { kind: bar, path: [[b1, h], [0, h], [0, 0], [b2, 0]], depth: t, fill: shade }
        - { kind: point, at: [0, 0], angle: 45, label: $O$ }
        - { kind: axis, at: [b2, 0], angle: 0, gap: 4, length: 30, label: $x$ }
        - { kind: axis, at: [0, h], angle: 90, length: 52, label: $y$ }
        - { kind: dimension, from: [0, h], to: [b1, h], side: above, offset: 22, label: "{{b1}}" }
        - { kind: dimension, from: [0, 0], to: [b2, 0], side: below, offset: 26, label: "{{b2}}" }
        - {
            kind: dimension,
            from: [0, 0],
            to: [0, h],
            side: left,
            beyond: nominalX,
            offset: 52,
            label: "{{h}}",
          }
        - { kind: dimension, from: [-t/2, 0.3*h], to: [t/2, 0.3*h], label: "{{t}}" }
        - { kind: force, at: [nominalX, nominalY], angle: 90, length: 56, label: "{{V}}" }
        - { kind: point, at: [nominalX, nominalY], angle: -90, label: $S$ }

plots:
  flow:
    caption: >-
      The shear flow under $V$, from the tip of the top flange to the tip of the bottom one. It is
      positive up the web. The net areas under the two flanges' curves are equal, as their forces must be.
    let:
      down: s - b1
      left: b1 + h + b2 - s
    x: { name: s, label: Distance along the wall $s$, unit: *length, from: 0, to: b1 + h + b2 }
    y: { label: Shear flow $q$, unit: { si: N/mm, us: lbf/in } }
    curves:
      - label: Top flange
        formula: V*t*s*(Iy*(h - yc) - Ixy*(b1 - xc - s/2))/D
        to: b1
      - label: Web
        formula: V*t*(Iy*(s*(h - yc) - down^2/2) - Ixy*(b1^2/2 - s*xc))/D
        from: b1
        to: b1 + h
      - label: Bottom flange
        formula: V*t*left*(Iy*yc + Ixy*(b2 - xc - left/2))/D
        from: b1 + h
