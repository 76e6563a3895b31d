export const nrml = (sources) => `<?xml version="1.0"?>
<nrml xmlns="http://openquake.org/xmlns/nrml/0.5" xmlns:gml="http://www.opengis.net/gml">
<sourceModel name="Test"><sourceGroup tectonicRegion="Active Shallow Crust">${sources}</sourceGroup></sourceModel></nrml>`;

export const SIMPLE_FAULT = `<simpleFaultSource id="7" name="Ridge &amp; Vale">
<simpleFaultGeometry><gml:LineString><gml:posList>13.3 42.5 13.5 42.35 13.6 42.2</gml:posList></gml:LineString>
<dip>50</dip><upperSeismoDepth>1</upperSeismoDepth><lowerSeismoDepth>14</lowerSeismoDepth></simpleFaultGeometry>
<magScaleRel>WC1994</magScaleRel><ruptAspectRatio>1.5</ruptAspectRatio><rake>-90</rake>
<truncGutenbergRichterMFD aValue="4" bValue="1" minMag="6" maxMag="7"/></simpleFaultSource>`;
