import { Option } from 'commander';
import { listed, type Definition } from './definition.js';

export const HAZARD_COMMANDS: Definition[] = [
  {
    usage: 'hazard <study>',
    summary: 'classical and near-source hazard at the site of a study',
    options: [
      listed('--periods <list>', "periods in s, in place of the study's"),
      listed('--return-periods <list>', "return periods in years, in place of the study's"),
      listed('--levels <list>', "levels of Sa in g, in place of the study's"),
      new Option('--curves', 'tabulate the hazard curves, not the uniform hazard'),
      new Option('--disaggregate <given>', 'split each ordinate by its causes').choices([
        'occurrence',
        'exceedance',
      ]),
    ],
    example: 'hazard study.yaml --periods 0.5,1,2 --return-periods 2475',
    load: () => import('../commands/hazard.js'),
  },
];
