export { createDatabase, setClock, type TestDatabase } from './database.ts';
