// Lints every script in the repository. ESLint and its presets are installed with the other test tools:
//   npm ci --prefix src/test/node && src/test/node/node_modules/.bin/eslint
const tool = require('node:module').createRequire(`${__dirname}/src/test/node/`);
const js = tool('@eslint/js');
const globals = tool('globals');

const MARKUP_SINKS = ['innerHTML', 'outerHTML', 'insertAdjacentHTML', 'setHTMLUnsafe', 'srcdoc'];

module.exports = [
  { ignores: ['**/target/', '**/dist/', '.dev/'] },
  js.configs.recommended,
  {
    linterOptions: { reportUnusedDisableDirectives: 'error' },
    rules: {
      complexity: ['error', 15],
      curly: ['error', 'multi-line'],
      eqeqeq: 'error',
      'max-lines': ['error', 320],
      'no-eval': 'error',
      'no-implied-eval': 'error',
      'no-new-func': 'error',
      'no-shadow': 'error',
      'no-var': 'error',
      'prefer-const': 'error',
    },
  },
  {
    files: ['src/main/resources/**/*.js'],
    languageOptions: { globals: globals.browser },
    rules: {
      'no-console': 'error',
      'no-restricted-properties': [
        'error',
        ...MARKUP_SINKS.map((property) => ({ property, message: 'Text must stay text.' })),
      ],
    },
  },
  { files: ['src/test/oauth-clients/spa/public/*.js'], languageOptions: { globals: globals.browser } },
  { files: ['**/*.mjs', 'bench/**/*.js'], languageOptions: { globals: globals.node } },
  { files: ['eslint.config.js'], languageOptions: { sourceType: 'commonjs', globals: globals.node } },
];
