# The four designs of Kamaris, Tzimas, Karavasilis and Galasso (2015), at their midfault site 5 km from the fault.
# examples/kamaris.js runs it at all six sites. docs/validation.md compares the results with theirs.
# From their article: the sections, steel, fibre columns, panel zones, post-tensioning, flange plates, dampers, damping and fault.
# Assumed: bays, heights and masses (which give their 1.27 s on centrelines), the doubler (their 1.18 s and 0.94 s), gravity,
# the unbraced length, the dissipators' moment and vs30.
version: 1
title: Conventional and self-centering steel frames, with and without dampers
conventions: paper

site: { x: 21, y: 5, vs30: 400 }
faults:
  - name: Strike-slip fault
    trace: [[0, 0], [42, 0]]
    magnitudes: { type: characteristic, magnitude: 7, rate: 0.05 }
    scaling: whole-fault
hazard:
  groundMotionModel: boore-atkinson-2008
  pulseModel: iervolino-cornell-2008
  returnPeriods: [475]

collapse: { rule: slope, step: 0.2, totalDispersion: 0.8 }

# &name marks a value, *name repeats it, and << copies its keys.
structures:
  - name: CP3D MRF
    frame: &frame
      bays: [8, 8, 8]
      elasticModulus: 210 GPa
      damping: { ratio: 0.03, modes: [1, 3] }
      pDelta: true
      typical:
        height: 3.2
        mass: 253500
        gravity: { beam: 24 kN/m, joints: [150 kN, 90 kN, 90 kN, 150 kN] }
        panelZone: { type: krawinkler, doubler: 32 mm }
        beam:
          section: { steel: { yieldStress: 275 MPa, hardening: 0.003 } }
        column:
          section: { steel: { yieldStress: 355 MPa, hardening: 0.003 } }
          fibres: {}
      storeys:
        - &conventional1
          height: 4
          column: HEB650
          beam: { section: { name: IPE550 }, hinge: &hinge { type: lignos-krawinkler, unbracedLength: 2 } }
        - &conventional2
          column: HEB650
          beam: { section: { name: IPE600 }, hinge: *hinge }
        - &conventional3
          column: HEB650
          beam: { section: { name: IPE550 }, hinge: *hinge }
        - &conventional4
          column: HEB600
          beam: { section: { name: IPE500 }, hinge: *hinge }
        - &conventional5
          column: HEB600
          beam: { section: { name: IPE500 }, hinge: *hinge }

  - name: HP20D MRF
    frame:
      <<: *frame
      storeys:
        - { <<: *conventional1, damper: &damper1 { coefficient: 2139000, exponent: 0.5 } }
        - { <<: *conventional2, damper: &damper2 { coefficient: 1641000, exponent: 0.5 } }
        - { <<: *conventional3, damper: &damper3 { coefficient: 1416000, exponent: 0.5 } }
        - { <<: *conventional4, damper: &damper4 { coefficient: 1102000, exponent: 0.5 } }
        - { <<: *conventional5, damper: &damper5 { coefficient: 810000, exponent: 0.5 } }

  # The gap opens at T0·d/2, and the dissipators yield at 0.7 of that. The beam buckles where its plates stop.
  - name: CP3D SC-MRF
    frame:
      <<: *frame
      storeys:
        - &centering1
          <<: *conventional1
          beam:
            section: { name: IPE550 }
            flangePlates: { length: 1392 mm, thickness: 35 mm }
            hinge:
              type: self-centering
              decompressionMoment: 298925
              postTensionStiffness: 12070000
              dissipatorMoment: 209200
              beamHinge: *hinge
        - &centering2
          <<: *conventional2
          beam:
            section: { name: IPE600 }
            flangePlates: { length: 1660 mm, thickness: 46 mm }
            hinge:
              type: self-centering
              decompressionMoment: 376800
              postTensionStiffness: 19610000
              dissipatorMoment: 263800
              beamHinge: *hinge
        - &centering3
          <<: *conventional3
          beam:
            section: { name: IPE550 }
            flangePlates: { length: 1416 mm, thickness: 35 mm }
            hinge:
              type: self-centering
              decompressionMoment: 298925
              postTensionStiffness: 11320000
              dissipatorMoment: 209200
              beamHinge: *hinge
        - &centering4
          <<: *conventional4
          beam:
            section: { name: IPE500 }
            flangePlates: { length: 1092 mm, thickness: 26 mm }
            hinge:
              type: self-centering
              decompressionMoment: 235250
              postTensionStiffness: 6221000
              dissipatorMoment: 164700
              beamHinge: *hinge
        - &centering5
          <<: *conventional5
          beam:
            section: { name: IPE500 }
            flangePlates: { length: 743 mm, thickness: 22 mm }
            hinge:
              type: self-centering
              decompressionMoment: 235250
              postTensionStiffness: 5679000
              dissipatorMoment: 164700
              beamHinge: *hinge

  - name: HP20D SC-MRF
    frame:
      <<: *frame
      storeys:
        - { <<: *centering1, damper: *damper1 }
        - { <<: *centering2, damper: *damper2 }
        - { <<: *centering3, damper: *damper3 }
        - { <<: *centering4, damper: *damper4 }
        - { <<: *centering5, damper: *damper5 }
