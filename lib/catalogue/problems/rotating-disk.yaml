format: 1
id: rotating-disk
order: 4
title: Free rotating disk
topic: fits-and-disks
summary: Find the peak stresses, the growth and the energy of a spinning disk, and its limiting speeds.
statement: |
  A flat disk of thickness {{t}} has the bore **radius** {{ri}} and the outer **radius** {{ro}}. It is
  made of {{material}}, with {{E}}, {{nu}} and {{rho}}, and it spins at {{omega}}. Nothing presses on
  its bore or on its rim. Assume plane stress, and take tension as positive.

  Find the largest radial stress, the largest hoop stress, the growth of the outer **radius** and the
  kinetic energy. Then find the speed at which the largest radial stress would reach the limit
  {{sigma_c}}, and the speed at which the largest hoop stress would reach it.

tables:
  material:
    - name: AISI 4340 steel
      si: { E: 205 GPa, nu: "0.3", rho: 7850 kg/m^3, Sy: 860 MPa }
      us: { E: 29.7e6 psi, nu: "0.3", rho: 0.284 lbm/in^3, Sy: 125 ksi }
    - name: Inconel 718
      si: { E: 200 GPa, nu: "0.29", rho: 8190 kg/m^3, Sy: 1030 MPa }
      us: { E: 29e6 psi, nu: "0.29", rho: 0.296 lbm/in^3, Sy: 150 ksi }
    - name: 2024-T351 aluminium
      si: { E: 73 GPa, nu: "0.33", rho: 2780 kg/m^3, Sy: 325 MPa }
      us: { E: 10.6e6 psi, nu: "0.33", rho: 0.1 lbm/in^3, Sy: 47 ksi }
    - name: Ti-6Al-4V titanium
      si: { E: 114 GPa, nu: "0.34", rho: 4430 kg/m^3, Sy: 880 MPa }
      us: { E: 16.5e6 psi, nu: "0.34", rho: 0.16 lbm/in^3, Sy: 128 ksi }

givens:
  ri:
    label: Bore radius
    symbol: r_i
    si: { from: 20, to: 70, step: 1, unit: mm }
    us: { from: 0.75, to: 2.75, step: 0.125, unit: in }
  ro:
    label: Outer radius
    symbol: r_o
    si: { from: 3.5*ri, to: 6*ri, step: 5, unit: mm }
    us: { from: 3.5*ri, to: 6*ri, step: 0.25, unit: in }
  t:
    label: Thickness
    symbol: t
    si: { from: 0.06*ro, to: 0.16*ro, step: 1, unit: mm }
    us: { from: 0.06*ro, to: 0.16*ro, step: 0.125, unit: in }
  E: { label: Young's modulus, symbol: E, table: material }
  nu: { label: Poisson's ratio, symbol: \nu, table: material, domain: any }
  rho: { label: Density, symbol: \rho, table: material }
  omega:
    label: Running speed
    symbol: \omega
    si: &speed { from: 2000, to: 15000, step: 100, unit: rpm }
    us: *speed
  sigma_c:
    label: Limiting stress
    symbol: \sigma_c
    si: { from: 60, to: 300, step: 10, unit: MPa }
    us: { from: 9, to: 44, step: 1, unit: ksi }

possible:
  - { rule: ro > ri, message: The outer radius ro must be larger than the bore radius ri. }
  - { rule: -1 < nu <= 0.5, message: Poisson's ratio nu must lie between -1 and 0.5. }

sound:
  - rule: sigma_c*sigma_t_max/sigma_r_max < Sy
    reason: The bore stays elastic even at the higher of the two limiting speeds.
  - { rule: omega <= 0.85*omega_hoop, reason: The disk runs below its limit. }
  - { rule: omega >= 0.35*omega_hoop, reason: The disk is not needlessly strong for its speed. }
  - { rule: t <= ro/5, reason: The disk is thin enough for plane stress. }

steps:
  sigma_r_max:
    symbol: \sigma_{r,\max}
    formula: (3 + nu)/8*rho*omega^2*(ro - ri)^2
    unit: { si: MPa, us: ksi }
    domain: positive
    explain: >-
      The radial stress is zero at both free edges and peaks between them, at $r = \sqrt{r_i r_o}$.
      The speed goes in as rad/s.
  sigma_t_max:
    symbol: \sigma_{t,\max}
    formula: rho*omega^2/4*((3 + nu)*ro^2 + (1 - nu)*ri^2)
    unit: { si: MPa, us: ksi }
    domain: positive
    explain: The hoop stress falls all the way from the bore to the rim, so take it at $r = r_i$.
  u_o:
    symbol: u_o
    formula: rho*omega^2*ro/(4*E)*((3 + nu)*ri^2 + (1 - nu)*ro^2)
    unit: { si: mm, us: in }
    domain: positive
    explain: >-
      The rim has no radial stress, so its hoop strain $u_o/r_o$ is simply the hoop stress there,
      divided by $E$.
  energy:
    symbol: E_k
    formula: pi*rho*t*omega^2*(ro^4 - ri^4)/4
    unit: { si: kJ, us: ft*lbf }
    domain: positive
    explain: >-
      The energy is $\tfrac12 J\omega^2$, where the disk has the moment of inertia
      $J = \tfrac12\pi\rho t(r_o^4 - r_i^4)$.
  omega_radial:
    symbol: \omega_{\mathrm{radial}}
    formula: omega*sqrt(sigma_c/sigma_r_max)
    unit: rpm
    domain: positive
    explain: Every stress grows with the square of the speed, so scale up from the running speed.
  omega_hoop:
    symbol: \omega_{\mathrm{hoop}}
    formula: omega*sqrt(sigma_c/sigma_t_max)
    unit: rpm
    domain: positive
    explain: The hoop stress is the larger, so it reaches the limit first and sets the safe speed.

parts:
  sigma_r_max: { label: Largest radial stress }
  sigma_t_max: { label: Largest hoop stress }
  u_o: { label: Growth of the outer radius }
  energy: { label: Kinetic energy }
  omega_radial: { label: Speed at which the radial stress reaches the limit }
  omega_hoop: { label: Speed at which the hoop stress reaches the limit }

slips:
  rpm-as-rad-s:
    title: rpm used as rad/s
    hint: It looks as if the speed went into the formula in rpm. Convert it to rad/s first.
    steps:
      sigma_r_max: sigma_r_max*(30/pi)^2
      sigma_t_max: sigma_t_max*(30/pi)^2
      u_o: u_o*(30/pi)^2
      energy: energy*(30/pi)^2
  solid-disk:
    title: Stress of a solid disk
    hint: This is the stress at the centre of a solid disk. The bore changes both stresses, however small it is.
    steps:
      sigma_r_max: (3 + nu)/8*rho*omega^2*ro^2
      sigma_t_max: (3 + nu)/8*rho*omega^2*ro^2
  difference-of-squares:
    title: Difference of squares for the square of the difference
    hint: Check where the square stands in your term with the two radii.
    steps:
      sigma_r_max: (3 + nu)/8*rho*omega^2*(ro^2 - ri^2)
  bore-stress-at-rim:
    title: Growth of the rim from the stress at the bore
    hint: The rim grows with its own hoop stress, which is not the largest in the disk.
    steps:
      u_o: rho*omega^2*ro/(4*E)*((3 + nu)*ro^2 + (1 - nu)*ri^2)
  half-left-out:
    title: Half left out of the inertia or the energy
    hint: Check the halves. There is one in the kinetic energy, and another in the inertia of a disk.
    steps:
      energy: 2*energy
  linear-in-speed:
    title: Stress taken as proportional to the speed
    hint: With which power of the speed do the stresses grow?
    steps:
      omega_radial: omega*sigma_c/sigma_r_max
      omega_hoop: omega*sigma_c/sigma_t_max

figure:
  views:
    face:
      caption: The disk, to scale.
      alt: A disk of outer radius {{ro}} with an empty bore of radius {{ri}}, turning anticlockwise at {{omega}}.
      draw:
        - { kind: shape, path: [{ radius: ro }], holes: [[{ radius: ri }]] }
        - { kind: line, style: centre, path: [[-ro, 0], [ro, 0]] }
        - { kind: line, style: centre, path: [[0, -ro], [0, ro]] }
        - { kind: radius, radius: ro, angle: 215, label: "{{ro}}" }
        - { kind: radius, radius: ri, angle: 62, label: "{{ri}}" }
        - {
            kind: rotation,
            at: [0, 0],
            radius: ro,
            size: 15,
            from: 68,
            to: 112,
            label: "{{omega}}",
          }
    section:
      caption: A section through the axis.
      alt: The disk has the constant thickness {{t}}.
      width: 170
      height: 340
      draw:
        - { kind: shape, path: [[0, ri], [t, ri]], mirror: true }
        - { kind: shape, path: [[0, ri], [t, ri], [t, ro], [0, ro]], fill: hatch }
        - { kind: shape, path: [[0, -ri], [t, -ri], [t, -ro], [0, -ro]], fill: hatch }
        - { kind: line, style: centre, path: [[0, 0], [t, 0]], extend: 22 }
        - { kind: dimension, from: [0, ro], to: [t, ro], side: above, label: "{{t}}" }

plots:
  stress:
    caption: The stresses at the running speed. The hoop stress is the larger at every radius.
    let:
      spin: (3 + nu)/8*rho*omega^2
      hole: ri^2*ro^2/r^2
    x: { name: r, label: Radius $r$, unit: { si: mm, us: in }, from: ri, to: ro }
    y: { label: Stress, unit: { si: MPa, us: ksi } }
    curves:
      - label: Hoop stress $\sigma_t$
        formula: spin*(ri^2 + ro^2 + hole - (1 + 3*nu)/(3 + nu)*r^2)
      - { label: Radial stress $\sigma_r$, formula: spin*(ri^2 + ro^2 - hole - r^2) }
    marks:
      - { label: radial peak, at: sqrt(ri*ro) }
