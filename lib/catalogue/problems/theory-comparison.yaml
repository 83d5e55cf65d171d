format: 1
id: theory-comparison
title: Four theories of a curved beam
topic: curved-beams
order: 9
summary: Compare the straight-beam formula, a correction factor, curved-beam theory and exact elasticity.
statement: |
  A sharply curved beam of {{material}} has the radius {{ri}} to its **inner surface**, and a
  rectangular section of radial depth {{h}} and width {{b}}. It carries only a bending moment, {{M}}.
  A **positive** moment tends to **straighten** the beam, and tension is positive.

  Find the normal stress at the **inner** fibre in four ways. Below, $r_c$ is the radius to the
  centroid and $r_o$ the radius to the outer surface.

  1. As if the beam were straight.
  2. By multiplying that stress by the Wilson–Quereau factor, which for a rectangle is
     $K = 1 + \frac{h}{6}\left(\frac{1}{r_i} + \frac{1}{r_c}\right)$.
  3. By curved-beam theory, in which plane sections stay plane.
  4. By the exact plane-stress solution of elasticity, which with $\lambda = \ln(r_o/r_i)$ gives

  $$
  \sigma = \frac{4M\,(2r_o^2\lambda - r_o^2 + r_i^2)}{b\,Q}
  $$

  $$
  Q = (r_o^2 - r_i^2)^2 - 4r_i^2 r_o^2 \lambda^2
  $$

  The last three results lie close together, so each must be within **0.1%**. Give them to at least
  four significant figures.
keepFigures: 6

tables:
  material:
    - { name: AISI 1045 hot-rolled steel, si: { Sy: 310 MPa }, us: { Sy: 45 ksi } }
    - { name: annealed AISI 4140 steel, si: { Sy: 415 MPa }, us: { Sy: 60 ksi } }
    - { name: 2024-T4 aluminium, si: { Sy: 325 MPa }, us: { Sy: 47 ksi } }

givens:
  ri:
    label: Inner radius
    symbol: r_i
    si: { from: 20, to: 50, step: 2, unit: mm }
    us: { from: 0.75, to: 2, step: 0.125, unit: in }
  h:
    label: Radial depth
    symbol: h
    si: { from: 1.8*ri, to: 3.5*ri, step: 2, unit: mm }
    us: { from: 1.8*ri, to: 3.5*ri, step: 0.125, unit: in }
  b:
    label: Width
    symbol: b
    si: { from: 0.15*h, to: 0.35*h, step: 1, unit: mm }
    us: { from: 0.15*h, to: 0.35*h, step: 0.0625, unit: in }
  M:
    label: Bending moment
    symbol: M
    domain: any
    si: { from: "6[MPa]*b*h^2", to: "30[MPa]*b*h^2", step: 0.1, unit: kN*m }
    us: { from: "0.9[ksi]*b*h^2", to: "4.4[ksi]*b*h^2", step: 0.5, unit: kip*in }

possible:
  - rule: ri <= 500*h
    message: Past 500 depths of radius the beam is all but straight, and rounding swamps e. Use Mc/I.

sound:
  - { rule: 0.6 <= rc/h <= 8, reason: The beam is a curved beam. }
  - { rule: b <= 0.35*h, reason: The section is narrow enough for plane stress. }
  - { rule: sigma_exact < 0.75*Sy, reason: The beam stays elastic. }
  - { rule: sigma_exact > 0.2*Sy, reason: The beam is not needlessly heavy for its load. }
  - rule: >-
      min(abs(sigma_exact - sigma_curved), abs(sigma_exact - sigma_factor),
      abs(sigma_curved - sigma_factor)) > 0.0025*sigma_exact
    reason: No theory's result can pass for another's.

steps:
  ro:
    symbol: r_o
    formula: ri + h
    unit: &length { si: mm, us: in }
    domain: positive
    explain: The outer fibre lies the whole depth of the section beyond the inner one.
  rc:
    symbol: r_c
    formula: ri + h/2
    unit: *length
    domain: positive
    explain: The centroid of a rectangle lies at half its depth.
  sigma_straight:
    symbol: \sigma_{\mathrm{straight}}
    formula: 6*M/(b*h^2)
    unit: &stress { si: MPa, us: ksi }
    explain: A straight beam has the stress $Mc/I$, with $c = h/2$ and $I = bh^3/12$, whatever its radius.
  K:
    symbol: K
    formula: 1 + h/6*(1/ri + 1/rc)
    domain: positive
    explain: The factor grows as the bend tightens, and tends to 1 as the beam becomes straight.
  sigma_factor:
    symbol: \sigma_{\mathrm{factor}}
    formula: K*sigma_straight
    unit: *stress
    explain: The factor is a fitted correction for the inner fibre. It says nothing of the rest of the section.
  e:
    symbol: e
    formula: rc - h/ln(ro/ri)
    unit: *length
    domain: positive
    explain: The neutral axis of a curved rectangle lies at the radius $h/\ln(r_o/r_i)$, a little inside the centroid.
  sigma_curved:
    symbol: \sigma_{\mathrm{curved}}
    formula: M*(h/2 - e)/(b*h*e*ri)
    unit: *stress
    explain: >-
      Plane sections strain the short inner fibres most. The inner fibre lies $h/2 - e$ from the
      neutral axis, at the radius $r_i$.
  Q:
    symbol: Q
    formula: (ro^2 - ri^2)^2 - 4*ri^2*ro^2*ln(ro/ri)^2
    unit: { si: mm^4, us: in^4 }
    domain: positive
    explain: This constant comes from leaving both curved surfaces free of stress while the section carries $M$.
  sigma_exact:
    symbol: \sigma_{\mathrm{exact}}
    formula: 4*M*(2*ro^2*ln(ro/ri) - ro^2 + ri^2)/(b*Q)
    unit: *stress
    explain: >-
      Elasticity also counts the radial stress between the fibres, which curved-beam theory leaves
      out. Even in so sharp a bend that changes little, while the straight-beam formula is far too low.

parts:
  sigma_straight: { label: Stress by the straight-beam formula }
  sigma_factor: { label: Stress by the Wilson–Quereau factor, tolerance: 0.1% }
  sigma_curved: { label: Stress by curved-beam theory, tolerance: 0.1% }
  sigma_exact: { label: Stress by exact elasticity, tolerance: 0.1% }

slips:
  depth-and-width-swapped:
    title: Depth and width swapped
    hint: The depth of a beam is measured in the plane of bending, which here is along the radius.
    steps: { sigma_straight: 6*M/(h*b^2) }
  outer-radius-in-factor:
    title: Outer radius used in the factor
    hint: The factor takes the radii to the inner surface and to the centroid, not to the outer surface.
    steps: { K: 1 + h/6*(1/ri + 1/ro) }
  outer-fibre:
    title: Outer fibre taken
    hint: This is the stress at the outer fibre. The question asks about the inside of the bend.
    steps: { sigma_curved: -M*(h/2 + e)/(b*h*e*ro) }
  common-logarithm:
    title: Base-10 logarithm used for ln
    hint: Check which logarithm you used. These formulas take the natural one, ln.
    steps:
      e: rc - h/log10(ro/ri)
      Q: (ro^2 - ri^2)^2 - 4*ri^2*ro^2*log10(ro/ri)^2
      sigma_exact: 4*M*(2*ro^2*log10(ro/ri) - ro^2 + ri^2)/(b*Q)
  curved-for-exact:
    title: Curved-beam result given as exact
    hint: This is the result of curved-beam theory. Elasticity gives a slightly different stress, so work out its formula.
    steps: { sigma_exact: sigma_curved }

figure:
  views:
    beam:
      caption: The beam, to scale, with the couples in the sense of a positive moment.
      alt: >-
        A half ring with the inner radius {{ri}} and the radial depth {{h}}, arched over its centre of
        curvature. Opposite couples at its two ends apply {{M}}, where a positive moment opens the
        ring.
      height: 280
      draw:
        - { kind: bar, path: [{ radius: rc, from: 0, to: 180 }], depth: h, centreLine: true }
        - { kind: point, at: [0, 0] }
        - { kind: radius, radius: ri, angle: 90, label: "{{ri}}" }
        - {
            kind: moment,
            at: [rc, 0],
            radius: 0.15*h,
            size: 14,
            from: -160,
            to: -20,
            label: "{{M}}",
          }
        - { kind: moment, at: [-rc, 0], radius: 0.15*h, size: 14, from: -20, to: -160, label: $M$ }
    section:
      caption: The section. Its depth is radial.
      alt: A narrow rectangle of radial depth {{h}} and width {{b}}.
      width: 220
      height: 220
      draw:
        - { kind: shape, path: [[-b/2, h/2], [b/2, h/2]], mirror: true, fill: hatch }
        - { kind: dimension, from: [b/2, -h/2], to: [b/2, h/2], side: right, label: "{{h}}" }
        - { kind: dimension, from: [-b/2, -h/2], to: [b/2, -h/2], side: below, label: "{{b}}" }

plots:
  stress:
    caption: >-
      The stress across the depth, with the inner fibre on the left. Curved-beam theory and elasticity
      almost coincide. Elasticity also gives a radial stress, which peaks inside the section.
    let:
      scale: 4*M/(b*Q)
      inverse: ri^2*ro^2/r^2*ln(ro/ri)
      logs: ro^2*ln(ro/r) + ri^2*ln(r/ri)
    x: { name: r, label: Radius $r$, unit: *length, from: ri, to: ro }
    y: { label: Normal stress $\sigma$, unit: *stress }
    curves:
      - { label: Curved beam, formula: M*(rc - e - r)/(b*h*e*r) }
      - { label: Straight beam, formula: 12*M*(rc - r)/(b*h^3) }
      - { label: Elasticity, formula: scale*(logs + inverse - ro^2 + ri^2) }
      - { label: Radial stress, formula: scale*(logs - inverse) }
    marks:
      - { label: centroid, at: rc }
