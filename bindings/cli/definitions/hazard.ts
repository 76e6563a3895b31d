import { Option } from 'commander';
import { listed, numeric, type Definition } from './definition.js';
import { batch } from './options.js';

export const HAZARD_COMMANDS: Definition[] = [
  {
    usage: 'hazard <study>',
    summary: 'classical and near-source hazard at the site of a study',
    options: [
      listed('--periods <list>', "periods in s, in place of the study's"),
      listed('--return-periods <list>', "return periods in years, in place of the study's"),
      listed('--levels <list>', "levels of Sa in g, in place of the study's"),
      new Option('--measures <list>', 'add the classical hazard of pga, pgv or arias').argParser((text) =>
        text.split(','),
      ),
      listed('--fractiles <list>', 'fractiles of a logic tree, from 0 to 1'),
      new Option('--curves', 'tabulate the hazard curves, not the uniform hazard'),
      new Option('--disaggregate <given>', 'split each ordinate by its causes').choices([
        'occurrence',
        'exceedance',
      ]),
      new Option('--by <cause>', 'tabulate the disaggregation by one cause')
        .choices(['source', 'magnitude', 'distance', 'epsilon', 'pulse-period'])
        .conflicts('curves'),
      listed('--conditional <periods>', 'conditional spectra, given Sa at these periods in s'),
      new Option(
        '--scenarios',
        "deterministic spectra: the study's, or the largest earthquake of each fault",
      ),
      new Option('--openquake <dir>', 'write each curve to this folder as an OpenQuake CSV file'),
    ],
    example: 'hazard study.yaml --periods 0.5,1,2 --return-periods 2475',
    load: () => import('../commands/hazard.js'),
  },
  {
    usage: 'map <study>',
    summary: 'how much directivity adds to Sa over a grid of sites',
    options: [
      numeric('--period <seconds>', 'the period of Sa (default: 1)'),
      numeric('--return-period <years>', "default: the longest of the study's"),
      listed('--bounds <list>', 'west,south,east,north (default: 35 km around the faults)'),
      numeric('--columns <count>', 'sites from west to east (default: 30)'),
      numeric('--rows <count>', 'sites from south to north (default: 30)'),
      new Option('--out <dir>', 'the folder for map.svg, map.geojson and map.csv'),
      ...batch(),
    ],
    example: 'map study.yaml --period 2 --out results',
    load: () => import('../commands/map.js'),
  },
  {
    usage: 'models',
    summary: 'list the published models, with citation, range and evidence',
    options: [],
    example: 'models --csv',
    load: () => import('../commands/models.js'),
  },
];
