// Imported before nearfault, in the page and in its workers.
globalThis.violations = [];
addEventListener('securitypolicyviolation', ({ blockedURI }) => globalThis.violations.push(blockedURI));
