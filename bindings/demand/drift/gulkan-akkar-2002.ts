import type { ModelInfo } from '../../common/model.js';
import { sin } from '../../kernel/math.js';

export const gulkanAkkar2002: ModelInfo = {
  id: 'gulkan-akkar-2002',
  name: 'Gülkan & Akkar (2002)',
  purpose: 'ground-storey drift of an elastic shear frame',
  citation:
    'Gülkan P, Akkar S (2002). A simple replacement for the drift spectrum. Engineering Structures 24.',
  evidence: 'seen',
  evidenceNote: 'Read as eq. 3.5 of Yazgan (2003); Gülkan and Akkar’s article was not consulted.',
  ranges: { storeys: { label: 'The number of storeys', min: 2, max: 20 } },
};

/** The ground-storey drift of a shear beam, for each metre of Sd: Yazgan (2003), eq. 3.5. */
export function shearBeamDrift(storeys: number, groundStoreyHeight: number): number {
  return (1.27 / groundStoreyHeight) * sin(Math.PI / (2 * storeys));
}
