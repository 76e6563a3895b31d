export const nrml = (sources) => `<?xml version="1.0"?>
<nrml xmlns="http://openquake.org/xmlns/nrml/0.5" xmlns:gml="http://www.opengis.net/gml">
<sourceModel name="Test"><sourceGroup tectonicRegion="Active Shallow Crust">${sources}</sourceGroup></sourceModel></nrml>`;

export const SIMPLE_FAULT = `<simpleFaultSource id="7" name="Ridge &amp; Vale">
<simpleFaultGeometry><gml:LineString><gml:posList>13.3 42.5 13.5 42.35 13.6 42.2</gml:posList></gml:LineString>
<dip>50</dip><upperSeismoDepth>1</upperSeismoDepth><lowerSeismoDepth>14</lowerSeismoDepth></simpleFaultGeometry>
<magScaleRel>WC1994</magScaleRel><ruptAspectRatio>1.5</ruptAspectRatio><rake>-90</rake>
<truncGutenbergRichterMFD aValue="4" bValue="1" minMag="6" maxMag="7"/></simpleFaultSource>`;

/** GeoJSON text, from pairs of properties and a line of longitudes and latitudes. */
export const geoJson = (features, more) =>
  JSON.stringify({
    type: 'FeatureCollection',
    ...more,
    features: features.map(([properties, ...values]) => ({
      type: 'Feature',
      properties,
      geometry: {
        type: 'LineString',
        coordinates: values.flatMap((lon, i) => (i % 2 ? [] : [[lon, values[i + 1]]])),
      },
    })),
  });

export const section = (FaultID, FaultName, more) => ({
  FaultID,
  FaultName,
  DipDeg: 90,
  DipDir: 'Vertical',
  Rake: 180,
  UpDepth: 0,
  LowDepth: 12,
  ...more,
});

function usgsCurve(period) {
  const xs = [0.001, 0.01, 0.05, 0.1, 0.2, 0.5, 1, 2, 5].map((level) => level / Math.max(period, 0.5));
  const ys = [0.8, 0.2, 0.04, 0.015, 0.005, 9e-4, 1.5e-4, 1.5e-5, 2e-7];
  const part = (component, share) => ({ component, values: { xs, ys: ys.map((rate) => share * rate) } });
  return {
    imt: { value: `SA${period.toFixed(1).replace('.', 'P')}` },
    data: [part('Total', 1), part('FaultSystem', 0.7), part('Grid', 0.3)],
  };
}

/** Made up, in the formats of the three USGS files, around -118.25, 34.05. */
export const USGS_FILES = {
  'sections.geojson': geoJson([
    [section(1, 'Long fault'), -118.6, 34.1, -117.9, 34.12],
    [section(2, 'Blind thrust', { DipDeg: 45, DipDir: 'N', Rake: 90, UpDepth: 3 }), -118.35, 34, -118.15, 34],
    [section(3, 'Far fault'), -112, 40, -112, 41],
  ]),
  'slip-rates.geojson': geoJson([
    [{ FaultID: 1, PrefRate: 6 }],
    [{ FaultID: 2, PrefRate: 1 }],
    [{ FaultID: 3, PrefRate: 2 }],
  ]),
  'curves.json': JSON.stringify({
    request: { longitude: -118.25, latitude: 34.05, vs30: 760 },
    response: { hazardCurves: [0.2, 0.4, 0.6, 1, 2, 3, 5].map(usgsCurve) },
  }),
};

export const exponential = (a = 4, b = 1, min = 6, max = 7) =>
  `<truncGutenbergRichterMFD aValue="${a}" bValue="${b}" minMag="${min}" maxMag="${max}"/>`;
export const line = (values) => `<gml:LineString><gml:posList>${values}</gml:posList></gml:LineString>`;
export const simpleGeometry = (trace = '0 0 0 0.5', dip = 30) =>
  `<simpleFaultGeometry>${line(trace)}<dip>${dip}</dip><upperSeismoDepth>0</upperSeismoDepth><lowerSeismoDepth>10</lowerSeismoDepth></simpleFaultGeometry>`;
const SIZES = '<magScaleRel>WC1994</magScaleRel><ruptAspectRatio>2</ruptAspectRatio>';

/** By default it runs north from 0, 0 for 55.6 km, and is 20 km wide. */
export const faultSource = ({
  id = 1,
  kind = 'simpleFault',
  geometry = simpleGeometry(),
  mfd = exponential(),
  more = '',
} = {}) =>
  `<${kind}Source id="${id}" name="F" ${more}>${geometry}${SIZES}<rake>90</rake>${mfd}</${kind}Source>`;

const PLACES = {
  point: (values) => `<gml:Point><gml:pos>${values}</gml:pos></gml:Point>`,
  multiPoint: (values) => `<gml:posList>${values}</gml:posList>`,
  area: (values) =>
    `<gml:Polygon><gml:exterior><gml:LinearRing><gml:posList>${values}</gml:posList></gml:LinearRing></gml:exterior></gml:Polygon>`,
};

export const backgroundSource = (kind, values, mfd = exponential(), id = 1) =>
  `<${kind}Source id="${id}" name="B"><${kind}Geometry>${PLACES[kind](values)}<upperSeismoDepth>1</upperSeismoDepth>
<lowerSeismoDepth>12</lowerSeismoDepth></${kind}Geometry>${SIZES}${mfd}<nodalPlaneDist>
<nodalPlane probability="0.3" strike="10" dip="90" rake="0"/><nodalPlane probability="0.7" strike="80" dip="45" rake="90"/></nodalPlaneDist>
<hypoDepthDist><hypoDepth probability="0.6" depth="4"/><hypoDepth probability="0.4" depth="8"/></hypoDepthDist></${kind}Source>`;

/** Branches are [id, model, weight]. */
export const branchSet = (type, branches, more = '') =>
  `<logicTreeBranchSet uncertaintyType="${type}" ${more}>${branches
    .map(
      ([id, model, weight = 1]) =>
        `<logicTreeBranch branchID="${id}"><uncertaintyModel>${model}</uncertaintyModel><uncertaintyWeight>${weight}</uncertaintyWeight></logicTreeBranch>`,
    )
    .join('')}</logicTreeBranchSet>`;
export const logicTree = (...sets) =>
  `<nrml xmlns:gml="http://www.opengis.net/gml"><logicTree>${sets.join('')}</logicTree></nrml>`;
