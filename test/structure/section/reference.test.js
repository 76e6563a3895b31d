import { expect, it } from 'vitest';
import { bendSection, strainSection } from '../../../bindings/kernel/section.js';
import { sectionFibres } from '../../../bindings/structure/section/fibres.js';
import { sectionSchema } from '../../../bindings/structure/section/schema.js';
import { worstGap } from '../../support/close.js';
import { describeWithShared, sharedCsv, sharedJson } from '../../support/shared.js';

const FOLDER = 'reference/opensees/members';

function histories(file, name) {
  const groups = new Map();
  for (const row of sharedCsv(`${FOLDER}/${file}`))
    groups.set(name(row), [...(groups.get(name(row)) ?? []), row]);
  return [...groups].map(([key, rows]) => [key, rows[0], (column) => rows.map((row) => row[column])]);
}

describeWithShared('fibres against OpenSees', () => {
  it('gives the stress of both concrete laws to 1e-7 of the strength', () => {
    const { concretes } = sharedJson(`${FOLDER}/components.json`);
    for (const [history, , column] of histories('concrete.csv', (row) => row.history)) {
      for (const [name, concrete] of Object.entries(concretes)) {
        const law = { ...concrete, modulus: (2 * concrete.strength) / concrete.peakStrain };
        const strains = column('strain');
        const { axialForce } = strainSection(
          [{ y: 0, area: 1, law }],
          strains,
          strains.map(() => 0),
        );
        const gap = Math.max(...column(name).map((stress, i) => Math.abs(stress - axialForce[i])));
        expect(gap / concrete.strength, `${name}, ${history}`).toBeLessThan(1e-7);
      }
    }
  });

  it('gives every moment-curvature curve to 5e-4 of its peak', () => {
    const { sections, elasticModulus } = sharedJson(`${FOLDER}/components.json`);
    const all = histories('sections.csv', (row) => [row.section, row.compression, row.history].join());
    expect(all).toHaveLength(13);
    for (const [name, { section, compression }, column] of all) {
      const fibres = sectionFibres(sectionSchema.parse(sections[section]), elasticModulus);
      const { moment, strain } = bendSection(fibres, -compression, column('curvature'));
      expect(worstGap(moment, column('moment')), name).toBeLessThan(5e-4);
      if (compression > 0) expect(worstGap(strain, column('axial_strain')), name).toBeLessThan(5e-3);
    }
  });
});
