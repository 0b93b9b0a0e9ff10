export { startBren, type Bren, type BrenOptions } from './bren.ts';
export { createDatabase, setClock, type TestDatabase } from './database.ts';
export { findProgram, hasSystemPackage } from './system-packages.ts';
export { npmStart, stackEnv } from './npm-start.ts';
export { temporaryFolder } from './temporary.ts';
