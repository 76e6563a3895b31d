# A nine-storey steel moment frame, after the SAC Los Angeles building, placed in Berkeley. The traces are approximate.
version: 1
title: Nine-storey steel frame in Berkeley
units: us
site: { lon: -122.268, lat: 37.871, vs30: 1760 ft/s }
faults:
  - name: Hayward-Rodgers Creek
    trace: [[-121.83, 37.45], [-122.05, 37.65], [-122.25, 37.87], [-122.39, 38.04], [-122.77, 38.57]]
    lowerDepth: 12
    magnitudes: { type: youngs-coppersmith, min: 5, magnitude: 7.05, b: 0.9, slipMmPerYear: 9 }
  - name: San Andreas
    trace: [[-121.5, 36.82], [-122.2, 37.36], [-122.55, 37.75], [-122.97, 38.22], [-123.7, 39.0]]
    lowerDepth: 13
    magnitudes: { type: youngs-coppersmith, min: 5, magnitude: 7.7, b: 0.9, slipMmPerYear: 20 }
hazard: { groundMotionModel: boore-2014, periods: [0.2, 1, 2, 3], returnPeriods: [475, 2475] }
records: { synthetic: { pulsesPerBin: 2, ordinaryPairs: 4 } } # few, for speed; use your own records
structures:
  - name: Perimeter frame
    collapse: { limitStates: [{ name: 4 % drift, demand: 4 % }] }
    frame:
      bays: [30 ft, 30 ft, 30 ft, 30 ft, 30 ft]
      elasticModulus: 29000 ksi
      damping: { ratio: 2 %, modes: [1, 3] }
      pDelta: true
      typical:
        height: 13 ft
        mass: 1090 kip/g # half the floor
        gravity: { beam: 0.85 kip/ft, joints: [22 kip, 32 kip, 32 kip, 32 kip, 32 kip, 22 kip] }
        beam:
          section: { steel: { yieldStress: 49.2 ksi } }
          hinge: { type: lignos-krawinkler, unbracedLength: 10 ft }
        column:
          section: { steel: { yieldStress: 57.6 ksi } }
          hinge: { type: lignos-column }
        overrides: [{ bay: 5, pin: right }]
      storeys:
        - { beam: W36x160, column: W14x500, height: 18 ft, mass: 1113 kip/g }
        - { beam: W36x160, column: W14x455 }
        - { beam: W36x135, column: W14x455 }
        - { beam: W36x135, column: W14x370, repeat: 2 }
        - { beam: W36x135, column: W14x283 }
        - { beam: W30x99, column: W14x283 }
        - { beam: W27x84, column: W14x257 }
        - { beam: W24x68, column: W14x257, mass: 1180 kip/g }
