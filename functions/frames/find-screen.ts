import type { Screen } from './screen.ts';

export type ScreenFinder = (name: string) => Promise<Screen | undefined>;

/** The bundler takes in every file that the pattern can match, so a new screen needs no listing. */
export const findScreen: ScreenFinder = async (name) => {
  if (!/^[a-z][a-z-]*$/.test(name)) return undefined;
  try {
    return ((await import(`./screens/${name}.ts`)) as { default: Screen }).default;
  } catch (error) {
    if (error instanceof Error && error.message.startsWith('Module not found')) return undefined;
    throw error;
  }
};
