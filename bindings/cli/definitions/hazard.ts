import { list } from '../arguments.js';
import { define } from './definition.js';
import { choice, listed, numeric, parsed, text, toggle } from './flag.js';
import { batch, plotFile } from './options.js';

export const HAZARD = define({
  usage: 'hazard <study>',
  summary: "compute a site's hazard, with directivity and without",
  flags: {
    '--periods <list>': listed("periods in s, in place of the study's"),
    '--return-periods <list>': listed("return periods in years, in place of the study's"),
    '--levels <list>': listed("levels of Sa in g, in place of the study's"),
    '--measures <list>': parsed('add the classical hazard of pga, pgv or arias', (given) => given.split(',')),
    '--fractiles <list>': listed('add these fractiles of a logic tree, from 0 to 1'),
    '--curves': toggle('tabulate the hazard curves, not the uniform hazard'),
    '--disaggregate <given>': choice('split each ordinate by its causes', ['occurrence', 'exceedance']),
    '--by <cause>': choice('tabulate the disaggregation by one cause', [
      'source',
      'magnitude',
      'distance',
      'epsilon',
      'pulse-period',
    ]).conflicts('curves'),
    '--conditional <periods>': listed('add conditional spectra, given Sa at these periods in s'),
    '--scenarios': toggle("add the study's deterministic spectra, or each fault's largest earthquake"),
    '--openquake <dir>': text('write each curve to this folder as an OpenQuake CSV file'),
    ...plotFile,
  },
  example: 'hazard study.yaml --periods 0.5,1,2 --return-periods 2475 --plot hazard.svg',
});

export const MAP = define({
  usage: 'map <study>',
  summary: 'map how much directivity adds to Sa',
  flags: {
    '--period <seconds>': numeric('the period of Sa (default: 1)'),
    '--return-period <years>': numeric("the hazard to map (default: the study's longest)"),
    // `hazardMap` refuses any other count.
    '--bounds <list>': parsed(
      'west,south,east,north (default: 35 km around the faults)',
      (given) => list(given) as [number, number, number, number],
    ),
    '--columns <count>': numeric('sites from west to east (default: 30)'),
    '--rows <count>': numeric('sites from south to north (default: 30)'),
    '--out <dir>': text('the folder for map.svg, map.geojson and map.csv'),
    ...batch,
  },
  example: 'map study.yaml --period 2 --out results',
});

export const MODELS = define({
  usage: 'models',
  summary: 'list the published models, with their ranges and evidence',
  flags: {},
  example: 'models --csv',
});
