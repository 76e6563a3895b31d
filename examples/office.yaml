# office.yaml
version: 1
title: Three-storey office in Berkeley
project: Tutorial
author: Your name
units: us
site: { lon: -122.268, lat: 37.871, vs30: 1760 ft/s }
faults:
  - name: Hayward
    trace: [[-121.8, 37.4], [-122, 37.59], [-122.18, 37.78], [-122.35, 37.98], [-122.46, 38.18]]
    rake: 180
    lowerDepth: 12
    magnitudes: { type: youngs-coppersmith, min: 5, magnitude: 7.1, b: 1, slipMmPerYear: 7 }
hazard: { groundMotionModel: boore-2014, periods: [1, 3], returnPeriods: [475, 2475] }
records: { synthetic: { pulsesPerBin: 1, ordinaryPairs: 4 } } # few, for speed
structures:
  - name: Perimeter frame
    frame:
      bays: [30 ft, 30 ft, 30 ft]
      elasticModulus: 29000 ksi
      damping: 2 %
      pDelta: true
      typical:
        height: 13 ft
        mass: 1050 kip/g
        gravity: { beam: 1 kip/ft }
        beam: { section: { steel: { yieldStress: 55 ksi } }, hinge: { type: lignos-krawinkler } }
        column: { section: { steel: { yieldStress: 55 ksi } }, hinge: { type: lignos-column } }
      storeys:
        - { beam: W33x118, column: W14x311, repeat: 2 }
        - { beam: W24x68, column: W14x311 }
    checks:
      - { name: Design drift, limit: 2.5 %, returnPeriod: 475 }
      - { name: Rare drift, limit: 4 %, returnPeriod: 2475 }
