# A curved beam in pure bending. Each problem adds its section: the givens, the steps A, rc, Am and I,
# the outline, and the half-widths `inner` and `widest` that place the shared dimensions.
format: 1
topic: curved-beams
statement: |
  A curved beam of {{material}} has the radius {{ri}} to its **inner surface**. {{statement}}

  The beam carries only a bending moment, {{M}}, in its plane of curvature. A **positive** moment
  tends to **straighten** the beam, and a negative one to bend it further.

  Find the area of the section, the radii from the centre of curvature to its centroid and to its
  neutral axis, and the distance $e = r_c - r_n$ between them. Then use curved-beam theory to find the
  normal stress at the inner and at the outer fibre, each with its sign. Tension is positive.
keepFigures: 6

tables:
  material:
    - { name: ASTM A36 steel, si: { Sy: 250 MPa }, us: { Sy: 36 ksi } }
    - { name: AISI 1045 hot-rolled steel, si: { Sy: 310 MPa }, us: { Sy: 45 ksi } }
    - { name: 6061-T6 aluminium, si: { Sy: 275 MPa }, us: { Sy: 40 ksi } }

givens:
  ri:
    label: Inner radius
    symbol: r_i
    si: { from: 30, to: 150, step: 5, unit: mm }
    us: { from: 1.25, to: 6, step: 0.25, unit: in }
  h:
    label: Radial depth
    symbol: h
    si: { from: 50, to: 130, step: 5, unit: mm }
    us: { from: 2, to: 5, step: 0.25, unit: in }
  M:
    label: Bending moment
    symbol: M
    domain: any
    si: { from: -12, to: 12, step: 0.1, unit: kN*m }
    us: { from: -100, to: 100, step: 1, unit: kip*in }

possible:
  - rule: ri <= 500*(ro - ri)
    message: Past 500 depths of radius the beam is all but straight, and rounding swamps e. Use Mc/I.
  - { rule: ri < rc < ro, message: The centroid must lie within the section. }
  - { rule: ri < rn < ro, message: The neutral axis must lie within the section. }

sound:
  - { rule: 0.6 <= rc/(ro - ri) <= 8, reason: The beam is a curved beam. }
  - { rule: ri >= (ro - ri)/2, reason: The bend is no sharper than is usual in a machine part. }
  - { rule: e > 0.015*rc, reason: The centroidal radius cannot pass for the neutral radius. }
  - rule: max(abs(sigma_i), abs(sigma_o)) < 0.75*Sy
    reason: The beam stays elastic.
  - rule: max(abs(sigma_i), abs(sigma_o)) > 0.2*Sy
    reason: The beam is not needlessly heavy for its load.
  - rule: abs(sigma_i + sigma_o) > 0.04*abs(sigma_i)
    reason: The two stresses differ in size, so a wrong fibre can be told from a wrong sign.

steps:
  ro:
    symbol: r_o
    formula: ri + h
    unit: &length { si: mm, us: in }
    domain: positive
    explain: The outer fibre lies the whole depth of the section beyond the inner one.
  A: { symbol: A, unit: { si: mm^2, us: in^2 }, domain: positive }
  rc: { symbol: r_c, unit: *length, domain: positive }
  Am: { symbol: A_m, unit: *length, domain: positive }
  rn:
    symbol: r_n
    formula: A/Am
    unit: *length
    domain: positive
    explain: >-
      The stress varies as $(r_n - r)/r$, and in pure bending it adds up to no force over the
      section. That fixes the radius at which it is zero.
  e:
    symbol: e
    formula: rc - rn
    unit: *length
    domain: positive
    explain: >-
      The neutral axis lies a little inside the centroid. The two radii nearly cancel, so subtract
      before rounding.
  sigma_i:
    symbol: \sigma_i
    formula: M*(rn - ri)/(A*e*ri)
    unit: &stress { si: MPa, us: ksi }
    explain: >-
      At the radius $r$ the stress is $M(r_n - r)/(A e r)$. Straightening the beam stretches its inner
      fibre, so this stress has the sign of $M$.
  sigma_o:
    symbol: \sigma_o
    formula: M*(rn - ro)/(A*e*ro)
    unit: *stress
    explain: The outer fibre lies on the other side of the neutral axis, so its stress has the opposite sign.
  I:
    symbol: I
    unit: { si: mm^4, us: in^4 }
    explain: The second moment of area about the centroid, which only the straight-beam formula needs.

parts:
  A: { label: Area of the section }
  rc: { label: Radius to the centroid }
  rn: { label: Radius to the neutral axis }
  e: { label: Shift of the neutral axis }
  sigma_i: { label: Stress at the inner fibre }
  sigma_o: { label: Stress at the outer fibre }

slips:
  straight-beam:
    title: Straight-beam formula
    hint: >-
      This is what Mc/I gives for a straight beam. In a curved one the stress is not linear across
      the section, so use the curved-beam formula.
    steps:
      sigma_i: M*(rc - ri)/I
      sigma_o: M*(rc - ro)/I
  fibres-swapped:
    title: Inner and outer fibres swapped
    hint: This stress belongs to the other fibre. The inner fibre is the one nearest the centre of curvature.
    steps:
      sigma_i: M*(rn - ro)/(A*e*ro)
      sigma_o: M*(rn - ri)/(A*e*ri)
  common-logarithm:
    title: Base-10 logarithm used for ln
    hint: Check which logarithm you used. Integrating dA/r gives the natural one, ln.
    steps:
      Am: Am/ln(10)

figure:
  let:
    depth: ro - ri
    middle: ri + depth/2
    sweep: 50
    axis: -0.55*depth
  views:
    beam:
      caption: The beam, to scale. The couples are drawn in the sense in which they act.
      alt: >-
        A length of curved beam with its centre of curvature on the left and the inner radius {{ri}}.
        Opposite couples at its two ends apply {{M}}, where a positive moment straightens the beam.
        Section A–A cuts it along a radius.
      draw:
        - { kind: bar, path: [{ radius: middle, from: -sweep, to: sweep }], depth: depth }
        - kind: line
          style: centre
          path: [{ r: ri, angle: sweep }, [0, 0], { r: ri, angle: -sweep }]
          extend: 0
        - { kind: cut, from: [ri, 0], to: [ro, 0], label: A }
        - { kind: point, at: [0, 0], angle: 180, label: $O$ }
        - { kind: radius, radius: ri, angle: -37, label: $r_i$ }
        - kind: moment
          at: { r: middle, angle: sweep }
          radius: 0.2*depth
          size: 14
          from: sweep + 160
          to: sweep + 20
          sign: M
          label: $|M|$
        - kind: moment
          at: { r: middle, angle: -sweep }
          radius: 0.2*depth
          size: 14
          from: -sweep - 160
          to: -sweep - 20
          sign: M
          label: $|M|$
        - { kind: point, mark: none, at: { r: 1.04*ro, angle: 32 }, angle: 15, label: "{{M}}" }
    section:
      caption: Section A–A, to scale but for its distance from the centre of curvature $O$.
      height: 300
      draw:
        - { kind: line, style: centre, path: [[axis, -widest], [axis, widest]] }
        - { kind: line, style: centre, path: [[0, 0], [depth, 0]] }
        - { kind: point, at: [axis, 0], angle: 180, label: $O$ }
        - kind: dimension
          from: [axis, -widest]
          to: [0, -inner]
          side: below
          broken: true
          label: "{{ri}}"

plots:
  stress:
    caption: >-
      The stress across the depth, with the inner fibre on the left. Curvature loads the inner fibre
      more, eases the outer one and moves the neutral axis inwards from the centroid.
    x: { name: r, label: Radius $r$, unit: *length, from: ri, to: ro }
    y: { label: Normal stress $\sigma$, unit: *stress }
    curves:
      - { label: Curved beam, formula: M*(rn - r)/(A*e*r) }
      - { label: Straight beam, formula: M*(rc - r)/I }
    marks:
      - { label: centroid, at: rc }
