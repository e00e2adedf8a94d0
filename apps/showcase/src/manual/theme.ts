import { create } from 'storybook/theming';
import type { ThemeVars } from 'storybook/theming';

// screens.css gives the demos and the stories the same colours.
const palettes = {
  light: {
    page: '#ffffff',
    raised: '#fafafa',
    line: '#e5e5e5',
    text: '#171717',
    quiet: '#5f5f66',
    brand: '#2f56d9',
  },
  dark: {
    page: '#0a0a0a',
    raised: '#141414',
    line: '#2b2b2b',
    text: '#ededed',
    quiet: '#a1a1a1',
    brand: '#8fabff',
  },
};

/** The look of the sidebar, the toolbar and the manual's frame. */
export function themeFor(name: string | undefined): ThemeVars {
  const base = name === 'dark' ? 'dark' : 'light';
  const { page, raised, line, text, quiet, brand } = palettes[base];
  return create({
    base,
    brandTitle: '<span class="brand"><img src="./favicon.svg" alt="" /> tabs-panels</span>',
    brandUrl: './',
    brandTarget: '_self',
    fontBase: "'Inter Variable', system-ui, sans-serif",
    fontCode: "ui-monospace, 'Liberation Mono', monospace",
    colorPrimary: brand,
    colorSecondary: brand,
    appBg: raised,
    appContentBg: page,
    appPreviewBg: page,
    appBorderColor: line,
    appBorderRadius: 8,
    textColor: text,
    textMutedColor: quiet,
    barBg: page,
    barTextColor: quiet,
    barHoverColor: brand,
    barSelectedColor: brand,
    inputBg: page,
    inputBorder: line,
    inputBorderRadius: 8,
  });
}
