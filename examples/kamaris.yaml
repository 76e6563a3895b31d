# The four designs of Kamaris, Tzimas, Karavasilis and Galasso (2015), at their midfault site 5 km from the fault.
# examples/kamaris.js runs it at all six sites. docs/frames.md says how this model differs from theirs.
# From the paper: the sections, steel grades, post-tensioning, reinforcing plates, dampers, damping and fault.
# Assumed: bays, storey heights, masses (tuned to its period of 1.27 s), vs30, and every other hinge parameter.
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

collapse: { rule: slope, step: 0.1, totalDispersion: 0.8 }

# &name marks a value, *name repeats it, and << copies its keys.
structures:
  - name: CP3D MRF
    frame: &frame
      bays: [8, 8, 8]
      elasticModulus: 2.1e+11
      damping: { ratio: 0.03, modes: [1, 3] }
      pDelta: true
      storeys:
        - &conventional1
          height: 4.0
          mass: 253500
          beam: &IPE550
            area: 0.01344
            inertia: 0.0006712
            hinge: &beamHinge
              type: imk
              yieldMoment: 766425
              plasticRotation: 0.025
              postCapRotation: 0.15
              ultimateRotation: 0.4
              residualStrength: 0.4
              cumulativeRotation: 1
          column: &HEB650
            area: 0.02863
            inertia: 0.002106
            hinge: &columnHinge
              <<: *beamHinge
              yieldMoment: 2598600
              plasticRotation: 0.03
              postCapRotation: 0.25
              cumulativeRotation: 2.5
        - &conventional2
          height: 3.2
          mass: 253500
          beam: &IPE600
            area: 0.0156
            inertia: 0.0009208
            hinge: { <<: *beamHinge, yieldMoment: 965800 }
          column: *HEB650
        - &conventional3
          height: 3.2
          mass: 253500
          beam: *IPE550
          column: *HEB650
        - &conventional4
          height: 3.2
          mass: 253500
          beam: &IPE500
            area: 0.01155
            inertia: 0.000482
            hinge: { <<: *beamHinge, yieldMoment: 603350 }
          column: &HEB600
            area: 0.027
            inertia: 0.00171
            hinge: { <<: *columnHinge, yieldMoment: 2280875 }
        - &conventional5
          height: 3.2
          mass: 253500
          beam: *IPE500
          column: *HEB600

  - name: HP20D MRF
    frame:
      <<: *frame
      storeys:
        - { <<: *conventional1, damper: &damper1 { coefficient: 2139000, exponent: 0.5 } }
        - { <<: *conventional2, damper: &damper2 { coefficient: 1641000, exponent: 0.5 } }
        - { <<: *conventional3, damper: &damper3 { coefficient: 1416000, exponent: 0.5 } }
        - { <<: *conventional4, damper: &damper4 { coefficient: 1102000, exponent: 0.5 } }
        - { <<: *conventional5, damper: &damper5 { coefficient: 810000, exponent: 0.5 } }

  # The beam buckles beyond its reinforcing plates, of length Lp, so at the joint its hinge takes My·L/(L − 2·Lp).
  - name: CP3D SC-MRF
    frame:
      <<: *frame
      storeys:
        - &centering1
          <<: *conventional1
          beam:
            <<: *IPE550
            hinge:
              type: self-centering
              decompressionMoment: 298925
              postTensionStiffness: 12070000
              dissipatorMoment: 209200
              beamHinge: { <<: *beamHinge, yieldMoment: 1175000 }
        - &centering2
          <<: *conventional2
          beam:
            <<: *IPE600
            hinge:
              type: self-centering
              decompressionMoment: 376800
              postTensionStiffness: 19610000
              dissipatorMoment: 263800
              beamHinge: { <<: *beamHinge, yieldMoment: 1651000 }
        - &centering3
          <<: *conventional3
          beam:
            <<: *IPE550
            hinge:
              type: self-centering
              decompressionMoment: 298925
              postTensionStiffness: 11320000
              dissipatorMoment: 209200
              beamHinge: { <<: *beamHinge, yieldMoment: 1186000 }
        - &centering4
          <<: *conventional4
          beam:
            <<: *IPE500
            hinge:
              type: self-centering
              decompressionMoment: 235250
              postTensionStiffness: 6221000
              dissipatorMoment: 164700
              beamHinge: { <<: *beamHinge, yieldMoment: 830000 }
        - &centering5
          <<: *conventional5
          beam:
            <<: *IPE500
            hinge:
              type: self-centering
              decompressionMoment: 235250
              postTensionStiffness: 5679000
              dissipatorMoment: 164700
              beamHinge: { <<: *beamHinge, yieldMoment: 741000 }

  - name: HP20D SC-MRF
    frame:
      <<: *frame
      storeys:
        - { <<: *centering1, damper: *damper1 }
        - { <<: *centering2, damper: *damper2 }
        - { <<: *centering3, damper: *damper3 }
        - { <<: *centering4, damper: *damper4 }
        - { <<: *centering5, damper: *damper5 }
