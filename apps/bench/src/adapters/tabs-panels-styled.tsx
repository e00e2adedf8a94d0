// The same tabs. measureBrowser.ts adds the stylesheet to this adapter's page.
export { control, default } from './tabs-panels.tsx';
