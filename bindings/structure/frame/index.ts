// The public part of this folder.

export type { DerivedHinge, HingeBackbone } from '../derived-hinges/derivation.js';
export type { Hinge } from './hinge.js';
export type { FrameHistory } from './integration.js';
export type { MemberDamage, SectionStrains } from './members/damage.js';
export type { MemberHinge } from './members/derived.js';
export type { HingePlace, PanelPlace } from './mesh.js';
export type { FrameMode } from './model.js';
export { frameModes, type FrameGravity, type FrameModes, type FrameModesOptions } from './modes.js';
export { framePushover, type FramePushover, type FramePushoverOptions } from './pushover.js';
export { frameResponse, type FrameResponse, type FrameResponseOptions } from './response.js';
export type { Frame, LoadPattern } from './schema.js';
