// The materials of the OpenSees reference data, by column name.
const trilinear = (type, cappingDuctility, more) => ({
  type,
  hardening: 0.2,
  cappingDuctility,
  postCapSlope: -0.5,
  ...more,
});
const deteriorating = (type) => ({
  type,
  hardening: 0.05,
  cappingDuctility: 5,
  postCapSlope: -0.1,
  residualStrength: 0.3,
  ultimateDuctility: 13,
  deterioration: { capacity: 150 },
});

export const MATERIALS = {
  elastic: { type: 'elastic' },
  bilinear: { type: 'bilinear', hardening: 0.03 },
  bilinear_damper: { type: 'bilinear', hardening: 0.03 },
  epp: { type: 'bilinear' },
  elastic_bilinear: { type: 'bilinear-elastic', hardening: 0.05 },
  flag: { type: 'flag', hardening: 0.05, dissipation: 0.6 },
  steel02: { type: 'menegotto-pinto', hardening: 0.03 },
  peak_hardening: { type: 'peak-oriented', hardening: 0.03 },
  peak_mu3: trilinear('peak-oriented', 3),
  peak_mu6: trilinear('peak-oriented', 6),
  pinch_mu3: trilinear('pinching', 3),
  pinch_mu6: trilinear('pinching', 6),
  pinch_mu6_f25_d70: trilinear('pinching', 6, { pinchingForce: 0.25, pinchingDisplacement: 0.7 }),
  imk_bilin_det: deteriorating('bilinear'),
  peak_det: deteriorating('peak-oriented'),
  pinch_det: deteriorating('pinching'),
};
