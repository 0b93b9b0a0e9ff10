export { startBren, type Bren, type BrenOptions } from './bren.ts';
export { createDatabase, setClock, type TestDatabase } from './database.ts';
export { findProgram, hasSystemPackage } from './system-packages.ts';
