import { DEFINITIONS } from './definitions.generated.ts';
import type { PlatformDefinition } from '#shared/platforms/definition.ts';

export const LINK_VARIABLES: string[] = Object.values<PlatformDefinition>(DEFINITIONS).flatMap(
  ({ linkVariable }) => linkVariable ?? [],
);
