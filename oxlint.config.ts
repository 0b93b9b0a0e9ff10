import { defineConfig, type OxlintOverride } from 'oxlint';

interface Ban {
  regex: string;
  message: string;
}

const DEEPEST_FOLDER = 10;

/**
 * The borders of `home`, for its files or for those that `part` names. Imports leave a home only by
 * alias, so `bans` need to know no relative path to the outside. A path leaves when it has more `../`
 * than its file has folders, which takes one override for each depth.
 */
function borders(home: string, bans: Ban[], part?: string): OxlintOverride[] {
  return Array.from({ length: DEEPEST_FOLDER }, (_, depth) => {
    const rest = `${'*/'.repeat(part && depth > 0 ? depth - 1 : depth)}*`;
    const leaving = {
      group: [`${'../'.repeat(depth + 1)}**`, '!**/contracts/artifacts.generated.ts'],
      message: `A relative import stays inside ${home}. See docs/develop/architecture.md#layers.`,
    };
    return {
      files: [`${home}/${!part ? rest : depth === 0 ? `${part}.ts` : `${part}/${rest}`}`],
      rules: { 'no-restricted-imports': ['error', { patterns: [leaving, ...bans] }] },
    };
  });
}

const ABOVE_SHARED: Ban = {
  regex: '^#(platforms|cli|local)/',
  message: 'shared/ imports no other top-level folder.',
};
const SITE: Ban = { regex: '^#lib/', message: 'Only the site imports its lib.' };
const OTHER_PLATFORMS: Ban = {
  regex: '^#platforms/',
  message: 'No platform imports another, or an index of them all. Its own files are relative.',
};
const OPERATOR_CODE: Ban = {
  regex: String.raw`^#cli/|^#platforms/(operators\.generated|[^/]+/operator[/.])`,
  message: 'Deployed code imports nothing of the `bren` command.',
};
const LOCAL_CODE: Ban = {
  regex: String.raw`^#local/|^#platforms/(local-platforms\.generated|[^/]+/local/)`,
  message: 'Outside the local stack, only cli/main.ts loads it.',
};
const OWN_OPERATOR: Ban = { ...OPERATOR_CODE, regex: String.raw`^(\.\.?/)+operator[/.]` };
const OWN_LOCAL: Ban = { ...LOCAL_CODE, regex: String.raw`^(\.\.?/)+local/` };

export default defineConfig({
  plugins: ['typescript', 'unicorn', 'oxc', 'import', 'vitest'],
  ignorePatterns: ['shared/i18n/generated', 'shared/database/types.generated.ts'],
  categories: { correctness: 'error' },
  rules: {
    eqeqeq: 'error',
    'import/no-cycle': 'error',
    'typescript/no-explicit-any': 'error',
    'typescript/no-non-null-assertion': 'error',
    'typescript/no-misused-promises': 'error',
    'typescript/switch-exhaustiveness-check': [
      'error',
      { considerDefaultExhaustiveForUnions: true },
    ],
    'typescript/explicit-function-return-type': ['error', { allowExpressions: true }],
  },
  // Where two of these match a file, the later one takes the place of the earlier.
  overrides: [
    ...borders('shared', [SITE, ABOVE_SHARED]),
    ...borders('platforms/*', [
      SITE,
      OTHER_PLATFORMS,
      OPERATOR_CODE,
      OWN_OPERATOR,
      LOCAL_CODE,
      OWN_LOCAL,
    ]),
    ...borders('functions/*', [SITE, OPERATOR_CODE, LOCAL_CODE]),
    ...borders('admin', [OPERATOR_CODE, LOCAL_CODE]),
    ...borders('cli', [SITE, LOCAL_CODE]),
    ...borders('platforms/*', [SITE, OTHER_PLATFORMS, LOCAL_CODE, OWN_LOCAL], 'operator'),
    ...borders('local', [SITE]),
    ...borders('platforms/*', [SITE, OTHER_PLATFORMS], 'local'),
    { files: ['cli/main.ts'], rules: { 'no-restricted-imports': 'off' } },
    {
      files: ['functions/**', 'platforms/**', 'shared/**', 'admin/src/**'],
      rules: { 'no-console': 'error' },
    },
    {
      files: ['platforms/*/operator.ts', 'platforms/*/{operator,local}/**'],
      rules: { 'no-console': 'off' },
    },
    {
      files: ['tests/**', '**/*.js'],
      rules: {
        'typescript/explicit-function-return-type': 'off',
        'typescript/no-non-null-assertion': 'off',
        'vitest/no-standalone-expect': 'off',
        'vitest/valid-expect': ['error', { maxArgs: 2 }],
        'vitest/expect-expect': ['error', { assertFunctionNames: ['expect*'] }],
      },
    },
  ],
});
