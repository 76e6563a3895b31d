// Simple faults from an OpenQuake source model. The caller supplies the XML library, so that it can load it late.
import type * as Xml from 'fast-xml-parser';
import { NearfaultError, within } from '../../common/errors.js';
import { counted, quoted } from '../../common/format.js';
import { LIMITS } from '../../common/limits.js';
import { validate } from '../../common/validate.js';
import { assumption, mergeWarnings, warning, warningsAt, type Warning } from '../../common/warnings.js';
import { exp } from '../../kernel/math.js';
import { faultSchema, type Fault, type ResolvedFault } from '../sources/fault.js';
import { faultSize } from '../geometry/fault-surface.js';
import { balancedRate, characteristicShare, type Magnitudes } from '../sources/magnitudes.js';
import { wellsCoppersmith1994 } from '../models/wells-coppersmith-1994.js';
import { lonLatFault } from '../site.js';

/** Attributes are text under `@name`; children are lists under their own name. */
type Element = Record<string, unknown>;

const children = (parent: Element, name: string): Element[] =>
  ((parent[name] ?? []) as unknown[]).map((item) =>
    typeof item === 'object' ? (item as Element) : { '#text': item },
  );

const childNames = (parent: Element): string[] => Object.keys(parent).filter((key) => !/^[@#?]/.test(key));

function child(parent: Element, name: string): Element {
  const [found] = children(parent, name);
  if (!found) throw new NearfaultError('invalid-input', `expected <${name}>, found none`);
  return found;
}

function numbersIn(text: unknown, what: string): number[] {
  const words = String(text ?? '')
    .trim()
    .split(/\s+/);
  const bad = words.find((word) => word === '' || !Number.isFinite(Number(word)));
  if (bad !== undefined)
    throw new NearfaultError(
      'invalid-input',
      `${what}: expected a number, found ${bad ? quoted(bad) : 'nothing'}`,
    );
  return words.map(Number);
}

const listIn = (parent: Element, name: string): number[] => numbersIn(child(parent, name)['#text'], name);
const attribute = (element: Element, name: string): number => numbersIn(element[`@${name}`], name)[0];

const DISTRIBUTIONS: Record<string, (mfd: Element) => Magnitudes> = {
  truncGutenbergRichterMFD(mfd) {
    const [a, b, min, max] = ['aValue', 'bValue', 'minMag', 'maxMag'].map((name) => attribute(mfd, name));
    return {
      type: 'gutenberg-richter',
      min,
      max,
      b,
      rate: exp(Math.LN10 * (a - b * min)) - exp(Math.LN10 * (a - b * max)),
    };
  },
  incrementalMFD(mfd) {
    const [first, step, rates] = [
      attribute(mfd, 'minMag'),
      attribute(mfd, 'binWidth'),
      listIn(mfd, 'occurRates'),
    ];
    return {
      type: 'tabulated',
      magnitudes: rates.map((_, i) => Number((first + i * step).toFixed(9))),
      rates,
    };
  },
  arbitraryMFD: (mfd) => ({
    type: 'tabulated',
    magnitudes: listIn(mfd, 'magnitudes'),
    rates: listIn(mfd, 'occurRates'),
  }),
  YoungsCoppersmithMFD(mfd) {
    const [min, magnitude, b] = ['minMag', 'characteristicMag', 'bValue'].map((name) => attribute(mfd, name));
    const shape = { type: 'youngs-coppersmith', min, magnitude, b } as const;
    const rate =
      mfd['@characteristicRate'] === undefined
        ? balancedRate(shape, attribute(mfd, 'totalMomentRate'))
        : attribute(mfd, 'characteristicRate') / characteristicShare(shape);
    return { ...shape, rate };
  },
};

function readScaling(source: Element, rake: number, warnings: Warning[]): Fault['scaling'] {
  const name = String(child(source, 'magScaleRel')['#text']).trim();
  const [aspectRatio] = listIn(source, 'ruptAspectRatio');
  if (name === 'PeerMSR') return { of: 'area', a: -4, b: 1, aspectRatio };
  if (name !== 'WC1994')
    warnings.push(
      assumption(
        'unknown-scaling',
        `the scaling relation ${quoted(name)} is not known, so the areas of Wells & Coppersmith (1994) are used.`,
        'caution',
      ),
    );
  // Rakes are classed at 45° here, as the authors of such files expect.
  const mechanism =
    Math.abs(rake) <= 45 || Math.abs(rake) >= 135 ? 'strike-slip' : rake > 0 ? 'reverse' : 'normal';
  const { a, b } = wellsCoppersmith1994[mechanism].area;
  return { of: 'area', a, b, aspectRatio };
}

function readFault(source: Element, name: string, distribution: string, warnings: Warning[]): ResolvedFault {
  const geometry = child(source, 'simpleFaultGeometry');
  const values = listIn(child(geometry, 'LineString'), 'posList');
  if (values.length % 2 === 1)
    throw new NearfaultError(
      'invalid-input',
      `posList: expected pairs of longitude and latitude, found ${values.length} numbers`,
    );
  const trace = values.flatMap((lon, i): [number, number][] => (i % 2 === 0 ? [[lon, values[i + 1]]] : []));
  const problem = trace.map(lonLatFault).find(Boolean);
  if (problem) throw new NearfaultError('invalid-input', `posList: ${problem}`);
  const [rake] = listIn(source, 'rake');
  if (source.hypoList ?? source.slipList)
    warnings.push(
      assumption(
        'uniform-hypocentres',
        'hypoList and slipList are not used: hypocentres are uniform over each rupture.',
      ),
    );
  const fault = validate(faultSchema, {
    name,
    trace,
    traceAt: 'surface',
    dip: listIn(geometry, 'dip')[0],
    rake,
    upperDepth: listIn(geometry, 'upperSeismoDepth')[0],
    lowerDepth: listIn(geometry, 'lowerSeismoDepth')[0],
    magnitudes: DISTRIBUTIONS[distribution](child(source, distribution)),
    scaling: readScaling(source, rake, warnings),
  });
  faultSize(fault, true);
  return fault;
}

function parse({ XMLParser, XMLValidator }: typeof Xml, text: string): Element {
  const verdict = XMLValidator.validate(text);
  if (verdict !== true)
    throw new NearfaultError('unknown-format', `line ${verdict.err.line}: not valid XML: ${verdict.err.msg}`);
  if (/<!ENTITY/.test(text))
    throw new NearfaultError('unsupported', 'expected a source model, found XML that declares entities');
  const parser = new XMLParser({
    ignoreAttributes: false,
    attributeNamePrefix: '@',
    removeNSPrefix: true,
    parseTagValue: false,
    isArray: (_name, _path, _isLeaf, isAttribute) => !isAttribute,
  });
  try {
    return child(child(parser.parse(text) as Element, 'nrml'), 'sourceModel');
  } catch (cause) {
    throw new NearfaultError('unknown-format', `not an NRML source model: ${(cause as Error).message}`, {
      cause,
    });
  }
}

const MOST_NAMES = 20;

function skippedWarning(reason: string, names: readonly string[]): Warning {
  const rest = names.length > MOST_NAMES ? ` and ${names.length - MOST_NAMES} more` : '';
  const list = `${names.slice(0, MOST_NAMES).join(', ')}${rest}`;
  return warning(
    'source-skipped',
    `${counted(names.length, 'source')} left out, so the hazard is too low, because ${reason}: ${list}.`,
  );
}

function reasonToSkip(group: Element, kind: string, distribution: string | undefined): string | undefined {
  if (kind !== 'simpleFaultSource') return `${kind} is not supported`;
  if (
    group['@src_interdep'] === 'mutex' ||
    group['@rup_interdep'] === 'mutex' ||
    /true/i.test(String(group['@cluster']))
  )
    return 'sources that depend on one another are not supported';
  return distribution ? undefined : 'the magnitude distribution is not supported';
}

export function faultsOfNrml(
  xml: typeof Xml,
  text: string,
  file: string,
): { faults: ResolvedFault[]; warnings: Warning[] } {
  const model = within(file, () => parse(xml, text));
  const faults: ResolvedFault[] = [];
  const warnings: Warning[] = [];
  const skipped = new Map<string, string[]>();
  // NRML 0.4 has no groups.
  for (const group of [model, ...children(model, 'sourceGroup')]) {
    for (const kind of childNames(group).filter((name) => group !== model || name !== 'sourceGroup')) {
      for (const source of children(group, kind)) {
        const name = `${source['@name'] ?? kind}${source['@id'] === undefined ? '' : ` (${source['@id']})`}`;
        const distribution = childNames(source).find((key) => Object.hasOwn(DISTRIBUTIONS, key));
        const reason = reasonToSkip(group, kind, distribution);
        if (reason || !distribution) {
          if (!skipped.has(String(reason))) skipped.set(String(reason), []);
          skipped.get(String(reason))?.push(name);
          continue;
        }
        if (faults.length === LIMITS.faults)
          throw new NearfaultError(
            'limit-exceeded',
            `${file}: expected at most ${LIMITS.faults} faults, found more`,
          );
        faults.push(within(`${file}: ${name}`, () => readFault(source, name, distribution, warnings)));
        const region = String(
          source['@tectonicRegion'] ?? group['@tectonicRegion'] ?? 'Active Shallow Crust',
        );
        if (!/^active/i.test(region))
          warnings.push(
            warning(
              'outside-model-range',
              `it has faults in ${quoted(region)}, but the built-in ground-motion models are for active shallow crust.`,
            ),
          );
      }
    }
  }
  const left = [...skipped].map(([reason, names]) => skippedWarning(reason, names));
  return { faults, warnings: warningsAt(file, mergeWarnings(left, warnings)) };
}
