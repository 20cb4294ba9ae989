// The repository's rules, and those for TypeScript, for `sdk` and `examples`. Run it with `npm run lint`.
import typescript from 'typescript-eslint';
import repository from '../../eslint.config.js';

export default [
  ...repository,
  { ignores: ['**/dist/', '**/target/', '**/generated/'] },
  ...typescript.configs.strict.map((config) => ({ ...config, files: ['**/*.{ts,tsx}'] })),
];
