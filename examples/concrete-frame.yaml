# A made-up four-storey concrete frame, given by its bars and hoops. Strengths are expected values.
version: 1
title: Four-storey concrete frame
site: { x: 45, y: 5, vs30: 400 }
faults:
  - name: Valley fault
    trace: [[0, 0], [40, 0]]
    magnitudes: { type: characteristic, magnitude: 6.8, rate: 0.003 }
records: { synthetic: { pulsesPerBin: 2, ordinaryPairs: 4 } } # few, for speed; use your own records
structures:
  - name: Inner frame
    frame:
      bays: [6, 4, 5]
      pDelta: true
      # prettier-ignore
      typical:
        height: 3
        mass: 75 t
        gravity: { beam: 30 kN/m, joints: [60 kN, 80 kN, 80 kN, 60 kN] }
        panelZone: { type: rigid }
        beam:
          hinge: { type: haselton } # or, in place of hinges, fibres: {}
          section:
            { type: concrete-rectangle, width: 300 mm, depth: 550 mm, cover: 30 mm,
              concrete: { strength: 28 MPa }, steel: { yieldStress: 550 MPa, modulus: 200 GPa, hardening: 1 % },
              bars: [{ count: 4, diameter: 18 mm, depth: 45 mm }, { count: 3, diameter: 18 mm, depth: 505 mm }],
              hoops: { diameter: 8 mm, spacing: 100 mm } }
        column:
          hinge: { type: haselton }
          section:
            { type: concrete-rectangle, width: 450 mm, depth: 450 mm, cover: 30 mm,
              concrete: { strength: 28 MPa }, steel: { yieldStress: 550 MPa, modulus: 200 GPa, hardening: 1 % },
              bars: [{ count: 4, diameter: 18 mm, depth: 45 mm }, { count: 2, diameter: 18 mm, depth: 165 mm },
                     { count: 2, diameter: 18 mm, depth: 285 mm }, { count: 4, diameter: 18 mm, depth: 405 mm }],
              hoops: { diameter: 8 mm, spacing: 100 mm, legs: 4 } }
      storeys:
        - { height: 3.5 }
        - { repeat: 2 }
        - { mass: 60 t, gravity: { beam: 24 kN/m, joints: [45 kN, 65 kN, 65 kN, 45 kN] } }
