# A lifting hook, loaded through its centre of curvature. Each problem has the steps rc and ro,
# labels the load at slingEnd and draws section A–A.
format: 1
topic: hooks-and-links

givens:
  ri: { label: Inner radius, symbol: r_i }

sound:
  - { rule: rc/(ro - ri) >= 0.6 and rc/(ro - ri) <= 8, reason: The hook is a curved beam. }

figure:
  let:
    # The origin is the centre of curvature. The outline is a chain of tangent arcs.
    depth: ro - ri
    neck: 0.26*depth # half the width under the eye
    # Two reverse curves leave the bowl and the back at 60° and stand upright at the neck.
    throat: ri + 2*neck
    throatY: (ri + throat)*sqrt(3)/2
    nape: ro - 2*neck
    napeY: (ro + nape)*sqrt(3)/2
    eye: 0.58*depth
    fillet: 0.5*depth
    filletAngle: acos((neck + fillet)/(eye + fillet))/1[deg]
    eyeY: napeY + sqrt((eye + fillet)^2 - (neck + fillet)^2)
    tip: 0.11*depth
    tipX: -ri - tip
    tipY: 0.5*ri
    # The belly leaves the back at −30° and tapers to the tip. Its centre lies on that radius.
    shift: ((ro - tip)^2 - tipX^2 - tipY^2)/(2*(ro - tip) - sqrt(3)*tipX + tipY)
    bellyX: shift*sqrt(3)/2
    bellyY: -shift/2
    tipAngle: atan2(tipY - bellyY, tipX - bellyX)/1[deg]
    slingEnd: -ro - 0.05*depth
  views:
    hook:
      caption: The hook, to scale at A–A.
      alt: >-
        A hook hangs from its eye, and a sling in its bowl pulls down with $P$. The load line passes
        through the centre of curvature. Section A–A cuts the back of the hook level with that
        centre, where the inner radius is {{ri}}.
      height: 520
      draw:
        - kind: shape
          path:
            - { radius: ro, from: 60, to: -30 }
            - { centre: [bellyX, bellyY], radius: ro - shift, from: -30, to: tipAngle - 360 }
            - { centre: [tipX, tipY], radius: tip, from: tipAngle, to: 0 }
            - { radius: ri, from: -180, to: 60 }
            - { centre: [throat - neck, throatY], radius: throat, from: 240, to: 180 }
            - { centre: [-neck - fillet, napeY], radius: fillet, from: 0, to: filletAngle }
            - { centre: [0, eyeY], radius: eye, from: 180 + filletAngle, to: -filletAngle }
            - { centre: [neck + fillet, napeY], radius: fillet, from: 180 - filletAngle, to: 180 }
            - { centre: [neck + nape, napeY], radius: nape, from: 180, to: 240 }
          holes: [[{ centre: [0, eyeY], radius: 0.52*eye }]]
        - kind: bar
          path: [[0, -ri], [0, slingEnd]]
          depth: 0.26*depth
          ends: [round, broken]
          fill: shade
        - { kind: line, style: centre, path: [[0, eyeY + eye], [0, slingEnd]], extend: 0 }
        - { kind: cut, from: [ri, 0], to: [ro, 0], label: A }
        - { kind: point, at: [0, 0] }
        - { kind: radius, radius: ri, angle: 215, label: "{{ri}}" }
        - { kind: force, at: [0, eyeY + eye], angle: 90, length: 36, label: $P$ }
