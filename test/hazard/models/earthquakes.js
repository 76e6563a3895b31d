// Earthquakes and sites that stand on, and on both sides of, every threshold of the ground-motion models.
const beside = (step, ...values) => values.flatMap((value) => [value - step, value, value + step]);

const CHOICES = {
  magnitude: [3.4, 4.2, 5.8, 6.1, 6.3, 6.9, 7.1, 7.4, 8.2, ...beside(0.02, 4.7, 5.5, 6.5, 6.75, 7.21, 7.6)],
  rake: [0, 90, -90, 180, ...beside(0.2, 22.5, 30, 45, 135, 150, 157.5, -30, -60, -67.5, -112.5, -120, -150)],
  dip: [20, 35, 50, 50, 70, 89.5, 90],
  rjb: [0, 0.4, 3, 7, 12, 25, 45, 70, 95, 140, 290],
  rx: [-12, -0.3, 0, 0.4, 2, 5, 8, 11, 15, 24, 40, 130],
  ry0: [0, 0, 2, 4.5, 9],
  ztor: [0, 0, 0.6, 2.5, 4, 8, 12, 16.6, 16.66, 16.7, 23],
  width: [3, 9, 14, 22],
  hypocentreDepth: [4, 7.5, 12, 19, 26],
  vs30: [140, 200, 240, 450, 560, 900, 1100, 1250, 1600, ...beside(1, 180, 300, 360, 750, 760)],
  vs30Measured: [true, false],
  z1: [undefined, 0.02, 0.3, 1.4],
  z2p5: [undefined, 0.4, 0.97, 1.04, 2, 3.2, 7],
};

let seed = 2014;
const pick = (values) => values[(seed = (seed * 48271) % 2147483647) % values.length];

const EARTHQUAKES = Array.from({ length: 800 }, () => {
  const drawn = Object.fromEntries(Object.entries(CHOICES).map(([key, values]) => [key, pick(values)]));
  return { ...drawn, rrup: Math.hypot(drawn.rjb, drawn.ztor) * 1.1 };
});

/** The means of [ln Y, τ, φ, σ]. All the earthquakes serve PGA and Arias intensity; fewer reach every coefficient of a row. */
export function meanMotion(measure, motionAt) {
  const some = EARTHQUAKES.slice(0, measure === 'pga' || measure === 'arias' ? undefined : 120);
  const motions = some.map(motionAt);
  return [0, 1, 2, 3].map((k) => motions.reduce((sum, motion) => sum + motion[k], 0) / some.length);
}
