// Functions that JavaScript engines round differently, taken from the core instead.
import { kernel } from './instance.js';

export const exp = (x: number): number => kernel().exp(x);
export const log = (x: number): number => kernel().log(x);
export const pow = (x: number, y: number): number => kernel().pow(x, y);
export const sin = (x: number): number => kernel().sin(x);
export const cos = (x: number): number => kernel().cos(x);
export const atan2 = (y: number, x: number): number => kernel().atan2(y, x);
export const normalCdf = (x: number): number => kernel().normalTail(-x);
export const square = (x: number): number => x * x;
export const hypot = (x: number, y: number): number => Math.sqrt(x * x + y * y);
