// Without this, svelte-check runs all of vite.config.ts with the wrong root.
export default { compilerOptions: { runes: true } };
