/** Made by .storybook/manualDemos.ts. */
declare module 'virtual:manual-demos' {
  const demos: ReadonlyMap<string, import('react').ComponentType>;
  export default demos;
}
