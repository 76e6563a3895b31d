import { define } from './definition.js';
import { listed, numeric, several, text, toggle } from './flag.js';
import { batch, studyRecords } from './options.js';

export const ASSESS = define({
  usage: 'assess <study>',
  summary: 'report the hazard, demand, collapse risk and checks',
  flags: {
    '--out <dir>': text('the folder for the summary, the report, result.json and the tables'),
    '--strict': toggle('exit with status 1 if a check fails'),
    ...studyRecords,
    ...batch,
  },
  example: 'assess study.yaml --out results',
});

export const INIT = define({
  usage: 'init [file]',
  summary: 'write a commented study that assess runs as it is',
  flags: {
    '--site <lon,lat>': listed('a real site, in degrees; the file is then study.yaml by default'),
    '--faults <files...>': several('GeoJSON fault databases, NRML source models or logic trees'),
    '--slip-rates <file>': text('the USGS slip rates, which may also be among --faults'),
    '--official <files...>': several('USGS or OpenQuake hazard curves of the site'),
    '--vs30 <speed>': numeric("the site's Vs30 in m/s (default: the official curves', or 760)"),
    '--force': toggle('replace the file if it exists'),
  },
  example:
    'init site.yaml --site -118.25,34.05 --faults sections.geojson slip-rates.geojson --official curves.json',
});
