declare module 'ts-pegjs' {
  const plugin: import('peggy').Plugin;
  export default plugin;
}
