format: 1
id: flywheel
title: Flywheel pressed on a shaft
topic: fits-and-disks
order: 1
summary: Find the stresses in a press-fitted disk at speed, and the speed at which it comes loose.
statement: |
  A flywheel is a flat disk with the bore radius {{ri}} and the outer radius {{ro}}. It is pressed on
  a solid shaft with the **radial** interference {{delta}}. Disk and shaft are both of {{material}},
  with {{E}}, {{nu}} and {{rho}}. Assume plane stress in both.

  Find the contact pressure at rest, as a positive number. Then find the radial stress and the hoop
  stress in the disk at its bore when it runs at {{omega}}, taking tension as positive and
  compression as negative. Finally, find the speed at which the flywheel comes loose.

tables:
  material:
    - name: AISI 1045 steel
      si: { E: 207 GPa, nu: "0.29", rho: 7860 kg/m^3, Sy: 530 MPa }
      us: { E: 30e6 psi, nu: "0.29", rho: 0.284 lbm/in^3, Sy: 77 ksi }
    - name: AISI 4340 steel
      si: { E: 205 GPa, nu: "0.3", rho: 7850 kg/m^3, Sy: 860 MPa }
      us: { E: 29.7e6 psi, nu: "0.3", rho: 0.284 lbm/in^3, Sy: 125 ksi }
    - name: 7075-T6 aluminium
      si: { E: 72 GPa, nu: "0.33", rho: 2810 kg/m^3, Sy: 500 MPa }
      us: { E: 10.4e6 psi, nu: "0.33", rho: 0.102 lbm/in^3, Sy: 73 ksi }
    - name: Ti-6Al-4V titanium
      si: { E: 114 GPa, nu: "0.34", rho: 4430 kg/m^3, Sy: 880 MPa }
      us: { E: 16.5e6 psi, nu: "0.34", rho: 0.16 lbm/in^3, Sy: 128 ksi }

givens:
  ri:
    label: Bore radius
    symbol: r_i
    si: { from: 20, to: 60, step: 1, unit: mm }
    us: { from: 0.75, to: 2.5, step: 0.125, unit: in }
  ro:
    label: Outer radius
    symbol: r_o
    si: { from: 3.5*ri, to: 7*ri, step: 5, unit: mm }
    us: { from: 3.5*ri, to: 7*ri, step: 0.25, unit: in }
  delta:
    label: Radial interference
    symbol: \delta
    si: { from: 0.0006*ri, to: 0.002*ri, step: 1, unit: µm }
    us: { from: 0.0006*ri, to: 0.002*ri, step: 0.0001, unit: in }
  E: { label: Young's modulus, symbol: E, table: material }
  nu: { label: Poisson's ratio, symbol: \nu, table: material, domain: any }
  rho: { label: Density, symbol: \rho, table: material }
  omega:
    label: Running speed
    symbol: \omega
    si: { from: 1500, to: 12000, step: 100, unit: rpm }
    us: { from: 1500, to: 12000, step: 100, unit: rpm }
    domain: non-negative

possible:
  - { rule: ro > ri, message: The outer radius ro must be larger than the bore radius ri. }
  - { rule: delta < ri, message: The interference delta must be smaller than the bore radius ri. }
  - { rule: -1 < nu <= 0.5, message: Poisson's ratio nu must lie between -1 and 0.5. }

sound:
  - { rule: sigma_t - sigma_r < 0.8*Sy, reason: The disk stays elastic at its bore. }
  - { rule: omega <= 0.8*omega_loose, reason: The fit is still tight at running speed. }
  - { rule: omega >= 0.25*omega_loose, reason: Rotation changes the stresses enough to matter. }

steps:
  p0:
    symbol: p_0
    formula: E*delta*(ro^2 - ri^2)/(2*ri*ro^2)
    unit: { si: MPa, us: ksi }
    domain: positive
    explain: >-
      The pressure widens the bore and squeezes the shaft until the two movements together take up
      the interference. With one material, Poisson's ratio cancels.
  k:
    symbol: k
    formula: (3 + nu)/8*rho
    unit: { si: kg/m^3, us: lbm/in^3 }
    domain: positive
    explain: Every stress due to rotation has this factor in it.
  sigma_r:
    symbol: \sigma_r
    formula: k*omega^2*(ro^2 - ri^2) - p0
    unit: { si: MPa, us: ksi }
    explain: >-
      While the fit is tight, disk and shaft spin as one solid disk. Its radial tension at $r_i$,
      with $\omega$ in rad/s, relieves part of the contact pressure.
  sigma_t:
    symbol: \sigma_t
    formula: k*omega^2*(ro^2 - (1 + 3*nu)/(3 + nu)*ri^2) + p0*(ro^2 + ri^2)/(ro^2 - ri^2)
    unit: { si: MPa, us: ksi }
    domain: positive
    explain: >-
      The hoop stress of that spinning solid disk adds to the hoop stress of a thick cylinder under
      the internal pressure $p_0$.
  omega_loose:
    symbol: \omega_{\mathrm{loose}}
    formula: sqrt(p0/(k*(ro^2 - ri^2)))
    unit: rpm
    domain: positive
    explain: The flywheel comes loose when the radial stress at the bore reaches zero.

parts:
  p0: { label: Contact pressure at rest }
  sigma_r: { label: Radial stress at the bore when running }
  sigma_t: { label: Hoop stress at the bore when running }
  omega_loose: { label: Speed at which it comes loose }

slips:
  rpm-as-rad-s:
    title: rpm used as rad/s
    hint: It looks as if the speed went into the formula in rpm. Convert it to rad/s first.
    steps:
      sigma_r: k*(omega*30/pi)^2*(ro^2 - ri^2) - p0
      sigma_t: k*(omega*30/pi)^2*(ro^2 - (1 + 3*nu)/(3 + nu)*ri^2) + p0*(ro^2 + ri^2)/(ro^2 - ri^2)
  rad-s-as-rpm:
    title: rad/s reported as rpm
    hint: The formula gives a speed in rad/s. Convert it before you write it in rpm.
    steps:
      omega_loose: sqrt(p0/(k*(ro^2 - ri^2)))*pi/30
  interference-halved:
    title: Interference halved
    hint: The interference given is already radial, so it should not be halved.
    steps:
      p0: E*delta*(ro^2 - ri^2)/(4*ri*ro^2)
  interference-doubled:
    title: Interference doubled
    hint: The interference given is radial. Pair it with the bore radius, or a diametral one with the bore diameter.
    steps:
      p0: E*delta*(ro^2 - ri^2)/(ri*ro^2)
  rotation-ignored:
    title: Rotation ignored
    hint: This is the stress at rest. Add the stress that the rotation causes.
    steps:
      sigma_r: -p0
      sigma_t: p0*(ro^2 + ri^2)/(ro^2 - ri^2)
  radial-sign:
    title: Sign of the radial stress
    hint: Tension is positive. Does the shaft pull on the bore, or press on it?
    steps:
      sigma_r: p0 - k*omega^2*(ro^2 - ri^2)
  pressure-as-tension:
    title: Contact pressure taken as tension
    hint: The contact pressure and the rotation work against each other at the bore. Check the sign of each.
    steps:
      sigma_r: k*omega^2*(ro^2 - ri^2) + p0

figure:
  views:
    face:
      caption: The flywheel on its shaft, to scale.
      alt: >-
        A disk of outer radius {{ro}} on a solid shaft of radius {{ri}}, turning anticlockwise at
        {{omega}}.
      draw:
        - { kind: shape, path: [{ radius: ro }] }
        - { kind: shape, path: [{ radius: ri }], fill: back-hatch }
        - { kind: line, style: centre, path: [[-ro, 0], [ro, 0]] }
        - { kind: line, style: centre, path: [[0, -ro], [0, ro]] }
        - { kind: radius, radius: ro, angle: 215, label: "{{ro}}" }
        - { kind: radius, radius: ri, angle: 50, label: "{{ri}}" }
        - {
            kind: rotation,
            at: [0, 0],
            radius: ro,
            size: 15,
            from: 68,
            to: 112,
            label: "{{omega}}",
          }
    fit:
      caption: Before assembly, in section. Not to scale.
      alt: The radius of the shaft is larger than the radius of the bore by {{delta}}.
      width: 290
      height: 270
      draw:
        - { kind: shape, path: [[0, 1], [1.3, 1]], mirror: true, fill: none, style: thin }
        - { kind: shape, path: [[0, 1], [1.3, 1], [1.3, 3.6], [0, 3.6]], fill: hatch }
        - { kind: shape, path: [[0, -1], [1.3, -1], [1.3, -3.6], [0, -3.6]], fill: hatch }
        - { kind: bar, path: [[-4.2, 0], [-1.5, 0]], depth: 2.7, ends: [broken, square] }
        - { kind: line, style: centre, path: [[-4.2, 0], [2.2, 0]] }
        - { kind: line, path: [[-1.4, 1], [-0.1, 1]] }
        - { kind: line, path: [[-1.4, 1.35], [-0.45, 1.35]] }
        - { kind: dimension, from: [-0.75, 1], to: [-0.75, 1.35], label: "{{delta}}" }
        - { kind: dimension, from: [2.2, 0], to: [1.3, 1], side: right, offset: 0, label: $r_i$ }
        - { kind: leader, at: [-3, -0.8], angle: -90, length: 32, label: shaft }
        - { kind: leader, at: [0.8, -2.4], angle: -30, length: 26, label: disk }

plots:
  stress:
    caption: >-
      The stresses in the disk. Rotation raises the hoop stress and relieves the pressure at the bore.
    let:
      spin: k*omega^2
      fit: p0*ri^2/(ro^2 - ri^2)
    x: { name: r, label: Radius $r$, unit: { si: mm, us: in }, from: ri, to: ro }
    y: { label: Stress, unit: { si: MPa, us: ksi } }
    curves:
      - label: Hoop stress $\sigma_t$, running
        formula: spin*(ro^2 - (1 + 3*nu)/(3 + nu)*r^2) + fit*(1 + ro^2/r^2)
      - label: Radial stress $\sigma_r$, running
        formula: spin*(ro^2 - r^2) + fit*(1 - ro^2/r^2)
      - { label: Hoop stress at rest, formula: fit*(1 + ro^2/r^2) }
      - { label: Radial stress at rest, formula: fit*(1 - ro^2/r^2) }
