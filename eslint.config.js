import js from '@eslint/js';
import globals from 'globals';
import ts from 'typescript-eslint';

/** A folder of bindings/ may import only from those before it. */
const layers = [
  'common',
  'kernel',
  'numerics',
  'table',
  'record',
  'structure',
  'spectrum',
  'pulse',
  'hazard',
  'demand',
  'calibration',
  'predicted-ida',
  'selection',
  'risk',
  'batch',
  'study',
  'verification',
  'report',
  'cli',
  'web',
];

function importRules(layer, folder = layer) {
  const later = layers.slice(layers.indexOf(layer) + 1);
  if (layer === 'web') later.push('cli');
  const patterns = [
    {
      regex: `^(\\.\\./)+((${later.join('|')})/|index\\.js$)`,
      message: `${layer}/ may import only from earlier layers.`,
    },
  ];
  if (folder !== 'cli' && folder !== 'batch/node')
    patterns.push({ regex: '^node:|/node/', message: 'Only cli/ and batch/node/ may depend on Node.' });
  if (layer !== 'kernel') {
    patterns.push({
      regex: 'kernel/(instance|memory)\\.js$|\\.wasm$',
      message: 'Only kernel/ sees WASM memory.',
    });
  }
  return { files: [`bindings/${folder}/**`], rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

const engineDependent = [
  'exp',
  'expm1',
  'log',
  'log1p',
  'log2',
  'log10',
  'pow',
  'cbrt',
  'hypot',
  'sin',
  'cos',
  'tan',
  'asin',
  'acos',
  'atan',
  'atan2',
  'sinh',
  'cosh',
  'tanh',
  'asinh',
  'acosh',
  'atanh',
  'random',
];
const sameBits = 'Engines disagree on this. Take it from kernel/math.js.';

export default ts.config(
  { ignores: ['build', 'dist', 'out', 'docs/reference'] },
  js.configs.recommended,
  { files: ['**/*.js'], languageOptions: { globals: globals.node } },
  { files: ['test/package/app/*.js'], languageOptions: { globals: globals.browser } },
  {
    files: ['**/*.{ts,tsx}'],
    extends: [ts.configs.strict],
    rules: {
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  {
    files: ['bindings/**'],
    rules: {
      'no-restricted-properties': [
        'error',
        ...engineDependent.map((property) => ({ object: 'Math', property, message: sameBits })),
      ],
      'no-restricted-syntax': ['error', { selector: "[operator='**'], [operator='**=']", message: sameBits }],
    },
  },
  ...layers.map((layer) => importRules(layer)),
  importRules('batch', 'batch/node'),
);
