import { createHash } from 'node:crypto';

/**
 * The comment that seals generated data. No test can rerun its analysis without the records, but one can tell that the
 * numbers are still those that the script wrote.
 * @param {unknown} data
 */
export const seal = (data) => `// SHA-256 ${createHash('sha256').update(JSON.stringify(data)).digest('hex')}`;
