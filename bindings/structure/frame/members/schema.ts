// Beams, columns, their joints and their loads, as users describe them.
import * as z from 'zod';
import { rounded } from '../../../common/format.js';
import { LIMITS } from '../../../common/limits.js';
import { quantity } from '../../../common/quantity.js';
import { reject, rule, type Path } from '../../../common/validate.js';
import { isDerived, sectionFault } from '../../derived-hinges/index.js';
import { DEFAULT_LAYERS } from '../../section/fibres.js';
import { sectionProperties } from '../../section/properties.js';
import { sectionSchema } from '../../section/schema.js';
import { hingeSchema } from '../hinge.js';

export const DEFAULT_FIBRES = { points: 5, layers: DEFAULT_LAYERS };

const fibresSchema = z.strictObject({
  points: z
    .int()
    .min(3)
    .max(7)
    .default(DEFAULT_FIBRES.points)
    .describe('Gauss-Lobatto points along the member.'),
  layers: z
    .int()
    .min(2)
    .max(LIMITS.layers)
    .default(DEFAULT_FIBRES.layers)
    .describe('Through the web or the core.'),
});

const platesSchema = z.strictObject({
  length: quantity('m').min(0.05).max(100).describe("From the column's face, m."),
  thickness: quantity('m').min(0.001).max(0.5).describe('m.'),
  width: quantity('m').min(0.01).max(5).optional().describe("m. By default the flange's."),
});

export const MEMBER_ENDS = { beam: ['left', 'right'], column: ['bottom', 'top'] } as const;
export type MemberKind = keyof typeof MEMBER_ENDS;

const givenMemberSchema = z.strictObject({
  area: quantity('m²').positive().max(1e9).optional().describe('m².'),
  inertia: quantity('m⁴').positive().max(1e9).optional().describe('m⁴.'),
  section: sectionSchema.optional().describe('In place of area and inertia.'),
  stiffnessFactor: quantity('ratio')
    .min(0.01)
    .max(10)
    .optional()
    .describe('On the EI of an elastic member, as for cracking or a composite slab.'),
  hinge: hingeSchema
    .optional()
    .describe('At both ends. Without one, the member is elastic and rigidly joined.'),
  fibres: fibresSchema
    .optional()
    .describe('Makes it a force-based member, which yields wherever its section does.'),
  pin: z
    .enum([...MEMBER_ENDS.beam, ...MEMBER_ENDS.column])
    .optional()
    .describe('The one end that carries no moment.'),
  flangePlates: platesSchema
    .optional()
    .describe('On both flanges at both ends of a steel beam. Its hinges lie where they stop.'),
});

type GivenMember = z.output<typeof givenMemberSchema>;
export type Member = GivenMember & { area: number; inertia: number };
export type Fault = [Path, string] | undefined;

/** A resolved member has both its section and that section's properties, and is read again like any other. */
function withProperties(given: GivenMember): Member | NonNullable<Fault> {
  const own = given.section && sectionProperties(given.section);
  const member = { ...given, ...own };
  for (const key of ['area', 'inertia'] as const) {
    const found = given[key];
    if (member[key] === undefined) return [[key], 'expected a number, or a section, found nothing'];
    if (own && found !== undefined && Math.abs(found / own[key] - 1) > 1e-9)
      return [
        [key],
        `expected a section or an ${key}, found both: the section's is ${rounded(own[key])}. Use stiffnessFactor to change its stiffness`,
      ];
  }
  return member as Member;
}

export const memberSchema = givenMemberSchema.transform((given, context) => {
  const member = withProperties(given);
  return Array.isArray(member) ? reject(context, member) : member;
});

export const overrideSchema = z
  .strictObject({
    bay: z.int().min(1).optional().describe('Picks a beam, counting from 1 at the left.'),
    line: z.int().min(1).optional().describe('Picks a column, counting from 1 at the left.'),
    ...givenMemberSchema.shape,
  })
  .check(
    rule(({ bay, line }) =>
      !bay === !line
        ? `expected one of bay, for a beam, and line, for a column; found ${bay ? 'both' : 'neither'}`
        : undefined,
    ),
  );

export type Override = z.output<typeof overrideSchema>;

/** What an override gives replaces the member's own, and whatever cannot stand beside it. */
export function overridden(member: Member, { bay, line, ...keys }: Override): Member | NonNullable<Fault> {
  const given: GivenMember = Object.fromEntries(
    Object.entries(keys).filter(([, value]) => value !== undefined),
  );
  const [hasArea, hasInertia] = [given.area !== undefined, given.inertia !== undefined];
  if (member.section && !given.section && hasArea !== hasInertia)
    return [
      [hasArea ? 'inertia' : 'area'],
      'expected both an area and an inertia in place of a section, found one',
    ];
  const dropped = [
    given.section && ['area', 'inertia'],
    hasArea && ['section', 'fibres'],
    given.hinge && ['fibres'],
    given.hinge?.type === 'pin' && ['pin', 'flangePlates'],
    given.fibres && ['hinge', 'stiffnessFactor', 'flangePlates'],
  ].flat();
  const kept = Object.entries(member).filter(([key]) => !dropped.includes(key));
  return withProperties({ ...Object.fromEntries(kept), ...given });
}

function fibresFault({ section, ...member }: Member): Fault {
  if (!section) return [['fibres'], 'expected a section to cut into fibres, found none'];
  const other = (['hinge', 'stiffnessFactor', 'flangePlates'] as const).find((key) => member[key]);
  return (
    other && [
      [other],
      `expected fibres or ${other}, found both: fibres take their strength and stiffness from the section`,
    ]
  );
}

function platesFault({ section, pin, hinge, stiffnessFactor }: Member, kind: MemberKind): Fault {
  if (kind !== 'beam' || section?.type !== 'steel-i')
    return [['flangePlates'], 'expected them on a beam with a steel-i section'];
  return pin || hinge?.type === 'pin' || stiffnessFactor
    ? [['flangePlates'], 'expected a beam with no pin and no stiffnessFactor']
    : undefined;
}

/** Keys that do not go together. */
export function memberFault(member: Member, kind: MemberKind): Fault {
  const { section, hinge, fibres, pin, flangePlates } = member;
  const ends: readonly string[] = MEMBER_ENDS[kind];
  if (pin && !ends.includes(pin))
    return [['pin'], `expected ${ends.join(' or ')} for a ${kind}, found ${pin}`];
  const yielding = hinge?.type === 'self-centering' ? hinge.beamHinge : hinge;
  const lack = isDerived(yielding) && sectionFault(yielding, section);
  if (lack) return [['hinge'], lack];
  return (fibres && fibresFault(member)) ?? (flangePlates && platesFault(member, kind));
}

export const gravitySchema = z.strictObject({
  beam: quantity('N/m').min(0).max(1e9).default(0).describe('Downwards along every beam, N/m.'),
  joints: z
    .array(quantity('N').min(0).max(1e13))
    .max(LIMITS.bays + 1)
    .optional()
    .describe('Downwards on each column line, from the left, N.'),
});

export const panelZoneSchema = z.discriminatedUnion('type', [
  z.strictObject({ type: z.literal('rigid') }),
  z.strictObject({
    type: z.literal('krawinkler'),
    doubler: quantity('m').min(0).max(0.5).default(0).describe("The thickness added to the column's web, m."),
    hardening: quantity('ratio').min(0).max(0.5).default(0.01).describe('The last slope over the first.'),
  }),
]);

export type Gravity = z.output<typeof gravitySchema>;
export type PanelZone = z.output<typeof panelZoneSchema>;

export interface StoreyMembers {
  beam: Member;
  column: Member;
  overrides?: Override[];
  gravity?: Gravity;
  panelZone?: PanelZone;
}

/** A storey's beams or columns from the left, or what is wrong with them. */
export function storeyMembers(
  storey: StoreyMembers,
  kind: MemberKind,
  bays: number,
): { members: Member[]; fault: Fault } {
  const [key, count] = kind === 'beam' ? (['bay', bays] as const) : (['line', bays + 1] as const);
  const members = new Array<Member>(count).fill(storey[kind]);
  const failed = (place: Path, [path, message]: NonNullable<Fault>): ReturnType<typeof storeyMembers> => ({
    members,
    fault: [[...place, ...path], message],
  });
  const fault = memberFault(storey[kind], kind);
  if (fault) return failed([kind], fault);
  for (const [i, override] of (storey.overrides ?? []).entries()) {
    const position = override[key];
    if (!position) continue;
    if (position > count)
      return failed(['overrides', i], [[key], `expected at most ${count}, found ${position}`]);
    const member = overridden(members[position - 1], override);
    if (Array.isArray(member)) return failed(['overrides', i], member);
    const own = memberFault(member, kind);
    if (own) return failed(['overrides', i], own);
    members[position - 1] = member;
  }
  return { members, fault: undefined };
}

export function storeyFault(storey: StoreyMembers, bays: number, elasticModulus?: number): Fault {
  const [beams, columns] = [storeyMembers(storey, 'beam', bays), storeyMembers(storey, 'column', bays)];
  if (beams.fault ?? columns.fault) return beams.fault ?? columns.fault;
  const { gravity: { joints } = {}, panelZone } = storey;
  const all = [...beams.members, ...columns.members];
  if (joints && joints.length !== bays + 1)
    return [
      ['gravity', 'joints'],
      `expected ${bays + 1} loads, one for each column line, found ${joints.length}`,
    ];
  if (panelZone && all.some(({ section }) => !section))
    return [
      ['panelZone'],
      'expected a section for every beam and column of the storey, to give the panels their size',
    ];
  if (panelZone?.type === 'krawinkler' && columns.members.some(({ section }) => section?.type !== 'steel-i'))
    return [
      ['panelZone', 'type'],
      'expected steel-i columns for a krawinkler panel; a concrete joint is rigid',
    ];
  return !elasticModulus && all.some(({ section }) => !section?.steel.modulus) ? NO_MODULUS : undefined;
}

/** Its path is from the frame. */
export const NO_MODULUS: NonNullable<Fault> = [
  ['elasticModulus'],
  "expected a number, found nothing. It may be left out only where every member's section has a steel with its own modulus",
];
