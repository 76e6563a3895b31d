# Checked on Monday
version: 1
title: A wall and a tank
records:
  files: [records]
collapse: { step: 0.2, tolerance: 0.05 }
structures:
  - name: Wall
    pushover: { period: 0.6, weight: 8000000, c0: 1.3, curve: push.csv }
  - name: Tank
    oscillator:
      period: 0.6
      yieldSa: 0.3
      hysteresis: { type: peak-oriented, cappingDuctility: 8, postCapSlope: -0.1 }
