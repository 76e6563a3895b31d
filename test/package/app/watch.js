// Imported before nearfault, in the page and in its workers.
const violations = (globalThis.violations = []);
let onLast;
addEventListener('securitypolicyviolation', ({ blockedURI }) =>
  blockedURI === 'data' && onLast ? onLast() : violations.push(blockedURI),
);

/** For a worker, which answers at once. Violations are reported late but in order, so this commits one more and waits for its report. */
export function violationsSoFar() {
  return new Promise((resolve) => {
    onLast = () => resolve(violations);
    // It succeeds only where no policy applies.
    fetch('data:,').then(onLast, () => {});
  });
}
