export type Mechanism = 'strike-slip' | 'reverse' | 'normal';

/** The usual classes of rake, in degrees. */
export function classifyRake(rake: number): Mechanism {
  if (rake > 30 && rake < 150) return 'reverse';
  return rake > -150 && rake < -30 ? 'normal' : 'strike-slip';
}
