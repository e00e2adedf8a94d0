// Takes the README's picture of a compile error, from the live compiler in the built Storybook.
import { preview } from 'vite';
import { launchChromium } from 'tooling/chromium';
import { fromRoot } from 'tooling/fromRoot';

const server = await preview({
  configFile: false,
  build: { outDir: fromRoot('storybook-static') },
  preview: { host: '127.0.0.1', port: 0 },
});
const browser = await launchChromium();
try {
  const page = await browser.newPage({
    viewport: { width: 760, height: 900 },
    deviceScaleFactor: 2,
  });
  await page.goto(`${server.resolvedUrls!.local[0]}iframe.html?id=compile-errors--compile-errors`);
  await page.getByRole('textbox').press('ControlOrMeta+a');
  await page.keyboard.insertText(`import { TabsPanels } from 'tabs-panels';

export default function Account() {
  return (
    <TabsPanels
      tabs={['Profile', 'Billing']}
      panels={{ Profile: 'Your name' }}
    />
  );
}`);
  await page.getByText("Tab 'Billing' has no panel").waitFor();
  await page.getByRole('textbox').blur();
  // The tooltip opens above its line, where it would cover the tabs that it speaks of.
  await page.addStyleTag({ content: '.cm-tooltip { translate: 0 calc(100% + 1.75em) }' });
  await page.locator('.cm-lintRange-error').hover();
  await page.locator('.cm-tooltip-lint').waitFor();
  await page.locator('.code').screenshot({ path: fromRoot('docs/compile-error.png') });
} finally {
  await browser.close();
  await server.close();
}
