// Hinges and confined concrete from their published formulas, in N, mm and MPa.
const { PI, sqrt } = Math;

/** A welded I of 500 × 200 mm, with flanges of 16 and a web of 10, at 355 MPa. */
const [web, flange, area] = [468 / 10, 200 / 32, 2 * 200 * 16 + 468 * 10];
const ry = sqrt((2 * 16 * 200 ** 3 + 468 * 10 ** 3) / 12 / area);

/** A column 450 square with 12 bars of 18 at 550 MPa, in concrete of 28 MPa, and hoops of 8 at 100 with four legs each way. */
const [bars, legs, core] = [12 * PI * 81, 4 * PI * 16, 390];

function confinedStrength() {
  const gap = (core - 8 - 18) / 3 - 18;
  const ke = ((1 - (12 * gap ** 2) / (6 * core ** 2)) * (1 - 92 / (2 * core)) ** 2) / (1 - bars / core ** 2);
  const pressure = (ke * legs * 550) / (100 * core) / 28;
  return 28 * (2.254 * sqrt(1 + 7.94 * pressure) - 2 * pressure - 1.254);
}

export const answers = () => ({
  'lignos-krawinkler-2011': {
    'θp of a welded beam, rad':
      0.0865 * web ** -0.365 * flange ** -0.14 * (2000 / 500) ** 0.34 * (500 / 533) ** -0.721,
  },
  'lignos-2019': {
    'θp of a welded column, rad': 294 * web ** -1.7 * (4000 / ry) ** -0.7 * (1 - 850e3 / (area * 355)) ** 1.6,
  },
  'haselton-2016': {
    'θp of a concrete column, rad':
      0.186 *
      0.16 ** (850e3 / (450 * 450 * 28)) *
      (0.02 + (40 * legs) / (100 * 450)) ** 0.43 *
      0.54 ** 0.28 *
      0.66 ** ((10 / 18) * sqrt(5.5)) *
      2.27 ** ((10 * bars) / (450 * 405)),
  },
  'priestley-2007': { 'Hinge length of that column, m': 0.044 * 550 * 0.018 },
  'mander-1988': { 'Strength of its core, MPa': confinedStrength() },
});
