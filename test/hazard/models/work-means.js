// Writes worked-means.csv from equations.js and the authors' coefficients: node test/hazard/models/work-means.js FOLDER
// The folder holds a CSV file of coefficients for each table, with a row for each `imt`.
import { readFileSync, writeFileSync } from 'node:fs';
import Papa from 'papaparse';
import { meanMotion } from './earthquakes.js';
import { EQUATIONS } from './equations.js';

const tables = {};
const table = (name) =>
  (tables[name] ??= Papa.parse(readFileSync(`${process.argv[2]}/${name}.csv`, 'utf8'), {
    header: true,
    dynamicTyping: true,
    skipEmptyLines: true,
  }).data);
const row = (name, imt) => table(name).find((own) => own.imt === imt);

// Sadigh et al. print their shortest period as 0.07 s for rock and 0.075 s for soil.
const isShared = (id, imt) => id !== 'sadigh-1997' || row('sadigh97-rock-sigma', imt);

const lines = Object.entries(EQUATIONS).flatMap(([id, [equations, name]]) =>
  table(name)
    .filter(({ imt }) => isShared(id, imt))
    .map(({ imt }) => {
      // Some transcriptions round Campbell & Bozorgnia's 0.075 s to 0.08.
      const measure = imt === 'ia' ? 'arias' : name === 'cb14' && imt === 0.08 ? 0.075 : imt;
      const means = meanMotion(measure, (earthquake) => {
        const [lnY, tau, phi, sigma = Math.hypot(tau, phi)] = equations(row, imt, earthquake);
        return [imt === 'pgv' ? lnY - Math.log(100) : lnY, tau, phi, sigma];
      });
      return [id, measure, ...means.map((mean) => mean.toFixed(11))].join();
    }),
);
writeFileSync(
  new URL('worked-means.csv', import.meta.url),
  `model,measure,lnMedian,tau,phi,sigma\n${lines.join('\n')}\n`,
);
