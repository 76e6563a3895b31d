# A nearfault study. Run it with: nearfault assess THIS_FILE --out results
# Units: m, s and N; accelerations in g; maps in km; angles in degrees.
version: 1
title: Two frames near a strike-slip fault

# "recommended" suits a real site; "paper" repeats the choices of Baltzopoulos et al. (2015).
conventions: recommended

# x runs east and y north. vs30 is the shear-wave velocity of the top 30 m, in m/s.
site: { x: 4, y: 5, vs30: 400 }

faults:
  - name: Valley fault
    trace: [[0, 0], [70, 12]] # the ends of the fault
    dip: 90
    rake: 0
    # rate counts the earthquakes a year between min and max.
    magnitudes: { type: gutenberg-richter, min: 5, max: 7.2, b: 1, rate: 0.05 }
    # Or: { type: characteristic, magnitude: 7, rate: 0.005 }

hazard:
  groundMotionModel: boore-atkinson-2008
  pulseModel: shahi-baker-2011 # near-source Sa is then the strike-normal component
  periods: [0.6, 1.0] # of the hazard curves; structures need not match them
  returnPeriods: [475, 2475] # years

# The models of the displacement ratio; `nearfault models` lists the others. The report compares them all.
demand: { pulseRatio: iervolino-2012, ordinaryRatio: fema-440 }

# Optional: code procedures on a given spectrum. `nearfault target THIS_FILE` runs them alone, with no hazard analysis.
# static:
#   spectrum: { type: ec8-type-1, ground: B, ag: 0.3 }
#   scenario: { magnitude: 6.5, mechanism: strike-slip }

# Records check the targets and give the collapse risk. Without any, synthetic motions are generated.
# records:
#   files: [records] # files, folders, zips or globs, relative to this file

collapse:
  modelDispersion: 0.35 # the uncertainty of the structure's model, in the hazard-consistent risk
  totalDispersion: 0.8 # record-to-record and modelling uncertainty together, in Kamaris' procedure
  limitStates: [{ name: damage, demand: 0.15 }] # optional; a roof displacement

structures:
  - name: Four-storey frame
    pushover:
      period: 0.6 # at the initial slope of the curve
      weight: 8000000
      c0: 1.3 # roof displacement over that of the equivalent oscillator
      cm: 0.87 # the first mode's share of the mass
      # Or from a file: curve: { file: push.csv, displacementUnit: mm, forceUnit: kN }
      curve: # [roof displacement, base shear]; a descending branch gives a collapse risk
        - [0, 0]
        - [0.025, 1500000]
        - [0.045, 2050000]
        - [0.09, 2350000]
        - [0.2, 2500000]
        - [0.42, 1000000]

  - name: Seven-storey frame
    pushover:
      period: 1.0
      weight: 14000000
      c0: 1.35
      cm: 0.83
      curve:
        - [0, 0]
        - [0.045, 1550000]
        - [0.08, 2100000]
        - [0.15, 2400000]
        - [0.35, 2500000]
        - [0.75, 1000000]

  # A structure can also be an oscillator, or a frame that nearfault pushes and shakes itself:
  # - name: Two-storey frame
  #   collapse: { limitStates: [{ name: damage, demand: 0.02 }] } # a frame's demands are storey drifts
  #   frame:
  #     bays: [6, 6]
  #     elasticModulus: 2.1e+11
  #     pDelta: true
  #     storeys:
  #       - &storey
  #         height: 3.5
  #         mass: 80000
  #         beam: { area: 0.012, inertia: 0.0004, hinge: { type: bilinear, yieldMoment: 400000 } }
  #         column: { area: 0.025, inertia: 0.0008, hinge: { type: bilinear, yieldMoment: 1200000 } }
  #       - *storey
