declare module 'virtual:embed-script' {
  const script: string;
  export default script;
}
