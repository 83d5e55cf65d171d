format: 1
id: press-fit
order: 2
title: Press fit of two materials
topic: fits-and-disks
summary: Find the pressure, the hoop stresses, the assembly force and the torque of a hub on a shaft.
statement: |
  A shaft of {{shaft}} ({{Ei}}, {{nui}}) is pressed into a hub of {{hub}} ({{Eo}}, {{nuo}}). They meet
  at the **radius** {{R}} over the length {{L}}, with the **radial** interference {{delta}} and the
  coefficient of friction {{f}}. The hub has the outer radius {{ro}}. The shaft has the bore radius
  {{ri}}, where zero means a solid shaft. Assume plane stress in both.

  Find the contact pressure, as a positive number. Then find the hoop stress **at the joint** in the
  shaft and in the hub, taking tension as positive and compression as negative. Finally, find the
  axial force that presses the hub fully home, and the torque that the joint holds with no axial load.

tables:
  shaft:
    - name: AISI 1045 steel
      si: { Ei: 207 GPa, nui: "0.29", Syi: 530 MPa }
      us: { Ei: 30e6 psi, nui: "0.29", Syi: 77 ksi }
    - name: AISI 4340 steel
      si: { Ei: 205 GPa, nui: "0.3", Syi: 860 MPa }
      us: { Ei: 29.7e6 psi, nui: "0.3", Syi: 125 ksi }
    - name: 17-4 PH stainless steel
      si: { Ei: 197 GPa, nui: "0.27", Syi: 1000 MPa }
      us: { Ei: 28.5e6 psi, nui: "0.27", Syi: 145 ksi }
  hub:
    - name: heat-treated C954 aluminium bronze
      si: { Eo: 110 GPa, nuo: "0.32", Syo: 310 MPa }
      us: { Eo: 16e6 psi, nuo: "0.32", Syo: 45 ksi }
    - name: 6061-T6 aluminium
      si: { Eo: 69 GPa, nuo: "0.33", Syo: 275 MPa }
      us: { Eo: 10e6 psi, nuo: "0.33", Syo: 40 ksi }
    - name: Ti-6Al-4V titanium
      si: { Eo: 114 GPa, nuo: "0.34", Syo: 880 MPa }
      us: { Eo: 16.5e6 psi, nuo: "0.34", Syo: 128 ksi }

givens:
  ri:
    label: Bore radius of the shaft
    symbol: r_i
    si: { values: [0, 8, 10, 12, 15, 18, 20, 25], unit: mm }
    us: { values: [0, 0.3125, 0.375, 0.5, 0.625, 0.75, 0.875, 1], unit: in }
    domain: non-negative
  R:
    label: Radius of the joint
    symbol: R
    si: { from: "max(15[mm], 1.4*ri)", to: "if(ri > 0, 2.5*ri, 50[mm])", step: 1, unit: mm }
    us: { from: "max(0.625[in], 1.4*ri)", to: "if(ri > 0, 2.5*ri, 2[in])", step: 0.125, unit: in }
  ro:
    label: Outer radius of the hub
    symbol: r_o
    si: { from: 1.5*R, to: 2.5*R, step: 5, unit: mm }
    us: { from: 1.5*R, to: 2.5*R, step: 0.125, unit: in }
  delta:
    label: Radial interference
    symbol: \delta
    si: { from: 0.0006*R, to: 0.002*R, step: 1, unit: µm }
    us: { from: 0.0006*R, to: 0.002*R, step: 0.0001, unit: in }
    domain: non-negative
  Ei: { label: Young's modulus of the shaft, symbol: E_i, table: shaft }
  nui: { label: Poisson's ratio of the shaft, symbol: \nu_i, table: shaft, domain: any }
  Eo: { label: Young's modulus of the hub, symbol: E_o, table: hub }
  nuo: { label: Poisson's ratio of the hub, symbol: \nu_o, table: hub, domain: any }
  f:
    label: Coefficient of friction
    symbol: f
    si: &friction { from: 0.1, to: 0.2, step: 0.01 }
    us: *friction
    domain: non-negative
  L:
    label: Length of the joint
    symbol: L
    si: { from: 1.5*R, to: 3*R, step: 5, unit: mm }
    us: { from: 1.5*R, to: 3*R, step: 0.25, unit: in }

possible:
  - { rule: R > ri, message: The joint radius R must be larger than the bore radius ri. }
  - { rule: ro > R, message: The outer radius ro must be larger than the joint radius R. }
  - { rule: delta < R, message: The interference delta must be smaller than the joint radius R. }
  - { rule: -1 < nui <= 0.5, message: Poisson's ratio nui must lie between -1 and 0.5. }
  - { rule: -1 < nuo <= 0.5, message: Poisson's ratio nuo must lie between -1 and 0.5. }

sound:
  - { rule: sigma_hub + p < 0.8*Syo, reason: The hub stays elastic at the joint. }
  - { rule: p*(ki + 1) < 0.8*Syi, reason: The shaft stays elastic at its bore. }

steps:
  ki:
    symbol: k_i
    formula: (R^2 + ri^2)/(R^2 - ri^2)
    domain: positive
    explain: >-
      The shaft is a thick cylinder under outside pressure. This is the size of its hoop stress at
      the joint for each unit of pressure.
  ko:
    symbol: k_o
    formula: (ro^2 + R^2)/(ro^2 - R^2)
    domain: positive
    explain: The hub is a thick cylinder under inside pressure, and has a factor of its own.
  p:
    symbol: p
    formula: delta/(R*((ko + nuo)/Eo + (ki - nui)/Ei))
    unit: { si: MPa, us: ksi }
    domain: positive
    explain: >-
      The hub grows by $pR(k_o + \nu_o)/E_o$ and the shaft shrinks by $pR(k_i - \nu_i)/E_i$. Together
      they take up the radial interference.
  sigma_shaft:
    symbol: \sigma_{\mathrm{shaft}}
    formula: -p*ki
    unit: { si: MPa, us: ksi }
    domain: negative
    explain: The shaft is squeezed to a smaller circle, so its hoop stress is compressive.
  sigma_hub:
    symbol: \sigma_{\mathrm{hub}}
    formula: p*ko
    unit: { si: MPa, us: ksi }
    domain: positive
    explain: The hub is stretched round the shaft, and its hoop tension is largest at the joint.
  F:
    symbol: F
    formula: 2*pi*R*L*p*f
    unit: { si: kN, us: lbf }
    domain: positive
    explain: To slide, the hub must overcome the friction stress $fp$ over the whole joint, of area $2\pi RL$.
  T:
    symbol: T
    formula: F*R
    unit: { si: N*m, us: lbf*in }
    domain: positive
    explain: Under torque the same friction acts round the joint, at the arm $R$.

parts:
  p: { label: Contact pressure }
  sigma_shaft: { label: Hoop stress in the shaft at the joint }
  sigma_hub: { label: Hoop stress in the hub at the joint }
  F: { label: Assembly force }
  T: { label: Holding torque }

slips:
  interference-halved:
    title: Interference halved
    hint: The interference given is already radial. Pair it with the radius of the joint, and do not halve it.
    steps:
      p: p/2
  poisson-signs:
    title: Signs of Poisson's ratios swapped
    hint: Check the sign before each Poisson's ratio. The pressure compresses both parts radially.
    steps:
      p: delta/(R*((ko - nuo)/Eo + (ki + nui)/Ei))
  rigid-shaft:
    title: Shaft taken as rigid
    hint: The hub does not take up the whole interference. The shaft shrinks too.
    steps:
      p: delta*Eo/(R*(ko + nuo))
  shaft-in-tension:
    title: Sign of the hoop stress in the shaft
    hint: Tension is positive. Does the fit make the shaft's circumference longer, or shorter?
    steps:
      sigma_shaft: p*ki
  projected-area:
    title: Projected area used for the friction
    hint: Friction acts on the whole curved surface of the joint, and not on its projection.
    steps:
      F: 2*R*L*p*f
  diameter-as-arm:
    title: Diameter used as the arm of the friction
    hint: Check the arm of the friction force about the axis of the shaft.
    steps:
      T: 2*F*R

figure:
  let:
    start: -0.7*R
    end: L + 0.7*R
  views:
    face:
      caption: The hub on its shaft, to scale.
      alt: A hub of outer radius {{ro}} meets a shaft at the radius {{R}}. The shaft has the bore radius {{ri}}.
      width: 340
      height: 280
      draw:
        - { kind: shape, path: [{ radius: ro }], holes: [[{ radius: R }]] }
        - {
            kind: shape,
            path: [{ radius: R }],
            holes: [[{ radius: ri }]],
            fill: shade,
            when: ri > 0,
          }
        - { kind: shape, path: [{ radius: R }], fill: shade, when: ri == 0 }
        - { kind: line, style: centre, path: [[-ro, 0], [ro, 0]] }
        - { kind: line, style: centre, path: [[0, -ro], [0, ro]] }
        - { kind: radius, radius: ro, angle: 220, label: "{{ro}}" }
        - { kind: radius, radius: R, angle: 55, label: "{{R}}" }
    side:
      caption: The joint in section. The interference is too small to see.
      alt: The hub grips the shaft over the length {{L}}, with the radial interference {{delta}}.
      width: 370
      height: 280
      draw:
        - { kind: shape, path: [[0, R], [L, R], [L, ro], [0, ro]], fill: hatch }
        - { kind: shape, path: [[0, -R], [L, -R], [L, -ro], [0, -ro]], fill: hatch }
        - { kind: shape, path: [[start, R], [end, R]], mirror: true }
        - kind: shape
          path: [[start, ri], [end, ri], [end, R], [start, R]]
          fill: back-hatch
          when: ri > 0
        - kind: shape
          path: [[start, -ri], [end, -ri], [end, -R], [start, -R]]
          fill: back-hatch
          when: ri > 0
        - { kind: line, style: centre, path: [[start, 0], [end, 0]] }
        - { kind: dimension, from: [0, -ro], to: [L, -ro], side: below, label: "{{L}}" }
        - kind: dimension
          from: [end, 0]
          to: [end, -ri]
          side: right
          label: "{{ri}}"
          when: ri > 0
        - { kind: leader, at: [L, R], angle: 40, length: 30, label: "{{delta}}" }
        - { kind: leader, at: [0.12*L, (R + ro)/2], angle: 150, length: 30, label: hub }
        - { kind: leader, at: [0.7*start, -(R + ri)/2], angle: -120, length: 36, label: shaft }

plots:
  stress:
    caption: >-
      The stresses through shaft and hub. The radial stress is the same on both sides of the joint,
      while the hoop stress jumps from compression to tension.
    let:
      inShaft: -p*R^2/(R^2 - ri^2)
      inHub: p*R^2/(ro^2 - R^2)
      bore: if(ri > 0, ri^2/r^2, 0)
    x: { name: r, label: Radius $r$, unit: { si: mm, us: in }, from: ri, to: ro }
    y: { label: Stress, unit: { si: MPa, us: ksi } }
    curves:
      - { label: Hoop stress in the hub, formula: inHub*(1 + ro^2/r^2), from: R }
      - { label: Hoop stress in the shaft, formula: inShaft*(1 + bore), to: R }
      - label: Radial stress
        formula: if(r < R, inShaft*(1 - bore), inHub*(1 - ro^2/r^2))
    marks:
      - { label: joint, at: R }
