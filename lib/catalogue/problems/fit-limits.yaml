format: 1
id: fit-limits
order: 3
title: Limits of an interference fit
topic: fits-and-disks
summary: Turn the tolerances of a shaft and a hole into the tightest and the loosest fit.
defaultUnits: us
statement: |
  A solid shaft of nominal **diameter** {{D}} is pressed into a hub of outer **diameter** {{Do}}. Both
  are of {{material}}, with {{E}}. The drawing gives each limit as a deviation from the nominal size,
  **on the diameter**. The shaft lies between {{shaft_lower}} and {{shaft_upper}}, and the hole
  between {{hole_lower}} and {{hole_upper}}.

  Find the largest and the smallest **radial** interference, and the contact pressure for each, as
  positive numbers. Then find the largest hoop stress that the hub can have, taking tension as
  positive. Assume plane stress.

tables:
  material:
    - name: AISI 1045 steel
      si: { E: 207 GPa, Sy: 530 MPa }
      us: { E: 30e6 psi, Sy: 77 ksi }
    - name: 17-4 PH stainless steel
      si: { E: 197 GPa, Sy: 1000 MPa }
      us: { E: 28.5e6 psi, Sy: 145 ksi }
    - name: 80-55-06 ductile iron
      si: { E: 168 GPa, Sy: 380 MPa }
      us: { E: 24.4e6 psi, Sy: 55 ksi }
    - name: 7075-T6 aluminium
      si: { E: 72 GPa, Sy: 500 MPa }
      us: { E: 10.4e6 psi, Sy: 73 ksi }

givens:
  D:
    label: Nominal diameter of the joint
    symbol: D
    si: { from: 30, to: 120, step: 5, unit: mm }
    us: { from: 1, to: 5, step: 0.125, unit: in }
  Do:
    label: Outer diameter of the hub
    symbol: D_o
    si: { from: 1.5*D, to: 2.6*D, step: 5, unit: mm }
    us: { from: 1.5*D, to: 2.6*D, step: 0.25, unit: in }
  E: { label: Young's modulus, symbol: E, table: material }
  shaft_upper:
    label: Upper deviation of the shaft
    symbol: s_u
    si: { from: 0.0012*D, to: 0.0023*D, step: 1, unit: µm }
    us: { from: 0.0012*D, to: 0.0023*D, step: 0.0001, unit: in }
    domain: any
  shaft_lower:
    label: Lower deviation of the shaft
    symbol: s_l
    si: { from: shaft_upper - 0.00045*D, to: shaft_upper - 0.0002*D, step: 1, unit: µm }
    us: { from: shaft_upper - 0.00045*D, to: shaft_upper - 0.0002*D, step: 0.0001, unit: in }
    domain: any
  hole_upper:
    label: Upper deviation of the hole
    symbol: h_u
    si: { from: 0.0002*D, to: 0.0006*D, step: 1, unit: µm }
    us: { from: 0.0002*D, to: 0.0006*D, step: 0.0001, unit: in }
    domain: any
  hole_lower:
    label: Lower deviation of the hole
    symbol: h_l
    si: { values: [-10, -6, 0], unit: µm }
    us: { values: [-0.0004, -0.0002, 0], unit: in }
    domain: any

possible:
  - { rule: Do > D, message: The outer diameter Do must be larger than the joint diameter D. }
  - rule: shaft_upper >= shaft_lower
    message: The deviation shaft_upper cannot be less than shaft_lower.
  - rule: hole_upper >= hole_lower
    message: The deviation hole_upper cannot be less than hole_lower.
  - rule: shaft_lower >= hole_upper
    message: >-
      This is no interference fit: with shaft_lower less than hole_upper, the smallest shaft is loose
      in the largest hole.
  - rule: shaft_upper < D and hole_lower > -D
    message: The deviations must be smaller than the diameter D.

sound:
  - { rule: sigma_hub + p_max < 0.8*Sy, reason: The hub stays elastic at the tightest fit. }
  - { rule: delta_min > 0.25*delta_max, reason: The loosest fit still grips. }
  - rule: hole_upper - hole_lower >= shaft_upper - shaft_lower
    reason: A hole is harder to finish than a shaft, so its tolerance is no tighter.

steps:
  delta_max:
    symbol: \delta_{\max}
    formula: (shaft_upper - hole_lower)/2
    unit: { si: µm, us: in }
    domain: positive
    explain: >-
      The tightest fit puts the largest shaft in the smallest hole. The deviations are on the
      diameter, so half their difference is radial.
  delta_min:
    symbol: \delta_{\min}
    formula: (shaft_lower - hole_upper)/2
    unit: { si: µm, us: in }
    domain: positive
    explain: The loosest fit puts the smallest shaft in the largest hole.
  p_max:
    symbol: p_{\max}
    formula: E*delta_max/D*(1 - D^2/Do^2)
    unit: { si: MPa, us: ksi }
    domain: positive
    explain: >-
      The growth of the hub and the shrinkage of the shaft together take up the radial interference.
      With one material and a solid shaft, Poisson's ratio cancels.
  p_min:
    symbol: p_{\min}
    formula: E*delta_min/D*(1 - D^2/Do^2)
    unit: { si: MPa, us: ksi }
    domain: positive
    explain: The pressure is in proportion to the interference. Only this much grip can be relied on.
  sigma_hub:
    symbol: \sigma_{\mathrm{hub}}
    formula: p_max*(Do^2 + D^2)/(Do^2 - D^2)
    unit: { si: MPa, us: ksi }
    domain: positive
    explain: >-
      The hub is a thick cylinder under inside pressure. Its hoop stress is largest at the bore, and
      with the tightest fit.

parts:
  delta_max: { label: Largest radial interference }
  delta_min: { label: Smallest radial interference }
  p_max: { label: Largest contact pressure }
  p_min: { label: Smallest contact pressure }
  sigma_hub: { label: Largest hoop stress in the hub }

slips:
  diametral-interference:
    title: Interference on the diameter given as radial
    hint: The deviations are on the diameter, and the interference asked for is radial.
    steps:
      delta_max: shaft_upper - hole_lower
      delta_min: shaft_lower - hole_upper
  like-limits-paired:
    title: Upper limit paired with upper, and lower with lower
    hint: Any shaft may meet any hole. Which pair is the tightest, and which the loosest?
    steps:
      delta_max: (shaft_upper - hole_upper)/2
      delta_min: (shaft_lower - hole_lower)/2
  diametral-in-pressure:
    title: Diametral interference in a formula for the radial one
    hint: Check your pressure formula. A radial interference goes with radii, and a diametral one with diameters.
    steps:
      p_max: 2*E*delta_max/D*(1 - D^2/Do^2)
      p_min: 2*E*delta_min/D*(1 - D^2/Do^2)
  diameter-as-radius:
    title: Diameter used as the radius of the joint
    hint: The sizes given are diameters. Check whether your pressure formula expects a radius.
    steps:
      p_max: E*delta_max/(2*D)*(1 - D^2/Do^2)
      p_min: E*delta_min/(2*D)*(1 - D^2/Do^2)
  thin-wall:
    title: Thin-wall formula for the hub
    hint: This is the mean hoop stress. The hub is thick, so the stress varies through its wall.
    steps:
      sigma_hub: p_max*D/(Do - D)

figure:
  let:
    zone: 0.34*shaft_upper
  views:
    joint:
      caption: The joint in section, with its diameters to scale.
      alt: A solid shaft of diameter {{D}} in a hub of outer diameter {{Do}}.
      width: 320
      height: 240
      draw:
        - { kind: shape, path: [[0, D/2], [D, D/2], [D, Do/2], [0, Do/2]], fill: hatch }
        - { kind: shape, path: [[0, -D/2], [D, -D/2], [D, -Do/2], [0, -Do/2]], fill: hatch }
        - { kind: bar, path: [[-0.6*D, 0], [1.25*D, 0]], depth: D, ends: [broken, square] }
        - { kind: line, style: centre, path: [[-0.6*D, 0], [1.25*D, 0]] }
        - { kind: dimension, from: [1.25*D, -D/2], to: [1.25*D, D/2], side: right, label: "{{D}}" }
        - kind: dimension
          from: [0, -Do/2]
          to: [0, Do/2]
          side: left
          beyond: -0.6*D
          offset: 22
          label: "{{Do}}"
    zones:
      caption: The two tolerance zones, as deviations on the diameter.
      alt: >-
        Measured from the nominal diameter, the zone of the hole runs from {{hole_lower}} to
        {{hole_upper}}. That of the shaft lies wholly above it, from {{shaft_lower}} to
        {{shaft_upper}}.
      width: 370
      height: 250
      draw:
        - kind: shape
          path: [[-zone, hole_lower], [0, hole_lower], [0, hole_upper], [-zone, hole_upper]]
          fill: hatch
        - kind: shape
          path: [[0, shaft_lower], [zone, shaft_lower], [zone, shaft_upper], [0, shaft_upper]]
        - { kind: line, style: centre, path: [[-zone, 0], [1.2*zone, 0]], label: nominal }
        - { kind: point, at: [-zone/2, hole_upper], mark: none, angle: 90, label: hole }
        - { kind: point, at: [zone/2, shaft_upper], mark: none, angle: 90, label: shaft }
        - { kind: leader, at: [zone, shaft_upper], angle: 25, length: 14, label: "{{shaft_upper}}" }
        - {
            kind: leader,
            at: [zone, shaft_lower],
            angle: -25,
            length: 14,
            label: "{{shaft_lower}}",
          }
        - { kind: leader, at: [-zone, hole_upper], angle: 155, length: 14, label: "{{hole_upper}}" }
        - { kind: leader, at: [-zone, hole_lower], angle: 205, length: 14, label: "{{hole_lower}}" }

plots:
  stress:
    caption: The hoop stress through the hub. Every assembled pair lies between the two curves.
    let:
      spread: D^2/(Do^2 - D^2)*(1 + Do^2/(4*r^2))
    x: { name: r, label: Radius $r$, unit: { si: mm, us: in }, from: D/2, to: Do/2 }
    y: { label: Hoop stress, unit: { si: MPa, us: ksi } }
    curves:
      - { label: Tightest fit, formula: p_max*spread }
      - { label: Loosest fit, formula: p_min*spread }
