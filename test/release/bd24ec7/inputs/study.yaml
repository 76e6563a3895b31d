# Every kind of structure, on made-up motions.
version: 1
title: Three structures near a fault
site: { x: 4, y: 5, vs30: 400 }
faults:
  - name: Valley fault
    trace: [[0, 0], [70, 12]]
    dip: 90
    rake: 0
    magnitudes: { type: characteristic, magnitude: 7, rate: 0.005 }
hazard:
  groundMotionModel: boore-atkinson-2008
  periods: [0.6]
  returnPeriods: [975]
  levels: [0.01, 0.1, 0.3, 1, 3]
records:
  files: [records]
demand: { pulseRatio: iervolino-2012, ordinaryRatio: fema-440 }
static:
  spectrum: { type: ec8-type-1, ground: B, ag: 0.3 }
  scenario: { magnitude: 6.5, mechanism: strike-slip }
collapse:
  totalDispersion: 0.8
  step: 0.2
  tolerance: 0.05
  limitStates: [{ name: damage, demand: 0.1 }]
structures:
  - name: Wall
    pushover:
      period: 0.6
      weight: 8000000
      c0: 1.3
      cm: 0.87
      curve: { file: push.csv, displacementUnit: mm, forceUnit: kN }
  - name: Tank
    oscillator:
      period: 0.6
      yieldSa: 0.3
      hysteresis: { type: peak-oriented, hardening: 0.03, cappingDuctility: 8, postCapSlope: -0.1 }
  - name: Portal
    collapse: { step: 0.3, tolerance: 0.1, limitStates: [{ name: damage, demand: 0.02 }] }
    frame:
      bays: [6]
      elasticModulus: 2.1e+11
      pDelta: true
      storeys:
        - height: 3.5
          mass: 120000
          beam: { area: 0.012, inertia: 0.0002, hinge: { type: bilinear, yieldMoment: 400000 } }
          column: { area: 0.025, inertia: 0.0002, hinge: { type: bilinear, yieldMoment: 500000 } }
