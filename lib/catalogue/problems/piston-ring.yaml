format: 1
id: piston-ring
title: Piston ring with uniform pressure
topic: deflections
order: 1
summary: Shape the depth of a split ring so that it presses evenly on its cylinder.
statement: |
  A split piston ring of {{material}} ({{E}}) has the constant axial width {{b}}. Free, its outside
  is a circle. Fitting it in the cylinder reduces its outer **radius** by {{delta}}, to {{r}}, and it
  must then press on the wall with the uniform pressure {{p}}. To achieve this, its radial depth $h$
  varies with the angle $\varphi$, measured **from the gap**. The depth opposite the gap is $h_0$.

  Treat the ring as thin, with the radius $r$ throughout, and take $\delta$ as small beside $r$. Find
  the largest bending moment, the depth $h_0$, the depth at {{phi}} and the largest bending stress,
  all as magnitudes. Then give $h/h_0$ as a formula in $\varphi$, in radians, for
  $0 < \varphi < 2\pi$.

tables:
  material:
    - name: grey cast iron
      si: { E: 110 GPa, S: 300 MPa }
      us: { E: 16e6 psi, S: 43 ksi }
    - name: ductile iron
      si: { E: 165 GPa, S: 480 MPa }
      us: { E: 24e6 psi, S: 70 ksi }
    - name: hardened spring steel
      si: { E: 207 GPa, S: 900 MPa }
      us: { E: 30e6 psi, S: 130 ksi }

givens:
  r:
    label: Outer radius when fitted
    symbol: r
    si: { from: 30, to: 100, step: 1, unit: mm }
    us: { from: 1.25, to: 4, step: 0.125, unit: in }
  b:
    label: Axial width
    symbol: b
    si: { from: 0.04*r, to: 0.1*r, step: 0.5, unit: mm }
    us: { from: 0.04*r, to: 0.1*r, step: 0.01, unit: in }
  p:
    label: Wall pressure
    symbol: p
    si: { from: 0.05, to: 0.25, step: 0.01, unit: MPa }
    us: { from: 7, to: 36, step: 1, unit: psi }
  E: { label: Young's modulus, symbol: E, table: material }
  delta:
    label: Reduction of the outer radius
    symbol: \delta
    si: { from: 0.02*r, to: 0.06*r, step: 0.1, unit: mm }
    us: { from: 0.02*r, to: 0.06*r, step: 0.005, unit: in }
  phi:
    label: Angle from the gap
    symbol: \varphi
    # At 60°, 90°, 105° and 120° a slip gives the right depth, or the same depth as another slip.
    si:
      &angles {
        values: [30, 35, 40, 45, 50, 55, 65, 70, 75, 80, 100, 110, 130, 135, 140],
        unit: deg,
      }
    us: *angles

possible:
  - { rule: phi < 2*pi, message: The angle phi must be less than a full turn. }
  - { rule: delta < r, message: The reduction delta must be smaller than the radius r. }
  - rule: h0 < r
    message: The ring would have to be deeper than its radius r. Lower the pressure p or raise delta.

sound:
  - { rule: r/h0 >= 10, reason: The ring is thin. }
  - { rule: delta < r/10, reason: The deflection is small. }
  - { rule: sigma_max < 0.8*S, reason: The ring stays elastic. }

steps:
  M_max:
    symbol: M_{\max}
    formula: 2*p*b*r^2
    unit: { si: N*m, us: lbf*in }
    domain: positive
    explain: >-
      The pressure between the gap and a section acts like a uniform load $pb$ on their chord,
      $2r\sin(\varphi/2)$. So $M = 2pbr^2\sin^2(\varphi/2)$, which is largest opposite the gap.
  h0:
    symbol: h_0
    formula: (12*M_max*r^2/(E*b*delta))^(1/3)
    unit: { si: mm, us: in }
    domain: positive
    explain: >-
      One circle closes to another, so the curvature changes by $\delta/r^2$ everywhere. Set that
      equal to $M/(EI)$ opposite the gap, where $I = bh_0^3/12$.
  h_phi:
    symbol: h_\varphi
    formula: h0*sin(phi/2)^(2/3)
    unit: { si: mm, us: in }
    domain: positive
    explain: For $M/(EI)$ to be the same at every section, $h^3$ must follow the moment.
  sigma_max:
    symbol: \sigma_{\max}
    formula: 6*M_max/(b*h0^2)
    unit: { si: MPa, us: ksi }
    domain: positive
    explain: >-
      With the same change of curvature everywhere, the deepest section has the largest stress. The
      ring is thin, so the straight-beam formula holds.

parts:
  M_max: { label: Largest bending moment }
  h0: { label: Depth opposite the gap }
  h_phi: { label: Depth at the given angle }
  sigma_max: { label: Largest bending stress }
  law:
    label: Depth ratio as a formula in φ
    symbol: h/h_0
    formula: sin(phi/2)^(2/3)
    variables: { phi: { from: 0, to: 2*pi } }
    explain: >-
      The cube of the depth follows the moment, so $(h/h_0)^3 = M/M_{\max} = \sin^2(\varphi/2)$ all
      the way round.

slips:
  angle-from-back:
    title: Angle measured from the back of the ring
    hint: The angle starts at the gap, where there is no bending moment, and not at the deepest section.
    steps:
      h_phi: h0*abs(cos(phi/2))^(2/3)
      law: abs(cos(phi/2))^(2/3)
  whole-angle:
    title: Whole angle used for the half angle
    hint: Check the angle in your moment. The moment must be largest opposite the gap, and yours vanishes there.
    steps:
      h_phi: h0*abs(sin(phi))^(2/3)
      law: abs(sin(phi))^(2/3)
  degrees-as-radians:
    title: Degrees used as radians
    hint: It looks as if an angle in degrees went into a calculator set to radians.
    steps:
      h_phi: h0*abs(sin(phi/2*180/pi))^(2/3)
  square-root:
    title: Square root for the cube root in the taper
    hint: &root Check the root you took. With which power of the depth does the bending stiffness grow?
    steps:
      h_phi: h0*sin(phi/2)
      law: sin(phi/2)
  # The square root of a volume is no length, so what it gives depends on the unit worked in.
  square-root-mm:
    title: Square root for the cube root, working in millimetres
    hint: *root
    steps:
      h0: sqrt(12*M_max*r^2/(E*b*delta*1[mm]))
  square-root-m:
    title: Square root for the cube root, working in metres
    hint: *root
    steps:
      h0: sqrt(12*M_max*r^2/(E*b*delta*1[m]))
  square-root-in:
    title: Square root for the cube root, working in inches
    hint: *root
    steps:
      h0: sqrt(12*M_max*r^2/(E*b*delta*1[in]))

figure:
  let:
    # The depth and its law are answers, so the bore is drawn as a plain eccentric circle.
    shift: 0.05*r
    bore: 0.91*r
    turn: phi/1[deg]
    boreAtPhi: shift*cos(phi) + sqrt(bore^2 - (shift*sin(phi))^2)
  views:
    fitted:
      caption: Fitted in the cylinder. The depth is not to scale.
      alt: >-
        A split ring of outer radius {{r}}, with its gap on the right, under the uniform outside
        pressure {{p}}. It is thinnest at the gap and deepest opposite, where its depth is $h_0$. The
        depth $h$ is marked at {{phi}}, anticlockwise from the gap.
      width: 340
      height: 340
      draw:
        - kind: shape
          path:
            - { radius: r, from: 1.5, to: 358.5 }
            - { centre: [shift, 0], radius: bore, from: 358.4, to: 1.6 }
        - { kind: pressure, path: [{ radius: r, from: 6, to: 354 }], label: "{{p}}", labelAt: 0.75 }
        - { kind: line, style: centre, path: [[0, 0], [r, 0]], extend: 22, label: gap }
        - { kind: line, path: [[0, 0], { r: boreAtPhi, angle: turn }] }
        - { kind: point, at: [0, 0] }
        - { kind: angle, radius: 0.24*r, from: 0, to: turn, label: "{{phi}}" }
        - { kind: radius, radius: r, angle: -35, label: "{{r}}" }
        - { kind: dimension, from: [-r, 0], to: [shift - bore, 0], label: $h_0$ }
        - {
            kind: line,
            style: outline,
            path: [{ r: boreAtPhi, angle: turn }, { r: r, angle: turn }],
          }
        - {
            kind: leader,
            at: { r: (r + boreAtPhi)/2, angle: turn },
            angle: turn + 140,
            length: 28,
            label: $h$,
          }
    free:
      caption: Free, with the fitted size dashed. Not to scale.
      alt: Before it is fitted, the ring stands open, and its outer radius is larger by {{delta}}.
      width: 290
      height: 220
      draw:
        - kind: shape
          path:
            - { radius: 1.2*r, from: 22, to: 338 }
            - { centre: [0.8*shift, 0], radius: 1.11*r, from: 337.2, to: 22.8 }
        - { kind: line, style: hidden, path: [{ radius: r }] }
        - { kind: point, at: [0, 0] }
        - { kind: radius, radius: r, angle: 205, label: $r$ }
        - { kind: radius, radius: 1.2*r, angle: 75, label: $r + \delta$ }
        - { kind: line, path: [{ radius: 1.2*r, from: -22, to: -3 }] }
        - kind: dimension
          from: { r: r, angle: -10 }
          to: { r: 1.2*r, angle: -10 }
          label: "{{delta}}"
    section:
      caption: A section. The depth is not to scale.
      alt: A rectangle of radial depth $h$ and axial width {{b}}.
      width: 200
      height: 110
      draw:
        - { kind: shape, path: [[0, b/2], [1.4*b, b/2]], mirror: true, fill: hatch }
        - { kind: dimension, from: [0, -b/2], to: [1.4*b, -b/2], side: below, label: $h$ }
        - { kind: dimension, from: [1.4*b, -b/2], to: [1.4*b, b/2], side: right, label: "{{b}}" }

plots:
  depth:
    caption: The depth around the ring. It falls to nothing at the gap, where there is no moment.
    x: { name: angle, label: Angle from the gap $\varphi$, unit: deg, from: 0, to: 2*pi }
    y: { label: Depth $h$, unit: { si: mm, us: in } }
    curves:
      - { label: Depth, formula: h0*abs(sin(angle/2))^(2/3) }
    marks:
      - { label: "{{phi}}", at: phi }
